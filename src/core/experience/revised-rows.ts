import { type Sex, SEXES } from "../liabilities/member";
import { partWay, RATE_AXES, type RateAxis, type RateRow } from "../liabilities/rate-rows";
import { round } from "../money";

/** From this age or service up to the next move's, a rate becomes rate × times + plus. */
export interface Move {
  readonly from: number;
  readonly times: number;
  readonly plus: number;
}

/** One sex's rates as level steps. The first band of each axis starts before any value. */
type Steps = number | { readonly axis: RateAxis; readonly bands: readonly Band[] };
interface Band {
  readonly from: number;
  readonly steps: Steps;
}

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Without the bands that change nothing. */
function stepsAlong(axis: RateAxis, all: readonly Band[]): Steps {
  const reached = all.filter((_, index) => axis === "fromNormal" || index > 0 || all[1]?.from !== 0);
  const bands = reached.filter(({ steps }, index) => !index || !isSame(steps, reached[index - 1]!.steps));
  return bands.length > 1 ? { axis, bands } : bands[0]!.steps;
}

function withRates(steps: Steps, change: (rate: number) => number): Steps {
  if (typeof steps === "number") return change(steps);
  const bands = steps.bands.map((band) => ({ ...band, steps: withRates(band.steps, change) }));
  return stepsAlong(steps.axis, bands);
}

/** What `rateLookUp` gives for one sex's rows, with each whole year of a slope as a step. */
function stepsOf(rows: readonly RateRow[], axes: readonly RateAxis[]): Steps {
  const [axis, ...later] = axes.filter((each) => rows.some((row) => row[each] !== undefined));
  if (!axis) return rows[0]?.rate ?? 0;
  const startOf = (row: RateRow): number => row[axis] ?? -Infinity;
  const starts = [...new Set([-Infinity, ...rows.map(startOf)])].sort((one, other) => one - other);
  const given = starts.map((from) => {
    const own = rows.filter((row) => startOf(row) === from);
    const isOneRate = from > -Infinity && own.every((row) => later.every((each) => row[each] === undefined));
    return { from, between: (isOneRate && own[0]!.between) || "level", steps: stepsOf(own, later) };
  });
  const bands = given.flatMap(({ from, between, steps }, index): Band[] => {
    const next = given[index + 1];
    if (!next || between === "level") return [{ from, steps }];
    const length = next.from - from;
    return Array.from({ length }, (_, year) => ({
      from: from + year,
      steps: withRates(next.steps, (rate) => partWay(between, steps as number, rate, year / length)),
    }));
  });
  return stepsAlong(axis, bands);
}

/** A cell keeps this many decimals, so the rates that are written are those that were priced. */
const moved = (rate: number, { times, plus }: Move): number => round(Math.min(1, rate * times + plus), 13);

const inForce = <T extends { from: number }>(bands: readonly T[], at: number): T =>
  bands.filter(({ from }) => from <= at).at(-1) ?? bands[0]!;

function movedSteps(steps: Steps, by: RateAxis, moves: readonly Move[]): Steps {
  if (typeof steps !== "number" && RATE_AXES.indexOf(steps.axis) < RATE_AXES.indexOf(by)) {
    const bands = steps.bands.map((band) => ({ ...band, steps: movedSteps(band.steps, by, moves) }));
    return stepsAlong(steps.axis, bands);
  }
  const own = typeof steps !== "number" && steps.axis === by ? steps.bands : [{ from: -Infinity, steps }];
  const starts = [...new Set([...own, ...moves].map(({ from }) => from))].sort((one, other) => one - other);
  const bands = starts.map((from) => ({
    from,
    steps: withRates(inForce(own, from).steps, (rate) => moved(rate, inForce(moves, from))),
  }));
  return stepsAlong(by, bands);
}

function rowsFrom(steps: Steps): RateRow[] {
  if (typeof steps === "number") return [{ rate: steps }];
  return steps.bands.flatMap(({ from, steps: inner }) => {
    if (from === -Infinity) return inner === 0 ? [] : rowsFrom(inner);
    return rowsFrom(inner).map((row) => ({ [steps.axis]: from, ...row }));
  });
}

/** The rows that apply to one sex, without their sex. */
function rowsFor(rows: readonly RateRow[], sex: Sex): RateRow[] {
  const own = rows.filter((row) => row.sex === sex);
  const isReplaced = (row: RateRow): boolean => own.some((each) => RATE_AXES.every((axis) => each[axis] === row[axis]));
  return rows
    .filter((row) => (row.sex ? row.sex === sex : !isReplaced(row)))
    .map((row) => ({ ...row, sex: undefined }));
}

/**
 * A table's rows once its rates have moved, for one sex or both. The first move starts before any value. A row is split
 * only where the rate comes to differ, and one move for the whole table keeps the rows and their slopes.
 */
export function revisedRows(rows: readonly RateRow[], by: RateAxis, moves: readonly Move[], sex?: Sex): RateRow[] {
  const [whole] = moves as [Move];
  const isScaled = moves.length === 1 && !whole.plus && rows.every(({ rate }) => rate >= 0 && rate * whole.times <= 1);
  const revised = (some: readonly RateRow[]): RateRow[] =>
    isScaled && whole.times >= 0
      ? some.map((row) => ({ ...row, rate: moved(row.rate, whole) }))
      : rowsFrom(movedSteps(stepsOf(some, RATE_AXES), by, moves));
  if (!rows.length && moves.every(({ plus }) => !plus)) return [];
  if (!sex && rows.every((row) => !row.sex)) return revised(rows);
  return SEXES.flatMap((each) => {
    const own = rowsFor(rows, each);
    return ((sex ?? each) === each ? revised(own) : own).map((row) => ({ ...row, sex: each }));
  });
}

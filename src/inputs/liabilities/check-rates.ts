import { sameName } from "../../core/collections";
import { Described, InputError } from "../../core/input-error";
import { SEXES } from "../../core/liabilities/member";
import { RATE_AXES, type RateRow } from "../../core/liabilities/rate-rows";
import { listPath } from "../values/entries";
import { repeats } from "../values/repeats";
import type { BasisInputs } from "./fields";
import { RATE_FIELDS } from "./rate-fields";

type Row = RateRow & { readonly key: string; readonly set?: string; readonly tier?: string };

const AXIS_WORDS = {
  fromNormal: "years past unreduced",
  points: "age plus service",
  entryAge: "entry age",
  service: "service",
  age: "age",
};

/** A row's set or tier and its sex, with where it starts along the first `depth` of the things that a table runs by. */
function placeOf(row: Row, depth: number = RATE_AXES.length): string {
  const starts = RATE_AXES.slice(0, depth).filter((axis) => row[axis] !== undefined);
  const words = starts.map((axis) => `${AXIS_WORDS[axis]} ${row[axis]}`);
  return [row.set ?? row.tier, row.sex, ...words].filter(Boolean).join(", ");
}

/** Beside rows that give a value, a blank would apply only before the first of them. More likely it is meant as a ditto. */
function* blankAmongValues(list: string, rows: readonly Row[]): Iterable<InputError> {
  for (const axis of ["entryAge", "service", "age"] as const) {
    const before = (row: Row): string => placeOf(row, RATE_AXES.indexOf(axis)).toLowerCase();
    const given = new Set(rows.filter((row) => row[axis] !== undefined).map(before));
    for (const row of rows)
      if (row[axis] === undefined && given.has(before(row)))
        yield new InputError(
          listPath(list, axis, row.key),
          null,
          `Enter the ${AXIS_WORDS[axis]} at which this row starts, as the other rows do, or 0 if it comes before them all.`,
        );
  }
}

function* forOneSex(list: string, rows: readonly Row[]): Iterable<InputError> {
  const firsts = rows.filter((row) => row === rows.find(({ set }) => sameName(set, row.set)));
  for (const { key, set, sex } of firsts) {
    const lacking = SEXES.find((each) => !rows.some((row) => sameName(row.set, set) && (row.sex ?? each) === each));
    if (lacking)
      yield new InputError(
        listPath(list, "sex", key),
        new Described(`"${sex}", as in all of this set's rows`),
        `Enter rows for ${lacking} members too, or clear the column if the rates are for both.`,
      );
  }
}

/** Faults between the rows of each table of rates or factors. */
export function* checkRates(inputs: BasisInputs): Iterable<InputError> {
  for (const list of [
    "factors",
    "earlyFactors",
    "vestedShares",
    ...(Object.keys(RATE_FIELDS) as (keyof typeof RATE_FIELDS)[]),
  ] as const) {
    const rows: readonly Row[] = inputs[list];
    yield* repeats(list, "rate", rows, (row) => (row.set ?? row.tier) && placeOf(row));
    yield* blankAmongValues(list, rows);
    yield* forOneSex(list, rows);
  }
}

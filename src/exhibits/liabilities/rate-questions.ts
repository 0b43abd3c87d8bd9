// Rates and factors that are possible, but that look like a slip in typing a table. The thresholds are our own.
import { groupBy } from "../../core/collections";
import { round } from "../../core/money";
import { type Sex, SEXES } from "../../core/liabilities/member";
import { RATE_AXES, type RateAxis, type RateRow } from "../../core/liabilities/rate-rows";
import { BASIS_FIELDS, type BasisInputs } from "../../inputs/liabilities/fields";
import { listPath } from "../../inputs/values/entries";
import type { Question } from "../../layout/model";

type Row = RateRow & { readonly key: string; readonly set?: string; readonly tier?: string };

interface Usual {
  readonly what: string;
  /** The least that the table's highest rate usually is, and the most that any is. */
  readonly highest: readonly [least: number, most: number];
  /** Where its rows usually start at the latest. Before them its rate is 0. */
  readonly starts?: Partial<Record<RateAxis, number>>;
  /** How many times its neighbors a rate may be, if not `OUT_OF_LINE`. */
  readonly times?: number;
}

const YOUNG = 20;
const OUT_OF_LINE = 5;
/** A first or last row has only one neighbor, and tables are often steep there. */
const OUT_OF_LINE_AT_END = 20;
const LONGEST_SERVICE = 50;

const USUAL = {
  factors: { what: "benefit factor", highest: [0.005, 0.05] },
  earlyFactors: { what: "early retirement factor", highest: [0.5, 1] },
  merit: { what: "merit increase", highest: [0.001, 0.15], starts: { entryAge: YOUNG, service: 0, age: YOUNG } },
  retirement: { what: "retirement rate", highest: [0.02, 1], times: 8 },
  termination: { what: "termination rate", highest: [0.005, 0.5], starts: { entryAge: YOUNG, service: 1, age: YOUNG } },
  refundElection: { what: "share who elect a refund", highest: [0.02, 1], starts: { entryAge: YOUNG, age: YOUNG } },
  disability: { what: "disability rate", highest: [0.00005, 0.05], starts: { entryAge: YOUNG, service: 10, age: 40 } },
  dutyDisability: {
    what: "service-connected disability rate",
    highest: [0.00005, 0.1],
    starts: { entryAge: YOUNG, service: 10, age: 40 },
  },
} satisfies Record<string, Usual>;

/** One set's or tier's rows of a list. */
interface Table extends Usual {
  readonly list: keyof typeof USUAL;
  readonly owner: string;
  readonly rows: readonly Row[];
}

interface Doubt {
  readonly row: Row;
  readonly column: RateAxis | "rate" | "sex";
  readonly figure: number;
  readonly text: string;
}
type Rule = (table: Table) => Doubt | undefined;

const AXIS_WORDS = {
  entryAge: "entry age",
  service: "service",
  fromNormal: "years past unreduced",
  points: "age plus service",
  age: "age",
};

export const finePercent = (rate: number): string => `${round(100 * rate, 6)}%`;
const axesOf = (row: Row): RateAxis[] => RATE_AXES.filter((axis) => row[axis] !== undefined);
const placeOf = (row: Row, axes = axesOf(row)): string =>
  axes.map((axis) => `${AXIS_WORDS[axis]} ${row[axis]}`).join(", ");
const at = (row: Row): string => (axesOf(row).length ? ` at ${placeOf(row)}` : "");
const forSex = (rows: readonly Row[], sex: Sex): Row[] => rows.filter((row) => (row.sex ?? sex) === sex);
const greatest = (rows: readonly Row[], of: (row: Row) => number | undefined): Row | undefined =>
  rows.filter((row) => of(row) !== undefined).sort((one, other) => of(other)! - of(one)!)[0];
const ofRate = (row: Row, text: string): Doubt => ({ row, column: "rate", figure: row.rate, text });

/** The rows that differ only in the last thing that they give, in its order. */
function runsOf(rows: readonly Row[]): Row[][] {
  const last = (row: Row): RateAxis => axesOf(row).at(-1)!;
  const placed = rows.filter((row) => axesOf(row).length);
  const runs = groupBy(placed, (row) => [row.sex, placeOf(row, axesOf(row).slice(0, -1)), last(row)].join());
  return [...runs.values()].map((run) => [...run].sort((one, other) => one[last(one)]! - other[last(other)]!));
}

const wrongColumn: Rule = ({ rows, what, owner }) => {
  const longest = greatest(rows, ({ service }) => service);
  const oldest = greatest(rows, ({ age }) => age);
  if (longest && !oldest && longest.service! >= LONGEST_SERVICE) {
    const text = `The ${what} of ${owner} has a row from ${longest.service} years of service, and none by age. If these are ages, move them to the column for age.`;
    return { row: longest, column: "service", figure: longest.service!, text };
  }
  const child = rows.find(({ age }) => age && age < 15);
  if (!child || longest || oldest!.age! >= LONGEST_SERVICE) return undefined;
  const text = `The ${what} of ${owner} has a row from age ${child.age}, and none by service. If these are years of service, move them to “From service”.`;
  return { row: child, column: "age", figure: child.age!, text };
};

const lostSign: Rule = ({ list, rows, what, owner }) => {
  const row = greatest(rows, ({ fromNormal }) => fromNormal);
  const isOfEarlyYears = list === "earlyFactors" || list === "termination";
  if (!isOfEarlyYears || !row || row.fromNormal! <= 0 || rows.some(({ fromNormal = 0 }) => fromNormal < 0))
    return undefined;
  const text = `The ${what} of ${owner} has a row from ${row.fromNormal} years past unreduced retirement, and none before it. For years before, enter −${row.fromNormal}, and likewise in the other rows.`;
  return { row, column: "fromNormal", figure: row.fromNormal!, text };
};

const falling: Rule = ({ list, rows, what, owner }) => {
  if (list !== "earlyFactors" || rows.some(({ fromNormal = 0 }) => fromNormal > 0)) return undefined;
  for (const run of runsOf(rows)) {
    const place = run.findIndex((row, index) => index > 0 && row.rate < run[index - 1]!.rate);
    const before = run[place - 1];
    const row = run[place];
    if (before && row)
      return ofRate(
        row,
        `The ${what} of ${owner} falls from ${finePercent(before.rate)} to ${finePercent(row.rate)}${at(row)}. It is the share that is paid: for a reduction of ${finePercent(row.rate)}, enter ${finePercent(1 - row.rate)}.`,
      );
  }
  return undefined;
};

const size: Rule = ({ list, rows, what, owner, highest: [least, most] }) => {
  // Certain retirement says nothing of the scale of the other rates.
  const row = greatest(rows, ({ rate }) => (list === "retirement" && rate === 1 ? undefined : rate));
  if (!row || row.rate <= 0 || (row.rate >= least && row.rate <= most)) return undefined;
  const is = `The highest ${what} of ${owner} is ${finePercent(row.rate)}${at(row)}`;
  if (row.rate > most)
    return ofRate(
      row,
      `${is}, and over ${finePercent(most)} is unusual. If ${finePercent(row.rate / 100)} is meant, enter that, and look at the other rows.`,
    );
  const remedy =
    list === "earlyFactors"
      ? "Enter the share that is paid, and not the reduction."
      : `If ${finePercent(row.rate * 100)} is meant, enter that, and look at the other rows.`;
  return ofRate(row, `${is}, and under ${finePercent(least)} is unusual. ${remedy}`);
};

const outOfLine: Rule = ({ list, rows, what, owner, times = OUT_OF_LINE }) => {
  const runs = runsOf(rows.filter(({ rate }) => rate > 0 && (rate < 1 || list !== "retirement")));
  const compared = runs.flatMap((run) =>
    run.map((row, place) => ({ row, beside: [run[place - 1] ?? [], run[place + 1] ?? []].flat() })),
  );
  const apart = (count: number, limit: number) =>
    compared.find(({ row, beside }) => {
      const ratios = beside.map(({ rate }) => round(row.rate / rate, 9));
      return beside.length === count && (Math.min(...ratios) > limit || Math.max(...ratios) < 1 / limit);
    });
  const found = apart(2, times) ?? apart(1, OUT_OF_LINE_AT_END);
  if (!found) return undefined;
  const { row, beside } = found;
  return ofRate(
    row,
    `The ${what} of ${owner} is ${finePercent(row.rate)}${at(row)}, beside ${beside.map(({ rate }) => finePercent(rate)).join(" and ")}. Look for a misplaced decimal point.`,
  );
};

const lateStart: Rule = ({ rows, what, owner, starts = {} }) => {
  for (const [depth, axis] of RATE_AXES.entries())
    for (const sex of SEXES) {
      const earlier = RATE_AXES.slice(0, depth);
      for (const band of groupBy(forSex(rows, sex), (row) => placeOf(row, earlier)).values()) {
        const row = greatest(band, (each) => -(each[axis] ?? 0))!;
        const from = row[axis] ?? 0;
        // No one has that service before such an age, and a band near retirement holds no one young.
        const latest = (starts[axis] ?? Infinity) + (axis === "age" ? (row.service ?? row.entryAge ?? 0) : 0);
        const isNearRetirement = axis === "age" && (row.points ?? row.fromNormal) !== undefined;
        if (from <= latest || !row.rate || isNearRetirement) continue;
        const text = `The ${what} of ${owner} starts at ${AXIS_WORDS[axis]} ${from}, so it is 0 before that. Start the first row at 0, or add a row at 0 with the rate that is meant.`;
        return { row, column: axis, figure: from, text };
      }
    }
  return undefined;
};

const oneSex: Rule = ({ rows, what, owner }) => {
  const [few, many] = SEXES.map((sex) => ({
    sex,
    places: new Set(forSex(rows, sex).map((row) => placeOf(row))),
  })).sort((one, other) => one.places.size - other.places.size);
  const row = rows.find((each) => each.sex === many!.sex && !few!.places.has(placeOf(each)));
  const hasOwn = rows.some(({ sex }) => sex === few!.sex);
  if (!row || (hasOwn && 2 * few!.places.size > many!.places.size)) return undefined;
  const text = `The ${what} of ${owner} has ${many!.places.size} rows that apply to ${many!.sex} members, and only ${few!.places.size} for ${few!.sex} members. Add theirs, or clear the sex where a row is for both.`;
  return { row, column: "sex", figure: few!.places.size, text };
};

/** Each name starts its questions' keys, so it never changes. */
const RULES = { wrongColumn, lostSign, falling, size, outOfLine, lateStart, oneSex };

/** At most one question of each kind about each table, and one about each cell. */
export function rateQuestions(inputs: BasisInputs): Question[] {
  const tables = (Object.keys(USUAL) as Table["list"][]).flatMap((list) => {
    const all: readonly Row[] = inputs[list];
    const nameOf = (row: Row): string => (row.set ?? row.tier)!;
    return [...groupBy(all, (row) => nameOf(row).toLowerCase()).values()].map((rows) => {
      const name = nameOf(rows[0]!);
      const owner = `${"set" in BASIS_FIELDS[list].columns ? "the set" : "the tier"} ${name}`;
      return { ...USUAL[list], list, name, owner, rows };
    });
  });
  return tables.flatMap((table) => {
    const asked = new Map<string, Question>();
    for (const [kind, rule] of Object.entries(RULES)) {
      const doubt = rule(table);
      if (!doubt) continue;
      const { row, column, figure, text } = doubt;
      const input = listPath(table.list, column, row.key);
      if (!asked.has(input)) asked.set(input, { key: `${kind}:${table.list}:${table.name}`, figure, text, input });
    }
    return [...asked.values()];
  });
}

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

/** A blank starts before 0, so beside a row that starts at 0 it would never apply. Most likely it was meant as a ditto. */
function* shadowed(list: string, rows: readonly Row[]): Iterable<InputError> {
  for (const [depth, axis] of RATE_AXES.entries()) {
    if (axis === "fromNormal") continue;
    const fromZero = new Set(rows.filter((row) => row[axis] === 0).map((row) => placeOf(row, depth).toLowerCase()));
    for (const row of rows)
      if (row[axis] === undefined && fromZero.has(placeOf(row, depth).toLowerCase()))
        yield new InputError(
          listPath(list, axis, row.key),
          null,
          "Enter where this row starts. Another row starts at 0, so with a blank this one would never apply.",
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
    ...(Object.keys(RATE_FIELDS) as (keyof typeof RATE_FIELDS)[]),
  ] as const) {
    const rows: readonly Row[] = inputs[list];
    yield* repeats(list, "rate", rows, (row) => (row.set ?? row.tier) && placeOf(row));
    yield* shadowed(list, rows);
    yield* forOneSex(list, rows);
  }
}

import { sameName } from "../../core/collections";
import { Described, InputError } from "../../core/input-error";
import { SEXES } from "../../core/liabilities/member";
import { RATE_AXES, type RateRow } from "../../core/liabilities/rate-rows";
import { listPath } from "../values/entries";
import type { BasisInputs } from "./fields";
import { RATE_FIELDS } from "./rate-fields";

type Row = RateRow & { readonly key: string; readonly set?: string; readonly tier?: string };

const ownerOf = ({ set, tier }: Row): string => (set ?? tier ?? "").toLowerCase();

/** A row's set or tier and its sex, with where it starts along the first `axes` of the things that a table runs by. */
const placeOf = (row: Row, axes: number): string =>
  JSON.stringify([ownerOf(row), row.sex, ...RATE_AXES.slice(0, axes).map((axis) => row[axis])]);

function* repeated(list: string, rows: readonly Row[]): Iterable<InputError> {
  const places = new Set<string>();
  for (const row of rows) {
    const place = placeOf(row, RATE_AXES.length);
    const axis = [...RATE_AXES].reverse().find((each) => row[each] !== undefined);
    if (places.has(place) && ownerOf(row))
      yield new InputError(
        listPath(list, axis ?? "age", row.key),
        axis ? new Described(`${row[axis]}, as in an earlier row`) : null,
        "Give each row its own age or service, or delete one of the two.",
      );
    places.add(place);
  }
}

/** A blank starts before 0, so beside a row that starts at 0 it would never apply. Most likely it was meant as a ditto. */
function* shadowed(list: string, rows: readonly Row[]): Iterable<InputError> {
  for (const [depth, axis] of RATE_AXES.entries()) {
    if (axis === "fromNormal") continue;
    const fromZero = new Set(rows.filter((row) => row[axis] === 0).map((row) => placeOf(row, depth)));
    for (const row of rows)
      if (row[axis] === undefined && fromZero.has(placeOf(row, depth)))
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
    yield* repeated(list, rows);
    yield* shadowed(list, rows);
    yield* forOneSex(list, rows);
  }
}

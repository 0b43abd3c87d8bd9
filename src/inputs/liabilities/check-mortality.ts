import { groupBy, sameName } from "../../core/collections";
import { Described, InputError } from "../../core/input-error";
import { MORTALITY_STATUSES } from "../../core/liabilities/basis";
import { SEXES } from "../../core/liabilities/member";
import { totalOver } from "../../core/money";
import { listPath } from "../values/entries";
import { repeats, unknownNames } from "../values/repeats";
import type { BasisInputs } from "./fields";
import { mortalityRow, sheetNames } from "./mortality";
import { BETWEEN_SHEETS } from "./mortality-fields";

const identity = (...parts: unknown[]): string | undefined =>
  parts.includes(undefined) ? undefined : parts.join(", ");

/** Rows that are still to come count as blank inputs, so that a new exhibit lists them on its checklist. */
function* missingRows({ tiers, mortality }: BasisInputs): Iterable<InputError> {
  for (const [index, { set }] of tiers.entries()) {
    if (set === undefined || tiers.findIndex((each) => sameName(each.set, set)) < index) continue;
    const lacking = SEXES.flatMap((sex) =>
      MORTALITY_STATUSES.filter((status) => !mortalityRow(mortality, set, status, sex)).map(
        (status) => `${status} ${sex}`,
      ),
    );
    if (lacking.length)
      yield new InputError("mortality", null, `Enter rows for the set ${set}: ${lacking.join(", ")}.`);
  }
}

function* withinRows({ mortality }: BasisInputs): Iterable<InputError> {
  for (const row of mortality) {
    const { key, scale, baseYear, staticYear, scaleRates } = row;
    const cell = (column: string): string => listPath("mortality", column, key);
    if (scale !== undefined && baseYear === undefined)
      yield new InputError(cell("baseYear"), null, "A scale needs the table's base year.");
    if (staticYear !== undefined && scale === undefined)
      yield new InputError(cell("scale"), null, "Name a scale, or clear the year to project to.");
    else if (scaleRates === "ultimate" && scale === undefined)
      yield new InputError(cell("scale"), null, "Name a scale, or clear the choice of its ultimate rates.");
    for (const side of ["younger", "older"] as const)
      if (sheetNames(row[side]).includes(""))
        yield new InputError(cell(side), row[side], "Enter a sheet's name on each side of a slash.");
    if (staticYear! < baseYear!)
      yield new InputError(cell("staticYear"), staticYear, "Enter the base year or a later one.");
  }
}

function* selectGaps({ selectMortality }: BasisInputs): Iterable<InputError> {
  for (const rows of groupBy(selectMortality, (row) =>
    identity(row.set, row.status, row.sex)?.toLowerCase(),
  ).values()) {
    const years = new Set(rows.map(({ year }) => year));
    if (rows.some((row) => !identity(row.set, row.status, row.sex, row.year))) continue;
    for (const { key, year } of rows)
      if (year > 1 && !years.has(year - 1))
        yield new InputError(
          listPath("selectMortality", "year", key),
          new Described(`${year}, and year ${year - 1} has no row`),
          "Enter a factor for each year from 1, with 100% where the rate is unchanged.",
        );
  }
}

function* blendWeights({ blends }: BasisInputs): Iterable<InputError> {
  for (const rows of groupBy(blends, (row) => identity(row.blend)?.toLowerCase()).values()) {
    if (rows.some((row) => !identity(row.blend, row.weight))) continue;
    const { key, blend } = rows.at(-1)!;
    const total = totalOver(rows, ({ weight }) => weight);
    if (blend.includes(BETWEEN_SHEETS))
      yield new InputError(listPath("blends", "blend", key), blend, "Enter a name with no slash.");
    if (Math.abs(total - 1) > 1e-9)
      yield new InputError(
        listPath("blends", "weight", key),
        new Described(`the last of weights that add to ${+(total * 100).toFixed(7)}%`),
        `Make the weights of ${blend} add to 100%.`,
      );
  }
}

/** Faults in the mortality rows that can be seen without their sheets. Any input may be undefined. */
export function checkMortality(inputs: BasisInputs): InputError[] {
  const { mortality, selectMortality, blends } = inputs;
  const sets = mortality.map(({ set }) => set);
  return [
    ...repeats("mortality", "sex", mortality, (row) => identity(row.set, row.status, row.sex)),
    ...missingRows(inputs),
    ...withinRows(inputs),
    ...repeats("selectMortality", "year", selectMortality, (row) => identity(row.set, row.status, row.sex, row.year)),
    ...(sets.length ? unknownNames("selectMortality", "set", selectMortality, sets, "mortality rows' sets") : []),
    ...selectGaps(inputs),
    ...repeats("blends", "table", blends, (row) => identity(row.blend, row.table)),
    ...blendWeights(inputs),
  ];
}

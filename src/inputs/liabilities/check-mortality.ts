import { sameName } from "../../core/collections";
import { InputError } from "../../core/input-error";
import { MORTALITY_STATUSES } from "../../core/liabilities/basis";
import { SEXES } from "../../core/liabilities/member";
import { listPath } from "../values/entries";
import { repeats } from "../values/repeats";
import type { BasisInputs } from "./fields";
import { mortalityRow } from "./mortality";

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
  for (const { key, scale, baseYear, staticYear } of mortality) {
    const cell = (column: string): string => listPath("mortality", column, key);
    if (scale !== undefined && baseYear === undefined)
      yield new InputError(cell("baseYear"), null, "A scale needs the table's base year.");
    if (staticYear !== undefined && scale === undefined)
      yield new InputError(cell("scale"), null, "Name a scale, or clear the year to project to.");
    if (staticYear! < baseYear!)
      yield new InputError(cell("staticYear"), staticYear, "Enter the base year or a later one.");
  }
}

/** Faults in the mortality rows that can be seen without their sheets. Any input may be undefined. */
export function checkMortality(inputs: BasisInputs): InputError[] {
  return [
    ...repeats("mortality", "sex", inputs.mortality, (row) => identity(row.set, row.status, row.sex)),
    ...missingRows(inputs),
    ...withinRows(inputs),
  ];
}

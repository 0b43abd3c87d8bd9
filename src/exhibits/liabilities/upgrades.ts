import { pricedRecords } from "../../inputs/liabilities/fed-changes";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { type Entries, readEntries } from "../../inputs/values/entries";
import type { Correction } from "../../layout/definition";

/** Format 1 kept no record of what it fed. The change in hand is put down, and counts only if the plan has it. */
export function migrate(entries: Entries, fromFormat: number): Entries {
  if (fromFormat >= 2) return {};
  const { inputs } = readEntries(CENSUS_VALUATION_FIELDS, entries, "sheet");
  return inputs.changeLabel ? { fedChanges: pricedRecords(inputs).filter(({ aal }) => !Number.isNaN(aal)) } : {};
}

const hasActives = ({ costs }: LiabilityInputs): boolean => costs.length > 0;
const AGAIN = "Saved figures stay as they are until you value the census and feed the plan again.";

export const CORRECTIONS: readonly Correction<typeof CENSUS_VALUATION_FIELDS>[] = [
  {
    format: 2,
    text: `Feeding the plan added interest to payroll as well as to cost, which left the plan's rates short by that interest. Payroll is now fed as valued. ${AGAIN}`,
    applies: hasActives,
  },
  {
    format: 2,
    text: `Payroll left out the pay that members who leave in the year would not earn. It is now the full year's pay of all active members, and the normal cost and member contributions are on it, unless “Payroll is the pay of” on Liability inputs says otherwise. ${AGAIN}`,
    applies: hasActives,
  },
  {
    format: 2,
    text: `With entry age at the last birthday, a member could be given a year before hire, so that a new member had an accrued liability. ${AGAIN}`,
    applies: (inputs) => hasActives(inputs) && inputs.entryAge === "last birthday",
  },
  {
    format: 2,
    text: `At the age by which all retire, deaths were taken before retirement. All now retire, which changes the liability and normal cost of active members. ${AGAIN}`,
    applies: hasActives,
  },
];

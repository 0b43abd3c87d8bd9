import { POSITIVE_AMOUNT, HOLDING, SHARE } from "../../../core/bounds";
import { OLDEST_MEMBER, STATUSES } from "../../../core/liabilities/member";
import type { Inputs } from "../../values/entries";
import { choice, dollars, name, number, optional, text } from "../../values/fields";

const YEARS = { min: 0, max: OLDEST_MEMBER, remedy: `Enter years from 0 to ${OLDEST_MEMBER}.` };
const RISE = { min: 0, max: 0.1, remedy: "Enter a rise from 0% to 10%: 2% or 0.02, not 2." };

/** What a report's table does not say of itself. The pane's form, the command's flags and a file's keys all come from it. */
export const GRID_FIELDS = {
  status: choice("Status", STATUSES),
  tier: name("Tier"),
  group: name("Rate group"),
  men: number("Share who are men", "percent", SHARE),
  amounts: optional(
    choice("The table's amounts are", [
      "yearly averages",
      "yearly totals",
      "monthly averages",
      "monthly totals",
      "yearly totals in thousands",
    ]),
  ),
  payYear: optional(
    choice("Active members' pay is for", ["the coming year", "last year"], {
      hint: "Last year's pay is raised by the tier's salary increases.",
    }),
  ),
  figures: optional(
    text("Which figures are the count and the amount", { hint: "Such as 1,3, if a cell or a line has more than two." }),
  ),
  average: optional(
    dollars("Yearly pay or benefit of each", POSITIVE_AMOUNT, { hint: "For a table of counts alone." }),
  ),
  payRise: optional(
    number("Rise in pay for each year of service", "percent", RISE, {
      hint: "For active members' counts alone. Their average pay is kept.",
    }),
  ),
  balance: optional(dollars("Contribution balance of each", HOLDING)),
  service: optional(number("Service of each", "number", YEARS, { hint: "If the table has no bands of service." })),
  averageAge: optional(
    number("Average age to meet", "number", YEARS, { hint: "Without it, bands are spread evenly." }),
  ),
  averageService: optional(number("Average service to meet", "number", YEARS)),
  olderTiers: optional(text("Other tiers, by service", { hint: "Such as: Tier 2 from 10; Tier 1 from 18" })),
  label: optional(name("Name of these rows", { hint: "It starts their IDs. Without it, the tier and status do." })),
};

export type GridSettings = Inputs<typeof GRID_FIELDS>;

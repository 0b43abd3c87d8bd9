import { AMOUNT, type Bounds } from "../../core/bounds";
import { MEMBER_RESPONSES } from "../../core/experience/member-response";
import { CHANCE, GROWTH, MOST_TIERS } from "../liabilities/basis-parts";
import { RESULT_FIELDS } from "../liabilities/result-fields";
import type { Inputs } from "../values/entries";
import { choice, date, dollars, list, name, number, optional, text } from "../values/fields";
import { STANDING_FIELDS } from "./outcome";

export const MOST_STEPS = 100;
const STEP: Bounds = { min: 0, max: MOST_STEPS, whole: true, remedy: "Price the proposals again." };
const ANY: Bounds = { min: -1e300, max: 1e300, remedy: "Price the proposals again." };

const proposed = (label: string, bounds: Bounds, hint?: string) =>
  optional(number(`${label} (blank: no change)`, "percent", bounds, { fixed: true, hint }));

/** What pricing the proposals together asks for, besides the studies and the census. */
export const COST_SETTINGS = {
  memberRates: choice("Member rates are", MEMBER_RESPONSES, {
    hint: "Choose one. Fixed rates leave the whole cost to employers. The others move each tier's rate.",
  }),
  assumed: proposed("Investment return assumption", GROWTH),
  wageInflation: proposed("Wage inflation", GROWTH),
  cola: proposed("COLA", CHANCE),
  payGrowth: proposed("Payroll growth", GROWTH, "It shapes the plan's level percent payments."),
};
export type CostSettings = Inputs<typeof COST_SETTINGS>;

const amount = (label: string) => dollars(label, AMOUNT);

/** A rate group's dollars after a step. Those that are optional come from the plan. */
export const AMOUNTS = {
  aal: amount("AAL"),
  normalCost: amount("Total normal cost"),
  members: amount("Member contributions"),
  payroll: amount("Payroll"),
  assets: optional(amount("Valuation value of assets")),
  employer: optional(amount("Employer contributions")),
  paying: optional(amount("Payroll in the year that pays")),
  charged: optional(amount("Employer rate times that payroll")),
  recommended: optional(amount("Recommended rate times that payroll")),
};
export type Amount = keyof typeof AMOUNTS;

const SOURCE_KINDS = ["settings", "study", "basis", "census", "plan"] as const;

export const COST_FIELDS = {
  title: text("Title"),
  source: optional(text("Source note")),
  ...COST_SETTINGS,
  pricedDate: date("Priced as of"),
  lacking: optional(text("What the employer rate needs", { fixed: true })),
  ...STANDING_FIELDS,
  steps: list(
    "Steps, in order",
    { step: number("Step", "year", STEP, { fixed: true }), label: name("Assumption") },
    { least: 1, most: MOST_STEPS },
  ),
  tierRates: list(
    "Member rates by tier",
    {
      tier: name("Tier"),
      current: number("Current rate", "percent", ANY),
      proposed: number("Proposed rate", "percent", ANY),
    },
    { most: MOST_TIERS },
  ),
  figures: list(
    "Each rate group after each step (step 0 is the current basis)",
    { step: number("Step", "year", STEP, { fixed: true }), group: name("Rate group"), ...AMOUNTS },
    { least: 2, most: 10_000 },
  ),
  remarks: list("Notes from the pricing", { words: text("Note", { fixed: true }) }, { most: 20 }),
  sources: list(
    "What was priced",
    {
      kind: choice("Kind", SOURCE_KINDS),
      id: optional(text("Exhibit")),
      print: text("Fingerprint"),
      sheet: optional(text("Sheet")),
      cells: optional(text("Cells watched")),
      total: optional(number("Total of their numbers", "number", ANY)),
    },
    { most: 2 * MOST_STEPS },
  ),
  sheetsRead: RESULT_FIELDS.sheetsRead,
};
export type CostInputs = Inputs<typeof COST_FIELDS>;
export const COST_KIND = "cost-of-proposals";

export const changedSincePriced = (what: string): string =>
  `Out of date: ${what} changed after the proposals were priced. Price them again.`;

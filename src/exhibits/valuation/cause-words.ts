import type { Text } from "../../layout/units";

export interface Wording {
  /** For a chart or a table. */
  readonly label: Text;
  /** For a sentence. */
  readonly words: Text;
  /** For a reader who does not know the term. */
  readonly meaning: string | { readonly ifLoss: string; readonly ifGain: string };
}

const wording = (label: string, words: string, meaning: Wording["meaning"]): Wording => ({ label, words, meaning });

/** What each cause of a change in the UAAL or the rate is called. The keys are those of its rows. */
export const CAUSE_WORDS = {
  expected: wording(
    "Expected change",
    "the change that was expected from interest and contributions",
    "Interest and contributions, had every assumption been met",
  ),
  employersPaid: wording("Employer payments", "employer payments that differed from the contribution set last year", {
    ifLoss: "Paid below last year's contribution, with interest",
    ifGain: "Paid above last year's contribution, with interest",
  }),
  normalCost: wording(
    "Normal cost",
    "the cost of a year of members' service",
    "A change in the cost of one more year of members' service",
  ),
  oldLayers: wording(
    "Earlier UAAL",
    "payments on the unfunded liability of earlier years",
    "Payments set in earlier years, against this year's payroll",
  ),
  investment: wording("Investments", "investment returns that differed from the assumption", {
    ifLoss: "Returns below the assumption, after any smoothing",
    ifGain: "Returns above the assumption, after any smoothing",
  }),
  contributions: wording("Contributions", "contributions that differed from those due", {
    ifLoss: "Less was paid than the last valuation called for",
    ifGain: "More was paid than the last valuation called for",
  }),
  experience: wording(
    "Other experience",
    "other plan experience",
    "Other gains and losses, as from pay, retirements and deaths",
  ),
  assumptions: wording("Assumptions", "changes in assumptions", "New assumptions about the future"),
  methods: wording("Methods", "changes in methods", "A new way of measuring assets or liabilities"),
  amendments: wording("Amendments", "changes in benefits", "Changes in the plan's benefits"),
  changes: wording(
    "Benefits and methods",
    "changes in benefits or methods",
    "Changes in benefits, or in how they are measured",
  ),
  mix: wording(
    "Payroll mix",
    "a shift in payroll among the rate groups",
    "Payroll moved among groups that pay different rates",
  ),
  other: wording(
    "Floor and other",
    "the funding policy's limits and other adjustments",
    "The policy's floor and surplus rules, and other adjustments",
  ),
  allOther: wording("All other", "all other causes together", "Other gains and losses, and the smallest changes"),
};

export const NAMED_SOURCE = "The gain or loss that the actuary traced to this cause";

import { AMOUNT, type Bounds, HEADCOUNT, HOLDING, RATE } from "../../core/bounds";
import { STATUSES } from "../../core/liabilities/member";
import { choice, date, dollars, formerlyLabelled, list, name, number, optional, text } from "../values/fields";
import { AGE, figure, MOST_RATES, MOST_TIERS, tier } from "./basis-parts";

const ANY: Bounds = { min: -1e300, max: 1e300, remedy: "Value the census again." };
const MOST_RESULTS = 3000;
export const MOST_CENSUS_NOTES = 200;

const group = name("Rate group");
const amount = (label: string) => dollars(label, AMOUNT);
const stamp = (label: string) => optional(text(label, { fixed: true }));

const VALUED = {
  valuedDate: optional(date("Valued as of")),
  valuedRate: optional(number("At an investment return assumption of", "percent", RATE)),
  valuedLowRisk: optional(figure("And a discount rate for the LDROM of", "percent", RATE)),
  censusPrint: stamp("Fingerprint of the census and the date"),
  basisPrint: stamp("Fingerprint of the assumptions and tiers"),
  recordsPrint: stamp("Fingerprint of the members' records"),
  duration: optional(number("Duration of the accrued liability", "factor", ANY)),
  normalCostDuration: optional(number("Duration of the normal cost", "factor", ANY)),
  results: list(
    "Results by group, tier and status",
    {
      group,
      tier,
      status: choice("Status", STATUSES),
      count: number("Members", "count", { ...HEADCOUNT, whole: false }),
      retirementBenefits: amount("Benefits: retirement"),
      terminationBenefits: amount("Benefits: termination"),
      disabilityBenefits: amount("Benefits: disability"),
      deathBenefits: amount("Benefits: death"),
      retirementAal: amount("AAL: retirement"),
      terminationAal: amount("AAL: termination"),
      disabilityAal: amount("AAL: disability"),
      deathAal: amount("AAL: death"),
      unitAal: amount("Unit credit AAL"),
      lowRisk: formerlyLabelled("At the low-default-risk rate", amount("LDROM")),
    },
    { most: MOST_RESULTS },
  ),
  costs: list(
    "Yearly amounts for active members, as at the start of the year",
    {
      group,
      tier,
      payroll: dollars("Payroll", HOLDING),
      futurePay: formerlyLabelled("Present value of future pay", dollars("Present value of future salaries", HOLDING)),
      retirementCost: amount("Normal cost: retirement"),
      terminationCost: amount("Normal cost: termination"),
      disabilityCost: amount("Normal cost: disability"),
      deathCost: amount("Normal cost: death"),
      members: amount("Member contributions"),
      unitCost: amount("Unit credit normal cost"),
    },
    { most: MOST_RESULTS },
  ),
  payments: list(
    "Benefit payments, from the coming year on",
    { benefits: amount("Benefits and refunds"), late: amount("Of them, valued at the year's end") },
    { most: 240 },
  ),
  entryRates: list(
    "Rates by entry age",
    {
      tier,
      age: number("Entry age", "number", AGE),
      normalCost: number("Total normal cost", "rate", ANY),
      memberRate: number("Member rate", "rate", ANY),
    },
    { most: MOST_RATES },
  ),
  sheetsRead: list(
    "Sheets that were read",
    {
      sheet: text("Sheet or file"),
      holds: text("Holds"),
      cells: optional(text("Cells watched")),
      filled: optional(number("Cells filled", "count", ANY)),
      total: optional(number("Total of their numbers", "count", ANY)),
      trues: optional(number("Cells that are TRUE", "count", ANY)),
      letters: optional(number("Checksum of words", "count", ANY)),
      weighted: optional(number("Checksum of numbers", "count", ANY)),
      print: optional(text("Fingerprint")),
    },
    { most: MOST_TIERS * 30 },
  ),
  censusNotes: list("How the census was read", { words: text("Left out or assumed") }, { most: MOST_CENSUS_NOTES }),
  mortalityAges: list(
    "Mortality tables by age",
    { lives: text("Set, status and sex"), ages: text("Ages"), source: text("Rates from") },
    { most: MOST_RATES },
  ),
};

/** The results that a change is priced from. They are kept whole, so that a withdrawal can put them back in the plan. */
export const BASE_FIELDS = {
  baseRate: optional(number("Investment return assumption of the base", "percent", RATE)),
  baseCensus: stamp("Fingerprint of the base's census and date"),
  base: list(
    "The base for pricing",
    { group, aal: amount("AAL"), normalCost: amount("Normal cost"), members: amount("Member contributions") },
    { most: MOST_RESULTS },
  ),
  baseBasis: stamp("Fingerprint of the base's assumptions and tiers"),
  baseLowRisk: { ...VALUED.valuedLowRisk, label: "The base's discount rate for the LDROM" },
  baseDuration: { ...VALUED.duration, label: "The base's duration of the accrued liability" },
  baseCostDuration: { ...VALUED.normalCostDuration, label: "The base's duration of the normal cost" },
  baseResults: { ...VALUED.results, label: "The base's results" },
  baseCosts: { ...VALUED.costs, label: "The base's yearly amounts" },
  basePayments: { ...VALUED.payments, label: "The base's benefit payments" },
};

/** What valuing a census and feeding the plan write. A refresh lays the pages out from these, and needs no census. */
export const RESULT_FIELDS = {
  ...VALUED,
  ...BASE_FIELDS,
  fedGroups: list(
    "What the plan was last fed",
    {
      group: text("Rate group"),
      aal: amount("AAL"),
      normalCost: amount("Normal cost"),
      members: amount("Member contributions"),
      payroll: amount("Payroll"),
    },
    { most: MOST_RESULTS },
  ),
  planChanged: stamp("Changed in the plan since"),
  fedPrint: stamp("Fingerprint of the results last fed"),
  fedChanges: list(
    "Changes that were fed to the plan, in order",
    {
      label: text("Change"),
      group: text("Rate group"),
      aal: amount("Change in AAL"),
      rate: optional(number("Fed at a return of", "percent", RATE)),
      fromFigures: text("Results before"),
      toFigures: optional(text("Results after")),
      fromBasis: optional(text("Basis before")),
      toBasis: optional(text("Basis after")),
    },
    { most: MOST_RESULTS },
  ),
};

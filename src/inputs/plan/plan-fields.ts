import { RAMP_SHAPES } from "../../core/amortization/ramp";
import { AMOUNT, type Bounds, COUNT, HOLDING, POSITIVE_AMOUNT, SHARE, YEARS } from "../../core/bounds";
import { DATE } from "../../core/calendar";
import { RESTARTS, TIER_KINDS } from "../../core/funding/plan";
import { CHANGE_SOURCES, PATTERNS, SOURCES, YES_OR_NO } from "../../core/funding/policy";
import { InputError } from "../../core/input-error";
import { periodEndIn } from "../date";
import type { Inputs } from "../entries";
import { choice, date, dollars, type Field, list, name, number, optional, rate, SCALES, text } from "../fields";
import { OTHER_POLICY_FIELDS, POLICY_FIELDS } from "./policy-fields";
import * as words from "./synonyms";

export const MOST_GROUPS = 100;
export const MOST_LAYERS = 4000;
const DAYS: Bounds = { min: 0, max: 364, whole: true, remedy: "Enter whole days from 0 to 364." };
const YEARS_LEFT: Bounds = { ...YEARS, remedy: `${YEARS.remedy} Delete a row that has none left.` };
const FIXED = { fixed: true };

export const group = name("Rate group", { synonyms: words.GROUP });
const paid = (label: string, synonyms?: readonly RegExp[]): Field<number> => dollars(label, HOLDING, { synonyms });
const ofPay = (label: string, hint?: string): Field<number> => number(label, "percent", SHARE, { hint });
const count = (label: string, synonyms?: readonly RegExp[]): Field<number> =>
  number(label, "number", COUNT, { fixed: true, synonyms });

/** A date, or a year alone, as tables of bases often give it. */
const established: Field<number> = {
  label: "Established",
  unit: "date",
  synonyms: words.ESTABLISHED,
  read(argument, cell) {
    const found = periodEndIn(cell);
    if (found === undefined) throw new InputError(argument, cell, DATE.remedy);
    return found;
  },
};

export const LAYER_COLUMNS = {
  group,
  label: text("Layer", { synonyms: words.LAYER }),
  established: optional(established),
  balance: dollars("Balance", AMOUNT, { synonyms: words.BALANCE }),
  years: number("Years remaining", "number", YEARS_LEFT, { fixed: true, synonyms: words.YEARS_REMAINING }),
  payment: optional(dollars("Payment", AMOUNT, { hint: "Blank solves it from the balance.", synonyms: words.PAYMENT })),
  source: optional(choice("Kind", SOURCES)),
  growth: optional(rate("Growth", { hint: "Blank follows the rate group.", synonyms: words.GROWTH })),
  ramp: optional(choice("Ramp", RAMP_SHAPES, { synonyms: words.RAMP })),
  rampYear: optional(count("Ramp year", words.RAMP_YEAR)),
  rampLength: optional(count("Ramp length")),
};

export const DEFERRAL_COLUMNS = {
  date: date("Period ending", { fixed: true, synonyms: words.PERIOD_ENDING }),
  unrecognized: dollars("Not yet recognized", AMOUNT, { synonyms: words.UNRECOGNIZED, holdsGains: true }),
  yearsLeft: number("Years left", "number", YEARS_LEFT, {
    fixed: true,
    synonyms: words.YEARS_LEFT,
    hint: "Nine half years is 4.5.",
  }),
};

const THIS_YEAR = {
  groups: list(
    "Rate groups",
    {
      group,
      aal: dollars("Accrued liability", POSITIVE_AMOUNT),
      normalCost: paid("Total normal cost"),
      payroll: paid("Projected payroll"),
      members: optional(
        dollars("Member contributions", HOLDING, { hint: "Blank works them out from the group's tiers." }),
      ),
      pattern: optional(choice("Payments", PATTERNS)),
    },
    { least: 1, most: MOST_GROUPS, name: "PlanRateGroups" },
  ),
  statements: list(
    "Fund statements",
    {
      date: date("Period ending", { fixed: true, synonyms: words.PERIOD_ENDING }),
      opening: dollars("Opening market value", POSITIVE_AMOUNT, { synonyms: words.OPENING }),
      employer: paid("Employer contributions", words.EMPLOYER),
      members: paid("Member contributions", words.MEMBERS),
      benefits: paid("Benefits and refunds", words.BENEFITS),
      srbrBenefits: optional(paid("SRBR benefits", words.SRBR)),
      expenses: paid("Administrative expenses", words.EXPENSES),
      income: dollars("Net investment income", AMOUNT, { synonyms: words.INCOME }),
      closing: dollars("Closing market value", POSITIVE_AMOUNT, { synonyms: words.CLOSING }),
      rounding: optional(dollars("Of the income, rounding")),
    },
    { least: 1, most: 2, name: "PlanStatements" },
  ),
  cashFlows: list(
    "The year's cash flows by rate group",
    {
      group,
      employer: paid("Employer contributions"),
      members: paid("Member contributions"),
      benefits: paid("Benefits and refunds"),
      extra: optional(paid("Of the employer's, extra to apply pro rata")),
    },
    { least: 1, most: MOST_GROUPS, name: "PlanCashFlows" },
  ),
  changes: list(
    "Assumption changes and amendments, already included above",
    {
      group,
      label: text("Description"),
      source: choice("Source", CHANGE_SOURCES),
      aal: dollars("Change in accrued liability"),
      normalCost: optional(dollars("Change in normal cost")),
      members: optional(dollars("Change in member contributions")),
      effective: optional(date("Effective, if later", FIXED)),
    },
    { most: 500, name: "PlanChanges" },
  ),
  tiers: list(
    "Member rates by tier",
    {
      group,
      label: text("Tier"),
      kind: choice("Kind", TIER_KINDS),
      payroll: paid("Projected payroll"),
      normalCost: ofPay("Total normal cost"),
      memberRate: ofPay("Member rate in force, or basic rate"),
      setAt: optional(ofPay("Normal cost when PEPRA rate was set", "Blank sets the rate now.")),
      cola: optional(ofPay("Of normal cost, the COLA")),
      terminalPay: optional(ofPay("Of normal cost, terminal pay")),
    },
    { most: 500, name: "PlanTiers" },
  ),
  otherReserves: paid("Other non-valuation reserves"),
  setAside: optional(dollars("Employer contributions put in them, less those drawn")),
  colaContribution: paid("Cost-of-living contribution each half year"),
  lowRisk: optional(dollars("Obligation at a low-default-risk rate", POSITIVE_AMOUNT, FIXED)),
  repatternYears: optional(count("Years over which to re-pattern deferred gains")),
  restart: choice("Restart of layers", RESTARTS),
  restartYears: optional(count("Years for the restart")),
  restartPattern: optional(choice("Payments of the restart (blank: the group's)", PATTERNS)),
  findings: choice("Both PEPRA findings made (Government Code 7522.52)", YES_OR_NO),
};

const OPENING_POSITION = {
  priorAssumed: rate("Last year's assumed return"),
  priorPayGrowth: rate("Last year's payroll growth"),
  priorExpenseRate: ofPay("Last year's expense load"),
  openingContingency: paid("Contingency reserve"),
  openingSrbr: paid("Supplemental retiree benefit reserve (SRBR)"),
  openingOther: paid("Other non-valuation reserves, last year"),
  openingShortfall: paid("Interest due and not yet credited"),
  lastYear: list(
    "Last year's results",
    {
      group,
      aal: dollars("Accrued liability", POSITIVE_AMOUNT),
      vva: paid("Valuation value of assets"),
      normalCost: paid("Total normal cost"),
      payroll: paid("Projected payroll"),
      members: paid("Member contributions"),
      employer: paid("Employer's calculated contribution"),
      phasedRate: optional(rate("Rate not yet phased in")),
      phaseLeft: optional(count("Years of phase-in left")),
    },
    { least: 1, most: MOST_GROUPS, name: "PlanLastYear" },
  ),
  deferrals: list("Gains and (losses) not yet recognized", DEFERRAL_COLUMNS, { most: 200, name: "PlanDeferredGains" }),
  adopted: list(
    "Adopted employer rates",
    { group, from: date("Fiscal year starting", FIXED), rate: ofPay("Rate") },
    { most: 10 * MOST_GROUPS, name: "PlanAdoptedRates" },
  ),
  layers: list(
    "Layers at the last valuation",
    {
      ...LAYER_COLUMNS,
      combine: optional(choice("Combine", YES_OR_NO)),
      extra: optional(paid("Extra paid this year")),
    },
    { most: MOST_LAYERS, name: "PlanLayers" },
  ),
  history: list(
    "Earlier valuations",
    {
      date: date("Valuation date", { fixed: true, synonyms: words.PERIOD_ENDING }),
      aal: dollars("Accrued liability", POSITIVE_AMOUNT, { synonyms: words.AAL }),
      vva: paid("Valuation value of assets", words.VVA),
      market: optional(paid("Market value", words.MARKET)),
      payroll: optional(paid("Payroll", words.PAYROLL)),
      employerRate: optional(
        number("Employer rate", "percent", { ...SHARE, max: 5 }, { synonyms: words.EMPLOYER_RATE }),
      ),
    },
    { most: 200, name: "PlanHistory" },
  ),
};

const GOVERNING = ["certified", "recalculated"] as const;

const CERTIFIED = {
  governs: choice("The exhibits show the figures that are", GOVERNING),
  tolerance: dollars("Largest difference that ties", HOLDING, FIXED),
  certifiedGains: list(
    "Certified gains and (losses) not yet recognized",
    { ...DEFERRAL_COLUMNS, yearsLeft: optional(DEFERRAL_COLUMNS.yearsLeft) },
    { most: 200, name: "PlanCertifiedGains" },
  ),
  certifiedLayers: list("Certified layers", LAYER_COLUMNS, { most: MOST_LAYERS, name: "PlanCertifiedLayers" }),
};

export const PLAN_FIELDS = {
  planName: text("Plan", { name: "PlanName" }),
  valuationDate: date("Valuation date", { name: "ValuationDate", fixed: true }),
  assumed: rate("Assumed return", { name: "AssumedReturn" }),
  payGrowth: rate("Payroll growth", { name: "PayrollGrowth" }),
  expenseRate: ofPay("Expense load, as a share of payroll"),
  prepayDays: number("Days into the year of a prepayment", "number", DAYS, { hint: "July 15 is 15." }),
  units: choice("Results are shown in", SCALES),
  ...POLICY_FIELDS,
  weights: list(
    "Graded weights, first year first",
    { weight: ofPay("Share recognized") },
    { most: 30, name: "PlanWeights" },
  ),
  ...THIS_YEAR,
  ...OPENING_POSITION,
  ...CERTIFIED,
};

export const ALL_PLAN_FIELDS: typeof PLAN_FIELDS = { ...PLAN_FIELDS, ...OTHER_POLICY_FIELDS };
export type PlanInputs = Inputs<typeof PLAN_FIELDS>;

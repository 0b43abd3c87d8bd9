import { ENTRY_AGES, PAYROLLS } from "../../core/liabilities/basis";
import { RATES_COMBINED, YEAR_TIMINGS } from "../../core/liabilities/decrements";
import { PENSION_TIMINGS } from "../../core/liabilities/pension";
import { REASON_FIELDS } from "../plan/reason-fields";
import type { Inputs } from "../values/entries";
import { choice, date, name, number, optional, text } from "../values/fields";
import { AGE, figure, GROWTH, growth, share, whole, YEARS_APART } from "./basis-parts";
import { MORTALITY_FIELDS } from "./mortality-fields";
import { RATE_FIELDS } from "./rate-fields";
import { RESULT_FIELDS } from "./result-fields";
import { RULE_FIELDS, TIER_FIELDS } from "./tier-fields";

export const SETTING_FIELDS = {
  valuationDate: date("Valuation date", { fixed: true }),
  assumed: figure("Investment return assumption", "percent", GROWTH),
  lowRiskRate: optional(growth("Discount rate for the LDROM (blank: none)")),
  cola: share(
    "Yearly cost-of-living increase (COLA)",
    "Pensions rise by it on each anniversary, up to the tier's cap.",
  ),
  wageInflation: growth("Wage inflation"),
  reciprocalShare: share("Deferred vested members who join a reciprocal system"),
  reciprocalGrowth: growth("Growth of their pay"),
  marriedMen: share("Men assumed to be married"),
  marriedWomen: share("Women assumed to be married"),
  wifeOlder: figure("Years by which a man's spouse is older", "number", YEARS_APART, { hint: "Younger is negative." }),
  husbandOlder: figure("Years by which a woman's spouse is older", "number", YEARS_APART),
  decrementTiming: choice("Decrements occur at the year's", YEAR_TIMINGS),
  entryAge: choice("Entry age is at the", ENTRY_AGES),
};

const timingOf = (what: string) => optional(choice(`${what} at the year's (blank: as the rest)`, YEAR_TIMINGS));

export const CONVENTION_FIELDS = {
  retirementTiming: timingOf("Retirement occurs"),
  terminationTiming: timingOf("Termination occurs"),
  disabilityTiming: timingOf("Disability occurs"),
  deathTiming: timingOf("Death occurs"),
  ratesCombined: optional(
    choice("Rates of decrement are (blank: added)", RATES_COMBINED, {
      hint: "Probabilities are added. Single-decrement rates are multiplied.",
    }),
  ),
  payTiming: optional(choice("Pay is paid at the year's (blank: start)", YEAR_TIMINGS)),
  pensionTiming: optional(choice("Pensions are paid (blank: monthly in advance)", PENSION_TIMINGS)),
  payrollOf: optional(
    choice("Payroll is the pay of (blank: all members)", PAYROLLS, {
      hint: "The normal cost is on this payroll. Less decrements takes off what those who leave in the year do not earn.",
    }),
  ),
};

export const ASSUMPTION_FIELDS = { ...MORTALITY_FIELDS, ...RATE_FIELDS };

export const BASIS_FIELDS = {
  ...SETTING_FIELDS,
  ...CONVENTION_FIELDS,
  ...TIER_FIELDS,
  ...RULE_FIELDS,
  ...ASSUMPTION_FIELDS,
};

export const PRICED_SOURCES = ["assumption", "amendment"] as const;

export const CENSUS_VALUATION_FIELDS = {
  planName: text("Plan"),
  censusSheet: optional(name("Census sheet (blank: a file)", { fixed: false })),
  firstEntryAge: number("Member rates: first entry age", "number", AGE),
  lastEntryAge: number("Last entry age", "number", AGE),
  entryAgeStep: number("Years between entry ages", "number", whole(1, 20, "whole years")),
  changeLabel: optional(text("Description of the change")),
  changeSource: optional(choice("Kind of change", PRICED_SOURCES, { fixed: false })),
  planDiffers: optional(text("Why the plan differs from these results", { fixed: true })),
  source: optional(text("Source note")),
  ...BASIS_FIELDS,
  ...RESULT_FIELDS,
  reasons: REASON_FIELDS.reasons,
};

export type BasisInputs = Inputs<typeof BASIS_FIELDS>;
export type LiabilityInputs = Inputs<typeof CENSUS_VALUATION_FIELDS>;
export const LIABILITIES_KIND = "liabilities";

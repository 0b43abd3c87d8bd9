import { type Bounds, POSITIVE_AMOUNT } from "../../core/bounds";
import { DECREMENT_TIMINGS, ENTRY_AGES } from "../../core/liabilities/basis";
import type { Inputs } from "../values/entries";
import { choice, date, list, name, number, optional, text } from "../values/fields";
import {
  AGE,
  age,
  FACTOR,
  figure,
  GROWTH,
  growth,
  MOST_RATES,
  MOST_TIERS,
  SERVICE_NEEDED,
  set,
  share,
  tier,
  whole,
  YEARS_APART,
} from "./basis-parts";
import { MORTALITY_FIELDS } from "./mortality-fields";
import { RESULT_FIELDS } from "./result-fields";

const CAP: Bounds = { min: 0.01, max: 2, remedy: "Enter a percent of pay from 1% to 200%." };
const service = figure("From service", "number", whole(0, 80, "whole years of service"));
const STEPS = { most: MOST_RATES, hint: "Each rate holds up to the next row's. Before the first row it is zero." };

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
  decrementTiming: choice("Decrements occur at the year's", DECREMENT_TIMINGS),
  entryAge: choice("Entry age is at the", ENTRY_AGES),
};

export const TIER_FIELDS = {
  tiers: list(
    "Tiers and eligibility",
    {
      tier,
      set,
      finalYears: figure("Years of final average pay", "number", whole(1, 10, "whole years")),
      retireAge: age("May retire at age"),
      retireService: figure("With service", "number", SERVICE_NEEDED),
      anyAgeService: optional(figure("Or at any age with (blank: no)", "number", SERVICE_NEEDED)),
      lastAge: age("All retire by age"),
      vesting: figure("Service to vest", "number", SERVICE_NEEDED),
      deferredAge: age("Deferred pension starts at age"),
    },
    { least: 1, most: MOST_TIERS },
  ),
  provisions: list(
    "Benefit provisions",
    {
      tier,
      benefitCap: optional(figure("Benefit cap, of pay (blank: none)", "percent", CAP)),
      payLimit: optional(figure("Pay limit (blank: none)", "dollars", POSITIVE_AMOUNT)),
      payLimitGrowth: optional(growth("Growth of the pay limit", "A tier with a pay limit needs it.")),
      colaCap: share("COLA cap"),
      cashOut: share("Cash-out load on final pay"),
      sickLeave: share("Sick leave load on service"),
      continuance: share("Survivor continuance"),
      disabilityBenefit: share("Disability pension, of pay"),
      deathBenefit: share("Death benefit, of that pension"),
    },
    { most: MOST_TIERS },
  ),
  contributions: list(
    "Member contributions",
    {
      tier,
      memberRate: share("Member rate"),
      refundInterest: share("Interest on refunds"),
      annuityFactor: optional(
        figure("Member annuity factor", "percent", FACTOR, {
          hint: "For rates by entry age: the share of final pay that members fund for each year. Blank is half of normal cost.",
        }),
      ),
      annuityAge: optional(age("Member annuity from age")),
    },
    { most: MOST_TIERS },
  ),
  factors: list(
    "Benefit factors",
    { tier, age: age("Age at retirement"), rate: figure("Of pay, for each year", "fineShare", FACTOR) },
    { most: MOST_RATES, hint: "Ages between rows are interpolated." },
  ),
};

export const ASSUMPTION_FIELDS = {
  ...MORTALITY_FIELDS,
  merit: list("Merit pay increases, over wage inflation", { set, service, rate: growth("Increase") }, STEPS),
  retirement: list("Retirement", { set, service, age: age("From age"), rate: share("Rate") }, STEPS),
  termination: list("Termination, until a member may retire", { set, service, rate: share("Rate") }, STEPS),
  refundElection: list("Vested terminations that elect a refund", { set, service, rate: share("Share") }, STEPS),
  disability: list("Disability", { set, age: age("From age"), rate: share("Rate") }, STEPS),
};

export const BASIS_FIELDS = { ...SETTING_FIELDS, ...TIER_FIELDS, ...ASSUMPTION_FIELDS };

export const PRICED_SOURCES = ["assumption", "amendment"] as const;

export const CENSUS_VALUATION_FIELDS = {
  planName: text("Plan"),
  censusSheet: optional(name("Census sheet (blank: a file)", { fixed: false })),
  firstEntryAge: number("Member rates: first entry age", "number", AGE),
  lastEntryAge: number("Last entry age", "number", AGE),
  entryAgeStep: number("Years between entry ages", "number", whole(1, 20, "whole years")),
  changeLabel: optional(text("Description of the change")),
  changeSource: optional(choice("Kind of change", PRICED_SOURCES, { fixed: false })),
  source: optional(text("Source note")),
  ...BASIS_FIELDS,
  ...RESULT_FIELDS,
};

export type BasisInputs = Inputs<typeof BASIS_FIELDS>;
export type LiabilityInputs = Inputs<typeof CENSUS_VALUATION_FIELDS>;
export const LIABILITIES_KIND = "liabilities";

import { type Bounds, COUNT, DELAY, HOLDING, SHARE } from "../../core/bounds";
import { Described, InputError } from "../../core/input-error";
import { YEAR_TIMINGS } from "../../core/liabilities/decrements";
import { AGE, OLDEST_AGE } from "../../core/life/mortality";
import * as field from "../values/fields";
import { formerlyLabelled } from "../values/fields";

/** Final average pay reaches back before entry, and a young spouse outlives the member's last age. */
const ROW_AGE: Bounds = { min: -OLDEST_AGE, max: 2 * OLDEST_AGE, whole: true, remedy: "Enter a whole age." };
const ANNUITY: Bounds = { min: 0, max: 1e6, remedy: "Enter the value of a pension of 1 a year." };
const MOST_ROWS = 2 * OLDEST_AGE + 1;

const { optional } = field;
const age = (label: string, fixed = false) => field.number(label, "number", AGE, { fixed });
const years = (label: string) => field.number(label, "number", DELAY);
const share = (label: string) => field.number(label, "percent", SHARE);
const chance = (label: string) => field.number(label, "factor", SHARE);
const annuity = (label: string) => optional(field.number(label, "factor", ANNUITY));
const rowAge = field.number("Age", "year", ROW_AGE, { fixed: true });

const EVERY_MEMBER = {
  member: field.text("Member"),
  description: optional(field.text("Status, sex and tier")),
  date: field.date("Valuation date"),
  rate: field.rate("Investment return assumption"),
  valuedBenefits: field.dollars("Present value of future benefits"),
  tracedFrom: optional(field.text("Fingerprint of the valuation")),
  valuedSince: optional(field.text("Valued otherwise since")),
};

export const TIER_TERMS = {
  finalYears: field.number("Years in final average pay", "number", COUNT, { fixed: true }),
  retireAge: age("May retire at age"),
  retireService: years("with years of service"),
  anyAgeService: optional(years("or at any age with years of service")),
  lastAge: age("Age in which all leave", true),
  vesting: years("Years to vest"),
  deferredAge: age("Age at which a deferred pension starts"),
  deferredFactor: share("Benefit factor at that age"),
  benefitCap: optional(field.number("Benefit cap, of final average pay", "percent", { ...SHARE, max: 10 })),
  payLimit: optional(field.dollars("Pay limit for the coming year", HOLDING)),
  payLimitGrowth: field.rate("Growth of the pay limit"),
  cashOut: share("Load on final average pay for cash-outs"),
  sickLeave: share("Load on service for sick leave"),
  disabilityBenefit: share("Disability pension, of final average pay"),
  deathBenefit: share("Spouse's share of it on death in service"),
  memberRate: share("Member's contribution rate"),
  refundInterest: field.rate("Interest on contributions"),
};

export const TEST_LIFE_FIELDS = {
  ...EVERY_MEMBER,
  ageNow: age("Age at the nearest birthday", true),
  entryAge: age("Entry age", true),
  serviceNow: field.number("Years of service", "number", { ...AGE, whole: false, remedy: "Enter years of service." }),
  payNow: field.dollars("Pay for the coming year", HOLDING),
  balanceNow: optional(field.dollars("Contributions with interest (blank to estimate)", HOLDING)),
  ...TIER_TERMS,
  wageInflation: field.rate("Wage inflation"),
  reciprocalShare: share("Share of deferred vested members who are reciprocal"),
  reciprocalGrowth: field.rate("Growth of their pay"),
  married: share("Probability of marriage"),
  decrementTiming: field.choice("Decrements occur at the year's", YEAR_TIMINGS),
  valuedNormalCost: field.dollars("Normal cost"),
  valuedAal: field.dollars("Actuarial accrued liability"),
  raises: field.list("Pay", { age: rowAge, merit: field.rate("Merit increase") }, { least: 1, most: MOST_ROWS }),
  rates: field.list(
    "Rates and annuities",
    {
      age: rowAge,
      death: optional(chance("Death")),
      disability: optional(chance("Disability")),
      retirement: optional(chance("Retirement")),
      termination: optional(chance("Termination")),
      refundShare: optional(share("Refund election")),
      factor: optional(field.number("Benefit factor", "fineShare", SHARE)),
      retiredAnnuity: annuity("Retired annuity"),
      deferredAnnuity: annuity("Deferred annuity"),
      disabledAnnuity: annuity("Disabled annuity"),
      spouseAnnuity: annuity("Spouse's annuity"),
    },
    { least: 1, most: MOST_ROWS },
  ),
};

export const TEST_PENSION_FIELDS = {
  ...EVERY_MEMBER,
  startAge: age("Age at the first payment valued"),
  benefit: field.dollars("Yearly pension from that age", HOLDING),
  refund: field.dollars("Refund due now", HOLDING),
  continuance: share("Share expected to continue to a spouse"),
  cola: field.rate("Cost-of-living increase"),
  rates: field.list(
    "Survival and payments",
    {
      age: rowAge,
      death: formerlyLabelled("Member's rate of death", chance("Member's mortality rate")),
      spouseDeath: optional(formerlyLabelled("Spouse's rate of death", chance("Spouse's mortality rate"))),
    },
    { least: 1, most: MOST_ROWS },
  ),
};

export function requireAges(list: string, rows: readonly { age: number }[], first: number, last: number): void {
  if (rows.length !== last - first + 1 || rows.some((row, index) => row.age !== first + index))
    throw new InputError(
      list,
      new Described("not a row for each age"),
      `Give the ages from ${first} to ${last} in order, or trace the member again.`,
    );
}

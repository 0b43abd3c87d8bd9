import { type Bounds, COUNT, DELAY, HOLDING, SHARE } from "../../core/bounds";
import { Described, InputError } from "../../core/input-error";
import { LEAVERS_TAKE, PAYROLLS, TERMINATIONS_END } from "../../core/liabilities/basis";
import { COLA_KINDS } from "../../core/liabilities/cola";
import { RATES_COMBINED, YEAR_TIMINGS } from "../../core/liabilities/decrements";
import { PENSION_TIMINGS } from "../../core/liabilities/pension";
import { AGE, OLDEST_AGE } from "../../core/life/mortality";
import * as field from "../values/fields";
import { type Field, formerlyLabelled, type ListField } from "../values/fields";
import { RULE_FIELDS } from "./tier-fields";

/** Final average pay reaches back before entry, and a young spouse outlives the member's last age. */
const ROW_AGE: Bounds = { min: -OLDEST_AGE, max: 2 * OLDEST_AGE, whole: true, remedy: "Enter a whole age." };
const ANNUITY: Bounds = { min: 0, max: 1e6, remedy: "Enter the value of a pension of 1 a year." };
const SELECT: Bounds = { min: 0, max: 100, remedy: "Enter the multiple of the ultimate rate, such as 1.5." };
const MOST_ROWS = 2 * OLDEST_AGE + 1;

const { optional } = field;
const age = (label: string, fixed = false) => field.number(label, "number", AGE, { fixed });
const years = (label: string) => field.number(label, "number", DELAY);
const share = (label: string) => field.number(label, "percent", SHARE);
const chance = (label: string) => field.number(label, "factor", SHARE);
const annuity = (label: string) => optional(field.number(label, "factor", ANNUITY));
const rowAge = field.number("Age", "year", ROW_AGE, { fixed: true });
const timing = (label: string) => optional(field.choice(label, YEAR_TIMINGS));
const lumpSumValue = (label: string) => optional(field.dollars(label, HOLDING));

/** A list of the valuation's rules, for one tier. Formulas follow its figures, so only its words ask for a refresh. */
function ofOneTier<C extends Record<string, Field>>(list: ListField<C>): ListField<Omit<C, "tier">> {
  const columns = Object.entries(list.columns)
    .filter(([name]) => name !== "tier")
    .map(([name, column]) => [name, { ...column, fixed: !!column.choices }]);
  return { ...list, columns: Object.fromEntries(columns) as Omit<C, "tier"> };
}

const EVERY_MEMBER = {
  member: field.text("Member"),
  description: optional(field.text("Status, sex and tier")),
  count: optional(field.number("Members in the record, of whom this is one", "number", HOLDING)),
  date: field.date("Valuation date"),
  rate: field.rate("Investment return assumption"),
  valuedBenefits: field.dollars("Present value of future benefits"),
  tracedFrom: optional(field.text("Fingerprint of the valuation")),
  valuedSince: optional(field.text("Valued otherwise since")),
};

export const TIER_TERMS = {
  finalYears: field.number("Years in final average pay", "number", COUNT, { fixed: true }),
  retireAge: optional(formerlyLabelled("May retire at age", age("May retire unreduced at age"))),
  retireService: optional(years("with years of service")),
  anyAgeService: optional(years("or at any age with years of service")),
  lastAge: age("Age in which all leave", true),
  vesting: years("Years to vest"),
  terminationsEnd: optional(field.choice("Terminations end", TERMINATIONS_END)),
  leaversTake: optional(field.choice("Of a refund and a pension, vested terminations take", LEAVERS_TAKE)),
  deferredAge: optional(age("Age at which a deferred pension starts")),
  deferredFactor: optional(share("Benefit factor at that age")),
  benefitCap: optional(field.number("Benefit cap, of final average pay", "percent", { ...SHARE, max: 10 })),
  payLimit: optional(field.dollars("Pay limit for the coming year", HOLDING)),
  payLimitGrowth: field.rate("Growth of the pay limit"),
  cashOut: share("Load on final average pay for cash-outs"),
  sickLeave: share("Load on service for sick leave"),
  disabilityBenefit: optional(share("Disability pension, of final average pay")),
  deathBenefit: optional(share("Spouse's share of it on death in service")),
  memberRate: share("Member's contribution rate"),
  refundInterest: field.rate("Interest on contributions"),
};

export const LIFE_ASSUMPTIONS = {
  wageInflation: field.rate("Wage inflation"),
  reciprocalShare: share("Share of deferred vested members who are reciprocal"),
  reciprocalGrowth: field.rate("Growth of their pay"),
  married: share("Probability of marriage"),
  dutyDeathShare: optional(share("Share of deaths that are service-connected")),
  decrementTiming: field.choice("Decrements occur at the year's", YEAR_TIMINGS),
  retirementTiming: timing("but retirement at its"),
  terminationTiming: timing("but termination at its"),
  disabilityTiming: timing("but disability at its"),
  deathTiming: timing("but death at its"),
  ratesCombined: optional(field.choice("Rates of decrement are", RATES_COMBINED)),
  payTiming: timing("Pay is paid at the year's"),
  payroll: optional(field.choice("Payroll, on which the normal cost is charged", PAYROLLS)),
  deathFirst: optional(field.choice("Death and disability come first at the last age", ["yes"] as const)),
};

export const TEST_LIFE_FIELDS = {
  ...EVERY_MEMBER,
  ageNow: age("Age at the nearest birthday", true),
  entryAge: age("Entry age", true),
  serviceNow: field.number("Years of service", "number", { ...AGE, whole: false, remedy: "Enter years of service." }),
  payNow: field.dollars("Pay for the coming year", HOLDING),
  balanceNow: optional(field.dollars("Contributions with interest (blank to estimate)", HOLDING)),
  ...TIER_TERMS,
  ...LIFE_ASSUMPTIONS,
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
  factors: field.list(
    "Other factors, on leaving at each age",
    {
      age: rowAge,
      earlyFactor: optional(chance("Early factor")),
      startAge: optional(age("Deferred pension starts at")),
      startFactor: optional(field.number("Its benefit factor", "fineShare", SHARE)),
      startEarlyFactor: optional(chance("Its early and vesting factor")),
      serviceConnected: optional(share("Disabilities service-connected")),
    },
    { most: MOST_ROWS },
  ),
  annuities: field.list(
    "Other annuities, and the value of the lump sum on death in retirement",
    {
      age: rowAge,
      lateDisabled: annuity("Disabled, at a year's end"),
      dutyDisabled: annuity("Disabled, service-connected"),
      lateDutyDisabled: annuity("Disabled, service-connected, at an end"),
      lateSpouse: annuity("Spouse, at a year's end"),
      dutySpouse: annuity("Spouse, service-connected"),
      lateDutySpouse: annuity("Spouse, service-connected, at an end"),
      retiredLumpSum: lumpSumValue("Lump sum, retired"),
      deferredLumpSum: lumpSumValue("Lump sum, deferred"),
      disabledLumpSum: lumpSumValue("Lump sum, disabled"),
    },
    { most: MOST_ROWS },
  ),
  eligibility: ofOneTier(RULE_FIELDS.eligibility),
  pensions: ofOneTier(RULE_FIELDS.pensions),
  lumpSums: ofOneTier(RULE_FIELDS.lumpSums),
};

export const PENSION_TERMS = {
  startAge: age("Age at the first payment valued"),
  benefit: field.dollars("Yearly pension from that age", HOLDING),
  yearsPaid: optional(years("Whole years for which it has been paid")),
  refund: field.dollars("Refund due now", HOLDING),
  refundInstead: optional(field.dollars("Refund that is taken instead, if it is worth more", HOLDING)),
  continuance: share("Share expected to continue to a spouse"),
  yearsCertain: optional(years("Years certain, from the pension's start")),
  lumpSum: optional(field.dollars("Lump sum on the member's death", HOLDING)),
  cola: field.rate("Cost-of-living increase"),
  colaKind: optional(field.choice("Increases are", COLA_KINDS)),
  original: optional(field.dollars("Original pension, on which they are paid", HOLDING)),
  colaBase: optional(field.dollars("Most of the pension that is increased", HOLDING)),
  colaFirst: optional(field.number("Anniversary of the first increase", "number", COUNT)),
  colaAge: optional(age("Age before which there is no increase")),
  pensionTiming: optional(field.choice("Pensions are paid", PENSION_TIMINGS)),
};

export const TEST_PENSION_FIELDS = {
  ...EVERY_MEMBER,
  ...PENSION_TERMS,
  rates: field.list(
    "Survival and payments",
    {
      age: rowAge,
      death: formerlyLabelled("Member's rate of death", chance("Member's mortality rate")),
      select: optional(field.number("Select factor", "factor", SELECT)),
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

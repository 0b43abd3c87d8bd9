import { totalOver } from "../money";
import { accruedLiability, normalCost, normalCostRate } from "./active";
import { type BenefitTier, paidAt, type ValuationBasis } from "./basis";
import { Career, finalPayLimit, servicePension } from "./career";
import {
  allDecrements,
  type ByDecrement,
  byDecrement,
  combineRates,
  type Decrement,
  YEAR_FRACTIONS,
  type YearTiming,
} from "./decrements";
import { Eligibility } from "./eligibility";
import { type Balance, type FurtherAnnuity, momentsOf, Worth } from "./test-worth";

/** The assumptions at one age. An annuity is the value at that age of a pension of 1 a year. Absent is zero. */
export interface AgeRates extends Partial<Readonly<ByDecrement>> {
  readonly age: number;
  readonly refundShare?: number;
  readonly factor?: number;
  readonly retiredAnnuity?: number;
  /** It allows for interest and survival until the pension starts. */
  readonly deferredAnnuity?: number;
  readonly disabledAnnuity?: number;
  readonly spouseAnnuity?: number;
}

/** What only some tiers look up at each age. An absent early retirement factor is 1. */
export interface AgeFactors {
  readonly age: number;
  readonly earlyFactor?: number;
  /** For a member who terminates at this age. They take the place of the one `deferredAge` and `deferredFactor`. */
  readonly startAge?: number;
  readonly startFactor?: number;
  readonly startEarlyFactor?: number;
  /** The share of the year's disabilities that are service-connected. */
  readonly serviceConnected?: number;
}

export type AgeAnnuities = { readonly age: number } & Partial<Readonly<Record<FurtherAnnuity, number>>>;

type Terms =
  | "finalYears"
  | "retireAge"
  | "retireService"
  | "anyAgeService"
  | "terminationsEnd"
  | "lastAge"
  | "vesting"
  | "deferredAge"
  | "leaversTake"
  | "benefitCap"
  | "payLimit"
  | "payLimitGrowth"
  | "cashOut"
  | "sickLeave"
  | "disabilityBenefit"
  | "deathBenefit"
  | "dutyDeathShare"
  | "memberRate"
  | "refundInterest";
type Settings =
  | "rate"
  | "wageInflation"
  | "reciprocalShare"
  | "reciprocalGrowth"
  | "decrementTiming"
  | "ratesCombined"
  | "payTiming"
  | "payroll";

/** One active member, with the assumptions already looked up for each age. */
export interface TestLife
  extends
    Pick<BenefitTier, Terms>,
    Required<Pick<BenefitTier, "eligibility" | "pensions" | "lumpSums">>,
    Pick<ValuationBasis, Settings>,
    Partial<Readonly<Record<`${Decrement}Timing`, YearTiming>>> {
  readonly ageNow: number;
  readonly entryAge: number;
  readonly serviceNow: number;
  readonly payNow: number;
  readonly balanceNow?: number;
  readonly married: number;
  readonly deferredFactor?: number;
  /** As in a valuation of format 1, death and disability come first in the year of the last age. */
  readonly deathFirst?: "yes";
  /** Each runs to a year past the last age: the first from the final years before entry, the rest from entry. */
  readonly raises: readonly { readonly age: number; readonly merit: number }[];
  readonly rates: readonly AgeRates[];
  /** These two are empty for a tier that needs none of them. */
  readonly factors: readonly AgeFactors[];
  readonly annuities: readonly AgeAnnuities[];
}

/** The share of each decrement that falls at the year's end. */
export const lateSharesOf = (life: TestLife): ByDecrement =>
  byDecrement((each) => YEAR_FRACTIONS[life[`${each}Timing`] ?? life.decrementTiming]);

function payYears(life: TestLife) {
  const { raises, ageNow, payLimit = Infinity } = life;
  const scales = [1];
  for (const { merit } of raises) scales.push(scales.at(-1)! * (1 + life.wageInflation + merit));
  return raises.map(({ age }, index) => {
    const full = (life.payNow * scales[index]!) / scales[ageNow - raises[0]!.age]!;
    const limit = payLimit * (1 + life.payLimitGrowth) ** (age - ageNow);
    return { age, scale: scales[index]!, full, pay: Math.min(full, limit) };
  });
}
export type PayYear = ReturnType<typeof payYears>[number];

function deferralAt({ deferredAge = 0, deferredFactor = 0 }: TestLife, rates: AgeRates, factors?: AgeFactors) {
  const { age, factor = 0 } = rates;
  return {
    startAge: Math.max(age, factors?.startAge ?? deferredAge),
    factor: factors?.startFactor ?? (age < deferredAge ? deferredFactor : factor),
    earlyFactor: factors?.startEarlyFactor,
  };
}

function benefitYears(life: TestLife, pays: readonly PayYear[]) {
  const { ageNow, finalYears, refundInterest } = life;
  const eligibility = new Eligibility(life);
  const saved = life.memberRate * (1 + refundInterest) ** (1 - paidAt(life));
  let expectedBalance = 0;
  let balance = 0;
  return life.rates.map((rates, index) => {
    const { age, factor = 0 } = rates;
    const factors: AgeFactors | undefined = life.factors[index];
    const annuities: AgeAnnuities | undefined = life.annuities[index];
    const place = age - pays[0]!.age;
    const { pay } = pays[place]!;
    const service = Math.max(0, life.serviceNow + age - ageNow);
    const finalPay = pays.slice(place - finalYears, place).reduce((total, year) => total + year.pay, 0) / finalYears;
    const deferral = deferralAt(life, rates, factors);
    const reciprocalPay = Math.min(
      finalPay * (1 + life.reciprocalGrowth) ** (deferral.startAge - age),
      finalPayLimit(life, deferral.startAge - ageNow),
    );
    const deferredPay = finalPay + life.reciprocalShare * (reciprocalPay - finalPay);
    const loadedPay = finalPay * (1 + life.cashOut);
    if (age === ageNow) balance = life.balanceNow ?? expectedBalance;
    const year = {
      age,
      rates: { ...factors, ...annuities, ...rates },
      service,
      isVested: eligibility.isVested(age, service),
      mayRetire: eligibility.mayRetire(age, service),
      isUnreduced: eligibility.isUnreduced(age, service),
      pay,
      finalPay,
      reciprocalPay,
      expectedBalance,
      balance,
      accrued: servicePension(life, factor, service, finalPay),
      pension: servicePension(life, factor, service * (1 + life.sickLeave), loadedPay, factors?.earlyFactor),
      deferred: servicePension(life, deferral.factor, service, deferredPay, deferral.earlyFactor),
    };
    expectedBalance = expectedBalance * (1 + refundInterest) + saved * pay;
    balance = balance * (1 + refundInterest) + saved * pay;
    return year;
  });
}
export type BenefitYear = ReturnType<typeof benefitYears>[number];
type YearAt = (age: number) => BenefitYear;

/** The rates that `apply` in a year, given what the member is eligible for, and the probabilities that they give. */
function decrementYear(life: TestLife, at: YearAt, age: number) {
  const { lastAge, terminationsEnd = "may retire", ratesCombined = "added" } = life;
  const late = lateSharesOf(life);
  const { rates, mayRetire, isUnreduced } = at(age);
  const retiring = at(Career.testedAt(age, late.retirement));
  const hasEnded = { "may retire": mayRetire, unreduced: isUnreduced, never: false }[terminationsEnd];
  const isLast = age >= lastAge;
  const allLeave = isLast && !life.deathFirst;
  const apply = {
    retirement: +retiring.mayRetire * (retiring.age >= lastAge ? 1 : (retiring.rates.retirement ?? 0)),
    termination: isLast ? +!retiring.mayRetire : +!hasEnded * (rates.termination ?? 0),
    disability: allLeave ? 0 : (rates.disability ?? 0),
    death: allLeave ? 0 : (rates.death ?? 0),
  };
  const probabilities = { ...apply };
  combineRates(probabilities, ratesCombined, late);
  return { age, apply, ...probabilities, all: allDecrements(probabilities) };
}
export type DecrementYear = ReturnType<typeof decrementYear>;

function valueYears(life: TestLife, years: readonly DecrementYear[], worth: Worth, from: number, balance: Balance) {
  const late = lateSharesOf(life);
  let next = 1;
  return years.slice(from - life.entryAge, Math.max(from, life.lastAge) - life.entryAge + 1).map((leaving) => {
    const { age } = leaving;
    const inService = next;
    const discount = (1 + life.rate) ** (from - age);
    const atStart = (each: Decrement): number =>
      totalOver(
        momentsOf(late[each]),
        (moment) => (moment.share * worth.of(each, age, moment, balance)) / (1 + life.rate) ** moment.leaves,
      );
    const earning = 1 - allDecrements(byDecrement((each) => (1 - late[each]) * leaving[each]));
    next *= 1 - leaving.all;
    return {
      age,
      inService,
      discount,
      ...byDecrement((each) => inService * discount * leaving[each] * atStart(each)),
      pay: (inService * discount * earning * worth.at(age).pay) / (1 + life.rate) ** paidAt(life),
    };
  });
}
export type ValueYear = ReturnType<typeof valueYears>[number];

function totals(years: ValueYear[]) {
  return { years, pvfb: totalOver(years, allDecrements), pvfs: totalOver(years, (year) => year.pay) };
}

export interface CareerTrace {
  readonly pays: readonly PayYear[];
  readonly at: YearAt;
  readonly worth: Worth;
  readonly decrements: readonly DecrementYear[];
  readonly atEntry: ReturnType<typeof totals>;
  readonly today: ReturnType<typeof totals>;
  readonly normalCostRate: number;
  /** The coming year's, as at its start. */
  readonly payroll: number;
  readonly normalCost: number;
  readonly aal: number;
}

/**
 * The test life of an active member: the entry age valuation of one member, with every year's workings.
 *
 * It is a second route to `pvfb` and `pvfs`, in the order of the exhibit's cells, and each sheet ties out to the
 * valuation. Also called a sample life.
 * @authority Our own layout of the workings
 */
export function traceCareer(life: TestLife): CareerTrace {
  const pays = payYears(life);
  const benefits = benefitYears(life, pays);
  const at: YearAt = (age) => benefits[age - life.entryAge]!;
  const worth = new Worth(life, benefits);
  const decrements = benefits.slice(0, -1).map(({ age }) => decrementYear(life, at, age));
  const atEntry = totals(valueYears(life, decrements, worth, life.entryAge, "expectedBalance"));
  const today = totals(valueYears(life, decrements, worth, life.ageNow, "balance"));
  const rate = normalCostRate(atEntry.pvfb, atEntry.pvfs);
  const payroll =
    life.payroll === "less decrements" ? today.years[0]!.pay : at(life.ageNow).pay / (1 + life.rate) ** paidAt(life);
  return {
    pays,
    at,
    worth,
    decrements,
    atEntry,
    today,
    normalCostRate: rate,
    payroll,
    normalCost: normalCost(rate, payroll),
    aal: accruedLiability(today.pvfb, rate, today.pvfs),
  };
}

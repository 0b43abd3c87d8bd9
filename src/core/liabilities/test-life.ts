import { lateShare } from "../life/mortality";
import { totalOver } from "../money";
import { allDecrements, type ByDecrement, byDecrement } from "./decrements";
import { accruedLiability, normalCost, normalCostRate } from "./active";
import type { BenefitTier, ValuationBasis } from "./basis";
import { finalPayLimit, servicePension } from "./career";
import { NEARLY } from "./eligibility";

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

type Always = "retireAge" | "retireService" | "deferredAge" | "disabilityBenefit" | "deathBenefit";
type AsTheyAre =
  | "finalYears"
  | "anyAgeService"
  | "lastAge"
  | "vesting"
  | "benefitCap"
  | "payLimit"
  | "payLimitGrowth"
  | "cashOut"
  | "sickLeave"
  | "memberRate"
  | "refundInterest";
export type TierTerms = Pick<BenefitTier, AsTheyAre> & Required<Pick<BenefitTier, Always>>;

/** One active member, with the assumptions already looked up for each age. */
export interface TestLife
  extends
    TierTerms,
    Pick<ValuationBasis, "rate" | "wageInflation" | "reciprocalShare" | "reciprocalGrowth" | "decrementTiming"> {
  readonly ageNow: number;
  readonly entryAge: number;
  readonly serviceNow: number;
  readonly payNow: number;
  readonly balanceNow?: number;
  readonly married: number;
  readonly deferredFactor: number;
  /** Both run to a year past the last age: the first from the final years before entry, the second from entry. */
  readonly raises: readonly { readonly age: number; readonly merit: number }[];
  readonly rates: readonly AgeRates[];
}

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

function benefitYears(life: TestLife, pays: readonly PayYear[]) {
  const { ageNow, deferredAge, finalYears } = life;
  let expectedBalance = 0;
  let balance = 0;
  return life.rates.map((rates) => {
    const { age, factor = 0 } = rates;
    const place = age - pays[0]!.age;
    const { pay } = pays[place]!;
    const service = Math.max(0, life.serviceNow + age - ageNow);
    const finalPay = pays.slice(place - finalYears, place).reduce((total, year) => total + year.pay, 0) / finalYears;
    const waits = age < deferredAge;
    const reciprocalPay = waits
      ? Math.min(
          finalPay * (1 + life.reciprocalGrowth) ** (deferredAge - age),
          finalPayLimit(life, deferredAge - ageNow),
        )
      : finalPay;
    const deferredPay = finalPay + life.reciprocalShare * (reciprocalPay - finalPay);
    if (age === ageNow) balance = life.balanceNow ?? expectedBalance;
    const year = {
      age,
      rates,
      service,
      pay,
      finalPay,
      reciprocalPay,
      expectedBalance,
      balance,
      pension: servicePension(life, factor, service * (1 + life.sickLeave), finalPay * (1 + life.cashOut)),
      deferred: servicePension(life, waits ? life.deferredFactor : factor, service, deferredPay),
      disabled: life.disabilityBenefit * finalPay,
    };
    const accumulated = (opening: number): number => (opening + life.memberRate * pay) * (1 + life.refundInterest);
    expectedBalance = accumulated(expectedBalance);
    balance = accumulated(balance);
    return year;
  });
}
export type BenefitYear = ReturnType<typeof benefitYears>[number];

function decrementYear(life: TestLife, { age, rates, service: exact }: BenefitYear) {
  const service = exact + NEARLY;
  const isLast = age >= life.lastAge;
  const mayRetire =
    (age >= life.retireAge && service >= life.retireService) ||
    service >= (life.anyAgeService ?? Infinity) ||
    (isLast && service >= life.vesting);
  const isVested = mayRetire || service >= life.vesting;
  const death = isLast ? 0 : (rates.death ?? 0);
  const disability = isLast ? 0 : Math.min(rates.disability ?? 0, 1 - death);
  const leaves = Math.min(
    isLast ? 1 : ((mayRetire ? rates.retirement : rates.termination) ?? 0),
    1 - death - disability,
  );
  const probabilities = { retirement: mayRetire ? leaves : 0, termination: mayRetire ? 0 : leaves, disability, death };
  const refundShare = isVested ? (rates.refundShare ?? 0) : 1;
  return { age, mayRetire, isVested, ...probabilities, refundShare, all: allDecrements(probabilities) };
}
export type DecrementYear = ReturnType<typeof decrementYear>;

/** What each decrement is worth at the moment of leaving. */
function worth(life: TestLife, leaving: DecrementYear, at: BenefitYear, balance: number): ByDecrement {
  const { retiredAnnuity = 0, deferredAnnuity = 0, disabledAnnuity = 0, spouseAnnuity = 0 } = at.rates;
  const disabled = Math.max(at.disabled, +leaving.mayRetire * at.pension);
  const widowed = leaving.isVested && life.deathBenefit ? life.married : 0;
  return {
    retirement: at.pension * retiredAnnuity,
    termination: leaving.refundShare * balance + (1 - leaving.refundShare) * at.deferred * deferredAnnuity,
    disability: leaving.isVested ? disabled * disabledAnnuity : balance,
    death: widowed * life.deathBenefit * disabled * spouseAnnuity + (1 - widowed) * balance,
  };
}

function valueYears(
  life: TestLife,
  benefits: readonly BenefitYear[],
  from: number,
  balance: "balance" | "expectedBalance",
) {
  const late = life.decrementTiming === "middle" ? 0.5 : 0;
  let next = 1;
  return benefits.slice(from - life.entryAge, Math.max(from, life.lastAge) - life.entryAge + 1).map((start) => {
    const leaving = decrementYear(life, start);
    const end = benefits[start.age - life.entryAge + 1]!;
    const inService = next;
    const discount = (1 + life.rate) ** (from - start.age);
    const atStart = worth(life, leaving, start, start[balance]);
    const atEnd = worth(life, leaving, end, end[balance]);
    next *= 1 - leaving.all;
    return {
      age: start.age,
      inService,
      discount,
      ...byDecrement(
        (each) =>
          inService * discount * leaving[each] * ((1 - late) * atStart[each] + (late * atEnd[each]) / (1 + life.rate)),
      ),
      pay: inService * discount * (1 - (1 - late) * leaving.all) * start.pay,
    };
  });
}
export type ValueYear = ReturnType<typeof valueYears>[number];

function totals(years: ValueYear[]) {
  return { years, pvfb: totalOver(years, allDecrements), pvfs: totalOver(years, (year) => year.pay) };
}

export interface CareerTrace {
  readonly pays: readonly PayYear[];
  readonly benefits: readonly BenefitYear[];
  readonly decrements: readonly DecrementYear[];
  readonly atEntry: ReturnType<typeof totals>;
  readonly today: ReturnType<typeof totals>;
  readonly normalCostRate: number;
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
  const atEntry = totals(valueYears(life, benefits, life.entryAge, "expectedBalance"));
  const today = totals(valueYears(life, benefits, life.ageNow, "balance"));
  const rate = normalCostRate(atEntry.pvfb, atEntry.pvfs);
  return {
    pays,
    benefits,
    decrements: benefits.slice(0, -1).map((year) => decrementYear(life, year)),
    atEntry,
    today,
    normalCostRate: rate,
    normalCost: normalCost(rate, today.years[0]!.pay),
    aal: accruedLiability(today.pvfb, rate, today.pvfs),
  };
}

/** One member who is not in service. The rates of death are by the member's age, from today until both have died. */
export interface TestPension {
  readonly startAge: number;
  readonly benefit: number;
  readonly refund: number;
  readonly continuance: number;
  readonly cola: number;
  readonly rate: number;
  readonly rates: readonly { readonly age: number; readonly death: number; readonly spouseDeath?: number }[];
}

export type PensionYear = Readonly<
  Record<"age" | "alive" | "spouseAlive" | "widowed" | "yearly" | "atStart" | "atEnd" | "value", number>
>;

/**
 * The test life of a member who is not in service: each year's probabilities of survival, and its expected payments.
 *
 *     value(t) = v^t × pension(t) × (13/24 × in pay(t) + 11/24 × v × in pay(t + 1))
 *     in pay = member alive + continuance × spouse alone alive
 *
 * A spouse counts only if the member lives until the pension starts.
 * @authority Our own layout of the workings
 */
export function tracePension({ startAge, benefit, continuance, cola, rate, rates }: TestPension): PensionYear[] {
  const late = lateShare(12);
  let next = { alive: 1, widowed: 0 };
  let spouse = 1;
  return rates.map(({ age, death, spouseDeath = 0 }, years) => {
    const now = next;
    const spouseAlive = spouse;
    const isPaid = age >= startAge;
    if (isPaid) spouse *= 1 - spouseDeath;
    next = {
      alive: now.alive * (1 - death),
      widowed: isPaid ? now.widowed * (1 - spouseDeath) + now.alive * death * spouse : 0,
    };
    const yearly = isPaid ? benefit * (1 + cola) ** (age - startAge) : 0;
    const atStart = (1 - late) * yearly * (now.alive + continuance * now.widowed);
    const atEnd = late * yearly * (next.alive + continuance * next.widowed);
    return {
      age,
      ...now,
      spouseAlive,
      yearly,
      atStart,
      atEnd,
      value: (atStart + atEnd / (1 + rate)) / (1 + rate) ** years,
    };
  });
}

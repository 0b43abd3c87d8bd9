import type { BenefitTier, ValuationBasis } from "./basis";
import { nextIncrease } from "./cola";
import { selectRate } from "./lives";
import { LATE_SHARES } from "./pension";

/** One member who is not in service. The rates of death are by the member's age, from today until both have died. */
export interface TestPension
  extends
    Pick<BenefitTier, "colaKind" | "colaBase" | "colaFirst" | "colaAge" | "yearsCertain">,
    Pick<ValuationBasis, "rate" | "cola" | "pensionTiming"> {
  readonly startAge: number;
  readonly benefit: number;
  /** The pension's first yearly amount, for a simple COLA. Absent, it is `benefit`. */
  readonly original?: number;
  /** The whole years for which it has been paid. */
  readonly yearsPaid?: number;
  readonly refund: number;
  /** A refund that is taken in place of the pension if it is worth more. */
  readonly refundInstead?: number;
  readonly lumpSum?: number;
  readonly continuance: number;
  readonly rates: readonly {
    readonly age: number;
    readonly death: number;
    readonly select?: number;
    readonly spouseDeath?: number;
  }[];
}

export type PensionYear = Readonly<
  Record<
    "age" | "dies" | "alive" | "spouseAlive" | "widowed" | "yearly" | "onDeath" | "atStart" | "atEnd" | "value",
    number
  >
>;

export interface PensionTrace {
  /** The ages of the next increase, and at which the years certain are over. */
  readonly increaseAge: number;
  readonly certainAge: number;
  /** The probability of living until the first payment that is valued. */
  readonly reaches: number;
  readonly years: readonly PensionYear[];
  readonly pension: number;
  readonly value: number;
}

/**
 * The test life of a member who is not in service: each year's probabilities of survival, and its expected payments.
 *
 *     value(t) = v^t × pension(t) × ((1 − k) × in pay(t) + k × v × in pay(t + 1))
 *     in pay = member alive + continuance × spouse alone alive
 *
 * Here k is the part of a year's payments that is valued at its end. A spouse, years certain and a lump sum on death count
 * only if the member lives until the pension starts.
 * @authority Our own layout of the workings
 */
export function tracePension(life: TestPension): PensionTrace {
  const { startAge, benefit, continuance, cola, rate, original = benefit, yearsPaid = 0, lumpSum = 0 } = life;
  const { colaBase = Infinity, colaFirst: first = 1, colaAge: fromAge = 0, yearsCertain = 0 } = life;
  const late = LATE_SHARES[life.pensionTiming ?? "monthly in advance"];
  const increaseAge = startAge + nextIncrease({ first, fromAge }, startAge, yearsPaid);
  const certainAge = startAge + yearsCertain - yearsPaid;
  let next = { alive: 1, widowed: 0 };
  let spouse = 1;
  let reaches = 0;
  let amount = benefit;
  const years = life.rates.map(({ age, death, select, spouseDeath = 0 }, time) => {
    const now = next;
    const spouseAlive = spouse;
    const isPaid = age >= startAge;
    const dies = selectRate(death, select ?? 1);
    if (age === startAge) reaches = now.alive;
    if (isPaid) spouse *= 1 - spouseDeath;
    if (age >= increaseAge) amount += cola * Math.min(colaBase, life.colaKind === "simple" ? original : amount);
    next = {
      alive: now.alive * (1 - dies),
      widowed: isPaid ? now.widowed * (1 - spouseDeath) + now.alive * dies * spouse : 0,
    };
    const inPay = ({ alive, widowed }: typeof now): number =>
      age < certainAge ? reaches : alive + continuance * widowed;
    const yearly = isPaid ? amount : 0;
    const onDeath = isPaid ? lumpSum * now.alive * dies : 0;
    const atStart = (1 - late) * yearly * inPay(now) + onDeath / 2;
    const atEnd = late * yearly * inPay(next) + onDeath / 2;
    const value = (atStart + atEnd / (1 + rate)) / (1 + rate) ** time;
    return { age, dies, ...now, spouseAlive, yearly, onDeath, atStart, atEnd, value };
  });
  const pension = years.reduce((total, year) => total + year.value, 0);
  const value = Math.max(pension, life.refundInstead ?? 0) + life.refund;
  return { increaseAge, certainAge, reaches, years, pension, value };
}

import { lateShare } from "../life/mortality";
import type { CashFlows } from "./cash-flows";
import { type Cola, nextIncrease } from "./cola";
import { deathRate, type Life } from "./lives";

/** The part of a year's pension that is valued as paid at the year's end. The rest is as at its start. */
export const LATE_SHARES = {
  "monthly in advance": lateShare(12),
  "monthly in arrears": 1 - lateShare(12),
  "mid-month": 1 / 2,
  "yearly in advance": 0,
  "yearly in arrears": 1,
} as const;
export type PensionTiming = keyof typeof LATE_SHARES;
export const PENSION_TIMINGS = Object.keys(LATE_SHARES) as PensionTiming[];

/** How one kind of pension in a tier is paid. */
export interface PaymentForm {
  readonly late: number;
  readonly cola: Cola;
  readonly yearsCertain: number;
  /** Dollars that are paid when the pensioner dies. */
  readonly lumpSum: number;
}

/** A pension from the first year that is valued, but for its amount. Ages are as at that year's start. */
export interface Pension {
  readonly form: PaymentForm;
  readonly life: Life;
  readonly age: number;
  /** The whole years for which it has been paid already. */
  readonly since: number;
  /** How many of its coming increases are on the whole of it, before it reaches a capped base. */
  readonly belowBase: number;
  readonly spouse: Life;
  readonly spouseAge: number;
  /** The share that is expected to continue to that spouse. */
  readonly continuance: number;
}

/** Some pensioners, and the total of their yearly pensions, now and when first paid. */
export interface Pensioners {
  readonly lives: number;
  readonly amount: number;
  readonly original: number;
}

/**
 * The expected payments of a pension for life, with its cost-of-living adjustment (COLA), any years certain, a share that
 * continues to a spouse, and any lump sum on death.
 *
 *     in pay(t) = alive(t) + continuance × (1 − alive(t)) × spouse alive(t), or 1 in a year certain
 *     payments(t) = pension(t) × ((1 − k) × in pay(t) + k × in pay(t + 1)), with k as at the year's end
 *     compound: pension(t + 1) = pension(t) + COLA × min(pension(t), base)
 *     simple: pension(t + 1) = pension(t) + COLA × min(original pension, base)
 *
 * For monthly payments in advance k is 11/24. A lump sum is half at the start and half at the end of the year of death.
 * Also called a joint and survivor, or contingent, annuity.
 * @authority Standard life contingencies, for independent lives; Woolhouse's formula to two terms, as in the Society of
 * Actuaries' report on the Pub-2010 tables; the plan's terms
 */
export function addPensionPayments(pension: Pension, pensioners: Pensioners, into: CashFlows, firstYear: number): void {
  const { life, age, since, belowBase, spouse, spouseAge, continuance } = pension;
  const { late, cola, yearsCertain, lumpSum } = pension.form;
  const { lives, original } = pensioners;
  const firstIncrease = nextIncrease(cola, age, since);
  const certain = yearsCertain - since;
  let yearly = pensioners.amount;
  let alive = 1;
  let spouseAlive = continuance > 0 ? 1 : 0;
  for (let year = 0, inPay = 1; inPay > 0 || year < certain; year++) {
    if (year >= firstIncrease)
      yearly += cola.rate * (year - firstIncrease >= belowBase ? lives * cola.base : cola.isSimple ? original : yearly);
    const atStart = year < certain ? 1 : inPay;
    const dying = alive > 0 ? alive * deathRate(life, age + year, since + year) : 0;
    alive -= dying;
    if (spouseAlive > 0) spouseAlive *= 1 - deathRate(spouse, spouseAge + year);
    inPay = alive + continuance * (1 - alive) * spouseAlive;
    const atEnd = year < certain ? 1 : inPay;
    const onDeath = (lives * lumpSum * dying) / 2;
    into.add(firstYear + year, yearly * (1 - late) * atStart + onDeath, yearly * late * atEnd + onDeath);
  }
}

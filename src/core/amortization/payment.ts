import { AMOUNT, RATE, requireWithin, YEARS } from "../bounds";
import { annuityDue } from "./annuity";
import { isRamped, type Ramp, rampStep, requireRamp } from "./ramp";
import { type Timing, timingFactor } from "./timing";

/** How a balance is paid off. */
export interface Terms {
  readonly rate: number;
  readonly years: number;
  /** Yearly growth of the payment: 0 is level dollar, payroll growth is level percent of pay. */
  readonly growth: number;
  readonly timing: Timing;
  readonly ramp?: Ramp;
}

/** The present value of the payments left, the first of 1, as if each were paid at the start of its year. */
export function paymentsValue({ rate, years, growth, ramp }: Terms): number {
  if (!isRamped(ramp)) return annuityDue(rate, years, growth);
  const ratio = (1 + growth) / (1 + rate);
  let value = 0;
  for (let elapsed = years - 1; elapsed >= 0; elapsed--) value = value * ratio + rampStep(ramp, years, elapsed);
  return value / rampStep(ramp, years, 0);
}

/** Balance ÷ first year's payment. */
export function amortizationFactor(terms: Terms): number {
  requireWithin("rate", terms.rate, RATE);
  requireWithin("years", terms.years, YEARS);
  requireWithin("growth", terms.growth, RATE);
  if (isRamped(terms.ramp)) requireRamp(terms.ramp, terms.years);
  return paymentsValue(terms) * timingFactor(terms.timing, terms.rate, terms.growth);
}

export function firstPayment(balance: number, terms: Terms): number {
  return requireWithin("balance", balance, AMOUNT) / amortizationFactor(terms);
}

/** The balance a year later, after the year's payment and interest. */
export function rollBalance(balance: number, rate: number, payment: number, timing: Timing, growth = 0): number {
  requireWithin("rate", rate, RATE);
  return (balance - payment * timingFactor(timing, rate, growth)) * (1 + rate);
}

/** The terms of what is left after some years. */
export function termsAfter(terms: Terms, elapsed: number): Terms {
  const { ramp } = terms;
  return { ...terms, years: terms.years - elapsed, ramp: ramp && { ...ramp, year: ramp.year + elapsed } };
}

import { type Timing, timingFactor } from "../amortization/timing";

/** Assets or liabilities for each dollar of payroll: the asset and the liability volatility ratios. */
export function volatilityRatio(amount: number, payroll: number): number {
  return amount / payroll;
}

/** What a loss of some share of the assets or liability adds to the rate, once it is all recognized. */
export function rateImpact(ratio: number, loss: number, amortizationFactor: number): number {
  return (ratio * loss) / amortizationFactor;
}

/** The contribution that only holds the UAAL level: the cost of the year, and the interest on the UAAL as of its timing. */
export function treadWater(uaal: number, cost: number, rate: number, timing: Timing): number {
  return cost + (uaal * rate) / (1 + rate) / timingFactor(timing, rate);
}

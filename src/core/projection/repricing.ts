import type { Bounds } from "../bounds";
import { InputError } from "../input-error";

export const DURATION: Bounds = { min: 0, max: 60, remedy: "Enter years from 0 to 60, such as 12." };

/** What is known of how the liabilities respond to a changed assumption. */
export interface Sensitivity {
  /** Payments by year for benefits accrued to date, each taken at mid-year. They take the place of `duration`. */
  readonly accruedPayments?: readonly number[];
  /** Macaulay durations, in years. */
  readonly duration?: number;
  readonly normalCostDuration?: number;
  /** The share of a change in inflation that reaches benefits, through pay and cost-of-living increases. */
  readonly inflationShare?: number;
}

export interface Repricing {
  /** What the liability and the normal cost are multiplied by. */
  readonly aal: number;
  readonly normalCost: number;
  /** The further growth of benefit payments in each year after the change. */
  readonly benefitGrowth: number;
}

export function pricedFrom({ accruedPayments }: Sensitivity): "cash flows" | "duration" {
  return accruedPayments?.some(Boolean) ? "cash flows" : "duration";
}

/** The present value of yearly payments, each in the middle of its year. */
export function midYearValue(payments: readonly number[], rate: number): number {
  return payments.reduceRight((later, payment) => payment + later / (1 + rate), 0) / Math.sqrt(1 + rate);
}

/** Macaulay duration: the average time to those payments, weighted by present value. */
export function durationOf(payments: readonly number[], rate: number): number {
  const timed = payments.map((payment, year) => payment * (year + 0.5));
  return midYearValue(timed, rate) / midYearValue(payments, rate);
}

export function liabilityDuration(sensitivity: Sensitivity, rate: number): number | undefined {
  return pricedFrom(sensitivity) === "cash flows"
    ? durationOf(sensitivity.accruedPayments!, rate)
    : sensitivity.duration;
}

function needed(sensitivity: Sensitivity, name: "duration" | "normalCostDuration" | "inflationShare"): number {
  const value = sensitivity[name];
  if (value === undefined) throw new InputError(name, null, "Enter it: a changed assumption is priced from it.");
  return value;
}

type Economy = Readonly<Record<"rate" | "growth", number>>;

/** A change in payroll growth is taken as a change in inflation. Faster-growing benefits price as a lower discount rate. */
export function reprice(sensitivity: Sensitivity, from: Economy, to: Economy): Repricing {
  const inflated = (1 + to.growth) / (1 + from.growth);
  const benefitGrowth = inflated === 1 ? 0 : inflated ** needed(sensitivity, "inflationShare") - 1;
  const netRate = (1 + to.rate) / (1 + benefitGrowth) - 1;
  const aYear = (1 + from.rate) / (1 + netRate);
  const payments = sensitivity.accruedPayments!;
  return {
    aal:
      pricedFrom(sensitivity) === "cash flows"
        ? midYearValue(payments, netRate) / midYearValue(payments, from.rate)
        : aYear ** needed(sensitivity, "duration"),
    normalCost: aYear ** needed(sensitivity, "normalCostDuration"),
    benefitGrowth,
  };
}

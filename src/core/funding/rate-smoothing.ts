import { annuityDue } from "../amortization/annuity";
import { type Contribution, rateOfPay } from "./contributions";
import type { PriorGroup } from "./plan";
import type { Policy } from "./policy";

/** The part of a change in rate that is still held back in the `year`th of a phase-in over `years`. */
export function notYetPhasedIn(change: number, years: number, year: number): number {
  return years > year ? (change * (years - year)) / years : 0;
}

export function withinCollar(rate: number, lastRate: number, collar: number | undefined): number {
  return collar === undefined ? rate : Math.min(Math.max(rate, lastRate - collar), lastRate + collar);
}

export interface SmoothedRate {
  /** What the year's assumption changes add to the rate. */
  readonly effect: number;
  readonly phasedRate: number;
  readonly phaseLeft: number;
  readonly lastRate: number;
  /** The rate to adopt. */
  readonly recommended: number;
  /** Contributions forgone: this year's, and those of the rest of the phase-in, on this year's payroll. */
  readonly forgone: number;
  /** What amortizing them adds to the rate, and the interest paid in all. */
  readonly laterRate: number;
  readonly interest: number;
}

interface GroupRates {
  readonly contribution: Contribution;
  readonly rateBefore: number;
  readonly prior: Pick<PriorGroup, "phasedRate" | "phaseLeft">;
  readonly lastRate: number;
  readonly payroll: number;
  readonly growth: number;
}

/** Phases in the effect of assumption changes, then applies the collar. Neither takes the rate below its floor. */
export function smoothRate(
  { contribution, rateBefore, prior, lastRate, payroll, growth }: GroupRates,
  policy: Policy,
): SmoothedRate {
  const { rate, lossFactor, floor, employerNormalCost, expenses } = contribution;
  const { phasedRate: earlier = 0, phaseLeft: earlierLeft = 0 } = prior;
  const effect = rate - rateBefore;
  const phasedRate = notYetPhasedIn(earlier, earlierLeft, 1) + notYetPhasedIn(effect, policy.phaseYears, 1);
  const phaseLeft = Math.max(0, earlierLeft - 1, effect ? policy.phaseYears - 1 : 0);
  const lowest = floor === "normal cost" ? rateOfPay(employerNormalCost + expenses, payroll) : 0;
  const recommended = Math.max(lowest, withinCollar(rate - phasedRate, lastRate, policy.collar));
  const forgone = (rate - recommended + (phasedRate * Math.max(0, phaseLeft - 1)) / 2) * payroll;
  const interest = (forgone / lossFactor) * annuityDue(0, policy.gainYears, growth) - forgone;
  return {
    effect,
    phasedRate,
    phaseLeft,
    lastRate,
    recommended,
    forgone,
    laterRate: rateOfPay(forgone / lossFactor, payroll),
    interest,
  };
}

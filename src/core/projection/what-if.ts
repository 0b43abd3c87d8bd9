import { type Bounds, COUNT, HOLDING, RATE, requireWithin, SHARE } from "../bounds";
import { InputError } from "../input-error";

export const MOST_PROJECTED_YEARS = 50;
export const HORIZON: Bounds = {
  min: 1,
  max: MOST_PROJECTED_YEARS,
  whole: true,
  remedy: `Enter a whole number of years from 1 to ${MOST_PROJECTED_YEARS}.`,
};
export const YEARS_FROM_NOW: Bounds = {
  ...HORIZON,
  min: 0,
  remedy: `Enter 0 for now, or whole years up to ${MOST_PROJECTED_YEARS}.`,
};
export const RETURN: Bounds = { min: -1, max: 3, remedy: "Enter a return from -100% to 300%: 7% or 0.07, not 7." };
export const INFLATION_CHANGE: Bounds = {
  min: -0.1,
  max: 0.1,
  remedy: "Enter a change from -10% to 10%: -0.25% is a quarter point lower.",
};
export const PAID_SHARE: Bounds = { min: 0, max: 3, remedy: "Enter a share from 0% to 300%, such as 80%." };

/** How the future differs from the valuation's assumptions. Year 1 is the year that starts at the valuation date. */
export interface WhatIf {
  /** Market returns from year 1. A gap takes `laterReturn`, or else that year's assumed return. */
  readonly returns?: readonly (number | undefined)[];
  readonly laterReturn?: number;
  /** The share of payroll, and of normal cost with it, that is lost for good at the next valuation. */
  readonly payrollCut?: number;
  /** The share of its bill that the employer pays, for `paidYears` or else throughout. */
  readonly paidShare?: number;
  readonly paidYears?: number;
  /** Paid in `extraYear`, or else year 1. It pays down today's positive layers pro rata, and any more is a gain. */
  readonly extra?: number;
  readonly extraYear?: number;
  /** A new assumed return, and a change in assumed inflation, adopted `changeYear` years from now, or else now. */
  readonly assumed?: number;
  readonly inflationChange?: number;
  readonly changeYear?: number;
  /** A fresh start today over this many years, which is also the period of each later gain or loss. */
  readonly period?: number;
}

export const WHAT_IF_BOUNDS = {
  laterReturn: RETURN,
  payrollCut: SHARE,
  paidShare: PAID_SHARE,
  paidYears: HORIZON,
  extra: HOLDING,
  extraYear: HORIZON,
  assumed: RATE,
  inflationChange: INFLATION_CHANGE,
  changeYear: YEARS_FROM_NOW,
  period: COUNT,
} as const satisfies Record<Exclude<keyof WhatIf, "returns">, Bounds>;

export function requireWhatIf(whatIf: WhatIf, years: number): void {
  for (const name of Object.keys(WHAT_IF_BOUNDS) as (keyof typeof WHAT_IF_BOUNDS)[])
    if (whatIf[name] !== undefined) requireWithin(name, whatIf[name], WHAT_IF_BOUNDS[name]);
  whatIf.returns?.forEach((earned, index) => requireWithin(`returns (year ${index + 1})`, earned ?? 0, RETURN));
  for (const name of ["extraYear", "changeYear"] as const)
    if ((whatIf[name] ?? 0) > years)
      throw new InputError(name, whatIf[name], `Enter a year within the ${years} that are projected.`);
}

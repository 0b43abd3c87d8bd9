import type { RateLookUp, Standing } from "./rate-rows";

export const FACTOR_SPANS = ["all service", "its own years"] as const;

/** A benefit factor for anyone with the same whole years of service. */
export interface Accrual {
  /** What the year in progress earns. */
  readonly rate: number;
  /** What the completed years earned, beyond that rate for each. It is 0 where one factor applies to all service. */
  readonly carried: number;
}

/**
 * The benefit factor, averaged over a member's service. In a step-rate formula each year earns the factor of its own band
 * of service, and otherwise the factor for the member's whole service applies to every year.
 *
 *     step-rate factor = Σ factor(year) × the part of that year served ÷ service
 *
 * Also called a graded or tiered multiplier.
 * @authority The plan's terms
 */
export function averageFactor({ rate, carried }: Accrual, service: number): number {
  return carried ? rate + carried / service : rate;
}

export function accrualAt(factorAt: RateLookUp, standing: Standing, isStepRate: boolean): Accrual {
  const rate = factorAt(standing);
  let carried = 0;
  if (isStepRate)
    for (let service = 0; service < standing.service; service++) carried += factorAt({ ...standing, service }) - rate;
  return { rate, carried };
}

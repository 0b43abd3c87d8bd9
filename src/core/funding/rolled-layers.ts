import { amortizationFactor, rollBalance, type Terms, termsAfter } from "../amortization/payment";
import { type Ramp, USUAL_RAMP_LENGTH } from "../amortization/ramp";
import { booking } from "../money";
import type { Assumptions, Layer, Opening, RateGroup } from "./plan";
import type { Pattern, Policy } from "./policy";

export function patternOf(group: RateGroup, policy: Policy): Pattern {
  return group.pattern ?? policy.pattern;
}

export function rampOf({
  ramp,
  rampYear = 1,
  rampLength = USUAL_RAMP_LENGTH,
}: Pick<Layer, "ramp" | "rampYear" | "rampLength">): Ramp | undefined {
  return ramp && ramp !== "none" ? { shape: ramp, year: rampYear, length: rampLength } : undefined;
}

/** A layer's own growth holds; otherwise it follows payroll, or is level, as its group does. */
export function termsOf(
  layer: Pick<Layer, "years" | "growth"> & { ramp?: Ramp },
  { rate, growth }: Assumptions,
  pattern: Pattern,
  { timing }: Policy,
): Terms {
  return {
    rate,
    timing,
    years: layer.years,
    ramp: layer.ramp,
    growth: layer.growth ?? (pattern === "level percent" ? growth : 0),
  };
}

export interface RolledLayer {
  readonly layer: Layer;
  /** Last year's terms, factor and payment. */
  readonly terms: Terms;
  readonly factor: number;
  readonly payment: number;
  readonly balance: number;
  readonly years: number;
  readonly ramp?: Ramp;
  /** Paid off; or a surplus, which is measured afresh each year. */
  readonly isSpent: boolean;
}

/** A layer a year on, at last year's assumptions and on last year's payment. */
export function rollLayer(layer: Layer, opening: Opening, pattern: Pattern, policy: Policy): RolledLayer {
  const book = booking(policy.rounding);
  const terms = termsOf({ ...layer, ramp: rampOf(layer) }, opening, pattern, policy);
  // A last part year pays what is left, which is what one whole year would.
  const factor = amortizationFactor({ ...terms, years: Math.max(1, terms.years) });
  const payment = layer.payment ?? book(layer.balance / factor);
  const { years, ramp } = { ...termsAfter(terms, 1), ...(policy.periods === "open" && { years: layer.years }) };
  const balance = book(rollBalance(layer.balance, opening.rate, payment, policy.timing));
  return {
    layer,
    terms,
    factor,
    payment,
    balance,
    years: Math.max(0, years),
    ramp,
    isSpent: years <= 0 || layer.source === "surplus",
  };
}

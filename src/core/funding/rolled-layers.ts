import { amortizationFactor, rollBalance, type Terms, termsAfter } from "../amortization/payment";
import { type Ramp, USUAL_RAMP_LENGTH } from "../amortization/ramp";
import { timingFactor } from "../amortization/timing";
import { booking } from "../money";
import type { Assumptions, Layer, RateGroup } from "./plan";
import { type Pattern, paymentGrowth, type Policy } from "./policy";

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
    growth: layer.growth ?? paymentGrowth(pattern, growth),
  };
}

export interface RolledLayer {
  readonly layer: Layer;
  /** Last year's terms, factor and payment. */
  readonly terms: Terms;
  readonly factor: number;
  readonly payment: number;
  /** The extra payment made for this layer, what it then had left, and all the extra that it took. */
  readonly chosen: number;
  readonly left: number;
  readonly extra: number;
  readonly balance: number;
  readonly years: number;
  readonly ramp?: Ramp;
  /** Paid off; or a surplus, which is measured afresh each year. */
  readonly isSpent: boolean;
}

/**
 * A group's layers a year on, at last year's assumptions and on last year's payments. An extra payment goes first to the
 * layers that it was made for. The `proRata` part is shared among the positive layers by what each has left. No layer
 * takes more than pays it off: the rest is a gain.
 */
export function rollLayers(
  layers: readonly Layer[],
  proRata: number,
  opening: Assumptions,
  pattern: Pattern,
  policy: Policy,
): RolledLayer[] {
  const book = booking(policy.rounding);
  const discount = timingFactor(policy.timing, opening.rate);
  const billed = layers.map((layer) => {
    const terms = termsOf({ years: layer.years, growth: layer.growth, ramp: rampOf(layer) }, opening, pattern, policy);
    // A last part year pays what is left, which is what one whole year would.
    const factor = amortizationFactor({ ...terms, years: Math.max(1, terms.years) });
    const payment = layer.payment ?? book(layer.balance / factor);
    const room = layer.balance > 0 ? Math.max(0, layer.balance / discount - payment) : 0;
    const chosen = Math.min(room, layer.extra ?? 0);
    return { layer, terms, factor, payment, chosen, left: room - chosen };
  });
  const left = billed.reduce((total, each) => total + each.left, 0);
  return billed.map(({ layer, terms, factor, payment, chosen, left: owed }) => {
    const extra = book(chosen + (proRata && left && owed * Math.min(1, proRata / left)));
    const { years: shortened, ramp } = termsAfter(terms, 1);
    const years = policy.periods === "open" ? layer.years : shortened;
    const balance = book(rollBalance(layer.balance, opening.rate, payment + extra, policy.timing));
    const isSpent = years <= 0 || layer.source === "surplus";
    return {
      layer,
      terms,
      factor,
      payment,
      chosen,
      left: owed,
      extra,
      balance,
      years: Math.max(0, years),
      ramp,
      isSpent,
    };
  });
}

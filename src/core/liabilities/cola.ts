import { OLDEST_AGE } from "../life/mortality";
import type { BenefitTier } from "./basis";

export const COLA_KINDS = ["compound", "simple"] as const;

/** A tier's cost-of-living adjustment (COLA), as it is assumed to be paid. */
export interface Cola {
  readonly rate: number;
  readonly isSimple: boolean;
  /** The most of a pension that is increased. Infinity for no limit. */
  readonly base: number;
  /** The anniversary of the first increase, and the age before which there is none. */
  readonly first: number;
  readonly fromAge: number;
}

export function colaOf(tier: BenefitTier, assumed: number): Cola {
  const { colaCap, colaKind, colaBase = Infinity, colaFirst = 1, colaAge = 0 } = tier;
  const rate = Math.min(assumed, colaCap);
  return { rate, isSimple: colaKind === "simple", base: colaBase, first: colaFirst, fromAge: colaAge };
}

/** The coming anniversary that brings the next increase, for a pension that has been paid for `since` whole years. */
export function nextIncrease({ first, fromAge }: Pick<Cola, "first" | "fromAge">, age: number, since: number): number {
  return Math.max(1, first - since, fromAge - age);
}

/** More increases than any life sees. */
const EVERY_INCREASE = OLDEST_AGE + 1;

/** How many of the coming increases are on the whole pension. The later ones are on the capped base. */
export function increasesBelowBase({ rate, isSimple, base }: Cola, amount: number, original: number): number {
  if (base === Infinity || rate <= 0) return EVERY_INCREASE;
  if (isSimple) return original < base ? EVERY_INCREASE : 0;
  return Math.min(EVERY_INCREASE, Math.max(0, Math.ceil(Math.log(base / amount) / Math.log1p(rate))));
}

/**
 * The first year's amount of a pension that has since had simple increases, each at the assumed rate.
 *
 *     pension = original + increases so far × COLA × min(original, base)
 *
 * @authority The plan's terms. Working back at the assumed rate is our own choice, where the census lacks the amount
 */
export function originalPension(cola: Cola, pension: number, age: number, since: number): number {
  const risen = cola.rate * Math.max(0, since + 1 - nextIncrease(cola, age - since, 0));
  return risen && cola.base < Infinity
    ? Math.max(pension / (1 + risen), pension - risen * cola.base)
    : pension / (1 + risen);
}

import { round } from "../../money";

/** `round`, for the many layers of a pool. Only an amount near a half, or a huge one, needs decimal arithmetic. */
export function toDollar(amount: number): number {
  const nearest = Math.round(amount);
  return Math.abs(amount - nearest) < 0.49 && Math.abs(amount) < 1e12 ? nearest + 0 : round(amount);
}

/** Whole dollars add exactly in binary, in any order. */
export function addDollars<T>(items: readonly T[], dollarsOf: (item: T) => number): number {
  return items.reduce((total, item) => total + dollarsOf(item), 0);
}

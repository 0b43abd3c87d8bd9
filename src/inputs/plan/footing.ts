import { sum } from "../../core/money";

/** Printed figures are rounded, so a dollar either way still foots. */
const FOOTS_WITHIN = 1;

/** NaN while any amount is at fault, and NaN differs from nothing. */
export function totalOf(amounts: readonly (number | undefined)[]): number {
  return amounts.includes(undefined) ? NaN : sum(amounts as number[]);
}

export const differ = (one: number | undefined, other: number | undefined): boolean =>
  Math.abs(one! - other!) > FOOTS_WITHIN;

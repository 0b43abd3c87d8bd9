import { InputError } from "./input-error";

/** The values that a quantity may take. Functions, forms and input cells all check against the same bounds. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  readonly remedy: string;
}

export const MOST_YEARS = 100;
const MOST_DOLLARS = 1e14;

export const AMOUNT: Bounds = { min: -MOST_DOLLARS, max: MOST_DOLLARS, remedy: "Enter an amount under 100 trillion." };
export const HOLDING: Bounds = { min: 0, max: MOST_DOLLARS, remedy: "Enter an amount from 0 to 100 trillion." };
export const POSITIVE_AMOUNT: Bounds = {
  min: 1e-6,
  max: MOST_DOLLARS,
  remedy: "Enter an amount above 0, under 100 trillion.",
};
export const RATE: Bounds = {
  min: -0.9,
  max: 0.99,
  remedy: "Enter a rate from -90% to 99%: 7.25% or 0.0725, not 7.25.",
};
export const SHARE: Bounds = { min: 0, max: 1, remedy: "Enter a share from 0% to 100%." };
export const YEARS: Bounds = { min: 0.01, max: MOST_YEARS, remedy: `Enter years above 0, up to ${MOST_YEARS}.` };
export const DELAY: Bounds = { min: 0, max: MOST_YEARS, remedy: `Enter years from 0 to ${MOST_YEARS}.` };
export const COUNT: Bounds = {
  min: 1,
  max: MOST_YEARS,
  whole: true,
  remedy: `Enter a whole number from 1 to ${MOST_YEARS}.`,
};
export const HEADCOUNT: Bounds = { min: 0, max: 1e7, whole: true, remedy: "Enter a whole number of people." };
export const CALENDAR_YEAR: Bounds = { min: 1900, max: 2200, whole: true, remedy: "Enter a year such as 2025." };

export function isWithin(value: number, { min, max, whole }: Bounds): boolean {
  return value >= min && value <= max && (!whole || Number.isInteger(value));
}

export function requireWithin(argument: string, value: number, bounds: Bounds): number {
  if (!isWithin(value, bounds)) throw new InputError(argument, value, bounds.remedy);
  return value;
}

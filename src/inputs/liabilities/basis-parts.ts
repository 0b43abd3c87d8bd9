// The bounds and columns that the inputs of a census valuation share.
import { type Bounds, SHARE } from "../../core/bounds";
import { type Field, name, number } from "../values/fields";

export const whole = (min: number, max: number, what: string): Bounds => ({
  min,
  max,
  whole: true,
  remedy: `Enter ${what} from ${min} to ${max}.`,
});
export const AGE = whole(0, 100, "a whole age");
export const YEARS_APART = whole(-20, 20, "whole years");
export const SERVICE_NEEDED: Bounds = { min: 0, max: 80, remedy: "Enter years of service from 0 to 80." };
export const CHANCE: Bounds = { ...SHARE, remedy: "Enter a rate from 0 to 1: 5% or 0.05, not 5." };
export const FACTOR: Bounds = { min: 0, max: 0.2, remedy: "Enter a factor from 0% to 20%: 2.5% or 0.025, not 2.5." };
export const GROWTH: Bounds = { min: -0.2, max: 0.5, remedy: "Enter a rate from -20% to 50%: 3% or 0.03, not 3." };

export const MOST_TIERS = 60;
export const MOST_RATES = 5000;

/** Results are written as values, so every input of the basis asks for a refresh when it changes. */
export const figure: typeof number = (label, unit, bounds, extras) =>
  number(label, unit, bounds, { ...extras, fixed: true });
export const share = (label: string, hint?: string): Field<number> => figure(label, "percent", CHANCE, { hint });
export const growth = (label: string, hint?: string): Field<number> => figure(label, "percent", GROWTH, { hint });
export const age = (label: string, hint?: string): Field<number> => figure(label, "number", AGE, { hint });
export const tier = name("Tier");
export const set = name("Assumption set");

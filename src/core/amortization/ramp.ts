import { COUNT, requireWithin } from "../bounds";
import { InputError } from "../input-error";

export const RAMP_SHAPES = ["none", "up", "up-down"] as const;
export type RampShape = (typeof RAMP_SHAPES)[number];
export const USUAL_RAMP_LENGTH = 5;

/** A CalPERS ramp: payments step up to their full level over `length` years, and may step down at the end. */
export interface Ramp {
  readonly shape: RampShape;
  /** The step that the coming payment is on, from 1. */
  readonly year: number;
  readonly length: number;
}

export function isRamped(ramp: Ramp | undefined): ramp is Ramp {
  return ramp !== undefined && ramp.shape !== "none";
}

export function requireRamp(ramp: Ramp, years: number): void {
  requireWithin("rampYear", ramp.year, COUNT);
  requireWithin("rampLength", ramp.length, COUNT);
  if (!Number.isInteger(years)) throw new InputError("years", years, "A ramp needs a whole number of years.");
}

/** The step of the payment `elapsed` years from now, when `years` payments are left. */
export function rampStep(ramp: Ramp, years: number, elapsed: number): number {
  return Math.min(ramp.length, ramp.year + elapsed, ramp.shape === "up-down" ? years - elapsed : Infinity);
}

import { conventionOf, type Timing } from "../../core/amortization/timing";
import type { Policy } from "../../core/funding/policy";
import { round } from "../../core/money";

export function timingInWords(timing: Timing): string {
  return typeof timing === "number" ? `${round(12 * timing, 1)} months into each year` : conventionOf(timing).words;
}

/** It goes beside the employers' contribution, which is another amount if it is paid at another time. */
export function whenPaid({ timing, paidTiming = timing }: Policy): string {
  return `The employers' contribution is assumed to be paid ${timingInWords(paidTiming)}.`;
}

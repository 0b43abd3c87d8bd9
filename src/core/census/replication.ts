import { round } from "../money";

export type Verdict = "Within" | "Explained" | "UNEXPLAINED";

/** The replicated figure over the reported one, less 1. Undefined where only the reported one is 0. */
export function relativeDifference(reported: number, replicated: number): number | undefined {
  return reported ? replicated / reported - 1 : replicated ? undefined : 0;
}

export function verdictOf(difference: number | undefined, tolerance: number, isExplained: boolean): Verdict {
  if (difference !== undefined && round(Math.abs(difference), 10) <= tolerance) return "Within";
  return isExplained ? "Explained" : "UNEXPLAINED";
}

import { rootBetween } from "../solve";

/** Beyond this many standard deviations, a tail is under 1e-15. */
const FARTHEST = 8;

/** The standard normal distribution, by the Taylor series in Marsaglia, "Evaluating the Normal Distribution" (2004). */
export function normalBelow(z: number): number {
  if (!(Math.abs(z) < FARTHEST)) return (1 + Math.sign(z)) / 2;
  let total = 0;
  for (let term = z, odd = 3; total + term !== total; term *= (z * z) / odd, odd += 2) total += term;
  return Math.min(1, Math.max(0, 0.5 + (total * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI)));
}

/** How many standard deviations on each side of the mean hold this much of a normal distribution. */
export function twoSidedScore(confidence: number): number {
  return rootBetween(0, FARTHEST, (score) => normalBelow(score) - (1 + confidence) / 2)!;
}

import { amortization } from "./amortization";
import { installments } from "./installments";
import type { Definition } from "./layout/definition";
import { periodsCompared } from "./periods-compared";
import { poolShare } from "./pool-share";
import { smoothedAssets } from "./smoothed-assets";
import { valuation } from "./valuation";

/** The exhibits that stand alone, each with a form. */
export const SCHEDULES: readonly Definition[] = [
  amortization,
  installments,
  poolShare,
  smoothedAssets,
  periodsCompared,
];

/** Every kind of exhibit, in the order of the sample workbook. */
export const DEFINITIONS: readonly Definition[] = [...SCHEDULES, valuation];

export function definitionOf(kind: string): Definition | undefined {
  return DEFINITIONS.find((definition) => definition.kind === kind);
}

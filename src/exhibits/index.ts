import { amortization } from "./amortization";
import { installments } from "./installments";
import type { Definition } from "./layout/definition";
import { periodsCompared } from "./periods-compared";
import { poolShare } from "./pool-share";
import { smoothedAssets } from "./smoothed-assets";

/** Every kind of exhibit, in the order of the gallery and the sample workbook. */
export const DEFINITIONS: readonly Definition[] = [
  amortization,
  installments,
  poolShare,
  smoothedAssets,
  periodsCompared,
];

export function definitionOf(kind: string): Definition | undefined {
  return DEFINITIONS.find((definition) => definition.kind === kind);
}

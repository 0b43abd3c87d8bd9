import { amortization } from "./amortization";
import { CENSUS_EXHIBITS } from "./census";
import { depooling } from "./depooling";
import { employerLetter } from "./employer-letter";
import { EXPERIENCE_EXHIBITS } from "./experience";
import { extraPayment } from "./extra-payment";
import { installments } from "./installments";
import type { Definition } from "./layout/definition";
import { LIABILITY_EXHIBITS } from "./liabilities";
import { periodsCompared } from "./periods-compared";
import { poolShare } from "./pool-share";
import { riskPool } from "./risk-pool";
import { smoothedAssets } from "./smoothed-assets";
import { TEST_LIFE_EXHIBITS } from "./test-life";
import { valuation } from "./valuation";

/** The exhibits that most people come for. Each stands alone, and has a form. */
export const SCHEDULES: readonly Definition[] = [
  amortization,
  installments,
  poolShare,
  smoothedAssets,
  periodsCompared,
];

/** The other exhibits that need no plan. */
export const STUDIES: readonly Definition[] = [employerLetter, extraPayment, depooling, riskPool];

/** Every kind of exhibit, in the order of the sample workbook. */
export const DEFINITIONS: readonly Definition[] = [
  ...SCHEDULES,
  valuation,
  ...STUDIES,
  ...LIABILITY_EXHIBITS,
  ...TEST_LIFE_EXHIBITS,
  ...CENSUS_EXHIBITS,
  ...EXPERIENCE_EXHIBITS,
];

export function definitionOf(kind: string): Definition | undefined {
  return DEFINITIONS.find((definition) => definition.kind === kind);
}

import { amortization } from "./amortization";
import { replication } from "./census/replication";
import { dataReview } from "./census/review";
import { depooling } from "./depooling";
import { employerLetter } from "./employer-letter";
import { returnAssumption } from "./experience/return-assumption";
import { experienceStudy } from "./experience/study";
import { extraPayment } from "./extra-payment";
import { installments } from "./installments";
import type { Definition } from "./layout/definition";
import { liabilities } from "./liabilities";
import { periodsCompared } from "./periods-compared";
import { poolShare } from "./pool-share";
import { riskPool } from "./risk-pool";
import { smoothedAssets } from "./smoothed-assets";
import { testLife } from "./test-life/active";
import { testPension } from "./test-life/pension";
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
export const STUDIES: readonly Definition[] = [
  employerLetter,
  extraPayment,
  depooling,
  riskPool,
  returnAssumption,
  replication,
];

/** Every kind of exhibit, in the order of the sample workbook. */
export const DEFINITIONS: readonly Definition[] = [
  ...SCHEDULES,
  valuation,
  ...STUDIES,
  liabilities,
  testLife,
  testPension,
  dataReview,
  experienceStudy,
];

export function definitionOf(kind: string): Definition | undefined {
  return DEFINITIONS.find((definition) => definition.kind === kind);
}

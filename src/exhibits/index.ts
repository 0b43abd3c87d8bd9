import { amortization } from "./amortization/schedule";
import { replication } from "./census/replication";
import { dataReview } from "./census/review";
import { depooling } from "./employers/depooling";
import { employerLetter } from "./employers/employer-letter";
import { costOfProposals } from "./experience/cost-of-proposals";
import { returnAssumption } from "./experience/return-assumption";
import { experienceStudy } from "./experience/study";
import { extraPayment } from "./employers/extra-payment";
import { installments } from "./amortization/installments";
import type { Definition } from "../layout/definition";
import { liabilities } from "./liabilities";
import { periodsCompared } from "./amortization/periods-compared";
import { poolShare } from "./risk-pool/pool-share";
import { riskPool } from "./risk-pool";
import { smoothedAssets } from "./assets/smoothed-assets";
import { testLife } from "./liabilities/test-life/active";
import { testPension } from "./liabilities/test-life/pension";
import { valuation } from "./plan";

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
  costOfProposals,
];

export function definitionOf(kind: string): Definition | undefined {
  return DEFINITIONS.find((definition) => definition.kind === kind);
}

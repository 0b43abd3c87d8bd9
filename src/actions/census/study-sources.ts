// What a study was run and priced on, and whether that has changed since.
import { assumptionStudied } from "../../core/experience/pricing";
import { faultsOf } from "../../core/input-error";
import type { StudyInputs } from "../../inputs/experience/fields";
import { printOf } from "../../inputs/experience/print";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { basisPrint } from "../../inputs/liabilities/fingerprint";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { totalsOf } from "./stale-sources";
import { basisIn, findLiabilities, liabilityInputs, mortalitySheets } from "./valuation-basis";

/** Of the tiers and assumptions, and then of the mortality sheets, unless one has been deleted from a copy. */
export async function pricingPrint(session: Session, inputs: LiabilityInputs): Promise<string> {
  const prints: (string | undefined)[] = [];
  for (const sheet of mortalitySheets(inputs)) prints.push((await totalsOf(session, sheet))?.print);
  const basis = basisPrint({ ...inputs, lowRiskRate: undefined });
  return `${basis} ${prints.includes(undefined) ? "" : printOf(prints)}`;
}

/** Whether the liabilities have moved on to a later valuation, so that what was priced for this one is a record. */
export function isOfEarlierValuation(session: Session, date: number | undefined): boolean {
  return date !== undefined && Number(findLiabilities(session)?.inputs.entries().valuationDate) > date;
}

/** What has changed under a study that is still proposed. Nothing is said while the liabilities have a bad input. */
export async function changedUnder(session: Session, study: StudyInputs): Promise<string | undefined> {
  const { outcome, studiedFor, pricedPrint, studiedPrint, decrement } = study;
  const liabilities = findLiabilities(session);
  if (!liabilities || outcome || isOfEarlierValuation(session, studiedFor)) return undefined;
  try {
    if (pricedPrint?.startsWith(await pricingPrint(session, liabilityInputs(liabilities)))) return undefined;
    if (studiedPrint && studiedPrint !== printOf(assumptionStudied(await basisIn(session), study)))
      return `the ${decrement} rates`;
    return pricedPrint && "the tiers or assumptions";
  } catch (error) {
    if (error instanceof WorkbookError || faultsOf(error).length) return undefined;
    throw error;
  }
}

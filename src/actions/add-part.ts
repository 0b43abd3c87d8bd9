import type { PlanPart } from "../exhibits/valuation/part";
import { partsIn } from "../exhibits/valuation/parts";
import { WorkbookError } from "../workbook/port";
import type { Session } from "../workbook/writer/session";
import { buildIn, type Built } from "./build";
import { planIn } from "./workbook-exhibits";

/** Gives the plan a part's input sheet, and puts what it still needs on the checklist. */
export async function addPart(session: Session, part: PlanPart): Promise<Built> {
  const { definition, record, inputs } = planIn(session);
  const entries = inputs.entries();
  if (partsIn(entries).includes(part)) throw new WorkbookError(`The plan already has “${part.name}”.`);
  return buildIn(session, { definition, id: record.id, entries: part.starting(entries), mayWait: true });
}

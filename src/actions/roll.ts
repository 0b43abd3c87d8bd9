import { readChoice } from "../inputs/choice";
import { readEntries } from "../inputs/entries";
import { WorkbookError } from "../workbook/port";
import type { Session } from "../workbook/writer/session";
import { buildAll, type BuildRequest, type Built } from "./build";
import { type Instance, instancesIn, layOutFor } from "./workbook-exhibits";

/** The plan, and every other exhibit that goes on from year to year. */
export function yearlyIn(session: Session): Instance[] {
  return instancesIn(session).filter(({ definition }) => definition.roll);
}

/**
 * Moves every yearly exhibit on a year, or `only` those whose first sheets are named. Each shows no results until its
 * checklist is entered.
 */
export async function roll(session: Session, only?: readonly string[]): Promise<Built> {
  const yearly = yearlyIn(session);
  if (!yearly.length) throw new WorkbookError("This workbook holds no plan, or other yearly exhibit, to roll.");
  const sheets = yearly.map(({ sheet }) => sheet);
  const named = only?.map((sheet) => readChoice("The sheet to roll", sheet, sheets)) ?? sheets;
  const chosen = yearly.filter(({ sheet }) => named.includes(sheet));
  const requests = chosen.map(({ definition, record, inputs, sheet }): BuildRequest => {
    const entries = inputs.entries();
    const { missing } = layOutFor(definition, entries, inputs, record.incomplete);
    if (missing.length)
      throw new WorkbookError(
        `The workbook cannot be rolled: this year still needs ${missing.length} inputs. Enter those on the checklist on "${sheet}" first.`,
      );
    const next = definition.roll!(readEntries(definition.fields, entries, "sheet").inputs, entries);
    return { definition, id: record.id, entries: next, replaces: true, mayWait: true };
  });
  return (await buildAll(session, requests))[0]!;
}

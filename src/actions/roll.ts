import { readEntries } from "../inputs/entries";
import { WorkbookError } from "../workbook/port";
import type { Session } from "../workbook/writer/session";
import { buildAll, type BuildRequest, type Built } from "./build";
import { instancesIn, layOutFor } from "./workbook-exhibits";

/** Moves the plan, and every other yearly exhibit, on a year. Each shows no results until its checklist is entered. */
export async function roll(session: Session): Promise<Built> {
  const requests = instancesIn(session).flatMap(({ definition, record, inputs, sheet }): BuildRequest[] => {
    if (!definition.roll) return [];
    const entries = inputs.entries();
    const { missing } = layOutFor(definition, entries, inputs, record.incomplete);
    if (missing.length)
      throw new WorkbookError(
        `The workbook cannot be rolled: this year still needs ${missing.length} inputs. Enter those on the checklist on "${sheet}" first.`,
      );
    const next = definition.roll(readEntries(definition.fields, entries, "sheet").inputs, entries);
    return [{ definition, id: record.id, entries: next, replaces: true, mayWait: true }];
  });
  if (!requests.length) throw new WorkbookError("This workbook holds no plan, or other yearly exhibit, to roll.");
  return (await buildAll(session, requests))[0]!;
}

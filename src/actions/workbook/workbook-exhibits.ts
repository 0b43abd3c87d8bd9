import { faultsOf, type InputError, InputErrors } from "../../core/input-error";
import { definitionOf } from "../../exhibits";
import { type Checked, checked, type Definition } from "../../layout/definition";
import { type Job, runJobs } from "../../layout/jobs";
import type { Exhibit } from "../../layout/model";
import { valuation } from "../../exhibits/plan";
import { type Entries, labelOf, readEntries } from "../../inputs/values/entries";
import { atOnce } from "../../core/sliced";
import { paced } from "../../workbook/pacer";
import { STALE_SHEET, WorkbookError } from "../../workbook/port";
import { deletionsIn } from "../../workbook/writer/deletions";
import { JOURNAL_SHEET } from "../../workbook/writer/journal";
import type { ExhibitRecord } from "../../workbook/writer/record";
import { RECORD_SHEET } from "../../workbook/writer/record-sheet";
import { isOutdated, type Session } from "../../workbook/writer/session";
import { adoptRows, type InputPlaces, SheetInputs } from "../../workbook/writer/sheet-inputs";
import { strayRows } from "../../workbook/writer/stray-rows";
import { mappingSheetIn } from "../census/mapping-sheet";

/** One copy of an exhibit in a workbook. */
export interface Instance {
  readonly record: ExhibitRecord;
  readonly definition: Definition;
  /** The sheet of its first page. */
  readonly sheet: string;
  readonly inputs: SheetInputs;
}

export function instanceOf({ snapshot }: Session, found: ExhibitRecord): Instance {
  const definition = definitionOf(found.kind);
  const { sheet } = found.blocks[0]!;
  if (!definition)
    throw new WorkbookError(`"${sheet}" was built by a newer Pension Funding. Upgrade to refresh this workbook.`);
  const record = adoptRows(found, definition.fields, snapshot);
  return { record, definition, sheet, inputs: new SheetInputs(record, definition, snapshot) };
}

export function instancesIn(session: Session): Instance[] {
  return session.records.map((record) => instanceOf(session, record));
}

/** A fault under its input's label and, where it has one, its cell. */
export function located(fault: InputError, { fields }: Definition, inputs?: InputPlaces): InputError {
  const label = labelOf(fields, fault.argument);
  if (!inputs) return fault.renamed(label);
  const address = inputs.addressOf(fault.argument);
  const isWithheld = inputs.isWithheld(fault.argument);
  if (address) return fault.renamed(`${address} (${label}${isWithheld ? ", in a hidden row" : ""})`);
  return fault.renamed(
    isWithheld && !inputs.deleted.includes(fault.argument)
      ? `${label}, which has no cell yet,`
      : `${label}, whose cell was deleted and which the pane can restore,`,
  );
}

/** Refuses all of the faults at once, if there are any, each by its cell. */
export function refuseLocated(faults: readonly InputError[], definition: Definition, inputs?: InputPlaces): void {
  if (faults.length) throw new InputErrors(faults.map((fault) => located(fault, definition, inputs)));
}

/**
 * Checks an exhibit, naming any bad input, now or when it is laid out, as the user knows it. It waits for an input whose
 * cell is not yet on show, since a refusal would leave nowhere to enter it.
 */
export function checkedFor(definition: Definition, entries: Entries, inputs?: SheetInputs, mayWait = false): Checked {
  const named = (error: unknown): InputErrors =>
    new InputErrors(faultsOf(error).map((fault) => located(fault, definition, inputs)));
  const waits = mayWait || ((path: string) => !!inputs?.isWithheld(path));
  try {
    const { jobs, layOut } = checked(definition, entries, "sheet", waits, inputs?.deleted);
    return {
      jobs,
      *layOut() {
        try {
          return yield* layOut();
        } catch (error) {
          throw named(error);
        }
      },
    };
  } catch (error) {
    throw named(error);
  }
}

/** Lays an exhibit out on this thread. For one that may have jobs, the pane needs `layOutIn`. */
export function layOutFor(...exhibit: Parameters<typeof checkedFor>): Exhibit {
  return atOnce(checkedFor(...exhibit).layOut());
}

/** Runs jobs where the session has them run. What it read of the workbook must still be true afterwards. */
export async function runJobsIn(session: Session, jobs: readonly Job[]): Promise<void> {
  const hasWaited = session.runJob && (await runJobs(jobs, session.runJob));
  const isLive = session.workbook.calculates;
  if (hasWaited && isLive && (await isOutdated(session)))
    throw new WorkbookError("The workbook was edited while the simulation ran, so nothing was written. Try again.");
}

/** Runs an exhibit's jobs where the session has them run, and then lays it out. */
export async function layOutIn(session: Session, ...exhibit: Parameters<typeof checkedFor>): Promise<Exhibit> {
  await session.workbook.pacer?.pause("Checking the inputs");
  const { jobs, layOut } = checkedFor(...exhibit);
  await runJobsIn(session, jobs);
  return paced(session.workbook, layOut());
}

/** What the user has done to a copy's sheets that keeps an entry from counting, or that laying it out takes back. */
export function mishapsOf({ record, definition }: Instance, exhibit: Exhibit, { snapshot }: Session): string[] {
  return [...deletionsIn(record, exhibit), ...strayRows(record, definition.fields, snapshot)];
}

/** The corrected errors that change this copy's figures when it is next laid out, from these entries. */
export function correctionsFor({ definition, record, sheet }: Instance, entries: Entries): string[] {
  const since = definition.corrections?.filter(({ format }) => format > record.format) ?? [];
  if (!since.length) return [];
  const { inputs } = readEntries(definition.fields, entries, "sheet");
  return since.filter((each) => each.applies?.(inputs) ?? true).map(({ text }) => `Corrected (${sheet}): ${text}`);
}

export function planRecordIn({ records }: Session): ExhibitRecord | undefined {
  return records.find(({ kind }) => kind === valuation.kind);
}

export function planIn(session: Session): Instance {
  const plan = planRecordIn(session);
  if (!plan) throw new WorkbookError("This workbook holds no plan. Set one up in the pane, or start from the sample.");
  return instanceOf(session, plan);
}

/** The sheets that hold no exhibit, and are not the record, the journal or the census mapping. */
export function plainSheetsIn({ records, snapshot }: Session): string[] {
  const ours = new Set([
    RECORD_SHEET,
    JOURNAL_SHEET,
    STALE_SHEET,
    mappingSheetIn(snapshot),
    ...records.flatMap(({ blocks }) => blocks.map(({ sheet }) => sheet)),
  ]);
  return snapshot.sheets.map(({ name }) => name).filter((name) => !ours.has(name));
}

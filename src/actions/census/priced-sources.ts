// What the studies and the cost of the proposals were priced from, and whether any of it has changed since.
import { toCol } from "@borgar/fx";
import {
  changedSincePriced,
  COST_FIELDS,
  COST_KIND,
  COST_SETTINGS,
  type CostInputs,
} from "../../inputs/experience/cost-fields";
import {
  changedSinceStudied,
  checkFigure,
  haveRatesChanged,
  proposalOf,
  RATES_CHANGED,
  STUDY_FIELDS,
  STUDY_KIND,
} from "../../inputs/experience/fields";
import { printOf } from "../../inputs/experience/print";
import { BASIS_FIELDS, LIABILITIES_KIND } from "../../inputs/liabilities/fields";
import { basisPrint } from "../../inputs/liabilities/fingerprint";
import { PLAN_FIELDS } from "../../inputs/plan/plan-fields";
import { type Entries, type EntryRow, readEntries } from "../../inputs/values/entries";
import type { Fields } from "../../inputs/values/fields";
import { TOTAL } from "../../layout/model";
import { Resolver } from "../../workbook/writer/resolver";
import type { Session } from "../../workbook/writer/session";
import { type Instance, instanceOf, planIn, planRecordIn } from "../workbook/workbook-exhibits";
import { withPlanCompared } from "./plan-as-fed";
import { totalsOf } from "./stale-sources";
import { changedUnder, isOfEarlierValuation } from "./study-sources";
import { findLiabilities, liabilitiesIn } from "./valuation-basis";

type Source = Pick<CostInputs["sources"][number], "kind"> & { readonly id?: string; readonly sheet?: string };

const WORDS: Record<Source["kind"], (sheet?: string) => string> = {
  settings: () => "the proposed economic assumptions or member rates",
  study: (sheet) => `the study “${sheet}”`,
  basis: () => "the tiers or assumptions",
  census: () => "the census",
  plan: () => "the plan's inputs",
};

/** The inputs of a study that bear on no proposed rate. */
const ASIDE = ["prices", "priced", "prior", "pricedPrint", "studiedFor", "planName", "outcome", "changed"];
const PROPOSING = Object.fromEntries(Object.entries(STUDY_FIELDS).filter(([name]) => !ASIDE.includes(name)));

const inputsPrint = (fields: Fields, entries: Entries): string => printOf(readEntries(fields, entries, "form").inputs);

/** Undefined if there is nothing to compare, as when no census has been valued. */
function printNow(session: Session, { kind, id }: Source, own: Entries): string | undefined {
  const valued = (): Entries => findLiabilities(session)?.inputs.entries() ?? {};
  switch (kind) {
    case "settings":
      return inputsPrint(COST_SETTINGS, own);
    case "study": {
      const record = session.records.find((each) => each.id === id);
      return inputsPrint(PROPOSING, record ? instanceOf(session, record).inputs.entries() : {});
    }
    case "basis":
      return basisPrint(readEntries(BASIS_FIELDS, valued(), "form").inputs);
    case "census":
      return String(valued().recordsPrint ?? "") || undefined;
    case "plan":
      return inputsPrint(PLAN_FIELDS, planRecordIn(session) ? planIn(session).inputs.entries() : {});
  }
}

/** The cell that holds a study's check figure changes with any of its proposed rates. */
function watchedStudy({ record, inputs }: Instance): EntryRow {
  const column = new Resolver(record).locate({ block: "rates", column: "check", row: TOTAL })?.left;
  if (column === undefined) return {};
  const figure = checkFigure(proposalOf(readEntries(STUDY_FIELDS, inputs.entries(), "form").inputs));
  // The whole column, which has the figure's parts and their total, so that rows may be inserted.
  return { cells: `${toCol(column)}1:${toCol(column)}1000`, total: 2 * figure };
}

async function watchedSheet(session: Session, sheet: string): Promise<EntryRow> {
  const { cells, total } = (await totalsOf(session, sheet))!.entry(sheet);
  return { cells, total };
}

export interface Priced {
  readonly settings: Entries;
  readonly studies: readonly Instance[];
  readonly recordsPrint: string;
}

/** The rows of the list `sources`. */
export async function sourceRows(session: Session, priced: Priced): Promise<EntryRow[]> {
  const rows: EntryRow[] = [{ kind: "census", print: priced.recordsPrint }];
  const add = (source: Source, watched: EntryRow = {}): void =>
    void rows.push({ ...source, ...watched, print: printNow(session, source, priced.settings) });
  const ofBasis = liabilitiesIn(session).record.blocks.filter(({ key }) => key in BASIS_FIELDS);
  for (const study of priced.studies)
    add({ kind: "study", id: study.record.id, sheet: study.sheet }, watchedStudy(study));
  for (const sheet of new Set(ofBasis.map((block) => block.sheet)))
    add({ kind: "basis", sheet }, await watchedSheet(session, sheet));
  add({ kind: "settings" });
  add({ kind: "plan" });
  return rows;
}

async function changedUnderCost(session: Session, read: CostInputs, entries: Entries): Promise<string | undefined> {
  if (read.outcome || isOfEarlierValuation(session, read.pricedDate)) return undefined;
  for (const source of read.sources) {
    const now = printNow(session, source, entries);
    if (now !== undefined && now !== source.print) return WORDS[source.kind](source.sheet);
  }
  for (const { sheet, print } of read.sheetsRead) {
    // The census may have been deleted from a copy that is handed on.
    const now = await totalsOf(session, sheet);
    if (now && now.print !== print) return `the sheet “${sheet}”`;
  }
  return undefined;
}

/** What has changed under a study or the cost of the proposals, and the words for a page that is out of date. */
async function noticed(session: Session, { record, inputs }: Instance): Promise<{ changed?: string; words?: string }> {
  const entries = inputs.entries();
  if (record.kind === COST_KIND) {
    const { inputs: read, faults } = readEntries(COST_FIELDS, entries, "sheet");
    const changed = faults.length ? read.changed : await changedUnderCost(session, read, entries);
    return { changed, words: changed && changedSincePriced(changed) };
  }
  const { inputs: read, faults } = readEntries(STUDY_FIELDS, entries, "sheet");
  if (faults.length) return { changed: read.changed };
  const changed = await changedUnder(session, read);
  if (changed) return { changed, words: changedSinceStudied(changed) };
  return { words: haveRatesChanged(read, proposalOf(read)) ? RATES_CHANGED : undefined };
}

const isProposal = ({ kind }: { kind: string }): boolean => kind === COST_KIND || kind === STUDY_KIND;

/**
 * An exhibit's entries for a refresh. Those of a study or of the proposals' cost name the first source that has changed,
 * or make the page a record once the liabilities have a later date.
 */
export async function withChangeNoticed(session: Session, instance: Instance): Promise<Entries> {
  if (instance.record.kind === LIABILITIES_KIND) return withPlanCompared(session, instance.inputs.entries());
  const entries = instance.inputs.entries();
  if (!isProposal(instance.record)) return entries;
  const date = entries.pricedDate ?? entries.studiedFor;
  const isSuperseded = !entries.outcome && typeof date === "number" && isOfEarlierValuation(session, date);
  const changed = (await noticed(session, instance)).changed ?? null;
  return { ...entries, changed, ...(isSuperseded && { outcome: "superseded" }) };
}

export interface Outdated {
  readonly id: string;
  readonly sheets: readonly string[];
  readonly words: string;
}

/** Each study, and the cost of the proposals, if it is out of date. */
export async function outdatedProposals(session: Session): Promise<Outdated[]> {
  const outdated: Outdated[] = [];
  for (const record of session.records.filter(isProposal)) {
    const instance = instanceOf(session, record);
    const { words } = await noticed(session, instance);
    const sheets = instance.record.blocks.map(({ sheet }) => sheet);
    if (words) outdated.push({ id: record.id, sheets, words: `${instance.sheet}: ${words}` });
  }
  return outdated;
}

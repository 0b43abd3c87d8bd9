import type { SerialDate } from "../../core/calendar";
import { mayBeChild, OLDEST_CHILD } from "../../core/census/finding";
import type { CensusValuation } from "../../core/liabilities/census-valuation";
import type { Member } from "../../core/liabilities/member";
import { totalOver } from "../../core/money";
import { type Job, runJob } from "../../layout/jobs";
import { notInPlan } from "../../exhibits/liabilities/against-plan";
import { STALE } from "../../exhibits/liabilities/watches";
import { type Entries, type EntryRow, readEntries } from "../../inputs/values/entries";
import { LONGEST_TEXT } from "../../inputs/values/fields";
import { basisOf } from "../../inputs/liabilities/basis";
import { lastFed } from "../../inputs/liabilities/fed-results";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { mortalityAges } from "../../inputs/liabilities/mortality-ages";
import { MOST_CENSUS_NOTES } from "../../inputs/liabilities/result-fields";
import {
  baseEntries,
  fileValued,
  isStale,
  NO_BASE,
  resultEntries,
  valuationPrint,
} from "../../inputs/liabilities/results";
import { censusWords, membersCounted } from "../../inputs/liabilities/sheet-totals";
import { WorkbookError } from "../../workbook/port";
import { openSession, type Session } from "../../workbook/writer/session";
import { buildAll, type BuildRequest, type Built } from "../workbook/build";
import { unrecordedFeed } from "./plan-as-fed";
import { type CensusSource, readMembers } from "./read-census";
import { staleSources, tablesRead, totalsOf } from "./stale-sources";
import { markingLives } from "./traced-lives";
import { liabilitiesIn, liabilityInputs, lifeSheetsIn } from "./valuation-basis";
import { type Instance, layOutFor } from "../workbook/workbook-exhibits";

async function write(session: Session, name: string, entries: Entries, others: BuildRequest[] = []): Promise<Built> {
  const { definition, record } = liabilitiesIn(session);
  const request = { definition, id: record.id, entries, replaces: true, mayWait: true, name };
  return (await buildAll(session, [request, ...others]))[0]!;
}

export interface ValuingOptions {
  /** Without it, the census is on the sheet that the inputs name. */
  readonly source?: CensusSource;
  /** Runs the valuation somewhere else, such as in a worker. */
  readonly run?: (job: Job<"census">) => Promise<CensusValuation>;
}

export interface Valued extends Built {
  /** They name the census and count its members, and say if the plan lacks a priced change. */
  readonly notes: readonly string[];
}

/** The sheet that the inputs name. After a file, nothing is taken for granted. */
function censusToValue({ inputs: cells }: Instance, inputs: LiabilityInputs): CensusSource {
  const file = fileValued(inputs);
  if (file !== undefined)
    throw new WorkbookError(
      `The census that was last valued is the file “${file}”. Say which to value: choose that file, another or a sheet, or give it with --census.`,
    );
  if (inputs.censusSheet !== undefined) return { sheet: inputs.censusSheet };
  throw new WorkbookError(
    `There is no census. Name its sheet in ${cells.addressOf("censusSheet")}, choose a file, or give one with --census.`,
  );
}

function childrenAmong(members: readonly Member[], date: SerialDate): string[] {
  const children = members.filter((member) => mayBeChild(member, date));
  if (!children.length) return [];
  const count = totalOver(children, ({ count = 1 }) => count).toLocaleString("en-US");
  return [
    `Beneficiaries under ${OLDEST_CHILD}, who are valued for life, though a child's pension may stop at an age: ${count}. A data review lists them.`,
  ];
}

/** Values a census on the workbook's tiers and assumptions, and writes the totals. No member's record is written. */
export async function valueCensusIn(
  session: Session,
  { source, run = async (job) => runJob(job) }: ValuingOptions = {},
): Promise<Valued> {
  const instance = liabilitiesIn(session);
  layOutFor(instance.definition, instance.inputs.entries(), instance.inputs, true);
  const inputs = liabilityInputs(instance);
  const census = source ?? censusToValue(instance, inputs);
  const sheets = await lifeSheetsIn(session, instance);
  const basis = basisOf(inputs, sheets);
  const { members, census: read } = await readMembers(session.workbook, census, basis);
  const cautions = [...childrenAmong(members, basis.date), ...read.cautions];

  const holds = censusWords(members);
  const sheetsRead: EntryRow[] = [
    "sheet" in census
      ? (await totalsOf(session, census.sheet))!.entry(census.sheet, holds)
      : { sheet: census.name, holds },
    ...(await tablesRead(session, sheets)),
  ];
  const valued = await run({ name: "census", request: { members, basis } });
  const results = resultEntries(inputs, basis, members, valued);
  const print = valuationPrint(String(results.basisPrint), String(results.recordsPrint), sheetsRead);
  // The user may have typed while it ran. If so, the fingerprint marks these results as out of date.
  const fresh = await openSession(session.workbook);
  const entries = {
    ...results,
    ...unrecordedFeed(fresh),
    planDiffers: null,
    censusSheet: "sheet" in census ? census.sheet : null,
    censusNotes: cautions.slice(0, MOST_CENSUS_NOTES).map((words) => ({ words: words.slice(0, LONGEST_TEXT) })),
    sheetsRead,
    mortalityAges: mortalityAges(inputs, sheets),
  };
  const built = await write(fresh, "Valuation of the census", entries, markingLives(fresh, print));
  const named = "sheet" in census ? `sheet “${census.sheet}”` : `file “${census.name}”`;
  const written = readEntries(CENSUS_VALUATION_FIELDS, built.entries, "sheet").inputs;
  // Any other difference is told as a failed tie-out.
  const unfed = lastFed(written) === "base" ? [notInPlan(written)!] : [];
  return {
    ...built,
    notes: [`The ${named} has ${membersCounted(members)}.`, ...unfed],
    notices: [...cautions.map((caution) => `${read.name}: ${caution}`), ...built.notices],
  };
}

/** The inputs with their results, unless there are none, or anything that they came from has changed. */
export async function currentResults(session: Session): Promise<LiabilityInputs> {
  const inputs = liabilityInputs(liabilitiesIn(session));
  if (!inputs.results.length) throw new WorkbookError("There are no results yet. Value the census first.");
  if (isStale(inputs)) throw new WorkbookError(STALE);
  const [changed] = await staleSources(session);
  if (changed) throw new WorkbookError(changed);
  return inputs;
}

/** Keeps the results, so that the next valuation shows the cost of whatever is changed. */
export async function keepBase(session: Session): Promise<Built> {
  return write(session, "Keeping of the base", baseEntries(await currentResults(session)));
}

export async function dropBase(session: Session): Promise<Built> {
  return write(session, "Dropping of the base", NO_BASE);
}

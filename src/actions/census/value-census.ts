import type { CensusValuation } from "../../core/liabilities/census-valuation";
import { type Job, runJob } from "../../layout/jobs";
import { STALE } from "../../exhibits/liabilities/watches";
import type { Entries, EntryRow } from "../../inputs/values/entries";
import { basisOf } from "../../inputs/liabilities/basis";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { mortalityAges } from "../../inputs/liabilities/mortality-ages";
import { baseEntries, isStale, NO_BASE, resultEntries, valuationPrint } from "../../inputs/liabilities/results";
import { censusWords } from "../../inputs/liabilities/sheet-totals";
import { WorkbookError } from "../../workbook/port";
import { openSession, type Session } from "../../workbook/writer/session";
import { buildAll, type BuildRequest, type Built } from "../workbook/build";
import { type CensusSource, readMembers } from "./read-census";
import { staleSources, tablesRead, totalsOf } from "./stale-sources";
import { markingLives } from "./traced-lives";
import { liabilitiesIn, liabilityInputs, lifeSheetsIn } from "./valuation-basis";
import { layOutFor } from "../workbook/workbook-exhibits";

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

/** Values a census on the workbook's tiers and assumptions, and writes the totals. No member's record is written. */
export async function valueCensusIn(
  session: Session,
  { source, run = async (job) => runJob(job) }: ValuingOptions = {},
): Promise<Built> {
  const instance = liabilitiesIn(session);
  layOutFor(instance.definition, instance.inputs.entries(), instance.inputs, true);
  const inputs = liabilityInputs(instance);
  const census = source ?? (inputs.censusSheet === undefined ? undefined : { sheet: inputs.censusSheet });
  if (!census)
    throw new WorkbookError(
      `There is no census. Name its sheet in ${instance.inputs.addressOf("censusSheet")}, or choose a file.`,
    );
  const sheets = await lifeSheetsIn(session, instance);
  const basis = basisOf(inputs, sheets);
  const { members, cautions } = await readMembers(session.workbook, census, basis);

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
    ...("sheet" in census && { censusSheet: census.sheet }),
    sheetsRead,
    mortalityAges: mortalityAges(inputs, sheets),
  };
  const built = await write(fresh, "Valuation of the census", entries, markingLives(fresh, print));
  return { ...built, notices: [...cautions, ...built.notices] };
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

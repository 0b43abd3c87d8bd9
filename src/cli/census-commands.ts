import path from "node:path";
import { type Command, Option } from "commander";
import type { Built } from "../actions/workbook/build";
import { type ChangeWords, feedPlan, withdrawChange } from "../actions/census/feed-plan";
import type { CensusSource } from "../actions/census/read-census";
import { findingsCsv } from "../actions/census/findings-list";
import { reviewCensus } from "../actions/census/review-census";
import { traceMember } from "../actions/census/trace-member";
import { dropBase, keepBase, valueCensusIn } from "../actions/census/value-census";
import { display } from "../layout/units";
import { PRICED_SOURCES } from "../inputs/liabilities/fields";
import { sameName } from "../core/collections";
import { InputError } from "../core/input-error";
import { atOnce } from "../core/sliced";
import type { Session } from "../workbook/writer/session";
import { isSameFile, readBytes } from "./files";
import { openFile, OUT, saveBuilt, saveFile } from "./workbook-file";

const A_CENSUS = "CSV, .xlsx, or the name of a sheet of the workbook";
const ANOTHER_CENSUS = ["--census <census>", `${A_CENSUS}, in place of the one that the inputs name`] as const;

/** A sheet of the workbook if one has that name, or else a file. The workbook records the name, so not the folder. */
export async function censusSource({ snapshot }: Session, name: string): Promise<CensusSource> {
  const sheet = snapshot.sheets.find((each) => sameName(each.name, name))?.name;
  return sheet === undefined ? { name: path.basename(name), bytes: await readBytes(name) } : { sheet };
}

const sourceIfNamed = async (session: Session, name: string | undefined): Promise<CensusSource | undefined> =>
  name === undefined ? name : censusSource(session, name);

export const headlinesOf = ({ exhibit }: Built): string[] =>
  exhibit.headlines.map(({ label, value, unit }) => `${label}: ${display(value, unit)}`);

async function reviewCommand(
  census: string,
  options: { into: string; out?: string; raw?: string; lastYear?: string; date?: string; findings?: string },
): Promise<void> {
  const { into, out = into, raw, lastYear, date, findings } = options;
  if (findings !== undefined)
    await requireCsvName(
      findings,
      [into, out, census, raw, lastYear].flatMap((name) => name ?? []),
    );
  const { workbook, session } = await openFile(into, { mayBeEmpty: true });
  const reviewed = await reviewCensus(session, {
    census: await censusSource(session, census),
    raw: await sourceIfNamed(session, raw),
    lastYear: await sourceIfNamed(session, lastYear),
    date,
  });
  if (findings !== undefined) await saveFile(findings, Buffer.from(atOnce(findingsCsv(reviewed.findings))));
  const rest = findings === undefined && reviewed.entries.unlisted ? ["To list them all, add --findings list.csv"] : [];
  await saveBuilt(workbook, out, reviewed, [...reviewed.summary, ...rest]);
}

async function requireCsvName(name: string, others: readonly string[]): Promise<void> {
  const isTaken = (await Promise.all(others.map((each) => isSameFile(name, each)))).includes(true);
  if (isTaken || !/\.csv$/i.test(name))
    throw new InputError("--findings", name, "Give the list a name of its own that ends in .csv.");
}

async function valueCommand(file: string, { out = file, census }: { out?: string; census?: string }): Promise<void> {
  const { workbook, session } = await openFile(file);
  const built = await valueCensusIn(session, { source: await sourceIfNamed(session, census) });
  await saveBuilt(workbook, out, built, [`The census is valued. ${built.notes.join(" ")}`, ...headlinesOf(built)]);
}

async function keepBaseCommand(file: string, { out = file, drop }: { out?: string; drop?: boolean }): Promise<void> {
  const { workbook, session } = await openFile(file);
  await saveBuilt(workbook, out, await (drop ? dropBase : keepBase)(session));
}

async function feedCommand(
  file: string,
  options: { out?: string; description?: string; kind?: ChangeWords["changeSource"]; withdraw?: string | true },
): Promise<void> {
  const { out = file, description, kind, withdraw } = options;
  const { workbook, session } = await openFile(file);
  const words = { ...(description && { changeLabel: description }), ...(kind && { changeSource: kind }) };
  const { built, notes } = await (withdraw === undefined
    ? feedPlan(session, words)
    : withdrawChange(session, withdraw === true ? undefined : withdraw));
  await saveBuilt(workbook, out, built, notes);
}

async function traceCommand(
  file: string,
  { out = file, member, census }: { out?: string; member: string; census?: string },
): Promise<void> {
  const { workbook, session } = await openFile(file);
  const built = await traceMember(session, member, await sourceIfNamed(session, census));
  await saveBuilt(workbook, out, built, built.notes);
}

export function addCensusCommands(program: Command): void {
  program
    .command("review")
    .description("check a census, and compare it with the raw data and with last year's")
    .argument("<census>", A_CENSUS)
    .requiredOption("--into <in.xlsx>", "the workbook")
    .option("--raw <census>", "the data before it was processed")
    .option("--last-year <census>", "last year's census")
    .option("--date <date>", "the valuation date, if not the workbook's")
    .option("--findings <list.csv>", "write every finding here, with members' IDs")
    .option(...OUT)
    .action(reviewCommand);

  program
    .command("value")
    .description("value a census on the workbook's tiers and assumptions")
    .argument("<in.xlsx>")
    .option(...ANOTHER_CENSUS)
    .option(...OUT)
    .action(valueCommand);

  program
    .command("keep-base")
    .description("keep the census's results as the base from which a change is priced")
    .argument("<in.xlsx>")
    .option("--drop", "forget the base instead")
    .option(...OUT)
    .action(keepBaseCommand);

  program
    .command("feed")
    .description("put the census's results, and the cost of a priced change, into the plan")
    .argument("<in.xlsx>")
    .option("--description <words>", "of the priced change, which names its layer")
    .addOption(new Option("--kind <kind>", "of the priced change").choices(PRICED_SOURCES))
    .addOption(
      new Option("--withdraw [description]", "take a change that was fed, or the last, out of the plan").conflicts([
        "description",
        "kind",
      ]),
    )
    .option(...OUT)
    .action(feedCommand);

  program
    .command("trace")
    .description("build a test life: one member's liability year by year, in native formulas")
    .argument("<in.xlsx>")
    .requiredOption("--member <id>", "the member's ID, as the census has it")
    .option(...ANOTHER_CENSUS)
    .option(...OUT)
    .action(traceCommand);
}

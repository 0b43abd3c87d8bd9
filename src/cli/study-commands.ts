import path from "node:path";
import { type Command, Option } from "commander";
import { runStudy } from "../actions/experience-study";
import { PROPOSALS } from "../core/experience/credibility";
import { AXES, STUDY_KINDS, WEIGHTS } from "../core/experience/exposures";
import { valueCensus } from "../core/liabilities/census-valuation";
import { SEXES } from "../core/liabilities/member";
import { display } from "../exhibits/layout/units";
import { readBytes } from "./files";
import { openFile, saveBuilt } from "./workbook-commands";

type Options = { readonly into: string } & Readonly<Partial<Record<string, string>>>;

const oneOf = (flags: string, help: string, words: readonly string[]): Option =>
  new Option(flags, help).choices(words.map((word) => word.replace(" ", "-")));

async function studyCommand(files: string[], options: Options): Promise<void> {
  const { into, out = into, sheet, date, decrement, proposal, ...rest } = options;
  const settings = {
    ...rest,
    ...(date && { to: date }),
    ...(decrement && { decrement: decrement.replace("-", " ") }),
    ...(proposal && { proposal: proposal.replace("-", " ") }),
  };
  const sources = await Promise.all(
    files.map(async (file) => ({ name: path.basename(file), bytes: await readBytes(file) })),
  );
  const { workbook, session } = await openFile(into);
  const built = await runStudy(session, { sources, settings, sheet }, valueCensus);
  const figures = built.exhibit.headlines.map(({ label, value, unit }) => `${label}: ${display(value, unit)}`);
  console.log([`The study is on "${built.sheet}".`, ...figures, ...built.notes].join("\n"));
  await saveBuilt(workbook, out, built);
}

export function addStudyCommands(program: Command): void {
  program
    .command("study")
    .description("compare actual with expected experience, propose rates and price them")
    .argument("<files...>", "a census for each year, oldest first; or, with --sheet, the last alone, to price again")
    .requiredOption("--into <in.xlsx>", "the workbook with the tiers and assumptions")
    .option("-o, --out <out.xlsx>", "write here instead of in place")
    .addOption(oneOf("--decrement <name>", "the assumption to study", STUDY_KINDS))
    .option("--sheet <name>", "update the study on this sheet, keeping its settings unless they are given")
    .option("--date <date>", "of the last census (default: the valuation date)")
    .addOption(oneOf("--by <axis>", "what the rows are by (default: as the table runs)", AXES))
    .option("--band <years>", "years in a row (default: 1)")
    .addOption(oneOf("--weight <weight>", "an amount is pay or the benefit (default: count)", WEIGHTS))
    .option("--tier <name>", "study one tier")
    .option("--group <name>", "study one rate group")
    .addOption(oneOf("--sex <sex>", "study one sex", SEXES))
    .addOption(oneOf("--proposal <way>", "move each row, or scale the whole table (default: part-way)", PROPOSALS))
    .option("--share <share>", "how far to move, such as 50% (default: the credibility)")
    .option("--confidence <share>", "of the ranges and of full credibility (default: 90%)")
    .option("--margin <share>", "for full credibility (default: 5%)")
    .option("--wage-inflation <rate>", "for merit, that of the period (default: as assumed)")
    .action(studyCommand);
}

import { type Command, Option } from "commander";
import { adoptProposals } from "../actions/census/adopt-proposals";
import { runStudy } from "../actions/census/experience-study";
import { priceProposals } from "../actions/census/price-proposals";
import { PROPOSALS } from "../core/experience/credibility";
import { AXES, STUDY_KINDS, WEIGHTS } from "../core/experience/exposures";
import { MEMBER_RESPONSES } from "../core/experience/member-response";
import { valueCensus } from "../core/liabilities/census-valuation";
import { SEXES } from "../core/liabilities/member";
import { censusSource, headlinesOf } from "./census-commands";
import { openFile, OUT, saveBuilt } from "./workbook-file";

type Options = { readonly into: string } & Readonly<Partial<Record<string, string>>>;

const oneOf = (flags: string, help: string, words: readonly string[]): Option =>
  new Option(flags, help).choices(words.map((word) => word.replaceAll(" ", "-")));

async function studyCommand(censuses: string[], options: Options): Promise<void> {
  const { into, out = into, update, prior, date, decrement, proposal, ...rest } = options;
  const settings = {
    ...rest,
    ...(date && { to: date }),
    ...(decrement && { decrement: decrement.replace("-", " ") }),
    ...(proposal && { proposal: proposal.replace("-", " ") }),
  };
  const { workbook, session } = await openFile(into);
  const sources = await Promise.all(censuses.map((name) => censusSource(session, name)));
  const built = await runStudy(session, { sources, settings, sheet: update, prior }, valueCensus);
  await saveBuilt(workbook, out, built, [
    `The study is on the sheet "${built.sheet}".`,
    ...headlinesOf(built),
    ...built.notes,
  ]);
}

type PriceOptions = { readonly study?: string[] } & Readonly<
  Partial<Record<"out" | "census" | "memberRates" | "return" | "wageInflation" | "cola" | "payrollGrowth", string>>
>;

async function priceCommand(file: string, options: PriceOptions): Promise<void> {
  const { out = file, census, study: studies, memberRates, wageInflation, cola } = options;
  const given = {
    memberRates: memberRates?.replaceAll("-", " "),
    assumed: options.return,
    wageInflation,
    cola,
    payGrowth: options.payrollGrowth,
  };
  const settings = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const { workbook, session } = await openFile(file);
  const source = census === undefined ? undefined : await censusSource(session, census);
  const built = await priceProposals(session, { source, settings, studies }, valueCensus);
  await saveBuilt(workbook, out, built, [
    `The cost is on the sheet "${built.sheet}".`,
    ...built.summary,
    ...built.notes,
  ]);
}

async function adoptCommand(file: string, { out = file, study }: { out?: string; study?: string[] }): Promise<void> {
  const { workbook, session } = await openFile(file);
  const built = await adoptProposals(session, study);
  await saveBuilt(workbook, out, built, built.notes);
}

export function addStudyCommand(program: Command): void {
  program
    .command("study")
    .description("compare actual with expected experience, propose rates and price them")
    .argument(
      "<censuses...>",
      "a file or sheet for each year, oldest first; or, with --update, the last alone, to price again",
    )
    .requiredOption("--into <in.xlsx>", "the workbook with the tiers and assumptions")
    .addOption(oneOf("--decrement <name>", "the assumption to study", STUDY_KINDS))
    .option("--update <sheet>", "the study on this sheet, which keeps its settings unless they are given")
    .option("--prior <sheet>", "an earlier study, whose rates are to stand beside this one's")
    .option("--date <date>", "of the last census (default: the valuation date)")
    .addOption(
      oneOf(
        "--by <axis>",
        "what the rows are by (default: service for termination and merit, and otherwise age)",
        AXES,
      ),
    )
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
    .option(...OUT)
    .action(studyCommand);

  program
    .command("price-proposals")
    .description("price the studies' proposals and new economic assumptions together, on one page for the board")
    .argument("<in.xlsx>")
    .addOption(oneOf("--member-rates <way>", "how member rates respond, needed the first time", MEMBER_RESPONSES))
    .option("--return <rate>", "the proposed investment return assumption")
    .option("--wage-inflation <rate>", "the proposed wage inflation")
    .option("--cola <rate>", "the proposed COLA")
    .option("--payroll-growth <rate>", "the proposed payroll growth of the plan")
    .option("--study <sheets...>", "the studies to price, in order (default: all that are still proposed)")
    .option("--census <census>", "a file or sheet, in place of the one that the inputs name")
    .option(...OUT)
    .action(priceCommand);

  program
    .command("adopt-proposals")
    .description("write the proposals that were priced into the assumptions")
    .argument("<in.xlsx>")
    .option("--study <sheets...>", "the studies to adopt (default: all that was priced together)")
    .option(...OUT)
    .action(adoptCommand);
}

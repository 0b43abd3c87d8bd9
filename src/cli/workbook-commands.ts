import { type Command, Option } from "commander";
import { ADDITIONS } from "../actions/workbook/add";
import { checkWorkbook, NO_PROBLEMS } from "../actions/workbook/check";
import { upToDateSeal } from "../actions/workbook/file-seal";
import { buildFromPlan } from "../actions/plan/from-plan";
import { KIND_NAMES } from "../actions/import/kinds";
import { recordReason } from "../actions/plan/reasons";
import { roll, rollNotes } from "../actions/workbook/roll";
import { writeSample } from "../actions/workbook/sample";
import { letterFromPlan } from "../exhibits/employers/employer-letter/from-plan";
import { readChoice } from "../inputs/values/choice";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { addExplainCommand } from "./explain-command";
import { importCommand, UNITS } from "./import-command";
import { addPublishCommand } from "./publish-command";
import { refreshCommand } from "./refresh-command";
import { addReportCommands } from "./report-command";
import { PAGES_OPTION } from "./report-file";
import { addUndoCommand } from "./undo-command";
import { openFile, OUT, questionLines, saveBuilt, saveFile, say } from "./workbook-file";

const ADDABLE = ADDITIONS.map(({ key }) => key);

async function sampleCommand(out: string): Promise<void> {
  const workbook = XlsxWorkbook.blank();
  await writeSample(workbook);
  await saveFile(out, workbook.save(upToDateSeal()));
}

async function checkCommand(file: string, { strict }: { strict?: boolean }): Promise<void> {
  const { problems, marks, questions } = await checkWorkbook((await openFile(file)).session);
  say([...(problems.length ? problems : [NO_PROBLEMS]), ...marks, ...questionLines(questions)]);
  if (problems.length || (strict && questions.length)) process.exitCode = 1;
}

async function reasonCommand(file: string, key: string, text: string, { out = file }: { out?: string }): Promise<void> {
  const { workbook, session } = await openFile(file);
  await saveBuilt(workbook, out, await recordReason(session, key, text), ["The reason is recorded."]);
}

async function rollCommand(
  file: string,
  { out, only, force }: { out: string; only?: string; force?: boolean },
): Promise<void> {
  const { workbook, session } = await openFile(file);
  const rolled = await roll(session, only === undefined ? undefined : [only], { force });
  await saveBuilt(workbook, out, rolled, rollNotes(rolled));
}

async function addCommand(what: string, { into, out = into }: { into: string; out?: string }): Promise<void> {
  const key = readChoice("What to add", what, ADDABLE);
  const { workbook, session } = await openFile(into, { mayBeEmpty: true });
  await saveBuilt(workbook, out, await ADDITIONS.find((addition) => addition.key === key)!.add(session));
}

async function letterCommand(
  file: string,
  { employer, out = file }: { employer: string; out?: string },
): Promise<void> {
  const { workbook, session } = await openFile(file);
  const built = await buildFromPlan(session, letterFromPlan, employer);
  await saveBuilt(workbook, out, built, [`The letter is on the sheet "${built.sheet}".`]);
}

export function addWorkbookCommands(program: Command): void {
  program
    .command("sample")
    .description("write a workbook with an example of every exhibit")
    .argument("<out.xlsx>")
    .action(sampleCommand);

  program
    .command("roll")
    .description("move the plan and other yearly exhibits on a year, and list the inputs still needed")
    .argument("<in.xlsx>")
    .requiredOption("-o, --out <out.xlsx>", "next year's workbook")
    .option("--only <sheet>", "roll just the exhibit that starts on this sheet")
    .option("--force", "roll even though a check fails, and mark the new year")
    .action(rollCommand);

  program
    .command("import")
    .description("bring a valuation report, or a table of bases, gains, fund statements or history, into the plan")
    .argument("<file>", "a report's PDF, or a table as CSV, .xlsx or text copied from a PDF")
    .requiredOption("--into <in.xlsx>", "the workbook")
    .addOption(new Option("--as <kind>", "what the table is, if its headings do not say").choices(KIND_NAMES))
    .option("--group <name>", "the rate group of bases that do not name theirs")
    .option("--sheet <name>", "the sheet of an .xlsx file")
    .option("--columns <names>", 'what each column is, such as "Layer,-,Balance,Years remaining"')
    .addOption(
      new Option("--units <units>", "what the amounts are in, if the table does not say").choices(Object.keys(UNITS)),
    )
    .option("--leave-out <lines>", "lines of the table to leave out, such as 4,7")
    .option(...PAGES_OPTION)
    .option("--preview", "show how the report or table reads, and write nothing")
    .option(...OUT)
    .action(importCommand);

  program
    .command("refresh")
    .description("bring every exhibit up to date with its inputs")
    .argument("<in.xlsx>")
    .option("--overwrite", "replace calculated cells that were typed over")
    .option("--preview", "say what would change, and write nothing")
    .option(...OUT)
    .action(refreshCommand);

  program
    .command("check")
    .description(
      "list bad inputs, failed tie-outs and typed-over cells, and exit 1 if there are any; list open questions",
    )
    .argument("<in.xlsx>")
    .option("--strict", "exit 1 on an open question too")
    .action(checkCommand);

  program
    .command("reason")
    .description("record why an unusual figure is right, which answers its question until the figure changes")
    .argument("<in.xlsx>")
    .argument("<key>", "the question's key, as check prints it")
    .argument("<text>", "the reason")
    .option(...OUT)
    .action(reasonCommand);

  addExplainCommand(program);

  addPublishCommand(program);

  addReportCommands(program);

  addUndoCommand(program);

  program
    .command("add")
    .description("add a part to the plan, or an exhibit's sheets, and list the inputs needed")
    .argument("<what>", ADDABLE.join(", "))
    .requiredOption("--into <in.xlsx>", "the workbook")
    .option(...OUT)
    .addHelpText("after", `\n${ADDITIONS.map(({ key, summary }) => `  ${key}: ${summary}`).join("\n")}`)
    .action(addCommand);

  program
    .command("letter")
    .description("build the letter to one employer from the plan's figures")
    .argument("<in.xlsx>")
    .requiredOption("--employer <name>", 'for one in several rate groups, such as "County (Safety)"')
    .option(...OUT)
    .action(letterCommand);
}

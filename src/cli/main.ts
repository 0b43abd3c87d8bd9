import path from "node:path";
import { Command, Option } from "commander";
import { CATALOG } from "../../functions/catalog";
import manifest from "../../package.json";
import { ADDITIONS } from "../actions/add";
import { KINDS } from "../actions/import-kinds";
import { writeSample } from "../actions/sample";
import { InputError, InputErrors } from "../core/input-error";
import { readNumber } from "../inputs/number";
import { WorkbookError } from "../workbook/port";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { call } from "./call";
import { writeBytes } from "./files";
import { importCommand, UNITS } from "./import-command";
import { addCensusCommands } from "./census-commands";
import { addLiabilityCommands } from "./liability-commands";
import { addLifeCommands } from "./life-commands";
import { manifestCommand } from "./manifest-command";
import { serve } from "./serve";
import { addStudyCommands } from "./study-commands";
import { addTraceCommands } from "./trace-commands";
import {
  addCommand,
  checkCommand,
  letterCommand,
  publishCommand,
  refreshCommand,
  rollCommand,
  undoCommand,
} from "./workbook-commands";

const PORT = { min: 0, max: 65535, whole: true, remedy: "Enter a port from 0 to 65535." };

const program = new Command("pension-funding")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError()
  .enablePositionalOptions();

program
  .command("sample")
  .description("write a workbook with an example of every exhibit")
  .argument("<out.xlsx>")
  .action(async (out: string) => {
    const workbook = XlsxWorkbook.blank();
    await writeSample(workbook);
    await writeBytes(out, workbook.save());
    console.log(`Wrote ${path.resolve(out)}`);
  });

program
  .command("refresh")
  .description("bring every exhibit up to date with its inputs")
  .argument("<in.xlsx>")
  .option("-o, --out <out.xlsx>", "write here instead of in place")
  .option("--overwrite", "replace calculated cells that were typed over")
  .option("--preview", "say what would change, and write nothing")
  .action(refreshCommand);

program
  .command("undo")
  .description("take back the last change that Pension Funding made")
  .argument("<in.xlsx>")
  .option("-o, --out <out.xlsx>", "write here instead of in place")
  .action(undoCommand);

program
  .command("check")
  .description("list bad inputs, failed tie-outs and typed-over cells; exits 1 if there are any")
  .argument("<in.xlsx>")
  .action(checkCommand);

program
  .command("import")
  .description("bring a table of bases, gains, fund statements or history into the plan")
  .argument("<file>", "CSV, .xlsx, or text copied from a PDF")
  .requiredOption("--into <in.xlsx>")
  .option("-o, --out <out.xlsx>", "write here instead of in place")
  .addOption(new Option("--as <kind>", "what the table is, if its headings do not say").choices(KINDS))
  .option("--group <name>", "the rate group of bases that do not name theirs")
  .option("--sheet <name>", "the sheet of an .xlsx file")
  .option("--columns <names>", 'what each column is, such as "Layer,-,Balance,Years remaining"')
  .addOption(
    new Option("--units <units>", "what the amounts are in, if the table does not say").choices(Object.keys(UNITS)),
  )
  .option("--preview", "show how the table reads, and write nothing")
  .action(importCommand);

program
  .command("roll")
  .description("move the plan and other yearly exhibits on a year, and list the inputs still needed")
  .argument("<in.xlsx>")
  .requiredOption("-o, --out <out.xlsx>")
  .option("--only <sheet>", "roll just the exhibit that starts on this sheet")
  .action(rollCommand);

program
  .command("add")
  .description("add a part to the plan, or an exhibit's sheets, and list the inputs needed")
  .argument("<what>", ADDITIONS.map(({ key }) => key).join(", "))
  .requiredOption("--into <in.xlsx>")
  .option("-o, --out <out.xlsx>", "write here instead of in place")
  .addHelpText("after", `\n${ADDITIONS.map(({ key, summary }) => `  ${key}: ${summary}`).join("\n")}`)
  .action(addCommand);

program
  .command("letter")
  .description("build the letter to one employer from the plan's figures")
  .argument("<in.xlsx>")
  .requiredOption("--employer <name>", 'for one in several rate groups, such as "County (Safety)"')
  .option("-o, --out <out.xlsx>", "write here instead of in place")
  .action(letterCommand);

program
  .command("publish")
  .description("write a values-only copy for the public record")
  .argument("<in.xlsx>")
  .requiredOption("-o, --out <out.xlsx>")
  .option("--force", "publish even though a tie-out fails or a cell was typed over")
  .action(publishCommand);

for (const addCommands of [
  addLifeCommands,
  addCensusCommands,
  addLiabilityCommands,
  addTraceCommands,
  addStudyCommands,
])
  addCommands(program);

program
  .command("call")
  .description("call a function and print its result as CSV")
  .argument("<function>")
  .argument("[args...]", 'a number, text, "" for a blank, {1,2;3,4}, @table.csv, @book.xlsx or @book.xlsx!Sheet')
  .passThroughOptions()
  .addHelpText("after", `\nFunctions:\n${CATALOG.map(({ signature }) => `  ${signature}`).join("\n")}`)
  .action(async (name: string, args: string[]) => console.log(await call(name, args)));

program
  .command("manifest")
  .description("write the manifest that installs the add-in from your own web host")
  .requiredOption("--host <url>", "the HTTPS address of the folder that holds the add-in's files")
  .option("-o, --out <manifest.xml>", "write here instead of printing it")
  .option("--site <folder>", "also write the files to upload, with that manifest among them")
  .action((options) => manifestCommand(__dirname, options));

program
  .command("serve")
  .description("serve the add-in to Excel and to a browser, on this computer only")
  .option("--port <port>", "the manifest expects 3000", "3000")
  .option("--http", "without a certificate: enough for a browser, not for Excel")
  .action(async ({ port, http }: { port: string; http?: boolean }) => {
    console.log(
      `Pension Funding is at ${await serve(__dirname, readNumber("--port", port, PORT), !http)} (Ctrl+C stops it)`,
    );
  });

program.parseAsync().catch((error: unknown) => {
  const isExplained = error instanceof InputError || error instanceof InputErrors || error instanceof WorkbookError;
  console.error(isExplained ? error.message : error);
  process.exitCode = 1;
});

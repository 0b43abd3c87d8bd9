import path from "node:path";
import { Command } from "commander";
import { CATALOG } from "../../functions/catalog";
import manifest from "../../package.json";
import { writeSample } from "../actions/sample";
import { InputError, InputErrors } from "../core/input-error";
import { readNumber } from "../inputs/number";
import { WorkbookError } from "../workbook/port";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { call } from "./call";
import { writeBytes } from "./files";
import { checkFile, refreshFile } from "./workbook-commands";
import { serve } from "./serve";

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
  .action(refreshFile);

program
  .command("check")
  .description("list bad inputs, failed tie-outs and typed-over cells; exits 1 if there are any")
  .argument("<in.xlsx>")
  .action(checkFile);

program
  .command("call")
  .description("call a function and print its result as CSV")
  .argument("<function>")
  .argument("[args...]", 'a number, text, "" for a blank, {1,2;3,4}, @table.csv, @book.xlsx or @book.xlsx!Sheet')
  .passThroughOptions()
  .addHelpText("after", `\nFunctions:\n${CATALOG.map(({ signature }) => `  ${signature}`).join("\n")}`)
  .action(async (name: string, args: string[]) => console.log(await call(name, args)));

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

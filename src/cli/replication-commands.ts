import path from "node:path";
import { type Command, Option } from "commander";
import { addGridRows, GRID_SHEET, previewGrid } from "../actions/census/import-grid";
import { exportLiabilities, importLiabilities } from "../actions/census/liabilities-file";
import { tableInFile } from "../actions/import/read-table-file";
import { openFileSession } from "../actions/workbook/refresh-file";
import { Described, faultsOf, InputError, InputErrors } from "../core/input-error";
import type { GridCensus } from "../inputs/census/grid";
import { GRID_FIELDS } from "../inputs/census/grid/fields";
import type { Field } from "../inputs/values/fields";
import { openSession } from "../workbook/writer/session";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { readBytes } from "./files";
import { loadCalculator, openFile, OUT, recalculated, saveBuilt, saveFile, say } from "./workbook-file";

const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function optionOf([key, { label, hint, choices, optional }]: [string, Field]): Option {
  const option = new Option(`${flagOf(key)} <value>`, [label, hint].filter(Boolean).join(". "));
  return (choices ? option.choices(choices) : option).makeOptionMandatory(!optional);
}

type GridOptions = { into: string; out?: string; sheet: string; preview?: boolean };

async function gridCommand(file: string, { into, out = into, sheet, preview, ...entries }: GridOptions): Promise<void> {
  const name = path.basename(file);
  const table = await tableInFile(name, await readBytes(file));
  const { workbook, session } = await openFile(into, { mayBeEmpty: true });
  let made: GridCensus;
  let added: string | undefined;
  try {
    made = previewGrid(session, name, table.text ?? table.grid, entries);
    if (!preview) added = await addGridRows(session, sheet, made.rows);
  } catch (error) {
    throw new InputErrors(
      faultsOf(error).map((fault) => (fault.argument in GRID_FIELDS ? fault.renamed(flagOf(fault.argument)) : fault)),
    );
  }
  const lines = [...table.notes, ...made.notes, ...made.cautions];
  if (added === undefined) return say(lines);
  lines.push(`The rows are on the sheet "${added}".`, ...(await recalculated(workbook)));
  await saveFile(out, workbook.save(), lines);
}

async function importCommand(file: string, { into, out = into }: { into?: string; out?: string }): Promise<void> {
  if (out === undefined)
    throw new InputError("--into", new Described("missing"), "Name the workbook, or give -o for a new one.");
  const opened = into === undefined ? undefined : await openFile(into, { mayBeEmpty: true });
  const workbook = opened?.workbook ?? XlsxWorkbook.blank();
  const session = opened?.session ?? (await openSession(workbook));
  const { built, notes } = await importLiabilities(session, { name: file, bytes: await readBytes(file) });
  await saveBuilt(workbook, out, built, notes);
}

/** Standard output gets the file and nothing else. */
async function exportCommand(file: string, { withCensus }: { withCensus?: boolean }): Promise<void> {
  const session = await openFileSession(XlsxWorkbook.open(await readBytes(file)), loadCalculator);
  const { text, notes } = await exportLiabilities(session, withCensus);
  console.log(text.trimEnd());
  for (const note of [session.recovery ?? [], notes].flat()) console.error(note);
}

export function addReplicationCommands(program: Command): void {
  program
    .command("import-liabilities")
    .description("load tiers and assumptions from a file, with any census or grids that it holds")
    .argument("<liabilities.json>")
    .option("--into <in.xlsx>", "the workbook; without it, -o names a new one")
    .option(...OUT)
    .action(importCommand);

  program
    .command("export-liabilities")
    .description("print the tiers and assumptions as a file, in JSON")
    .argument("<in.xlsx>")
    .option("--with-census", "put the census's rows in the file too")
    .action(exportCommand);

  const grid = program
    .command("import-grid")
    .description("add a report's table of members by age, or by age and service, to a census")
    .argument("<table>", "text copied from a PDF, CSV or .xlsx")
    .requiredOption("--into <in.xlsx>", "the workbook")
    .option("--sheet <name>", "the census's sheet", GRID_SHEET);
  for (const field of Object.entries(GRID_FIELDS)) grid.addOption(optionOf(field));
  grid
    .option("--preview", "show how the table reads, and write nothing")
    .option(...OUT)
    .action(gridCommand);
}

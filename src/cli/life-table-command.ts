import path from "node:path";
import type { Command } from "commander";
import { importLifeTable } from "../actions/census/life-tables";
import { readLifeFile } from "../actions/census/read-life-file";
import { Described, InputError } from "../core/input-error";
import { describeListed, type ListedTable } from "../inputs/life/listed-tables";
import { readBytes } from "./files";
import { openFile, OUT, recalculated, saveFile } from "./workbook-file";

interface Options {
  readonly into?: string;
  readonly out?: string;
  readonly table?: readonly string[];
  readonly list?: boolean;
  readonly fill?: boolean;
}

const wordsOf = (name: string): string[] => name.toLowerCase().match(/[\p{L}\d()]+/gu) ?? [];

/** A table by its number in the list, its name, or words that only its name has. */
function chosen(tables: readonly ListedTable[], wanted: string): ListedTable {
  const words = wordsOf(wanted);
  const matches = [
    tables.filter((_, place) => wanted === String(place + 1)),
    tables.filter(({ name }) => wordsOf(name).join() === words.join()),
    tables.filter(({ name }) => words.every((word) => wordsOf(name).includes(word))),
  ].find(({ length }) => length);
  if (matches?.length === 1) return matches[0]!;
  const found = matches ? `${matches.length} tables match it` : "No table matches it";
  throw new InputError("--table", wanted, `${found}. Give a name or a number from --list.`);
}

async function importLifeTableCommand(file: string, { into, out, table: wanted, list, fill }: Options): Promise<void> {
  const tables = await readLifeFile(path.basename(file), await readBytes(file), { fill });
  if (list) return tables.forEach((each, place) => console.log(`${place + 1}. ${each.name}: ${describeListed(each)}`));
  if (!into) throw new InputError("--into", new Described("missing"), "Name the workbook, or give --list.");
  if (!wanted && tables.length > 1)
    throw new InputError(
      file,
      new Described(`a file of ${tables.length} tables`),
      "Choose with --table. --list shows their names.",
    );
  const { workbook } = await openFile(into, { mayBeEmpty: true });
  const lines: string[] = [];
  for (const each of new Set(wanted?.map((name) => chosen(tables, name)) ?? tables))
    lines.push(`${each.name} is on the sheet "${await importLifeTable(workbook, each)}". ${describeListed(each)}.`);
  lines.push(...(await recalculated(workbook)));
  await saveFile(out ?? into, workbook.save(), lines);
}

export function addLifeTableCommand(program: Command): void {
  program
    .command("import-life-table")
    .description("put a mortality table or an improvement scale on a sheet of its own")
    .argument("<file>", "XTbML, .xlsx or CSV")
    .option("--into <in.xlsx>", "the workbook")
    .option(
      "--table <name>",
      "which of the file's tables, by name or number; repeat it for several",
      (name: string, names: string[] = []) => [...names, name],
    )
    .option("--fill", "fill in the ages between a table's sample ages, geometrically")
    .option("--list", "show what the file holds, and write nothing")
    .option(...OUT)
    .action(importLifeTableCommand);
}

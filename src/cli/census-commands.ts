import path from "node:path";
import type { Command } from "commander";
import type { CensusSource } from "../actions/read-census";
import { reviewCensus } from "../actions/review-census";
import { sameName } from "../workbook/address";
import { readBytes } from "./files";
import { openFile, saveBuilt } from "./workbook-commands";

interface Options {
  readonly into: string;
  readonly out?: string;
  readonly raw?: string;
  readonly lastYear?: string;
  readonly date?: string;
}

async function reviewCommand(census: string, { into, out = into, raw, lastYear, date }: Options): Promise<void> {
  const { workbook, session } = await openFile(into, { mayBeEmpty: true });
  const sourceOf = async (name: string): Promise<CensusSource> =>
    session.snapshot.sheets.some((sheet) => sameName(sheet.name, name))
      ? { sheet: name }
      : { name: path.basename(name), bytes: await readBytes(name) };
  const reviewed = await reviewCensus(session, {
    census: await sourceOf(census),
    raw: raw === undefined ? raw : await sourceOf(raw),
    lastYear: lastYear === undefined ? lastYear : await sourceOf(lastYear),
    date,
  });
  console.log(reviewed.summary.join("\n"));
  await saveBuilt(workbook, out, reviewed);
}

export function addCensusCommands(program: Command): void {
  program
    .command("review")
    .description("check a census, and compare it with the raw data and with last year's")
    .argument("<census>", "CSV, .xlsx, or the name of a sheet of the workbook")
    .requiredOption("--into <in.xlsx>")
    .option("-o, --out <out.xlsx>", "write here instead of in place")
    .option("--raw <file>", "the data before it was processed")
    .option("--last-year <file>", "last year's census")
    .option("--date <date>", "the valuation date, if not the workbook's")
    .action(reviewCommand);
}

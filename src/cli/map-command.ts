import type { Command } from "commander";
import { listUnmapped } from "../actions/census/map-census";
import { censusSource } from "./census-commands";
import { openFile, OUT, recalculated, saveFile } from "./workbook-file";

/** Follows the refusal of a census that a mapping could mend. */
export const HOW_TO_MAP =
  'To map its headings and codes, list them on the sheet "Census mapping" with: pension-funding map CENSUS --into IN.xlsx';

async function mapCommand(
  census: string,
  { into, out = into, accept }: { into: string; out?: string; accept?: boolean },
): Promise<void> {
  const { workbook, session } = await openFile(into, { mayBeEmpty: true });
  const lines = await listUnmapped(session, await censusSource(session, census), accept);
  const stale = await recalculated(workbook);
  await saveFile(out, workbook.save(), [...lines, ...stale]);
}

export function addMapCommand(program: Command): void {
  program
    .command("map")
    .description("list a census's unknown headings and codes on a sheet, to be given their meanings")
    .argument("<census>", "CSV, .xlsx, or the name of a sheet of the workbook")
    .requiredOption("--into <in.xlsx>", "the workbook")
    .option("--accept", "take the suggested meanings")
    .option(...OUT)
    .action(mapCommand);
}

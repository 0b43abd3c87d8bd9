import type { Command } from "commander";
import { traceMember } from "../actions/trace-member";
import { readBytes } from "./files";
import { openFile, saveBuilt } from "./workbook-commands";

interface Options {
  readonly member: string;
  readonly census?: string;
  readonly out?: string;
}

async function traceCommand(file: string, { member, census, out = file }: Options): Promise<void> {
  const { workbook, session } = await openFile(file);
  const source = census === undefined ? undefined : { name: census, bytes: await readBytes(census) };
  const built = await traceMember(session, member, source);
  console.log(`${built.isNew ? "Built" : "Updated"} “${built.sheet}”.`);
  await saveBuilt(workbook, out, built);
}

export function addTraceCommands(program: Command): void {
  program
    .command("trace")
    .description("trace one member's liability year by year, on sheets of native formulas")
    .argument("<in.xlsx>")
    .requiredOption("--member <id>", "the member's ID, as the census has it")
    .option("--census <file>", "CSV or .xlsx, instead of the workbook's census sheet")
    .option("-o, --out <out.xlsx>", "write here instead of in place")
    .action(traceCommand);
}

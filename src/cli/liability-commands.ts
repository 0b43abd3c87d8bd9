import path from "node:path";
import { type Command, Option } from "commander";
import { type ChangeWords, feedPlan } from "../actions/feed-plan";
import { dropBase, keepBase, valueCensusIn } from "../actions/value-census";
import { display } from "../exhibits/layout/units";
import { PRICED_SOURCES } from "../inputs/liabilities/fields";
import { readBytes } from "./files";
import { openFile, saveBuilt } from "./workbook-commands";

async function valueCommand(file: string, { out = file, census }: { out?: string; census?: string }): Promise<void> {
  const { workbook, session } = await openFile(file);
  const source = census === undefined ? undefined : { name: path.basename(census), bytes: await readBytes(census) };
  const built = await valueCensusIn(session, { source });
  for (const { label, value, unit } of built.exhibit.headlines) console.log(`${label}: ${display(value, unit)}`);
  await saveBuilt(workbook, out, built);
}

async function baseCommand(file: string, { out = file, drop }: { out?: string; drop?: boolean }): Promise<void> {
  const { workbook, session } = await openFile(file);
  await saveBuilt(workbook, out, await (drop ? dropBase : keepBase)(session));
}

async function feedCommand(
  file: string,
  { out = file, label, source }: { out?: string; label?: string; source?: ChangeWords["changeSource"] },
): Promise<void> {
  const { workbook, session } = await openFile(file);
  const { built, notes } = await feedPlan(session, {
    ...(label && { changeLabel: label }),
    ...(source && { changeSource: source }),
  });
  for (const note of notes) console.log(note);
  await saveBuilt(workbook, out, built);
}

export function addLiabilityCommands(program: Command): void {
  const command = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument("<in.xlsx>")
      .option("-o, --out <out.xlsx>", "write here instead of in place");

  command("value", "value a census on the workbook's tiers and assumptions")
    .option("--census <file>", "CSV or .xlsx, in place of the sheet that the inputs name")
    .action(valueCommand);

  command("keep-base", "keep the census's results as the base from which a change is priced")
    .option("--drop", "forget the base instead")
    .action(baseCommand);

  command("feed", "put the census's results, and the cost of a priced change, into the plan")
    .option("--label <words>", "the description of the change")
    .addOption(new Option("--source <kind>", "the kind of change").choices(PRICED_SOURCES))
    .action(feedCommand);
}

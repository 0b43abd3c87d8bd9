import type { Command } from "commander";
import { exportPlan } from "../actions/plan/export-plan";
import { newPlan } from "../actions/plan/new-plan";
import { liabilitiesFileSchema } from "../actions/census/liabilities-file";
import { planFileSchema } from "../actions/plan/read-plan-file";
import { startFromReport } from "../actions/report/start-from-report";
import { openFileSession } from "../actions/workbook/refresh-file";
import { PRESETS } from "../core/funding/presets";
import { readChoice } from "../inputs/values/choice";
import { display } from "../layout/units";
import { WorkbookError } from "../workbook/port";
import { openSession, type Session } from "../workbook/writer/session";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { isSameFile, readBytes } from "./files";
import { accepted, isReport, PAGES_OPTION, readingOf, refuseUnused } from "./report-file";
import { loadCalculator, saveBuilt } from "./workbook-file";

const PRESET_NAMES = PRESETS.map(({ policyName }) => policyName);

interface NewOptions {
  readonly out: string;
  readonly pages?: string;
  readonly name?: string;
  readonly policy?: string;
  readonly byGroup?: boolean;
}

async function planFrom(session: Session, file: string, options: NewOptions): ReturnType<typeof newPlan> {
  const { pages, name, policy, byGroup } = options;
  if (!(await isReport(file))) {
    const unused = { "--pages": pages, "--name": name, "--policy": policy, "--by-group": byGroup };
    refuseUnused(unused, "It is for a report's PDF. Leave it out for a plan file.");
    return newPlan(session, { name: file, bytes: await readBytes(file) });
  }
  const preset = policy && readChoice("--policy", policy, PRESET_NAMES);
  const start = { planName: name, policy: PRESETS.find(({ policyName }) => policyName === preset), byGroup };
  return startFromReport(session, accepted(file, await readingOf(file, pages)), start);
}

async function newCommand(file: string, options: NewOptions): Promise<void> {
  const { out } = options;
  if (await isSameFile(out, file))
    throw new WorkbookError(
      `The workbook must not replace the ${(await isReport(file)) ? "report" : "plan file"}. Give -o a name that ends in .xlsx.`,
    );
  const workbook = XlsxWorkbook.blank();
  const { built, notes } = await planFrom(await openSession(workbook), file, options);
  const figures = built.exhibit.headlines.map(({ label, value, unit }) => `${label}: ${display(value, unit)}`);
  await saveBuilt(workbook, out, built, [...notes, ...figures]);
}

/** Standard output gets the file and nothing else. */
async function exportCommand(file: string): Promise<void> {
  const session = await openFileSession(XlsxWorkbook.open(await readBytes(file)), loadCalculator);
  const { text, notes } = await exportPlan(session);
  console.log(text.trimEnd());
  for (const note of [session.recovery ?? [], notes].flat()) console.error(note);
}

export function addPlanFileCommands(program: Command): void {
  program
    .command("new")
    .description("build a workbook from a plan file, or from the PDF of a valuation report")
    .argument("<plan.json>", "or the report's PDF")
    .requiredOption("-o, --out <out.xlsx>", "the workbook")
    .option(...PAGES_OPTION)
    .option("--name <name>", "the plan's name, in place of that on the report's cover")
    .option("--policy <preset>", "a preset policy, in place of one inferred from the report")
    .option("--by-group", "keep the rate groups of the report's bases, in place of one for the whole plan")
    .action(newCommand);

  program
    .command("export")
    .description("print the plan's inputs as a plan file, in JSON")
    .argument("<in.xlsx>")
    .action(exportCommand);

  program
    .command("schema")
    .description("print the JSON Schema of a plan file")
    .option("--liabilities", "print that of a liabilities file instead")
    .action(({ liabilities }: { liabilities?: boolean }) =>
      console.log(JSON.stringify(liabilities ? liabilitiesFileSchema() : planFileSchema(), null, 2)),
    );
}

import path from "node:path";
import { ADDITIONS } from "../actions/add";
import type { Built } from "../actions/build";
import { findProblems, missingInputs } from "../actions/check";
import { buildFromPlan } from "../actions/from-plan";
import { publish } from "../actions/publish";
import { type LoadCalculator, recalculate } from "../actions/recalculate";
import { describeLink, describeTypedOver, prepareRefresh } from "../actions/refresh";
import { openFileSession, refreshFile } from "../actions/refresh-file";
import { changedFigures, changedSheets } from "../actions/refresh-report";
import { roll } from "../actions/roll";
import { letterFromPlan } from "../exhibits/employer-letter/from-plan";
import { readChoice } from "../inputs/choice";
import { ironCalculator } from "../workbook/calculator";
import { WorkbookError } from "../workbook/port";
import { openSession, type Session, undo } from "../workbook/writer/session";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { readBytes, writeBytes } from "./files";

const loadCalculator: LoadCalculator = async () =>
  ironCalculator(
    await import(/* webpackMode: "eager" */ "@ironcalc/wasm"),
    await readBytes(path.join(__dirname, "ironcalc.wasm")),
  );

const say = (lines: readonly string[]): void => lines.forEach((line) => console.log(line));

export async function openFile(
  file: string,
  { mayBeEmpty = false } = {},
): Promise<{ workbook: XlsxWorkbook; session: Session }> {
  const workbook = XlsxWorkbook.open(await readBytes(file));
  const session = await openFileSession(workbook, loadCalculator);
  if (!session.records.length && !mayBeEmpty)
    throw new WorkbookError(`${file} holds no plan or exhibit. Build one in the pane, or start from the sample.`);
  if (session.recovery) say([session.recovery]);
  return { workbook, session };
}

/** Saves a workbook that an action has changed, and says what the user should know. */
export async function saveBuilt(
  workbook: XlsxWorkbook,
  out: string,
  { typedOver, replacedLinks }: Built,
): Promise<void> {
  await recalculate(workbook, loadCalculator, typedOver.length ? "all" : "theirs");
  const needed = missingInputs(prepareRefresh(await openSession(workbook)));
  await writeBytes(out, workbook.save());
  say([
    ...replacedLinks.map(describeLink),
    ...typedOver.map((cell) => `${describeTypedOver(cell)}, and was kept.`),
    ...needed,
    `Wrote ${path.resolve(out)}`,
  ]);
}

export async function refreshCommand(
  file: string,
  { out = file, overwrite, preview }: { out?: string; overwrite?: boolean; preview?: boolean },
): Promise<void> {
  const { workbook, session } = await openFile(file);
  const refreshed = await refreshFile(workbook, session, loadCalculator, { overwrite });
  const isChanged = refreshed.diff.edits.length > 0;
  if (!preview && (workbook.isChanged || out !== file)) await writeBytes(out, workbook.save());
  say([
    ...changedSheets(refreshed),
    ...changedFigures(refreshed).map(({ sheet, label, before, after }) => `${label} (${sheet}): ${before} to ${after}`),
    ...refreshed.diff.typedOver.map(
      (cell) => `${describeTypedOver(cell)}, and ${overwrite ? "is overwritten" : "is kept; --overwrite replaces it"}.`,
    ),
    ...missingInputs(refreshed),
    preview
      ? "This was a preview: nothing was written."
      : isChanged
        ? `Wrote ${path.resolve(out)}`
        : "Every exhibit was already up to date.",
  ]);
}

export async function checkCommand(file: string): Promise<void> {
  const problems = findProblems((await openFile(file)).session);
  say(problems.length ? problems : ["Every input is sound, and every tie-out holds."]);
  if (problems.length) process.exitCode = 1;
}

export async function undoCommand(file: string, { out = file }: { out?: string }): Promise<void> {
  const { workbook, session } = await openFile(file);
  await undo(session);
  await recalculate(workbook, loadCalculator, "theirs");
  await writeBytes(out, workbook.save());
  say([`Wrote ${path.resolve(out)}`]);
}

export async function rollCommand(file: string, { out, only }: { out: string; only?: string }): Promise<void> {
  const { workbook, session } = await openFile(file);
  await saveBuilt(workbook, out, await roll(session, only === undefined ? undefined : [only]));
}

export async function addCommand(what: string, { into, out = into }: { into: string; out?: string }): Promise<void> {
  const key = readChoice(
    "What to add",
    what,
    ADDITIONS.map((addition) => addition.key),
  );
  const { workbook, session } = await openFile(into, { mayBeEmpty: true });
  await saveBuilt(workbook, out, await ADDITIONS.find((addition) => addition.key === key)!.add(session));
}

export async function letterCommand(
  file: string,
  { employer, out = file }: { employer: string; out?: string },
): Promise<void> {
  const { workbook, session } = await openFile(file);
  const built = await buildFromPlan(session, letterFromPlan, employer);
  await saveBuilt(workbook, out, built);
  say([`The letter is on the sheet "${built.sheet}".`]);
}

export async function publishCommand(file: string, { out, force }: { out: string; force?: boolean }): Promise<void> {
  if (path.resolve(out) === path.resolve(file))
    throw new WorkbookError(
      "The published copy has no formulas, so it must not replace the workbook. Give -o another name.",
    );
  const { bytes, warnings } = await publish(await readBytes(file), loadCalculator, { force });
  await writeBytes(out, bytes);
  say([...warnings, `Wrote ${path.resolve(out)}`]);
}

import path from "node:path";
import type { Built } from "../actions/build";
import { findProblems, missingInputs } from "../actions/check";
import { publish } from "../actions/publish";
import { type LoadCalculator, recalculate } from "../actions/recalculate";
import { describeLink, describeTypedOver, prepareRefresh } from "../actions/refresh";
import { openFileSession, refreshFile } from "../actions/refresh-file";
import { changedFigures, changedSheets } from "../actions/refresh-report";
import { roll } from "../actions/roll";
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

export async function openFile(file: string): Promise<{ workbook: XlsxWorkbook; session: Session }> {
  const workbook = XlsxWorkbook.open(await readBytes(file));
  const session = await openFileSession(workbook, loadCalculator);
  if (!session.records.length)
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

export async function rollCommand(file: string, { out }: { out: string }): Promise<void> {
  const { workbook, session } = await openFile(file);
  await saveBuilt(workbook, out, await roll(session));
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

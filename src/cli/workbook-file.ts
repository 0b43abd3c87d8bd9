import path from "node:path";
import type { Built } from "../actions/build";
import { cautionsOf, missingInputs } from "../actions/check";
import { type LoadCalculator, recalculate } from "../actions/recalculate";
import { prepareRefresh } from "../actions/refresh";
import { openFileSession } from "../actions/refresh-file";
import { ironCalculator } from "../workbook/calculator";
import { WorkbookError } from "../workbook/port";
import { openSession, type Session } from "../workbook/writer/session";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { readBytes, writeBytes } from "./files";

/** The option of each command that changes a workbook in place. */
export const OUT = ["-o, --out <out.xlsx>", "write here instead of in place"] as const;

export const loadCalculator: LoadCalculator = async () =>
  ironCalculator(
    await import(/* webpackMode: "eager" */ "@ironcalc/wasm"),
    await readBytes(path.join(__dirname, "ironcalc.wasm")),
  );

export const say = (lines: readonly string[]): void => lines.forEach((line) => console.log(line));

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

/** `lines` are said only once the file is written. */
export async function saveFile(out: string, bytes: Uint8Array, lines: readonly string[] = []): Promise<void> {
  await writeBytes(out, bytes);
  say([...lines, `Wrote ${path.resolve(out)}`]);
}

/** Saves a workbook that an action has changed, and says what the user should know, after the action's own `lines`. */
export async function saveBuilt(
  workbook: XlsxWorkbook,
  out: string,
  built: Built,
  lines: readonly string[] = [],
): Promise<void> {
  await recalculate(workbook, loadCalculator, built.typedOver.length ? "all" : "theirs");
  const needed = missingInputs(prepareRefresh(await openSession(workbook)));
  await saveFile(out, workbook.save(), [...lines, ...cautionsOf(built), ...needed]);
}

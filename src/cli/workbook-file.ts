import path from "node:path";
import { callFunction, parametersOf } from "../../functions/catalog";
import type { Built } from "../actions/workbook/build";
import { cautionsOf, missingInBrief, openQuestions } from "../actions/workbook/check";
import { describeEffects, takeEffects } from "../actions/workbook/effects";
import { describeQuestion, type OpenQuestion } from "../actions/plan/reasons";
import { type LoadCalculator, recalculate } from "../actions/workbook/recalculate";
import { prepareRefresh } from "../actions/workbook/refresh";
import { openFileSession } from "../actions/workbook/refresh-file";
import { WorkbookError } from "../workbook/port";
import { ironCalculator } from "../workbook/recalculation/calculator";
import { staleLines, StaleValue } from "../workbook/stale";
import { openSession, type Session } from "../workbook/writer/session";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { readBytes } from "./files";
import { filesOpened, writeOutput } from "./output";

/** The option of each command that changes a workbook in place. */
export const OUT = ["-o, --out <out.xlsx>", "write here instead of in place"] as const;

export const loadCalculator: LoadCalculator = async () =>
  ironCalculator(
    await import(/* webpackMode: "eager" */ "@ironcalc/wasm"),
    await readBytes(path.join(__dirname, "ironcalc.wasm")),
    { parametersOf, call: callFunction },
  );

/** Brings the user's formulas up to date after a change, and gives lines that name any that are left out of date. */
export async function recalculated(workbook: XlsxWorkbook): Promise<string[]> {
  return staleLines(await recalculate(workbook, loadCalculator));
}

export const say = (lines: readonly string[]): void => lines.forEach((line) => console.log(line));

const HOW_TO_ANSWER =
  'Correct the input, or record why it is right: on the sheet "Questions" or "Liability questions" after a refresh, or with: pension-funding reason IN.xlsx KEY "text"';

/** Each open question with its key, and how to answer. */
export function questionLines(questions: readonly OpenQuestion[]): string[] {
  const lines = questions.map((question) => `${describeQuestion(question)} Key: "${question.key}"`);
  return lines.length ? [...lines, HOW_TO_ANSWER] : [];
}

export async function openFile(
  file: string,
  { mayBeEmpty = false } = {},
): Promise<{ workbook: XlsxWorkbook; session: Session }> {
  const workbook = XlsxWorkbook.open(await readBytes(file));
  const session = await openFileSession(workbook, loadCalculator);
  if (!session.records.length && !mayBeEmpty)
    throw new WorkbookError(`${file} holds no plan or exhibit. Build one in the pane, or start from the sample.`);
  filesOpened.add(file);
  if (session.recovery) say([session.recovery]);
  return { workbook, session };
}

/** What the command has done to the main figures and the tie-outs. */
export const effectLines = (workbook: XlsxWorkbook): string[] => describeEffects(takeEffects(workbook));

/** `lines` are said only once the file is written. */
export async function saveFile(out: string, bytes: Uint8Array, lines: readonly string[] = []): Promise<void> {
  say([...lines, ...(await writeOutput(out, bytes))]);
}

/** The inputs that are missing and the questions that are open. Neither is known while an input is out of date. */
async function remainingIn(workbook: XlsxWorkbook): Promise<string[]> {
  try {
    const after = await prepareRefresh(await openSession(workbook), { skipsSettled: true });
    return [...missingInBrief(after), ...questionLines(openQuestions(after))];
  } catch (error) {
    if (error instanceof StaleValue) return [];
    throw error;
  }
}

/** Saves a workbook that an action has changed, and says what the user should know, after the action's own `lines`. */
export async function saveBuilt(
  workbook: XlsxWorkbook,
  out: string,
  built: Built,
  lines: readonly string[] = [],
): Promise<void> {
  const remaining = [...(await recalculated(workbook)), ...(await remainingIn(workbook))];
  await saveFile(out, workbook.save(), [...lines, ...effectLines(workbook), ...cautionsOf(built), ...remaining]);
}

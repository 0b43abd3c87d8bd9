import { missingInputs, openQuestions } from "../actions/workbook/check";
import { questionsIfUpToDate, upToDateSeal } from "../actions/workbook/file-seal";
import { describeTypedOver } from "../actions/workbook/refresh";
import { refreshFile } from "../actions/workbook/refresh-file";
import { changedSheets } from "../actions/workbook/refresh-report";
import { isSameFile, readBytes } from "./files";
import { filesOpened } from "./output";
import { effectLines, loadCalculator, openFile, questionLines, saveFile, say } from "./workbook-file";

const NO_CHANGE = "Every exhibit was already up to date.";
const STILL_WAITING = "Nothing has changed. Enter the inputs that are still needed, and refresh again.";

interface Refreshed {
  readonly lines: readonly string[];
  readonly isChanged: boolean;
  save(): Uint8Array;
}

interface Options {
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly preview?: boolean;
}

async function refreshed(file: string, { overwrite, preview }: Options): Promise<Refreshed> {
  const bytes = await readBytes(file);
  const sealed = questionsIfUpToDate(bytes);
  if (sealed) {
    filesOpened.add(file);
    return { lines: [...questionLines(sealed), NO_CHANGE], isChanged: false, save: () => bytes };
  }
  const { workbook, session } = await openFile(file);
  const done = await refreshFile(workbook, session, loadCalculator, { overwrite, skipsSettled: true });
  const outcome = overwrite ? "is overwritten" : "is kept; --overwrite replaces it";
  const missing = missingInputs(done);
  const standing = [...done.diff.typedOver.map((cell) => `${describeTypedOver(cell)}, and ${outcome}.`), ...missing];
  const questions = openQuestions(done, { isWritten: !preview });
  // Anything else that the next refresh would report again keeps the file unsealed.
  const isQuiet = !standing.length && !done.mishaps.length && !done.stale.length;
  const unchanged = missing.length ? STILL_WAITING : NO_CHANGE;
  return {
    lines: [
      ...changedSheets(done),
      ...effectLines(workbook),
      ...done.notices,
      ...standing,
      ...questionLines(questions),
      ...(done.diff.edits.length ? [] : [unchanged]),
    ],
    isChanged: workbook.isChanged,
    save: () => workbook.save(isQuiet ? upToDateSeal(questions) : undefined),
  };
}

export async function refreshCommand(file: string, options: Options): Promise<void> {
  const { out = file, preview } = options;
  const { lines, isChanged, save } = await refreshed(file, options);
  if (preview) say([...lines, "This was a preview: nothing was written."]);
  else if (isChanged || !(await isSameFile(out, file))) await saveFile(out, save(), lines);
  else say(lines);
}

import { findProblems } from "../actions/check";
import { describeTypedOver, refresh } from "../actions/refresh";
import { WorkbookError } from "../workbook/port";
import { openSession, type Session } from "../workbook/writer/session";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { readBytes, writeBytes } from "./files";

async function open(file: string): Promise<{ workbook: XlsxWorkbook; session: Session }> {
  const workbook = XlsxWorkbook.open(await readBytes(file));
  const session = await openSession(workbook);
  if (!session.records.length)
    throw new WorkbookError(`${file} holds no plan or exhibit. Build one in the pane, or start from the sample.`);
  if (session.recovery) console.log(session.recovery);
  return { workbook, session };
}

export async function refreshFile(
  file: string,
  { out = file, overwrite }: { out?: string; overwrite?: boolean },
): Promise<void> {
  const { workbook, session } = await open(file);
  const { diff } = await refresh(session, { overwrite });
  await writeBytes(out, workbook.save());
  for (const cell of diff.typedOver) console.log(describeTypedOver(cell));
}

export async function checkFile(file: string): Promise<void> {
  const problems = findProblems((await open(file)).session);
  console.log(problems.join("\n") || "Every input is sound, and every tie-out holds.");
  if (problems.length) process.exitCode = 1;
}

import { Described, InputError } from "../core/input-error";
import type { Member } from "../core/liabilities/member";
import type { CellValue, Grid } from "../inputs/cells";
import { type Census, censusOf, soundMembers } from "../inputs/census";
import { censusHeadings, HEAD_ROWS, headsMembers } from "../inputs/census/columns";
import { decodeText, parseDelimited } from "../inputs/delimited";
import { sameName } from "../workbook/address";
import { DAYS_TO_1904 } from "../workbook/dates";
import { type Workbook, WorkbookError } from "../workbook/port";
import { isHidden } from "../workbook/xlsx/book";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";

/** A sheet of the open workbook, or a file: CSV or other delimited text, or a workbook with one census in it. */
export type CensusSource = { readonly sheet: string } | { readonly name: string; readonly bytes: Uint8Array };
type OnProgress = (share: number) => void;

/** A sheet's values from row 1, until at least `most` rows are read. */
async function gridOf(workbook: Workbook, sheet: string, most: number, onProgress?: OnProgress): Promise<Grid> {
  const grid: (readonly CellValue[])[] = [];
  for await (const { top, rows, share } of workbook.pieces(sheet)) {
    while (grid.length < top) grid.push([]);
    for (const row of rows) grid.push(row);
    onProgress?.(share);
    if (grid.length >= most) break;
  }
  return grid;
}

async function onSheet(workbook: Workbook, wanted: string, name: string, onProgress?: OnProgress): Promise<Census> {
  const { sheets, date1904 } = await workbook.outline();
  const sheet = sheets.find((each) => sameName(each.name, wanted));
  if (!sheet) throw new WorkbookError(`The workbook has no sheet "${wanted}". Choose the sheet that holds the census.`);
  return censusOf(name, await gridOf(workbook, sheet.name, Infinity, onProgress), date1904 ? DAYS_TO_1904 : 0);
}

async function inWorkbookFile(name: string, bytes: Uint8Array, onProgress?: OnProgress): Promise<Census> {
  const file = XlsxWorkbook.open(bytes);
  const visible = file.book.sheets().filter((sheet) => sheet.type === "worksheet" && !isHidden(sheet));
  const found: string[] = [];
  for (const sheet of visible) {
    const head = (await gridOf(file, sheet.name, HEAD_ROWS)).slice(0, HEAD_ROWS);
    if (head.some(headsMembers) || !censusHeadings(head).lacking.length) found.push(sheet.name);
  }
  if (found.length > 1)
    throw new InputError(
      name,
      new Described(`a workbook with members on ${found.map((sheet) => `"${sheet}"`).join(" and ")}`),
      "Put the whole census on one sheet, and hide the others.",
    );
  return onSheet(file, found[0] ?? visible[0]?.name ?? "", name, onProgress);
}

/** Figures that would lose a digit as numbers, as an ID must not. A zero-width space keeps them text until tidied. */
const FRAGILE_FIGURES = /\b(?:\d{16,}|\d+\.\d*0)\b(?![.,:]?\d)/g;

function inTextFile(name: string, bytes: Uint8Array): Grid {
  try {
    return parseDelimited(name, decodeText(bytes).replace(FRAGILE_FIGURES, "$&\u200b"));
  } catch (error) {
    if (!(error instanceof InputError) || error.value instanceof Described) throw error;
    throw new InputError(error.argument, new Described("unclear"), error.remedy);
  }
}

/** A census with whatever is wrong in its rows, for a review. Only a sheet needs the workbook. */
export async function openCensus(workbook: Workbook, source: CensusSource, onProgress?: OnProgress): Promise<Census> {
  if ("sheet" in source) return onSheet(workbook, source.sheet, `"${source.sheet}"`, onProgress);
  const { name, bytes } = source;
  const isWorkbook = /\.xls[xm]?$/i.test(name) || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3);
  return isWorkbook ? inWorkbookFile(name, bytes, onProgress) : censusOf(name, inTextFile(name, bytes));
}

/** Every member, or a refusal by row: none is left out. */
export async function readCensus(workbook: Workbook, source: CensusSource, onProgress?: OnProgress): Promise<Member[]> {
  return soundMembers(await openCensus(workbook, source, onProgress));
}

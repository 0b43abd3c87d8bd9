import type { StudiedCensus } from "../../core/experience/status-changes";
import { Described, InputError } from "../../core/input-error";
import { type Member, MOST_MEMBERS, tooManyMembers } from "../../core/liabilities/member";
import type { Sliced } from "../../core/sliced";
import type { Grid } from "../../inputs/values/cells";
import { type Census, type CensusSetting, readingCensus, soundMembers } from "../../inputs/census";
import { censusHeadings, HEAD_ROWS, headsMembers } from "../../inputs/census/columns";
import { decodeText, parsingDelimited } from "../../inputs/tables/delimited";
import { withExitReasons } from "../../inputs/experience/exit-reasons";
import { sameName } from "../../core/collections";
import { DAYS_TO_1904 } from "../../workbook/dates";
import { paced, type Pacer } from "../../workbook/pacer";
import { type Workbook, WorkbookError } from "../../workbook/port";
import { requireCurrent } from "../../workbook/stale";
import { XlsxWorkbook } from "../../workbook/xlsx/xlsx-workbook";
import { markAsCensus } from "./census-marks";
import { isWorkbookFile, sheetRows, visibleSheets } from "../workbook/read-sheets";

/** A sheet of the open workbook, or a file: CSV or other delimited text, or a workbook with one census in it. */
export type CensusSource = { readonly sheet: string } | { readonly name: string; readonly bytes: Uint8Array };

interface Opened {
  readonly grid: Grid;
  readonly census: Census;
}

async function onSheet(workbook: Workbook, wanted: string, name: string, setting: CensusSetting): Promise<Opened> {
  const { sheets, date1904, stale } = await workbook.outline();
  const sheet = sheets.find((each) => sameName(each.name, wanted));
  if (!sheet) throw new WorkbookError(`The workbook has no sheet "${wanted}". Choose the sheet that holds the census.`);
  requireCurrent({ stale }, sheet.name);
  const rows = workbook instanceof XlsxWorkbook ? workbook.filledOn(sheet.name).rows : 0;
  if (rows > MOST_MEMBERS + HEAD_ROWS) throw tooManyMembers(name, rows, "rows");
  const grid = await sheetRows(workbook, sheet.name);
  const dateShift = date1904 ? DAYS_TO_1904 : 0;
  return { grid, census: await paced(workbook, readingCensus(name, grid, { ...setting, dateShift })) };
}

async function inWorkbookFile(name: string, bytes: Uint8Array, setting: CensusSetting, pacer?: Pacer): Promise<Opened> {
  const file = XlsxWorkbook.open(bytes);
  file.pacer = pacer;
  const visible = visibleSheets(file);
  const found: string[] = [];
  for (const sheet of visible) {
    const head = await sheetRows(file, sheet, HEAD_ROWS);
    if (head.some(headsMembers) || !censusHeadings(head).lacking.length) found.push(sheet);
  }
  if (found.length > 1)
    throw new InputError(
      name,
      new Described(`a workbook with members on ${found.map((sheet) => `"${sheet}"`).join(" and ")}`),
      "Put the whole census on one sheet, and hide the others.",
    );
  return onSheet(file, found[0] ?? visible[0] ?? "", name, setting);
}

/** Figures that would lose a digit as numbers, as an ID must not. A zero-width space keeps them text until tidied. */
const FRAGILE_FIGURES = /\b(?:\d{16,}|\d+\.\d*0)\b(?![.,:]?\d)/g;

function* textGrid(name: string, bytes: Uint8Array): Sliced<Grid> {
  try {
    return yield* parsingDelimited(name, decodeText(bytes).replace(FRAGILE_FIGURES, "$&\u200b"));
  } catch (error) {
    if (!(error instanceof InputError) || error.value instanceof Described) throw error;
    throw new InputError(error.argument, new Described("unclear"), error.remedy);
  }
}

async function read(workbook: Workbook | undefined, source: CensusSource, setting: CensusSetting): Promise<Opened> {
  if ("sheet" in source) return onSheet(workbook!, source.sheet, `"${source.sheet}"`, setting);
  const pacer = workbook?.pacer;
  const { name, bytes } = source;
  if (isWorkbookFile(name, bytes)) return inWorkbookFile(name, bytes, setting, pacer);
  const grid = await paced({ pacer }, textGrid(name, bytes));
  return { grid, census: await paced({ pacer }, readingCensus(name, grid, setting)) };
}

async function open(workbook: Workbook, source: CensusSource, setting: CensusSetting = {}): Promise<Opened> {
  const opened = await read(workbook, source, setting);
  if ("sheet" in source) await markAsCensus(workbook, source.sheet);
  return opened;
}

/** As `openCensus`, but the caller must mark a sheet. That is a write, after which nothing can be cancelled. */
export async function openUnmarked(workbook: Workbook, source: CensusSource, setting: CensusSetting): Promise<Census> {
  return (await read(workbook, source, setting)).census;
}

/** A census with whatever is wrong in its rows, for a review. Only a sheet needs the workbook. */
export async function openCensus(workbook: Workbook, source: CensusSource, setting?: CensusSetting): Promise<Census> {
  return (await open(workbook, source, setting)).census;
}

/** Every member, or a refusal by row: none is left out. */
export async function readCensus(workbook: Workbook, source: CensusSource, setting?: CensusSetting): Promise<Member[]> {
  return soundMembers(await openCensus(workbook, source, setting));
}

/** Every member, with the exit reasons if the census has a column of them. */
export async function readWithExits(
  workbook: Workbook,
  source: CensusSource,
  setting?: CensusSetting,
): Promise<StudiedCensus> {
  const { census, grid } = await open(workbook, source, setting);
  return withExitReasons(census, grid);
}

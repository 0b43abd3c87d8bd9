import { Described, InputError } from "../../core/input-error";
import { type Grid, isBlank } from "../../inputs/values/cells";
import { decodeText } from "../../inputs/tables/delimited";
import { parseTableText } from "../../inputs/tables/pasted";
import { isOn } from "../../workbook/xlsx/book";
import { requireCurrent } from "../../workbook/stale";
import { XlsxWorkbook } from "../../workbook/xlsx/xlsx-workbook";
import { filledArea, isWorkbookFile, tooManyCells, visibleSheets } from "../workbook/read-sheets";

/** A file's table, and what the user should know of where it came from. */
export interface FileTable {
  readonly grid: Grid;
  readonly notes: readonly string[];
  /** For a text file: all that it holds. */
  readonly text?: string;
  /** For a workbook: the sheet that was read, and all that could have been. */
  readonly sheet?: string;
  readonly sheets?: readonly string[];
}

const HIDDEN_ROW = /row [^<>]*hidden=["'](?:1|true)/;
const MOST_LISTED = 20;
const listed = (items: readonly (string | number)[]): string =>
  items.slice(0, MOST_LISTED).join(", ") +
  (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : "");

/** The lines of a sheet's filled area, from 1, that hold something and are hidden. */
function hiddenLines(workbook: XlsxWorkbook, sheet: string, grid: Grid): number[] {
  const { book } = workbook;
  if (!book.parts.mightHold(book.sheet(sheet).path, HIDDEN_ROW)) return [];
  const rows = [...workbook.sheet(sheet).rows];
  const isFilled = (row: number, column: number): boolean =>
    (workbook.contentAt(sheet, { row, column }).value ?? "") !== "";
  const [top = 0] = rows.find(([row, { cells }]) => [...cells.keys()].some((column) => isFilled(row, column))) ?? [];
  return rows.flatMap(([row, { node }]) =>
    isOn(node.attributes.hidden) && grid[row - top]?.some((cell) => !isBlank(cell)) ? row - top + 1 : [],
  );
}

/** The filled part of a sheet: the one named, or else the first visible one that is wanted, or that holds anything. */
async function sheetTable(
  name: string,
  workbook: XlsxWorkbook,
  named: string | undefined,
  isWanted: (grid: Grid) => boolean,
): Promise<FileTable> {
  const sheets = visibleSheets(workbook);
  let found: { sheet: string; grid: Grid } | undefined;
  for (const sheet of named ? [named] : sheets) {
    const grid = await filledArea(workbook, sheet);
    if (!grid && !found) throw tooManyCells(name);
    if (!grid?.length) continue;
    const isIt = isWanted(grid);
    if (isIt || !found) found = { sheet, grid };
    if (isIt) break;
  }
  if (!found) return { grid: [], notes: [] };
  const { sheet, grid } = found;
  requireCurrent(await workbook.outline(), sheet);
  const others = sheets.filter((each) => each.toLowerCase() !== sheet.toLowerCase()).map((each) => `"${each}"`);
  const hidden = hiddenLines(workbook, sheet, grid);
  const notes = [
    `The sheet "${sheet}" is read${others.length ? `, and not ${listed(others)}` : ""}.`,
    ...(hidden.length
      ? [`Hidden rows are read with the others, unless you leave them out: line ${listed(hidden)}.`]
      : []),
  ];
  return { grid, notes, sheet, sheets };
}

/** The table in a CSV or other text file, or on a sheet of a workbook. */
export async function tableInFile(
  name: string,
  bytes: Uint8Array,
  sheet?: string,
  isWanted: (grid: Grid) => boolean = () => true,
): Promise<FileTable> {
  const text = isWorkbookFile(name, bytes) ? undefined : decodeText(bytes);
  const table =
    text === undefined
      ? await sheetTable(name, XlsxWorkbook.open(bytes), sheet, isWanted)
      : { grid: parseTableText(name, text), notes: [], text };
  if (!table.grid.length) throw new InputError(name, new Described("empty"), "Choose a file that holds the table.");
  return table;
}

/** Its cells alone. */
export async function readTableFile(...file: Parameters<typeof tableInFile>): Promise<Grid> {
  return (await tableInFile(...file)).grid;
}

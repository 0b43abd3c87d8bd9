import type { Area } from "../address";
import { type Piece, WorkbookError } from "../port";
import { rangeOf } from "./rectangles";

/** Excel on the web refuses a response over 5 MB. This leaves 100 bytes a cell. */
const CELLS_A_PIECE = 50_000;

export async function usedArea(context: Excel.RequestContext, sheet: string): Promise<Area> {
  const used = context.workbook.worksheets.getItem(sheet).getUsedRange(true);
  used.load("rowIndex,columnIndex,rowCount,columnCount");
  await context.sync();
  const { rowIndex, columnIndex, rowCount, columnCount } = used;
  return { top: rowIndex, left: columnIndex, bottom: rowIndex + rowCount - 1, right: columnIndex + columnCount - 1 };
}

/** As many rows of an area, from `top`, as one response holds. */
export async function readPiece(context: Excel.RequestContext, sheet: string, used: Area, top: number): Promise<Piece> {
  const bottom = Math.min(used.bottom, top + Math.ceil(CELLS_A_PIECE / (used.right + 1)) - 1);
  const range = rangeOf(context.workbook.worksheets.getItem(sheet), { top, bottom, left: 0, right: used.right });
  range.load("values");
  await context.sync();
  if (!range.values)
    throw new WorkbookError(`Excel did not hand over "${sheet}". Save it as CSV, and choose that file.`);
  return { top, rows: range.values, share: (bottom + 1) / (used.bottom + 1) };
}

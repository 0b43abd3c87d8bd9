import type { Census } from "../core/experience/exits";
import type { CellValue, Grid } from "../inputs/cells";
import { censusHeadings } from "../inputs/census/columns";
import { decodeText, parseDelimited } from "../inputs/delimited";
import { reasonColumn, withExitReasons } from "../inputs/experience/exit-reasons";
import { sameName } from "../workbook/address";
import type { Workbook } from "../workbook/port";
import { isHidden } from "../workbook/xlsx/book";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { type CensusSource, openCensus } from "./read-census";

async function sheetGrid(workbook: Workbook, sheet: string): Promise<Grid> {
  const grid: (readonly CellValue[])[] = [];
  for await (const { top, rows } of workbook.pieces(sheet)) {
    while (grid.length < top) grid.push([]);
    for (const row of rows) grid.push(row);
  }
  return grid;
}

async function gridWithReasons(workbook: Workbook, source: CensusSource): Promise<Grid> {
  if ("sheet" in source) {
    const { sheets } = await workbook.outline();
    return sheetGrid(workbook, sheets.find(({ name }) => sameName(name, source.sheet))!.name);
  }
  const { name, bytes } = source;
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] !== 3) return parseDelimited(name, decodeText(bytes));
  const file = XlsxWorkbook.open(bytes);
  for (const sheet of file.book.sheets().filter((each) => each.type === "worksheet" && !isHidden(each))) {
    const grid = await sheetGrid(file, sheet.name);
    if (!censusHeadings(grid).lacking.length && reasonColumn(grid) >= 0) return grid;
  }
  return [];
}

/** A census, with its exit reasons if it has a column of them. */
export async function readWithExits(workbook: Workbook, source: CensusSource): Promise<Census> {
  return withExitReasons(await openCensus(workbook, source), await gridWithReasons(workbook, source));
}

import { Described, InputError, InputErrors } from "../../core/input-error";
import { decodeText, parseDelimited } from "../../inputs/tables/delimited";
import { type ListedTable, type ListingOptions, tablesInGrid } from "../../inputs/life/listed-tables";
import { tablesInXtbml } from "../../inputs/life/xtbml";
import { parseTableText } from "../../inputs/tables/pasted";
import { XlsxWorkbook } from "../../workbook/xlsx/xlsx-workbook";
import { filledArea, isWorkbookFile, tooManyCells, visibleSheets } from "../workbook/read-sheets";

async function tablesInWorkbook(workbook: XlsxWorkbook, options: ListingOptions): Promise<ListedTable[]> {
  const tables: ListedTable[] = [];
  for (const sheet of visibleSheets(workbook)) {
    const grid = await filledArea(workbook, sheet);
    const notes = [`Sheet: ${sheet}`];
    if (!grid) tables.push({ name: sheet, notes, fault: tooManyCells(sheet) });
    else if (grid.length) tables.push(...tablesInGrid(sheet, notes, grid, options));
  }
  return tables;
}

function tablesInText(file: string, text: string, options: ListingOptions): ListedTable[] {
  if (/^\s*<[?!a-z]/i.test(text)) return tablesInXtbml(file, text);
  // A line such as "20, 0.00037" would pass for text from a PDF.
  const parse = /^\d+, /m.test(text) ? parseDelimited : parseTableText;
  return tablesInGrid(file.replace(/\.\w+$/, ""), [], parse(file, text), options);
}

/** What an XTbML file, a workbook or a CSV file holds. At least one of the tables can be imported. */
export async function readLifeFile(
  file: string,
  bytes: Uint8Array,
  options: ListingOptions = {},
): Promise<ListedTable[]> {
  const tables = isWorkbookFile(file, bytes)
    ? await tablesInWorkbook(XlsxWorkbook.open(bytes), options)
    : tablesInText(file, decodeText(bytes), options);
  if (!tables.length) throw new InputError(file, new Described("empty"), "Choose a file that holds the table.");
  if (tables.every(({ fault }) => fault)) throw new InputErrors(tables.map(({ fault }) => fault!));
  return tables.map((each) => ({ ...each, notes: [...each.notes, `File: ${file}`] }));
}

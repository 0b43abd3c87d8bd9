import { Described, InputError } from "../core/input-error";
import type { ImprovementScale, RateTable } from "../core/life/mortality";
import type { Grid } from "../inputs/cells";
import { readImprovement, readRateTable } from "../inputs/life/rates";
import { sameName } from "../workbook/address";
import type { SheetData, Workbook } from "../workbook/port";

/** The rows and columns of a sheet that hold anything. */
export function filledCells({ rows }: SheetData): Grid {
  const rising = (places: Iterable<number>): number[] => [...new Set(places)].sort((a, b) => a - b);
  const columns = rising([...rows.values()].flatMap((cells) => [...cells.keys()]));
  return rising(rows.keys()).map((row) => columns.map((column) => rows.get(row)!.get(column)?.value ?? null));
}

async function readSheet<T>(workbook: Workbook, wanted: string, read: (argument: string, grid: Grid) => T): Promise<T> {
  const argument = `The sheet "${wanted}"`;
  const sheet = (await workbook.outline()).sheets.find(({ name }) => sameName(name, wanted))?.name;
  if (sheet === undefined)
    throw new InputError(argument, new Described("not in this workbook"), "Import the table, or correct the name.");
  return { ...read(argument, filledCells((await workbook.read([sheet])).get(sheet)!)), name: sheet };
}

/** The table on a sheet, under the sheet's name. */
export function readLifeTable(workbook: Workbook, sheet: string): Promise<RateTable> {
  return readSheet(workbook, sheet, readRateTable);
}

export function readScale(workbook: Workbook, sheet: string): Promise<ImprovementScale> {
  return readSheet(workbook, sheet, readImprovement);
}

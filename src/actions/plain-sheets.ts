import type { Grid } from "../inputs/cells";
import { freeSheetName } from "../workbook/address";
import type { Workbook } from "../workbook/port";

/** Puts data on a new sheet, which is the user's from then on: no refresh touches it. Gives the name that it got. */
export async function writePlainSheet(
  workbook: Workbook,
  wanted: string,
  grid: Grid,
  widths?: readonly number[],
): Promise<string> {
  const sheet = freeSheetName(
    wanted,
    (await workbook.outline()).sheets.map(({ name }) => name),
  );
  const cells = grid.flatMap((values, row) =>
    values.flatMap((value, column) => (value === null ? [] : { row, column, value })),
  );
  await workbook.apply([
    { kind: "addSheet", sheet, widths },
    { kind: "write", sheet, cells },
  ]);
  return sheet;
}

import { Described, InputError } from "../core/input-error";
import type { Grid } from "../inputs/cells";
import { decodeText } from "../inputs/delimited";
import { parseTableText } from "../inputs/pasted";
import { isHidden } from "../workbook/xlsx/book";
import { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";

export const MOST_CELLS = 2_000_000;

/** The filled part of a sheet: the one named, or else the first visible one that is wanted, or that holds anything. */
async function sheetGrid(
  name: string,
  workbook: XlsxWorkbook,
  sheet: string | undefined,
  isWanted: (grid: Grid) => boolean,
): Promise<Grid> {
  const visible = workbook.book.sheets().filter((entry) => entry.type === "worksheet" && !isHidden(entry));
  let first: Grid | undefined;
  for (const each of sheet ? [sheet] : visible.map((entry) => entry.name)) {
    const { rows } = (await workbook.read([each])).get(each)!;
    if (!rows.size) continue;
    const columns = [...new Set([...rows.values()].flatMap((cells) => [...cells.keys()]))];
    const [left, right] = [Math.min(...columns), Math.max(...columns)];
    const filled = [...rows.keys()].sort((a, b) => a - b);
    const [top, height] = [filled[0]!, filled.at(-1)! - filled[0]! + 1];
    const isHuge = height * (right - left + 1) > MOST_CELLS;
    if (isHuge && first) continue;
    if (isHuge)
      throw new InputError(
        name,
        new Described(`over ${MOST_CELLS.toLocaleString("en-US")} cells`),
        "Keep just the table.",
      );
    const grid = Array.from({ length: height }, (_, down) =>
      Array.from({ length: right - left + 1 }, (_, across) =>
        workbook.shownValue(each, { row: top + down, column: left + across }),
      ),
    );
    if (isWanted(grid)) return grid;
    first ??= grid;
  }
  return first ?? [];
}

/** The cells of a CSV or other text file, or of a sheet of a workbook. */
export async function readTableFile(
  name: string,
  bytes: Uint8Array,
  sheet?: string,
  isWanted: (grid: Grid) => boolean = () => true,
): Promise<Grid> {
  const isWorkbook = /\.xls[xm]?$/i.test(name) || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3);
  const grid = isWorkbook
    ? await sheetGrid(name, XlsxWorkbook.open(bytes), sheet, isWanted)
    : parseTableText(name, decodeText(bytes));
  if (!grid.length) throw new InputError(name, new Described("empty"), "Choose a file that holds the table.");
  return grid;
}

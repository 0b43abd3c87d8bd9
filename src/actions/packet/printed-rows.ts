// The rows of a sheet that a reader of its printed pages would see, as the cells show them.
import { groupBy, remembered } from "../../core/collections";
import type { Block, Cell, Row } from "../../layout/model";
import { placeOf } from "../../workbook/writer/record";
import { printedCells } from "../../workbook/xlsx/values-only/printing";
import { ShownSheet } from "../../workbook/xlsx/values-only/shown-sheet";
import { CopiedStyles } from "../../workbook/xlsx/values-only/styles";
import type { XlsxWorkbook } from "../../workbook/xlsx/xlsx-workbook";
import type { ChosenSheet } from "./packet-pages";

export interface PrintedCell {
  readonly column: number;
  /** The last column of its merge, or else its own. */
  readonly right: number;
  readonly text: string;
  readonly isNumber: boolean;
  /** What we laid out there, if it is a cell of ours. */
  readonly ours?: Cell;
}

export interface PrintedRow {
  readonly at: number;
  readonly cells: readonly PrintedCell[];
  /** With the sheet's columns that hold the block's, in the order of its design. */
  readonly ours?: { readonly block: Block; readonly row: Row; readonly designed: readonly number[] };
}

export type Shown = (sheet: string) => ShownSheet;

/** The same judge of what can be seen as a published copy has. Our workings stay in sight, for the charts that plot them. */
export function shownSheets(workbook: XlsxWorkbook): Shown {
  const styles = new CopiedStyles(workbook.book);
  const known = new Map<string, ShownSheet>();
  return (name) =>
    remembered(
      known,
      name,
      () => new ShownSheet(workbook, styles, { name, isOurs: () => false, workings: [], descriptions: [] }),
    );
}

interface OurRow {
  readonly block: Block;
  readonly row: Row;
  readonly designed: readonly number[];
  readonly cellAt: (column: number) => Cell | undefined;
  readonly repeats: readonly (number | undefined)[];
}

function ourRows({ ours }: ChosenSheet): Map<number | undefined, OurRow> {
  const found = (ours?.page.blocks ?? []).flatMap((block) => {
    const { rows = [], columns = [] } = ours!.record.blocks.find(({ key }) => key === block.key) ?? {};
    const repeats = block.columns.filter(({ isRepeat }) => isRepeat).map(({ key }) => placeOf(columns, key));
    const designed = block.columns.flatMap(({ key }) => placeOf(columns, key) ?? []);
    return block.rows.map((row) => {
      const cellAt = (column: number): Cell | undefined =>
        row.cells[columns.find(({ at }) => at === column)?.key ?? ""];
      return [placeOf(rows, row.key), { block, row, designed, cellAt, repeats }] as const;
    });
  });
  return new Map(found);
}

/** From the top. A row with nothing to read is left out, unless it is the place of one of our charts. */
export function printedRows(workbook: XlsxWorkbook, shown: ShownSheet, sheet: ChosenSheet): PrintedRow[] {
  const isPrinted = printedCells(workbook.book, sheet.name);
  const ours = ourRows(sheet);
  const filled = groupBy(shown.filled.filter(isPrinted), ({ row }) => row);
  const charts = [...ours].flatMap(([at, { block }]) =>
    block.chart && at !== undefined && !shown.isHidden({ top: at, bottom: at, left: 0, right: 0 }) ? at : [],
  );
  const mergeEnds = new Map(shown.merges.map(({ top, left, right }) => [`${top} ${left}`, right]));
  return [...new Set([...filled.keys(), ...charts])]
    .filter((at) => !ours.get(at)?.block.unprinted)
    .sort((one, other) => one - other)
    .map((at) => ({
      at,
      ours: ours.get(at),
      cells: (filled.get(at) ?? [])
        .filter(({ column }) => !ours.get(at)?.repeats.includes(column))
        .map((place) => ({
          column: place.column,
          right: mergeEnds.get(`${at} ${place.column}`) ?? place.column,
          text: shown.textAt(place),
          isNumber: typeof shown.valueAt(place) === "number",
          ours: ours.get(at)?.cellAt(place.column),
        }))
        .sort((one, other) => one.column - other.column),
    }));
}

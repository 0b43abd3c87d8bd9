import { fullAddress, type Place } from "../workbook/address";
import { type Calculator, isErrorValue } from "../workbook/calculator";
import type { Content } from "../workbook/port";
import { nearly } from "../workbook/writer/changes";
import { JOURNAL_SHEET } from "../workbook/writer/journal";
import type { BlockRecord, ExhibitRecord, RowRecord, Written } from "../workbook/writer/record";
import { readRecords, RECORD_SHEET } from "../workbook/writer/record-sheet";
import { writeValue } from "../workbook/xlsx/cell";
import type { XlsxWorkbook } from "../workbook/xlsx/xlsx-workbook";
import { childOf } from "../workbook/xlsx/xml";

/** Gives the formula engine, which is large, and so is loaded only for a workbook that needs it. */
export type LoadCalculator = () => Promise<Calculator>;

interface FormulaCell extends Place, Content {
  readonly sheet: string;
  readonly formula: string;
  /** What our record says of the cell, if it is in an exhibit. */
  readonly written: Written | undefined;
}

export interface Unevaluated extends FormulaCell {
  readonly result: string;
}

/** What our record says of a cell. */
function recordedCells(
  records: readonly ExhibitRecord[],
): (sheet: string, row: number, column: number) => Written | undefined {
  const rowsOf = new Map<string, Map<number | undefined, { block: BlockRecord; cells: RowRecord["cells"] }>>();
  for (const block of records.flatMap((record) => record.blocks)) {
    const rows = rowsOf.get(block.sheet) ?? rowsOf.set(block.sheet, new Map()).get(block.sheet)!;
    for (const { at, cells } of block.rows) rows.set(at, { block, cells });
  }
  return (sheet, row, column) => {
    const found = rowsOf.get(sheet)?.get(row);
    const key = found?.block.columns.find(({ key: name, at }) => at === column && found.cells[name])?.key;
    return key === undefined ? undefined : found!.cells[key];
  };
}

/**
 * What to calculate in a file, where nothing else will:
 * - `links`: the user's formulas, if an input is one of them. It may lead back into an exhibit, so ours are followed.
 * - `theirs`: the user's formulas, on the core's values for ours.
 * - `all`: ours too, since a cell that feeds them was typed over.
 */
type Scope = "links" | "theirs" | "all";

/**
 * Updates the values stored beside formulas, and gives those that could not be calculated, which keep their old values.
 * `records` spares reading them again, for a caller that has just written them.
 */
export async function recalculate(
  workbook: XlsxWorkbook,
  load: LoadCalculator,
  scope: Scope,
  records?: readonly ExhibitRecord[],
): Promise<Unevaluated[]> {
  const outline = await workbook.outline();
  const names = workbook.book
    .sheets()
    .flatMap(({ name, type }) => (type === "worksheet" && name !== JOURNAL_SHEET ? name : []));
  const recorded = recordedCells(
    records ?? readRecords({ ...outline, data: await workbook.read(names.filter((name) => name === RECORD_SHEET)) }),
  );
  const sheets = names.filter((name) => name !== RECORD_SHEET);

  const formulas: FormulaCell[] = [];
  for (const [sheet, { rows }] of await workbook.read(sheets.filter((name) => workbook.mayHoldFormulas(name))))
    for (const [row, cells] of rows)
      for (const [column, { value, formula }] of cells)
        if (formula !== undefined)
          formulas.push({ sheet, row, column, value, formula, written: recorded(sheet, row, column) });
  const wanted = formulas.filter(({ written }) => scope === "all" || !written?.formula);
  if (!wanted.some(({ written }) => scope !== "links" || written?.input)) return [];

  const settled = new Set(
    scope === "theirs"
      ? formulas.filter(({ written }) => written?.formula).map((cell) => fullAddress(cell.sheet, cell))
      : [],
  );
  const given = [...(await workbook.read(sheets))].map(([sheet, { rows }]) => {
    const cellsOf = (row: number, cells: ReadonlyMap<number, Content>) =>
      new Map(
        [...cells].map(([column, content]) => [
          column,
          content.formula && settled.has(fullAddress(sheet, { row, column })) ? { value: content.value } : content,
        ]),
      );
    return [sheet, { rows: new Map([...rows].map(([row, cells]) => [row, cellsOf(row, cells)])) }] as const;
  });
  const valueAt = (await load())(new Map(given), outline.names);
  return wanted.flatMap((cell) => {
    const value = valueAt(cell.sheet, cell);
    // The other cells of an array keep values that nothing here would bring up to date.
    const isArray = childOf(
      workbook.sheet(cell.sheet).rows.get(cell.row)!.cells.get(cell.column),
      "f",
    )?.attributes.ref?.includes(":");
    if (isArray || isErrorValue(value)) return { ...cell, result: isArray ? "an array" : String(value) };
    if (!nearly(cell, { value })) writeValue(workbook.editCell(cell.sheet, cell), value);
    return [];
  });
}

import type { Place } from "../workbook/address";
import { type Calculator, isErrorValue } from "../workbook/calculator";
import type { Content, SheetData } from "../workbook/port";
import { type Formulas, withPrecedents } from "../workbook/precedents";
import { groupBySheet, nearly } from "../workbook/writer/changes";
import { ANCHOR_PREFIX } from "../workbook/writer/diff-names";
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

async function valuesOn(workbook: XlsxWorkbook, sheet: string): Promise<Map<number, Map<number, Content>>> {
  const values = new Map<number, Map<number, Content>>();
  for await (const { top, rows } of workbook.pieces(sheet))
    rows.forEach((cells, down) => {
      const filled = cells.flatMap((value, column) => (value === null ? [] : [[column, { value }] as const]));
      if (cells.length) values.set(top + down, new Map(filled));
    });
  return values;
}

/**
 * What the calculator needs for the `wanted` formulas. Those that are not `live` stand as their values, and a sheet that
 * nothing draws on is left empty, since it may be a census.
 */
async function cellsNeeded(
  workbook: XlsxWorkbook,
  { sheets, names }: Pick<Formulas, "sheets" | "names">,
  wanted: readonly FormulaCell[],
  live: readonly FormulaCell[],
): Promise<Parameters<Calculator>[0]> {
  const liveOn = new Map(groupBySheet(live));
  const formulasOn = (sheet: string): string[] => liveOn.get(sheet)?.map(({ formula }) => formula) ?? [];
  const homes = wanted.map(({ sheet }) => sheet);
  const needed = withPrecedents(homes, { sheets, names, formulasOn });
  const cells = new Map<string, Pick<SheetData, "rows">>();
  for (const sheet of sheets) {
    const rows = needed.has(sheet) ? await valuesOn(workbook, sheet) : new Map<number, Map<number, Content>>();
    for (const cell of liveOn.get(sheet) ?? []) rows.get(cell.row)?.set(cell.column, cell);
    cells.set(sheet, { rows });
  }
  return cells;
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
  const dataSheets = new Set(outline.sheets.flatMap(({ name, isData }) => (isData ? name : [])));
  for (const [sheet, { rows }] of await workbook.read(sheets.filter((name) => !dataSheets.has(name))))
    for (const [row, cells] of rows)
      for (const [column, { value, formula }] of cells)
        if (formula !== undefined)
          formulas.push({ sheet, row, column, value, formula, written: recorded(sheet, row, column) });
  const wanted = formulas.filter(({ written }) => scope === "all" || !written?.formula);
  if (!wanted.some(({ written }) => scope !== "links" || written?.input)) return [];

  const live = scope === "theirs" ? wanted : formulas;
  // Each name slows the calculator, and no formula uses an anchor.
  const defined = new Map([...outline.names].filter(([name]) => !name.startsWith(ANCHOR_PREFIX)));
  const valueAt = (await load())(await cellsNeeded(workbook, { sheets, names: defined }, wanted, live), defined);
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

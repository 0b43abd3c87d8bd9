import { type Reference, referenceText, replaceReferences } from "./formula";
import { type Block, type Formula, isDataRow, type Page } from "./model";
import type { Sliced } from "../core/sliced";

/** A key that two things shared would silently point formulas at the wrong one. */
function keysOf(items: readonly { key: string }[], among: string): Set<string> {
  const keys = new Set<string>();
  for (const { key } of items)
    if (keys.size === keys.add(key).size) throw new Error(`The key ${key} is used twice among ${among}.`);
  return keys;
}

function requireSoundReferences(
  block: Block,
  lines: ReadonlySet<string>,
  tables: ReadonlyMap<string, Record<"columns" | "rows", ReadonlySet<string>>>,
): void {
  const faultOf = ({ table, column, row, previous }: Reference, ownRow: string): string | undefined => {
    const key = table || block.key;
    const target = tables.get(key);
    if (!target) return `there is no table ${key}`;
    const isColumn = target.columns.has(column);
    if (table === undefined && !previous) {
      if (!isColumn) return lines.has(column) ? undefined : `there is no line ${column}, and no such column`;
      if (!lines.has(column)) return undefined;
      return `${column} is both a line and a column. Give the newer another key, or write [.${column}@] for the column`;
    }
    if (!isColumn) return `${key} has no column ${column}`;
    const wanted = row === "" ? ownRow : row;
    return wanted === undefined || target.rows.has(wanted) ? undefined : `${key} has no row ${wanted}`;
  };

  // Most rows of a table share their formulas, which are then read once.
  const byRow = new Map<Formula, Reference[]>();
  const check = (formula: Formula, row: string, column: string): void => {
    let references = byRow.get(formula);
    if (!references) {
      const found: Reference[] = (references = []);
      replaceReferences(formula, (reference) => String(found.push(reference)));
      byRow.set(
        formula,
        found.filter((reference) => reference.row === ""),
      );
    }
    for (const reference of references) {
      const fault = faultOf(reference, row);
      if (fault)
        throw new Error(`[${block.key}.${column}@${row}] refers to ${referenceText(reference)}, but ${fault}.`);
    }
  };
  for (const { key, cells } of block.rows)
    for (const column in cells) if (cells[column]!.formula !== undefined) check(cells[column]!.formula!, key, column);

  const { chart, shade } = block;
  const first = block.rows.find(({ key }) => isDataRow(key));
  if (shade && first) check(shade.when, first.key, shade.from);
  for (const column of chart ? [chart.categories, ...chart.series] : []) {
    // A chart keeps its place while its table is gone, as when the exhibit waits for inputs.
    if (tables.get(chart!.table)?.columns.has(column) === false)
      throw new Error(`The chart ${block.key} draws ${column}, but ${chart!.table} has no such column.`);
  }
}

/** Throws, naming the key, unless each key is used once and each reference has one meaning. */
export function* requireSoundKeys(pages: readonly Page[]): Sliced<void> {
  const blocks = pages.flatMap((page) => page.blocks);
  keysOf(pages, "the pages");
  keysOf(blocks, "the blocks");
  const lines = keysOf(
    blocks.flatMap(({ kind, rows }) => (kind === "lines" ? rows.filter(({ key }) => isDataRow(key)) : [])),
    "the lines",
  );
  const tables = new Map(
    blocks.map(({ key, columns, rows }) => [
      key,
      { columns: keysOf(columns, `the columns of ${key}`), rows: keysOf(rows, `the rows of ${key}`) },
    ]),
  );
  for (const page of pages) {
    yield `Laying out “${page.sheetName}”`;
    for (const block of page.blocks) requireSoundReferences(block, lines, tables);
  }
}

import { Described, InputError } from "../core/input-error";
import { round, sum } from "../core/money";
import { type CellValue, type Grid, isBlank, isBlankOrZero, tidy } from "./cells";
import { periodEndIn } from "./date";
import { type ColumnSpecs, findHeadings, type Headings, headingWords } from "./headings";
import { numberIn } from "./number";

export interface TableRow<K extends string> {
  /** The row's place in the range, from 1. */
  readonly line: number;
  readonly cells: Partial<Record<K, CellValue>>;
  /** The last line above it that held words alone, such as a rate group's name. */
  readonly section?: string;
}

export interface Table<K extends string> {
  readonly headings: Headings<K>;
  readonly rows: TableRow<K>[];
  /** The lines of printed totals. Each was used as a check. */
  readonly totals: number[];
  /** Totals that the rows do not add to. */
  readonly faults: InputError[];
  /** Lines of words alone, which are not rows. */
  readonly skipped: { readonly line: number; readonly words: string }[];
}

export const TOTAL = /^(?:grand |sub-? ?|net )?totals?\b|\b(?:sub-?)?total:?$/i;
/** The ruling of a plain-text or Markdown table. */
const RULING = /^(?:[-=_:+| ]{3,}|`{3}\w*)$/;

function amountOf(cell: CellValue | undefined): number {
  return isBlank(cell) ? 0 : (numberIn(cell) ?? NaN);
}

/** Each printed row, and the total, may be rounded by half a unit. A cell that is no number is reported elsewhere. */
function addsUp<K extends string>(total: TableRow<K>, rows: readonly TableRow<K>[], key: K): boolean {
  const added = sum(rows.map((row) => amountOf(row.cells[key])));
  return Number.isNaN(added) || Math.abs(added - amountOf(total.cells[key])) <= (rows.length + 1) / 2;
}

/** The rows under some headings, without empty rows, notes, repeated headings or printed totals. */
export function tableUnder<K extends string>(
  argument: string,
  grid: Grid,
  specs: ColumnSpecs<K>,
  headings: Headings<K>,
): Table<K> {
  const table: Table<K> = { headings, rows: [], totals: [], faults: [], skipped: [] };
  const found = Object.keys(headings.columns) as K[];
  const summed = found.filter((key) => specs[key].summed);
  const repeated = new Set(grid.slice(headings.top, headings.firstRow).map((row) => row.map(headingWords).join("|")));
  let section: string | undefined;
  let sinceTotal = 0;

  for (let index = headings.firstRow; index < grid.length; index++) {
    const filled = grid[index]!.filter((cell) => !isBlankOrZero(cell));
    if (filled.every((cell) => RULING.test(tidy(cell))) || repeated.has(grid[index]!.map(headingWords).join("|")))
      continue;
    const cells = Object.fromEntries(
      found.map((key) => [key, grid[index]![headings.columns[key]!] ?? null]),
    ) as TableRow<K>["cells"];
    const row = { line: index + 1, cells, section };
    const stated = summed.filter((key) => !isBlankOrZero(cells[key]));
    const spans = [table.rows.slice(sinceTotal), table.rows];
    const isOnlySums = table.rows.length > 1 && found.every((key) => stated.includes(key) || isBlankOrZero(cells[key]));
    const isBareTotal =
      isOnlySums &&
      stated.length > 0 &&
      filled.every((cell) => numberIn(cell) !== undefined) &&
      stated.every((key) => addsUp(row, table.rows, key));

    if (filled.some((cell) => TOTAL.test(tidy(cell))) || isBareTotal) {
      for (const key of stated.filter((each) => !spans.some((rows) => addsUp(row, rows, each)))) {
        const added = round(
          sum((spans[0]!.length ? spans[0]! : table.rows).map((each) => amountOf(each.cells[key]))),
          2,
        );
        table.faults.push(
          new InputError(
            `${argument} (the total in row ${row.line})`,
            cells[key],
            `The rows add to ${added}: look for a missing or mistyped row.`,
          ),
        );
      }
      table.totals.push(row.line);
      sinceTotal = table.rows.length;
    } else if (filled.length === 1 && !stated.length && (periodEndIn(filled[0]) ?? numberIn(filled[0])) === undefined)
      table.skipped.push({ line: row.line, words: (section = tidy(filled[0])) });
    else table.rows.push(row);
  }
  return table;
}

/** The table in a range, if it has every required heading. A total that does not add is refused. */
export function findTable<K extends string>(argument: string, grid: Grid, specs: ColumnSpecs<K>): Table<K> | undefined {
  const headings = findHeadings(grid, specs);
  if (headings.rival)
    throw new InputError(argument, new Described(headings.rival), "Leave one of them out, or rename it.");
  if (headings.lacking.length) return undefined;
  const table = tableUnder(argument, grid, specs, headings);
  if (table.faults[0]) throw table.faults[0];
  return table;
}

import { Described, InputError } from "../core/input-error";
import { round, sum } from "../core/money";
import { type CellValue, type Grid, isBlank, isBlankOrZero, tidy } from "./cells";
import { numberIn } from "./number";

export interface ColumnSpec {
  /** Our own heading for the column. */
  readonly heading: string;
  /** Other firms' words for it, best first, matched against `headingWords`. */
  readonly synonyms?: readonly RegExp[];
  readonly required?: boolean;
  /** Whether a printed total checks the column. */
  readonly summed?: boolean;
}

export interface TableRow<K extends string> {
  /** The row's place in the range, from 1. */
  readonly line: number;
  readonly cells: Partial<Record<K, CellValue>>;
}

export interface Table<K extends string> {
  readonly columns: Partial<Record<K, number>>;
  readonly rows: TableRow<K>[];
}

const MOST_TITLE_ROWS = 30;
const TOTAL = /^(?:grand |sub-? ?)?totals?\b/i;

/** A heading as lower-case words, without punctuation or footnote marks. */
export function headingWords(cell: CellValue | undefined): string {
  return tidy(cell)
    .toLowerCase()
    .replace(/\(\d\)|[^a-z0-9%]+/g, " ")
    .trim();
}

/** Finds each column: by our own heading first, then by synonym. Two equally good columns are refused. */
function matchColumns<K extends string>(
  argument: string,
  headings: readonly CellValue[],
  specs: Record<K, ColumnSpec>,
): Partial<Record<K, number>> {
  const words = headings.map((cell) => (typeof cell === "string" ? headingWords(cell) : ""));
  const columns: Partial<Record<K, number>> = {};
  const claim = (key: K, pattern: RegExp): void => {
    if (columns[key] !== undefined) return;
    const taken = Object.values(columns);
    const found = words.flatMap((word, index) => (word && !taken.includes(index) && pattern.test(word) ? [index] : []));
    if (found.length > 1)
      throw new InputError(
        argument,
        new Described(`headed both ${found.map((index) => `"${tidy(headings[index])}"`).join(" and ")}`),
        `Keep just one of them as "${specs[key].heading}".`,
      );
    if (found.length) columns[key] = found[0];
  };
  const keys = Object.keys(specs) as K[];
  for (const key of keys) claim(key, new RegExp(`^${headingWords(specs[key].heading)}$`));
  for (const key of keys) for (const synonym of specs[key].synonyms ?? []) claim(key, synonym);
  return columns;
}

function checkTotal<K extends string>(argument: string, total: TableRow<K>, rows: TableRow<K>[], key: K): void {
  const printed = total.cells[key];
  const amounts = rows.map((row) => (isBlank(row.cells[key]) ? 0 : numberIn(row.cells[key])));
  if (isBlankOrZero(printed) || amounts.includes(undefined)) return;
  const added = sum(amounts as number[]);
  // Each printed row, and the total, may be rounded by half a unit.
  if (!(Math.abs(added - (numberIn(printed) ?? NaN)) <= (rows.length + 1) / 2))
    throw new InputError(
      `${argument} (the total in row ${total.line})`,
      printed,
      `The rows add to ${round(added, 2)}: look for a missing or mistyped row.`,
    );
}

/** The table under the first row that holds every required heading, without empty rows or a printed total. */
export function findTable<K extends string>(
  argument: string,
  grid: Grid,
  specs: Record<K, ColumnSpec>,
): Table<K> | undefined {
  const keys = Object.keys(specs) as K[];
  for (const [top, headings] of grid.slice(0, MOST_TITLE_ROWS).entries()) {
    const columns = matchColumns(argument, headings, specs);
    if (keys.some((key) => specs[key].required && columns[key] === undefined)) continue;
    const found = keys.filter((key) => columns[key] !== undefined);
    const rows: TableRow<K>[] = [];
    for (const [index, cells] of grid.entries()) {
      if (index <= top || cells.every(isBlankOrZero)) continue;
      const picked = Object.fromEntries(found.map((key) => [key, cells[columns[key]!] ?? null]));
      const row = { line: index + 1, cells: picked as TableRow<K>["cells"] };
      if (!cells.some((cell) => TOTAL.test(tidy(cell)))) rows.push(row);
      else for (const key of found) if (specs[key].summed) checkTotal(argument, row, rows, key);
    }
    return { columns, rows };
  }
  return undefined;
}

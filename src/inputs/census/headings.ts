import { type Grid, isBlank, tidy } from "../values/cells";
import { parseDate } from "../values/date";
import { findHeadings, type Headings, isWords } from "../tables/headings";
import { CENSUS_COLUMNS, type CensusColumn, headOf } from "./columns";
import { columnHeaded, HEADING, Mapping } from "./mapping";

/** An age does in place of a birth date, and records that each stand for several members need no IDs. */
const STAND_INS: Partial<Record<CensusColumn, CensusColumn>> = { birth: "age", id: "count" };
const KEYS = Object.keys(CENSUS_COLUMNS) as CensusColumn[];
/** A census has at least a status, a sex and an age. */
const FEWEST_COLUMNS = 3;

export type HeadingRows = Pick<Headings<CensusColumn>, "top" | "firstRow" | "texts">;

const widthOf = (row: Grid[number]): number => row.filter((cell) => !isBlank(cell)).length;
const isHeadingRow = (row: Grid[number]): boolean =>
  isWords(row) && row.every((cell) => parseDate(tidy(cell)) === undefined);

/**
 * Where the headings are: by the words that we know or, if those are too few, in the widest row that holds only words.
 * A file with no headings gives none, so that no member's row is ever taken for them.
 */
export function headingRows(grid: Grid): HeadingRows {
  const head = headOf(grid);
  const found = findHeadings(head, CENSUS_COLUMNS);
  if (Object.keys(found.columns).length >= FEWEST_COLUMNS) return found;
  const widths = head.map((row) => (isHeadingRow(row) ? widthOf(row) : 0));
  const top = widths.indexOf(Math.max(FEWEST_COLUMNS, ...widths));
  if (top >= 0) return { top, firstRow: top + 1, texts: head[top]!.map(tidy) };
  return head.slice(found.top, found.firstRow).every(isHeadingRow) ? found : { ...found, texts: [] };
}

/** Which column each heading is: as the mapping has it, or else by its words. */
export function columnsOf(rows: HeadingRows, mapping: Mapping): Headings<CensusColumn> {
  const { top, firstRow, texts } = rows;
  const mapped = texts.map((text) => mapping.of(HEADING, text));
  const columns: Headings<CensusColumn>["columns"] = {};
  let rival: string | undefined;
  for (const [place, row] of mapped.entries()) {
    const key = columnHeaded(row?.meaning);
    if (key && key in columns)
      rival ??= `headed both "${texts[columns[key]!]}" and "${texts[place]}", which are both mapped to ${row!.meaning}`;
    else if (key) columns[key] = place;
  }
  const rest = findHeadings(
    [texts.map((text, place) => (mapped[place] ? "" : text))],
    Object.fromEntries(KEYS.filter((key) => !(key in columns)).map((key) => [key, CENSUS_COLUMNS[key]])),
  );
  Object.assign(columns, rest.columns);
  const isGiven = (key: CensusColumn | undefined): boolean => !!key && key in columns;
  const lacking = KEYS.filter((key) => "required" in CENSUS_COLUMNS[key] && !isGiven(key) && !isGiven(STAND_INS[key]));
  return { top, firstRow, texts, columns, lacking, rival: rival ?? rest.rival };
}

export function censusHeadings(grid: Grid, mapping = new Mapping()): Headings<CensusColumn> {
  return columnsOf(headingRows(grid), mapping);
}

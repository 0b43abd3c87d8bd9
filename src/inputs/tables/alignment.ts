// Text that has kept a table's layout, so that a word's place on its line tells its column.
import { tidy } from "../values/cells";

/** Some characters of a line, up to but without `end`. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** A line of text, and the cells that it was split into. */
interface Split {
  readonly text: string;
  readonly cells: readonly string[];
}

const UNITS = /thousand|million|billion|000/gi;
const LEAST_GAP = 2;
const MOST_HEADING_LINES = 6;
const MOST_SPANNING_WORDS = 3;

/** Negative for two that are apart. */
const overlap = (one: Extent, other: Extent): number => Math.min(one.end, other.end) - Math.max(one.start, other.start);

const columnsUnder = (extent: Extent, columns: readonly Extent[]): number[] =>
  columns.flatMap((column, index) => (overlap(extent, column) > 0 ? index : []));

export function nearestColumn(extent: Extent, columns: readonly Extent[]): number {
  const overlaps = columns.map((column) => overlap(extent, column));
  return overlaps.indexOf(Math.max(...overlaps));
}

/** Where each cell stands in its line. An empty cell stands nowhere. */
function extentsOf({ text, cells }: Split): (Extent | undefined)[] {
  let at = text.length;
  const found = [...cells].reverse().map((cell) => {
    const places = [...cell.replace(/[\s$]/g, "")]
      .reverse()
      .map((character) => (at = text.lastIndexOf(character, at - 1)));
    return places.length ? { start: at, end: places[0]! + 1 } : undefined;
  });
  return found.reverse();
}

/** The extent of each column, if the rows' figures, which follow `leading` other cells, stand clear in columns. */
export function alignedColumns(rows: readonly Split[], leading: number): Extent[] | undefined {
  const all = rows.map(extentsOf);
  const isSpaced = (row: readonly (Extent | undefined)[]): boolean =>
    row.every((cell, index) => index < leading || !row[index - 1] || cell!.start - row[index - 1]!.end >= LEAST_GAP);
  if (!all.length || !all.every(isSpaced)) return undefined;
  const columns = all[0]!.map((_, index) =>
    all.reduce(
      (whole: Extent, { [index]: cell = whole }) => ({
        start: Math.min(whole.start, cell.start),
        end: Math.max(whole.end, cell.end),
      }),
      { start: Infinity, end: -Infinity },
    ),
  );
  if (columns.some((column, index) => index > leading && column.start < columns[index - 1]!.end)) return undefined;
  // A long label may run on over the first figures of other rows.
  return columns.map(({ start, end }, index) => ({ start, end: Math.min(end, columns[index + 1]?.start ?? end) }));
}

/** The figures of a row that has empty cells, if each stands under a column of its own. */
export function placedByAlignment(row: Split, columns: readonly Extent[]): string[] | undefined {
  const cells = columns.map(() => "");
  for (const [index, extent] of extentsOf(row).entries()) {
    const [column, ...others] = columnsUnder(extent!, columns);
    if (column === undefined || others.length || cells[column]) return undefined;
    cells[column] = row.cells[index]!;
  }
  return cells;
}

export type Piece = Extent & { readonly words: string };

export const piecesOf = (text: string, pattern: RegExp, offset = 0): Piece[] =>
  [...text.matchAll(pattern)].map(({ 0: words, index }) => ({
    words,
    start: offset + index,
    end: offset + index + words.length,
  }));

const phrasesOf = (line: string): Piece[] => piecesOf(line, /\S+(?: \S+)*/g);

function headingCells(phrases: readonly Piece[], columns: readonly Extent[]): string[] {
  if (phrases.length === columns.length) return phrases.map(({ words }) => words);
  const cells = columns.map(() => "");
  const add = (column: number, words: string): void => void (cells[column] = tidy(`${cells[column]} ${words}`));
  // On a sparse line, a phrase over several columns heads them all. On a full one, two headings have run together.
  const isSparse = phrases.length * 2 < columns.length;
  for (const phrase of phrases) {
    const under = columnsUnder(phrase, columns);
    if (under.length < 2) add(nearestColumn(phrase, columns), phrase.words);
    else if (isSparse) for (const column of under) add(column, phrase.words);
    else for (const word of piecesOf(phrase.words, /\S+/g, phrase.start)) add(nearestColumn(word, columns), word.words);
  }
  return cells;
}

/** The lines of headings among those above a table, by line, each with its words in the columns that they stand over. */
export function alignedHeadings(lines: readonly string[], columns: readonly Extent[]): Map<number, string[]> {
  const phrases = lines.map(phrasesOf);
  // Units speak for every column, whether they stand alone or beside a title.
  const isUnitsLine = (index: number): boolean => columns.length > 2 && lines[index]?.match(UNITS)?.length === 1;
  const isSeveral = (index: number): boolean => (phrases[index]?.length ?? 0) > (isUnitsLine(index) ? 2 : 1);
  const isStacked = (index: number): boolean =>
    phrases[index]!.length === 1 &&
    (isSeveral(index + 1) || isSeveral(index - 1)) &&
    phrases[index]![0]!.start >= columns[0]!.end &&
    lines[index]!.trim().split(" ").length <= MOST_SPANNING_WORDS &&
    !lines[index]!.match(UNITS);
  const places = [...lines.keys()].filter((index) => isSeveral(index) || isStacked(index)).slice(-MOST_HEADING_LINES);
  return new Map(places.map((index) => [index, headingCells(phrases[index]!, columns)]));
}

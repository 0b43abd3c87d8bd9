import { type Bounds, CALENDAR_YEAR, isWithin } from "../../core/bounds";
import { Described, InputError } from "../../core/input-error";
import { type CellValue, type Grid, isBlank, isBlankOrZero, tidy, transpose } from "../values/cells";
import { numberIn } from "../values/number";

const TABLE_AGE: Bounds = { min: 0, max: 150, whole: true, remedy: "Enter one whole age a row." };
export const AGE_HEADING = /^(?:(?:attained )?ages?(?: ?\(?x\)?| \(years\))?|x)\W*$/i;
const OPEN_ENDED = /^(?:age |≤|<=|≥|>=)? ?(\d+) ?(?:\+|(?:and|or|&) [a-z]+)?$/i;

/** A whole number that labels a row or column, perhaps as "≤ 20" or "2036+". */
function labelIn(cell: CellValue | undefined, bounds: Bounds): number | undefined {
  if (isBlank(cell) || (typeof cell === "string" && !/\d/.test(cell))) return undefined;
  const value = numberIn(typeof cell === "string" ? (OPEN_ENDED.exec(tidy(cell))?.[1] ?? cell) : cell);
  return value !== undefined && isWithin(value, bounds) ? value : undefined;
}

const ageIn = (cell: CellValue | undefined): number | undefined => labelIn(cell, TABLE_AGE);
export const yearIn = (cell: CellValue | undefined): number | undefined => labelIn(cell, CALENDAR_YEAR);

/** A table of something by age, found among its titles and notes. */
export interface AgeRows {
  readonly firstAge: number;
  /** A row for each age, rising, with no gap. */
  readonly rows: Grid;
  /** The rows above them that hold anything. The last is the headings, if there are any. */
  readonly above: Grid;
  readonly ageColumn: number;
  /** The other columns that have a heading or a figure. */
  readonly columns: readonly number[];
}

/** Refuses a gap or a repeat in numbers that should rise by one. */
export function requireConsecutive(argument: string, noun: "age" | "year", values: readonly number[]): void {
  for (const [place, value] of values.entries()) {
    const due = values[0]! + place;
    if (value === due) continue;
    const fault = value > due ? `missing ${noun} ${due}` : `a table with ${noun} ${value} twice`;
    const otherwise = noun === "age" && value > due ? " Rates of death at sample ages can be filled in on import." : "";
    throw new InputError(argument, new Described(fault), `Give each ${noun} once, with no gap.${otherwise}`);
  }
}

/** The line that holds the most ages. */
function mostAges(lines: Grid): { place: number; count: number } {
  const counts = lines.map((line) => new Set(line.map(ageIn).filter(Boolean)).size);
  const count = counts.reduce((most, each) => Math.max(most, each), 0);
  const headed = lines.findIndex((line, place) => counts[place] && line.some((cell) => AGE_HEADING.test(tidy(cell))));
  return { place: headed >= 0 && counts[headed]! * 2 > count ? headed : counts.indexOf(count), count };
}

/** Ages may run down or across, in any order. With `maySkipAges`, an age that is left out gets an empty row. */
export function findAgeRows(argument: string, given: Grid, maySkipAges = false): AgeRows {
  const filled = given.filter((row) => !row.every(isBlankOrZero));
  const width = filled.reduce((widest, row) => Math.max(widest, row.length), 0);
  const even = filled.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
  const turned = transpose(even);
  const down = mostAges(turned);
  const across = mostAges(even);
  const isAcross = across.count > Math.max(down.count, 2) && across.count * 2 > width;
  const [grid, ageColumn] = isAcross ? [turned, across.place] : [even, down.place];

  const hasFigure = (row: Grid[number]): boolean => row.some((cell, column) => column !== ageColumn && numberIn(cell));
  // A function is given 0 for the blank beside a title or a row of years.
  const isRow = (row: Grid[number]): boolean => {
    const age = ageIn(row[ageColumn]);
    return !!age || (age === 0 && hasFigure(row) && !row.some(yearIn));
  };
  const start = grid.findIndex(isRow);
  const stray = grid.slice(start).find((row) => !isRow(row) && hasFigure(row));
  if (start >= 0 && stray) throw new InputError(`An age in ${argument}`, stray[ageColumn], TABLE_AGE.remedy);
  const rows = grid.filter(isRow).sort((one, other) => ageIn(one[ageColumn])! - ageIn(other[ageColumn])!);
  const above = grid.slice(0, Math.max(0, start));
  const headings = above.at(-1) ?? [];
  const isByYear = headings.filter(yearIn).length > 1;
  const columns = [...(grid[0] ?? []).keys()].filter(
    (column) =>
      column !== ageColumn &&
      (rows.some((row) => numberIn(row[column])) ||
        (isByYear && yearIn(headings[column])) ||
        (!isBlankOrZero(headings[column]) && rows.some((row) => numberIn(row[column]) === 0))),
  );
  if (!columns.length)
    throw new InputError(argument, new Described("not a table by age"), "Give a column of ages with rates beside it.");
  const ages = rows.map((row) => ageIn(row[ageColumn])!);
  const firstAge = ages[0]!;
  if (maySkipAges && new Set(ages).size === ages.length) {
    const everyAge = Array.from({ length: ages.at(-1)! - firstAge + 1 }, (_, place) => firstAge + place);
    return { firstAge, rows: everyAge.map((age) => rows[ages.indexOf(age)] ?? []), above, ageColumn, columns };
  }
  requireConsecutive(argument, "age", ages);
  return { firstAge, rows, above, ageColumn, columns };
}

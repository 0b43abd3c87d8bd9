import { type Bounds, requireWithin } from "../../core/bounds";
import { Described, InputError } from "../../core/input-error";
import type { ImprovementScale, RateTable } from "../../core/life/mortality";
import { type CellValue, type Grid, isBlank, tidy } from "../values/cells";
import { numberIn, readNumber } from "../values/number";
import { type AgeRows, findAgeRows, requireConsecutive, yearIn } from "./age-rows";

const DECREMENT: Bounds = { min: 0, max: 1, remedy: "Enter a rate from 0 to 1, not a rate per thousand." };
const IMPROVEMENT: Bounds = { min: -0.25, max: 0.25, remedy: "Enter improvement from -25% to 25%: 1.5% or 0.015." };

const headingOf = ({ above }: AgeRows, column: number): CellValue | undefined => above.at(-1)?.[column];
const isEmpty = (cell: CellValue | undefined): boolean => isBlank(cell) || /^(?:\p{Pd}+|n\/?a)$/iu.test(tidy(cell));

/** Whether the headings are those of an improvement scale: years, or the word itself. */
export function isHeadedAsScale(found: AgeRows): boolean {
  const headings = found.columns.map((column) => headingOf(found, column));
  return headings.length > 1
    ? headings.filter(yearIn).length > 1
    : /^(?:mortality )?improvement|^(?:projection )?scale\b/i.test(tidy(headings[0]));
}

function readRate(name: string, cell: CellValue | undefined, bounds: Bounds): number {
  if (isBlank(cell)) throw new InputError(name, cell, bounds.remedy);
  return typeof cell === "number"
    ? requireWithin(name, numberIn(cell) ?? cell, bounds)
    : readNumber(name, cell, bounds);
}

/** One column's rates. It may start after the first age, and stop before the last. */
export function ratesIn(name: string, found: AgeRows, column: number, isAbsent = isEmpty): RateTable {
  const cells = found.rows.map((row) => row[column]);
  const held = cells.flatMap((cell, place) => (isAbsent(cell) ? [] : place));
  if (!held.length) throw new InputError(name, new Described("a table with no rates"), DECREMENT.remedy);
  const firstAge = found.firstAge + held[0]!;
  const rates = cells
    .slice(held[0], held.at(-1)! + 1)
    .map((cell, place) => readRate(`${name} (age ${firstAge + place})`, isAbsent(cell) ? null : cell, DECREMENT));
  return { name, firstAge, rates };
}

/** The ages at which one column has a rate. */
export function samplesIn(name: string, { firstAge, rows }: AgeRows, column: number): { age: number; rate: number }[] {
  return rows.flatMap((row, place) => {
    const age = firstAge + place;
    return isEmpty(row[column]) ? [] : { age, rate: readRate(`${name} (age ${age})`, row[column], DECREMENT) };
  });
}

export function scaleIn(name: string, found: AgeRows): ImprovementScale {
  const { firstAge, rows } = found;
  const yearOf = (column: number): number => {
    const heading = headingOf(found, column);
    const year = yearIn(headingOf(found, column));
    if (year || found.columns.length === 1) return year ?? 0;
    throw new InputError(`A heading of ${name}`, heading, "Head each column of a scale with its year.");
  };
  const columns = found.columns
    .map((column) => ({ column, year: yearOf(column) }))
    .sort((one, other) => one.year - other.year);
  const years = columns.map(({ year }) => year);
  requireConsecutive(name, "year", years);
  const rates = rows.map((row, place) =>
    columns.map(({ column, year }) =>
      readRate(`${name} (age ${firstAge + place}${year ? `, ${year}` : ""})`, row[column], IMPROVEMENT),
    ),
  );
  return { name, firstAge, firstYear: years[0]!, rates };
}

/** No table of deaths reaches age 110 with rates as low as a scale's. */
function isLikeScale({ firstAge, rows, columns }: AgeRows): boolean {
  const isLow = (cell: CellValue | undefined): boolean => (numberIn(cell) ?? 1) <= IMPROVEMENT.max;
  const isToOldAge = firstAge + rows.length > 110 && columns.some((column) => numberIn(rows[100 - firstAge]?.[column]));
  return isToOldAge && rows.every((row) => columns.every((column) => isLow(row[column])));
}

function onlyColumn(argument: string, found: AgeRows): number {
  if (isHeadedAsScale(found) || isLikeScale(found))
    throw new InputError(argument, new Described("an improvement scale"), "Give a table of ages and rates of death.");
  if (found.columns.length > 1)
    throw new InputError(
      argument,
      new Described(`a table with ${found.columns.length} columns of rates`),
      "Give the ages and one column, or import the table to a sheet of its own.",
    );
  return found.columns[0]!;
}

/** The table of ages and rates on a sheet. */
export function readRateTable(argument: string, grid: Grid): RateTable {
  const found = findAgeRows(argument, grid);
  return ratesIn(argument, found, onlyColumn(argument, found));
}

/** The same in a function's range, where a blank arrives as 0. Zeros are rates only where all the rates are 0 or 1. */
export function readRateRange(argument: string, range: Grid | null | undefined): RateTable {
  const found = findAgeRows(argument, range ?? []);
  const column = onlyColumn(argument, found);
  const isCertain = found.rows.every((row) => row[column] === 0 || row[column] === 1);
  return ratesIn(argument, found, column, (cell) => isEmpty(cell) || (cell === 0 && !isCertain));
}

/** Rates of death rise with age, and rates of improvement fall away. */
function isLikeMortality({ rows }: AgeRows, column: number): boolean {
  const rates = rows.flatMap((row) => numberIn(row[column]) || []);
  return rates.at(-1) === 1 || (rates.every((rate) => rate > 0 && rate <= rates.at(-1)!) && rates.at(-1)! > rates[0]!);
}

/** A scale by age and year, or by age alone. */
export function readImprovement(argument: string, grid: Grid): ImprovementScale {
  const found = findAgeRows(argument, grid);
  if (!isHeadedAsScale(found) && found.columns.every((column) => isLikeMortality(found, column)))
    throw new InputError(
      argument,
      new Described("a mortality table"),
      'Give an improvement scale: ages down the side, and years or "Improvement" across the top.',
    );
  return scaleIn(argument, found);
}

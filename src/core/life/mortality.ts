import type { Bounds } from "../bounds";

/** Yearly rates for each whole age from `firstAge`, with no gap. */
export interface RateTable {
  readonly name: string;
  readonly firstAge: number;
  readonly rates: readonly number[];
}

/** Yearly improvement by age, then by year. The first age stands for younger ones, and the last age and year for later ones. */
export interface ImprovementScale {
  readonly name: string;
  readonly firstAge: number;
  readonly firstYear: number;
  readonly rates: readonly (readonly number[])[];
}

/** A table as it is used. It is plain data, so that it can be sent to a worker. */
export interface Mortality {
  readonly table: RateTable;
  readonly improvement?: {
    readonly scale: ImprovementScale;
    readonly baseYear: number;
    /** Projects every age to this one year. Absent, the projection is generational. */
    readonly staticYear?: number;
  };
  readonly multiplier?: number;
  /** A life takes the rates of one this many years younger. A set-forward is negative. */
  readonly setBack?: number;
}

/** No one lives past it. */
export const OLDEST_AGE = 120;
export const AGE: Bounds = {
  min: 0,
  max: OLDEST_AGE,
  whole: true,
  remedy: `Enter a whole age from 0 to ${OLDEST_AGE}.`,
};

const within = (place: number, count: number): number => Math.min(Math.max(place, 0), count - 1);

/** What is left of a rate after the improvement of each year after `baseYear`, through `year`. No earlier year is worsened. */
function improvementFactor(
  { firstAge, firstYear, rates }: ImprovementScale,
  age: number,
  baseYear: number,
  year: number,
): number {
  const row = rates[within(age - firstAge, rates.length)]!;
  const lastYear = Math.max(baseYear, firstYear + row.length - 1);
  let factor = year > lastYear ? (1 - row.at(-1)!) ** (year - lastYear) : 1;
  for (let each = baseYear + 1; each <= Math.min(year, lastYear); each++)
    factor *= 1 - row[within(each - firstYear, row.length)]!;
  return factor;
}

/** The chance that a life of `age` in `year` dies within the year, or NaN where the table has no rate. A rate of 1 stays 1. */
export function mortalityRate(
  { table, improvement, multiplier = 1, setBack = 0 }: Mortality,
  age: number,
  year: number,
): number {
  const place = age - setBack - table.firstAge;
  const rate =
    age >= OLDEST_AGE || (place >= table.rates.length && table.rates.at(-1) === 1) ? 1 : (table.rates[place] ?? NaN);
  if (rate === 1) return 1;
  const improved = improvement
    ? improvementFactor(improvement.scale, age - setBack, improvement.baseYear, improvement.staticYear ?? year)
    : 1;
  return Math.min(1, rate * multiplier * improved);
}

/** The part of a year's `frequency` payments in advance that is valued as paid at the year's end: 11/24 if monthly. */
export function lateShare(frequency: number): number {
  return (frequency - 1) / (2 * frequency);
}

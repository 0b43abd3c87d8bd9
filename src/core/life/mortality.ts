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
  /**
   * The mortality improvement scale, and the base year of the table that it projects. Also called the projection scale.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 8
   */
  readonly improvement?: {
    readonly scale: ImprovementScale;
    readonly baseYear: number;
    /**
     * The one year that every age is projected to. Absent, the projection is generational.
     * @authority The 2023 actuarial audit of ACERA, section 8, on option factors
     */
    readonly staticYear?: number;
  };
  /**
   * The factor that fits a standard table's rates to a plan's experience.
   * @authority The 2023 actuarial audit of ACERA, section 8
   */
  readonly multiplier?: number;
  /**
   * The age setback: a life takes the rates of one this many years younger. A set-forward is negative.
   * @authority Common practice
   */
  readonly setBack?: number;
  /**
   * The least rate of mortality, which holds after the multiplier and improvement. Also called the minimum mortality rate.
   * @authority The 2024 actuarial valuation of the Teacher Retirement System of Texas, Appendix 2, on disabled retirees
   */
  readonly floor?: number;
  /**
   * Select mortality: the factor on the rate in the first year of a pension, in its second, and so on. After the last of
   * them the table's ultimate rates apply.
   * @authority ASOP 27
   */
  readonly select?: readonly number[];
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

/**
 * The improvement factors worked out so far: by scale, base year, the scale's row, and years since the base year. A
 * valuation asks for every age of every cohort.
 */
const FACTORS = new WeakMap<ImprovementScale, Map<number, number[][]>>();

/**
 * What is left of a rate of mortality after the improvement of each year since the table's base year.
 *
 *     factor(x, Y) = Π (1 − scale(x, y)), for y from the base year + 1 to Y
 *
 * The scale's last year repeats. A year before the base year is not worsened, which is our own choice.
 * @authority The Society of Actuaries' report on the Pub-2010 tables
 */
function improvementFactor(scale: ImprovementScale, age: number, baseYear: number, year: number): number {
  const { firstAge, firstYear, rates } = scale;
  const byBaseYear = FACTORS.get(scale) ?? FACTORS.set(scale, new Map()).get(scale)!;
  const byRow =
    byBaseYear.get(baseYear) ??
    byBaseYear
      .set(
        baseYear,
        rates.map(() => [1]),
      )
      .get(baseYear)!;
  const place = within(age - firstAge, rates.length);
  const row = rates[place]!;
  const factors = byRow[place]!;
  const years = Math.max(0, year - baseYear);
  for (let each = factors.length; each <= years; each++)
    factors.push(factors[each - 1]! * (1 - row[within(baseYear + each - firstYear, row.length)]!));
  return factors[years]!;
}

/**
 * The rate of mortality: the probability that a life of age x in year Y dies within the year.
 *
 *     q(x, Y) = min(1, max(floor, table(x − setback) × multiplier × improvement factor(x − setback, Y)))
 *
 * It is generational if Y is the year in which the life reaches x, and static if Y is one year for all ages. A rate of 1
 * stays 1. A setback stops at age 0. Past the table's end the rate is 1 if the table ends in 1, or if a set-forward has
 * reached age 120. Wherever else the table has no rate, it is NaN.
 * @authority ASOP 27; the Society of Actuaries' report on the Pub-2010 tables
 */
export function mortalityRate(
  { table, improvement, multiplier = 1, setBack = 0, floor = 0 }: Mortality,
  age: number,
  year: number,
): number {
  if (age >= OLDEST_AGE) return 1;
  if (age < 0) return NaN;
  const tableAge = Math.max(0, age - setBack);
  const place = tableAge - table.firstAge;
  if (place < 0) return NaN;
  if (place >= table.rates.length) return tableAge >= OLDEST_AGE || table.rates.at(-1) === 1 ? 1 : NaN;
  const rate = table.rates[place] ?? NaN;
  if (rate === 1) return 1;
  const improved = improvement
    ? improvementFactor(improvement.scale, tableAge, improvement.baseYear, improvement.staticYear ?? year)
    : 1;
  return Math.min(1, Math.max(floor, rate * multiplier * improved));
}

/**
 * The part of a year's m payments in advance that is valued as paid at the year's end, which is 11/24 if they are
 * monthly.
 *
 *     k = (m − 1) ÷ 2m
 *
 * @authority Woolhouse's formula to two terms, as in the Society of Actuaries' report on the Pub-2010 tables
 */
export function lateShare(frequency: number): number {
  return (frequency - 1) / (2 * frequency);
}

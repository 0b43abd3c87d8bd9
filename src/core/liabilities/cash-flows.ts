import { OLDEST_AGE } from "../life/mortality";

/** A pension may be deferred for most of one life, and then go on through a young spouse's. */
export const MOST_YEARS = 2 * OLDEST_AGE;

/** One of the rates of interest that a census is valued at. */
export interface ValuationRate {
  /** Its place among them, which is also the place of its factor in each `Annuity`. */
  readonly index: number;
  readonly rate: number;
  /** By whole years: v to that power. */
  readonly discount: Float64Array;
}

export function valuationRate(rate: number, index: number): ValuationRate {
  const v = 1 / (1 + rate);
  const discount = new Float64Array(MOST_YEARS + 1).fill(1);
  for (let years = 1; years < discount.length; years++) discount[years] = discount[years - 1]! * v;
  return { index, rate, discount };
}

/** Expected payments by year, as valued at each year's start and at its end. */
export class CashFlows {
  readonly early = new Float64Array(MOST_YEARS);
  readonly late = new Float64Array(MOST_YEARS);
  /** No payment is in this year or a later one. */
  years = 0;

  add(year: number, early: number, late: number): void {
    this.early[year]! += early;
    this.late[year]! += late;
    if (year >= this.years) this.years = year + 1;
  }

  addAll({ early, late, years }: CashFlows, times: number): void {
    for (let year = 0; year < years; year++) this.add(year, times * early[year]!, times * late[year]!);
  }

  clear(): this {
    this.early.fill(0, 0, this.years);
    this.late.fill(0, 0, this.years);
    this.years = 0;
    return this;
  }

  presentValue({ discount }: ValuationRate): number {
    const { early, late, years } = this;
    let total = 0;
    for (let year = 0; year < years; year++)
      total += early[year]! * discount[year]! + late[year]! * discount[year + 1]!;
    return total;
  }
}

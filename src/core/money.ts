import Decimal from "decimal.js";

/** Decimal arithmetic for booked dollars. A private clone, so no other user of decimal.js can change its rounding. */
export const Money = Decimal.clone({ precision: 34, rounding: Decimal.ROUND_HALF_UP });

/** A number as Excel shows it: 15 significant digits, so that 0.05 + 0.01 is 0.06. */
export function significant(value: number): number {
  return Number(value.toPrecision(15));
}

export function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => total.plus(amount), new Money(0)).toNumber();
}

export function sumOf<T>(items: readonly T[], amountOf: (item: T) => number): number {
  return sum(items.map(amountOf));
}

export function subtract(amount: number, less: number): number {
  return new Money(amount).minus(less).toNumber();
}

/** amount × part ÷ whole, with no binary error. */
export function prorate(amount: number, part: number, whole = 1): number {
  return new Money(amount).times(part).div(whole).toNumber();
}

/** Rounds halves away from zero, as Excel's ROUND does. */
export function round(amount: number, places = 0): number {
  return new Money(significant(amount)).toDecimalPlaces(places).toNumber() + 0;
}

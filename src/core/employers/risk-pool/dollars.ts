/** Whole dollars add exactly in binary, in any order. */
export function addDollars<T>(items: readonly T[], dollarsOf: (item: T) => number): number {
  return items.reduce((total, item) => total + dollarsOf(item), 0);
}

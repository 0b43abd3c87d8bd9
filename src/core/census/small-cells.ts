import { sumOf } from "../money";

/** The pay or benefits of fewer members than this would tell a reader what one of them has. */
export const FEWEST_SHOWN = 3;

export const isTooFew = (members: number): boolean => members > 0 && members < FEWEST_SHOWN;

/** Which rows of a table must not show their amounts. The next smallest joins them if the total would give them away. */
export function withheldRows(members: readonly number[]): boolean[] {
  const isBare = isTooFew(sumOf(members.filter(isTooFew), Number));
  const cover = isBare ? members.indexOf(Math.min(...members.filter((count) => count >= FEWEST_SHOWN))) : -1;
  return members.map((count, row) => isTooFew(count) || row === cover);
}

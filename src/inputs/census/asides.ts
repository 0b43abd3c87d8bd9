import { type Grid, isBlank, tidy } from "../values/cells";
import { TOTAL } from "../tables/table";

/** A line that is plainly no member. A row with an ID alone is a member whose fields are missing. */
export function isAside(cells: Grid[number], headingRow: Grid[number]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell)).map(tidy);
  return (
    filled.some((text) => TOTAL.test(text)) ||
    filled.every((text) => /^(?:[-=_:+| ]+|```\w*)$/.test(text)) ||
    (filled.length === 1 && /[a-z]{2}.* .*[a-z]{2}/i.test(filled[0]!)) ||
    headingRow.every((cell, place) => tidy(cell) === tidy(cells[place]))
  );
}

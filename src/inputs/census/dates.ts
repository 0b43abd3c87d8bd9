import { DATE, dateParts, type SerialDate, serialDate } from "../../core/calendar";
import { eachSliced, type Sliced } from "../../core/sliced";
import { type CellValue, type Grid, tidy } from "../values/cells";
import { parseDate } from "../values/date";
import { numberIn } from "../values/number";

/** A lower number is an age or a year, though Excel would show it as a date before 1906. */
const LEAST_SERIAL = 2200;
const IN_FIGURES = /^(\d{1,2})([./-])(\d{1,2})\2(?=\d)/;

/** Figures with no marks between them and the year last, such as 04231961, which may have lost its first zero. */
const COMPACT = /^(\d\d?)(\d\d)((?:18|19|20)\d\d)$/;

/** A date's text, with marks put into one that is compact. One that has its year first, as 19610423 does, needs none. */
function marked(cell: CellValue | undefined): string {
  const text = tidy(cell);
  return COMPACT.test(text) && parseDate(text) === undefined ? text.replace(COMPACT, "$1/$2/$3") : text;
}

/** Whether a census writes its dates day first: some can only be read so, and fewer can only be read month first. */
export function* areDayFirst(grid: Grid, places: readonly number[]): Sliced<boolean> {
  let lead = 0;
  yield* eachSliced("Reading the dates", grid, (row) => {
    for (const place of places) {
      const cell = row[place];
      const parts = (typeof cell === "string" || Number(cell) > DATE.max) && IN_FIGURES.exec(marked(cell));
      if (parts) lead += Number(Number(parts[1]) > 12) - Number(Number(parts[3]) > 12);
    }
  });
  return lead > 0;
}

/** A member's date, which may be earlier than any of a plan's. `shift` is added to serial numbers. */
export function memberDateIn(cell: CellValue, dayFirst: boolean, shift: number): SerialDate | undefined {
  const text = marked(cell);
  const parts = IN_FIGURES.exec(text);
  if (parts && Number(parts[dayFirst ? 3 : 1]) > 12) return undefined;
  const written = parseDate(dayFirst ? text.replace(IN_FIGURES, "$3$2$1$2") : text);
  if (written !== undefined) return written <= DATE.max && written > serialDate(1880, 1, 1) ? written : undefined;
  // No serial number starts with a zero, as 042361 does.
  const serial = text.startsWith("0") ? undefined : numberIn(cell);
  return serial !== undefined && serial >= LEAST_SERIAL && serial <= DATE.max ? Math.floor(serial) + shift : undefined;
}

/** The same day in the 1900s, if a year of two digits was taken to be in the 2000s. */
export function centuryEarlier(cell: CellValue | undefined, date: SerialDate): SerialDate | undefined {
  if (typeof cell !== "string" || /\d{4}/.test(cell)) return undefined;
  const { year, month, day } = dateParts(date);
  return year >= 2000 ? serialDate(year - 100, month, day) : undefined;
}

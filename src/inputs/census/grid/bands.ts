// Bands of age or service as reports print them.
import type { Band } from "../../../core/census/spread";

/** An open band lacks an end. So does a number alone, which runs up to the next band. */
export type PrintedBand = Partial<Band> & { readonly words: string };

const YEARS = "\\d{1,3}(?![\\d,.%])";
export const BAND =
  `(?:(?:under|below|up to|less than|<) *${YEARS}|(?:over|above) ${YEARS}|${YEARS} ?(?:[-\u2010-\u2015\u2212]|to) ?${YEARS}` +
  `|${YEARS} ?(?:\\+|(?:&|and|or) (?:over|up|older|more|above|under)))`;
const WHOLE_BAND = new RegExp(`^(?:${BAND}|${YEARS})$`, "i");
const USUAL_WIDTH = 5;

export function bandIn(words: string): PrintedBand | undefined {
  if (!WHOLE_BAND.test(words)) return undefined;
  const [first, second] = words.match(/\d+/g)!.map(Number) as [number, number?];
  if (/^[ulb<]/i.test(words)) return { words, to: first - 1 };
  if (/under$/i.test(words)) return { words, to: first };
  return second !== undefined && second < first ? undefined : { words, from: first, to: second };
}

/**
 * Each band with both of its ends, by its words. A band stops short of the next, so "5 to 10" is 5 to 9 if "10 to 15"
 * follows. An open band is as wide as its neighbour, except that service starts at 0.
 */
export function closedBands(printed: readonly PrintedBand[], of: "age" | "service"): Map<string, Band> {
  const starts = [...new Set(printed.flatMap(({ from }) => from ?? []))].sort((one, other) => one - other);
  const widthAt = (place: number): number => (starts[place + 1] ?? NaN) - (starts[place] ?? NaN) || USUAL_WIDTH;
  const closed = ({ from, to }: PrintedBand): Band => {
    if (from === undefined) return { from: of === "age" ? Math.max(0, to! + 1 - widthAt(0)) : 0, to: Math.max(0, to!) };
    const next = starts.find((start) => start > from);
    if (next !== undefined) return { from, to: Math.min(to ?? Infinity, next - 1) };
    return { from, to: to ?? from + widthAt(starts.length - 2) - 1 };
  };
  return new Map(printed.map((band) => [band.words, closed(band)]));
}

import { fx } from "../../layout/formula";
import { line, lines } from "../../layout/lines";
import { Phrases } from "../../layout/phrases";
import { type Section, unprinted } from "../../layout/section";
import { sentence, textContent, wordsOf } from "../../layout/sentence";
import { column, table, working } from "../../layout/table";
import type { LiveText, Text } from "../../layout/units";
import { type Cause, LEAST_SHOWN } from "./causes";
import { signed } from "./findings";

const RANKS = ["The largest cause was", "Next came"];
const EFFECTS = ["The largest effect", "The next largest effect"];

/** Sentences that name the two largest causes, and the workings by which they follow the cells. */
export function largestCauses(
  key: string,
  caption: string,
  causes: readonly Cause[],
  unit: keyof typeof LEAST_SHOWN,
): { words: Text; workings: Section[] } {
  // Too little to be seen, it tells equal causes apart.
  const handicap = (index: number): number => (index * LEAST_SHOWN[unit]) / 100;
  const sizeOf = (cause: Cause): number => Math.abs(cause.value) - handicap(causes.indexOf(cause));
  const largest = causes
    .filter(({ value }) => Math.abs(value) >= LEAST_SHOWN[unit])
    .sort((one, other) => sizeOf(other) - sizeOf(one))
    .slice(0, RANKS.length);
  const ranked = (name: string, rank: number): string =>
    fx`INDEX([${key}.${name}],MATCH(LARGE([${key}.size],${rank + 1}),[${key}.size],0))`;
  const phrases = new Phrases(`${key}Words`);
  const sentences = largest.map(({ words, value }, rank): LiveText => {
    const as = unit === "rate" ? "percent" : "dollars";
    const effect = phrases.of(
      String(rank),
      EFFECTS[rank]!,
      signed(`[${key}Effect${rank}]`, value, "added", "took off", as),
    );
    return sentence` ${RANKS[rank]!} ${{ formula: ranked("words", rank), value: wordsOf(words) }}, which ${effect}${unit === "rate" ? " of payroll" : ""}.`;
  });
  const all = table<Cause>(key, {
    caption: `${caption} (not printed)`,
    items: causes,
    keyOf: (cause) => cause.key,
    columns: [
      column(
        "words",
        "Cause",
        "text",
        ({ words }) => textContent(words).formula,
        ({ words }) => wordsOf(words),
      ),
      working(
        "effect",
        "Effect",
        unit,
        ({ formula }) => formula,
        ({ value }) => value,
      ),
      working("size", "Size, for ranking", unit, (_, index) => fx`ABS([.effect@])-${handicap(index)}`, sizeOf),
    ],
  });
  const effects = largest.map(({ value }, rank) =>
    line(`${key}Effect${rank}`, EFFECTS[rank]!, unit, ranked("effect", rank), value),
  );
  return {
    words: sentences.reduce<Text>((before, next) => sentence`${before}${next}`, ""),
    workings: [unprinted(all, lines(`${key}Ranked`, undefined, effects)), ...phrases.workings()],
  };
}

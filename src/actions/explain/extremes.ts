// What MAX or MIN took, and against what.
import { isLiteralNode, type Node } from "@borgar/fx";
import { calledBy } from "../../workbook/recalculation/syntax";
import { shownAlone } from "./figures";
import { fullName, type Part } from "./model";
import { cornerOf } from "./ranges";
import type { Reading } from "./reading";
import { argumentsOf } from "./sheet-reader";
import { called, type Phrase, whole, withAmount } from "./wording";

export function isOneRow(reading: Reading, range: Node): boolean {
  return reading.ranges.regionsOf(range)?.flatMap((region) => reading.ranges.cellsOf(region) ?? []).length === 1;
}

/** The row that MAX or MIN took from a range comes before the range, whose end may be folded away. */
export function extremeRow(reading: Reading, node: Node, found: Part[]): void {
  const { ranges, figures } = reading;
  const result = reading.valueOf(node);
  const taken = (ranges.regionsOf(argumentsOf(node)[0]!) ?? [])
    .flatMap((region) => ranges.cellsOf(region) ?? [])
    .filter((cell) => figures.reader.contentOf(cell).value === result);
  if (!taken.length) return;
  const part = ranges.partAt(taken[0]!);
  found.push(part);
  const others = taken.length > 1 ? `, the first of ${taken.length} that are equal` : "";
  reading.reasons.add(`The ${calledBy(node) === "MAX" ? "greatest" : "least"} is ${fullName(part)}${others}.`);
}

/** Says which argument of MAX or MIN was taken. One that is itself such a choice goes by what that took. */
export function extreme(reading: Reading, node: Node, phrases: readonly Phrase[]): Phrase {
  const name = calledBy(node)!;
  const phrase = called(name, phrases);
  const args = argumentsOf(node);
  const result = reading.valueOf(node);
  const values = args.map((arg) => reading.valueOf(arg));
  const place = result === undefined ? -1 : values.indexOf(result);
  if (place < 0) return phrase;
  // What is compared is in one unit, which any single cell among the arguments gives.
  const units = args.flatMap(
    (arg) => reading.ranges.regionsOf(arg)?.map((each) => reading.figures.unitOf(cornerOf(each))) ?? [],
  );
  const unit = units[0] ?? phrases.map((each) => reading.winners.get(each)?.unit).find(Boolean);
  const sides = phrases.map((each, index): Phrase => {
    const value = values[index];
    const hasUnit = unit && typeof value === "number" && !isLiteralNode(args[index]);
    return reading.winners.get(each)?.phrase ?? (hasUnit ? whole(each.words, shownAlone(value, unit)) : each);
  });
  reading.winners.set(phrase, { phrase: sides[place]!, unit });
  const others = sides.filter((_, index) => values[index] !== result).map(withAmount);
  const which = name === "MAX" ? "greatest" : "least";
  if (others.length)
    reading.reasons.add(`The ${which} is ${withAmount(sides[place]!)}, against ${others.join(" and ")}.`);
  return phrase;
}

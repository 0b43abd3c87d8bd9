// The figures of a census valuation: which rule the core applied to each member, and which census it valued.
import { LIABILITIES_KIND } from "../../inputs/liabilities/fields";
import { TOTAL } from "../../layout/model";
import type { Figures, Slot } from "./figures";
import quoted from "./quoted-rules.json";
import { VALUED } from "./rule-ties";
import { figureKeyOf, type Quoted } from "./rules";

/** The rule of a liability or a cost that a census valuation wrote, or of a total of those. */
export function valuedRuleOf(figures: Figures, slot: Slot): Quoted | undefined {
  const { record, block, row } = slot;
  if (record.kind !== LIABILITIES_KIND) return undefined;
  const status = row.key === TOTAL ? "" : figures.textIn(block, row, "status");
  const tie = VALUED.find(([figure, , when]) => figure.test(figureKeyOf(slot)) && (when?.test(status) ?? true));
  return tie && quoted.rules[tie[1]];
}

/** The census, in the Liabilities sheet's own sentence, and the way to the workings. A base may be of another census. */
export function whereToLook(figures: Figures, slot: Slot): string[] {
  const block = valuedRuleOf(figures, slot) && slot.record.blocks.find(({ key }) => key === "censusNamed");
  const census = block && figures.textIn(block, "censusNamed_words", "value");
  return [...(census ? [census] : []), "A test life shows one member's workings."];
}

/** Where the amounts that one of our formulas adds up came from, if a census valuation wrote them. */
export function valuedTotalOrigin(figures: Figures, slot: Slot): string[] {
  if (!valuedRuleOf(figures, slot)) return [];
  return [
    "It adds up amounts that were written by valuing the census, member by member.",
    ...whereToLook(figures, slot),
  ];
}

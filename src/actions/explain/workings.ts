// A formula's workings: its words, the terms or cells that it opens into, and what decided it.
import { isBinaryNode, isUnaryNode, type Node } from "@borgar/fx";
import type { Unit } from "../../inputs/values/fields";
import { calledBy } from "../../workbook/recalculation/syntax";
import { coreOf, taken } from "./choices";
import { type Figures, shownAlone } from "./figures";
import { cellKey, cellsAmong, type Part, type SheetCell, type Workings } from "./model";
import { Reading } from "./reading";
import { argumentsOf, isNumber } from "./sheet-reader";
import { summed } from "./totals";

function distinct(parts: readonly Part[]): Part[] {
  const keyOf = (part: Part): string => `${part.cell ? "" : part.name} ${cellsAmong([part]).map(cellKey)}`;
  return [...new Map(parts.map((part) => [keyOf(part), part])).values()];
}

function signedTerms(reading: Reading, written: Node, isSubtracted = false): { node: Node; isSubtracted: boolean }[] {
  const node = taken(reading, written);
  const args = argumentsOf(node);
  if (isNumber(node, 0)) return [];
  if (isUnaryNode(node) && node.operator === "-") return signedTerms(reading, args[0]!, !isSubtracted);
  if (isBinaryNode(node) && "+-".includes(node.operator))
    return [
      ...signedTerms(reading, args[0]!, isSubtracted),
      ...signedTerms(reading, args[1]!, isSubtracted !== (node.operator === "-")),
    ];
  if (calledBy(node) === "SUM" && args.length > 1)
    return args.flatMap((arg) => signedTerms(reading, summed(reading, arg), isSubtracted));
  return [{ node, isSubtracted }];
}

/** The terms of a formula that is a sum, each with its amount. Undefined for any other. */
function termsOf(reading: Reading, node: Node, unit: Unit | undefined): readonly Part[] | undefined {
  const terms = signedTerms(reading, node).map(({ node: term, isSubtracted }): Part => {
    const found: Part[] = [];
    const { words, amounts } = reading.phrase(term, found);
    const [only] = found;
    const value = reading.valueOf(term);
    const isItself = found.length === 1 && reading.use(only!, []).amounts === amounts;
    if (isItself) return { ...only!, isSubtracted };
    if (typeof value !== "number") return { name: words, shown: "" };
    if (!found.length) return { name: "A fixed number", value, shown: shownAlone(value), isSubtracted };
    return { name: words, value, shown: shownAlone(value, unit), unit, parts: distinct(found), isSubtracted };
  });
  const [first] = terms;
  if (terms.length === 1 && first!.isSum && !first!.isSubtracted) return first!.parts;
  const isSum = terms.length > 1 && terms.every(({ value }) => typeof value === "number" || value === null);
  return isSum ? terms : undefined;
}

/** How the formula in a cell came to its value. Undefined if it cannot be read. */
export function workingsOf(figures: Figures, site: SheetCell, formula: string): Workings | undefined {
  const tree = figures.reader.treeOf(formula);
  if (!tree) return undefined;
  const read = (shared: ReadonlySet<string>) => {
    const reading = new Reading(figures, site, shared);
    const core = coreOf(reading, tree);
    const found: Part[] = [];
    return { reading, core, found, phrase: reading.phrase(core, found) };
  };
  const first = read(new Set());
  const names = distinct(first.reading.cells).map(({ name }) => name);
  const shared = new Set(names.filter((name, index) => names.indexOf(name) !== index));
  const { reading, core, found, phrase } = shared.size ? read(shared) : first;
  const terms = termsOf(reading, core, figures.unitOf(site));
  const parts = terms ?? distinct(found);
  const used = new Set(cellsAmong(parts).map(cellKey));
  // A rate group's number, which only picks its rows, is no figure to follow.
  const isNews = (cell: SheetCell): boolean =>
    !used.has(cellKey(cell)) && (figures.slotOf(cell)?.column !== "number" || figures.isTypedOver(cell));
  return {
    words: phrase.words,
    amounts: phrase.amounts,
    parts,
    isSum: !!terms,
    isArithmetic: reading.isArithmetic,
    reasons: [...reading.reasons],
    deciders: distinct(reading.deciders).filter((part) => cellsAmong([part]).some(isNews)),
  };
}

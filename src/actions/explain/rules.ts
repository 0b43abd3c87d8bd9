import { valuation } from "../../exhibits/plan";
import { OTHER } from "../../inputs/plan/policy-fields";
import { TOTAL } from "../../layout/model";
import type { Slot } from "./figures";
import type { Rule } from "./model";
import quoted from "./quoted-rules.json";
import { DETERMINED, type Tie, TIES } from "./rule-ties";

export interface Quoted {
  readonly sentence: string;
  readonly formula: string;
  readonly authority: string;
}

/** The valuation is laid out again, under these prefixes, before its changes and on a policy to compare. */
const COPY = /^(before|compared)_/;

const LETTERS: readonly (readonly [RegExp, string])[] = [
  [/\bi\b|\bv\^/, "i is the investment return assumption"],
  [/\bv\^/, "v is 1 ÷ (1 + i)"],
  [/\bg\b/, "g is the yearly growth of a payment"],
  [/\bv\(/, "v(timing) is the value at the start of a year of 1 paid during it"],
  [/ä/, "ä is the present value of the yearly payments, the first of 1 and paid now"],
];

/** A figure as the ties name it. */
export const figureKeyOf = ({ block, row, column }: Slot): string =>
  block.kind === "lines" ? row.key : `${block.key}.${column}@${row.key}`;

/** The tie of a cell that holds our formula. A total only adds up its rows, and has none. */
export function tieOf(slot: Slot): Tie | undefined {
  const { record, block, row, written } = slot;
  const formula = written?.formula?.replace(/\[(before|compared)_/g, "[");
  if (!formula?.includes("[") || row.key === TOTAL) return undefined;
  const figure = figureKeyOf(slot).replace(COPY, "");
  const prefix = block.key.startsWith("compared_") ? "compared_" : "";
  const isGiven = record.blocks.some(
    ({ key, rows }) => key.startsWith(`${prefix}fundingOf`) && rows.some(({ retired }) => !retired),
  );
  const ties = [...(record.kind === valuation.kind && !isGiven ? DETERMINED : []), ...(TIES[record.kind] ?? [])];
  return ties.find(([figures, , when]) => figures.test(figure) && (when?.test(formula) ?? true));
}

/** The setting of a funding policy that an input is. */
export function settingOf({ record, block, row }: Slot): Quoted | undefined {
  if (record.kind !== valuation.kind || !["policy", "otherPolicy"].includes(block.page)) return undefined;
  return (quoted.settings as Record<string, Quoted>)[row.key.replace(OTHER, "")];
}

/** A rule of the core's, if there is one, with what the cell's own line or column says. */
export function ruleFrom(own: string | undefined, core: Quoted | undefined): Rule | undefined {
  if (!core) return own ? { words: [own] } : undefined;
  const letters = LETTERS.flatMap(([letter, meaning]) => (letter.test(core.formula) ? meaning : []));
  return {
    words: [...(own ? [own] : []), core.sentence],
    formula: core.formula || undefined,
    letters: letters.length ? `Here ${letters.join("; ")}.` : undefined,
    authority: core.authority,
  };
}

export function coreRuleOf(slot: Slot): Quoted | undefined {
  const tie = tieOf(slot);
  return tie && quoted.rules[tie[1]];
}

import { remembered } from "../core/collections";
import { type Rounding, significant } from "../core/money";
import type { CellValue } from "../inputs/values/cells";
import type { Formula } from "./model";
import { between, type Neighbours, neighboursOf } from "./precedence";

export interface Reference {
  /** Absent for a line or a cell of the same row; empty for the formula's own table. */
  readonly table?: string;
  readonly column: string;
  /** Empty for the row with the same key as the formula's own. */
  readonly row?: string;
  readonly previous: boolean;
}

const STRING_OR_REFERENCE = /"(?:[^"]|"")*"|\[(\^)?(?:(\w*)\.)?(\w+)(?:@([^\]]*))?\]/g;

/** Most formulas fill a column, and each is rendered more than once. */
const parsed = new Map<Formula, (string | Reference)[]>();
const MOST_PARSED = 50_000;

function piecesOf(formula: Formula): (string | Reference)[] {
  const pieces: (string | Reference)[] = [];
  let from = 0;
  for (const { 0: match, 1: previous, 2: table, 3: column, 4: row, index } of formula.matchAll(STRING_OR_REFERENCE)) {
    if (column === undefined) continue;
    pieces.push(formula.slice(from, index), { table, column, row, previous: previous !== undefined });
    from = index + match.length;
  }
  pieces.push(formula.slice(from));
  return pieces;
}

/** Replaces each reference in a formula, leaving quoted text alone. */
export function replaceReferences(formula: Formula, replace: (reference: Reference) => string): string {
  if (parsed.size > MOST_PARSED) parsed.clear();
  let replaced = "";
  for (const piece of remembered(parsed, formula, () => piecesOf(formula)))
    replaced += typeof piece === "string" ? piece : replace(piece);
  return replaced;
}

const LONGEST_STRING = /[^]{1,250}/g;

/** Text as a formula's string. Excel allows 255 characters in one, so longer text is joined from parts. */
export function quote(text: string): Formula {
  const parts = text.match(LONGEST_STRING) ?? [""];
  return parts.map((part) => `"${part.replaceAll('"', '""')}"`).join("&");
}

export function arrayOf(items: readonly (string | number)[]): Formula {
  return `{${items.map((item) => (typeof item === "string" ? quote(item) : item)).join(",")}}`;
}

/** The result that stands at the same place as the word. Any other word gives #N/A. */
export function lookUp(word: Formula, words: readonly string[], results: readonly Formula[]): Formula {
  return `CHOOSE(MATCH(TRIM(${word}),${arrayOf(words)},0),${results.join(",")})`;
}

export function referenceText({ table, column, row, previous }: Reference): Formula {
  return `[${previous ? "^" : ""}${table === undefined ? "" : `${table}.`}${column}${row === undefined ? "" : `@${row}`}]`;
}

const templates = new WeakMap<TemplateStringsArray, Neighbours[]>();

/** Without an exponent, as Excel writes a number back, unless that would take too many noughts. */
function numberText(value: number): Formula {
  const text = String(value);
  return /e-\d$/.test(text)
    ? value.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 15 })
    : text.toUpperCase();
}

/**
 * Composes a formula from formulas and numbers. Each insert stays one operand: it gets brackets if an operator next to it
 * could bind into it, and none otherwise. An insert inside a reference or quoted text is written as it is.
 *
 *     fx`${"[a]+[b]"}/${"[c]*[d]"}-${"[e]*2"}` is ([a]+[b])/([c]*[d])-[e]*2
 */
export function fx(parts: TemplateStringsArray, ...inserts: readonly (Formula | number)[]): Formula {
  let neighbours = templates.get(parts);
  if (!neighbours) templates.set(parts, (neighbours = neighboursOf(parts)));
  let formula = parts[0]!;
  for (const [index, insert] of inserts.entries())
    formula += between(typeof insert === "number" ? numberText(insert) : insert, neighbours[index]!) + parts[index + 1];
  return formula;
}

/** Terms with one operator between each and the next, as `fx` would compose them. */
export function joined(operator: "+" | "-" | "*" | "&", terms: readonly Formula[]): Formula {
  const last = terms.length - 1;
  return terms
    .map((term, index) => between(term, { before: index ? operator : "", after: index < last ? operator : "" }))
    .join(operator);
}

const MOST_ARGUMENTS = 255;

/** A function of any number of terms. Past the number that Excel allows, it is taken of each part and then of those. */
export function callOn(name: "SUM" | "MAX" | "MIN" | "AND" | "OR", terms: readonly Formula[]): Formula {
  if (terms.length <= MOST_ARGUMENTS) return `${name}(${terms.join(",")})`;
  const parts = Array.from({ length: Math.ceil(terms.length / MOST_ARGUMENTS) }, (_, part) =>
    callOn(name, terms.slice(part * MOST_ARGUMENTS, (part + 1) * MOST_ARGUMENTS)),
  );
  return callOn(name, parts);
}

/** The sum as one operand, which any operator can stand next to. */
export function sumFormula(terms: readonly Formula[]): Formula {
  if (terms.length < 2) return between(terms[0] ?? "0", { after: "^" });
  return `(${terms.map((term) => between(term, { after: "+" })).join("+")})`;
}

/** True while a cell holds what it held when the exhibit was laid out. */
export function stillHolds(cell: Formula, value: CellValue | undefined): Formula {
  // A number in a formula keeps only 15 digits, where a cell that we wrote may keep 17.
  if (typeof value === "number" && significant(value) !== value)
    return `IFERROR(ABS(${cell}/${significant(value)}-1)<0.0000000000001,FALSE)`;
  return `${cell}=${typeof value === "number" ? value : quote(String(value ?? ""))}`;
}

/** The cell form of `booking`. */
export function booked(formula: Formula, rounding: Rounding): Formula {
  return rounding === "whole dollars" ? `ROUND(${formula},0)` : formula;
}

/** A difference that shows as a dash, not as "(0)", when it is only floating-point noise, or is under `trace`. */
export function withoutNoise(difference: Formula, trace = 0.005): Formula {
  return `IF(ABS(${difference})<${trace},0,${difference})`;
}

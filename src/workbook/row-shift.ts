import { parseA1Ref, stringifyA1Ref, tokenize, tokenTypes } from "@borgar/fx";
import { sameName } from "../core/collections";
import type { RowRun } from "./port";

export const SHEET_ROWS = 1_048_576;
const LAST_ROW = SHEET_ROWS - 1;

/** Where rows go when some are inserted or deleted on one sheet. */
export class RowShift {
  constructor(
    readonly sheet: string,
    readonly runs: readonly RowRun[],
    readonly deleting = false,
  ) {}

  /** Undefined for a row that is deleted. */
  row(row: number): number | undefined {
    let moved = row;
    for (const { at, count } of this.runs) {
      if (row < at) break;
      if (this.deleting && row < at + count) return undefined;
      moved += this.deleting ? -count : count;
    }
    return Math.min(moved, LAST_ROW);
  }

  /** A range grows or shrinks with the rows inside it, and is gone when they all are. */
  span(top: number, bottom: number): [number, number] | undefined {
    while (top <= bottom && this.row(top) === undefined) top++;
    while (top <= bottom && this.row(bottom) === undefined) bottom--;
    return top <= bottom ? [this.row(top)!, bottom === LAST_ROW ? bottom : this.row(bottom)!] : undefined;
  }

  /** A formula as Excel would rewrite it. `home` is the sheet that it is on, if it is on one. */
  formula(formula: string, home?: string): string {
    const atHome = home !== undefined && sameName(home, this.sheet);
    if (!atHome && !formula.toLowerCase().includes(this.sheet.toLowerCase().replaceAll("'", "''"))) return formula;
    const isRange = (type: string): boolean => type === tokenTypes.REF_RANGE || type === tokenTypes.REF_BEAM;
    return tokenize(formula)
      .map(({ type, value }) => (isRange(type) ? this.reference(value, atHome) : value))
      .join("");
  }

  private reference(text: string, atHome: boolean): string {
    const reference = parseA1Ref(text);
    if (!reference || !("range" in reference)) return text;
    const { context = [], range } = reference;
    const isOurs = context.length ? context.length === 1 && sameName(context[0]!, this.sheet) : atHome;
    if (!isOurs || typeof range.top !== "number") return text;
    const prefix = text.slice(0, text.lastIndexOf("!") + 1);
    const moved = this.span(range.top, range.bottom ?? range.top);
    if (!moved) return `${prefix}#REF!`;
    if (moved[0] === range.top && moved[1] === range.bottom) return text;
    return prefix + stringifyA1Ref({ range: { ...range, top: moved[0], bottom: moved[1] } });
  }
}

/** The runs that inserted rows make up, counted as the sheet is afterwards. */
export function runsOnceInserted(runs: readonly RowRun[]): RowRun[] {
  let above = 0;
  return runs.map(({ at, count }) => ({ at: at + (above += count) - count, count }));
}

export function shiftFormula(formula: string, home: string | undefined, shifts: Iterable<RowShift>): string {
  let shifted = formula;
  for (const shift of shifts) shifted = shift.formula(shifted, home);
  return shifted;
}

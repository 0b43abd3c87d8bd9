import { groupBy } from "../../core/collections";
import type { Cell } from "../../layout/model";
import type { Place } from "../address";
import { sameContent, sameValue } from "../compare";
import { type Content, type Edit, type EditOf, type FormatAt, type Snapshot, type Spanned } from "../port";
import { shiftFormula } from "../row-shift";
import type { BlockRecord, Shifts, Written } from "./record";

export interface CellChange extends Place {
  readonly sheet: string;
  /** The cell's row before the change, unless the row is new. */
  readonly oldRow: number | undefined;
  readonly before: Content;
  readonly after: Content;
  /** Set when the formula stays, and only the value stored beside it changes. */
  readonly valueOnly?: boolean;
}

/** One cell of a block: what was last written there, and what the layout wants. */
export interface Slot extends Omit<CellChange, "after"> {
  readonly block: BlockRecord;
  readonly rowKey: string;
  readonly old: Written | undefined;
  readonly cell: Cell | undefined;
  /** The block had another column here, or none. */
  readonly columnIsNew: boolean;
}

/** A generated cell that holds something other than what was written there. */
export interface TypedOver {
  readonly address: string;
  readonly found: Content;
  readonly ours: Content;
}

export function groupBySheet<T extends { sheet: string }>(items: readonly T[]): [string, T[]][] {
  return [...groupBy(items, ({ sheet }) => sheet)];
}

interface Options {
  readonly calculates: boolean;
  readonly overwrite?: boolean;
  /** A link of the user's in an input gives way to a new value. */
  readonly replacesLinks?: boolean;
  /** The addresses of the links that give way even to the value that they have. */
  readonly unlinks?: readonly string[];
}

/** Collects a diff while it is worked out. */
export class Changes {
  readonly cells: CellChange[] = [];
  readonly formats: (FormatAt & { sheet: string })[] = [];
  /** Cells of columns that have gone or made way, whose formats go before any is set. */
  readonly unformatted: (Spanned & { sheet: string })[] = [];
  /** Merged cells that give up columns to a new neighbour, before it is written. */
  readonly narrowed: (Spanned & { sheet: string })[] = [];
  /** Empty cells that are formatted for the first time, in the rows as they were before. */
  readonly newlyFormatted: (Spanned & { sheet: string })[] = [];
  readonly rows: (EditOf<"sizeRows">["rows"][number] & { sheet: string })[] = [];
  /** Rows that were there before, and that go out of sight or come into it. */
  readonly turnedRows: { sheet: string; hidden: boolean }[] = [];
  /** Names, charts, shading and page set-up. */
  readonly fittings: Edit[] = [];
  /** Edits that take back all but the cells and the new rows and sheets, in the rows as they were before. */
  readonly reversals: Edit[] = [];
  readonly typedOver: TypedOver[] = [];
  /** A sentence for each new column that goes past something of the user's. */
  readonly detours: string[] = [];
  /** Input cells whose formula, a link of the user's, gives way to a new value. */
  readonly replacedLinks: TypedOver[] = [];

  constructor(
    readonly snapshot: Snapshot,
    readonly shifts: Shifts,
    readonly options: Options,
  ) {}

  /** A cell's content once the new rows are in. */
  shifted(content: Content, sheet: string): Content {
    if (content.formula === undefined || !this.shifts.size) return content;
    return { ...content, formula: shiftFormula(content.formula, sheet, this.shifts.values()) };
  }

  /** Notes a write, unless the cell will hold that anyway. `standing` is what it will hold if it is left alone. */
  write(change: CellChange, standing: Content, isSameAs = sameContent): void {
    const { before, after, sheet } = change;
    const staleValue = !this.options.calculates && after.formula !== undefined && !nearly(before, after);
    const isSame = isSameAs(standing, after, sheet);
    if (staleValue || !isSame) this.cells.push({ ...change, valueOnly: isSame });
  }
}

/** Excel's value and the core's differ in the last digits, and that is no change. A cent always is one. */
export function nearly({ value: one }: Content, { value: other }: Content): boolean {
  if (typeof one !== "number" || typeof other !== "number") return sameValue(one, other);
  const size = Math.max(1, Math.abs(one));
  return Math.abs(one - other) <= Math.min(1e-4, 1e-11 * size) + 1e-14 * size;
}

/** For a cell that we calculate. One written as a value differs in its last digits from one script engine to another. */
export function sameResult(one: Content, other: Content, home: string): boolean {
  return one.formula === undefined && other.formula === undefined ? nearly(one, other) : sameContent(one, other, home);
}

import type { Block, Chart, Figure, Formula, Question } from "../../layout/model";
import type { FrozenRow } from "../../layout/frozen";
import type { Pagination } from "../../layout/pagination";
import type { CellValue } from "../../inputs/values/cells";
import type { Unit } from "../../inputs/values/fields";
import type { Area } from "../address";
import type { RowShift } from "../row-shift";

/** What was last written in a cell. An input's value is not kept: it is the user's. */
export interface Written {
  readonly formula?: Formula;
  readonly value?: CellValue;
  readonly input?: true;
  readonly unit?: Unit;
  readonly name?: string;
  /** How many columns we merged it across, in a table. Format 1 has none. */
  readonly span?: number;
}

export interface RowRecord {
  readonly key: string;
  /** Where the row is today. Undefined if the user deleted it. */
  readonly at: number | undefined;
  readonly height: number;
  readonly cells: Readonly<Record<string, Written>>;
  /** Set on a row that the exhibit no longer needs. It is hidden unless it holds something of the user's. */
  readonly retired?: "hidden" | "shown";
  /** Set on a row that is in use, and that we put out of sight. The user may have shown it since. */
  readonly hidden?: true;
}

export function isOutOfSight({ retired, hidden }: RowRecord): boolean {
  return retired ? retired === "hidden" : !!hidden;
}

export interface BlockRecord {
  readonly key: string;
  readonly kind: Block["kind"];
  readonly page: string;
  readonly sheet: string;
  readonly columns: readonly { readonly key: string; readonly at: number | undefined }[];
  readonly rows: readonly RowRecord[];
  readonly chart?: Chart;
  readonly name?: string;
}

export interface PageRecord {
  readonly key: string;
  readonly pagination?: Pagination;
  readonly hidden?: boolean;
  /** The last row that we froze on screen. Format 1 has none. */
  readonly frozen?: FrozenRow;
  /** In characters, what we last gave each column, or 0. Format 1 has neither this nor `printedColumns`. */
  readonly widths?: readonly number[];
  /** The most that the page has ever printed. */
  readonly printedColumns?: number;
  /** It has shown members one by one, and may still, even if it is no longer laid out. */
  readonly holdsMembers?: boolean;
}

/** Digests of the inputs that an exhibit was laid out from, with the build that did it, and of its formulas' values. */
export interface Seal {
  readonly inputs: string;
  readonly values: number;
  /** Those that the inputs leave open, so that they are still asked when the exhibit is passed over. */
  readonly questions?: readonly Question[];
}

/** One copy of an exhibit: what we wrote, and where it is today. */
export interface ExhibitRecord {
  readonly id: string;
  readonly kind: string;
  /** The format that it was last laid out in. A workbook's exhibits need not all be refreshed at once. */
  readonly format: number;
  /** The example that it began as, so that asking for the example again finds it. */
  readonly example?: string;
  /** Set while it waits for inputs, after a guided start or a roll. */
  readonly incomplete?: boolean;
  /** The main results when it was last complete, for the report of the next refresh. */
  readonly headlines?: readonly Figure[];
  /** The tie-outs that failed when it was last laid out, each by its block and row. */
  readonly failures?: readonly { readonly block: string; readonly row: string; readonly words: string }[];
  readonly seal?: Seal;
  readonly pages: readonly PageRecord[];
  readonly blocks: readonly BlockRecord[];
  /** Those that the user has deleted whole, alone or with their sheet, since the exhibit was last laid out. */
  readonly deletedBlocks?: readonly BlockRecord[];
}

/** The least and greatest of some places, leaving out deleted ones. */
export function extent(items: readonly { at: number | undefined }[]): [number, number] | undefined {
  let least = Infinity;
  let greatest = -Infinity;
  for (const { at } of items) {
    if (at === undefined) continue;
    least = Math.min(least, at);
    greatest = Math.max(greatest, at);
  }
  return least <= greatest ? [least, greatest] : undefined;
}

export function areaOf(block: BlockRecord): Area | undefined {
  const rows = extent(block.rows);
  const columns = extent(block.columns);
  return rows && columns && { top: rows[0], bottom: rows[1], left: columns[0], right: columns[1] };
}

export function placeOf(items: readonly { key: string; at: number | undefined }[], key: string): number | undefined {
  return items.find((item) => item.key === key)?.at;
}

export function sheetOfPage(record: ExhibitRecord | undefined, page: string): string | undefined {
  return record?.blocks.find((block) => block.page === page)?.sheet;
}

export type Shifts = ReadonlyMap<string, RowShift>;

/** The record once rows have been inserted. */
export function shiftRecord(record: ExhibitRecord, shifts: Shifts): ExhibitRecord {
  if (!record.blocks.some((block) => shifts.has(block.sheet))) return record;
  const blocks = record.blocks.map((block) => {
    const shift = shifts.get(block.sheet);
    return shift
      ? { ...block, rows: block.rows.map((row) => (row.at === undefined ? row : { ...row, at: shift.row(row.at) })) }
      : block;
  });
  return { ...record, blocks };
}

import { inflateSync, strFromU8, strToU8 } from "fflate";
import type { Sliced } from "../../core/sliced";
import { areaAt, fixedReference } from "../address";
import { deflate } from "../deflate";
import { type Content, contentAt, type Edit, type RowRun, type Snapshot, WorkbookError } from "../port";
import { groupBySheet } from "./changes";
import type { Diff } from "./diff";
import { type Change, forgetEdits, JOURNAL_SHEET, roomForChange, type Stamp, startEdit, stateEdit } from "./history";
import type { ExhibitRecord } from "./record";
import { CHARACTERS_A_CELL, pointedAt } from "./record-sheet";

export { JOURNAL_SHEET };

/** A gauge points at this far row of a sheet. How far it has moved since is how many rows have gone in. */
const GAUGE_ROW = 1_000_000;

export type JournalCell = [row: number, oldRow: number | null, column: number, before: Content, after: Content];

/**
 * What is needed to take a change back. It is written before the change, because Excel does not roll back a batch that
 * fails. It is in the first of the change's columns, and its gauges are in the second.
 */
export interface JournalEntry {
  readonly addedSheets: readonly string[];
  readonly insertions: readonly { sheet: string; runs: readonly RowRun[] }[];
  readonly cells: readonly [sheet: string, cells: JournalCell[]][];
  readonly reversals: readonly Edit[];
  /** As the change left them. Format 1 has none. */
  readonly layouts?: readonly [sheet: string, layout: string][];
}

/** Such as "3-7,9", for 3, 4, 5, 6, 7 and 9. */
function spansOf(items: readonly { at: number | undefined }[]): string {
  const spans: number[][] = [];
  for (const at of items.flatMap((item) => item.at ?? []).sort((one, other) => one - other)) {
    const last = spans.at(-1);
    if (last?.at(-1) === at - 1) last[1] = at;
    else spans.push([at]);
  }
  return spans.map((span) => span.join("-")).join();
}

/** Where our rows and columns are on each sheet, as text that changes when any of them moves. */
export function layoutsOf(records: readonly ExhibitRecord[]): [sheet: string, layout: string][] {
  return groupBySheet(records.flatMap(({ blocks }) => blocks)).map(([sheet, blocks]) => [
    sheet,
    blocks.map(({ rows, columns }) => `${spansOf(rows)}/${spansOf(columns)}`).join(" "),
  ]);
}

function entryOf({ shifts, cells, addedSheets, reversals, records }: Diff): JournalEntry {
  return {
    addedSheets,
    insertions: [...shifts].map(([sheet, { runs }]) => ({ sheet, runs })),
    cells: groupBySheet(cells).map(([sheet, changes]) => [
      sheet,
      changes.map(({ row, oldRow = null, column, before, after }) => [
        row,
        oldRow,
        column,
        before,
        after.formula ? { ...after, value: null } : after,
      ]),
    ]),
    reversals,
    layouts: layoutsOf(records),
  };
}

/** A diff's edits, between those that journal it and the one that marks it finished. */
export function* journalled(snapshot: Snapshot, diff: Diff, name: string, stamp: Stamp): Sliced<Edit[]> {
  const doing = "Recording the change for Undo";
  yield doing;
  const entry = entryOf(diff);
  const text = strToU8(JSON.stringify(entry));
  yield doing;
  const deflated = deflate(text);
  yield doing;
  const packed = btoa(strFromU8(deflated, true));
  const parts = packed.match(new RegExp(`.{1,${CHARACTERS_A_CELL}}`, "g"))!;
  const gauges = entry.insertions.map(
    ({ sheet }) => `ROWS(${fixedReference(sheet, areaAt({ row: GAUGE_ROW, column: 0 }))})`,
  );
  const { column, order, dropped } = roomForChange(snapshot);
  const cleared = dropped.some((change) => change.column === column) ? dropped : [...dropped, { column }];
  const exists = snapshot.sheets.some((sheet) => sheet.name === JOURNAL_SHEET);
  return [
    ...(exists
      ? cleared.flatMap((change) => forgetEdits(snapshot, change))
      : [{ kind: "addSheet", sheet: JOURNAL_SHEET, secret: true } as const]),
    {
      kind: "write",
      sheet: JOURNAL_SHEET,
      cells: [
        ...parts.map((value, index) => ({ row: index + 1, column, value })),
        ...gauges.map((formula, index) => ({ row: index + 1, column: column + 1, value: 1, formula })),
      ],
    },
    startEdit({ ...stamp, name, column, order, height: Math.max(parts.length, gauges.length) }),
    ...diff.edits,
    stateEdit({ column }, "finished"),
  ];
}

export function readJournal(snapshot: Snapshot, { name, column, height = Infinity }: Change): JournalEntry {
  let packed = "";
  for (let row = 1, part; row <= height && (part = contentAt(snapshot, JOURNAL_SHEET, { row, column }).value); row++)
    packed += String(part);
  try {
    return JSON.parse(strFromU8(inflateSync(strToU8(atob(packed), true)))) as JournalEntry;
  } catch (cause) {
    throw new WorkbookError(
      `“${name}” cannot be taken back, because the hidden sheet ${JOURNAL_SHEET} has been edited. Go back to an earlier copy of the workbook.`,
      { cause },
    );
  }
}

/** How many rows the sheet of an entry's nth insertion has gained since the entry was written. */
export function rowsGained(snapshot: Snapshot, { column }: Change, index: number): number {
  const gauge = contentAt(snapshot, JOURNAL_SHEET, { row: index + 1, column: column + 1 });
  return (pointedAt(gauge)?.top ?? NaN) - GAUGE_ROW;
}

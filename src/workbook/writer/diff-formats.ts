import { type Cell, HEADING, type Style, TOTAL } from "../../layout/model";
import { NUMBER_FORMATS } from "../../layout/units";
import { lookOf } from "../looks";
import { type FormatAt, isEmpty } from "../port";
import type { Changes, Slot } from "./changes";
import type { Written } from "./record";

const numberFormatOf = ({ unit = "text" }: Cell | Written): string => NUMBER_FORMATS[unit];

function onUndo(
  { reversals }: Changes,
  { sheet, oldRow, column }: Slot,
  format: Omit<FormatAt, "row" | "column">,
): void {
  reversals.push({ kind: "format", sheet, cells: [{ row: oldRow!, column, ...format }] });
}

/**
 * Only a new cell is formatted, so the user's formats survive. A cell whose unit changes gets its number format, and a
 * drop-down of an earlier format gets today's choices.
 */
export function formatCell(
  changes: Changes,
  slot: Slot,
  cell: Cell,
  span: number | undefined,
  isUpgrade: boolean,
): void {
  const { sheet, row, oldRow, column, old, before, block, columnIsNew } = slot;
  const place = { sheet, row, column, numberFormat: numberFormatOf(cell) };
  if (!old || columnIsNew) {
    const look = lookOf(cell, block.kind !== "lines", column === block.columns[0]!.at);
    changes.formats.push({ ...place, look, span, accepts: cell.input });
    if (oldRow !== undefined && (old || isEmpty(before)))
      changes.newlyFormatted.push({ sheet, row: oldRow, column, span });
  } else if (old.unit !== cell.unit) {
    changes.formats.push(place);
    onUndo(changes, slot, { numberFormat: numberFormatOf(old) });
  } else if (isUpgrade && cell.input?.choices) changes.formats.push({ ...place, accepts: cell.input });
}

/** A merge would hide a new cell beneath it, so it shrinks to the room that is left. Gives its span. */
export function narrowMerge(
  changes: Changes,
  { sheet, row, oldRow, column, old }: Slot,
  room: number,
): number | undefined {
  if (!old?.span || old.span <= room) return old?.span;
  changes.narrowed.push({ sheet, row, column, span: room });
  changes.reversals.push({ kind: "merge", sheet, cells: [{ row: oldRow!, column, span: old.span }] });
  return room;
}

const FRAME_STYLES: Readonly<Record<string, Style>> = { [HEADING]: "heading", [TOTAL]: "total" };

/** For a cell of a list's column that has gone or made way. Looks are not recorded, so undo gives it the usual one. */
export function unformatCell(changes: Changes, slot: Slot, old: Written): void {
  const { sheet, row, column, rowKey } = slot;
  changes.unformatted.push({ sheet, row, column });
  const style = FRAME_STYLES[rowKey] ?? (old.input ? "input" : "alert");
  const look = lookOf({ value: null, style, unit: old.unit }, true, false);
  onUndo(changes, slot, { numberFormat: numberFormatOf(old), look });
}

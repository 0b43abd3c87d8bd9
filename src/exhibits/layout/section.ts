import type { CellValue } from "../../inputs/cells";
import type { Entries } from "../../inputs/entries";
import type { Field, Fields } from "../../inputs/fields";
import { type Block, CAPTION, type Cell, type Figure, type Formula, GAP, type Row, type TieOut } from "./model";
import { textContent } from "./sentence";
import type { Text } from "./units";

/** What the sections of an exhibit share while it is laid out. */
export interface Context {
  readonly fields: Fields;
  readonly entries: Entries;
  readonly page: string;
  readonly widths: readonly number[];
  /** The column that holds the figures of lines. */
  readonly valueColumn: number;
  /** What the warning under each title watches, in order: a condition, and the text to show when it holds. */
  readonly alerts: [Formula, Formula][];
  readonly tieOuts: TieOut[];
  readonly headlines: Figure[];
}

/** A part of a page, which becomes a block once the page's widths and the entries are known. */
export type Section = (context: Context) => Block;

export const ROW_HEIGHT = 14;

/** How many lines some 10-point text needs in a width of so many characters. It errs on the tall side. */
export function linesNeeded(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ")) {
      used += word.length + 1;
      if (used <= width * 1.1) continue;
      lines += Math.max(1, Math.ceil(word.length / (width * 1.1)));
      used = word.length;
    }
  }
  return lines;
}

export function pageWidth({ widths }: Context): number {
  return widths.reduce((total, width) => total + width, 0);
}

export function captionRows(caption: Text | undefined, column: string): Row[] {
  return caption
    ? [{ key: CAPTION, height: 18, cells: { [column]: { ...textContent(caption), style: "caption" } } }]
    : [];
}

export const GAP_ROW: Row = { key: GAP, height: 8, cells: {} };

export function inputCell({ bounds, choices, unit, name }: Field, path: string, value: CellValue): Cell {
  return { value, style: "input", unit, name, input: { path, bounds, choices } };
}

/** Keeps a section off the printed page. Such sections come last. */
export function unprinted(section: Section): Section {
  return (context) => ({ ...section(context), unprinted: true });
}

import { fromCol, toCol } from "@borgar/fx";
import { sameName } from "../core/collections";

/** Rows and columns count from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function areaAt({ row, column }: Place, span = 1): Area {
  return { top: row, left: column, bottom: row, right: column + span - 1 };
}

export function cellAddress({ row, column }: Place, fixed = false): string {
  return fixed ? `$${toCol(column)}$${row + 1}` : `${toCol(column)}${row + 1}`;
}

export function areaAddress({ top, left, bottom, right }: Area, fixed = false): string {
  const start = cellAddress({ row: top, column: left }, fixed);
  return top === bottom && left === right ? start : `${start}:${cellAddress({ row: bottom, column: right }, fixed)}`;
}

/** Quotes a sheet's name unless it is a plain word that could not be taken for an address. */
export function sheetPrefix(sheet: string): string {
  return /^[A-Za-z]{3,}$/.test(sheet) && !/^(true|false)$/i.test(sheet)
    ? `${sheet}!`
    : `'${sheet.replaceAll("'", "''")}'!`;
}

export function fullAddress(sheet: string, place: Place): string {
  return sheetPrefix(sheet) + cellAddress(place);
}

export function fixedReference(sheet: string, area: Area): string {
  return sheetPrefix(sheet) + areaAddress(area, true);
}

const REFERENCE = /^(?:(?:'((?:[^']|'')+)'|([^'!]+))!)?\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/i;

/** Reads `A1`, `A1:B2` or either with a sheet. Anything else, such as `#REF!`, gives undefined. */
export function parseReference(reference: string): (Area & { sheet?: string }) | undefined {
  const match = REFERENCE.exec(reference);
  if (!match) return undefined;
  const { 1: quoted, 2: plain, 3: left, 4: top, 5: right = left, 6: bottom = top } = match;
  if (plain === "#REF") return undefined;
  return {
    sheet: quoted?.replaceAll("''", "'") ?? plain,
    top: Number(top) - 1,
    left: fromCol(left!),
    bottom: Number(bottom) - 1,
    right: fromCol(right!),
  };
}

/** The column of an address such as `B7`. It is asked of every cell in a file, so it makes no more than it must. */
export function columnOf(address: string): number | undefined {
  return /^[A-Z]\d+$/.test(address) ? fromCol(address[0]!) : parseReference(address)?.left;
}

const NAMED_CELL = /((?:'(?:[^']|''){1,31}'|#?\b[A-Za-z]{3,31})!\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)/;

/** Splits a message at each cell or range that it names as `fullAddress` does. The pieces join to make the message. */
export function cellsNamedIn(message: string): { text: string; cell?: { sheet: string; address: string } }[] {
  return message.split(NAMED_CELL).map((text, index) => {
    const area = index % 2 ? parseReference(text) : undefined;
    return area ? { text, cell: { sheet: area.sheet!, address: areaAddress(area) } } : { text };
  });
}

export const LONGEST_SHEET_NAME = 31;

/** A name that Excel allows and that no sheet has yet. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const base = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, " ").replace(/^[\s']+/, "") || "Exhibit";
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` (${copy})` : "";
    const name = base.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[\s']+$/, "") + suffix;
    if (![...taken, "History"].some((other) => sameName(other, name))) return name;
  }
}

import { toCol } from "@borgar/fx";
import { hashOf } from "../../core/hash";
import type { Member } from "../../core/liabilities/member";
import { totalOver } from "../../core/money";
import type { CellValue, Grid } from "../values/cells";
import type { EntryRow } from "../values/entries";
import { wordOf } from "./fingerprint";

/** How far a sheet's total may move, as a share of itself, by the order of adding alone. */
export const TOTAL_NOISE = 1e-11;
/** Rows added just below the data are watched too. */
const ROWS_BELOW = 20;
const LONGEST_NOTES = 600;

/** The checksum of words counts a cell's last character by its place here, which no language or system changes. */
export const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/** Spreadsheets differ on the length of text that has one of these. */
const UNEVEN = /[\r\ud800-\udfff]/;

const THE_CENSUS = "The census:";
export function membersCounted(records: readonly Member[]): string {
  const members = totalOver(records, ({ count = 1 }) => count);
  const inRecords = members === records.length ? "" : `, in ${records.length.toLocaleString("en-US")} records`;
  return `${members.toLocaleString("en-US")} member${members === 1 ? "" : "s"}${inRecords}`;
}
export const censusWords = (records: readonly Member[]): string => `${THE_CENSUS} ${membersCounted(records)}`;
export const isCensusWords = (words: string): boolean => words.startsWith(THE_CENSUS);

export const changedWords = (sheet: string): string =>
  `Out of date: the sheet “${sheet}” has changed since the census was valued. Value it again.`;

/** What a sheet held when it was read: enough to see later that it has changed. */
export class SheetTotals {
  filled = 0;
  total = 0;
  /** Some spreadsheets add these in as 1, and Excel does not. */
  private trues = 0;
  /** Two sums that a formula can repeat, in which each cell counts by its row and column. */
  private letters = 0;
  private weighted = 0;
  private hashes = 0;
  private bottom = 0;
  private right = 0;
  /** The lines above a table, which say where it came from. */
  private readonly notes: string[] = [];

  add(rows: Grid, top = 0): this {
    rows.forEach((cells, row) => {
      const before = this.filled;
      cells.forEach((cell, column) => {
        if (cell === null) return;
        this.filled++;
        if (typeof cell === "number") this.total += cell;
        if (cell === true) this.trues++;
        if (cell !== "") this.addAt(cell, top + row + 1, column + 1);
        this.bottom = top + row;
        this.right = Math.max(this.right, column);
      });
      if (before === this.notes.length && this.filled === before + 1)
        this.notes.push(String(cells.find((cell) => cell !== null)));
    });
    return this;
  }

  private addAt(cell: CellValue, row: number, column: number): void {
    this.hashes += hashOf(`${row} ${column} ${wordOf(cell)}`);
    // A 1 is left out, since some spreadsheets cannot tell it from TRUE.
    if (typeof cell === "number" && cell !== 1) this.weighted += cell * (row + column);
    if (typeof cell !== "string") return;
    const last = ALPHABET.indexOf(cell.at(-1)!) + 1 || ALPHABET.length + 1;
    this.letters += UNEVEN.test(cell) ? NaN : cell.length * last * (row + column);
  }

  /** It changes with any cell's value or place. */
  get print(): string {
    return `fp-${this.hashes.toString(36)}`;
  }

  /** Its row among the sheets that were read. */
  entry(
    sheet: string,
    holds = this.notes.join(" · ").slice(0, LONGEST_NOTES) || "Rates that give no source",
  ): EntryRow {
    const { filled, total, trues, weighted, print, right, bottom } = this;
    const cells = `A1:${toCol(right)}${bottom + 1 + ROWS_BELOW}`;
    // A cell keeps 15 digits.
    const letters = this.letters < 1e15 ? this.letters : null;
    return { sheet, holds, cells, filled, total, trues, letters, weighted, print };
  }
}

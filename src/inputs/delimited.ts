import Papa from "papaparse";
import { Described, InputError } from "../core/input-error";
import type { CellValue, Grid } from "./cells";

/** A text file's characters: UTF-16 or UTF-8 if it is either, and otherwise Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Unless it is streaming, Node 20 reads this encoding as Latin-1 and loses the dashes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLED_CHARACTERS = 1_000_000;

/** The delimiter that splits the most lines. The comma is last, since it also sits inside numbers. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, SAMPLED_CHARACTERS)
    .replace(/"[^"]*"/g, "")
    .split(/[\r\n]+/, 200)
    .filter((line) => line.trim());
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  return DELIMITERS.find((_, index) => counts[index]! > 0 && counts[index]! * 2 >= Math.max(...counts)) ?? ",";
}

const DECIMAL_COMMA =
  /^[^\d.,]*(?:\d{1,3}(?:[. \u00a0\u202f]\d{3})+,\d+|\d{1,3}(?:\.\d{3}){2,}|\d+,(?:\d{1,2}|\d{4,})|(?:0|\d{4,}),\d+)[^\d.,]*$/;
const DECIMAL_POINT =
  /^[^\d.,]*(?:\d{1,3}(?:,\d{3})+\.\d+|\d{1,3}(?:,\d{3}){2,}|\d+\.(?:\d{1,2}|\d{4,})|(?:0|\d{4,})\.\d+)[^\d.,]*$/;
const EITHER = /^[^\d.,]*[1-9]\d{0,2}[.,]\d{3}[^\d.,]*$/;

/** Respells "1.234,5" as "1,234.5" when the file's other numbers show that it uses decimal commas. */
function withDecimalPoints(name: string, rows: string[][], delimiter: string): string[][] {
  const figures = rows.flat().filter((cell) => !/[a-z]{2}/i.test(cell));
  const [comma, point, either] = [DECIMAL_COMMA, DECIMAL_POINT, EITHER].map((pattern) =>
    figures.find((cell) => pattern.test(cell)),
  );
  // In a comma-separated file, a lone "1,250,00" or "12,50" is more likely a slip than a convention.
  if (comma && !point && delimiter !== ",") {
    const isFigure = (cell: string): boolean =>
      !/[a-z]{2}/i.test(cell) && (DECIMAL_COMMA.test(cell) || EITHER.test(cell));
    return rows.map((row) =>
      row.map((cell) => (isFigure(cell) ? cell.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : cell)),
    );
  }
  if (delimiter === ";" && either && !point)
    throw new InputError(
      `A figure in ${name}`,
      either,
      "Its mark could be a decimal point or a thousands separator: save the figures without separators.",
    );
  return rows;
}

function cellOf(field: string): CellValue {
  return /^-?(?:0|[1-9]\d{0,299})(?:\.\d+)?$/.test(field) ? Number(field) : field;
}

export const MOST_LINES = 1_048_576;
export const MOST_TEXT_CELLS = 12_000_000;

function tooLarge(name: string, most: number, things: string): InputError {
  return new InputError(
    name,
    new Described(`over ${most.toLocaleString("en-US")} ${things}`),
    "Keep just the rows and columns that are needed.",
  );
}

function countOf(mark: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** The cells of CSV, or of text split by tabs, semicolons or bars. */
export function parseDelimited(name: string, text: string): Grid {
  const hint = /^sep=(.)\r?\n/i.exec(text);
  // Counted before the text is split, which takes many times its size in memory.
  const lines = Math.max(countOf("\n", text), countOf("\r", text));
  if (lines > MOST_LINES) throw tooLarge(name, MOST_LINES, "lines");
  const body = text.slice(hint?.[0].length ?? 0).replace(/\r\n?/g, "\n");
  const delimiter = hint?.[1] ?? delimiterOf(body);
  if (lines + countOf(delimiter, body) > MOST_TEXT_CELLS) throw tooLarge(name, MOST_TEXT_CELLS, "cells");
  const { data, errors } = Papa.parse<string[]>(body, { delimiter });
  if (errors[0])
    throw new InputError(
      `Line ${(errors[0].row ?? 0) + 1} of ${name}`,
      new Described("badly quoted"),
      "Close its quotation marks.",
    );
  while (data.at(-1)?.every((field) => !field.trim())) data.pop();
  const width = data.reduce(
    (widest, row) =>
      Math.max(
        widest,
        row.reduce((last, field, index) => (field.trim() ? index + 1 : last), 0),
      ),
    0,
  );
  if (data.length * width > MOST_TEXT_CELLS) throw tooLarge(name, MOST_TEXT_CELLS, "cells");
  return withDecimalPoints(name, data, delimiter).map((row) =>
    Array.from({ length: width }, (_, index) => cellOf(row[index] ?? "")),
  );
}

/** CSV in which text cannot be run as a formula. */
export function toCsv(rows: Grid): string {
  return Papa.unparse(rows as CellValue[][], { newline: "\n", escapeFormulae: true });
}

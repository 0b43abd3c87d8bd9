import Papa from "papaparse";
import { Described, InputError, tooLong } from "../../core/input-error";
import { atOnce, progressOf, type Sliced } from "../../core/sliced";
import type { CellValue, Grid } from "../values/cells";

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
const WORD = /[a-z]{2}/i;

const CHARACTERS_A_SLICE = 100_000;

/** Each line's fields in turn. All of a census's at once would take several times the memory of its values. */
function* eachLine(name: string, text: string, delimiter: string, take: (fields: string[]) => void): Sliced<void> {
  let line = 0;
  for (let from = 0, size = CHARACTERS_A_SLICE; ;) {
    yield progressOf(`Reading ${name}`, from, text.length || 1);
    const piece = text.slice(from, from + size);
    const isLast = from + size >= text.length;
    const lines: Papa.ParseStepResult<string[]>[] = [];
    Papa.parse<string[]>(piece, { delimiter, step: (parsed) => lines.push(parsed) });
    // A piece ends within a line, so the next piece starts with that line.
    if (!isLast) lines.pop();
    for (const { data, errors } of lines) {
      line++;
      if (errors.length)
        throw new InputError(`Line ${line} of ${name}`, new Described("badly quoted"), "Close its quotation marks.");
      take(data);
    }
    if (isLast) return;
    // The parser does not count a byte order mark.
    if (lines.length) from += lines.at(-1)!.meta.cursor + Number(piece.startsWith("\ufeff"));
    else size *= 2;
  }
}

/** Whether a file's numbers show that it writes 1,234.5 as "1.234,5". */
function* hasDecimalCommas(name: string, text: string, delimiter: string): Sliced<boolean> {
  // In a comma-separated file, a lone "1,250,00" or "12,50" is more likely a slip than a convention.
  if (delimiter === ",") return false;
  let comma: string | undefined, point: string | undefined, either: string | undefined;
  yield* eachLine(name, text, delimiter, (fields) => {
    const figures = fields.filter((field) => !WORD.test(field));
    comma ??= figures.find((figure) => DECIMAL_COMMA.test(figure));
    point ??= figures.find((figure) => DECIMAL_POINT.test(figure));
    either ??= figures.find((figure) => EITHER.test(figure));
  });
  if (delimiter === ";" && either && !comma && !point)
    throw new InputError(
      `A figure in ${name}`,
      either,
      "Its mark could be a decimal point or a thousands separator: save the figures without separators.",
    );
  return !!comma && !point;
}

function withDecimalPoint(field: string): string {
  const isFigure = !WORD.test(field) && (DECIMAL_COMMA.test(field) || EITHER.test(field));
  return isFigure ? field.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : field;
}

const MOST_SHARED_WORDS = 50_000;

/** Turns fields into cells. Words that recur, as a census's statuses and dates do, are kept once. */
function cellMaker(): (field: string) => CellValue {
  const words = new Map<string, string>();
  return (field) => {
    if (/^-?(?:0|[1-9]\d{0,299})(?:\.\d+)?$/.test(field)) return Number(field);
    if (words.size < MOST_SHARED_WORDS && !words.has(field)) words.set(field, field);
    return words.get(field) ?? field;
  };
}

export const MOST_LINES = 1_048_576;
export const MOST_TEXT_CELLS = 12_000_000;

function requireAtMost(name: string, count: number, most: number, things: string): void {
  if (count > most) throw tooLong(name, count, most, things, "Keep just the rows and columns that are needed.");
}

function countOf(mark: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** The cells of CSV, or of text split by tabs, semicolons or bars. */
export function parseDelimited(name: string, text: string): Grid {
  return atOnce(parsingDelimited(name, text));
}

export function* parsingDelimited(name: string, text: string): Sliced<Grid> {
  yield `Reading ${name}`;
  const hint = /^sep=(.)\r?\n/i.exec(text);
  // Counted before the text is split, which takes many times its size in memory.
  const lines = Math.max(countOf("\n", text), countOf("\r", text));
  requireAtMost(name, lines, MOST_LINES, "lines");
  const body = text.slice(hint?.[0].length ?? 0).replace(/\r\n?/g, "\n");
  const delimiter = hint?.[1] ?? delimiterOf(body);
  requireAtMost(name, lines + countOf(delimiter, body), MOST_TEXT_CELLS, "cells");

  const cellOf = cellMaker();
  const isRespelled = yield* hasDecimalCommas(name, body, delimiter);
  const rows: CellValue[][] = [];
  let height = 0;
  let width = 0;
  yield* eachLine(name, body, delimiter, (fields) => {
    rows.push((isRespelled ? fields.map(withDecimalPoint) : fields).map(cellOf));
    const filled = fields.reduce((last, field, index) => (field.trim() ? index + 1 : last), 0);
    if (filled) [height, width] = [rows.length, Math.max(width, filled)];
  });
  requireAtMost(name, height * width, MOST_TEXT_CELLS, "cells");
  rows.length = height;
  for (const [index, row] of rows.entries())
    if (row.length !== width) rows[index] = Array.from({ length: width }, (_, column) => row[column] ?? "");
  return rows;
}

/** CSV in which text cannot be run as a formula. */
export function toCsv(rows: Grid): string {
  return Papa.unparse(rows as CellValue[][], { newline: "\n", escapeFormulae: true });
}

// A report's table of members by age, or by age and service, as cells that each hold one figure or more.
import { totalOver } from "../../../core/money";
import { Described, InputError, tooLong } from "../../../core/input-error";
import { nearestColumn, type Piece, piecesOf } from "../../tables/alignment";
import { parseDelimited } from "../../tables/delimited";
import { type Grid, tidy } from "../../values/cells";
import { parseNumber } from "../../values/number";
import { BAND, bandIn, type PrintedBand } from "./bands";

/** A cell with no age is the total of a column, and one with no service that of a row, if the table has service. */
export interface PrintedCell {
  readonly age?: PrintedBand;
  readonly service?: PrintedBand;
  /** In the order printed: down the lines of a grid, or across the columns of a list. */
  readonly figures: number[];
}

interface Line {
  readonly number: number;
  readonly pieces: readonly Piece[];
  /** A piece's place on the line tells its column. */
  readonly isAligned: boolean;
  /** Some readers start a new line at each dollar sign. */
  readonly isBroken: boolean;
}

const MOST_LINES = 5000;
const LONGEST_TEXT = 500_000;
const PIECE = new RegExp(`${BAND}|[^\\s$]+`, "gi");
const TOTAL_WORD = /^(?:tot|all$)/i;
const OF_PAY = /pay|sal|comp|earn|am ?t|amount/i;
const MOST_FIRST_SERVICE = 10;

/** Whether most lines of figures have a delimiter. A comma between thousands is none. */
function isDelimited(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => /\d/.test(line));
  const delimited = lines.filter((line) => /[\t|;]|[^\d\s],\S|\d,(?!\d{3}\b| )|^\d+,\d+,\d+$|\d, \S+, /.test(line));
  return delimited.length * 2 > lines.length;
}

/** Text keeps its layout, unless it is delimited. */
function linesOf(name: string, table: string | Grid): Line[] {
  if (typeof table === "string" && table.length > LONGEST_TEXT)
    throw tooLong(name, table.length, LONGEST_TEXT, "characters", "Keep just the table.");
  const rows =
    typeof table !== "string" ? table : isDelimited(table) ? parseDelimited(name, table) : table.split(/\r\n?|\n/);
  if (rows.length > MOST_LINES) throw tooLong(name, rows.length, MOST_LINES, "lines", "Keep just the table.");
  return rows.map((row, index) => ({
    number: index + 1,
    isBroken: typeof row === "string" && row.startsWith("$"),
    isAligned: typeof row !== "string" || /\S {2,}\S/.test(row),
    pieces:
      typeof row === "string"
        ? piecesOf(row, PIECE)
        : row.map((cell, start) => ({ words: tidy(cell), start, end: start + 1 })).filter(({ words }) => words),
  }));
}

/** The columns, if the line heads them with rising bands of service. */
function serviceColumns({ pieces }: Line): (Piece & { band?: PrintedBand })[] | undefined {
  const isTotal = ({ words }: Piece): boolean => TOTAL_WORD.test(words) || /^all /i.test(words);
  const columns = pieces
    .map((piece) => ({ ...piece, band: bandIn(piece.words) }))
    .filter((piece) => piece.band ?? isTotal(piece));
  const bands = columns.flatMap(({ band }) => band ?? []);
  const starts = bands.map(({ from }) => from ?? 0);
  const isHeading =
    bands.length > 1 &&
    !pieces.some(({ words }) => /\d/.test(words) && !bandIn(words)) &&
    (bands[0]!.from ?? bands[0]!.to!) <= MOST_FIRST_SERVICE &&
    starts.every((start, place) => !place || start > starts[place - 1]!) &&
    bands.slice(1).some(({ words }) => /\D/.test(words));
  return isHeading ? columns : undefined;
}

const fault = (name: string, { number }: Line, what: string, remedy: string): InputError =>
  new InputError(`Line ${number} of ${name}`, new Described(what), remedy);

const valueOf = ({ words }: Piece): number | undefined => (/^n\/?a$/i.test(words) ? 0 : parseNumber(words));

/** A line's bands, of which it may start with `most`, and then its words and its figures. */
function split(name: string, line: Line, isBand: (words: string) => boolean, most: number) {
  const rest = [...line.pieces];
  const bands: PrintedBand[] = [];
  while (bands.length < most && rest[0] && (bands.length ? bandIn : isBand)(rest[0].words))
    bands.push(bandIn(tidy(rest.shift()!.words))!);
  const figures: Piece[] = [];
  while (rest.length && valueOf(rest.at(-1)!) !== undefined) figures.unshift(rest.pop()!);
  const label = rest.map(({ words }) => words).join(" ");
  if (bands.length && (/\d/.test(label) || figures.some((figure) => valueOf(figure)! < 0)))
    throw fault(name, line, "a band with something other than counts and amounts", "Correct it, or take it out.");
  return { bands, label, figures };
}

/** A number alone is an age only in a table that prints no bands of age. */
function ageTest(lines: readonly Line[]): (words: string) => boolean {
  const isSpelled = (words = ""): boolean => /\D/.test(words) && !!bandIn(words);
  return lines.some(({ pieces }) => isSpelled(pieces[0]?.words)) ? isSpelled : (words) => !!bandIn(words);
}

/** One line to a cell: its age, its service if it `hasService`, and its figures. */
function listedCells(name: string, lines: readonly Line[], hasService: boolean): PrintedCell[] {
  const isAge = ageTest(lines);
  const cells: PrintedCell[] = [];
  for (const line of lines) {
    const { bands, label, figures: printed } = split(name, line, isAge, hasService ? 2 : 1);
    const figures = printed.map((figure) => valueOf(figure)!);
    if (line.isBroken && !label) cells.at(-1)?.figures.push(...figures);
    else if (figures.length && (bands.length || TOTAL_WORD.test(label)))
      cells.push({ age: bands[0], service: bands[1], figures });
  }
  return cells;
}

/** Ages down and service across. A cell's further figures are on the lines below it, or in a second table. */
function crossedCells(name: string, lines: readonly Line[]): PrintedCell[] {
  const isAge = ageTest(lines.filter((line) => !serviceColumns(line)));
  const cells = new Map<string, PrintedCell>();
  const widths = new Map<string | undefined, number>();
  let columns: ReturnType<typeof serviceColumns>;
  let age: PrintedBand | undefined;
  let isRepeat = false;
  let guessed: Line | undefined;
  for (const line of lines) {
    const heading = serviceColumns(line);
    columns = heading ?? columns;
    if (heading || !columns) continue;
    const { bands, label, figures: printed } = split(name, line, isAge, 1);
    // Some readers part the two hyphens of an empty cell.
    const dashes = printed.filter(({ words }) => words === "-");
    const figures = printed.filter((piece) => printed.length <= columns!.length || dashes.indexOf(piece) % 2 < 1);
    if (bands[0]) [age, isRepeat] = [bands[0], widths.has(bands[0].words)];
    else if (label && (isRepeat || (TOTAL_WORD.test(label) && !OF_PAY.test(label))))
      [age, isRepeat] = [undefined, false];
    if (!widths.has(age?.words) && (age ?? TOTAL_WORD.test(label))) widths.set(age?.words, figures.length);
    if (!bands[0] && (!figures.length || figures.length !== widths.get(age?.words))) continue;

    const isShort = figures.length < columns.length;
    const places = figures.map((figure, place) =>
      isShort && line.isAligned ? nearestColumn(figure, columns!) : place,
    );
    if (figures.length > columns.length || new Set(places).size < places.length)
      throw fault(
        name,
        line,
        `${figures.length} figures that do not fit the ${columns.length} headings`,
        "Correct it.",
      );
    if (isShort && !line.isAligned && figures.length) {
      guessed ??= line;
      if (!columns.at(-1)!.band) places[places.length - 1] = columns.length - 1;
    }
    for (const [place, { band: service }] of columns.entries()) {
      const key = `${age?.words}/${service?.words}`;
      if (!cells.has(key)) cells.set(key, { age, service, figures: [] });
      const figure = figures[places.indexOf(place)];
      cells.get(key)!.figures.push(figure ? valueOf(figure)! : 0);
    }
  }
  // Short lines were filled from the left, which only a total under every column can bear out.
  if (guessed && widths.get(undefined) !== columns!.length)
    throw fault(
      name,
      guessed,
      "short of figures, with nothing to show which cells are empty",
      "Keep the line of totals, and delete the heading of any column that is wholly empty. Or put 0 in each empty cell.",
    );
  return [...cells.values()];
}

export function readPrintedGrid(name: string, table: string | Grid, isActive: boolean): PrintedCell[] {
  const lines = linesOf(name, table);
  const cells = lines.some(serviceColumns) ? crossedCells(name, lines) : listedCells(name, lines, isActive);
  if (totalOver(cells, ({ age, figures }) => (age ? totalOver(figures, (figure) => figure) : 0))) return cells;
  throw new InputError(
    name,
    new Described("not a table of members by age"),
    isActive
      ? "Give bands of age down and of service across, or a line for each cell: age, service, count and pay."
      : "Give a line for each band of age, with its count and its benefits.",
  );
}

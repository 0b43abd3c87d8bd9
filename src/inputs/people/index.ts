// Tells a list of people from any other table, by its headings and by its values.
import { type CellValue, type Grid, isBlank, tidy } from "../values/cells";
import { sexIn } from "../census/words";
import { parseDate } from "../values/date";
import { numberIn } from "../values/number";
import { HEADS_OTHERS, type Subject, subjectOf } from "./headings";
import { isLikelyName, isShapedAsName, namesThing } from "./names";

export { subjectOf };

/** Where a list was found, and what gave it away. That quotes none of it. */
export interface People {
  readonly row: number;
  readonly column: number;
  readonly sign: string;
}

type Cell = CellValue | undefined;

/** A heading is judged by this many of the rows below it. */
export const ROWS_SAMPLED = 12;
const SSN = /(?:^|[^\w-])(?:\d{3}|[x*]{3})-(?:\d{2}|[x*]{2})-\d{4}(?![\w-])/i;
const DAYS_A_YEAR = 365;
/** Dates as Excel counts them: the starts of 1905, 2010 and 2040. */
const YEAR_1905 = 1828;
const YEAR_2010 = 40179;
const YEAR_2040 = 51136;

const isBetween = (value: number | undefined, least: number, most: number): boolean =>
  value !== undefined && value >= least && value <= most;
const most = <T>(items: readonly T[], test: (item: T) => unknown): boolean =>
  items.length > 0 && items.filter(test).length * 2 > items.length;

/** A date as a number, as text, or as figures such as 19600131. */
function dateOf(cell: Cell): number | undefined {
  if (typeof cell === "number" && cell < YEAR_2040) return cell;
  return typeof cell === "string" || typeof cell === "number" ? parseDate(String(cell)) : undefined;
}

const isDate = (cell: Cell): boolean => isBetween(dateOf(cell), YEAR_1905, YEAR_2040);
/** Neither a year alone, nor so recent that it may be the day on which birth dates were checked. */
const isAdultsBirthDate = (cell: Cell): boolean =>
  isBetween(dateOf(cell), YEAR_1905, YEAR_2010) && !isBetween(numberIn(cell), 1900, 2100);
const isSomeone = (cell: Cell): boolean => !namesThing(String(cell));

/** Whether a value is of the kind that its heading promises. */
const FITS: Record<Subject, (cell: Cell) => boolean> = {
  name: (cell) => typeof cell === "string",
  payee: isSomeone,
  // Under "Member" or "Employee" there may be a rate or an amount of contributions.
  person: (cell) => (typeof cell === "number" ? Number.isInteger(cell) : isSomeone(cell) && !/[%$]/.test(String(cell))),
  number: isSomeone,
  label: isSomeone,
  birth: isDate,
  ssn: (cell) => /^[\dx*]{0,3}[- ]?[\dx*]{0,2}[- ]?\d{4}$/i.test(tidy(cell)),
  sex: (cell) => !!sexIn(cell ?? null),
  date: isDate,
  amount: (cell) => numberIn(cell) !== undefined && !isBetween(numberIn(cell), Number.MIN_VALUE, 0.999),
  years: (cell) => isBetween(numberIn(cell), 0, 120),
  address: (cell) => /\d/.test(String(cell)),
  summary: (cell) => numberIn(cell) !== undefined,
};

const FEWEST_RECORDS = 5;

/** What a row's headings say, of the columns whose values bear them out. */
function signOfHeadings(subjects: readonly (Subject | undefined)[], below: Grid): string | undefined {
  const valuesIn = (column: number): Cell[] => below.map((cells) => cells[column]).filter((cell) => !isBlank(cell));
  const columns = subjects.flatMap((subject, column) =>
    subject && most(valuesIn(column), FITS[subject]) ? { subject, values: valuesIn(column) } : [],
  );
  const has = (...wanted: Subject[]): boolean => columns.some(({ subject }) => wanted.includes(subject));
  if (has("ssn")) return "Social Security numbers";
  const births = columns.filter(({ subject, values }) => subject === "birth" && most(values, isAdultsBirthDate));
  if (births.length && !has("summary")) return "birth dates";
  const isNamed = ({ subject, values }: (typeof columns)[number]): boolean =>
    subject === "payee" && most(values, (cell) => isShapedAsName(tidy(cell)) && isLikelyName(tidy(cell)));
  if (columns.some(isNamed)) return "names of retirees or beneficiaries";

  // In a table by group, "Retiree" and "Member" head counts or amounts, and stand beside their like.
  const isFigures = ({ values }: (typeof columns)[number]): boolean => most(values, (cell) => typeof cell === "number");
  const identities = columns.filter(({ subject }) => ["name", "payee", "person", "number", "label"].includes(subject));
  const firstFilled = Math.min(...subjects.flatMap((_, column) => (valuesIn(column).length ? column : [])));
  // A plain ID may be an employer's or a department's, if each row names a different one.
  const isOfThings = subjects.some((_, column) => {
    const values = valuesIn(column);
    return values.length > 1 && new Set(values).size === values.length && most(values, (cell) => !isSomeone(cell));
  });
  const identifies = identities.some((each) => {
    if (has("sex", "date", "birth")) return true;
    if (each.subject === "label") return !isOfThings || most(each.values, (cell) => isLikelyName(tidy(cell)));
    return !isFigures(each) || subjects[firstFilled] === each.subject || each.subject === "number";
  });
  if (identifies && has("sex", "date", "birth", "amount", "years", "address"))
    return "names or IDs beside pay, benefits, ages or other personal details";
  const isUnnamedRecords = has("sex", "date") && has("amount") && has("years") && !has("summary");
  return isUnnamedRecords && below.length >= FEWEST_RECORDS ? "a row of pay or benefit for each person" : undefined;
}

function byHeadings(grid: Grid): People | undefined {
  const known = new Map<Cell, Subject | undefined>();
  const subject = (cell: Cell): Subject | undefined => {
    if (typeof cell !== "string") return undefined;
    if (!known.has(cell)) known.set(cell, subjectOf(cell));
    return known.get(cell);
  };
  for (const [row, cells] of grid.entries()) {
    // A form about one person has its values beside its labels.
    const labelled = cells.findIndex((cell, column) => {
      const kind = subject(cell);
      const value = (kind === "birth" || kind === "ssn") && cells.slice(column + 1).find((each) => !isBlank(each));
      return !!value && (kind === "ssn" ? FITS.ssn(value) && tidy(value).length > 7 : isAdultsBirthDate(value));
    });
    if (labelled >= 0) return { row, column: labelled, sign: "a person's birth date or Social Security number" };

    // A heading may take two rows.
    const subjects = cells.map((cell, column) => {
      const above = grid[row - 1]?.[column];
      const isUnder = typeof above === "string" && typeof cell === "string" && subject(above) !== subject(cell);
      return (isUnder && subject(`${above} ${cell}`)) || subject(cell);
    });
    if (
      !subjects.some(Boolean) ||
      most(
        cells.filter((cell) => !isBlank(cell)),
        (cell) => typeof cell === "number",
      )
    )
      continue;
    const below = grid.slice(row + 1, row + 1 + ROWS_SAMPLED).filter((each) => !each.every(isBlank));
    const sign = signOfHeadings(subjects, below);
    if (sign) return { row, column: subjects.findIndex(Boolean), sign };
  }
  return undefined;
}

const LONGEST_GAP = 3;

/** The rows of each run of a column's cells that pass a test. A few that fail do not end a run. */
function* runsIn(grid: Grid, test: (cell: Cell) => boolean): Generator<{ column: number; rows: number[] }> {
  const open = new Map<number, number[]>();
  for (const [row, cells] of grid.entries())
    for (const [column, cell] of cells.entries()) {
      if (typeof cell !== "string" || !test(cell)) continue;
      const rows = open.get(column);
      if (rows && row - rows.at(-1)! <= LONGEST_GAP + 1) rows.push(row);
      else {
        if (rows) yield { column, rows };
        open.set(column, [row]);
      }
    }
  for (const [column, rows] of open) yield { column, rows };
}

/** Each column of some rows that is mostly figures or dates, as numbers. */
function figuresIn(grid: Grid, rows: readonly number[]): number[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, grid[row]!.length), 0);
  return Array.from({ length: width }, (_, column) =>
    rows.flatMap((row) => dateOf(grid[row]![column]) ?? numberIn(grid[row]![column]) ?? []),
  ).filter((figures) => figures.length * 2 > rows.length);
}

const spreadOf = (figures: readonly number[]): number =>
  figures.reduce((a, b) => Math.max(a, b)) - figures.reduce((a, b) => Math.min(a, b));
const areMostlyDistinct = (values: readonly unknown[]): boolean => new Set(values).size >= 0.7 * values.length;

const areBirthDates = (figures: readonly number[]): boolean =>
  figures.filter((each) => Number.isInteger(each) && isBetween(each, YEAR_1905, YEAR_2010)).length >=
    0.9 * figures.length &&
  areMostlyDistinct(figures) &&
  spreadOf(figures) > 5 * DAYS_A_YEAR;

/** As those of a calendar of meetings are: recent, and within a few years of each other. */
const areDatesOfEvents = (figures: readonly number[]): boolean =>
  figures.every((each) => Number.isInteger(each) && isBetween(each, YEAR_2010, YEAR_2040)) &&
  spreadOf(figures) < 5 * DAYS_A_YEAR;

const areYears = (figures: readonly number[]): boolean =>
  figures.every((each) => Number.isInteger(each) && isBetween(each, 2000, 2100));

const FEWEST_NAMES = 3;
/** More than any board of trustees. */
const FEWEST_BARE_NAMES = 25;
const LEAST_SHARE_OF_COMMON_NAMES = 0.4;
/** Less is a count of meetings or of hours, and not an age, pay or a benefit. */
const LEAST_PERSONAL_FIGURE = 25;

function byValues(grid: Grid): People | undefined {
  for (const { column, rows } of runsIn(grid, (cell) => SSN.test(String(cell))))
    return { row: rows[0]!, column, sign: "Social Security numbers" };

  for (const { column, rows } of runsIn(grid, (cell) => isShapedAsName(tidy(cell)))) {
    const texts = rows.map((row) => tidy(grid[row]![column]));
    const likely = texts.filter(isLikelyName);
    if (likely.length < Math.max(FEWEST_NAMES - 1, LEAST_SHARE_OF_COMMON_NAMES * texts.length)) continue;
    if (texts.length < FEWEST_NAMES) continue;
    const figures = figuresIn(grid, rows);
    const headings = [grid[rows[0]! - 1]?.[column], texts[0]].filter((cell) => !isLikelyName(tidy(cell)));
    if (headings.some((cell) => HEADS_OTHERS.test(tidy(cell)))) continue;
    const isPersonal = (each: number[]): boolean =>
      most(each, (figure) => figure >= LEAST_PERSONAL_FIGURE) && !areDatesOfEvents(each) && !areYears(each);
    const count = new Set(texts).size;
    if (count >= FEWEST_BARE_NAMES || (count >= FEWEST_NAMES && figures.some(isPersonal)))
      return { row: rows[0]!, column, sign: "a column of people's names" };
  }

  for (const { column, rows } of runsIn(grid, (cell) => /^\s*(?:m|f|male|female)\s*$/i.test(String(cell))))
    if (rows.length >= FEWEST_RECORDS && figuresIn(grid, rows).some(areBirthDates)) {
      const headings = grid[rows[0]! - 1] ?? [];
      if (!headings.some((cell) => subjectOf(cell) === "summary"))
        return { row: rows[0]!, column, sign: "a sex and a birth date in each row" };
    }
  return undefined;
}

/** A list that runs across the sheet, with a column for each person. */
function byValuesAcross(grid: Grid): People | undefined {
  for (const [row, cells] of grid.entries()) {
    const names = cells.filter((cell) => typeof cell === "string" && isShapedAsName(tidy(cell)));
    if (names.length < FEWEST_NAMES) continue;
    const rows = grid.slice(row, row + ROWS_SAMPLED);
    const found = byValues(cells.map((_, column) => rows.map((each) => each[column] ?? null)));
    if (found) return { row: row + found.column, column: found.row, sign: found.sign.replace("column", "row") };
  }
  return undefined;
}

const BORN =
  /\b(?:born(?: on)?|d\.?o\.?b\.?|birth ?date|date of birth)[:\s]+(\d[\d/.-]{4,9}\d|[a-z]{3,9}\.? \d\d?, \d{4})/i;

/** A person who is described in a sentence. */
function byWords(grid: Grid): People | undefined {
  for (const [row, cells] of grid.entries()) {
    const column = cells.findIndex((cell) => typeof cell === "string" && isAdultsBirthDate(BORN.exec(cell)?.[1]));
    if (column >= 0) return { row, column, sign: "a person's birth date" };
  }
  return undefined;
}

/** A data review's whole list, brought in from its CSV file. It may hold nothing of a member but an ID. */
function byFindings(grid: Grid): People | undefined {
  const row = grid.findIndex((cells) => cells.includes("Member ID") && cells.includes("Finding"));
  return row < 0 ? undefined : { row, column: grid[row]!.indexOf("Member ID"), sign: "findings by member" };
}

/** The first list of people in some rows. A word in a note is not one: a heading counts only if its values agree. */
export function findPeople(grid: Grid): People | undefined {
  return byHeadings(grid) ?? byValues(grid) ?? byValuesAcross(grid) ?? byWords(grid) ?? byFindings(grid);
}

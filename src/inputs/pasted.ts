import { isWithin, CALENDAR_YEAR } from "../core/bounds";
import { Described, InputError } from "../core/input-error";
import { type Grid, tidy } from "./cells";
import { parseDate } from "./date";
import { parseDelimited } from "./delimited";
import { parseNumber } from "./number";
import { TOTAL } from "./table";

/** The headings that reports use, so that a line of them can be split where a PDF has lost the gaps. */
const HEADING = new RegExp(
  [
    "(date|year) established|valuation date|(period|year|date) end(ing|ed)|fiscal year|rate group",
    "(initial|original) (amount|balance|base|period|years)",
    "((outstanding|remaining|unamortized|current) )?balance",
    "(years|period|payments) (remaining|left)|remaining (amortization )?(years|period)|amortization period",
    "((annual|amortization|current) )*payment|amortization amount",
    "(amount|percent(age)?) (not (yet )?recognized|deferred|unrecognized)|(deferred|unrecognized) (amount|percent(age)?|return)|not yet recognized",
    "(investment )?gain( or |/| )\\(?loss\\)?",
    "(actuarial )?accrued liability|(valuation|actuarial) value( of assets)?|(opening |closing )?market value( of assets)?|funded ratio|(covered )?payroll|employer rate",
    "(employer|member) contributions|benefits( and refunds| paid)?|(administrative )?expenses|(net )?investment income",
    "\\S*[a-z]\\S*",
  ].join("|"),
  "gi",
);

const isYear = (word: string): boolean => /^\d{4}$/.test(word) && isWithin(Number(word), CALENDAR_YEAR);
const isFigure = (word: string): boolean => parseNumber(word) !== undefined || parseDate(word) !== undefined;
/** Digits that make no number, such as "1,250,00", still hold their column, so that they are reported. */
const takesAColumn = (word: string): boolean => isFigure(word) || /^[$(-]*\d[\d,.]*,[\d,.]*\)?$|^n\/?a$/i.test(word);

/** A line's words, with a dollar sign, a footnote mark, "years" or the parts of a date kept with their figure. */
function wordsOf(line: string): string[] {
  const joined = tidy(line)
    .replace(/([$(]) (?=[\d($\u2010-\u2015\u2212-])/g, "$1")
    .replace(/(\d) (?=[)%])/g, "$1")
    .replace(/([\d)]) (\*+|\(\d\)(?= |$)|years?\b)/gi, "$1\u00a0$2")
    .replace(/\b[a-z]{3,9}\.? \d{1,2},? \d{4}\b/gi, (date) =>
      parseDate(date) === undefined ? date : date.replaceAll(" ", "\u00a0"),
    );
  return joined.split(" ").filter(Boolean);
}

interface Line {
  readonly text: string;
  readonly date?: string;
  readonly label: string[];
  readonly figures: string[];
}

function splitLine(text: string): Line {
  const label = wordsOf(text);
  const figures: string[] = [];
  while (label.length && takesAColumn(label.at(-1)!)) figures.unshift(label.pop()!);
  const date = label.length && parseDate(label[0]!) !== undefined ? label.shift() : undefined;
  return { text, date, label, figures };
}

/** A total lacks some columns, so each of its figures goes under the column that adds up most nearly to it. */
function underColumns(figures: readonly string[], rows: readonly Line[], width: number): string[] {
  const cells = Array<string>(width).fill("");
  const sums = cells.map((_, column) =>
    rows.reduce((sum, row) => sum + (parseNumber(row.figures[column] ?? "") ?? 0), 0),
  );
  let from = 0;
  for (const [index, figure] of figures.entries()) {
    const gaps = sums
      .slice(from, width - figures.length + index + 1)
      .map((sum) => Math.abs(sum - (parseNumber(figure) ?? 0)));
    from += Math.max(0, gaps.indexOf(Math.min(...gaps)));
    cells[from++] = figure;
  }
  return cells;
}

/** Text from a PDF, whose columns are parted by single spaces: a label, perhaps after a date, and then figures. */
function splitBySpaces(name: string, text: string): Grid {
  const lines = text.split(/\r\n?|\n/).map(splitLine);
  const isRow = ({ figures, label }: Line): boolean =>
    figures.length > 1 &&
    !TOTAL.test(label.join(" ")) &&
    figures.some((figure) => !isYear(figure) && parseDate(figure) === undefined && !/^\(\d\)$/.test(figure));
  const rows = lines.filter(isRow);
  const width = rows.reduce((least, row) => Math.min(least, row.figures.length), rows[0]?.figures.length ?? 0);
  for (const row of rows) {
    while (row.figures.length > width && isYear(row.figures[0]!)) row.label.push(row.figures.shift()!);
    if (row.figures.length > width)
      throw new InputError(
        `Line ${lines.indexOf(row) + 1} of ${name}`,
        new Described(
          `${row.figures.length} figures long, and line ${lines.findIndex((line) => isRow(line) && line.figures.length === width) + 1} is ${width}`,
        ),
        "Mend any number that is split in two, and type a dash for an empty cell.",
      );
  }
  const [isDated, isLabelled] = [rows.some((row) => row.date), rows.some((row) => row.label.length)];
  const columns = Number(isDated) + Number(isLabelled) + width;
  const alone = (words: string): string[] => [words, ...Array<string>(Math.max(0, columns - 1)).fill("")];
  let sinceTotal: Line[] = [];
  return lines.map((line) => {
    const lead = (label: string): string[] => [...(isDated ? [line.date ?? ""] : []), ...(isLabelled ? [label] : [])];
    if (rows.includes(line)) {
      sinceTotal.push(line);
      return [...lead(line.label.join(" ")), ...line.figures];
    }
    if (TOTAL.test(line.label.join(" ")) && line.figures.length <= width) {
      const cells = [...lead(""), ...underColumns(line.figures, sinceTotal.length ? sinceTotal : rows, width)];
      sinceTotal = [];
      return cells.map((cell, index) => (index ? cell : "Total"));
    }
    // A line with one figure may be a row that has lost its others, so it is kept to be reported.
    if (line.figures.some((figure) => /\d,\d/.test(figure)))
      return [...lead(line.label.join(" ")), ...underColumns(line.figures, rows, width)];
    const spaced = line.text.trim().split(/\s{2,}/);
    const headings = spaced.length === columns ? spaced : (tidy(line.text).match(HEADING) ?? []);
    return headings.length === columns && !sinceTotal.length && lines.indexOf(line) < lines.indexOf(rows[0]!)
      ? [...headings]
      : alone(tidy(line.text));
  });
}

/** A table pasted or saved as text: from a spreadsheet, as CSV, or from a PDF. */
export function parseTableText(name: string, text: string): Grid {
  const lines = text.split(/[\r\n]+/).filter((line) => /\d/.test(line));
  // In a PDF's text the only commas are inside figures and after words.
  const isDelimited = (line: string): boolean =>
    /[\t;|]/.test(line) ||
    /,(?! )/.test(line.replace(/(^|[\s$(\u00ad\u2010-\u2015\u2212-])\d{1,3}(,\d{2,3})+(?=$|[\s).*])/g, " ")) ||
    /, [-$(]?\d[\d.]*, /.test(line);
  const spaced = lines.filter((line) => !isDelimited(line) && splitLine(line).figures.length > 1);
  return spaced.length * 2 > lines.length ? splitBySpaces(name, text) : parseDelimited(name, text);
}

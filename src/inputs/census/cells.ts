import { HEADCOUNT } from "../../core/bounds";
import { OLDEST_MEMBER } from "../../core/liabilities/member";
import { significant } from "../../core/money";
import { Described, InputError } from "../../core/input-error";
import { type CellValue, type Grid, tidy } from "../values/cells";
import { type Headings, headingWords, scaleOf } from "../tables/headings";
import { numberIn } from "../values/number";
import { type CensusColumn, headOf } from "./columns";
import { areDayFirst, memberDateIn } from "./dates";
import { flagIn, sexIn, statusIn, timesAYear } from "./words";

export interface ColumnReader {
  readonly key: CensusColumn;
  readonly place: number;
  readonly remedy: string;
  /** How it is read, if not as it stands. */
  readonly note?: string;
  /** Undefined if the cell cannot be read. */
  read(cell: CellValue): CellValue | undefined;
}

const DATES = ["birth", "hire", "spouseBirth", "commenced"] as const;
const MOST_DOLLARS = 1e9;
const MOST_SERVICE = 100;

/** A census repeats its words and dates, so each is worked out once. */
function once(read: ColumnReader["read"]): ColumnReader["read"] {
  const known = new Map<CellValue, CellValue | undefined>();
  return (cell) => (known.has(cell) ? known : known.set(cell, read(cell))).get(cell);
}

function figure(times: number, most: number): ColumnReader["read"] {
  return (cell) => {
    const stated = typeof cell === "number" ? cell : (numberIn(cell) ?? NaN);
    const value = times === 1 ? stated : significant(stated * times);
    return value >= 0 && value <= most ? value : undefined;
  };
}

/** 60%, 0.6 and 60 are the same share. */
function shareIn(cell: CellValue): number | undefined {
  const value = numberIn(cell) ?? NaN;
  const share = value > 1 && !String(cell).includes("%") ? value / 100 : value;
  return share >= 0 && share <= 1 ? share : undefined;
}

const textIn = (cell: CellValue): string | undefined => (/^#[A-Z/0]+[!?A]$/.test(tidy(cell)) ? undefined : tidy(cell));

/** "SAFETY" is the same group as an earlier row's "Safety". */
function asFirstSpelled(): ColumnReader["read"] {
  const spellings = new Map<string | undefined, string | undefined>();
  return (cell) => {
    const name = textIn(cell);
    const key = name?.toLowerCase();
    return (spellings.has(key) ? spellings : spellings.set(key, name)).get(key);
  };
}

/** A reader for each column that was found. `dateShift` is added to dates that are serial numbers. */
export function columnReaders(
  argument: string,
  grid: Grid,
  headings: Headings<CensusColumn>,
  dateShift: number,
): ColumnReader[] {
  const { columns, texts, firstRow } = headings;
  const dayFirst = areDayFirst(
    DATES.flatMap((key) => (columns[key] === undefined ? [] : grid.map((row) => row[columns[key]!]))),
  );
  const readerOf = (key: CensusColumn, place: number): Omit<ColumnReader, "key" | "place"> => {
    const words = headingWords(texts[place]);
    switch (key) {
      case "id":
        return { read: textIn, remedy: "Enter it." };
      case "group":
      case "tier":
        return { read: once(asFirstSpelled()), remedy: "Enter it." };
      case "status":
        return {
          read: once(statusIn),
          remedy: "Enter active, deferred, retired, disabled or beneficiary, or take out one who is owed nothing.",
        };
      case "sex":
        return { read: once(sexIn), remedy: "Enter M or F." };
      case "reciprocal":
        return { read: once(flagIn), remedy: "Enter yes or no." };
      case "continuance":
        return { read: once(shareIn), remedy: "Enter a share from 0% to 100%." };
      case "birth":
      case "hire":
      case "spouseBirth":
      case "commenced":
        return {
          read: once((cell) => memberDateIn(cell, dayFirst, dateShift)),
          remedy: `Enter a date such as ${dayFirst ? "30/6/1975" : "6/30/1975"}.`,
          note: dayFirst ? "day first" : undefined,
        };
      case "count":
        return {
          read: (cell) => figure(1, HEADCOUNT.max)(cell) || undefined,
          remedy: "Enter a number above 0, or take the row out.",
        };
      case "age":
      case "spouseAge":
        return {
          read: figure(1, OLDEST_MEMBER),
          remedy: `Enter from 0 to ${OLDEST_MEMBER} years.`,
          note: "taken as exact at the valuation date",
        };
      case "service": {
        const inMonths = /\bmonths\b/.test(words);
        return {
          read: figure(inMonths ? 1 / 12 : 1, MOST_SERVICE),
          remedy: `Enter from 0 to ${MOST_SERVICE} years.`,
          note: inMonths ? "divided by 12" : undefined,
        };
      }
      default: {
        const titles = headOf(grid).slice(0, firstRow);
        const times = timesAYear(words) * scaleOf(titles, headings, place);
        if (Number.isNaN(times))
          throw new InputError(`${argument} (${texts[place]})`, new Described("by the hour"), "Give a year's amount.");
        return {
          read: figure(times, MOST_DOLLARS),
          remedy: "Enter an amount of 0 or more.",
          note: times === 1 ? undefined : `times ${times.toLocaleString("en-US")}`,
        };
      }
    }
  };
  return (Object.entries(columns) as [CensusColumn, number][])
    .sort(([, one], [, other]) => one - other)
    .map(([key, place]) => ({ key, place, ...readerOf(key, place) }));
}

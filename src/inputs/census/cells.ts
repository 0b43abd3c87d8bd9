import { HEADCOUNT } from "../../core/bounds";
import { Described } from "../../core/input-error";
import { OLDEST_MEMBER } from "../../core/liabilities/member";
import { significant } from "../../core/money";
import type { Sliced } from "../../core/sliced";
import { type CellValue, type Grid, isBlank } from "../values/cells";
import { type Headings, headingWords, scaleOf } from "../tables/headings";
import { numberIn } from "../values/number";
import { meaningOf, textIn } from "./codes";
import { type CensusColumn, columnFor, headOf } from "./columns";
import { areDayFirst, memberDateIn } from "./dates";
import { type CodedColumn, HEADING, isCoded, type Mapping, UNITS } from "./mapping";
import { isEmptyAmount, isEmptyDate, isEmptyYears } from "./placeholders";
import { Unmapped } from "./refusals";
import { EXIT_REASONS, nameKey, NOTHING, timesAYear } from "./words";

/** Null if the cell gives nothing, and undefined if it cannot be read. */
type Read = (cell: CellValue) => string | number | null | undefined;

export interface ColumnReader {
  readonly key: CensusColumn;
  readonly place: number;
  readonly remedy: string;
  /** How it is read, if not as it stands. */
  readonly note?: string;
  readonly read: Read;
}

const DATES = ["birth", "hire", "spouseBirth", "commenced"] as const;
const MOST_DOLLARS = 1e9;
const MOST_SERVICE = 100;

const CODE_REMEDIES: Record<CodedColumn, string> = {
  status: "Enter active, deferred, retired, disabled or beneficiary, or map the code. A mapping can leave it out.",
  sex: "Enter M or F, or map the code.",
  group: "Enter it, or map it.",
  tier: "Enter it, or map it.",
  reciprocal: "Enter yes or no, or map the code.",
  reason: `Enter ${EXIT_REASONS.slice(0, -1).join(", ")} or ${EXIT_REASONS.at(-1)}, or map the code.`,
};

/** A census repeats its words and dates, so each is worked out once. */
function once(read: Read): Read {
  const known = new Map<CellValue, ReturnType<Read>>();
  return (cell) => (known.has(cell) ? known : known.set(cell, read(cell))).get(cell);
}

function unlessEmpty(read: Read): Read {
  return (cell) => (isBlank(cell) || (typeof cell === "string" && NOTHING.test(cell)) ? null : read(cell));
}

function figure(times: number, most: number, isEmpty?: (stated: number) => boolean): Read {
  return unlessEmpty((cell) => {
    const stated = typeof cell === "number" ? cell : (numberIn(cell) ?? NaN);
    if (isEmpty?.(stated)) return null;
    const value = times === 1 ? stated : significant(stated * times);
    return value >= 0 && value <= most ? value : undefined;
  });
}

/** 60%, 0.6 and 60 are the same share. */
function shareIn(cell: CellValue): number | undefined {
  const value = numberIn(cell) ?? NaN;
  const share = value > 1 && !String(cell).includes("%") ? value / 100 : value;
  return share >= 0 && share <= 1 ? share : undefined;
}

/** "SAFETY" is the same group as an earlier row's "Safety". */
function asFirstSpelled(read: Read): Read {
  const spellings = new Map<string, string>();
  return (cell) => {
    const name = read(cell);
    if (typeof name !== "string") return name;
    const key = nameKey(name);
    return (spellings.has(key) ? spellings : spellings.set(key, name)).get(key);
  };
}

/** A reader for each column that is used. `dateShift` is added to dates that are serial numbers. */
export function* columnReaders(
  argument: string,
  grid: Grid,
  headings: Headings<CensusColumn>,
  mapping: Mapping,
  dateShift: number,
): Sliced<ColumnReader[]> {
  const { columns, texts, firstRow } = headings;
  const looksDayFirst = yield* areDayFirst(
    grid,
    DATES.flatMap((key) => columns[key] ?? []),
  );
  const readerOf = (key: CensusColumn, place: number): Omit<ColumnReader, "key" | "place"> => {
    if (isCoded(key))
      return { read: once(asFirstSpelled((cell) => meaningOf(key, cell, mapping))), remedy: CODE_REMEDIES[key] };
    const words = headingWords(texts[place]);
    const unit = mapping.of(HEADING, texts[place]!)?.unit;
    const timesStated = unit === undefined ? undefined : UNITS[key]?.[unit];
    switch (key) {
      case "id":
        return { read: unlessEmpty(textIn), remedy: "Enter it." };
      case "continuance":
        return { read: once(unlessEmpty(shareIn)), remedy: "Enter a share from 0% to 100%." };
      case "birth":
      case "hire":
      case "spouseBirth":
      case "commenced": {
        const dayFirst = unit === undefined ? looksDayFirst : unit === "day first";
        return {
          read: once(unlessEmpty((cell) => (isEmptyDate(cell) ? null : memberDateIn(cell, dayFirst, dateShift)))),
          remedy: `Enter a date such as ${dayFirst ? "30/6/1975" : "6/30/1975"}.`,
          note: dayFirst ? "day first" : undefined,
        };
      }
      case "count":
        return {
          read: figure(1, HEADCOUNT.max, (count) => count === 0),
          remedy: "Enter a number above 0, or take the row out.",
        };
      case "age":
      case "spouseAge":
        return {
          read: figure(1, OLDEST_MEMBER, (age) => age === 0 || age === 999),
          remedy: `Enter an age above 0, and up to ${OLDEST_MEMBER}.`,
          note: "taken as exact at the valuation date",
        };
      case "service": {
        const times = timesStated ?? (/\bmonths\b/.test(words) ? 1 / 12 : 1);
        return {
          read: figure(
            times,
            MOST_SERVICE,
            times === 1 ? isEmptyYears : (months) => months > 99.99 && isEmptyYears(months),
          ),
          remedy: `Enter from 0 to ${MOST_SERVICE} years.`,
          note: times === 1 ? undefined : "divided by 12",
        };
      }
      default: {
        const titles = headOf(grid).slice(0, firstRow);
        const times = (timesStated ?? timesAYear(words)) * scaleOf(titles, headings, place);
        if (Number.isNaN(times))
          throw new Unmapped(
            `${argument} (${texts[place]})`,
            new Described("by the hour"),
            "Give a year's amount, or map its unit.",
          );
        return {
          read: figure(times, MOST_DOLLARS, isEmptyAmount),
          remedy: "Enter an amount of 0 or more.",
          note: times === 1 ? undefined : `times ${times.toLocaleString("en-US")}`,
        };
      }
    }
  };
  return (Object.entries(columns) as [CensusColumn, number][])
    .filter(([key]) => columnFor(key) === key || !(columnFor(key) in columns))
    .sort(([, one], [, other]) => one - other)
    .map(([key, place]) => ({ key, place, ...readerOf(key, place) }));
}

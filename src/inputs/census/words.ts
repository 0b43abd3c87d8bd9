import type { DecrementCause } from "../../core/experience/status-changes";
import type { Sex, Status } from "../../core/liabilities/member";
import { type CellValue, tidy } from "../values/cells";

/** What other systems put in an empty field. */
export const NOTHING = /^\s*(?:[(<]?(?:n[/.]?a\.?|null|nil|none|blank|not applicable)[)>]?|\\N|[-–—.]+)\s*$/i;

/**
 * The one rule by which names, codes and headings are matched: letter case, spaces and underscores do not count, nor
 * do the zeros that a spreadsheet takes from a number.
 */
export const nameKey = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]/g, "")
    .replace(/^0*(\d+)(?:\.0+)?$/, "$1");

type Meanings<T> = readonly (readonly [RegExp, T | undefined])[];

/** The first match counts. "D", "S" and "T" mean different things in different systems, so they mean nothing here. */
const STATUS_WORDS: Meanings<Status> = [
  [
    /^(?:b|ben|bene|surv|qdro|dro)$|\b(?:beneficiar(?:y|ies)|survivors?|surviving spouse|alternate payee)\b/,
    "beneficiary",
  ],
  [/\b(?:deceased|dead|died|refunded|non ?vested|not|non active)\b/, undefined],
  [/^(?:dis|disab|dr)$|\bdisab(?:led|ility)\b/, "disabled"],
  [
    /^(?:v|tv|vt|dv|def|inactive)$|\bdeferred\b|^(?:(?:term(?:inated)?|inactive) vested|vested (?:term\w*|inactive))\b/,
    "deferred",
  ],
  [
    /^(?:r|ret|sr)$|^(?:(?:service|healthy|normal|early) )?(?:retire(?:d|es?|ment)|pensioner|annuitant)(?: members?)?$/,
    "retired",
  ],
  [/^(?:a|act)$|^actives?\b/, "active"],
];
const SEX_WORDS: Meanings<Sex> = [
  [/^(?:m|male|man)$/, "male"],
  [/^(?:f|female|woman)$/, "female"],
];
const FLAG_WORDS: Meanings<"yes" | "no"> = [
  [/^(?:y|yes|true|t|1|x|reciprocal)$/, "yes"],
  [/^(?:n|no|false|f|0)$/, "no"],
];

export const EXIT_REASONS = ["retirement", "termination", "disability", "death", "other"] as const;
/** In this order, so that a disability retirement is a disability. */
const REASON_WORDS: Meanings<DecrementCause> = [
  [/death|died|dead|deceased/, "death"],
  [/disab/, "disability"],
  [/retire/, "retirement"],
  [/termin|withdr|refund|resign|quit|dismiss/, "termination"],
  [/other|transfer|expire/, "other"],
];

function meaningIn<T>(meanings: Meanings<T>): (cell: CellValue) => T | undefined {
  return (cell) => {
    const words = tidy(tidy(cell).replace(/[^a-z\d]+/gi, " ")).toLowerCase();
    return meanings.find(([pattern]) => pattern.test(words))?.[1];
  };
}

export const statusIn = meaningIn(STATUS_WORDS);
export const sexIn = meaningIn(SEX_WORDS);
export const flagIn = meaningIn(FLAG_WORDS);
export const reasonIn = meaningIn(REASON_WORDS);
/** Whether a status says that the member is owed nothing more. */
export const saysGone = meaningIn([[/^(?:deceased|dead|died|death|refund(?:ed)?|withdra\w+)$/, true]]);

const PERIODS: readonly (readonly [RegExp, number])[] = [
  [/\bhour/, NaN],
  [/\bbi ?weekly\b/, 26],
  [/\bsemi ?monthly\b/, 24],
  [/\bweek/, 52],
  [/\b(?:month|mo\b|mthly)/, 12],
  [/\bquarterly\b/, 4],
];

/** How many of a column's amounts make a year's, by its heading's words. NaN if that cannot be known. */
export function timesAYear(words: string): number {
  return /\bannualized\b/.test(words) ? 1 : (PERIODS.find(([pattern]) => pattern.test(words))?.[1] ?? 1);
}

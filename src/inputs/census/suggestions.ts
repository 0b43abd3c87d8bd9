// Guesses at what a system's own headings and codes mean. They are only ever offered: none is used unless it is taken.
import { headingWords } from "../tables/headings";
import type { CensusColumn } from "./columns";
import { type CodedColumn, REFUND_ONLY, UNITS } from "./mapping";
import { nameKey } from "./words";

type Guesses<T> = readonly (readonly [RegExp, T])[];

const guess = <T>(guesses: Guesses<T>, words: string): T | undefined =>
  guesses.find(([pattern]) => pattern.test(words))?.[1];

/** Matches a heading that has a word of each kind, in any order. */
const has = (...kinds: string[]): RegExp => new RegExp(`^${kinds.map((kind) => `(?=.*\\b(?:${kind})\\b)`).join("")}`);

const SPOUSE = "spouse|spou?s|sps?|bene?|benef|beneficiary|bnf|surv|survivor|ja";
const BIRTH = "birth\\w*|brth\\w*|bth|dob|bdate";
const DATE = "date|dte?";
const BENEFIT = "benefit|ben|bnft|bft|benf|pension|pens?|allow\\w*|annuity";

/** The first match counts, and some headings are known to be none of ours. */
const HEADINGS: Guesses<CensusColumn | undefined> = [
  [has("name|nm|marital|mar|address|zip|phone|employer|er"), undefined],
  [has(SPOUSE, BIRTH), "spouseBirth"],
  [has(SPOUSE, "age"), "spouseAge"],
  [has(SPOUSE, "sex|gender|gndr|id|ssn"), undefined],
  [has(BIRTH), "birth"],
  [has("hire\\w*|doh|entry|membership|mbrshp", `${DATE}|doh|hire\\w+`), "hire"],
  [has("ret|retire\\w*|rtmt|retr|commence\\w*", DATE), "commenced"],
  [has(`${DATE}|age`), undefined],
  [has("reason|rsn|reas"), "reason"],
  [has("status|stat|sts"), "status"],
  [has("sex|gender|gndr|gend"), "sex"],
  [has("recip\\w*|rcp"), "reciprocal"],
  [has("tier|tr|plan|pln"), "tier"],
  [has("group|grp|class|cls|div"), "group"],
  [has("continuance|cont|contin|js|surv|survivor", "pct|percent|%|continuance"), "continuance"],
  [has("bal|balance|accum\\w*"), "balance"],
  [has("service|svc|srvc?|serv|yos"), "service"],
  [has("orig|original|initial|init", BENEFIT), "originalBenefit"],
  [has("type|typ|option|opt|form|code|cd"), undefined],
  [has(BENEFIT), "benefit"],
  [has("sal|salary|slry|pay|comp|compensation|earn\\w*|wages?|fac|fas|rt"), "pay"],
  [has("id|ssn|emplid|nbr|num|no"), "id"],
];

const UNIT_WORDS: Guesses<string> = [
  [has("ann|annl|annual\\w*|yrly|yearly"), "yearly"],
  [has("hrly|hr|hourly"), "hourly for 2080 hours"],
  [has("biwk\\w*|bw|bi ?weekly"), "biweekly"],
  [has("semi\\w*"), "semimonthly"],
  [has("wk|wkly|weekly"), "weekly"],
  [has("qtr|qtrly|quarterly"), "quarterly"],
  [has("mos?|mon|mths?|mthly|mnth\\w*|month\\w*"), "monthly"],
];

export const suggestedColumn = (heading: string): CensusColumn | undefined => guess(HEADINGS, headingWords(heading));

export function suggestedUnit(heading: string, key: CensusColumn): string | undefined {
  const period = guess(UNIT_WORDS, headingWords(heading));
  const unit = key === "service" && period === "monthly" ? "months" : period;
  return unit && unit in (UNITS[key] ?? {}) ? unit : undefined;
}

/** A single letter or a number says too little about a status. */
const CODES: Partial<Record<CodedColumn, Guesses<string>>> = {
  status: [
    [/^(?:dec|dcd|dcsd|dth|dead|died|death)/, "leave out: died"],
    [/^(?:nv|tnv|tn$)|non-?vest/, REFUND_ONLY],
    [/^(?:ref|rfd|rfnd|wd|wth|withdr)/, "leave out: refunded"],
    [/^(?:dis|dsb|dab)/, "disabled"],
    [/^(?:trm|term|vest|vst|dfr|def|ina)/, "deferred"],
    [/^(?:loa|lwop|leave|onleave|ac|mil|susp)/, "active"],
    [/^(?:ret|rtd|rtr|pen)/, "retired"],
    [/^(?:ben|bnf|sur|srv|wid)/, "beneficiary"],
  ],
  // ISO/IEC 5218.
  sex: [
    [/^1$/, "male"],
    [/^2$/, "female"],
  ],
  reason: [
    [/^(?:dec|dcd|dth|dea)/, "death"],
    [/^(?:dis$|dsb|dab)/, "disability"],
    [/^(?:ret|rtd|rtr)/, "retirement"],
    [/^(?:trm|ter|res|rsg|qui|vol|inv|ref|rfd|wd|lay)/, "termination"],
    [/^(?:oth|xf|tra|trf)/, "other"],
  ],
};

/** `choices` are the plan's own names, of which one is suggested if no other has the code's number or first letters. */
export function suggestedMeaning(key: CodedColumn, code: string, choices: readonly string[] = []): string | undefined {
  if (key !== "tier" && key !== "group") return guess(CODES[key] ?? [], nameKey(code));
  const partsOf = (name: string): string[] => name.toLowerCase().match(/[a-z]+|[1-9]\d*/g) ?? [];
  const isAlike = (part: string, other: string): boolean => (/\d/.test(part) ? part === other : other.startsWith(part));
  const parts = partsOf(code);
  for (const wanted of [parts, parts.filter((part) => /\d/.test(part))]) {
    const alike = choices.filter((name) => wanted.every((part) => partsOf(name).some((each) => isAlike(part, each))));
    if (wanted.length && alike.length === 1) return alike[0];
    if (wanted.length && choices.includes(wanted.join(" "))) return wanted.join(" ");
  }
  return undefined;
}

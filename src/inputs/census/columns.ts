import { type Grid, isBlank } from "../values/cells";
import { type ColumnSpecs, headingWords } from "../tables/headings";

const WHOSE = "(?:(?:member|mbr|employee|emp|ee|participant|person|payee)(?: s)? )?";
const SPOUSE = "(?:spouse|sp|beneficiary|ben|bene|survivor|joint annuitant)(?: s)?";
const BIRTH = "(?:d ?o ?b|date of birth|birth ?(?:date|dt|day)?|born)";
const AGE = "(?:(?:attained|current|valuation|average) )?age(?: at valuation(?: date)?| nearest(?: birthday)?)?";
const PERIOD = "(?:annual(?:ized)?|yearly|monthly|mo|mthly|bi ?weekly|semi ?monthly|weekly|quarterly|hourly)";
const QUALIFIER = `(?:(?:${PERIOD}|current|gross|total|base|pensionable|valuation|covered|projected) )*`;
const AFTER = `(?: (?:amount|amt|rate|${PERIOD}|(?:per|a) (?:year|month|hour|week)))*`;
const whole = (...patterns: string[]): RegExp[] => patterns.map((pattern) => new RegExp(`^(?:${pattern})$`));

export const CENSUS_COLUMNS = {
  id: {
    heading: "ID",
    required: true,
    synonyms: whole(
      `${WHOSE}(?:id|identifier|no|num|number|key)(?: no| number)?|(?:member|emp|employee)id`,
      "(?:record|unique) (?:id|no|number)|member|employee|participant",
      `${WHOSE}(?:ssn|social security(?: no| number)?)`,
    ),
  },
  status: {
    heading: "Status",
    required: true,
    synonyms: whole(`(?:${WHOSE}|valuation |membership )(?:status|stat)(?: code| cd)?`, `${WHOSE}type|record type`),
  },
  group: {
    heading: "Group",
    synonyms: whole(
      "(?:rate|cost|member|employee) group|group (?:name|code)",
      "(?:membership )?class(?:ification)?|division",
    ),
  },
  tier: {
    heading: "Tier",
    synonyms: whole("(?:benefit |plan )?tier(?: code| name)?", "(?:benefit )?plan(?: code)?"),
  },
  sex: { heading: "Sex", required: true, synonyms: whole(`${WHOSE}(?:sex|gender)(?: code| cd| m f)?|m f`) },
  birth: { heading: "Birth date", required: true, synonyms: whole(WHOSE + BIRTH) },
  hire: {
    heading: "Hire date",
    synonyms: whole(
      "d ?o ?h|date (?:of hire|hired)|hired?(?: ?date| dt)?",
      "(?:entry|membership|employment) date|date of (?:entry|membership|employment)",
    ),
  },
  service: {
    heading: "Service",
    synonyms: whole(
      "(?:(?:years|yrs|months) (?:of )?)?(?:(?:total|credited|benefit) )*(?:service|svc)(?: credits?)?(?: (?:in )?(?:years|yrs|months))?|yos",
    ),
  },
  pay: {
    heading: "Annual pay",
    synonyms: whole(
      `${QUALIFIER}(?:pay|salary|compensation|comp|earnings|wages?)${AFTER}`,
      `final average ${QUALIFIER}(?:pay|salary|compensation)${AFTER}`,
    ),
  },
  balance: {
    heading: "Contribution balance",
    synonyms: whole(
      `${WHOSE}(?:(?:account|contribution) )?balance`,
      `(?:accumulated )?${WHOSE}contributions (?:with|and|plus) interest|accumulated ${WHOSE}contributions`,
    ),
  },
  benefit: {
    heading: "Annual benefit",
    synonyms: whole(`${QUALIFIER}(?:retirement )?(?:benefit|pension|allowance|annuity)${AFTER}`),
  },
  continuance: {
    heading: "Continuance",
    synonyms: whole("(?:(?:survivor )?continuance|survivor|j s)(?: %| percent(?:age)?| pct| share)?"),
  },
  spouseBirth: { heading: "Spouse's birth date", synonyms: whole(`${SPOUSE} ${BIRTH}`) },
  reciprocal: { heading: "Reciprocal", synonyms: whole("recip(?:rocal|rocity)?(?: flag| y n)?") },
  count: {
    heading: "Count",
    synonyms: whole("(?:member |head ?)count|(?:number|no|count) of (?:members|lives|employees|retirees)|lives"),
  },
  age: { heading: "Age", synonyms: whole(WHOSE + AGE) },
  spouseAge: { heading: "Spouse's age", synonyms: whole(`${SPOUSE} ${AGE}`) },
  commenced: {
    heading: "Retirement date",
    synonyms: whole(
      "d ?o ?r|date (?:of retirement|retired)|ret(?:ire(?:ment)?)? (?:date|dt)",
      "(?:(?:benefit|pension|annuity) (?:start|commencement)|commencement) date",
    ),
  },
  originalBenefit: {
    heading: "Original benefit",
    synonyms: whole(`(?:original|initial) ${QUALIFIER}(?:benefit|pension|allowance|annuity)${AFTER}`),
  },
  reason: {
    heading: "Exit reason",
    synonyms: whole(
      "(?:exit|termination|term|separation|decrement) (?:reason|cause|type)",
      "(?:reason|cause) (?:for|of) (?:exit|leaving|termination|separation)",
    ),
  },
} as const satisfies ColumnSpecs<string>;

export type CensusColumn = keyof typeof CENSUS_COLUMNS;

export const fieldName = (key: CensusColumn): string =>
  key === "id" ? "ID" : CENSUS_COLUMNS[key].heading.toLowerCase();

/** The field that a column gives. An age gives a birth date. */
export const columnFor = (key: CensusColumn): CensusColumn =>
  key === "age" ? "birth" : key === "spouseAge" ? "spouseBirth" : key;

/** Headings are looked for in this many rows. */
export const HEAD_ROWS = 40;

/** Every row is as wide as the widest, as `findHeadings` needs. */
export function headOf(grid: Grid): Grid {
  const head = grid.slice(0, HEAD_ROWS);
  const width = Math.max(0, ...head.map((row) => row.length));
  return head.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}

const PERSONAL = /\b(?:d ?o ?b|date of birth|birth ?(?:date|dt|day)|ssn|social security (?:no|number))\b/;
const IDENTITY = /^(?:(?:member|employee|emp|participant|payee) ?(?:id|no|number|name)|id|(?:last|first) name)$/;
const PERSONAL_AMOUNTS = (["pay", "benefit", "service", "sex", "birth"] as const).flatMap(
  (key) => CENSUS_COLUMNS[key].synonyms,
);
const LONGEST_HEADING = 40;

/** Whether a row could head a list of people, even one that lacks too much to be valued. It errs toward yes. */
export function headsMembers(row: Grid[number]): boolean {
  const texts = row.filter((cell) => typeof cell === "string" && !isBlank(cell) && cell.length <= LONGEST_HEADING);
  if (texts.length < 2) return false;
  const words = texts.map(headingWords);
  return (
    words.some((word) => PERSONAL.test(word)) ||
    (words.some((word) => IDENTITY.test(word)) &&
      words.some((word) => PERSONAL_AMOUNTS.some((pattern) => pattern.test(word))))
  );
}

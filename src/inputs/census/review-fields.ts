import { AMOUNT, HEADCOUNT, HOLDING } from "../../core/bounds";
import { bandName, SERVICE_BANDS } from "../../core/census/summary";
import { STATUSES } from "../../core/liabilities/member";
import type { Inputs } from "../values/entries";
import { choice, date, dollars, type Field, list, number, optional, text } from "../values/fields";

export const FILES = ["Census", "Raw data", "Last year"] as const;
/** The sheet lists so many findings at most, shared among their kinds, so that a flood of one kind hides no other. */
export const MOST_LISTED = 2000;

export const MOST_READINGS = 500;

const count = (label: string): Field<number> => number(label, "count", HEADCOUNT);
/** A record may stand for many members, or for part of one. */
const members = (label: string): Field<number> => number(label, "count", HOLDING);
/** Blank where it is of too few members to show. */
const amount = (label: string) => optional(dollars(label, HOLDING));
export const SERVICE_COLUMNS = SERVICE_BANDS.map((from) => `service${from}` as const);
const serviceColumns: Record<`service${number}`, Field<number>> = Object.fromEntries(
  SERVICE_COLUMNS.map((key, index) => [key, members(bandName(index, SERVICE_BANDS))]),
);

/** The review writes all of these but the wording. Only `findings` tells of any one member. */
export const REVIEW_FIELDS = {
  valuationDate: date("Valuation date", { fixed: true }),
  /** Format 1's form of `readings`, cut to the length of a cell. */
  reading: optional(text("How the columns were read")),
  readings: list(
    "How the files were read",
    { words: text("Note"), file: optional(text("File")) },
    { most: MOST_READINGS },
  ),
  files: list(
    "Rows under the headings",
    {
      file: choice("File", FILES),
      members: count("Records"),
      unread: count("Could not be read"),
      skipped: count("Totals, notes and left out"),
    },
    { least: 1, most: FILES.length },
  ),
  checks: list("Checks of the census", { check: text("Check"), found: count("Findings") }, { most: 20 }),
  kinds: list(
    "Findings by kind, with any that concern the other files",
    { finding: text("Finding"), file: text("File"), found: count("Found"), listed: count("Listed by row") },
    { most: 400 },
  ),
  records: list(
    "Census against raw data, record by record",
    { field: text("Field"), compared: count("Records compared"), differing: count("Differing") },
    { most: 20 },
  ),
  totals: list(
    "Totals behind the averages",
    {
      file: choice("File", FILES),
      status: choice("Status", STATUSES),
      count: members("Members"),
      age: number("Years of age", "count", AMOUNT),
      service: number("Years of service", "count", HOLDING),
      pay: amount("Annual pay"),
      benefit: amount("Annual benefits"),
    },
    { least: 1, most: FILES.length * STATUSES.length },
  ),
  moves: list(
    "Last year's statuses, reconciled to this year's",
    {
      from: text("Last year"),
      active: members("Active"),
      deferred: members("Deferred"),
      retired: members("Retired"),
      disabled: members("Disabled"),
      beneficiary: members("Beneficiary"),
      gone: members("No longer in census"),
    },
    { most: STATUSES.length + 1 },
  ),
  grid: list(
    "Active members by age and years of service",
    { age: text("Age"), ...serviceColumns, pay: amount("Annual pay") } as typeof serviceColumns & {
      age: Field<string>;
      pay: ReturnType<typeof amount>;
    },
    { most: 20 },
  ),
  findings: list(
    "Findings",
    {
      file: text("File"),
      row: number("Row", "year", HEADCOUNT),
      id: optional(text("Member ID")),
      check: text("Check"),
      finding: text("Finding"),
      details: optional(text("Details")),
    },
    { most: MOST_LISTED },
  ),
  unlisted: optional(count("Further findings, not listed")),
  title: text("Title"),
  subtitle: optional(text("Subtitle")),
  source: optional(text("Source note")),
};

export type ReviewInputs = Inputs<typeof REVIEW_FIELDS>;

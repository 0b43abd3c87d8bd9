import type { SerialDate } from "../../core/calendar";
import type { CensusRecord, Finding } from "../../core/census/finding";
import { remembered } from "../../core/collections";
import type { DecrementCause } from "../../core/experience/status-changes";
import { Described, InputError } from "../../core/input-error";
import { birthAt, idKey, type Member, requireFewEnough } from "../../core/liabilities/member";
import { atOnce, progressOf, type Sliced } from "../../core/sliced";
import { type CellValue, type Grid, isBlank } from "../values/cells";
import type { Headings } from "../tables/headings";
import { isAside } from "./asides";
import { type ColumnReader, columnReaders } from "./cells";
import { tierFinder } from "./codes";
import { type CensusColumn, columnFor, fieldName } from "./columns";
import { centuryEarlier } from "./dates";
import { censusHeadings } from "./headings";
import { BLANK, codeOf, HEADING, LEFT_OUT, Mapping, REFUND_ONLY } from "./mapping";
import { cellNotes, columnNotes, passedOver } from "./notes";
import { dropPlaceholders, ZERO_READINGS } from "./placeholders";
import { lacksColumns, Unmapped } from "./refusals";
import { saysGone, sexIn } from "./words";

/** A census as it was read. Each row under its headings is a member, unread, left out, skipped or empty. */
export interface Census {
  readonly name: string;
  readonly members: Member[];
  /** Those that were read. With no column of IDs, each record is known by its row, as "Row 7". */
  readonly columns: readonly CensusColumn[];
  readonly hasIds: boolean;
  /** Rows that lack an ID, status, sex, birth date, group, tier or count that can be read. */
  readonly unread: number[];
  /** What could be read of each of those rows, which a review checks all the same. */
  readonly partial: CensusRecord[];
  /** Rows whose status the mapping leaves out, and rows that only record an exit. */
  readonly leftOut: number[];
  /** Totals, notes and repeated headings. */
  readonly skipped: number[];
  readonly findings: Finding[];
  /** The rows of members whose tier is not among the plan's. */
  readonly unknownTiers: number[];
  /** Why members left, by `idKey`. */
  readonly reasons: Map<string, DecrementCause>;
  /** How it was read. These start with the `cautions`. */
  readonly notes: string[];
  /** What was left out or assumed, which whoever uses the members must be told. */
  readonly cautions: string[];
}

/** What a census is read against. */
export interface CensusSetting {
  /** The date that the census is as of. A column of ages needs it. */
  readonly date?: SerialDate;
  /** The plan's tiers. A member's tier takes the spelling that it has here. */
  readonly tiers?: readonly { readonly tier: string }[];
  readonly mapping?: Mapping;
  /** It is added to dates that are serial numbers. */
  readonly dateShift?: number;
  /** For a worksheet function, which has no mapping: a row with an exit reason is an exit if its status is unknown. */
  readonly trustsReasons?: boolean;
}

/** The group, or the tier, of every member of a census that has no such column. */
export const ALL_MEMBERS = "All members";
const NEEDED = new Set<CensusColumn>(["id", "status", "sex", "birth", "age", "group", "tier", "count"]);
const ONLY_IN_PAY = new Set((["commenced", "originalBenefit"] as const).map(fieldName));
const ROWS_A_SLICE = 1000;
/** So many counts that run 1, 2, 3 and so on are no accident. */
const LEAST_NUMBERED = 5;

type Fields = Record<string, CellValue>;
type Columns = Headings<CensusColumn>["columns"];

function requireHeadings(argument: string, grid: Grid, mapping: Mapping): Headings<CensusColumn> {
  const headings = censusHeadings(grid, mapping);
  if (headings.rival)
    throw new Unmapped(argument, new Described(headings.rival), "Leave one of them out, rename it, or map it.");
  if (!headings.lacking.length) return headings;
  const fault = lacksColumns(argument, headings.lacking);
  // With no headings there is nothing to map.
  throw headings.texts.some(Boolean) ? fault : new InputError(argument, fault.value, "Put headings above the members.");
}

/** The rows with a birth date, counted before any is read. */
function headcount(grid: Grid, { columns, firstRow }: Headings<CensusColumn>): number {
  const isBorn = ({ [columns.birth ?? columns.age!]: cell }: Grid[number]): boolean => /\d/.test(String(cell));
  return grid.slice(firstRow).filter(isBorn).length;
}

/** Puts what can be read of a row into `record`, and gives the faults of the rest. `isWhole` if it makes a member. */
function readRow(
  cells: Grid[number],
  readers: readonly ColumnReader[],
  record: Fields,
  date: SerialDate | undefined,
): { found: Finding[]; isWhole: boolean; placeholders: number } {
  const found: Finding[] = [];
  let isWhole = true;
  let placeholders = 0;
  for (const { key, place, read, remedy } of readers) {
    const cell = cells[place] ?? null;
    const value = read(cell);
    if (value !== undefined && value !== null) {
      if (key === "age" || key === "spouseAge") record[columnFor(key)] = birthAt(value as number, date!);
      else record[key] = key === "reciprocal" ? value === "yes" : value;
    } else if (value === undefined || NEEDED.has(key)) {
      const fault = value === undefined ? "not understood" : isBlank(cell) ? "blank" : "0 or another placeholder";
      const check = value === undefined ? "unreadable" : "missing";
      found.push({ row: record.row as number, check, field: fieldName(key), fault, remedy });
      isWhole &&= !NEEDED.has(key);
    } else if (!isBlank(cell)) placeholders++;
  }
  return { found, isWhole, placeholders };
}

/** No retiree was born in this century, but a beneficiary or a spouse may have been. */
function settleCenturies(record: Fields, cells: Grid[number], columns: Columns, findings: Finding[]): void {
  if (record.status === "active" || record.status === "deferred") return;
  for (const key of ["birth", "spouseBirth"] as const) {
    const earlier = key in record ? centuryEarlier(cells[columns[key]!], record[key] as number) : undefined;
    if (earlier === undefined) continue;
    if (key === "birth" && record.status === "retired") record.birth = earlier;
    else
      findings.push({
        row: record.row as number,
        check: "unreadable",
        field: fieldName(key),
        fault: "in a year that could be in either century",
        remedy: "Give the year in four digits.",
      });
  }
}

/** One person may draw a pension and a survivor's benefit too, so only a repeat within a status is a fault here. */
function duplicateFinder(findings: Finding[]): (member: Member) => void {
  const firstRows = new Map<string, number>();
  return ({ row, status, id }) => {
    const first = remembered(firstRows, `${status} ${idKey(id)}`, () => row);
    const remedy = "Remove one row, or give each its own ID.";
    if (first !== row)
      findings.push({ row, check: "duplicate", field: "ID", fault: `the same as in row ${first}`, remedy });
  };
}

/** Some systems number their rows under "Count". */
function requireRealCounts({ name, members }: Census, heading: string): void {
  if (members.length >= LEAST_NUMBERED && members.every(({ count }, index) => count === index + 1))
    throw new Unmapped(
      `${name} (${heading})`,
      new Described("a numbering of the rows"),
      "Take it out, or map it as not used. A count is how many members a row stands for.",
    );
}

/** Reads every row, and lists what is wrong with each. The grid starts at row 1, and its rows may be ragged. */
export function* readingCensus(argument: string, grid: Grid, setting: CensusSetting = {}): Sliced<Census> {
  const { date, mapping = new Mapping(), dateShift = 0 } = setting;
  const headings = requireHeadings(argument, grid, mapping);
  requireFewEnough(argument, headcount(grid, headings));
  const { columns, texts, firstRow } = headings;
  const readers = (yield* columnReaders(argument, grid, headings, mapping, dateShift)).filter(
    ({ key }) => date !== undefined || key !== "spouseAge",
  );
  if (date === undefined && readers.some(({ key }) => key === "age"))
    throw new InputError(argument, new Described("a table of ages, with no date for them"), "Give birth dates.");
  const tiers = setting.tiers?.map(({ tier }) => tier) ?? [];
  const findTier = tierFinder(tiers);
  const absent = { group: ALL_MEMBERS, tier: tiers.length === 1 ? tiers[0]! : ALL_MEMBERS };
  const census: Census = {
    name: argument,
    members: [],
    columns: readers.map(({ key }) => key),
    hasIds: "id" in columns,
    unread: [],
    partial: [],
    leftOut: [],
    skipped: [],
    findings: [],
    unknownTiers: [],
    reasons: new Map(),
    notes: [],
    cautions: [],
  };
  const findDuplicate = duplicateFinder(census.findings);
  let allPlaceholders = 0;
  const counts = new Map<string, number>();
  const count = (words: string): void => void counts.set(words, (counts.get(words) ?? 0) + 1);

  /** Why a row is no member, if it is none. */
  const whyLeftOut = (status: CellValue | undefined, cell: CellValue, hasReason: boolean): string | undefined => {
    if (Object.hasOwn(LEFT_OUT, String(status)))
      return `Rows left out, as the mapping says of the status “${mapping.of("status", codeOf(cell))!.text}”`;
    const isExit = !status && hasReason && (setting.trustsReasons || codeOf(cell) === BLANK || saysGone(cell));
    return isExit ? "Rows left out, which have an exit reason and no member's status" : undefined;
  };

  for (let index = firstRow; index < grid.length; index++) {
    if (index % ROWS_A_SLICE === 0) yield progressOf(`Reading the members in ${argument}`, index, grid.length);
    const cells = grid[index]!;
    const row = index + 1;
    if (cells.every(isBlank)) continue;
    const record: Fields = { row };
    if (!census.hasIds) record.id = `Row ${row}`;
    for (const key of ["group", "tier"] as const) if (!(key in columns)) record[key] = absent[key];
    const { found, isWhole, placeholders } = readRow(cells, readers, record, date);
    // A line of totals may give an average age, and a mapping may give a blank a sex.
    const isPerson = ("birth" in columns && "birth" in record) || isWhole || !!sexIn(cells[columns.sex!] ?? null);
    if (!isPerson && isAside(cells, grid[firstRow - 1]!)) {
      census.skipped.push(row);
      continue;
    }
    const reason = (record.reason ?? LEFT_OUT[String(record.status)]) as DecrementCause | undefined;
    if (reason && "id" in record) census.reasons.set(idKey(record.id as string), reason);
    const why = whyLeftOut(record.status, cells[columns.status!] ?? null, "reason" in record);
    if (why) {
      census.leftOut.push(row);
      census.findings.push(...found.filter(({ field }) => field === fieldName("reason")));
      count(why);
      continue;
    }
    allPlaceholders += placeholders;
    if ("reason" in record) delete record.reason;
    if (record.status === REFUND_ONLY) {
      Object.assign(record, { status: "deferred", service: 0, pay: 0, reciprocal: false });
      for (const key of ["benefit", "continuance", "commenced", "originalBenefit"]) delete record[key];
    } else dropPlaceholders(record, date, (reading) => count(ZERO_READINGS[reading]));
    const isBeforePay = record.status === "active" || record.status === "deferred";
    for (const finding of found) if (!isBeforePay || !ONLY_IN_PAY.has(finding.field)) census.findings.push(finding);
    if (tiers.length && "tier" in record) {
      const tier = findTier(record.tier as string, record.group as string | undefined);
      if (tier) record.tier = tier;
      else census.unknownTiers.push(row);
    }
    if (!isWhole) {
      census.unread.push(row);
      census.partial.push(record as unknown as CensusRecord);
      continue;
    }
    settleCenturies(record, cells, columns, census.findings);
    const member = record as unknown as Member;
    findDuplicate(member);
    census.members.push(member);
  }
  if (!census.members.length && !census.unread.length)
    throw new InputError(argument, new Described("a table with no members"), "Put one in each row under the headings.");
  const counted = texts[columns.count ?? -1];
  if (counted && !mapping.of(HEADING, counted)) requireRealCounts(census, counted);
  census.cautions.push(
    ...[...counts]
      .map(([words, rows]) => `${words}: ${rows.toLocaleString("en-US")}.`)
      .sort()
      .reverse(),
    ...passedOver(headings, mapping),
  );
  census.notes.push(
    ...census.cautions,
    ...cellNotes(census, allPlaceholders),
    ...columnNotes(headings, readers, absent),
  );
  return census;
}

export function censusOf(argument: string, grid: Grid, setting?: CensusSetting): Census {
  return atOnce(readingCensus(argument, grid, setting));
}

import type { SerialDate } from "../../core/calendar";
import type { CensusRecord, Finding } from "../../core/census/finding";
import { Described, InputError, InputErrors } from "../../core/input-error";
import { birthAt, type Member, requireFewEnough } from "../../core/liabilities/member";
import { atOnce, progressOf, type Sliced } from "../../core/sliced";
import { type CellValue, type Grid, isBlank, tidy } from "../values/cells";
import type { Headings } from "../tables/headings";
import { TOTAL } from "../tables/table";
import { type ColumnReader, columnReaders } from "./cells";
import { CENSUS_COLUMNS, type CensusColumn, censusHeadings } from "./columns";
import { centuryEarlier } from "./dates";
import { NOTHING } from "./words";

/** A census as it was read. Each row under its headings is a member, unread, skipped or empty. */
export interface Census {
  readonly name: string;
  readonly members: Member[];
  /** False for a census of counts with no IDs. Each of its records is known by its row, as "Row 7". */
  readonly hasIds: boolean;
  /** Rows that lack an ID, status, sex, birth date, group or tier that can be read. */
  readonly unread: number[];
  /** What could be read of each of those rows, which a review checks all the same. */
  readonly partial: CensusRecord[];
  /** Totals, notes and repeated headings. */
  readonly skipped: number[];
  readonly findings: Finding[];
  /** How its columns were read. */
  readonly notes: string[];
}

/** What a census is read against. */
export interface CensusSetting {
  /** The date that the census is as of. A column of ages needs it. */
  readonly date?: SerialDate;
  /** The plan's tiers. A member's tier takes the spelling that it has here. */
  readonly tiers?: readonly { readonly tier: string }[];
  /** It is added to dates that are serial numbers. */
  readonly dateShift?: number;
}

/** The group, or the tier, of every member of a census that has no such column. */
const ALL_MEMBERS = "All members";
const NEEDED = new Set<CensusColumn>(["id", "status", "sex", "birth", "group", "tier", "count"]);
const AGES = [
  ["age", "birth"],
  ["spouseAge", "spouseBirth"],
] as const;
const MOST_FAULTS = 20;
const ROWS_A_SLICE = 1000;

export const fieldName = (key: CensusColumn): string =>
  key === "id" ? "ID" : CENSUS_COLUMNS[key].heading.toLowerCase();

function requireHeadings(argument: string, grid: Grid): Headings<CensusColumn> {
  const headings = censusHeadings(grid);
  if (headings.rival)
    throw new InputError(argument, new Described(headings.rival), "Leave one of them out, or rename it.");
  const lacking = headings.lacking.map((key) => `"${CENSUS_COLUMNS[key].heading}"`).join(" or ");
  if (lacking)
    throw new InputError(argument, new Described(`a table with no column headed ${lacking}`), "Add or rename it.");
  return headings;
}

function notesOf({ texts, columns }: Headings<CensusColumn>, readers: readonly ColumnReader[]): string[] {
  const unused = texts.filter((text, place) => text && !readers.some((reader) => reader.place === place));
  return [
    ...readers
      .filter(({ key, place, note }) => note ?? texts[place]!.toLowerCase() !== fieldName(key).toLowerCase())
      .map(({ key, place, note }) => `“${texts[place]}” is read as ${fieldName(key)}${note ? `, ${note}` : ""}.`),
    ...(["group", "tier"] as const)
      .filter((key) => columns[key] === undefined)
      .map((key) => `No column gives the ${key}, so it is “${ALL_MEMBERS}”.`),
    ...(unused.length ? [`Not used: ${unused.map((text) => `“${text}”`).join(", ")}.`] : []),
  ];
}

/** A line that is plainly no member. A row with an ID alone is a member whose fields are missing. */
function isAside(cells: Grid[number], headingRow: Grid[number]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell)).map(tidy);
  return (
    filled.some((text) => TOTAL.test(text)) ||
    filled.every((text) => /^[-=_:+| ]+$/.test(text)) ||
    (filled.length === 1 && /[a-z]{2}.* .*[a-z]{2}/i.test(filled[0]!)) ||
    headingRow.every((cell, place) => tidy(cell) === tidy(cells[place]))
  );
}

/** The rows with a birth date, counted before any is read. */
function headcount(grid: Grid, { columns, firstRow }: Headings<CensusColumn>): number {
  const isBorn = ({ [columns.birth ?? columns.age!]: cell }: Grid[number]): boolean => /\d/.test(String(cell));
  return grid.slice(firstRow).filter(isBorn).length;
}

/** Reads every row, and lists what is wrong with each. The grid starts at row 1, and its rows may be ragged. */
export function* readingCensus(
  argument: string,
  grid: Grid,
  { date, tiers = [], dateShift = 0 }: CensusSetting = {},
): Sliced<Census> {
  const headings = requireHeadings(argument, grid);
  requireFewEnough(argument, headcount(grid, headings));
  const { columns } = headings;
  const readers = columnReaders(argument, grid, headings, dateShift).filter(
    ({ key }) => !AGES.some(([age, birth]) => key === age && birth in columns),
  );
  if (date === undefined && readers.some(({ key }) => AGES.some(([age]) => key === age)))
    throw new InputError(argument, new Described("a table of ages, with no date for them"), "Give birth dates.");
  const spellings = new Map(tiers.map(({ tier }) => [tier.toLowerCase(), tier]));
  const notes = notesOf(headings, readers);
  const census: Census = {
    name: argument,
    members: [],
    hasIds: "id" in columns,
    unread: [],
    partial: [],
    skipped: [],
    findings: [],
    notes,
  };
  const firstRows = new Map<string, number>();

  for (let index = headings.firstRow; index < grid.length; index++) {
    if (index % ROWS_A_SLICE === 0) yield progressOf(`Reading the members in ${argument}`, index, grid.length);
    const cells = grid[index]!;
    const row = index + 1;
    if (cells.every(isBlank)) continue;
    const record: Record<string, CellValue> = { row, id: `Row ${row}`, group: ALL_MEMBERS, tier: ALL_MEMBERS };
    const found: Finding[] = [];
    let isWhole = true;
    for (const { key, place, read, remedy } of readers) {
      const cell = cells[place];
      const isEmpty = isBlank(cell) || (typeof cell === "string" && NOTHING.test(cell));
      const value = isEmpty ? undefined : read(cell);
      if (value !== undefined) record[key] = value;
      else if (NEEDED.has(key) || key === "age" || !(isEmpty || cell === 0)) {
        const [check, fault] = isEmpty ? (["missing", "blank"] as const) : (["unreadable", "not understood"] as const);
        found.push({ row, check, field: fieldName(key), fault, remedy });
        isWhole &&= !NEEDED.has(key) && key !== "age";
        if (key === "group" || key === "tier") delete record[key];
      }
    }
    for (const [age, birth] of AGES)
      if (age in record) {
        record[birth] = birthAt(record[age] as number, date!);
        delete record[age];
      }
    if ("tier" in record) record.tier = spellings.get(String(record.tier).toLowerCase()) ?? record.tier!;
    if (!("birth" in record || "sex" in record) && isAside(cells, grid[headings.firstRow - 1]!)) {
      census.skipped.push(row);
      continue;
    }
    census.findings.push(...found);
    if (!isWhole) {
      census.unread.push(row);
      census.partial.push(record as unknown as CensusRecord);
      continue;
    }
    // No retiree was born in this century, but a beneficiary or a spouse may have been.
    for (const key of ["birth", "spouseBirth"] as const) {
      const earlier = key in record ? centuryEarlier(cells[headings.columns[key]!], record[key] as number) : undefined;
      if (earlier === undefined) continue;
      if (key === "birth" && record.status === "retired") record.birth = earlier;
      else if (record.status !== "active" && record.status !== "deferred")
        census.findings.push({
          row,
          check: "unreadable",
          field: fieldName(key),
          fault: "in a year that could be in either century",
          remedy: "Give the year in four digits.",
        });
    }
    const member = record as unknown as Member;
    // One person may draw a pension and a survivor's benefit too, so only a repeat within a status is a fault here.
    const identity = `${member.status} ${member.id}`;
    const first = firstRows.get(identity);
    if (first === undefined) firstRows.set(identity, row);
    else
      census.findings.push({
        row,
        check: "duplicate",
        field: "ID",
        fault: `the same as in row ${first}`,
        remedy: "Remove one row, or give each its own ID.",
      });
    census.members.push(member);
  }
  if (!census.members.length && !census.unread.length)
    throw new InputError(argument, new Described("a table with no members"), "Put one in each row under the headings.");
  return census;
}

export function censusOf(argument: string, grid: Grid, setting?: CensusSetting): Census {
  return atOnce(readingCensus(argument, grid, setting));
}

/** The members, if every row was read. The refusals give rows and fields, and nothing that a row holds. */
export function soundMembers({ name, members, findings }: Census): Member[] {
  if (!findings.length) return members;
  const faults = findings
    .slice(0, MOST_FAULTS)
    .map(
      ({ row, field, fault, remedy }) => new InputError(`${name} (${field}, row ${row})`, new Described(fault), remedy),
    );
  const rest = findings.length - faults.length;
  if (rest)
    faults.push(new InputError(name, new Described(`at fault in ${rest} more places`), "A data review counts them."));
  throw new InputErrors(faults);
}

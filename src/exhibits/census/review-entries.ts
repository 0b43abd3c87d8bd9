import { addMonths, type SerialDate } from "../../core/calendar";
import { checkChanges } from "../../core/census/changes";
import { checkRecords } from "../../core/census/checks";
import {
  COMPARED_FIELDS,
  type ComparedField,
  differs,
  type Pair,
  pairMembers,
  statusMoves,
} from "../../core/census/compare";
import { copiedRecords, repeatedIds } from "../../core/census/duplicates";
import { type CensusRecord, CHECKS, type Doubt, type RecordField } from "../../core/census/finding";
import { isTooFew, withheldRows } from "../../core/census/small-cells";
import { AGE_BANDS, ageServiceGrid, bandName, statusTotals } from "../../core/census/summary";
import { remembered } from "../../core/collections";
import { idKey } from "../../core/liabilities/member";
import { round, sumOf } from "../../core/money";
import { eachSliced, type Sliced } from "../../core/sliced";
import { CENSUS_COLUMNS, type Census } from "../../inputs/census";
import { fieldName } from "../../inputs/census/columns";
import { FILES, MOST_READINGS, SERVICE_COLUMNS } from "../../inputs/census/review-fields";
import type { Entries, EntryRow } from "../../inputs/values/entries";
import { LONGEST_TEXT } from "../../inputs/values/fields";
import { capitalized } from "../../layout/capitalized";
import { Findings, type ReviewedFile } from "./findings";

export interface Review {
  readonly census: Census;
  readonly raw?: Census;
  readonly lastYear?: Census;
  readonly date: SerialDate;
  readonly tiers?: readonly string[];
}

const [CENSUS, RAW, LAST_YEAR] = FILES;
const AGAINST_RAW = "Against raw data";

/** A file's rows, whether or not they could be read in full. */
interface Rows {
  readonly file: ReviewedFile;
  readonly read: Census;
  readonly records: readonly CensusRecord[];
  isWhole(record: CensusRecord): boolean;
  /** Whether the reader found no fault in a field. A cell that could not be read is not also missing, or changed. */
  isSound(record: CensusRecord, field: RecordField): boolean;
}

/** Gathers a file's rows, and lists what the reader found in them. */
function* rowsIn(file: ReviewedFile, read: Census, findings: Findings): Sliced<Rows> {
  const doing = "Listing the findings";
  const byRow = new Map<number, CensusRecord>();
  const records = read.partial.concat(read.members);
  yield doing;
  records.sort((one, other) => one.row - other.row);
  yield* eachSliced(doing, records, (record) => byRow.set(record.row, record));
  const faulty = new Map<string, Set<number>>();
  yield* eachSliced(doing, read.findings, ({ row, field }) => remembered(faulty, field, () => new Set()).add(row));
  const unread = new Set(read.unread);

  yield* findings.addFindings(file, read.findings, (row) => byRow.get(row) ?? { row });
  const asides = findings.of({ file, check: "Not a member", finding: "Read as a total, a note or a heading." });
  for (const row of read.skipped) asides.push({ record: { row } });
  return {
    file,
    read,
    records,
    isWhole: ({ row }) => !unread.has(row),
    isSound: ({ row }, field) => !faulty.get(fieldName(field))?.has(row),
  };
}

const hasAges = ({ read }: Rows): boolean => read.columns.includes("age");

const isNewIn =
  ({ isSound }: Rows) =>
  ({ record, fault }: Doubt): boolean =>
    isSound(record, fault.field);

function* checkCensus(census: Rows, { date, tiers }: Review, findings: Findings): Sliced<void> {
  const { records, read } = census;
  const isNew = isNewIn(census);
  yield* findings.addDoubts(CENSUS, yield* checkRecords(records, date, tiers), isNew);
  if (!read.hasIds) return;
  yield* findings.addDoubts(CENSUS, yield* repeatedIds(records), isNew);
  // Many people have one age.
  if (!hasAges(census)) yield* findings.addDoubts(CENSUS, yield* copiedRecords(records, date), isNew);
}

function* againstRaw(census: Rows, raw: Rows, findings: Findings): Sliced<EntryRow[]> {
  const doing = "Comparing with the raw data";
  const both: Required<Pair>[] = [];
  const onlyOurs = findings.of({ file: CENSUS, check: AGAINST_RAW, finding: "Not in the raw data." });
  const onlyTheirs = findings.of({ file: RAW, check: AGAINST_RAW, finding: "Not in the census." });
  const filled = { ours: new Set<ComparedField>(), theirs: new Set<ComparedField>() };
  yield* eachSliced(doing, yield* pairMembers(census.records, raw.records), ({ ours, theirs }) => {
    if (!ours || !theirs) return (ours ? onlyOurs : onlyTheirs).push({ record: (ours ?? theirs)! });
    both.push({ ours, theirs });
    for (const field of COMPARED_FIELDS) {
      if (ours[field] !== undefined) filled.ours.add(field);
      if (theirs[field] !== undefined) filled.theirs.add(field);
    }
  });
  const rows: EntryRow[] = [
    { field: "Members in the census", compared: both.length + onlyOurs.length, differing: onlyOurs.length },
    { field: "Members in the raw data", compared: both.length + onlyTheirs.length, differing: onlyTheirs.length },
  ];
  for (const field of COMPARED_FIELDS.filter((each) => filled.ours.has(each) && filled.theirs.has(each))) {
    const finding = `${capitalized(fieldName(field))} differs from the raw data.`;
    const unlike = findings.of({ file: CENSUS, check: AGAINST_RAW, finding, fields: [field], against: RAW });
    let compared = both.length;
    yield* eachSliced(`${doing}: ${fieldName(field)}`, both, ({ ours, theirs }) => {
      if (!census.isSound(ours, field) || !raw.isSound(theirs, field)) compared--;
      else if (differs(field, ours, theirs)) unlike.push({ record: ours, other: theirs });
    });
    rows.push({ field: CENSUS_COLUMNS[field].heading, compared, differing: unlike.length });
  }
  return rows;
}

/** A record may stand for part of a member. */
const rounded = (figures: object, places: number): EntryRow =>
  Object.fromEntries(
    Object.entries(figures).map(([key, figure]) => [key, typeof figure === "number" ? round(figure, places) : figure]),
  );

function* againstLastYear(census: Rows, last: Rows, findings: Findings): Sliced<EntryRow[]> {
  const pairs = yield* pairMembers(census.records, last.records);
  const { changed, gone } = yield* checkChanges(pairs, hasAges(census) || hasAges(last));
  const isNew = (doubt: Doubt): boolean =>
    isNewIn(census)(doubt) && (!doubt.other || last.isSound(doubt.other, doubt.fault.field));
  yield* findings.addDoubts(CENSUS, changed, isNew, LAST_YEAR);
  const isUnexplained = (doubt: Doubt): boolean =>
    isNewIn(last)(doubt) && !census.read.reasons.has(idKey(doubt.record.id!));
  yield* findings.addDoubts(LAST_YEAR, gone, isUnexplained);
  const moves = yield* statusMoves(pairs, { ours: census.isWhole, theirs: last.isWhole });
  return moves.map((row) => rounded({ ...row, from: row.from === "new" ? "Not in census" : capitalized(row.from) }, 4));
}

/** A note in pieces that each fit a cell, broken between words. */
const PIECES = new RegExp(`\\S[^]{0,${LONGEST_TEXT - 1}}(?=\\s|$)|\\S{${LONGEST_TEXT}}`, "g");

function readingsOf(files: readonly Rows[], { tiers }: Review): EntryRow[] {
  const notesOf = ({ read }: Rows): string[] => [
    ...(files.length > 1 && !read.hasIds
      ? ["It has no IDs, so its records were not matched with another file's."]
      : []),
    ...[read.cautions, read.notes.slice(read.cautions.length)].flatMap((notes) => notes.join(" ").match(PIECES) ?? []),
  ];
  return [
    ...(tiers ? [] : [{ file: null, words: "Tiers were not checked, since the workbook lists none." }]),
    ...files.flatMap((rows) => notesOf(rows).map((words) => ({ file: rows.file, words }))),
  ].slice(0, MOST_READINGS);
}

/** A review's results, as the entries of its exhibit, and all of its findings, of which the entries may hold only some. */
export function* reviewEntries(review: Review): Sliced<{ entries: Entries; findings: Findings }> {
  const { date, tiers } = review;
  const findings = new Findings(date);
  const census = yield* rowsIn(CENSUS, review.census, findings);
  const raw = review.raw && (yield* rowsIn(RAW, review.raw, findings));
  const last = review.lastYear && (yield* rowsIn(LAST_YEAR, review.lastYear, findings));
  const files = [census, raw, last].flatMap((rows) => rows ?? []);
  const canMatch = (rows?: Rows): rows is Rows => !!rows?.read.hasIds && census.read.hasIds;

  yield* checkCensus(census, review, findings);
  const records = canMatch(raw) ? yield* againstRaw(census, raw, findings) : [];
  const moves = canMatch(last) ? yield* againstLastYear(census, last, findings) : [];
  const totals: EntryRow[] = [];
  for (const { file, read } of files)
    for (const row of yield* statusTotals(read.members, file === LAST_YEAR ? addMonths(date, -12) : date))
      totals.push({
        file,
        ...rounded(row, 2),
        count: round(row.count, 4),
        ...(isTooFew(row.count) && { pay: null, benefit: null }),
      });
  const grid = yield* ageServiceGrid(census.read.members, date);
  const isWithheld = withheldRows(grid.map(({ counts }) => sumOf(counts, Number)));

  const kinds = findings.tally();
  const listed = findings.listed();
  const entries = {
    valuationDate: date,
    reading: null,
    readings: readingsOf(files, review),
    files: files.map(({ file, read }) => ({
      file,
      members: read.members.length,
      unread: read.unread.length,
      skipped: read.skipped.length + read.leftOut.length,
    })),
    checks: Object.values(CHECKS)
      .filter((check) => (check !== CHECKS.tier || tiers) && (check !== CHECKS.change || moves.length))
      .map((check) => ({
        check,
        found: kinds
          .filter((kind) => kind.check === check && (kind.file === CENSUS || check === CHECKS.change))
          .reduce((sum, { found }) => sum + found, 0),
      })),
    kinds: kinds.map(({ file, finding, found, listed }) => ({ finding, file, found, listed })),
    records,
    totals,
    moves,
    grid: grid.map(({ counts, pay }, band) => ({
      age: bandName(band, AGE_BANDS),
      ...Object.fromEntries(SERVICE_COLUMNS.map((key, index) => [key, round(counts[index]!, 4)])),
      pay: isWithheld[band] ? null : round(pay, 2),
    })),
    findings: listed,
    unlisted: findings.count - listed.length,
  };
  return { entries, findings };
}

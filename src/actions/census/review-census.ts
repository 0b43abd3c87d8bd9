import { addMonths, type SerialDate } from "../../core/calendar";
import { groupBy } from "../../core/collections";
import { InputError } from "../../core/input-error";
import { sumOf } from "../../core/money";
import type { Findings } from "../../exhibits/census/findings";
import { dataReview } from "../../exhibits/census/review";
import { reviewEntries } from "../../exhibits/census/review-entries";
import { type CellValue, isBlank, tidy } from "../../inputs/values/cells";
import type { Census } from "../../inputs/census";
import { dateIn, readDate } from "../../inputs/values/date";
import { cellOf, type Entries, rowsOf } from "../../inputs/values/entries";
import { paced } from "../../workbook/pacer";
import type { Session } from "../../workbook/writer/session";
import { buildIn, type Built } from "../workbook/build";
import { markAsCensus } from "./census-marks";
import { type CensusSource, openUnmarked } from "./read-census";
import { besideTheirNotes } from "./review-rows";
import { instanceOf, instancesIn } from "../workbook/workbook-exhibits";

export interface ReviewRequest {
  readonly census: CensusSource;
  readonly raw?: CensusSource;
  readonly lastYear?: CensusSource;
  /** If blank, that of the workbook's liabilities, or else of its plan. */
  readonly date?: CellValue;
}

export interface Reviewed extends Built {
  /** What was found, in counts alone. */
  readonly summary: string[];
  readonly isClean: boolean;
  /** All of them, with members' IDs, of which the sheet may list only some. */
  readonly findings: Findings;
}

function settingsIn(session: Session, entered: CellValue | undefined): { date: SerialDate; tiers?: string[] } {
  const instances = instancesIn(session);
  const [liabilities, plan] = ["liabilities", "valuation"].map(
    (kind) => instances.find(({ record }) => record.kind === kind)?.inputs.entries() ?? {},
  );
  const date = isBlank(entered)
    ? (dateIn(cellOf(liabilities!, "valuationDate")) ?? dateIn(cellOf(plan!, "valuationDate")))
    : readDate("The valuation date", entered);
  if (date === undefined)
    throw new InputError("The valuation date", null, "The workbook has none: enter it, or give the command --date.");
  const tiers = rowsOf(liabilities!, "tiers").flatMap(({ tier }) => tidy(tier) || []);
  return { date, tiers: tiers.length ? tiers : undefined };
}

const figure = (value: unknown): string => Number(value).toLocaleString("en-US");
const counted = (count: unknown, thing: string): string => `${figure(count)} ${thing}${count === 1 ? "" : "s"}`;

/** What was found, in counts alone, and whether that is nothing. */
function summaryOf(entries: Entries): Pick<Reviewed, "summary" | "isClean"> {
  const found = [
    ...rowsOf(entries, "checks").flatMap(({ check, found }) => (found ? `${check}: ${figure(found)}.` : [])),
    ...rowsOf(entries, "records").flatMap(({ field, differing }) =>
      differing ? `${field}, not the same in both files: ${figure(differing)}.` : [],
    ),
  ];
  const files = rowsOf(entries, "files");
  const sizes = files.map(({ file, members: records, unread }) => {
    const totals = rowsOf(entries, "totals").filter((row) => row.file === file);
    const members = sumOf(totals, ({ count }) => Number(count));
    const inRecords = members === records ? "" : ` in ${counted(records, "record")}`;
    return `${file}: ${counted(members, "member")}${inRecords}${unread ? `; rows that could not be read: ${figure(unread)}` : ""}.`;
  });
  const listed = rowsOf(entries, "findings").length;
  const all = listed + Number(entries.unlisted);
  const summary = [
    ...sizes,
    ...found,
    ...[...groupBy(rowsOf(entries, "readings"), ({ file }) => String(file ?? ""))].map(([file, rows]) =>
      [...(file ? [`${file}:`] : []), ...rows.map(({ words }) => words)].join(" "),
    ),
    ...(all > listed ? [`The sheet lists ${figure(listed)} of ${figure(all)} findings, with some of every kind.`] : []),
  ];
  return { summary, isClean: !found.length && !files.some(({ unread }) => unread) };
}

/** Reads the files and checks them. Sheets are marked last, since nothing can be cancelled after that first write. */
async function examine(session: Session, request: ReviewRequest): Promise<{ entries: Entries; findings: Findings }> {
  const { workbook } = session;
  const settings = settingsIn(session, request.date);
  const sheets: string[] = [];
  const open = async (source?: CensusSource, date = settings.date): Promise<Census | undefined> => {
    if (!source) return undefined;
    const read = await openUnmarked(workbook, source, { date, tiers: settings.tiers?.map((tier) => ({ tier })) });
    if ("sheet" in source) sheets.push(source.sheet);
    return read;
  };
  try {
    const census = await open(request.census);
    const raw = await open(request.raw);
    const lastYear = await open(request.lastYear, addMonths(settings.date, -12));
    return await paced(workbook, reviewEntries({ ...settings, census: census!, raw, lastYear }));
  } finally {
    for (const sheet of sheets) await markAsCensus(workbook, sheet);
  }
}

/** Checks a census, and writes what is found. A workbook has one review, which each run brings up to date. */
export async function reviewCensus(session: Session, request: ReviewRequest): Promise<Reviewed> {
  const { entries, findings } = await examine(session, request);
  const last = session.records.find(({ kind }) => kind === dataReview.kind);
  const built = await buildIn(session, {
    definition: dataReview,
    ...(last
      ? { id: last.id, entries: besideTheirNotes(entries, instanceOf(session, last)), replaces: true }
      : { entries: { ...entries, title: "Data review" } }),
  });
  return { ...built, ...summaryOf(entries), findings };
}

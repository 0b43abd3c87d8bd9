import { addMonths, type SerialDate } from "../../core/calendar";
import { InputError } from "../../core/input-error";
import { dataReview } from "../../exhibits/census/review";
import { reviewEntries } from "../../exhibits/census/review-entries";
import { type CellValue, isBlank, tidy } from "../../inputs/values/cells";
import type { Census } from "../../inputs/census";
import { dateIn, readDate } from "../../inputs/values/date";
import { cellOf, rowsOf } from "../../inputs/values/entries";
import type { Session } from "../../workbook/writer/session";
import { buildIn, type Built } from "../workbook/build";
import { type CensusSource, openCensus } from "./read-census";
import { instancesIn } from "../workbook/workbook-exhibits";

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

/** Checks a census, and writes what is found. A workbook has one review, which each run brings up to date. */
export async function reviewCensus(session: Session, request: ReviewRequest): Promise<Reviewed> {
  const settings = settingsIn(session, request.date);
  const open = async (source?: CensusSource, date = settings.date): Promise<Census | undefined> =>
    source && openCensus(session.workbook, source, { date, tiers: settings.tiers?.map((tier) => ({ tier })) });
  const census = await open(request.census);
  const raw = await open(request.raw);
  const lastYear = await open(request.lastYear, addMonths(settings.date, -12));
  const entries = reviewEntries({ ...settings, census: census!, raw, lastYear });
  const id = session.records.find(({ kind }) => kind === dataReview.kind)?.id;
  const built = await buildIn(session, {
    definition: dataReview,
    id,
    entries: id ? entries : { ...entries, title: "Data review" },
  });
  const found = [
    ...rowsOf(entries, "checks").flatMap(({ check, found }) => (found ? `${check}: ${figure(found)}.` : [])),
    ...rowsOf(entries, "records").flatMap(({ field, differing }) =>
      differing ? `${field}, not the same in both files: ${figure(differing)}.` : [],
    ),
  ];
  const files = rowsOf(entries, "files");
  const summary = [
    ...files.map(
      ({ file, members, unread }) =>
        `${file}: ${figure(members)} members${unread ? `; rows that could not be read: ${figure(unread)}` : ""}.`,
    ),
    ...found,
    ...String(entries.reading ?? "")
      .split("\n")
      .filter(Boolean),
  ];
  return { ...built, summary, isClean: !found.length && !files.some(({ unread }) => unread) };
}

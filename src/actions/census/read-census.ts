import type { StudiedCensus } from "../../core/experience/status-changes";
import { Described, faultsOf, InputError, InputErrors } from "../../core/input-error";
import { type Member, MOST_MEMBERS, tooManyMembers } from "../../core/liabilities/member";
import type { Sliced } from "../../core/sliced";
import type { Grid } from "../../inputs/values/cells";
import { type Census, type CensusSetting, readingCensus, soundMembers } from "../../inputs/census";
import { HEAD_ROWS, headsMembers } from "../../inputs/census/columns";
import { censusHeadings } from "../../inputs/census/headings";
import { Mapping } from "../../inputs/census/mapping";
import { membersToValue, Unmapped } from "../../inputs/census/refusals";
import { decodeText, parsingDelimited } from "../../inputs/tables/delimited";
import { withExitReasons, zeroAmounts } from "../../inputs/experience/exit-reasons";
import { sameName } from "../../core/collections";
import { DAYS_TO_1904 } from "../../workbook/dates";
import { paced, type Pacer } from "../../workbook/pacer";
import { type Workbook, WorkbookError } from "../../workbook/port";
import { requireCurrent } from "../../workbook/stale";
import { XlsxWorkbook } from "../../workbook/xlsx/xlsx-workbook";
import { markAsCensus } from "./census-marks";
import { mappingIn } from "./mapping-sheet";
import { isWorkbookFile, sheetRows, visibleSheets } from "../workbook/read-sheets";

/** A sheet of the open workbook, or a file: CSV or other delimited text, or a workbook with one census in it. */
export type CensusSource = { readonly sheet: string } | { readonly name: string; readonly bytes: Uint8Array };

/** The refusal of a census that a mapping of its headings or codes could mend. */
export class NeedsMapping extends InputErrors {
  constructor(
    faults: readonly InputError[],
    readonly source: CensusSource,
  ) {
    super(faults);
  }
}

interface Cells {
  /** What messages call the census. */
  readonly name: string;
  readonly grid: Grid;
  readonly dateShift?: number;
}

async function onSheet(workbook: Workbook, wanted: string, name: string): Promise<Cells> {
  const { sheets, date1904, stale } = await workbook.outline();
  const sheet = sheets.find((each) => sameName(each.name, wanted));
  if (!sheet) throw new WorkbookError(`The workbook has no sheet "${wanted}". Choose the sheet that holds the census.`);
  requireCurrent({ stale }, sheet.name);
  const rows = workbook instanceof XlsxWorkbook ? workbook.filledOn(sheet.name).rows : 0;
  if (rows > MOST_MEMBERS + HEAD_ROWS) throw tooManyMembers(name, rows, "rows");
  return { name, grid: await sheetRows(workbook, sheet.name), dateShift: date1904 ? DAYS_TO_1904 : 0 };
}

async function inWorkbookFile(name: string, bytes: Uint8Array, mapping: Mapping, pacer?: Pacer): Promise<Cells> {
  const file = XlsxWorkbook.open(bytes);
  file.pacer = pacer;
  const visible = visibleSheets(file);
  const found: string[] = [];
  // Before it is mapped, nothing else tells a census from a sheet of notes.
  let widest = { sheet: visible[0] ?? "", columns: 0 };
  for (const sheet of visible) {
    const head = await sheetRows(file, sheet, HEAD_ROWS);
    const { lacking, texts } = censusHeadings(head, mapping);
    if (head.some(headsMembers) || !lacking.length) found.push(sheet);
    if (texts.length > widest.columns) widest = { sheet, columns: texts.length };
  }
  if (found.length > 1)
    throw new InputError(
      name,
      new Described(`a workbook with members on ${found.map((sheet) => `"${sheet}"`).join(" and ")}`),
      "Put the whole census on one sheet, and hide the others.",
    );
  return onSheet(file, found[0] ?? widest.sheet, name);
}

/** Figures that would lose a digit as numbers, as an ID must not. A zero-width space keeps them text until tidied. */
const FRAGILE_FIGURES = /\b(?:\d{16,}|\d+\.\d*0)\b(?![.,:]?\d)/g;

function* textGrid(name: string, bytes: Uint8Array): Sliced<Grid> {
  try {
    return yield* parsingDelimited(name, decodeText(bytes).replace(FRAGILE_FIGURES, "$&\u200b"));
  } catch (error) {
    if (!(error instanceof InputError) || error.value instanceof Described) throw error;
    throw new InputError(error.argument, new Described("unclear"), error.remedy);
  }
}

/** A census's cells. The mapping helps to find its sheet in a workbook file. Only a sheet needs the workbook. */
export async function censusCells(
  workbook: Workbook | undefined,
  source: CensusSource,
  mapping: Mapping,
): Promise<Cells> {
  if ("sheet" in source) return onSheet(workbook!, source.sheet, `"${source.sheet}"`);
  const pacer = workbook?.pacer;
  const { name, bytes } = source;
  if (isWorkbookFile(name, bytes)) return inWorkbookFile(name, bytes, mapping, pacer);
  return { name, grid: await paced({ pacer }, textGrid(name, bytes)) };
}

/** Does some work on a census. A refusal that a mapping could mend then says which census it is. */
async function offeringMapping<T>(source: CensusSource, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const faults = faultsOf(error);
    throw faults.some((fault) => fault instanceof Unmapped) ? new NeedsMapping(faults, source) : error;
  }
}

/**
 * The one reading of a census, by the workbook's mapping, with whatever is wrong in its rows. The caller must mark a
 * sheet. That is a write, after which nothing can be cancelled.
 */
export async function openUnmarked(
  workbook: Workbook | undefined,
  source: CensusSource,
  setting?: CensusSetting,
): Promise<Census> {
  const mapping = workbook ? await mappingIn(workbook) : new Mapping();
  const { name, grid, dateShift } = await censusCells(workbook, source, mapping);
  const reading = readingCensus(name, grid, { date: setting?.date, tiers: setting?.tiers, mapping, dateShift });
  return offeringMapping(source, () => paced({ pacer: workbook?.pacer }, reading));
}

/** A census with whatever is wrong in its rows. */
export async function openCensus(workbook: Workbook, source: CensusSource, setting?: CensusSetting): Promise<Census> {
  const census = await openUnmarked(workbook, source, setting);
  if ("sheet" in source) await markAsCensus(workbook, source.sheet);
  return census;
}

/** What was left out of a census or assumed of it, in sentences that name it. */
interface Cautioned {
  readonly cautions: string[];
}

const cautionsOf = ({ name, cautions }: Census): string[] => cautions.map((caution) => `${name}: ${caution}`);

/** Every member, or a refusal by row. With the plan's tiers, each must also have what a valuation needs. */
export async function readMembers(
  workbook: Workbook,
  source: CensusSource,
  setting?: CensusSetting,
): Promise<{ readonly members: Member[]; readonly census: Census } & Cautioned> {
  const census = await openCensus(workbook, source, setting);
  const members = await offeringMapping(source, async () => (setting?.tiers ? membersToValue : soundMembers)(census));
  return { members, census, cautions: cautionsOf(census) };
}

export async function readCensus(workbook: Workbook, source: CensusSource, setting?: CensusSetting): Promise<Member[]> {
  return (await readMembers(workbook, source, setting)).members;
}

/** Every member, with the exit reasons that the census gives. */
export async function readWithExits(
  workbook: Workbook,
  source: CensusSource,
  setting?: CensusSetting,
): Promise<StudiedCensus & Cautioned> {
  const census = await openCensus(workbook, source, setting);
  const studied = await offeringMapping(source, async () => withExitReasons(census));
  return { ...studied, cautions: cautionsOf({ ...census, cautions: [...census.cautions, ...zeroAmounts(census)] }) };
}

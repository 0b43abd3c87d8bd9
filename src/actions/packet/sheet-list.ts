import { sameName } from "../../core/collections";
import { WorkbookError } from "../../workbook/port";
import type { ExhibitRecord } from "../../workbook/writer/record";
import { RECORD_SHEET } from "../../workbook/writer/record-sheet";
import type { Session } from "../../workbook/writer/session";
import { isHidden, type SheetEntry } from "../../workbook/xlsx/book";
import type { WantedSheet } from "../../workbook/xlsx/values-only";
import type { XlsxWorkbook } from "../../workbook/xlsx/xlsx-workbook";
import { mappingSheetIn } from "../census/mapping-sheet";
import { censusSheets, memberPages, signOfPeople } from "./member-sheets";

/** Whether a sheet is in the published copy, and why. */
export interface ListedSheet {
  readonly name: string;
  readonly goesOut: boolean;
  /** Such as "it is hidden". */
  readonly reason: string;
  readonly kind: "exhibit" | "theirs" | "record" | "hidden" | "census" | "members" | "people" | "other";
  /** What shows that it lists people, and where. */
  readonly sign?: string;
  /** It is withheld as members' data, hidden or not, so no other cell may carry its figures out. */
  readonly holdsMembers?: boolean;
}

interface Refreshed {
  readonly session: Session;
  readonly records: readonly ExhibitRecord[];
  readonly ownCellsOn: (sheet: string) => WantedSheet;
}

const isAmong = (names: readonly string[], name: string): boolean => names.some((each) => sameName(each, name));

function requireIncludable(sheets: readonly ListedSheet[], include: readonly string[]): void {
  for (const wanted of include) {
    const sheet = sheets.find(({ name }) => sameName(name, wanted));
    if (sheet?.goesOut) continue;
    const choices = sheets.flatMap(({ name, kind }) => (kind === "people" ? `"${name}"` : []));
    const remedy = !sheet
      ? `the workbook has no such sheet. ${choices.length ? `Those that list people are ${choices.join(", ")}.` : "None is withheld as a list of people."}`
      : `${sheet.reason}. ${sheet.kind === "hidden" ? "Unhide it first." : "Put what may be public on a new sheet."}`;
    throw new WorkbookError(`Nothing was published: "${wanted}" cannot be included, because ${remedy}`);
  }
}

/** Every sheet, in order. A list of people goes out only if `include` names it, and a census never does. */
export async function listSheets(
  workbook: XlsxWorkbook,
  { session, records, ownCellsOn }: Refreshed,
  include: readonly string[],
): Promise<ListedSheet[]> {
  const censuses = censusSheets(workbook, session);
  const mapping = mappingSheetIn(await workbook.outline());
  const pages = memberPages(records);
  const exhibits = new Set(records.flatMap(({ blocks }) => blocks.map(({ sheet }) => sheet)));
  const judge = async (sheet: SheetEntry): Promise<ListedSheet> => {
    const { name, type } = sheet;
    const stays = (kind: ListedSheet["kind"], reason: string, holdsMembers = false): ListedSheet => ({
      name,
      kind,
      reason,
      holdsMembers,
      goesOut: false,
    });
    if (name.startsWith(RECORD_SHEET)) return stays("record", "it is Pension Funding's own record");
    if (isAmong(censuses, name)) return stays("census", "it has been read as a census", true);
    if (name === mapping) return stays("other", "it is the mapping of a census's headings and codes");
    if (pages.includes(name)) return stays("members", "it shows members one by one", true);
    const sign = type === "worksheet" ? await signOfPeople(workbook, ownCellsOn(name)) : undefined;
    // The rest of the packet draws on an exhibit, whatever has been pasted beside it.
    const holdsMembers = !!sign && !exhibits.has(name);
    if (isHidden(sheet)) return stays("hidden", "it is hidden", holdsMembers);
    if (type !== "worksheet" && type !== "chartsheet") return stays("other", "it is a macro or dialog sheet");
    if (sign && !isAmong(include, name)) return { ...stays("people", `it lists people (${sign})`, holdsMembers), sign };
    if (sign)
      return { name, kind: "people", sign, goesOut: true, reason: `you named it, though it lists people (${sign})` };
    return exhibits.has(name)
      ? { name, kind: "exhibit", goesOut: true, reason: "it is an exhibit or its inputs" }
      : { name, kind: "theirs", goesOut: true, reason: "it is a visible sheet of yours" };
  };
  const sheets: ListedSheet[] = [];
  for (const sheet of workbook.book.sheets()) sheets.push(await judge(sheet));
  requireIncludable(sheets, include);
  return sheets;
}

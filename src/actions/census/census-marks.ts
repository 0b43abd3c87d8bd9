import { sameName } from "../../core/collections";
import { sheetPrefix } from "../../workbook/address";
import type { EditOf, Workbook } from "../../workbook/port";
import { SHEET_ROWS } from "../../workbook/row-shift";

/**
 * Starts the hidden name of each sheet that has been read as a census. A spreadsheet keeps a name pointing at its sheet
 * through a rename, and gives a copy of the sheet a name of its own.
 */
const MARK = "_PensionFundingCensus";

/** The sheets that are marked. A mark still names its sheet once its rows are deleted, as `Census!#REF!`. */
export function markedSheets(names: Iterable<readonly [name: string, reference: string]>, mark = MARK): string[] {
  return [...names].flatMap(([name, reference]) => {
    const [, quoted, plain] = (name.startsWith(mark) && /^(?:'((?:[^']|'')+)'|([^'!#]+))!/.exec(reference)) || [];
    return quoted?.replaceAll("''", "'") ?? plain ?? [];
  });
}

/** The edit that gives a whole sheet a hidden name. */
export function markOf(name: string, sheet: string): EditOf<"addName"> {
  return { kind: "addName", name, reference: `${sheetPrefix(sheet)}$1:$${SHEET_ROWS}`, hidden: true };
}

/** Marks a sheet for good, so that no published copy has it. The mark is not journalled: no undo takes it back. */
export async function markAsCensus(workbook: Workbook, sheet: string): Promise<void> {
  const { names } = await workbook.outline();
  if (markedSheets(names).some((marked) => sameName(marked, sheet))) return;
  let number = 1;
  while (names.has(`${MARK}${number}`)) number++;
  await workbook.apply([markOf(`${MARK}${number}`, sheet)]);
}

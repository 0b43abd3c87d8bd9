import { sameName } from "../../core/collections";
import { type EntryRow, rowsOf } from "../../inputs/values/entries";
import type { LifeSheets } from "../../inputs/liabilities/mortality";
import { changedWords, SheetTotals, TOTAL_NOISE } from "../../inputs/liabilities/sheet-totals";
import type { Session } from "../../workbook/writer/session";
import { mappingSheetIn } from "./mapping-sheet";
import { findLiabilities } from "./valuation-basis";

/** A sheet's totals as they are now. Undefined if there is no such sheet. */
export async function totalsOf({ workbook, snapshot }: Session, named: string): Promise<SheetTotals | undefined> {
  const sheet = snapshot.sheets.find(({ name }) => sameName(name, named))?.name;
  if (sheet === undefined) return undefined;
  const totals = new SheetTotals();
  for await (const { top, rows } of workbook.pieces(sheet)) totals.add(rows, top);
  return totals;
}

const MAPPING = "The mapping of the census's headings and codes";

/** The rows of the sheets that were read, for the mortality tables and any mapping. */
export async function tablesRead(session: Session, { tables, scales }: LifeSheets): Promise<EntryRow[]> {
  const rows: EntryRow[] = [];
  for (const sheet of [...tables.keys(), ...scales.keys()]) rows.push((await totalsOf(session, sheet))!.entry(sheet));
  const mapping = mappingSheetIn(session.snapshot);
  return mapping === undefined ? rows : [...rows, (await totalsOf(session, mapping))!.entry(mapping, MAPPING)];
}

/** A warning for each sheet that no longer holds what it did when the census was valued. */
export async function staleSources(session: Session): Promise<string[]> {
  const entries = findLiabilities(session)?.inputs.entries() ?? {};
  const read = rowsOf(entries, "sheetsRead").filter(({ sheet }) => sheet);
  const mapping = mappingSheetIn(session.snapshot);
  const isNewlyMapped = read.length > 0 && !read.some(({ sheet }) => sameName(String(sheet), mapping));
  const warnings = mapping !== undefined && isNewlyMapped ? [changedWords(mapping)] : [];
  for (const { sheet, cells, filled, total, print } of read) {
    const now = cells ? await totalsOf(session, String(sheet)) : undefined;
    if (!now) continue;
    // Format 1 kept no fingerprint.
    const was = Number(total ?? 0);
    const addsUp = now.filled === filled && Math.abs(now.total - was) <= Math.abs(was) * TOTAL_NOISE;
    if (print ? now.print !== print : !addsUp) warnings.push(changedWords(String(sheet)));
  }
  return warnings;
}

import { fullAddress, sheetPrefix } from "../address";
import { sameContent } from "../compare";
import { type Content, contentAt, type Edit, isEmpty, type RowRun, type Snapshot, WorkbookError } from "../port";
import { RowShift, runsOnceInserted, SHEET_ROWS, shiftFormula } from "../row-shift";
import { type JournalEntry, readJournal, rowsGained, stateEdit } from "./journal";

/** The workbook has been edited since the journalled change, so taking that back could lose someone's work. */
export class EditedSince extends WorkbookError {
  constructor(what: string) {
    super(`The last change cannot be taken back, because ${what}.`);
  }
}

/** Runs go in from the bottom of a sheet up, so the number of rows gained says which of them are in. */
function runsInPlace(runs: readonly RowRun[], gained: number, sheet: string): readonly RowRun[] {
  let first = runs.length;
  let rows = 0;
  while (rows < gained && first > 0) rows += runs[--first]!.count;
  if (rows !== gained) throw new EditedSince(`rows have since been added to or deleted from "${sheet}"`);
  return runs.slice(first);
}

function* cellsOf(snapshot: Snapshot): Generator<[string, number, number, Content]> {
  for (const [sheet, { rows }] of snapshot.data)
    for (const [row, cells] of rows) for (const [column, content] of cells) yield [sheet, row, column, content];
}

/** Every cell that will be restored or removed must hold what the change found or left there. */
function requireUnedited(
  snapshot: Snapshot,
  entry: JournalEntry,
  removals: readonly RowShift[],
  allInserted: boolean,
): void {
  const insertions = entry.insertions.map(({ sheet, runs }) => new RowShift(sheet, runs));
  const ours = new Set<string>();
  for (const [sheet, cells] of entry.cells)
    for (const [row, oldRow, column, before, after] of cells) {
      // Until every row is in nothing has been written; once any is out, the writes may be partly taken back.
      const place = { row: allInserted ? row : (oldRow ?? row), column };
      ours.add(fullAddress(sheet, place));
      const found = contentAt(snapshot, sheet, place);
      if (!allInserted || sameContent(found, after, sheet)) continue;
      const standing = before.formula
        ? { ...before, formula: shiftFormula(before.formula, sheet, insertions) }
        : before;
      if (!sameContent(found, standing, sheet))
        throw new EditedSince(`${fullAddress(sheet, place)} has since been edited`);
    }

  const doomed = entry.addedSheets.map((sheet) => new RowShift(sheet, [{ at: 0, count: SHEET_ROWS }], true));
  for (const [sheet, row, column, content] of cellsOf(snapshot)) {
    const goes =
      entry.addedSheets.includes(sheet) ||
      removals.some((shift) => shift.sheet === sheet && shift.row(row) === undefined);
    const { formula } = content;
    if (isEmpty(content) || (!goes && !formula) || (allInserted && ours.has(fullAddress(sheet, { row, column }))))
      continue;
    const address = fullAddress(sheet, { row, column });
    if (goes && !ours.has(address)) throw new EditedSince(`${address} holds something new`);
    if (
      formula &&
      !formula.includes("#REF!") &&
      allInserted &&
      shiftFormula(formula, sheet, [...removals, ...doomed]).includes("#REF!")
    )
      throw new EditedSince(`${address} points at cells that it added`);
  }
  for (const [sheet, { commentedRows }] of snapshot.data)
    for (const row of commentedRows)
      if ([...removals, ...doomed].some((shift) => shift.sheet === sheet && shift.row(row) === undefined))
        throw new EditedSince(`${sheetPrefix(sheet)}${row + 1}:${row + 1} has a new comment`);
}

/** Whether a reversal has anything to act on, given that the change may have stopped part way. */
function applies(edit: Edit, snapshot: Snapshot, addedSheets: readonly string[]): boolean {
  if ("sheet" in edit && addedSheets.includes(edit.sheet)) return false;
  if (edit.kind === "deleteName") return snapshot.names.has(edit.name);
  return (
    (edit.kind !== "deleteChart" && edit.kind !== "pointChart") ||
    snapshot.data.get(edit.sheet)!.charts.includes(edit.name)
  );
}

function sheetsChanged({ cells, insertions, reversals }: JournalEntry): string[] {
  return [
    ...cells.map(([sheet]) => sheet),
    ...[...insertions, ...reversals].flatMap((edit) => ("sheet" in edit ? edit.sheet : [])),
  ];
}

/** The sheets that `rollback` must see: those of the change, and any whose formulas may point at what it added. */
export function sheetsForRollback(snapshot: Snapshot): string[] {
  const entry = readJournal(snapshot);
  const others = snapshot.sheets.flatMap(({ name, isData }) => (isData ? [] : name));
  return [...entry.addedSheets, ...sheetsChanged(entry), ...others];
}

/** The edits that take back the journalled change, however far it got. They can be run again if they fail. */
export function rollback(snapshot: Snapshot): Edit[] {
  const entry = readJournal(snapshot);
  const { addedSheets, insertions } = entry;
  const exists = (sheet: string): boolean => snapshot.sheets.some(({ name }) => name === sheet);
  const kept = entry.cells.filter(([sheet]) => !addedSheets.includes(sheet));
  for (const sheet of sheetsChanged(entry))
    if (!exists(sheet) && !addedSheets.includes(sheet))
      throw new EditedSince(`"${sheet}" has since been renamed or deleted`);

  const inPlace = insertions.map(({ sheet, runs }, index) => runsInPlace(runs, rowsGained(snapshot, index), sheet));
  const removals = insertions.map(({ sheet }, index) => new RowShift(sheet, runsOnceInserted(inPlace[index]!), true));
  requireUnedited(
    snapshot,
    entry,
    removals,
    insertions.every(({ runs }, index) => inPlace[index]!.length === runs.length),
  );
  return [
    stateEdit("started"),
    ...removals.filter(({ runs }) => runs.length).map(({ sheet, runs }): Edit => ({ kind: "deleteRows", sheet, runs })),
    ...kept.map(([sheet, cells]): Edit => ({
      kind: "write",
      sheet,
      cells: cells.flatMap(([, row, column, before]) => (row === null ? [] : { row, column, ...before })),
    })),
    ...entry.reversals.filter((edit) => applies(edit, snapshot, addedSheets)),
    ...addedSheets.filter(exists).map((sheet): Edit => ({ kind: "deleteSheet", sheet })),
    stateEdit(null),
  ];
}

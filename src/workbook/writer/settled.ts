// An exhibit is settled when laying it out again would change nothing and report nothing new, so a refresh can pass over it.
import { hashOf } from "../../core/hash";
import type { CellValue } from "../../inputs/values/cells";
import { type Entries, type EntryRow, rowsOf } from "../../inputs/values/entries";
import { type Exhibit, FORMAT_VERSION, isDataRow, type Row } from "../../layout/model";
import { BUILD_ID } from "../build-id";
import { toCellValue } from "../dates";
import { contentAt, type Snapshot } from "../port";
import { sameResult } from "./changes";
import { namesOf } from "./diff-names";
import type { BlockRecord, ExhibitRecord, Seal } from "./record";
import { Resolver } from "./resolver";

/** Blank rows are left out, since the layout adds some to a short list. */
function digestOf(entries: Entries): string {
  const cells = Object.entries(entries).flatMap(([name, entry]) =>
    Array.isArray(entry)
      ? rowsOf(entries, name).flatMap(({ key, ...row }) =>
          Object.entries(row).map(([column, cell]) => [`${name}.${column}@${key}`, cell]),
        )
      : [[name, entry]],
  );
  const filled = cells.filter(([, cell]) => (cell ?? "") !== "").map((cell) => JSON.stringify(cell));
  return `${BUILD_ID} ${filled.length} ${filled.reduce((total, cell) => total + hashOf(cell), 0)}`;
}

/** The entries as they will be read back. The layout fills in some cells of a list, such as the wording of a question. */
function asWritten({ pages }: Exhibit, entries: Entries): Entries {
  const inputsIn = ({ key, cells }: Row): EntryRow => {
    const inputs = Object.entries(cells).filter(([, { input }]) => input);
    return { ...Object.fromEntries(inputs.map(([column, { value }]) => [column, value])), key };
  };
  const lists = pages
    .flatMap(({ blocks }) => blocks.filter(({ kind }) => kind === "list"))
    .map(({ key, rows }) => [key, rows.filter((row) => isDataRow(row.key)).map(inputsIn)] as const);
  return { ...entries, ...Object.fromEntries(lists) };
}

/** Of a value that is stored beside a formula, without the last digits, in which spreadsheet programs differ. */
function hashOfValue(value: CellValue): number {
  if (typeof value !== "number") return hashOf(String(value ?? ""));
  return hashOf(Math.abs(value) < 1e-4 ? "0" : value.toPrecision(11));
}

/** Undefined for an exhibit that waits for inputs, or that looks at a sheet outside it. */
export function sealOf(exhibit: Exhibit, entries: Entries, snapshot: Snapshot): Seal | undefined {
  const { pages, missing, watched, questions } = exhibit;
  if (missing.length || watched.length) return undefined;
  let values = 0;
  for (const { blocks } of pages)
    for (const { rows } of blocks)
      for (const { cells } of rows)
        for (const { formula, value, unit } of Object.values(cells))
          if (formula !== undefined) values += hashOfValue(toCellValue(value, unit, snapshot));
  const open = questions.filter(({ reason }) => reason === undefined);
  return { inputs: digestOf(asWritten(exhibit, entries)), values, questions: open.length ? open : undefined };
}

/** The total of `hashOfValue` over a block's formulas, or NaN if any of its cells is not as it was written. */
function storedIn({ key: block, sheet, rows, columns }: BlockRecord, resolver: Resolver, snapshot: Snapshot): number {
  let values = 0;
  for (const { key: rowKey, at: row, cells } of rows)
    for (const { key, at: column } of columns) {
      if (row === undefined || column === undefined) return NaN;
      if (!cells[key] || cells[key].input) continue;
      const { formula, value = null, unit } = cells[key];
      const found = contentAt(snapshot, sheet, { row, column });
      const written =
        formula === undefined
          ? { value: toCellValue(value, unit, snapshot) }
          : { value: null, formula: resolver.formula(formula, block, rowKey) };
      if (!sameResult(found, written, sheet)) return NaN;
      if (formula !== undefined) values += hashOfValue(found.value);
    }
  return values;
}

/** Whether its inputs are those that it was laid out from, and nothing of it has been typed over or deleted since. */
export function isSettled(record: ExhibitRecord, entries: Entries, snapshot: Snapshot, calculates: boolean): boolean {
  const { seal, blocks, deletedBlocks = [] } = record;
  if (!seal || record.format < FORMAT_VERSION || deletedBlocks.length || seal.inputs !== digestOf(entries))
    return false;
  if ([...namesOf(record)].some(([name, reference]) => snapshot.names.get(name) !== reference)) return false;
  const resolver = new Resolver(record);
  const values = blocks.reduce((total, block) => total + storedIn(block, resolver, snapshot), 0);
  // Excel keeps its own values up to date.
  return calculates ? !Number.isNaN(values) : values === seal.values;
}

// Plays the user at a workbook file: finds figures by their labels, types, inserts rows, and recalculates.
import { build } from "../../src/actions/build";
import { refresh } from "../../src/actions/refresh";
import { fullAddress, parseReference } from "../../src/workbook/address";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { calculate } from "./calculate";

export const reopen = (workbook) => XlsxWorkbook.open(workbook.save());

export async function built(definition, entries, sheetName = "Exhibit") {
  const workbook = XlsxWorkbook.blank();
  await build(workbook, { definition, entries, sheetName });
  return reopen(workbook);
}

export async function refreshed(workbook, options) {
  return (await refresh(await openSession(workbook), options)).diff;
}

/** The contents of every sheet but our hidden ones. */
export async function visibleSheets(workbook) {
  const { sheets } = await workbook.outline();
  return workbook.read(sheets.map(({ name }) => name).filter((name) => !name.startsWith("_")));
}

export async function recalculated(workbook) {
  return calculate(await visibleSheets(workbook), (await workbook.outline()).names);
}

const isRatio = (value) => Math.abs(value) > 1e-3 && Math.abs(value) < 100;

/** Each formula whose stored value, the core's, differs from what `valueAt` calculates. */
export async function disagreements(workbook, valueAt) {
  valueAt ??= await recalculated(workbook);
  const found = [];
  for (const [sheet, { rows }] of await visibleSheets(workbook)) {
    const numbers = [...rows.values()].flatMap((cells) =>
      [...cells.values()].map(({ value }) => (typeof value === "number" ? Math.abs(value) : 0)),
    );
    // A difference of large sums keeps their last-digit error.
    const noise = numbers.reduce((largest, each) => Math.max(largest, each), 0) * 1e-13;
    for (const [row, cells] of rows)
      for (const [column, { value, formula }] of cells) {
        const calculated = valueAt(sheet, { row, column });
        const agrees =
          typeof value === "number" && typeof calculated === "number"
            ? Math.abs(calculated - value) <= 1e-9 * Math.abs(value) + (isRatio(value) ? 1e-9 : noise)
            : (calculated ?? "") === (value ?? "");
        if (formula && !agrees)
          found.push(`${fullAddress(sheet, { row, column })} =${formula} gives ${calculated}, the core ${value}`);
      }
  }
  return found;
}

function cellsOf(workbook, sheet) {
  const places = [...workbook.sheet(sheet).cells()]
    .map(([place]) => place)
    .sort((a, b) => a.row - b.row || a.column - b.column);
  return places.map((place) => ({ ...place, ...workbook.contentAt(sheet, place) }));
}

export function find(workbook, sheet, text, nth = 0) {
  const cell = cellsOf(workbook, sheet).filter(({ value }) => value === text)[nth];
  if (!cell) throw new Error(`"${text}" is not on ${sheet}`);
  return { row: cell.row, column: cell.column };
}

/** The figure to the right of a label. */
export function beside(workbook, sheet, label) {
  const { row, column } = find(workbook, sheet, label);
  const [cell] = cellsOf(workbook, sheet).filter((each) => each.row === row && each.column > column);
  return cell;
}

/** The cells below a heading, down to the first empty one. */
export function below(workbook, sheet, heading, nth = 0) {
  const { row, column } = find(workbook, sheet, heading, nth);
  const cells = [];
  for (let next = row + 1; workbook.contentAt(sheet, { row: next, column }).value !== null; next++)
    cells.push({ row: next, column, ...workbook.contentAt(sheet, { row: next, column }) });
  return cells;
}

export const valuesOf = (cells) => cells.map(({ value }) => value);

export function at(address) {
  const { top: row, left: column } = parseReference(address);
  return { row, column };
}

export function type(workbook, sheet, { row, column }, entry) {
  const content = typeof entry === "object" && entry ? entry : { value: entry };
  workbook.applyEdit({ kind: "write", sheet, cells: [{ row, column, value: null, ...content }] });
}

export const setInput = (workbook, sheet, label, entry) => type(workbook, sheet, beside(workbook, sheet, label), entry);
export const insertRows = (workbook, sheet, at, count = 1) =>
  workbook.applyEdit({ kind: "insertRows", sheet, runs: [{ at, count }] });
export const deleteRows = (workbook, sheet, at, count = 1) =>
  workbook.applyEdit({ kind: "deleteRows", sheet, runs: [{ at, count }] });
export const isHidden = (workbook, sheet, row) => workbook.sheet(sheet).rows.get(row)?.node.attributes.hidden === "1";

/** The warning under a sheet's title, as someone with no add-in sees it. */
export async function banner(workbook, sheet) {
  return (await recalculated(workbook))(sheet, at("A3"));
}

// A sheet's printed rows, as the headings, paragraphs, tables and charts of a document.
import { sum } from "../../core/money";
import type { ChartData, Item, Paragraph, Table, TableCell, TableRow } from "../../documents/model";
import { CHART_ROW } from "../../layout/chart";
import { type Block, CAPTION, type Chart, HEADING, isDataRow, type Style } from "../../layout/model";
import type { ShownSheet } from "../../workbook/xlsx/values-only/shown-sheet";
import { type ExhibitRecord, placeOf } from "../../workbook/writer/record";
import type { PrintedCell, PrintedRow, Shown } from "./printed-rows";

/** Rows that are read together: one of our blocks with any rows typed into it, or neighbouring rows of the user's. */
export interface Run {
  readonly block?: Block;
  readonly rows: PrintedRow[];
}

export function runsOf(rows: readonly PrintedRow[]): Run[] {
  const runs: Run[] = [];
  for (const [index, row] of rows.entries()) {
    const last = runs.at(-1);
    const nextOfOurs = rows.slice(index).find(({ ours }) => ours)?.ours!.block;
    const block = row.ours?.block ?? (nextOfOurs === last?.block ? nextOfOurs : undefined);
    if (last && last.block === block && (block || row.at === last.rows.at(-1)!.at + 1)) last.rows.push(row);
    else runs.push({ block, rows: [row] });
  }
  return runs;
}

const PARAGRAPH_STYLES: Partial<Record<Style, Paragraph["style"]>> = { note: "note", alert: "alert", strong: "strong" };

/** Words that stand alone: our caption or paragraph, or a line of the user's that is not within one of our tables. */
function wordsOf({ cells, ours }: PrintedRow, block: Block | undefined): Item | undefined {
  const [first] = cells;
  const style = first?.ours?.style;
  const text = cells.map((cell) => cell.text).join(" ");
  if (ours?.row.key === CAPTION || style === "title") return { kind: "heading", text };
  const isProse = ours ? ours.block.columns.length === 1 : cells.length === 1 && !first!.isNumber && !block;
  return isProse ? { kind: "paragraph", text, style: (style && PARAGRAPH_STYLES[style]) ?? "body" } : undefined;
}

function alignOf({ ours, isNumber }: PrintedCell): TableCell["align"] {
  return ours?.align ?? (isNumber || (ours?.unit ?? "text") !== "text" ? "right" : "left");
}

function roleOf(row: PrintedRow, isHeading: boolean): TableRow["role"] {
  const has = (style: Style): boolean => row.cells.some(({ ours }) => ours?.style === style);
  if (isHeading || has("heading")) return "heading";
  return has("total") ? "total" : has("strong") || has("caption") ? "strong" : "body";
}

/** A refresh adds a column where the sheet has room. Ours go back into their order, and the user's keep their places. */
function asDesigned(columns: readonly number[], designed: readonly number[]): number[] {
  const ours = designed.filter((column) => columns.includes(column));
  return columns.map((column) => (designed.includes(column) ? ours.shift()! : column));
}

/** Its columns are those in which some cell starts. A line of words alone, such as a note, runs across them all. */
function tableOf(rows: readonly PrintedRow[], shown: ShownSheet, isTheirs: boolean): Table {
  const starts = [...new Set(rows.flatMap(({ cells }) => cells.map(({ column }) => column)))].sort((a, b) => a - b);
  const end = Math.max(...rows.flatMap(({ cells }) => cells.map(({ right }) => right))) + 1;
  const widthFrom = (left: number): number =>
    sum(Array.from({ length: (starts.find((each) => each > left) ?? end) - left }, (_, n) => shown.widthIn(left + n)));
  const order = asDesigned(starts, rows.find(({ ours }) => ours)?.ours!.designed ?? []);
  const cellsOf = ({ cells, ours }: PrintedRow): TableCell[] => {
    const isNote = !ours && cells.length === 1 && cells[0]!.column === starts[0] && !cells[0]!.isNumber;
    const over = order.map((column) => cells.find((each) => each.column <= column && (isNote || column <= each.right)));
    return over.flatMap((cell, index): TableCell | [] => {
      if (!cell) return { text: "", align: "left", span: 1 };
      if (cell === over[index - 1]) return [];
      let span = 1;
      while (over[index + span] === cell) span++;
      return { text: over.indexOf(cell) === index ? cell.text : "", align: alignOf(cell), span };
    });
  };
  const hasFigures = ({ cells }: PrintedRow): boolean => cells.some(({ isNumber }) => isNumber);
  const hasOwnHeading = isTheirs && !hasFigures(rows[0]!) && rows.some(hasFigures);
  const body = rows.map((row, index) => ({ role: roleOf(row, hasOwnHeading && !index), cells: cellsOf(row) }));
  return { kind: "table", widths: order.map(widthFrom), rows: hasOwnHeading ? withHeadingAligned(body) : body };
}

/** A heading of the user's stands over its figures. */
function withHeadingAligned([heading, ...rows]: readonly TableRow[]): TableRow[] {
  const alike = rows.find(({ cells }) => cells.length === heading!.cells.length);
  const cells = heading!.cells.map((cell, index) => ({ ...cell, align: alike?.cells[index]!.align ?? cell.align }));
  return [{ ...heading!, cells }, ...rows];
}

/** As Excel plots it: a hidden row is passed over. */
export function chartDataOf(chart: Chart, record: ExhibitRecord, shownOn: Shown): ChartData {
  const { sheet, rows, columns } = record.blocks.find(({ key }) => key === chart.table)!;
  const shown = shownOn(sheet);
  const place = (row: number | undefined, key: string): { row: number; column: number } => ({
    row: row ?? -1,
    column: placeOf(columns, key) ?? -1,
  });
  const plotted = rows
    .filter(({ key, at, retired }) => isDataRow(key) && !retired && shown.textAt(place(at, chart.categories)))
    .map(({ at }) => at!)
    .sort((one, other) => one - other);
  const { type, title, description, categoryTitle, valueTitle, unit } = chart;
  return {
    ...{ type, title, description, categoryTitle, valueTitle, unit },
    categories: plotted.map((row) => shown.textAt(place(row, chart.categories))),
    series: chart.series.map((key) => ({
      name: shown.textAt(place(placeOf(rows, HEADING), key)),
      values: plotted
        .map((row) => shown.valueAt(place(row, key)))
        .map((each) => (typeof each === "number" ? each : null)),
    })),
  };
}

export function itemsOf({ block, rows }: Run, sheet: string, shownOn: Shown, record?: ExhibitRecord): Item[] {
  const items: Item[] = [];
  let waiting: PrintedRow[] = [];
  const endTable = (): void => {
    if (waiting.length) items.push(tableOf(waiting, shownOn(sheet), !block));
    waiting = [];
  };
  for (const row of rows) {
    const isOurChart = !!row.ours?.block.chart;
    if (isOurChart && row.ours!.row.key !== CHART_ROW) continue;
    const item: Item | undefined = isOurChart
      ? { kind: "chart", chart: chartDataOf(block!.chart!, record!, shownOn), height: row.ours!.row.height }
      : wordsOf(row, waiting.length ? block : undefined);
    if (item) {
      endTable();
      items.push(item);
    } else waiting.push(row);
  }
  endTable();
  return items;
}

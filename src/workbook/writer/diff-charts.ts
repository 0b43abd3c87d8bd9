import { CHART_ROW } from "../../layout/chart";
import { HEADING, isDataRow } from "../../layout/model";
import { NUMBER_FORMATS } from "../../layout/units";
import { areaAt } from "../address";
import type { Edit, PlacedChart } from "../port";
import type { Changes } from "./changes";
import { areaOf, type BlockRecord, type ExhibitRecord, extent, isOutOfSight, placeOf, shiftRecord } from "./record";

/** How the name of each of our charts begins. */
export const OUR_CHARTS = "Pension Funding";

export const chartName = (exhibit: string, block: string): string => `${OUR_CHARTS} ${exhibit} ${block}`;

function tableOf({ chart }: BlockRecord, record: ExhibitRecord): BlockRecord | undefined {
  return record.blocks.find(({ key }) => key === (chart!.plotted ?? chart!).table);
}

function rowsInUse(table: BlockRecord | undefined): BlockRecord["rows"] {
  return table?.rows.filter(({ key, at, retired }) => isDataRow(key) && at !== undefined && !retired) ?? [];
}

/** A chart where it now stands. Undefined if it has no cells to draw. */
function placeChart(record: ExhibitRecord | undefined, key: string): PlacedChart | undefined {
  const block = record?.blocks.find((each) => each.key === key);
  const table = block?.chart && tableOf(block, record!);
  if (!table) return undefined;
  const { type, title, description, categoryTitle, valueTitle, unit, labels, categoriesFit, width, plotted } =
    block.chart!;
  const { categories, series } = plotted ?? block.chart!;
  const inUse = rowsInUse(table);
  const rows = extent(inUse.length ? inUse : table.rows.filter((row) => isDataRow(row.key)));
  const row = placeOf(block.rows, CHART_ROW);
  const headingRow = placeOf(table.rows, HEADING);
  const categoryColumn = placeOf(table.columns, categories);
  const seriesColumns = series.flatMap((column) => placeOf(table.columns, column) ?? []);
  const frame = areaOf(block);
  if (row === undefined || headingRow === undefined || categoryColumn === undefined) return undefined;
  if (!rows || !frame || !seriesColumns.length) return undefined;

  // A chart passes over hidden rows, and gives a point to each that the user has inserted.
  const pointAt = (at = rows[1]): number =>
    at - rows[0] - table.rows.filter((each) => isOutOfSight(each) && each.at! >= rows[0] && each.at! < at).length;
  const shown = inUse.filter((each) => !isOutOfSight(each));
  const isOfFormat1 = width === undefined;
  const hasZero = !isOfFormat1 && type !== "line" && type !== "fan";
  return {
    ...{
      type,
      description,
      categoryTitle,
      valueTitle,
      categoriesFit,
      width,
      headingRow,
      categoryColumn,
      seriesColumns,
    },
    title: isOfFormat1 ? title : undefined,
    frame: { ...frame, top: row, bottom: row },
    numberFormat: NUMBER_FORMATS[unit].replace('"–"', unit === "dollars" ? '"$"0' : "0"),
    dataSheet: table.sheet,
    firstRow: rows[0],
    lastRow: rows[1],
    labels: labels?.map(({ point, side }) => ({ point: pointAt(shown[point]?.at), side })),
    zero: hasZero ? { sheet: block.sheet, ...areaAt({ row, column: frame.left }) } : undefined,
  };
}

/** What only drawing it again can change. */
function formOf(chart: PlacedChart | undefined): string {
  const { type, title, categoryTitle, valueTitle, numberFormat, headingRow, categoryColumn, seriesColumns } =
    chart ?? {};
  return JSON.stringify([
    !chart?.labels,
    type,
    title,
    categoryTitle,
    valueTitle,
    numberFormat,
    headingRow,
    categoryColumn,
    seriesColumns,
  ]);
}

function pointsOf(chart: PlacedChart): string {
  return JSON.stringify([chart.firstRow, chart.lastRow, chart.labels, chart.categoriesFit, chart.description]);
}

export function redrawing(sheet: string, name: string, chart: PlacedChart): Edit[] {
  return [
    { kind: "deleteChart", sheet, name },
    { kind: "addChart", sheet, name, chart },
  ];
}

/**
 * Draws new charts, points old ones at their tables' rows, and draws again any whose form has changed. A chart that the
 * user removed stays removed. Gives back the blocks, each with its chart as it is then drawn.
 */
export function diffCharts(changes: Changes, record: ExhibitRecord, old: ExhibitRecord | undefined): BlockRecord[] {
  const { fittings, reversals, detours, shifts, snapshot } = changes;
  const shifted = old && shiftRecord(old, shifts);
  return record.blocks.map((block) => {
    if (!block.chart) return block;
    const { key, sheet } = block;
    const oldBlock = old?.blocks.find((each) => each.key === key && each.chart);
    const unchanged = { ...block, chart: oldBlock?.chart ?? block.chart };
    const chart = placeChart(record, key);
    const isInUse = block.rows.some(({ retired }) => !retired) && rowsInUse(tableOf(block, record)).length > 0;
    if (!chart || !isInUse) return unchanged;

    const name = chartName(record.id, key);
    const before = placeChart(old, key);
    const moved = placeChart(shifted, key);
    const named = snapshot.data.get(sheet)?.charts.filter((each) => each === name).length;
    if (!named) {
      if (before) return block;
      fittings.push({ kind: "addChart", sheet, name, chart });
      reversals.push({ kind: "deleteChart", sheet, name });
    } else if (formOf(chart) !== formOf(moved)) {
      if (named > 1) {
        detours.push(
          `"${sheet}" has ${named} charts named “${name}”, so ours is not brought up to date. Give your copy another name, then refresh.`,
        );
        return unchanged;
      }
      fittings.push(...redrawing(sheet, name, chart));
      if (before) reversals.push(...redrawing(sheet, name, before));
    } else if (pointsOf(chart) !== pointsOf(moved!) || !rowsInUse(tableOf(oldBlock!, old!)).length) {
      fittings.push({ kind: "pointChart", sheet, name, chart });
      reversals.push({ kind: "pointChart", sheet, name, chart: before! });
    }
    return block;
  });
}

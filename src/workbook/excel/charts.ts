import { seriesLook } from "../../exhibits/layout/chart";
import { GRID_COLOR } from "../looks";
import type { PlacedChart } from "../port";
import { rangeOf } from "./rectangles";

const LINE_STYLES = { solid: "Continuous", dash: "Dash", dashDot: "DashDot", dot: "Dot" } as const;

/** The series with their headings. Only a source range can tie a series' name to a cell. */
function sourceOf(data: Excel.Worksheet, { headingRow, lastRow, seriesColumns }: PlacedChart): Excel.Range {
  return rangeOf(data, { top: headingRow, bottom: lastRow, left: seriesColumns[0]!, right: seriesColumns.at(-1)! });
}

/** Sets each series' cells outright, since Excel's guess at them differs by platform. */
function setSeries(drawn: Excel.Chart, data: Excel.Worksheet, chart: PlacedChart): void {
  const down = (column: number): Excel.Range =>
    rangeOf(data, { top: chart.firstRow, bottom: chart.lastRow, left: column, right: column });
  chart.seriesColumns.forEach((column, index) => {
    const series = drawn.series.getItemAt(index);
    const { color, dash } = seriesLook(index, chart);
    series.setValues(down(column));
    series.setXAxisValues(down(chart.categoryColumn));
    if (chart.type === "line") series.format.line.set({ color: `#${color}`, lineStyle: LINE_STYLES[dash], weight: 2 });
    else {
      series.format.fill.setSolidColor(`#${color}`);
      series.gapWidth = 40;
    }
  });
}

export function addChart(sheet: Excel.Worksheet, data: Excel.Worksheet, name: string, chart: PlacedChart): void {
  const drawn = sheet.charts.add(chart.type === "line" ? "Line" : "ColumnStacked", sourceOf(data, chart), "Columns");
  drawn.name = name;
  setSeries(drawn, data, chart);
  const { frame } = chart;
  drawn.setPosition(rangeOf(sheet, { ...frame, right: frame.left }), rangeOf(sheet, { ...frame, left: frame.right }));
  drawn.title.text = chart.title;
  drawn.title.format.font.set({ size: 11, bold: true });
  drawn.legend.set({ position: "Bottom", visible: chart.seriesColumns.length > 1 });
  drawn.format.border.lineStyle = "None";
  const { categoryAxis, valueAxis } = drawn.axes;
  categoryAxis.title.text = chart.categoryTitle;
  categoryAxis.tickLabelPosition = "Low";
  valueAxis.title.text = chart.valueTitle;
  valueAxis.numberFormat = chart.numberFormat;
  valueAxis.majorGridlines.format.line.color = `#${GRID_COLOR}`;
}

export function pointChart(sheet: Excel.Worksheet, data: Excel.Worksheet, name: string, chart: PlacedChart): void {
  const drawn = sheet.charts.getItem(name);
  drawn.setData(sourceOf(data, chart), "Columns");
  setSeries(drawn, data, chart);
}

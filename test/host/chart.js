import { refuse } from "./protocol";
import { settable } from "./range";

/** A chart as it is being set up. It goes into the file, through `host.later`, once the batch has described it. */
export function chartObject(host, sheet, { name, type, source }) {
  const series = [];
  const titled = () => settable(["Text"], { Format: { Font: settable(["Size", "Bold"]) } });
  const axis = () =>
    settable(["TickLabelPosition", "NumberFormat"], {
      Title: titled(),
      MajorGridlines: { Format: { Line: settable(["Color"]) } },
    });
  let frame;
  const chart = {
    Id: "chart",
    Name: name,
    Title: titled(),
    Legend: settable(["Position", "Visible"]),
    Format: { Border: settable(["LineStyle"]) },
    Axes: { CategoryAxis: axis(), ValueAxis: axis() },
    Series: {
      GetItemAt(index) {
        if (index > source.area.right - source.area.left) refuse("ItemNotFound", `The chart has no series ${index}.`);
        return settable(["GapWidth"], {
          Format: { Line: settable(["Color", "LineStyle", "Weight"]), Fill: { SetSolidColor() {} } },
          SetValues: ({ area }) => void (series[index] = { ...series[index], values: area }),
          SetXAxisValues: ({ area }) => void (series[index] = { ...series[index], categories: area }),
        });
      },
    },
    SetData: (range) => void (source = range),
    SetPosition: (start, end) => void (frame = { ...start.area, bottom: end.area.bottom, right: end.area.right }),
    Delete: () => host.edit({ kind: "deleteChart", sheet, name }),
  };
  host.later(() => {
    if (!source || !series[0]?.categories || (type && !frame)) return;
    const { CategoryAxis, ValueAxis } = chart.Axes;
    const placed = {
      type: type === "ColumnStacked" ? "stacked" : "line",
      title: chart.Title.Text ?? "",
      description: "",
      categoryTitle: CategoryAxis.Title.Text ?? "",
      valueTitle: ValueAxis.Title.Text ?? "",
      numberFormat: ValueAxis.NumberFormat ?? "General",
      frame,
      dataSheet: source.sheet,
      headingRow: source.area.top,
      firstRow: series[0].values.top,
      lastRow: series[0].values.bottom,
      categoryColumn: series[0].categories.left,
      seriesColumns: series.map(({ values }) => values.left),
    };
    host.edit({ kind: type ? "addChart" : "pointChart", sheet, name: chart.Name, chart: placed });
  });
  return chart;
}

import { makeStyles, tokens } from "@fluentui/react-components";
import { scaleBand, scaleLinear } from "d3-scale";
import type { ReactElement } from "react";
import { seriesLook } from "../../src/exhibits/layout/chart";
import { type Block, type Chart, HEADING, isDataRow } from "../../src/exhibits/layout/model";
import { useIsDark, useLayout } from "../theme";

const SIZE = { width: 300, height: 120, left: 44, bottom: 16, top: 6 };
const DASHES = { solid: undefined, dash: "6 3", dashDot: "6 3 1 3", dot: "1.5 2.5" };
const DARK_COLORS = ["8FB4F2", "F2B84B", "4CC9A8", "C4E1F7", "F08A5D", "BDBDBD", "C49BEB", "E8E0A0"];
const MOST_LABELS = 6;
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

const useStyles = makeStyles({
  plot: { width: "100%", fontSize: "10px", "& text": { fill: "currentColor" } },
  grid: { stroke: tokens.colorNeutralStroke2, "@media (forced-colors: active)": { stroke: "GrayText" } },
  line: { fill: "none", strokeWidth: 2, "@media (forced-colors: active)": { stroke: "CanvasText" } },
  bar: { "@media (forced-colors: active)": { fill: "CanvasText", stroke: "Canvas" } },
  legend: {
    display: "grid",
    gridTemplateColumns: "1fr 1fr",
    fontSize: tokens.fontSizeBase100,
    lineHeight: tokens.lineHeightBase100,
  },
});

/** A small drawing of an exhibit's chart, from the same cells. */
export function ChartPreview({ chart, table }: { chart: Chart; table: Block }): ReactElement {
  const [styles, layout, isDark] = [useStyles(), useLayout(), useIsDark()];
  const rows = table.rows.filter((row) => isDataRow(row.key));
  const values = rows.map(({ cells }) => chart.series.map((key) => Number(cells[key]?.value)));
  // A stacked piece starts where those before it, on its side of zero, end.
  const spans = values.map((row) =>
    row.map((value, index) => {
      const start =
        chart.type === "stacked"
          ? row.slice(0, index).reduce((sum, other) => sum + (other * value > 0 ? other : 0), 0)
          : 0;
      return [start, start + value] as const;
    }),
  );
  const ends = spans.flat(2);
  const y = scaleLinear([Math.min(0, ...ends), Math.max(1, ...ends)], [SIZE.height - SIZE.bottom, SIZE.top]).nice(3);
  const x = scaleBand([...rows.keys()], [SIZE.left, SIZE.width - 6]).paddingInner(0.25);
  const middle = (index: number): number => x(index)! + x.bandwidth() / 2;
  const color = (series: number): string =>
    `#${isDark ? DARK_COLORS[series % DARK_COLORS.length] : seriesLook(series).color}`;
  const stroke = (series: number) => ({
    className: styles.line,
    stroke: color(series),
    strokeDasharray: DASHES[seriesLook(series).dash],
  });
  const every = Math.ceil(rows.length / MOST_LABELS);

  return (
    <div>
      <p className={layout.quiet}>{chart.title}</p>
      <svg
        className={styles.plot}
        viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
        role="img"
        aria-label={chart.description}
      >
        {y.ticks(3).map((tick) => (
          <g key={tick} transform={`translate(0 ${y(tick)})`}>
            <line className={styles.grid} x1={SIZE.left} x2={SIZE.width} />
            <text
              x={SIZE.left - 4}
              y={3}
              textAnchor="end"
            >{`${tick < 0 ? "-" : ""}$${compact.format(Math.abs(tick))}`}</text>
          </g>
        ))}
        {rows.map(
          ({ key, cells }, index) =>
            index % every === 0 && (
              <text key={key} x={middle(index)} y={SIZE.height - 3} textAnchor="middle">
                {String(cells[chart.categories]?.value)}
              </text>
            ),
        )}
        {chart.series.map((key, series) =>
          chart.type === "line" ? (
            <polyline
              key={key}
              {...stroke(series)}
              points={values.map((row, index) => `${middle(index)},${y(row[series]!)}`).join(" ")}
            />
          ) : (
            spans.map((row, index) => {
              const [from, to] = row[series]!.map((end) => y(end)) as [number, number];
              return (
                <rect
                  key={`${key} ${index}`}
                  className={styles.bar}
                  fill={color(series)}
                  x={x(index)}
                  width={x.bandwidth()}
                  y={Math.min(from, to)}
                  height={Math.abs(to - from)}
                />
              );
            })
          ),
        )}
      </svg>
      {chart.series.length > 1 && (
        <div className={styles.legend}>
          {chart.series.map((key, series) => (
            <span key={key}>
              <svg width={22} height={8} aria-hidden>
                <line {...stroke(series)} x2={18} y1={4} y2={4} />
              </svg>
              {String(table.rows.find((row) => row.key === HEADING)?.cells[key]?.value)}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}

import { round } from "../../core/money";
import type { CellValue } from "../../inputs/values/cells";
import type { StudyInputs, StudyProposal } from "../../inputs/experience/fields";
import type { Unit } from "../../inputs/values/fields";
import { fx } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import type { Section } from "../../layout/section";
import { column, table, type TableColumn } from "../../layout/table";

type Row = StudyProposal["rows"][number];
type Figures = StudyProposal["total"];

export const bandLabel = (at: number, band: number): string => (band > 1 ? `${at}–${at + band - 1}` : String(at));

/**
 * The table `rates`: each row's exposures, ratio, range and credibility, and its actual, current and proposed rates.
 * It is the cell form of `assess`, `wilsonInterval`, `credibilityOf` and `propose`.
 */
export function ratesTable(
  { decrement, by, band, weight, proposal }: StudyInputs,
  { rows, total, score }: StudyProposal,
): Section {
  const isPay = decrement === "merit";
  const byAmount = weight === "amount";
  const entered = (name: string): Formula => `[experience.${name}@]`;
  /** A column whose total row has the same formula, unless it is given its own. */
  const figure = (
    key: string,
    heading: string,
    unit: Unit,
    formula: Formula,
    value: (row: Figures) => CellValue,
    inAll = formula,
  ): TableColumn<Row> =>
    column<Row>(key, heading, unit, formula, value, { total: { formula: inAll, value: value(total) } });
  const copied = (key: "actual" | "expected" | "exposure", heading: string, unit: Unit, from: string = key) =>
    figure(key, heading, unit, entered(from), (row) => row[key], `SUM([.${key}])`);
  const shown = (key: "actual" | "expected", heading: string): TableColumn<Row> => {
    const places = byAmount ? 0 : 1;
    const unit = byAmount ? "amount" : "number";
    return figure(`${key}Shown`, heading, unit, `ROUND([${key}],${places})`, (row) => round(row[key], places));
  };
  const ratio = (key: string, heading: string, rate: "actualRate" | "lowRate" | "highRate"): TableColumn<Row> =>
    figure(key, heading, "share", `IF([expected]>0,[${rate}]/[currentRate],"n/a")`, (row) =>
      row.expected > 0 ? row[rate] / row.currentRate : "n/a",
    );

  const [low, high] = isPay
    ? ["[actualRate]-[spread]", "[actualRate]+[spread]"]
    : ["MAX(0,([actualRate]+[wilson]/2-[spread])/(1+[wilson]))", "([actualRate]+[wilson]/2+[spread])/(1+[wilson])"];
  const credibility = isPay
    ? "IF([deviation]=0,0,MIN(1,[margin]*ABS([actualRate])/[spread]))"
    : "MIN(1,SQRT([actual]/[size]/[standard]))";
  const proposed =
    proposal === "scale"
      ? "MIN(1,[currentRate]*[factor])"
      : "[currentRate]+IF(ISNUMBER([share]),[share],[credibility])*([actualRate]-[currentRate])";
  const meanOf = (key: string, weights: string): Formula => `SUMPRODUCT([.${key}],[.${weights}])/[${weights}]`;
  const size = isPay
    ? meanOf("size", "exposure")
    : `IF([expected]=0,${meanOf("size", "exposure")},${meanOf("size", "expected")})`;

  const columns = [
    column<Row>("label", by === "age" ? "Age" : "Service", "text", undefined, ({ at }) => bandLabel(at, band)),
    column<Row>("lives", "Exposures", "count", entered("lives"), (row) => row.lives, { total: "sum" }),
    shown("actual", byAmount ? "Actual ($)" : "Actual"),
    shown("expected", byAmount ? "Expected ($)" : "Expected"),
    ratio("ratio", "Actual to expected", "actualRate"),
    ratio("low", "Lower bound", "lowRate"),
    ratio("high", "Upper bound", "highRate"),
    figure("credibility", "Credibility", "share", credibility, (row) => row.credibility),
    figure("actualRate", "Actual rate", "rate", "[actual]/[exposure]", (row) => row.actualRate),
    figure("currentRate", "Current rate", "rate", "[expected]/[exposure]", (row) => row.currentRate),
    figure(
      "proposedRate",
      "Proposed rate",
      "rate",
      proposed,
      (row) => row.proposedRate,
      meanOf("proposedRate", "exposure"),
    ),
    // The rest lie past the page's edge.
    copied("exposure", "Exposed", "count", byAmount ? "amount" : "lives"),
    copied("actual", "Actual, unrounded", "number"),
    copied("expected", "Expected, unrounded", "number"),
    figure("size", "Typical weight", "count", byAmount ? entered("size") : "1", (row) => row.size, size),
    figure("lowRate", "Lowest rate", "rate", low, (row) => row.lowRate),
    figure("highRate", "Highest rate", "rate", high, (row) => row.highRate),
    column<Row>(
      "check",
      "Check figure",
      "factor",
      fx`(${entered("at")}+1)*[proposedRate]`,
      (row) => (row.at + 1) * row.proposedRate,
      { total: "sum" },
    ),
  ];
  if (isPay) {
    const inAll = "SQRT(SUMPRODUCT([.exposure],[.deviation],[.deviation])/[exposure])";
    columns.push(
      figure("deviation", "Standard deviation", "rate", entered("deviation"), (row) => row.deviation!, inAll),
      figure(
        "spread",
        "Margin on each side",
        "rate",
        "[score]*[deviation]/SQRT([exposure]/[size])",
        (row) => row.highRate - row.actualRate,
      ),
    );
  } else {
    const wilson = (row: Figures): number => (score ** 2 * row.size) / row.exposure;
    columns.push(
      figure("wilson", "Score squared, over the trials", "factor", "[score]^2*[size]/[exposure]", wilson),
      figure(
        "spread",
        "Wilson's square root",
        "factor",
        "SQRT([wilson]*[actualRate]*(1-[actualRate])+[wilson]^2/4)",
        (row) => Math.sqrt(wilson(row) * row.actualRate * (1 - row.actualRate) + wilson(row) ** 2 / 4),
      ),
    );
  }
  return table("rates", { items: rows, keyOf: (row) => row.key, columns, totalLabel: "All" });
}

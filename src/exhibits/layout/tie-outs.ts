import { round } from "../../core/money";
import type { Formula, TieOut } from "./model";
import type { Section } from "./section";
import { column, table } from "./table";

/** Half a dollar: less cannot be seen on the page. */
const USUAL_TOLERANCE = 0.5;

export function tieOut(
  key: string,
  label: string,
  formula: Formula,
  difference: number,
  tolerance = USUAL_TOLERANCE,
): TieOut {
  return { key, label, formula, difference, tolerance };
}

export function ties({ difference, tolerance }: TieOut): boolean {
  return Math.abs(round(difference, 2)) <= tolerance;
}

/** The page's checks, each with its difference and verdict. A failure also shows under the title. */
export function tieOuts(items: readonly TieOut[]): Section {
  return (context) => {
    const key = `${context.page}TieOut`;
    context.tieOuts.push(...items.map((item) => ({ ...item, table: key, page: context.page })));
    const when = `COUNTIF([${key}.result],"Ties")<${items.length}`;
    context.warnings.push({
      key,
      kind: "tieOut",
      when,
      message: "Do not use these figures: a tie-out fails.",
      holds: !items.every(ties),
    });
    return table<TieOut>(key, {
      items,
      keyOf: (item) => item.key,
      columns: [
        column("label", "Tie-out", "text", undefined, (item) => item.label, { span: context.widths.length - 2 }),
        column(
          "difference",
          "Difference",
          "count",
          (item) => `ROUND(${item.formula},2)`,
          (item) => round(item.difference, 2),
        ),
        column(
          "result",
          "Result",
          "number",
          (item) => `IF(IFERROR(ABS([difference])<=${item.tolerance},FALSE),"Ties","FAILS")`,
          (item) => (ties(item) ? "Ties" : "FAILS"),
        ),
      ],
    })(context);
  };
}

import { isInPay } from "../../core/census/finding";
import { FEWEST_SHOWN } from "../../core/census/small-cells";
import { type Status, STATUSES } from "../../core/liabilities/member";
import { round } from "../../core/money";
import type { ReviewInputs } from "../../inputs/census/review-fields";
import type { Unit } from "../../inputs/values/fields";
import { fx, quote } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import type { Section } from "../../layout/section";
import { column, table, type TableColumn } from "../../layout/table";

type Totals = ReviewInputs["totals"][number];

interface Measure {
  readonly status: Status;
  readonly sum: "count" | "age" | "service" | "pay" | "benefit";
}

const WHO: Record<Status, string> = {
  active: "Active members",
  deferred: "Deferred members",
  retired: "Retired members",
  disabled: "Disabled members",
  beneficiary: "Beneficiaries",
};
const SHOWN: Record<Measure["sum"], { label: string; unit: Unit; per?: number; places?: number }> = {
  count: { label: "number", unit: "count" },
  age: { label: "average age", unit: "tenths", places: 1 },
  service: { label: "average service", unit: "tenths", places: 1 },
  pay: { label: "average annual pay", unit: "dollars" },
  benefit: { label: "average monthly benefit", unit: "dollars", per: 12 },
};
const NONE = "n/a";
export const WITHHELD = "withheld";
export const WITHHELD_NOTE = `Pay and benefits are withheld where they are of fewer than ${FEWEST_SHOWN} members, so that no one's can be read.`;

function measuresOf(status: Status): Measure[] {
  const more = status === "active" ? (["service", "pay"] as const) : isInPay({ status }) ? (["benefit"] as const) : [];
  return (["count", "age", ...more] as const).map((sum) => ({ status, sum }));
}

function averageOf(row: Totals, { sum }: Measure): number | typeof WITHHELD {
  const total = row[sum];
  if (total === undefined) return WITHHELD;
  return sum === "count" ? row.count : row.count && total / row.count / (SHOWN[sum].per ?? 1);
}

function averageFormula(row: Totals, { sum }: Measure): Formula {
  if (row[sum] === undefined) return quote(WITHHELD);
  const { key } = row;
  const count = `[totals.count@${key}]`;
  const { per } = SHOWN[sum];
  const average = fx`[totals.${sum}@${key}]/${count}`;
  return sum === "count" ? count : fx`IF(${count}=0,0,${per ? fx`${average}/${per}` : average})`;
}

/** Counts and averages by status, beside those of the raw data and of last year if there are any. */
export function averages(totals: readonly Totals[]): Section {
  const rowOf = (file: Totals["file"], { status }: Measure): Totals | undefined =>
    totals.find((row) => row.file === file && row.status === status);
  const valueOf = (file: Totals["file"], measure: Measure): number | string | null => {
    const row = rowOf(file, measure);
    return row ? averageOf(row, measure) : null;
  };
  const formulaOf = (file: Totals["file"], measure: Measure): Formula => averageFormula(rowOf(file, measure)!, measure);
  const figures = (key: string, file: Totals["file"]): TableColumn<Measure> =>
    column(
      key,
      file,
      "count",
      (measure) => {
        const formula = formulaOf(file, measure);
        const { places } = SHOWN[measure.sum];
        return places ? `ROUND(${formula},${places})` : formula;
      },
      (measure) => {
        const value = valueOf(file, measure);
        const { places } = SHOWN[measure.sum];
        return typeof value === "number" && places ? round(value, places) : value;
      },
    );
  const ratio = column<Measure>(
    "ratio",
    "Census ÷ raw",
    "rate",
    (measure) => `IFERROR((${formulaOf("Census", measure)})/(${formulaOf("Raw data", measure)}),"${NONE}")`,
    (measure) => {
      const census = valueOf("Census", measure);
      const raw = valueOf("Raw data", measure);
      return census === null || raw === null
        ? null
        : raw && raw !== WITHHELD && census !== WITHHELD
          ? +census / +raw
          : NONE;
    },
  );
  const has = (file: Totals["file"]): boolean => totals.some((row) => row.file === file);
  const items = STATUSES.filter((status) => totals.some((row) => row.status === status && row.count)).flatMap(
    measuresOf,
  );
  const section = table<Measure>("averages", {
    caption: "Members by status",
    items,
    keyOf: ({ status, sum }) => `${status}_${sum}`,
    unitOf: ({ sum }) => SHOWN[sum].unit,
    columns: [
      column("measure", "Measure", "text", undefined, ({ status, sum }) => `${WHO[status]}: ${SHOWN[sum].label}`),
      figures("census", "Census"),
      ...(has("Raw data") ? [figures("raw", "Raw data"), ratio] : []),
      ...(has("Last year") ? [figures("lastYear", "Last year")] : []),
    ],
  });
  // The ratio is a percentage whatever its row measures.
  return (context) =>
    [section(context)].flat().map((block) => ({
      ...block,
      rows: block.rows.map((row) =>
        row.cells.ratio?.formula
          ? { ...row, cells: { ...row.cells, ratio: { ...row.cells.ratio, unit: "rate" } } }
          : row,
      ),
    }));
}

import { significant, sumOf } from "../../core/money";
import { labelOf } from "../../inputs/values/entries";
import { type Field, isListField, type ListField } from "../../inputs/values/fields";
import { isOutOfSight } from "../../inputs/plan/applies";
import { PLAN_FIELDS, type PlanInputs } from "../../inputs/plan/plan-fields";
import { fx, quote, stillHolds } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import { paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { column, table } from "../../layout/table";

const WATCH = "riskWatch";

/** The plan's inputs that no projection reads. */
const UNUSED = ["planName", "prepayDays", "history", "tolerance", "published", "sources"];

/** True while a column's figures, and their squares, add up as they did: so an amount moved between rows is seen too. */
function stillAddsUp(list: string, column: string, rows: readonly Record<string, unknown>[]): Formula {
  const squares = sumOf(rows, (row) => Number(row[column] ?? 0) ** 2);
  const total = sumOf(rows, (row) => Number(row[column] ?? 0));
  const range = `[${list}.${column}]`;
  return fx`ABS(SUM(${range})-${significant(total)})+ABS(SQRT(SUMSQ(${range}))-${significant(Math.sqrt(squares))})<=${Number((Math.sqrt(squares) * 1e-12).toPrecision(1))}`;
}

/** The figures of the plan that cells follow without a refresh. Every other input asks for one itself. */
function unchanged(inputs: PlanInputs, fields: Record<string, Field | ListField>): Formula[] {
  const values = inputs as object as Record<string, never>;
  const isLive = ({ fixed, bounds }: Field): boolean => !fixed && !!bounds;
  return Object.entries(fields).flatMap(([name, field]) => {
    if (UNUSED.includes(name)) return [];
    if (!isListField(field))
      return isLive(field) && !isOutOfSight(name, inputs) ? stillHolds(`[${name}]`, values[name]) : [];
    const rows: Record<string, unknown>[] = values[name]!;
    return Object.keys(field.columns).flatMap((column) =>
      rows.some((row) => row[column] !== undefined) && isLive(field.columns[column]!)
        ? stillAddsUp(name, column, rows)
        : [],
    );
  });
}

/** Workings that count the inputs which have changed since the projections were written, for `staleNote`. */
export function changedInputs(inputs: PlanInputs, lists: Record<string, ListField>, key = WATCH): Section {
  const fields = { ...PLAN_FIELDS, ...lists };
  const rows = unchanged(inputs, fields);
  return table<Formula>(key, {
    caption: "Inputs that have changed since these figures were calculated",
    items: rows,
    columns: [
      column(
        "input",
        "Input",
        "text",
        undefined,
        (formula) => labelOf(fields, /\[(.+?)\]/.exec(formula)![1]!.replace(/\..+/, "$&@1")),
        { span: 3 },
      ),
      column(
        "changed",
        "Changed",
        "number",
        (formula) => `IF(${formula},0,1)`,
        () => 0,
      ),
    ],
  });
}

/** Heads each page of values. It is empty until an input changes. */
export function staleNote(page: string, watch = WATCH): Section {
  const words = "Out of date: the plan's inputs have changed since these figures were calculated. Refresh.";
  return paragraphs(`${page}Stale`, undefined, "alert", {
    note: { formula: `IF(SUM([${watch}.changed])>0,${quote(words)},"")`, value: "" },
  });
}

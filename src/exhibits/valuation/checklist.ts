import type { InputError } from "../../core/input-error";
import { labelOf, splitPath } from "../../inputs/entries";
import { isListField } from "../../inputs/fields";
import { ALL_PLAN_FIELDS, type PlanInputs } from "../../inputs/plan/plan-fields";
import { dateText } from "../../core/calendar";
import type { Fields } from "../../inputs/fields";
import type { Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { column, table } from "../layout/table";

const FIELDS: Fields = ALL_PLAN_FIELDS;
export const INCOMPLETE =
  "Incomplete: there are no results until the inputs on the checklist are entered and the workbook is refreshed.";

/** An input's label, with the rate group or date of its row. */
function describe(path: string, inputs: PlanInputs): string {
  const { field, row } = splitPath(path);
  const rows = (inputs as Record<string, unknown>)[field];
  const found = Array.isArray(rows)
    ? (rows as { key: string; group?: string; label?: string; date?: number }[]).find(({ key }) => key === row)
    : undefined;
  const which = [found?.group, found?.label, found?.date && dateText(found.date)].filter(Boolean).join(", ");
  return labelOf(FIELDS, path) + (which ? ` (${which})` : "");
}

function isEntered(path: string): Formula {
  const field = FIELDS[path];
  return field && isListField(field)
    ? `COUNTA([${path}.${Object.keys(field.columns)[0]}])>1`
    : `NOT(ISBLANK([${path}]))`;
}

/** The inputs still needed. Each line ticks itself off as its cell is filled. */
export function checklist(inputs: PlanInputs, missing: readonly InputError[]): Section {
  return (context) => {
    context.warnings.unshift({ key: "incomplete", kind: "incomplete", when: "TRUE", message: INCOMPLETE, holds: true });
    const paths = [...new Set(missing.map((fault) => fault.argument))];
    return table<string>("checklist", {
      caption: "Inputs still needed",
      items: paths,
      columns: [
        column("label", "Input", "text", undefined, (path) => describe(path, inputs), {
          span: context.widths.length - 1,
        }),
        column(
          "state",
          "State",
          "number",
          (path) => `IF(${isEntered(path)},"Entered","Needed")`,
          () => "Needed",
        ),
      ],
    })(context);
  };
}

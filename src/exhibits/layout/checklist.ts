import { dateText } from "../../core/calendar";
import type { InputError } from "../../core/input-error";
import { labelOf, rowsOf, splitPath } from "../../inputs/entries";
import { isListField } from "../../inputs/fields";
import type { Formula } from "./model";
import type { Context, Section } from "./section";
import { column, table } from "./table";

const INCOMPLETE =
  "Incomplete: results are missing until the inputs on the checklist are entered and the workbook is refreshed.";

/** An input's label, with the names and date that its row starts with. */
function describe(path: string, { fields, entries }: Context): string {
  const { field, row } = splitPath(path);
  const list = fields[field];
  const found = rowsOf(entries, field).find(({ key }) => key === row);
  const which = Object.entries(list && isListField(list) ? list.columns : {})
    .slice(0, 2)
    .flatMap(([key, { unit, choices }]) => {
      const cell = found?.[key];
      if (!cell || choices) return [];
      return unit === "date" ? dateText(Number(cell)) : unit === "text" || unit === "year" ? String(cell) : [];
    });
  return labelOf(fields, path) + (which.length ? ` (${which.join(", ")})` : "");
}

function isEntered(path: string, { fields }: Context): Formula {
  const field = fields[path];
  return field && isListField(field)
    ? `COUNTA([${path}.${Object.keys(field.columns)[0]}])>1`
    : `NOT(ISBLANK([${path}]))`;
}

/** The inputs still needed. Each line ticks itself off as its cell is filled. */
export function checklist(missing: readonly InputError[]): Section {
  return (context) => {
    context.warnings.unshift({ key: "incomplete", kind: "incomplete", when: "TRUE", message: INCOMPLETE, holds: true });
    return table<string>("checklist", {
      caption: "Inputs still needed",
      items: [...new Set(missing.map((fault) => fault.argument))],
      columns: [
        column("label", "Input", "text", undefined, (path) => describe(path, context), {
          span: context.widths.length - 1,
        }),
        column(
          "state",
          "State",
          "number",
          (path) => `IF(${isEntered(path, context)},"Entered","Needed")`,
          () => "Needed",
        ),
      ],
    })(context);
  };
}

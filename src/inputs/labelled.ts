import { Described, InputError } from "../core/input-error";
import { type CellValue, type Grid, isBlankOrZero, tidy } from "./cells";
import type { Inputs } from "./entries";
import { type Field, remedyOf } from "./fields";
import { headingWords } from "./headings";
import { describeShape } from "./list";

/** A function's range of labels and values, in any order. A label that is not known is refused, not passed over. */
export function readLabelled<F extends Record<string, Field>>(
  argument: string,
  range: Grid | null | undefined,
  fields: F,
): Inputs<F> {
  if (range?.[0]?.length !== 2)
    throw new InputError(argument, describeShape(range ?? []), "Select two columns: labels, then values.");
  const labels = Object.values(fields).map(({ label }) => label);
  const cells = new Map<string, CellValue>();
  for (const [index, [printed, value = null]] of range.entries()) {
    if ((isBlankOrZero(printed) && isBlankOrZero(value)) || headingWords(value) === "value") continue;
    const label = labels.find((each) => headingWords(each) === headingWords(printed));
    const name = `${argument} (row ${index + 1})`;
    if (!label) throw new InputError(name, printed, `Label it one of: ${labels.join(", ")}.`);
    if (cells.has(label)) throw new InputError(name, new Described(`a second row for ${label}`), "Keep one.");
    cells.set(label, value);
  }
  const read = Object.entries(fields).map(([key, field]) => {
    const [name, cell] = [`${argument} (${field.label})`, cells.get(field.label)];
    if (field.optional && isBlankOrZero(cell)) return [key, undefined];
    if (cell === undefined) throw new InputError(argument, new Described(`missing ${field.label}`), "Add its row.");
    if (cell !== null && !tidy(cell)) throw new InputError(name, null, remedyOf(field));
    return [key, field.read(name, cell ?? 0)];
  });
  return Object.fromEntries(read) as Inputs<F>;
}

import { isWithin } from "../../core/bounds";
import { Described, InputError } from "../../core/input-error";
import { type CellValue, type Grid, isBlank, isBlankOrZero, tidy } from "../cells";
import { type Field, remedyOf } from "../fields";
import { describeShape } from "../list";

export type Labelled<F extends Record<string, Field>> = { [K in keyof F]: F[K] extends Field<infer T> ? T : never };

/** A label without its closing note, such as "(blank for none)". */
export const shortLabel = (label: string): string => label.replace(/ \([^()]*\)$/, "");
const wording = (label: CellValue | undefined): string => shortLabel(tidy(label)).replace(/’/g, "'").toLowerCase();

/** An optional range that was left out, or is one empty cell. */
export function isOmitted(range: Grid | null | undefined): boolean {
  return !range || (range.length === 1 && range[0]!.length === 1 && isBlankOrZero(range[0]![0]));
}

function readValue(name: string, cell: CellValue | undefined, field: Field): unknown {
  const takesZero = !!field.bounds && isWithin(0, field.bounds) && (cell === 0 || cell === null);
  if (isBlank(cell) && !takesZero) throw new InputError(name, null, field.choices ? choose(field) : remedyOf(field));
  return field.read(name, cell ?? 0);
}

const choose = ({ choices }: Field): string => `Enter one of: ${choices!.join(", ")}.`;

/**
 * Rows of a label and a value. A row that is there is read, and its 0 is a real 0: an optional figure is left out by
 * leaving out its row. Only for the keys in `clearable` does a blank or 0 mean "none".
 */
export function readLabelled<F extends Record<string, Field>>(
  argument: string,
  range: Grid | null | undefined,
  fields: F,
  clearable: readonly string[] = [],
): Labelled<F> {
  if (range?.[0]?.length !== 2)
    throw new InputError(argument, range ? describeShape(range) : null, "Select two columns: labels, then values.");
  const labels = Object.entries(fields).map(([key, field]) => ({ key, field, label: shortLabel(field.label) }));
  const values: Record<string, unknown> = {};
  for (const [index, [label, cell]] of range.entries()) {
    if ((isBlankOrZero(label) && isBlankOrZero(cell)) || (!index && wording(cell) === "value")) continue;
    const known = labels.find((each) => wording(each.label) === wording(label));
    if (!known) {
      const offered = labels.slice(0, 11).map((each) => `"${each.label}"`);
      const remedy = `Use ${labels.length > offered.length ? "a label such as" : "one of"} ${offered.join(", ")}.`;
      throw new InputError(`${argument} (the label in row ${index + 1})`, label, remedy);
    }
    const name = `${argument} (${known.label})`;
    if (known.key in values) throw new InputError(name, new Described("given twice"), "Keep one of its rows.");
    values[known.key] =
      clearable.includes(known.key) && isBlankOrZero(cell) ? undefined : readValue(name, cell, known.field);
  }
  const missing = labels.filter(({ key, field }) => !field.optional && !(key in values));
  if (missing.length) {
    const words = `missing ${missing.map(({ label }) => `"${label}"`).join(", ")}`;
    throw new InputError(argument, new Described(words), "Add a row for each.");
  }
  return values as Labelled<F>;
}

/** Runs a calculation, naming a fault in one of `fields` by its row's label. */
export function underLabels<T>(argument: string, fields: Record<string, Field>, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || !Object.hasOwn(fields, error.argument)) throw error;
    throw error.renamed(`${argument} (${shortLabel(fields[error.argument]!.label)})`);
  }
}

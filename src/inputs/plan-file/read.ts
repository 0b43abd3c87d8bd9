import { distance } from "fastest-levenshtein";
import type { JSONPath } from "jsonc-parser";
import { Described, faultsOf, InputError } from "../../core/input-error";
import { type Entries, type EntryRow, splitPath } from "../values/entries";
import { type Field, type Fields, isListField, type ListField, remedyOf } from "../values/fields";
import { keyPath, parseJson } from "./json";
import { cellOfValue, FILE_FORMAT, isFraction, remedyInFile, shown, valueOfCell } from "./values";

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const PLAN_FILE = "a plan file";

const letters = (words: string): string => words.toLowerCase().replace(/[^a-z0-9]/g, "");

/** The key whose name or label is within a third of its letters of `key`. */
function nearestKey(key: string, fields: Fields): string | undefined {
  const typed = letters(key).slice(0, 100);
  const [nearest] = Object.entries(fields)
    .map(([name, { label }]) => ({
      name,
      apart: Math.min(distance(typed, letters(name)), distance(typed, letters(label)) + 0.5),
    }))
    .sort((one, other) => one.apart - other.apart);
  return nearest && nearest.apart <= Math.max(2, typed.length / 3) && nearest.apart < typed.length
    ? nearest.name
    : undefined;
}

/** The lists whose rows have a key, for one that is put in the wrong place. */
function listsWith(key: string, fields: Fields): string[] {
  return Object.entries(fields).flatMap(([name, field]) =>
    isListField(field) && Object.keys(field.columns).some((column) => letters(column) === letters(key)) ? name : [],
  );
}

/** `fields` are those of the place where the key is, and `ofFile` those of the whole file. */
function unknownKey(path: JSONPath, key: string, fields: Fields, ofFile: Fields, kind: string): InputError {
  const near = nearestKey(key, fields);
  const homes = listsWith(key, ofFile);
  const command = `The command "schema${kind === PLAN_FILE ? "" : " --liabilities"}" lists the keys.`;
  const lists = Object.entries(fields).flatMap(([name, field]) =>
    isListField(field) ? `${name} (${field.label})` : [],
  );
  const all = path.length
    ? `Its keys are: ${Object.keys(fields).join(", ")}.`
    : kind === PLAN_FILE
      ? command
      : `${command} Its tables are: ${lists.join(", ")}.`;
  const elsewhere = homes.length === 1 ? `It is a key of a row of ${homes[0]}. ` : "";
  const what = new Described(`not a key of ${path.length ? `a row of ${path[0]}` : kind}`);
  return new InputError(keyPath([...path, key]), what, elsewhere + (near ? `Did you mean ${near}?` : all));
}

/**
 * What a plan file states, and the faults in its keys and in the kinds of its values. A value at fault is left blank.
 * A row's key is its place in the list, from 1.
 */
export function readPlanFile(fields: Fields, name: string, text: string): { stated: Entries; faults: InputError[] } {
  const { value: file, faults } = parseJson(name, text);
  if (!isObject(file)) throw new InputError(name, shown(file), "A plan file is one object, between { and }.");
  if ("mortality" in file)
    throw new InputError(
      name,
      new Described("a file of liabilities"),
      "Open it under Liabilities file in the pane, or with “import-liabilities”.",
    );
  const read = readStated(fields, name, file, PLAN_FILE);
  return { ...read, faults: [...faults, ...read.faults] };
}

/** The same for any `kind` of file whose keys are fields, once it is parsed. */
export function readStated(
  fields: Fields,
  name: string,
  file: Record<string, unknown>,
  kind: string,
): { stated: Entries; faults: InputError[] } {
  const faults: InputError[] = [];
  const { $schema = "", format = FILE_FORMAT, ...inputs } = file;
  if (typeof format === "number" && Number.isInteger(format) && format > FILE_FORMAT)
    throw new InputError("format", format, `${name} was written by a newer Pension Funding. Upgrade to read it.`);
  if (format !== FILE_FORMAT) faults.push(new InputError("format", shown(format), `Enter the number ${FILE_FORMAT}.`));
  if (typeof $schema !== "string")
    faults.push(new InputError("$schema", shown($schema), "Enter the schema's address, in double quotes."));

  const readRows = (path: JSONPath, list: ListField, rows: unknown): EntryRow[] => {
    if (rows === null) return [];
    if (!Array.isArray(rows)) throw new InputError(keyPath(path), shown(rows), "Enter a list of rows: [{…}, {…}].");
    return (rows as unknown[]).flatMap<EntryRow>((row, index) => {
      if (isObject(row))
        return { ...readKeys([...path, index], list.columns, row), key: String(index + 1) } as EntryRow;
      const remedy = `Enter an object, whose keys are among: ${Object.keys(list.columns).join(", ")}.`;
      faults.push(new InputError(keyPath([...path, index]), shown(row), remedy));
      return [];
    });
  };
  const readKeys = (path: JSONPath, known: Fields, object: Record<string, unknown>): Entries => {
    const entries: Record<string, Entries[string]> = {};
    for (const [key, value] of Object.entries(object))
      try {
        if (!Object.hasOwn(known, key)) throw unknownKey(path, key, known, fields, kind);
        const field = known[key]!;
        entries[key] = null;
        entries[key] = isListField(field)
          ? readRows([...path, key], field, value)
          : cellOfValue(keyPath([...path, key]), field, value);
      } catch (error) {
        faults.push(...faultsOf(error));
      }
    return entries;
  };
  return { stated: readKeys([], fields, inputs), faults };
}

function fieldAt(fields: Fields, name: string, column: string | undefined): Field | undefined {
  const field = fields[name];
  return field && isListField(field) ? field.columns[column ?? ""] : field;
}

/** A fault in the entries that `readPlanFile` gave, under its key in the file, and with a remedy that suits a file. */
export function faultInFile(fields: Fields, { argument, value, remedy }: InputError): InputError {
  const { field: name, column, row } = splitPath(argument);
  const path = column && Number(row) ? keyPath([name, Number(row) - 1, column]) : argument;
  const field = fieldAt(fields, name, column);
  const isGeneral = field !== undefined && remedy === remedyOf(field);
  if (value === null)
    return new InputError(
      path,
      new Described("missing"),
      isGeneral ? `Its label is “${field.label}”. ${remedyInFile(field)}` : remedy,
    );
  if (field?.unit === "date" && typeof value === "number")
    return new InputError(path, valueOfCell(field, value), remedy);
  return new InputError(path, value, isGeneral && isFraction(field) ? `${remedy} In a file, 100% is 1.` : remedy);
}

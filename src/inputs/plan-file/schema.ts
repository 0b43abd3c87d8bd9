import { cellOf, type Entries, listPath } from "../values/entries";
import { type Field, type Fields, isListField, type ListField } from "../values/fields";
import { FILE_FORMAT, type Form, formsOf, isFraction, valueOfCell } from "./values";

/** A JSON Schema, of draft 7. */
export type Schema = Record<string, unknown>;

type IsAsked = (path: string) => boolean;

function formSchema(form: Form, { bounds, choices }: Field): Schema {
  if (form === "choice") return { type: "string", enum: choices };
  if (form === "date") return { type: "string", format: "date" };
  if (form === "text") return { type: "string" };
  return { type: bounds!.whole ? "integer" : "number", minimum: bounds!.min, maximum: bounds!.max };
}

function fieldSchema(field: Field): Schema {
  const forms = formsOf(field).map((form) => formSchema(form, field));
  const description = [field.hint, isFraction(field) && "A fraction: 100% is 1."].filter(Boolean).join(" ");
  return {
    title: field.label,
    ...(description && { description }),
    ...(forms.length > 1 ? { anyOf: forms } : forms[0]),
  };
}

function listSchema({ label, hint, columns, least, most }: ListField, isAsked: IsAsked): Schema {
  const items = objectSchema(columns, isAsked, {});
  return {
    title: label,
    ...(hint && { description: hint }),
    type: "array",
    minItems: least ?? 0,
    maxItems: most,
    items,
  };
}

function objectSchema(fields: Fields, isAsked: IsAsked, defaults: Entries): Schema {
  const properties = Object.entries(fields).map(([name, field]) => {
    if (isListField(field)) return [name, listSchema(field, (column) => isAsked(listPath(name, column, "1")))];
    const unstated = name in defaults && { default: valueOfCell(field, cellOf(defaults, name)) };
    return [name, { ...fieldSchema(field), ...unstated }];
  });
  const required = Object.entries(fields)
    .filter(
      ([name, field]) => (isListField(field) ? field.least : !field.optional) && !(name in defaults) && isAsked(name),
    )
    .map(([name]) => name);
  return { type: "object", properties: Object.fromEntries(properties), required, additionalProperties: false };
}

/** It requires an input only if that is asked for whatever choice is made. The plan's checks require the others. */
export function schemaOf(
  fields: Fields,
  asks: (path: string, entries: Entries) => boolean,
  defaults: Entries,
  title = "Pension Funding plan file",
): Schema {
  const chosen = Object.entries(fields).flatMap(([name, field]) =>
    isListField(field) ? [] : (field.choices ?? []).map((choice) => ({ [name]: choice })),
  );
  const plan = objectSchema(fields, (path) => [{}, ...chosen].every((entries) => asks(path, entries)), defaults);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title,
    ...plan,
    properties: {
      $schema: { title: "Where an editor finds this schema", type: "string" },
      format: { title: "Version of the file", const: FILE_FORMAT },
      ...(plan.properties as Schema),
    },
  };
}

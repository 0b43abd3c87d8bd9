import { isBlank } from "../../inputs/cells";
import { type EntryRow, keyMaker, listPath, rowsOf } from "../../inputs/entries";
import type { Field, ListField } from "../../inputs/fields";
import { quote } from "./formula";
import type { Formula } from "./model";
import { inputCell, type Section } from "./section";
import { bodyCell, type TableColumn, tableFrame, totalCells } from "./table";

export interface InputTableSpec<T> {
  readonly caption?: string;
  /** The list's checked rows. */
  readonly items: readonly T[];
  /** Calculated columns, to the right of the inputs. */
  readonly columns?: readonly TableColumn<T>[];
  /** Input columns to add up. */
  readonly totals?: readonly string[];
  /** Input columns that take more than one of the page's. */
  readonly spans?: Readonly<Record<string, number>>;
  /** How many rows there are at the least, blank ones included. */
  readonly room?: number;
}

/** True when a column no longer holds what the exhibit was laid out for: a value came or went, or is out of bounds. */
function columnChanged(range: Formula, key: string, { bounds, choices }: Field, rows: readonly EntryRow[]): Formula[] {
  const filled = rows.filter((row) => !isBlank(row[key])).length;
  // A list's ranges start at its heading, so that a row inserted at the top falls inside them.
  const changed = [`COUNTA(${range})<>${filled + 1}`];
  if (!bounds || choices) return changed;
  return [
    ...changed,
    `COUNTIFS(${range},">=${bounds.min.toFixed(6).replace(/\.?0+$/, "")}",${range},"<=${bounds.max}")<>${filled}`,
  ];
}

/** A list that the user types in. Rows can be inserted by hand: the exhibit then asks for a refresh, which adopts them. */
export function inputTable<T extends { key: string }>(name: string, spec: InputTableSpec<T>): Section {
  return (context) => {
    const list = context.fields[name] as ListField;
    const { items, columns = [], totals = [], spans = {}, room = 1 } = spec;
    const inputs = Object.entries(list.columns);
    const entered = rowsOf(context.entries, name);
    const nextKey = keyMaker(entered.map((row) => row.key));
    while (entered.length < room) entered.push({ key: nextKey() });

    const places = new Map(items.map((item, index) => [item.key, index]));
    const body = entered.map((row) => {
      const index = places.get(row.key);
      const typed = inputs.map(([key, field]) => [
        key,
        { ...inputCell(field, listPath(name, key, row.key), row[key] ?? null), span: spans[key] },
      ]);
      const calculated =
        index === undefined ? [] : columns.map((each) => [each.key, bodyCell(each, items[index]!, index)]);
      return { key: row.key, cells: Object.fromEntries([...typed, ...calculated]) };
    });
    const inputColumns = inputs.map(([key, { label, unit, hint }]): TableColumn<T> => ({
      key,
      heading: label,
      unit,
      span: spans[key],
      rule: hint,
      value: (item) => (item as Record<string, never>)[key] ?? 0,
      total: totals.includes(key) ? "sum" : undefined,
    }));

    const changes = inputs
      .filter(([, field]) => field.unit !== "text" || !field.optional)
      .flatMap(([key, field]) => columnChanged(`[${name}.${key}]`, key, field, entered));
    if (columns[0]) changes.push(`COUNTA([${name}.${columns[0].key}])<>${items.length + 1}`);
    context.alerts.push([
      `OR(${changes.join(",")})`,
      quote(`Refresh needed: “${list.label}” has a new, missing or invalid entry.`),
    ]);

    const all = [...inputColumns, ...columns];
    const frame = tableFrame(
      context,
      { caption: spec.caption ?? list.label, columns: all },
      body,
      totalCells(all, items),
    );
    return { key: name, kind: "list", name: list.name, ...frame };
  };
}

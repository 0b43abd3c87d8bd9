import { addMonths, dateParts, dateText, monthsBetween, serialDate } from "../core/calendar";
import { matchLayers } from "../core/funding/certified-layers";
import type { Layer } from "../core/funding/plan";
import { Described, faultsOf, InputError, InputErrors } from "../core/input-error";
import { valuation } from "../exhibits/valuation";
import { type Grid, isBlank, tidy } from "../inputs/cells";
import { periodEndIn } from "../inputs/date";
import { paidOut } from "../inputs/deferred-columns";
import { cellOf, type Entries, type EntryRow, isBlankRow, keyMaker, rowsOf } from "../inputs/entries";
import { type Field, type ListField, optional } from "../inputs/fields";
import { columnSpecs } from "../inputs/list-entries";
import { numberIn } from "../inputs/number";
import { sameGroup } from "../inputs/plan/plan";
import { PLAN_FIELDS } from "../inputs/plan/plan-fields";
import { type Corrections, entriesOf, type Preview, previewTable } from "../inputs/preview";
import { statementRows } from "../inputs/statement";
import type { Session } from "../workbook/writer/session";
import { buildIn, type Built } from "./build";
import {
  ACCOUNTING_KINDS,
  accountingList,
  accountingRows,
  accountingTableIn,
  isAccounting,
  previewAccounting,
} from "./import-accounting";
import { planIn } from "./workbook-exhibits";

/** What a table can be, and the list of the plan that it goes into. */
export const TABLE_KINDS = {
  bases: { list: "certifiedLayers", label: "This year's certified bases" },
  statements: { list: "statements", label: "Fund statements" },
  gains: { list: "certifiedGains", label: "This year's certified deferred gains" },
  history: { list: "history", label: "Earlier valuations" },
  "opening-bases": { list: "layers", label: "Last year's bases" },
  "opening-gains": { list: "deferrals", label: "Last year's deferred gains" },
  ...ACCOUNTING_KINDS,
} as const;
export type TableKind = keyof typeof TABLE_KINDS;
export const KINDS = Object.keys(TABLE_KINDS) as TableKind[];

const isBases = (kind: TableKind): boolean => kind.endsWith("bases");

/** A year alone stands for the plan's valuation date in that year. */
function dateOrYear(field: Field, valuationDate: number | undefined): Field {
  const read: Field["read"] = (argument, cell) => {
    const year = numberIn(tidy(cell).replace(/^FYE? ?/i, ""));
    if (year === undefined || periodEndIn(year) !== serialDate(year, 12, 31)) return field.read(argument, cell);
    return valuationDate === undefined
      ? periodEndIn(year)
      : addMonths(valuationDate, 12 * (year - dateParts(valuationDate).year));
  };
  return { ...field, read };
}

/** If the sign of one is read wrongly, the statement will not foot. */
const DEDUCTIONS = ["benefits", "srbrBenefits", "expenses"];

/** A list as a report prints it: perhaps with no column for the rate group or the label, and with years for dates. */
export function printedList(kind: TableKind, valuationDate?: number): ListField {
  if (isAccounting(kind)) return accountingList(kind);
  const list: ListField = PLAN_FIELDS[TABLE_KINDS[kind].list];
  const columns = Object.entries(list.columns).map(([key, field]) => [
    key,
    DEDUCTIONS.includes(key)
      ? paidOut(field)
      : field.unit === "date"
        ? dateOrYear(field, valuationDate)
        : field.unit === "text"
          ? optional(field)
          : field,
  ]);
  return { ...list, columns: Object.fromEntries(columns) };
}

/** The one kind of table whose columns this has. */
export function detectKind(name: string, grid: Grid): TableKind {
  const tried = KINDS.filter((kind) => !kind.startsWith("opening") && !isAccounting(kind)).map((kind) => {
    const found = previewImport({}, { name, grid, kind }).columns.map(({ key }) => key);
    const required = Object.entries(printedList(kind).columns).filter(([, field]) => !field.optional);
    const lacking = required.flatMap(([key, { label }]) => (found.includes(key) ? [] : label));
    return { kind, lacking, isNearly: lacking.length * 2 < required.length };
  });
  const fitting = tried.filter(({ lacking }) => !lacking.length).map(({ kind }) => kind);
  const nearly = tried.filter(({ isNearly }) => isNearly);
  const accounting = accountingTableIn(grid, fitting.length > 0);
  if (accounting)
    throw new InputError(
      name,
      new Described("a table for GASB reporting"),
      `Say whether it is gasb-${accounting}, for pensions, or opeb-${accounting}.`,
    );
  if (fitting.length === 1) return fitting[0]!;
  const fault = fitting.length
    ? `a table that could be ${fitting.join(" or ")}`
    : nearly.length === 1
      ? `like a table of ${nearly[0]!.kind}, but has no one column for ${nearly[0]!.lacking.join(" or ")}`
      : "a table without the headings of bases, gains, fund statements or history";
  throw new InputError(name, new Described(fault), "Say what it is, and if need be which column is which.");
}

/** Tells a table that can be imported from a workbook's cover or notes. */
export function isKnownTable(grid: Grid): boolean {
  try {
    return !!accountingTableIn(grid, false) || !!detectKind("", grid);
  } catch (error) {
    faultsOf(error);
    return false;
  }
}

/** Gives each base its rate group: from its own column, the heading above it, the one chosen, or the plan's only one. */
export function withGroups(
  name: string,
  preview: Preview,
  groups: readonly string[],
  chosen: string | undefined,
): EntryRow[] {
  return entriesOf(preview).map(({ section, ...row }, index) => {
    const above = groups.length ? groups.find((group) => sameGroup(group, section?.replace(/:$/, ""))) : section;
    const group =
      row.group ??
      (groups.length ? (above ?? chosen) : (chosen ?? above)) ??
      (groups.length === 1 ? groups[0] : undefined);
    if (isBlank(group))
      throw new InputError(
        `The rate group of ${name}, line ${preview.rows[index]!.line},`,
        null,
        `Say which it is${groups.length ? `: ${groups.join(", ")}` : ""}.`,
      );
    return { ...row, group, label: row.label ?? `Base ${index + 1}` };
  });
}

/** The new rows take the place of the old rows that they match, so importing again never doubles them. */
function merged(
  kind: TableKind,
  present: readonly EntryRow[],
  rows: readonly EntryRow[],
  nextKey: () => string,
): EntryRow[] {
  if (isBases(kind)) {
    const ofGroup = (list: readonly EntryRow[], group: unknown) =>
      list.filter((row) => sameGroup(tidy(row.group), tidy(group as string)));
    const layers = (list: readonly EntryRow[]) =>
      list.map((row) => ({
        ...(row as unknown as Layer),
        label: tidy(row.label),
        established: periodEndIn(row.established),
        row,
      }));
    const keys = new Map(
      [...new Set(rows.map((row) => tidy(row.group).toLowerCase()))].flatMap((group) =>
        [...matchLayers(layers(ofGroup(rows, group)), layers(ofGroup(present, group)))].map(
          ([now, old]) => [now.row, old.row.key] as const,
        ),
      ),
    );
    return [
      ...present.filter((row) => !ofGroup(rows, row.group).length),
      ...rows.map((row) => ({ ...row, key: keys.get(row) ?? nextKey() })),
    ];
  }
  const same = (one: EntryRow, other: EntryRow): boolean => monthsBetween(Number(one.date), Number(other.date)) === 0;
  // A table of gains is the whole of them; statements and history may come a part at a time.
  const others = kind.endsWith("gains") ? [] : present.filter((old) => !rows.some((row) => same(row, old)));
  const keyed = rows.map((row, index) => ({
    ...row,
    key:
      (rows.findIndex((each) => same(each, row)) === index && present.find((old) => same(row, old))?.key) || nextKey(),
  }));
  return [...others, ...keyed].sort((one: EntryRow, other: EntryRow) => Number(one.date) - Number(other.date));
}

export function groupNames(entries: Entries): string[] {
  return rowsOf(entries, "groups").flatMap(({ group }) => tidy(group) || []);
}

export interface Import {
  readonly name: string;
  readonly grid: Grid;
  readonly kind: TableKind;
  readonly group?: string;
  readonly corrections?: Corrections;
}

/** Why a row that reports print is no input, if it is not. */
function whyUnwanted(kind: TableKind, row: EntryRow, valuationDate: number): string | undefined {
  const age = typeof row.date === "number" ? monthsBetween(row.date, valuationDate) : NaN;
  if (kind === "history" && age === 0) return "is this valuation, which is calculated";
  if (kind === "statements" && age >= 12) return "is from an earlier year";
  return kind.endsWith("gains") && row.unrecognized === 0 ? "is fully recognized" : undefined;
}

export function previewImport(entries: Entries, { name, grid, kind, corrections }: Import): Preview {
  const valuationDate = numberIn(cellOf(entries, "valuationDate"));
  if (isAccounting(kind)) return previewAccounting(entries, { name, grid, kind, corrections });
  const list = printedList(kind, valuationDate);
  const shaped = kind === "statements" ? statementRows(grid, columnSpecs(list)) : { grid, notes: [] };
  const read = previewTable(name, shaped.grid, list, corrections);
  const reasons = entriesOf(read).map((row) => valuationDate && whyUnwanted(kind, row, valuationDate));
  const rows = read.rows.filter((_, index) => !reasons[index]);
  const leftOut = read.rows.flatMap(({ line }, index) =>
    reasons[index] ? `Line ${line} ${reasons[index]}, and is left out.` : [],
  );
  const faults = [...read.faults];
  if (kind === "statements" && leftOut.length && !rows.length)
    faults.push(
      new InputError(name, new Described("all from earlier years"), `Import the year to ${dateText(valuationDate!)}.`),
    );
  return { ...read, rows, faults, notes: [...shaped.notes, ...read.notes, ...leftOut] };
}

/** Puts a table in the plan, and refreshes the plan. */
export async function importTable(session: Session, request: Import): Promise<Built & { preview: Preview }> {
  const { name, kind, group } = request;
  const { record, inputs } = planIn(session);
  const entries = inputs.entries();
  const preview = previewImport(entries, request);
  if (preview.faults.length) throw new InputErrors(preview.faults);

  const { list } = TABLE_KINDS[kind];
  const rows = isBases(kind) ? withGroups(name, preview, groupNames(entries), group) : entriesOf(preview);
  const present = rowsOf(entries, list).filter((row) => !isBlankRow(printedList(kind), row));
  const nextKey = keyMaker(record.blocks.find(({ key }) => key === list)?.rows.map((row) => row.key) ?? []);
  const changes = {
    [list]: isAccounting(kind) ? accountingRows(kind, present, rows, nextKey) : merged(kind, present, rows, nextKey),
  };
  return {
    ...(await buildIn(session, { definition: valuation, id: record.id, entries: changes, replaces: true })),
    preview,
  };
}

import { dateParts } from "../core/calendar";
import { Described, InputError } from "../core/input-error";
import { subtract } from "../core/money";
import { asks, partOf } from "../exhibits/valuation/parts";
import { PENSION } from "../inputs/accounting/fields";
import { type Grid, isBlank, tidy } from "../inputs/cells";
import {
  ACCRUED_WORDS,
  paidOut,
  PRINTED_BASE,
  PRINTED_FLOW,
  PRINTED_OWN_BASE,
  strayYear,
  yearIn,
} from "../inputs/deferred-columns";
import { isReversed, signDoubt } from "../inputs/deferred-sign";
import { withKinds } from "../inputs/deferred-table";
import { cellOf, type Entries, type EntryRow } from "../inputs/entries";
import type { Field, ListField } from "../inputs/fields";
import { findHeadings } from "../inputs/headings";
import { columnSpecs } from "../inputs/list-entries";
import { numberIn } from "../inputs/number";
import { type Corrections, type Preview, previewTable } from "../inputs/preview";

export const ACCOUNTING_KINDS = {
  "gasb-deferred": { list: "gasb_bases", label: "Pension deferred outflows and inflows" },
  "gasb-employer-deferred": { list: "gasb_ownBases", label: "Employers' own pension deferrals" },
  "gasb-flows": { list: "gasb_flows", label: "Projected pension cash flows" },
  "opeb-deferred": { list: "opeb_bases", label: "OPEB deferred outflows and inflows" },
  "opeb-employer-deferred": { list: "opeb_ownBases", label: "Employers' own OPEB deferrals" },
  "opeb-flows": { list: "opeb_flows", label: "Projected OPEB cash flows" },
} as const;
type AccountingKind = keyof typeof ACCOUNTING_KINDS;

const LISTS = {
  "employer-deferred": { ...PENSION.ownBases, columns: PRINTED_OWN_BASE },
  deferred: { ...PENSION.bases, columns: PRINTED_BASE },
  flows: {
    ...PENSION.flows,
    columns: { ...PRINTED_FLOW, accrued: { ...paidOut(PENSION.flows.columns.accrued), synonyms: [ACCRUED_WORDS] } },
  },
};
type AccountingTable = keyof typeof LISTS;

export const isAccounting = (kind: string): kind is AccountingKind => kind in ACCOUNTING_KINDS;
const tableOf = (kind: AccountingKind): AccountingTable => kind.slice(kind.indexOf("-") + 1) as AccountingTable;
export const accountingList = (kind: AccountingKind): ListField => LISTS[tableOf(kind)];
export const hasPartFor = (kind: AccountingKind, entries: Entries): boolean =>
  asks(ACCOUNTING_KINDS[kind].list, entries);

const DEFERRED_WORDS =
  /deferred \(?(out|in)flow|(pension|opeb) expense|recognition period|between (expected|projected) and actual/i;

/** Which table of GASB reporting this is. If it has the columns of a funding table too, its words must say so. */
export function accountingTableIn(grid: Grid, isContested: boolean): AccountingTable | undefined {
  return (Object.keys(LISTS) as AccountingTable[]).find((table) => {
    const shaped = table === "flows" ? grid : withKinds(grid, LISTS[table]).grid;
    const { lacking, texts } = findHeadings(shaped, columnSpecs(LISTS[table]));
    if (lacking.length) return false;
    if (table === "flows") return texts.some((text) => /projected/i.test(text)) || (!isContested && texts.length <= 5);
    const isOurs = !isContested && !texts.some((text) => /remaining|balance|payment/i.test(text));
    const isSmoothing = isContested && /smooth|(actuarial|valuation) value/i.test(grid.flat().join(" "));
    return isOurs || (!isSmoothing && grid.some((row) => row.some((cell) => DEFERRED_WORDS.test(tidy(cell)))));
  });
}

function reading(list: ListField, key: string, read: Field["read"]): ListField {
  return { ...list, columns: { ...list.columns, [key]: { ...list.columns[key]!, read } } };
}

const headingOf = ({ columns }: Preview, key: string): string =>
  columns.find((each) => each.key === key)?.heading ?? "";

interface Request {
  readonly name: string;
  readonly grid: Grid;
  readonly kind: AccountingKind;
  readonly corrections?: Corrections;
}

/** Calendar years are counted from the measurement date. */
function previewFlows({ name, grid, kind, corrections }: Request, measured: number | undefined): Preview {
  const list = accountingList(kind);
  const isStart = /\b(beginning|starting)\b/i.test(headingOf(previewTable(name, grid, list, corrections), "year"));
  const before = measured && (isStart ? dateParts(measured + 1).year - 1 : dateParts(measured).year);
  const counted = reading(list, "year", (argument, cell) => {
    const year = yearIn(cell);
    if (!year || !before) return PRINTED_FLOW.year.read(argument, cell);
    if (year <= before) throw new InputError(argument, cell, `Start with ${before + 1}, after the measurement date.`);
    return PRINTED_FLOW.year.read(argument, year - before);
  });
  const read = previewTable(name, grid, counted, corrections);
  if (read.faults.length) return read;
  const offset = yearIn(read.rows[0]!.cells.year!.printed) && before ? before : 0;
  const stray = strayYear(
    read.rows.map(({ cells }) => Number(cells.year!.value) + offset),
    offset + 1,
    (index) => `${name}, line ${read.rows[index]!.line} (Year)`,
  );
  const notes = offset ? [`${offset + 1} is year 1.`, ...read.notes] : read.notes;
  return { ...read, notes, faults: stray ? [stray] : [] };
}

const identityOf = (row: EntryRow): string => [row.employer, row.year, row.kind].map(tidy).join("|").toLowerCase();

function previewDeferred({ name, grid: printed, kind, corrections = {} }: Request, year: number | undefined): Preview {
  const list = accountingList(kind);
  const { grid, added } = withKinds(printed, list);
  const { columns: chosen } = corrections;
  const columns =
    chosen && added !== undefined && !chosen.includes("kind")
      ? Array.from({ length: added + 1 }, (_, place) => (place === added ? "kind" : (chosen[place] ?? "")))
      : chosen;
  const first = previewTable(name, grid, list, { ...corrections, columns });
  const empty = first.rows
    .filter(
      ({ cells: { amount, period } }) => period?.fault && amount && (amount.value === 0 || isBlank(amount.printed)),
    )
    .filter(({ cells }) => !numberIn(cells.period!.printed))
    .map(({ line }) => line);
  const heading = headingOf(first, "amount");
  const signed = isReversed(heading)
    ? reading(list, "amount", (argument, cell) => subtract(0, PRINTED_BASE.amount.read(argument, cell)))
    : list;
  const dropped = [...(corrections.dropped ?? []), ...empty];
  const read = previewTable(name, grid, signed, { ...corrections, columns, dropped });

  const rows = read.rows.filter(({ cells }) => !year || cells.year?.value !== year);
  const amounts = read.rows.map(({ line, cells }) => ({ line, amount: Number(cells.amount?.value) }));
  const faults = [...read.faults, signDoubt(name, printed, heading, amounts) ?? []].flat();
  for (const { line, cells } of rows)
    if (year && Number(cells.year?.value) > year)
      faults.push(
        new InputError(`${name}, line ${line} (Year)`, cells.year!.printed, `Enter a measurement year before ${year}.`),
      );
  if (read.rows.length && !rows.length)
    faults.push(new InputError(name, new Described(`all from ${year}, which is calculated`), "Import earlier years."));
  const notes = [
    ...(isReversed(heading) ? [`"${heading}" means that gains are positive, so each sign is reversed.`] : []),
    ...(added === undefined ? [] : ["The column Kind is added, from the table's sections and headings."]),
    ...read.notes,
    ...empty.map((line) => `Line ${line} has no amount and no period, and is left out.`),
    ...read.rows.flatMap(({ line, cells }) =>
      year && cells.year?.value === year ? `Line ${line} is from this year, which is calculated, and is left out.` : [],
    ),
  ];
  return { ...read, rows, faults, notes };
}

export function previewAccounting(entries: Entries, request: Request): Preview {
  const measured = numberIn(cellOf(entries, "valuationDate"));
  const read =
    tableOf(request.kind) === "flows"
      ? previewFlows(request, measured)
      : previewDeferred(request, measured && dateParts(measured).year);
  if (hasPartFor(request.kind, entries)) return read;
  const part = partOf(ACCOUNTING_KINDS[request.kind].list)!;
  const lacking = new InputError("The plan", new Described(`without “${part.name}”`), "Add that part, then import.");
  return { ...read, faults: [lacking, ...read.faults] };
}

/** A projection is replaced whole. Bases may come a kind at a time: each takes the place of those of its year and kind. */
export function accountingRows(
  kind: AccountingKind,
  present: readonly EntryRow[],
  rows: readonly EntryRow[],
  nextKey: () => string,
): EntryRow[] {
  const keys = new Map(present.map((row) => [identityOf(row), row.key]));
  const brought = new Set(rows.map(identityOf));
  const keyed = rows.map((row) => {
    const key = keys.get(identityOf(row)) ?? nextKey();
    keys.delete(identityOf(row));
    return { ...row, key };
  });
  const others = tableOf(kind) === "flows" ? [] : present.filter((row) => !brought.has(identityOf(row)));
  return [...others, ...keyed].sort((one: EntryRow, other: EntryRow) => Number(one.year) - Number(other.year));
}

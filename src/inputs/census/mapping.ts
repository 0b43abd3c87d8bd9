import type { DecrementCause } from "../../core/experience/status-changes";
import { SEXES, STATUSES } from "../../core/liabilities/member";
import { type CellValue, tidy } from "../values/cells";
import { CENSUS_COLUMNS, type CensusColumn } from "./columns";
import { EXIT_REASONS, nameKey, NOTHING } from "./words";

/** Stands for a heading in the place where a code has its column. */
export const HEADING = "heading";
export const NOT_USED = "not used";
/** The code of a cell that is empty, or says that it is. */
export const BLANK = "(blank)";
/** A deferred member who has no pension, and is owed only the contribution balance. */
export const REFUND_ONLY = "refund only";

/** The statuses of rows that are no members, each with what it tells a study. */
export const LEFT_OUT: Readonly<Record<string, DecrementCause | undefined>> = {
  "leave out": undefined,
  "leave out: died": "death",
  "leave out: refunded": "termination",
};

/** The columns that hold codes, with what a code may mean. A group or a tier may have any name. */
export const MEANINGS = {
  status: [...STATUSES, REFUND_ONLY, ...Object.keys(LEFT_OUT)],
  sex: SEXES,
  group: undefined,
  tier: undefined,
  reciprocal: ["yes", "no"],
  reason: EXIT_REASONS,
} as const satisfies Partial<Record<CensusColumn, readonly string[] | undefined>>;
export type CodedColumn = keyof typeof MEANINGS;
export const CODED_COLUMNS = Object.keys(MEANINGS) as CodedColumn[];
export const isCoded = (key: string): key is CodedColumn => key in MEANINGS;

const PAY_UNITS = { yearly: 1, quarterly: 4, monthly: 12, semimonthly: 24, biweekly: 26, weekly: 52 };
const DATE_ORDERS = { "month first": 1, "day first": 1 };

/** The units that a column may be in, each with what its figures are multiplied by. */
export const UNITS: Partial<Record<CensusColumn, Readonly<Record<string, number>>>> = {
  pay: { ...PAY_UNITS, "hourly for 2080 hours": 2080 },
  benefit: PAY_UNITS,
  originalBenefit: PAY_UNITS,
  service: { years: 1, months: 1 / 12 },
  birth: DATE_ORDERS,
  hire: DATE_ORDERS,
  spouseBirth: DATE_ORDERS,
  commenced: DATE_ORDERS,
};

/** What one of a system's own headings or codes means. */
export interface MappingRow {
  readonly kind: typeof HEADING | CodedColumn;
  /** As the census has it. */
  readonly text: string;
  /** For a heading, one of ours or `NOT_USED`. Absent, it is still to be filled in. */
  readonly meaning?: string;
  readonly unit?: string;
  /** It has no effect until someone takes it as the meaning. */
  readonly suggestion?: string;
}

export const HEADING_MEANINGS = [...Object.values(CENSUS_COLUMNS).map(({ heading }) => heading), NOT_USED];

export function columnHeaded(meaning: string | undefined): CensusColumn | undefined {
  return (Object.keys(CENSUS_COLUMNS) as CensusColumn[]).find((key) => CENSUS_COLUMNS[key].heading === meaning);
}

/** The units that a heading may be given, which depend on what it is read as. */
export function unitsOf({ kind, meaning }: Pick<MappingRow, "kind" | "meaning">): string[] {
  const key = kind === HEADING ? columnHeaded(meaning) : undefined;
  return Object.keys((key && UNITS[key]) ?? {});
}

/** A cell's code, as a mapping lists it. */
export function codeOf(cell: CellValue | undefined): string {
  const text = tidy(cell);
  return !text || NOTHING.test(text) ? BLANK : text;
}

export const keyOfRow = ({ kind, text }: Pick<MappingRow, "kind" | "text">): string => `${kind} ${nameKey(text)}`;

/** A pension system's own headings and codes, with what each means. Of two rows for one, the later counts. */
export class Mapping {
  private readonly known: ReadonlyMap<string, MappingRow>;

  constructor(readonly rows: readonly MappingRow[] = []) {
    this.known = new Map(rows.filter(({ meaning }) => meaning).map((row) => [keyOfRow(row), row]));
  }

  of(kind: MappingRow["kind"], text: string): MappingRow | undefined {
    return this.known.get(keyOfRow({ kind, text }));
  }
}

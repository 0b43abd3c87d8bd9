import type { SerialDate } from "../calendar";
import { exactAge, type Member, type Status } from "../liabilities/member";

/** The fields of a row that could be read, which may be too few to make a member. */
export type CensusRecord = Partial<Member> & Pick<Member, "row">;

export type RecordField = Exclude<keyof Member, "row">;

export const isInPay = ({ status }: { readonly status?: Status }): boolean =>
  status === "retired" || status === "disabled" || status === "beneficiary";

/** By this age, even a student's pension as a surviving child has ended. */
export const OLDEST_CHILD = 26;

export const mayBeChild = (
  { status, birth = NaN }: Pick<CensusRecord, "status" | "birth">,
  date: SerialDate,
): boolean => status === "beneficiary" && birth <= date && exactAge(birth, date) < OLDEST_CHILD;

/** What a review looks for, in the order in which it reports. */
export const CHECKS = {
  missing: "Missing field",
  unreadable: "Unreadable field",
  duplicate: "Duplicate",
  date: "Impossible date",
  status: "Unlikely for the status",
  service: "Service against age or hire",
  pay: "Outlying amount",
  tier: "Unknown tier",
  change: "Change since last year",
} as const;
export type Check = keyof typeof CHECKS;

/** Something wrong with one row of a census. It quotes nothing that the row holds. */
export interface Finding {
  readonly row: number;
  readonly check: Check;
  readonly field: string;
  /** Ends the sentence "The field is". */
  readonly fault: string;
  readonly remedy: string;
}

/** One kind of fault in a record that has been read. */
export interface Fault {
  readonly check: Check;
  readonly field: RecordField;
  /** What the finding calls the field, if not by its name. */
  readonly subject?: string;
  /** Ends the sentence "The field is". */
  readonly fault: string;
  /** Other fields that show it. */
  readonly beside?: readonly RecordField[];
}

/** A record that has a fault, and any other record that shows it: the one that it repeats, or last year's. */
export interface Doubt {
  readonly fault: Fault;
  readonly record: CensusRecord;
  readonly other?: CensusRecord;
}

/** A fault, with the test that finds it. */
export interface Rule<Facts> extends Fault {
  finds(facts: Facts): boolean;
}

type Figure = "birth" | "hire" | "commenced" | "spouseBirth" | "service" | "pay" | "balance" | "benefit";

/** A record for a rule to test. A figure that it lacks is NaN, which passes no comparison, so no rule finds a fault in it. */
export interface Figures extends Record<Figure, number> {
  readonly record: CensusRecord;
  readonly status?: Status;
}

export function figuresOf(record: CensusRecord): Figures {
  const { status, birth = NaN, hire = NaN, commenced = NaN, spouseBirth = NaN } = record;
  const { service = NaN, pay = NaN, balance = NaN, benefit = NaN } = record;
  return { record, status, birth, hire, commenced, spouseBirth, service, pay, balance, benefit };
}

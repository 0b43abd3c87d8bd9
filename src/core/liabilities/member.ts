import { DAYS_A_YEAR, dateParts, type SerialDate, serialDate } from "../calendar";
import { Described, InputError, tooLong } from "../input-error";

export const STATUSES = ["active", "deferred", "retired", "disabled", "beneficiary"] as const;
export type Status = (typeof STATUSES)[number];
export const SEXES = ["male", "female"] as const;
export type Sex = (typeof SEXES)[number];

/** One record of a census. No error, published copy or log may quote any of it but its row. */
export interface Member {
  /** Where it stands in its sheet or file. */
  readonly row: number;
  readonly id: string;
  readonly status: Status;
  readonly group: string;
  readonly tier: string;
  readonly sex: Sex;
  readonly birth: SerialDate;
  readonly hire?: SerialDate;
  /** Years of credited service. An active member has it, and so does a deferred one with no `benefit`. */
  readonly service?: number;
  /** An active member's pay for the coming year. For a deferred member, final average pay: as of today if `reciprocal`. */
  readonly pay?: number;
  /** Contributions with interest. Absent for an active member, it is estimated from the tier's rate. */
  readonly balance?: number;
  /** A year's benefit: in payment or, for a deferred member, from the tier's deferred age. */
  readonly benefit?: number;
  /** The share of the benefit that continues to a survivor. Absent, the tier's applies, times the probability of marriage if there is no `spouseBirth`. */
  readonly continuance?: number;
  readonly spouseBirth?: SerialDate;
  readonly reciprocal?: boolean;
  /** How many members the record stands for, each with its pay, balance and benefit. Absent, it is one. */
  readonly count?: number;
  /** When the pension started. A simple or delayed COLA needs it, and so does select mortality. */
  readonly commenced?: SerialDate;
  /** The first year's pension, on which a simple COLA is paid. Absent, it is worked back from `commenced`. */
  readonly originalBenefit?: number;
}

/**
 * The one rule by which IDs are matched. Letter case and spaces do not count, nor does what a spreadsheet takes from a
 * number or adds to it: leading zeros, a ".0", and the hyphens of a Social Security number.
 */
export const idKey = (id: string): string =>
  id
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/^(\d{3})-(\d\d)-(\d{4})$/, "$1$2$3")
    .replace(/^0+(?=.)/, "")
    .replace(/^(\d+)\.0$/, "$1");

export const MOST_MEMBERS = 500_000;

export function tooManyMembers(argument: string, count: number, things = "members"): InputError {
  return tooLong(argument, count, MOST_MEMBERS, things, "Split it, and take each part in a workbook of its own.");
}

export function requireFewEnough(argument: string, count: number): void {
  if (count > MOST_MEMBERS) throw tooManyMembers(argument, count);
}

/** Years from one date to another: whole at each anniversary. */
export function exactAge(birth: SerialDate, date: SerialDate): number {
  const { year, month, day } = dateParts(birth);
  const years = Math.round((date - birth) / DAYS_A_YEAR);
  return years + (date - serialDate(year + years, month, day)) / DAYS_A_YEAR;
}

/** The last birth date that makes a person at least `age` on `date`. */
export function birthAt(age: number, date: SerialDate): SerialDate {
  let birth = Math.ceil(date - age * DAYS_A_YEAR) + 2;
  while (exactAge(birth, date) < age) birth--;
  return birth;
}

export const OLDEST_MEMBER = 118;

/**
 * A member's age for the valuation, which is the age at the nearest birthday.
 *
 * The refusal gives the row, and nothing that the row holds.
 * @authority Our own convention
 */
export function ageOf({ row }: Member, field: "birth" | "spouseBirth", birth: SerialDate, date: SerialDate): number {
  const age = Math.round(exactAge(birth, date));
  // A birth in the coming half year rounds to -0.
  if (age >= 0 && age <= OLDEST_MEMBER) return Math.abs(age);
  throw new InputError(
    `census (${field}, row ${row})`,
    new Described(`not within ${OLDEST_MEMBER} years before the valuation date`),
    "Correct it.",
  );
}

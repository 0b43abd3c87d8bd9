import type { Member } from "../liabilities/member";

/** The fields of a row that could be read, which may be too few to make a member. */
export type CensusRecord = Partial<Member> & Pick<Member, "row">;

/** What a review looks for, in the order in which it reports. */
export const CHECKS = {
  missing: "Missing field",
  unreadable: "Unreadable field",
  duplicate: "Duplicate",
  date: "Impossible date",
  service: "Service beyond age",
  pay: "Outlying pay or benefit",
  tier: "Unknown tier",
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

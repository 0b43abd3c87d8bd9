import { DAYS_A_YEAR, type SerialDate } from "../calendar";
import { idKey } from "../liabilities/member";
import { eachSliced, type Sliced } from "../sliced";
import { type CensusRecord, type Doubt, type Fault, OLDEST_CHILD } from "./finding";

const REPEATED: Fault = { check: "duplicate", field: "id", fault: "also on another row", beside: ["status"] };
const COPIED: Fault = {
  check: "duplicate",
  field: "id",
  fault: "all that differs from another row",
  beside: ["birth", "pay", "benefit"],
};

/** Among more people than this with one hire date, service and pay, as on a salary schedule, two may share a birthday. */
export const LARGEST_COHORT = 20;

/** A field that one of two rows lacks, or that could not be read, does not tell them apart. */
const TELLING = ["sex", "status", "group", "tier", "spouseBirth", "commenced", "balance"] as const;
const areAlike = (one: CensusRecord, other: CensusRecord): boolean =>
  TELLING.every((field) => one[field] === undefined || other[field] === undefined || one[field] === other[field]);

/** Each record whose ID an earlier one has. */
export function* repeatedIds(records: readonly CensusRecord[]): Sliced<Doubt[]> {
  const firsts = new Map<string, CensusRecord>();
  const doubts: Doubt[] = [];
  yield* eachSliced("Looking for repeated IDs", records, (record) => {
    if (record.id === undefined) return;
    const key = idKey(record.id);
    const other = firsts.get(key);
    if (other) doubts.push({ fault: REPEATED, record, other });
    else firsts.set(key, record);
  });
  return doubts;
}

/**
 * The search for a record that was copied under another ID: the same birth date, hire date, service, pay and benefit,
 * and nothing else to tell the two apart.
 *
 * It passes over records that stand for several members, child survivors, and cohorts of over 20 people who share a hire
 * date, service and pay.
 * @authority ASOP 23. The exceptions are our own
 */
export function* copiedRecords(records: readonly CensusRecord[], date: SerialDate): Sliced<Doubt[]> {
  const doing = "Looking for copied records";
  const birthdays = new Map<string, number>();
  const originals = new Map<string, CensusRecord[]>();
  const matches: (readonly [cohort: string, doubt: Doubt])[] = [];
  yield* eachSliced(doing, records, (record) => {
    const { status, birth, hire, service, pay, benefit, count = 1 } = record;
    if (birth === undefined || !(pay || benefit) || count !== 1) return;
    // A child's twin has the same benefit.
    if (status === "beneficiary" && date - birth < OLDEST_CHILD * DAYS_A_YEAR) return;
    const cohort = [hire, service, pay, benefit].join();
    const key = `${birth} ${cohort}`;
    const earlier = originals.get(key);
    if (!earlier) {
      originals.set(key, [record]);
      birthdays.set(cohort, (birthdays.get(cohort) ?? 0) + 1);
      return;
    }
    const other = earlier.find((each) => areAlike(each, record));
    if (!other && earlier.length < LARGEST_COHORT) earlier.push(record);
    // Under the same ID, it is a repeated ID.
    if (other && idKey(other.id ?? "") !== idKey(record.id ?? ""))
      matches.push([cohort, { fault: COPIED, record, other }]);
  });
  const doubts: Doubt[] = [];
  yield* eachSliced(doing, matches, ([cohort, doubt]) => {
    if (birthdays.get(cohort)! <= LARGEST_COHORT) doubts.push(doubt);
  });
  return doubts;
}

import { idKey, type Status, STATUSES } from "../liabilities/member";
import { eachSliced, type Sliced } from "../sliced";
import type { CensusRecord } from "./finding";

/** The same person in two files. One side is absent for someone who is in only one. */
export interface Pair {
  readonly ours?: CensusRecord;
  readonly theirs?: CensusRecord;
}

/**
 * The matching of two files of members, record by record, on their IDs.
 *
 * Each record is used once. Of a person's several records, those of one status pair first.
 * @authority ASOP 23; the 2023 actuarial audit of ACERA, section 4. The order of matching is our own
 */
export function* pairMembers(ours: readonly CensusRecord[], theirs: readonly CensusRecord[]): Sliced<Pair[]> {
  const doing = "Matching the records";
  const partners = new Int32Array(ours.length).fill(-1);
  const isTaken = new Uint8Array(theirs.length);
  for (const byStatus of [true, false]) {
    const keyOf = ({ id, status }: CensusRecord): string => `${byStatus ? status : ""} ${idKey(id!)}`;
    // The places of their free records under each key, with the first at the end.
    const waiting = new Map<string, number[]>();
    yield* eachSliced(doing, theirs, (_, fromEnd) => {
      const place = theirs.length - 1 - fromEnd;
      if (isTaken[place] || theirs[place]!.id === undefined) return;
      const key = keyOf(theirs[place]!);
      if (!waiting.get(key)?.push(place)) waiting.set(key, [place]);
    });
    yield* eachSliced(doing, ours, (record, index) => {
      const place = partners[index]! >= 0 || record.id === undefined ? undefined : waiting.get(keyOf(record))?.pop();
      if (place === undefined) return;
      partners[index] = place;
      isTaken[place] = 1;
    });
  }
  const pairs: Pair[] = [];
  yield* eachSliced(doing, ours, (record, index) => pairs.push({ ours: record, theirs: theirs[partners[index]!] }));
  yield* eachSliced(doing, theirs, (record, place) => isTaken[place] || pairs.push({ theirs: record }));
  return pairs;
}

/** The fields that are compared, and how far apart two figures can be from rounding alone. */
const ROUNDING = {
  status: 0,
  group: 0,
  tier: 0,
  sex: 0,
  birth: 0,
  hire: 0,
  service: 0.005,
  pay: 0.5,
  balance: 0.5,
  benefit: 0.5,
  continuance: 0.005,
  spouseBirth: 0,
  reciprocal: 0,
  count: 0,
  commenced: 0,
  originalBenefit: 0.5,
} as const;
export type ComparedField = keyof typeof ROUNDING;
export const COMPARED_FIELDS = Object.keys(ROUNDING) as ComparedField[];

export function differs(field: ComparedField, ours: CensusRecord, theirs: CensusRecord): boolean {
  const one = ours[field];
  const other = theirs[field];
  if (one === other) return false;
  if (typeof one === "number" && typeof other === "number") return Math.abs(one - other) > ROUNDING[field] + 1e-9;
  // A blank says the same as 0, or as no.
  return String(one || "").toLowerCase() !== String(other || "").toLowerCase();
}

/** Where the members of one of last year's statuses are now. Those who were not there last year are `new`. */
export type Moves = { readonly from: Status | "new" } & Record<Status | "gone", number>;

/**
 * The reconciliation of member data: how many members moved from each of last year's statuses to each of this year's.
 *
 * Also called the participant reconciliation, or status matrix. If a record stands for more or fewer members than it did,
 * the difference is new or gone. Only the records that `counts` accepts are counted, and they must have a status.
 * @authority ASOP 23
 */
export function* statusMoves(
  pairs: readonly Pair[],
  counts: Record<keyof Pair, (record: CensusRecord) => boolean>,
): Sliced<Moves[]> {
  const none = { active: 0, deferred: 0, retired: 0, disabled: 0, beneficiary: 0, gone: 0 };
  const moves = ([...STATUSES, "new"] as const).map((from): Moves => ({ from, ...none }));
  const from = (status: Moves["from"]): Moves => moves.find((row) => row.from === status)!;
  const membersIn = (side: keyof Pair, record?: CensusRecord): number =>
    record && counts[side](record) ? (record.count ?? 1) : 0;
  yield* eachSliced("Reconciling the statuses", pairs, ({ ours, theirs }) => {
    const now = membersIn("ours", ours);
    const before = membersIn("theirs", theirs);
    const inBoth = Math.min(now, before);
    if (inBoth) from(theirs!.status!)[ours!.status!] += inBoth;
    if (now > inBoth) from("new")[ours!.status!] += now - inBoth;
    if (before > inBoth) from(theirs!.status!).gone += before - inBoth;
  });
  return moves;
}

import { Described, InputError } from "../input-error";
import { idKey, type Member, STATUSES } from "../liabilities/member";

/** "other" is a way of leaving that no study counts, such as a transfer or the end of a term certain. */
export type DecrementCause = "retirement" | "termination" | "disability" | "death" | "other";

export interface StudiedCensus {
  readonly name: string;
  readonly members: readonly Member[];
  /** By `idKey`: why a member left. It is used only for one who is missing from the later of two censuses. */
  readonly reasons?: ReadonlyMap<string, DecrementCause>;
}

const FROM_SERVICE = {
  active: undefined,
  deferred: "termination",
  retired: "retirement",
  disabled: "disability",
  beneficiary: "death",
} as const;

/**
 * A member's decrement in a year is read from the status in the next census.
 *
 * A member who is missing from it takes the reason given. With none, an active member is presumed to have terminated,
 * and one in pay to have died.
 * @authority Our own
 */
export function decrementOf(
  member: Member,
  later?: Member,
  reason?: DecrementCause,
): { cause?: DecrementCause; isPresumed?: boolean } {
  if (member.status === "active") {
    if (later) return { cause: FROM_SERVICE[later.status] };
    return { cause: reason ?? "termination", isPresumed: !reason };
  }
  // A survivor may carry on under the member's ID.
  if (later) return { cause: later.status === "beneficiary" && member.status !== "beneficiary" ? "death" : undefined };
  return reason === "death" || reason === "other" ? { cause: reason } : { cause: "death", isPresumed: true };
}

/** One person may draw a pension and a survivor's benefit too, so a record is known by its status and ID. */
const keyOf = ({ status, id }: Member): string => `${status} ${idKey(id)}`;

/** Birth dates that come from ages in tenths of a year can be so many days apart. */
const SAME_BIRTH = 37;

function byIdentity({ name, members }: StudiedCensus): Map<string, Member> {
  const found = new Map<string, Member>();
  for (const member of members) {
    const twin = found.get(keyOf(member));
    if (twin)
      throw new InputError(
        `${name} (ID, row ${member.row})`,
        new Described(`the same as in row ${twin.row}`),
        "Give each member one ID, the same in every year.",
      );
    found.set(keyOf(member), member);
  }
  return found;
}

/** Why a member left, by the later census or else the earlier. */
export function reasonFor({ id }: Member, earlier: StudiedCensus, later: StudiedCensus): DecrementCause | undefined {
  return later.reasons?.get(idKey(id)) ?? earlier.reasons?.get(idKey(id));
}

/** Each member's record in the later census. It refuses two censuses that do not follow each other by a year. */
export function successorsIn(earlier: StudiedCensus, later: StudiedCensus): Map<Member, Member> {
  const before = byIdentity(earlier);
  const after = byIdentity(later);
  const pairs = earlier.members.flatMap((member) => {
    const moved = (): string | undefined =>
      STATUSES.map((status) => keyOf({ ...member, status })).find((key) => after.has(key) && !before.has(key));
    const next = after.get(keyOf(member)) ?? after.get(moved() ?? "");
    return next ? [[member, next] as const] : [];
  });
  if (pairs.filter(([member, next]) => Math.abs(member.birth - next.birth) <= SAME_BIRTH).length <= pairs.length / 2)
    throw new InputError(
      later.name,
      new Described(`not matched to ${earlier.name} by its IDs and birth dates`),
      "Give each member one ID, the same in every year.",
    );
  const gains = pairs
    .filter((pair) => pair.every(({ status, service }) => status === "active" && service !== undefined))
    .map(([member, next]) => next.service! - member.service!)
    .sort((one, other) => one - other);
  const usual = gains[gains.length >> 1] ?? 1;
  if (usual < 0.25 || usual > 1.5)
    throw new InputError(
      later.name,
      new Described(`not a year after ${earlier.name}, to judge by members' service`),
      "Give a census for each year, oldest first.",
    );
  return new Map(pairs);
}

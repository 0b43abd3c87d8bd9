import { allocate, subtract, sum, sumOf } from "../money";

export interface PoolMember {
  readonly employer: string;
  readonly aal: number;
  /** Assets in the pool that are this employer's alone, such as the balance of its pension obligation bonds. */
  readonly own: number;
}

export interface MemberShare {
  /** Its share of the assets that belong to everyone. */
  readonly shared: number;
  readonly vva: number;
  readonly uaal: number;
  readonly takesRemainder: boolean;
}

/** Every employer's `poolShare`, in whole dollars that add up to the pool. */
export function sharesByAal(members: readonly PoolMember[], poolVva: number): MemberShare[] {
  const net = subtract(
    poolVva,
    sumOf(members, (member) => member.own),
  );
  const names = members.map((member) => member.employer);
  const { shares, largest } = allocate(
    net,
    members.map((member) => member.aal),
    "whole dollars",
    names,
  );
  return members.map(({ aal, own }, index) => {
    const vva = sum([shares[index]!, own]);
    return { shared: shares[index]!, vva, uaal: subtract(aal, vva), takesRemainder: index === largest };
  });
}

export const WITHDRAWAL_YEARS = 5;

/**
 * Government Code 31564.2: the UAAL by five years of contributions. It is shared as it would stand without the
 * employers' own assets, and each then takes credit for its own.
 */
export function withdrawalShares(
  members: readonly (Omit<PoolMember, "aal"> & { readonly contributions: number })[],
  poolUaal: number,
): { gross: number; uaal: number; takesRemainder: boolean }[] {
  const gross = sum([poolUaal, ...members.map((member) => member.own)]);
  const names = members.map((member) => member.employer);
  const { shares, largest } = allocate(
    gross,
    members.map((member) => member.contributions),
    "whole dollars",
    names,
  );
  return members.map(({ own }, index) => ({
    gross: shares[index]!,
    uaal: subtract(shares[index]!, own),
    takesRemainder: index === largest,
  }));
}

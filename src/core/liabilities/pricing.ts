import { totalOver } from "../money";
import { allDecrements } from "./active";
import type { ValuationBasis } from "./basis";
import { type CensusRequest, type CensusValuation, valueCensus } from "./census-valuation";
import type { Member } from "./member";

/** Yearly amounts are as at the start of the coming year. */
export interface GroupCost {
  readonly group: string;
  readonly aal: number;
  readonly normalCost: number;
  readonly members: number;
  readonly payroll: number;
}

/** One rate group on two bases. */
export interface GroupPrice {
  readonly group: string;
  readonly before: GroupCost;
  readonly after: GroupCost;
}

function groupCosts({ rows }: CensusValuation): GroupCost[] {
  return [...new Set(rows.map(({ group }) => group))].map((group) => {
    const own = rows.filter((row) => row.group === group);
    return {
      group,
      aal: totalOver(own, (row) => allDecrements(row.aal)),
      normalCost: totalOver(own, (row) => allDecrements(row.normalCost)),
      members: totalOver(own, (row) => row.members),
      payroll: totalOver(own, (row) => row.payroll),
    };
  });
}

/** The same members, valued before and after a change of assumptions or benefits. */
export function priceChange(
  members: readonly Member[],
  basis: ValuationBasis,
  changedBasis: ValuationBasis,
  onProgress?: (share: number) => void,
): GroupPrice[] {
  const [before, after] = [basis, changedBasis].map((each, turn) =>
    groupCosts(valueCensus({ members, basis: each }, (share) => onProgress?.((turn + share) / 2))),
  );
  return before!.map((cost, index) => ({ group: cost.group, before: cost, after: after![index]! }));
}

/** `priceChange` as a job. */
export function priceRequest(
  { members, basis, changedBasis }: CensusRequest & { readonly changedBasis: ValuationBasis },
  onProgress?: (share: number) => void,
): GroupPrice[] {
  return priceChange(members, basis, changedBasis, onProgress);
}

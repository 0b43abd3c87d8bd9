import { groupBy } from "../collections";
import type { ValuationBasis } from "../liabilities/basis";
import type { CensusRequest, CensusValuation, Liability } from "../liabilities/census-valuation";
import type { Member } from "../liabilities/member";

export type Valuer = (request: CensusRequest) => CensusValuation | Promise<CensusValuation>;

export interface BasisChange {
  /** Absent, it touches every member. */
  touches?(member: Member): boolean;
  revise(basis: ValuationBasis): ValuationBasis;
}

/** Members whom the same changes touch, with the basis that they have so far, and their liabilities on it. */
export interface ValuedPart extends CensusRequest {
  readonly rows: readonly Liability[];
}

/** The census after one more change. Only the parts that it touches are valued again. */
export async function afterChange(
  parts: readonly ValuedPart[],
  { touches, revise }: BasisChange,
  value: Valuer,
): Promise<ValuedPart[]> {
  const revalued = async ({ members, basis }: ValuedPart): Promise<ValuedPart> => {
    const request = { members, basis: revise(basis) };
    return { ...request, rows: (await value(request)).rows };
  };
  const next: ValuedPart[] = [];
  for (const part of parts) next.push(!touches || touches(part.members[0]!) ? await revalued(part) : part);
  return next;
}

/**
 * Several changes of assumption are priced in steps: the census is valued on the current basis, and again after each
 * change, with all of those before it.
 *
 *     cost of step k = value after changes 1 to k − value after changes 1 to k − 1
 *
 * The steps add up to the whole, and each depends on their order.
 * @authority Our own
 */
export async function valueInSteps(
  { members, basis }: CensusRequest,
  changes: readonly BasisChange[],
  value: Valuer,
): Promise<ValuedPart[][]> {
  const alike = groupBy(members, (member) => changes.map(({ touches }) => touches?.(member)).join());
  const current: ValuedPart[] = [];
  for (const some of alike.values())
    current.push({ members: some, basis, rows: (await value({ members: some, basis })).rows });
  const stages = [current];
  for (const change of changes) stages.push(await afterChange(stages.at(-1)!, change, value));
  return stages;
}

/** Adds every figure, however deep, and keeps the words. */
function added<T>(one: T, other: T): T {
  if (typeof one === "number") return (one + (other as number)) as T;
  if (typeof one !== "object" || one === null) return one;
  return Object.fromEntries(Object.entries(one).map(([key, part]) => [key, added(part, other[key as keyof T])])) as T;
}

/** The parts together, with one row for each rate group, tier and status. */
export function liabilitiesOf(parts: readonly ValuedPart[]): Liability[] {
  const rows = parts.flatMap((part) => part.rows);
  const alike = groupBy(rows, ({ group, tier, status }) => `${group}\n${tier}\n${status}`);
  return [...alike.values()].map((each) => each.reduce(added));
}

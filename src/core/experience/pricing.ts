import { sameName } from "../collections";
import { allDecrements } from "../liabilities/decrements";
import { type BenefitTier, RATE_TABLES, type RateTableName, type ValuationBasis } from "../liabilities/basis";
import type { CensusRequest, Liability } from "../liabilities/census-valuation";
import { type Member, type Sex, SEXES } from "../liabilities/member";
import { type RateRow, rowsOf } from "../liabilities/rate-rows";
import type { Mortality } from "../life/mortality";
import { sumOf } from "../money";
import { isInScope, type Scope, STUDIED } from "./exposures";
import { type Move, revisedRows } from "./revised-rows";
import { type BasisChange, liabilitiesOf, valueInSteps, type Valuer } from "./steps";

/** A factor for the whole table, or new rates for some of its ages or years of service. */
export type Revision =
  | { readonly factor: number }
  | { readonly rows: readonly { readonly at: number; readonly currentRate: number; readonly proposedRate: number }[] };

const UNMOVED = { times: 1, plus: 0 };
/** No row of a table starts later, and no member is in service for so long. */
const LAST_ROW = { age: 100, service: 80 };

/** A row blends tiers, sexes and bands of service. Each of their rates moves in the row's proportion, or for merit by its difference. */
function moveAt(revision: Revision, { decrement, band }: Scope, at: number): { times: number; plus: number } {
  if ("factor" in revision) return { times: revision.factor, plus: 0 };
  const row = revision.rows.find((each) => at >= each.at && at < each.at + band);
  if (!row) return UNMOVED;
  const { currentRate, proposedRate } = row;
  const isAdded = decrement === "merit" || !currentRate;
  return isAdded ? { times: 1, plus: proposedRate - currentRate } : { times: proposedRate / currentRate, plus: 0 };
}

function movesOf(revision: Revision, scope: Scope): Move[] {
  const edges = "rows" in revision ? revision.rows.flatMap(({ at }) => [at, at + scope.band]) : [];
  return [-Infinity, ...new Set(edges.filter((at) => at <= LAST_ROW[scope.by]))]
    .sort((one, other) => one - other)
    .map((from) => ({ from, ...moveAt(revision, scope, from) }));
}

/**
 * The tables that a proposal for a rate other than mortality rewrites. Pricing values these rows, and adoption enters
 * them. Both kinds of disability move in proportion, and a rate where there was none is an ordinary one.
 */
export function revisedTables(
  rowsIn: (table: RateTableName) => readonly RateRow[],
  scope: Scope,
  revision: Revision,
): Partial<Record<RateTableName, RateRow[]>> {
  const table = scope.decrement as RateTableName;
  const moves = movesOf(revision, scope);
  const revised = { [table]: revisedRows(rowsIn(table), scope.by, moves, scope.sex) };
  if (table !== "disability") return revised;
  const scaling = moves.map((move) => ({ ...move, plus: 0 }));
  return { ...revised, dutyDisability: revisedRows(rowsIn("dutyDisability"), scope.by, scaling, scope.sex) };
}

/** A proposal for mortality changes the multiplier if it scales the table, and otherwise the table's own rates. */
export function revisedLife(mortality: Mortality, scope: Scope, revision: Revision): Mortality {
  const { table, setBack = 0, multiplier = 1 } = mortality;
  if ("factor" in revision) return { ...mortality, multiplier: multiplier * revision.factor };
  const rates = table.rates.map((rate, place) => {
    const { times, plus } = moveAt(revision, scope, table.firstAge + place + setBack);
    return rate === 1 ? 1 : Math.min(1, rate * times + plus);
  });
  return { ...mortality, table: { ...table, rates } };
}

function revisedBasis(basis: ValuationBasis, scope: Scope, revision: Revision): ValuationBasis {
  const { status, cause = "merit" } = STUDIED[scope.decrement];
  const change = (tier: BenefitTier): Partial<BenefitTier> => {
    if (cause !== "death") return revisedTables((name) => rowsOf(tier[name] ?? [], RATE_TABLES[name]), scope, revision);
    const tables: Record<Sex, Mortality> = { ...tier.mortality[status] };
    for (const sex of scope.sex ? [scope.sex] : SEXES) tables[sex] = revisedLife(tables[sex], scope, revision);
    return { mortality: { ...tier.mortality, [status]: tables } };
  };
  return { ...basis, tiers: basis.tiers.map((tier) => ({ ...tier, ...change(tier) })) };
}

export interface GroupPrice {
  readonly group: string;
  readonly aal: number;
  readonly proposedAal: number;
  readonly normalCost: number;
  readonly proposedNormalCost: number;
}

/** A study's proposal as a change of basis. Members outside its tier, rate group or sex keep the basis that they have. */
export function proposedChange(scope: Scope, revision: Revision): BasisChange {
  // One sex's mortality also bears on the spouses of the other.
  const touched = STUDIED[scope.decrement].cause === "death" ? { ...scope, sex: undefined } : scope;
  return { touches: (member) => isInScope(member, touched), revise: (basis) => revisedBasis(basis, scope, revision) };
}

/** Whether two proposals would both revise one assumption for some member. */
export function overlap(one: Scope, other: Scope, members: readonly Member[]): boolean {
  if (one.decrement !== other.decrement || (one.sex && other.sex && one.sex !== other.sex)) return false;
  return members.some((member) => [one, other].every(({ tier, group }) => isInScope(member, { tier, group })));
}

/** What each of the study's tiers assumes for the decrement that is studied, as plain data. */
export function assumptionStudied({ tiers }: ValuationBasis, scope: Scope): unknown[] {
  const { status, cause = "merit" } = STUDIED[scope.decrement];
  return tiers
    .filter(({ tier }) => !scope.tier || sameName(tier, scope.tier))
    .map((tier) => {
      if (cause === "death") return (scope.sex ? [scope.sex] : SEXES).map((sex) => tier.mortality[status][sex]);
      return cause === "disability" ? [tier.disability, tier.dutyDisability] : tier[cause];
    });
}

/**
 * The cost of a proposed assumption: the AAL and normal cost of the whole census, on the current basis and on the
 * proposed one.
 *
 * Members outside the study's tier, rate group or sex keep the current basis. Also called the cost impact.
 * @authority Our own
 */
export async function priceRevision(
  request: CensusRequest,
  scope: Scope,
  revision: Revision,
  value: Valuer,
): Promise<GroupPrice[]> {
  const [current = [], proposed = []] = (await valueInSteps(request, [proposedChange(scope, revision)], value)).map(
    liabilitiesOf,
  );
  return [...new Set(request.members.map(({ group }) => group))].map((group) => {
    const total = (rows: readonly Liability[], part: "aal" | "normalCost"): number =>
      sumOf(rows, (row) => (row.group === group ? allDecrements(row[part]) : 0));
    return {
      group,
      aal: total(current, "aal"),
      proposedAal: total(proposed, "aal"),
      normalCost: total(current, "normalCost"),
      proposedNormalCost: total(proposed, "normalCost"),
    };
  });
}

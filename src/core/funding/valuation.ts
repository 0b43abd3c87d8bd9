import { monthsBetween } from "../calendar";
import { booking, subtract, sum, sumOf } from "../money";
import { type RateInForce, rateInForce } from "./adopted-rates";
import { type Assets, type GroupAssets, valueAssets } from "./assets";
import { withCertifiedLayers } from "./certified-layers";
import { type Contribution, employerContribution, rateOfPay } from "./contributions";
import { analyzeGainLoss, changesFrom, type GainLoss } from "./gain-loss";
import { groupLayers } from "./group-layers";
import type { GroupLayers } from "./layers";
import { type TierRate, tierRate } from "./member-rates";
import {
  type AdoptedRate,
  type Change,
  type Experience,
  ofGroup,
  type Opening,
  type PriorGroup,
  type RateGroup,
} from "./plan";
import { paymentGrowth, type Policy } from "./policy";
import { type SmoothedRate, smoothRate } from "./rate-smoothing";
import { patternOf, type RolledLayer, rollLayers } from "./rolled-layers";

export interface GroupValuation {
  readonly key: string;
  readonly group: RateGroup;
  readonly prior: PriorGroup;
  readonly assets: GroupAssets;
  readonly changes: readonly Change[];
  /** Assumption changes that have been taken back out of the group's figures. */
  readonly leftOut: readonly Change[];
  readonly tiers: readonly TierRate[];
  readonly inForce: RateInForce;
  readonly duringLag: RateInForce;
  readonly rolled: readonly RolledLayer[];
  readonly gainLoss: GainLoss;
  readonly amortization: GroupLayers;
  readonly contribution: Contribution;
}

/** A plan valued on one set of assumptions. */
export interface Basis<G extends GroupValuation = GroupValuation> {
  readonly opening: Opening;
  readonly year: Experience;
  readonly policy: Policy;
  readonly assets: Assets;
  readonly groups: readonly G[];
}

export interface SmoothedGroup extends GroupValuation {
  readonly before: GroupValuation;
  /** The adopted rate that the new one follows. */
  readonly lastAdopted: AdoptedRate | undefined;
  readonly smoothed: SmoothedRate;
}

export interface Valuation extends Basis<SmoothedGroup> {
  /** The valuation on last year's assumptions, if any have changed. */
  readonly before?: Basis;
}

function valueGroup(
  entered: RateGroup,
  assets: GroupAssets,
  opening: Opening,
  year: Experience,
  policy: Policy,
  takenBack: readonly Change[],
): GroupValuation {
  const leftOut = ofGroup(takenBack, entered);
  const less = (amount: number, part: "aal" | "normalCost" | "members"): number =>
    subtract(
      amount,
      sumOf(leftOut, (change) => change[part] ?? 0),
    );
  const group = { ...entered, aal: less(entered.aal, "aal"), normalCost: less(entered.normalCost, "normalCost") };
  const tiers = ofGroup(year.tiers, group).map((tier) => tierRate(tier, policy, booking(policy.rounding)));
  const members = less(entered.members ?? sumOf(tiers, (tier) => tier.contributions), "members");

  const [prior, changes, adopted] = [
    ofGroup(opening.groups, group)[0]!,
    ofGroup(year.changes, group),
    ofGroup(opening.adopted, group),
  ];
  const [inForce, duringLag] = [
    rateInForce(prior.payroll ? adopted : [], year.date, -12, 0),
    rateInForce(group.payroll ? adopted : [], year.date, 0, policy.lagMonths),
  ];
  const rolled = rollLayers(
    ofGroup(opening.layers, group),
    assets.flows.extra ?? 0,
    opening,
    patternOf(group, policy),
    policy,
  );
  const scheduled = sumOf(rolled, (each) => sum([each.payment, each.extra]));
  const gainLoss = analyzeGainLoss(
    { prior, assets, changes, inForce, scheduled, uaal: subtract(group.aal, assets.vva) },
    opening,
    policy,
  );
  const recalculated = groupLayers({ group, vva: assets.vva, rolled, changes, gainLoss }, year, policy);
  const amortization = withCertifiedLayers(recalculated, group, gainLoss.uaal, year, policy);
  const { payment: uaalPayment, pastThreshold } = amortization;
  const contribution = employerContribution({ group, members, uaalPayment, pastThreshold, duringLag }, year, policy);
  return {
    key: group.key,
    group,
    prior,
    assets,
    changes,
    leftOut,
    tiers,
    inForce,
    duringLag,
    rolled,
    gainLoss,
    amortization,
    contribution,
  };
}

/** One yearly valuation. It is pure, so a roll and a projection repeat it. */
export function step(opening: Opening, year: Experience, policy: Policy): Valuation {
  const assets = valueAssets(opening, year, policy);
  const valueOn = (basis: Experience, takenBack: readonly Change[]): Basis => {
    const groups = basis.groups.map((group, index) =>
      valueGroup(group, assets.groups[index]!, opening, basis, policy, takenBack),
    );
    return { opening, year: basis, policy, assets, groups };
  };
  const after = valueOn(year, []);
  const assumptionChanges = changesFrom(year.changes, "assumption");
  const { rate, growth, expenseRate } = opening;
  const changed =
    assumptionChanges.length > 0 || rate !== year.rate || growth !== year.growth || expenseRate !== year.expenseRate;
  const otherChanges = year.changes.filter((change) => !assumptionChanges.includes(change));
  const before = changed
    ? valueOn({ ...year, rate, growth, expenseRate, changes: otherChanges, certified: undefined }, assumptionChanges)
    : undefined;

  const groups = after.groups.map((valued, index): SmoothedGroup => {
    const { group, prior, contribution } = valued;
    const earlier = (before ?? after).groups[index]!;
    const [lastAdopted] = ofGroup(opening.adopted, group)
      .filter(({ from }) => monthsBetween(year.date, from) < policy.lagMonths)
      .sort((one, other) => other.from - one.from);
    const lastRate = lastAdopted?.rate ?? rateOfPay(prior.employer, prior.payroll);
    const rates = {
      contribution,
      rateBefore: earlier.contribution.rate,
      prior,
      lastRate,
      payroll: group.payroll,
      growth: paymentGrowth(patternOf(group, policy), year.growth),
    };
    return { ...valued, before: earlier, lastAdopted, smoothed: smoothRate(rates, policy) };
  });
  return { ...after, groups, before };
}

/** The same year under another policy. Last year's payments stay those that were due under the policy in force. */
export function underOtherPolicy({ opening, year, groups }: Valuation, policy: Policy): Valuation {
  const layers = groups.flatMap(({ rolled }) => rolled.map(({ layer, payment }) => ({ ...layer, payment })));
  return step({ ...opening, layers }, { ...year, certified: undefined }, policy);
}

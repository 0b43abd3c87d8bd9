import { interestFor, rateOfReturn } from "../assets/expected-return";
import { type Crediting, creditReserves, type Reserves } from "../assets/reserves";
import { type SmoothedAssets, smoothAssets } from "../assets/smoothing";
import { Described, InputError } from "../input-error";
import { allocate, booking, prorate, round, subtract, sum, sumOf } from "../money";
import { type Base, type PeriodReturn, periodReturns, rollBases } from "./actuarial-value";
import { type Experience, type GroupCashFlow, ofGroup, type Opening } from "./plan";
import type { Policy } from "./policy";

export interface HalfYear extends Crediting {
  readonly period: PeriodReturn;
  readonly opening: Reserves;
  readonly actuarial: number;
  readonly earnings: number;
  readonly target: number;
  readonly closing: Reserves;
}

export interface GroupAssets {
  readonly flows: GroupCashFlow;
  readonly opening: number;
  readonly cashFlow: number;
  /** Its share of what the valuation assets earned, after expenses and transfers to other reserves. */
  readonly earnings: number;
  readonly vva: number;
  /** Whether its earnings are what is left after the other groups' shares. */
  readonly takesRemainder: boolean;
}

export interface Assets extends SmoothedAssets {
  readonly returns: readonly PeriodReturn[];
  readonly bases: readonly Base[];
  readonly priorActuarial: number;
  /** Empty unless the policy shares excess earnings. */
  readonly halfYears: readonly HalfYear[];
  readonly closingReserves: Omit<Reserves, "valuation">;
  readonly groups: readonly GroupAssets[];
}

function creditHalfYears(
  opening: Opening,
  year: Experience,
  policy: Policy,
  returns: readonly PeriodReturn[],
  actuarials: readonly number[],
): HalfYear[] {
  let reserves: Reserves = { ...opening, valuation: sumOf(opening.groups, (group) => group.vva) };
  return returns.map((period, half) => {
    const [before, actuarial] = [reserves, actuarials[half + 1]!];
    const earnings = sum([actuarial, -actuarials[half]!, -period.cashFlow]);
    const target = booking(policy.rounding)(prorate(period.statement.closing, policy.contingencyShare));
    const terms = {
      earnings,
      contingencyTarget: target,
      colaContribution: year.colaContribution,
      makesUpShortfall: policy.makesUp === "yes",
    };
    const crediting = creditReserves(
      before,
      { ...terms, rate: interestFor(opening.rate, 0.5, policy.interest) },
      policy.rounding,
    );
    const srbr = sum([before.srbr, crediting.srbrInterest, crediting.srbrShare, -(period.statement.srbrBenefits ?? 0)]);
    const { contingency, shortfall } = crediting;
    reserves = {
      srbr,
      contingency,
      shortfall,
      valuation: sum([actuarial, -srbr, -contingency, -(half ? year : opening).otherReserves]),
    };
    return { ...crediting, period, opening: before, actuarial, earnings, target, closing: reserves };
  });
}

/** Each group keeps its own cash flows, and shares the earnings in proportion to its average assets. */
function allocateToGroups(opening: Opening, year: Experience, policy: Policy, valuation: number): GroupAssets[] {
  const groups = year.groups.map((group) => {
    const flows = ofGroup(year.cashFlows, group)[0]!;
    return {
      flows,
      opening: ofGroup(opening.groups, group)[0]!.vva,
      cashFlow: sum([flows.employer, flows.members, -flows.benefits]),
    };
  });
  const averages = groups.map((group) => group.opening + group.cashFlow / 2);
  if (!(sum(averages) > 0))
    throw new InputError(
      "cashFlows",
      new Described("more than the groups' assets"),
      "Enter them in the same units as last year's results.",
    );
  const earned = subtract(
    valuation,
    sumOf(groups, (group) => sum([group.opening, group.cashFlow])),
  );
  const { shares, largest } = allocate(
    earned,
    averages,
    policy.rounding,
    year.groups.map(({ group }) => group),
  );
  return groups.map((group, index) => ({
    ...group,
    earnings: shares[index]!,
    vva: sum([group.opening, group.cashFlow, shares[index]!]),
    takesRemainder: index === largest,
  }));
}

export function valueAssets(opening: Opening, year: Experience, policy: Policy): Assets {
  const returns = periodReturns(opening, year, policy);
  const bases = rollBases(opening, year, policy, returns);
  const market = year.statements.at(-1)!.closing;
  const deferred = sumOf(bases, (base) => base.unrecognized);
  const actuarialValue = (value: number, less: number): number =>
    booking(policy.rounding)(smoothAssets(value, less, policy, 0).actuarial);
  const actuarial = actuarialValue(market, deferred);
  const priorActuarial = sum([
    ...opening.groups.map((group) => group.vva),
    opening.contingency,
    opening.srbr,
    opening.otherReserves,
  ]);

  const atMidYear = (): number =>
    actuarialValue(
      year.statements[0]!.closing,
      sumOf(bases, (base) => base.atMidYear),
    );
  const halfYears =
    policy.sharesExcess === "yes"
      ? creditHalfYears(opening, year, policy, returns, [priorActuarial, atMidYear(), actuarial])
      : [];
  const srbrPaid = sumOf(year.statements, (statement) => statement.srbrBenefits ?? 0);
  const { contingency, srbr, shortfall } = halfYears.at(-1)?.closing ?? {
    ...opening,
    srbr: subtract(opening.srbr, srbrPaid),
  };
  if (round(srbr) < 0)
    throw new InputError("openingSrbr", opening.srbr, `The SRBR's benefits of ${srbrPaid} overdraw it: check both.`);
  const reserves = sum([contingency, srbr, year.otherReserves]);
  if (reserves >= actuarial)
    throw new InputError(
      "otherReserves",
      year.otherReserves,
      `Non-valuation reserves of ${round(reserves)} leave none of the assets, ${round(actuarial)}.`,
    );

  const valuation = subtract(actuarial, reserves);
  const groups = allocateToGroups(opening, year, policy, valuation);
  const smoothed = { market, deferred, beforeCorridor: subtract(market, deferred), actuarial, reserves, valuation };
  return {
    ...smoothed,
    returns,
    bases,
    priorActuarial,
    halfYears,
    closingReserves: { contingency, srbr, shortfall },
    groups,
  };
}

export function marketReturn({ returns, market }: Assets): number {
  return rateOfReturn(
    returns[0]!.statement.opening,
    sumOf(returns, (period) => period.cashFlow),
    market,
  );
}

import { rollBalance } from "../amortization/payment";
import { type Timing, timingFactor } from "../amortization/timing";
import { shareOfPeriodLeft } from "../assets/expected-return";
import { booking, prorate, subtract, sum, sumOf } from "../money";
import type { RateInForce } from "./adopted-rates";
import type { GroupAssets } from "./assets";
import type { Change, Opening, PriorGroup } from "./plan";
import type { ChangeSource, Policy } from "./policy";

/** The UAAL a year on, if all goes as assumed and these contributions are paid. */
export function expectedUaal(
  uaal: number,
  normalCost: number,
  contributions: number,
  rate: number,
  timing: Timing,
): number {
  return rollBalance(uaal, rate, subtract(contributions, normalCost), timing);
}

/** From last year's UAAL to this year's. Losses are positive. */
export interface GainLoss {
  readonly priorUaal: number;
  /** Last year's payments on the layers. */
  readonly scheduled: number;
  readonly interest: number;
  readonly expected: number;
  readonly priorExpenses: number;
  readonly expectedEarnings: number;
  readonly investment: number;
  /** From rates in force that were not the calculated ones. */
  readonly lag: number;
  /** The rest of the difference in contributions: payroll, a floor, extra payments. */
  readonly contributions: number;
  readonly other: number;
  readonly assumptions: number;
  readonly methods: number;
  readonly amendments: number;
  readonly uaal: number;
}

export function changesFrom(changes: readonly Change[], ...sources: ChangeSource[]): Change[] {
  return changes.filter((change) => sources.includes(change.source));
}

/** The year's interest that is lost on 1 of benefits. */
export function benefitInterest(rate: number, { cashFlowsAt }: Policy): number {
  return (1 + rate) ** shareOfPeriodLeft(cashFlowsAt) - 1;
}

interface GroupYear {
  readonly prior: PriorGroup;
  readonly assets: GroupAssets;
  readonly changes: readonly Change[];
  readonly inForce: RateInForce;
  readonly scheduled: number;
  readonly uaal: number;
}

export function analyzeGainLoss(
  { prior, assets, changes, inForce, scheduled, uaal }: GroupYear,
  { rate, expenseRate }: Opening,
  policy: Policy,
): GainLoss {
  const book = booking(policy.rounding);
  const toYearEnd = timingFactor(policy.timing, rate) * (1 + rate);
  const priorUaal = subtract(prior.aal, prior.vva);
  const expected = book(expectedUaal(priorUaal, 0, scheduled, rate, policy.timing));
  const priorExpenses = book(prorate(prior.payroll, expenseRate));
  const paid = sum([assets.flows.employer, assets.flows.members]);

  const expectedEarnings = book(
    prior.vva * rate +
      paid * (toYearEnd - 1) -
      assets.flows.benefits * benefitInterest(rate, policy) -
      priorExpenses * toYearEnd,
  );
  const investment = subtract(expectedEarnings, assets.earnings);
  const lag = inForce.average === undefined ? 0 : book((prior.employer - inForce.average * prior.payroll) * toYearEnd);
  const contributions = subtract(book(sum([prior.normalCost, priorExpenses, scheduled, -paid]) * toYearEnd), lag);
  const effectOf = (...sources: ChangeSource[]): number =>
    sumOf(changesFrom(changes, ...sources), (change) => change.aal);
  const [assumptions, methods, amendments] = [
    effectOf("assumption"),
    effectOf("method"),
    effectOf("amendment", "incentive"),
  ];
  const other = subtract(uaal, sum([expected, investment, lag, contributions, assumptions, methods, amendments]));
  const interest = sum([expected, scheduled, -priorUaal]);
  return {
    priorUaal,
    scheduled,
    interest,
    expected,
    priorExpenses,
    expectedEarnings,
    investment,
    lag,
    contributions,
    other,
    assumptions,
    methods,
    amendments,
    uaal,
  };
}

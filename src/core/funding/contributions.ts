import { amortizationFactor } from "../amortization/payment";
import { type Timing, timingFactor } from "../amortization/timing";
import { booking, prorate, subtract, sum } from "../money";
import type { RateInForce } from "./adopted-rates";
import type { Assumptions, Experience, RateGroup } from "./plan";
import type { Policy } from "./policy";
import { patternOf, termsOf } from "./rolled-layers";

/** An amount as a rate of pay. With no payroll there is no rate: the amount is billed in dollars. */
export function rateOfPay(amount: number, payroll: number): number {
  return payroll && amount / payroll;
}

/** The same contribution, paid at another time of the year. */
export function retimed(amount: number, rate: number, from: Timing, to: Timing): number {
  return (amount * timingFactor(from, rate)) / timingFactor(to, rate);
}

/** What must be added to a UAAL payment to keep the employer at normal cost, or else at zero. */
export function floorAdjustment(uaalPayment: number, employerCost: number, floor: Policy["floor"]): number {
  return Math.max(0, subtract(floor === "normal cost" ? 0 : -employerCost, uaalPayment));
}

/**
 * The yearly payment, in this year's payroll, that makes up for a lag in which other rates are in force: the shortfall
 * with interest to the day that the new rate starts, amortized as a loss from then.
 */
export function lagPayment(
  yearlyShortfall: number,
  lagMonths: number,
  rate: number,
  growth: number,
  lossFactor: number,
): number {
  const years = lagMonths / 12;
  return (yearlyShortfall * years * (1 + rate) ** (years / 2)) / lossFactor / (1 + growth) ** (years / 2);
}

export interface Contribution {
  readonly members: number;
  readonly employerNormalCost: number;
  readonly expenses: number;
  readonly uaalPayment: number;
  /** The factor on which a new gain or loss is amortized. */
  readonly lossFactor: number;
  readonly lagAdjustment: number;
  readonly floor: Policy["floor"];
  readonly floorAdjustment: number;
  /** The actuarially determined contribution. */
  readonly employer: number;
  readonly rate: number;
}

interface GroupCosts {
  readonly group: RateGroup;
  readonly members: number;
  readonly uaalPayment: number;
  readonly pastThreshold: boolean;
  readonly duringLag: Pick<RateInForce, "average">;
}

export function employerContribution(
  { group, members, uaalPayment, pastThreshold, duringLag }: GroupCosts,
  year: Assumptions & Pick<Experience, "findings">,
  policy: Policy,
): Contribution {
  const book = booking(policy.rounding);
  const employerNormalCost = subtract(group.normalCost, members);
  const expenses = book(prorate(group.payroll, year.expenseRate));
  const cost = sum([employerNormalCost, expenses]);
  const lossFactor = amortizationFactor(termsOf({ years: policy.gainYears }, year, patternOf(group, policy), policy));

  const inForce = policy.lag === "anticipated" ? duringLag.average : undefined;
  const lagAdjustment =
    inForce === undefined
      ? 0
      : book(
          lagPayment(
            cost + uaalPayment - inForce * group.payroll,
            policy.lagMonths,
            year.rate,
            year.growth,
            lossFactor,
          ),
        );
  const floor = year.findings === "yes" && pastThreshold ? "zero" : policy.floor;
  const raised = floorAdjustment(sum([uaalPayment, lagAdjustment]), cost, floor);
  const employer = sum([cost, uaalPayment, lagAdjustment, raised]);
  return {
    members,
    employerNormalCost,
    expenses,
    uaalPayment,
    lossFactor,
    lagAdjustment,
    floor,
    floorAdjustment: raised,
    employer,
    rate: rateOfPay(employer, group.payroll),
  };
}

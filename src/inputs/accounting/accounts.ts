import { type DiscountRate, singleEquivalentRate } from "../../core/accounting/discount-rate";
import { type AccountingYear, type FundYear, measure, type Measurement } from "../../core/accounting/measurement";
import { moneyWeightedReturn } from "../../core/accounting/money-weighted";
import { averageServiceLife } from "../../core/accounting/recognition";
import { liabilityInterest } from "../../core/accounting/roll-forward";
import { dateParts } from "../../core/calendar";
import type { Valuation } from "../../core/funding/valuation";
import { faultsOf } from "../../core/input-error";
import { round, subtract, sum, sumOf } from "../../core/money";
import type { PlanInputs } from "../plan/plan-fields";
import { type CommonInputs, inputsOf, type Prefix } from "./fields";
import { type Liability, opebLiability, pensionLiability } from "./liability";

/** How far each sensitivity moves its rate. */
export const POINT = 0.01;

/** One part's year: the core's measurement, and what the pages show beside it. */
export interface Accounts {
  readonly prefix: Prefix;
  readonly plan: PlanInputs;
  readonly inputs: CommonInputs;
  readonly measurement: Measurement;
  readonly liability: Liability;
  /** The long-term return expected now. */
  readonly longTerm: number;
  /** Undefined if no crossover test is made. */
  readonly discount: DiscountRate | undefined;
  /** The net liability at a discount rate a point either side. */
  readonly sensitivity: { readonly lower: number; readonly higher: number };
  readonly payroll: number;
  readonly determined: number | undefined;
  /** The money-weighted return. A plan with no assets has none. */
  readonly earned: number | undefined;
}

export function inYearOrder<T extends { year: number }>(rows: readonly T[]): T[] {
  return [...rows].sort((one, other) => one.year - other.year);
}

/** The pension plan's income takes what booking its statements in whole dollars leaves over. */
export function fundOf(prefix: Prefix, plan: PlanInputs): FundYear & { readonly closing: number } {
  const { employerInvested } = inputsOf(prefix, plan);
  if (prefix === "opeb") {
    const given = inputsOf(prefix, plan);
    const [opening, employer, members] = [round(given.opening), round(given.employer), round(given.members)];
    const [benefits, expenses] = [round(given.benefits), round(given.expenses)];
    const [income, other] = [round(given.income), round(given.other)];
    const closing = sum([opening, employer, members, -benefits, -expenses, income, other]);
    return { opening, employer, members, benefits, expenses, income, other, closing, employerInvested };
  }
  const { openingExcluded, closingExcluded } = inputsOf(prefix, plan);
  const total = (name: "employer" | "members" | "benefits" | "expenses"): number =>
    round(sumOf(plan.statements, (row) => row[name]));
  const [first, last] = endsOfYear(plan);
  const opening = round(subtract(first.opening, openingExcluded));
  const closing = round(subtract(last.closing, closingExcluded));
  const [employer, members] = [total("employer"), total("members")];
  const [benefits, expenses] = [total("benefits"), total("expenses")];
  const other = round(
    sum([openingExcluded, -closingExcluded, -sumOf(plan.statements, (row) => row.srbrBenefits ?? 0)]),
  );
  const income = sum([closing, -opening, -employer, -members, benefits, expenses, -other]);
  return { opening, employer, members, benefits, expenses, income, other, closing, employerInvested };
}

type Statement = PlanInputs["statements"][number];

export function endsOfYear({ statements }: PlanInputs): [first: Statement, last: Statement] {
  const inOrder = [...statements].sort((one, other) => one.date - other.date);
  return [inOrder[0]!, inOrder.at(-1)!];
}

export function longTermOf(prefix: Prefix, plan: PlanInputs): number {
  return prefix === "gasb" ? plan.assumed : inputsOf(prefix, plan).expectedReturn;
}

/** Benefits that end with the SRBR are covered by definition, so they take no test. */
export function discountOf(prefix: Prefix, plan: PlanInputs): DiscountRate | undefined {
  const { flows, bondRate } = inputsOf(prefix, plan);
  if (!flows.length || (prefix === "opeb" && inputsOf(prefix, plan).untilSpent === "yes")) return undefined;
  const longTerm = longTermOf(prefix, plan);
  return singleEquivalentRate(fundOf(prefix, plan).closing, inYearOrder(flows), longTerm, bondRate ?? longTerm);
}

export function serviceLifeOf({ serviceLife, futureService, actives, inactives }: CommonInputs): number {
  return serviceLife ?? averageServiceLife(futureService!, actives!, inactives!);
}

function earnedBy(fund: FundYear, closing: number): number | undefined {
  if (!fund.opening && !closing) return undefined;
  const flows = [
    { amount: fund.employer, invested: fund.employerInvested },
    { amount: sum([fund.members, -fund.benefits, -fund.expenses, fund.other]), invested: 0.5 },
  ];
  try {
    return moneyWeightedReturn(fund.opening, flows, closing);
  } catch (error) {
    return void faultsOf(error);
  }
}

/** Changes measured at the year's end, as the interest basis books them. */
function booked(liability: Liability, rate: number, benefits: number, { interestBasis }: CommonInputs) {
  const { opening, serviceCost, priorRate, atEnd, asEntered } = liability;
  const atStart = interestBasis === "changes at the start";
  const year = { opening, serviceCost, benefits, changes: 0 };
  // This basis charges the whole year's interest at the new rate, which is an effect of that rate too.
  const interest = atStart ? liabilityInterest(year, priorRate - rate, interestBasis) : 0;
  const back = (amount: number): number => round(atStart ? amount / (1 + rate) : amount);
  return {
    amendments: asEntered.amendments + back(atEnd.amendments),
    assumptions: asEntered.assumptions + back(atEnd.assumptions + interest),
  };
}

export function accountsOf(prefix: Prefix, plan: PlanInputs, valued: Valuation): Accounts {
  const inputs = inputsOf(prefix, plan);
  const { closing: position, ...fund } = fundOf(prefix, plan);
  const [longTerm, discount] = [longTermOf(prefix, plan), discountOf(prefix, plan)];
  const rate = discount?.rate ?? longTerm;
  const flows = inYearOrder(inputs.flows);
  const opeb = prefix === "opeb" ? inputsOf(prefix, plan) : undefined;
  const liability = opeb
    ? opebLiability({ ...opeb, flows }, position, rate)
    : pensionLiability({ ...inputsOf("gasb", plan), flows }, valued, fund.benefits, rate);
  const given: AccountingYear = {
    year: dateParts(valued.year.date).year,
    interestBasis: inputs.interestBasis,
    priorRate: liability.priorRate,
    rate,
    expectedReturn: opeb?.priorReturn ?? plan.priorAssumed,
    openingLiability: liability.opening,
    closingLiability: liability.at(rate),
    serviceCost: liability.serviceCost,
    ...booked(liability, rate, fund.benefits, inputs),
    fund,
    serviceLife: serviceLifeOf(inputs),
    bases: inputs.bases.map((base) => ({ ...base, amount: round(base.amount) })),
  };
  const determined = opeb ? opeb.determined : sumOf(plan.lastYear, (group) => group.employer);
  return {
    ...{ prefix, plan, inputs, liability, longTerm, discount },
    measurement: measure(given),
    sensitivity: { lower: liability.at(rate - POINT) - position, higher: liability.at(rate + POINT) - position },
    payroll: round(inputs.payroll ?? sumOf(plan.lastYear, (group) => group.payroll)),
    determined: determined && round(determined),
    earned: earnedBy(fund, position),
  };
}

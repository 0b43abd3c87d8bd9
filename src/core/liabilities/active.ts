// The cost methods for an active member, one function a quantity. `projected-benefits.ts` gives what is discounted,
// `annuity.ts` keeps the factors, `payments.ts` lists the cash flows, and `test-life.ts` shows one member's workings.
import { paidAt } from "./basis";
import { NO_PAY } from "./career";
import { MOST_YEARS, type ValuationRate } from "./cash-flows";
import { allDecrements, type ByDecrement, byDecrement, DECREMENTS } from "./decrements";
import type { ProjectedBenefits } from "./projected-benefits";

/**
 * The present value of future benefits (PVFB), by decrement: each expected pension times its annuity factor, and each
 * expected lump sum, discounted to the age x that the projection starts from.
 *
 *     PVFB(x) = Σ v^(y − x) × (expected pension(y) × annuity factor(y) + expected lump sum(y))
 *
 * Also called the actuarial present value of projected benefits. A deferred pension is discounted from the age at which it
 * starts.
 * @authority ASOP 4; the 2023 actuarial audit of ACERA, section 3
 */
export function pvfb(
  { retirement, termination, disability, death }: ProjectedBenefits,
  at: ValuationRate,
): ByDecrement {
  return {
    retirement: retirement.presentValue(at),
    termination: termination.presentValue(at),
    disability: disability.presentValue(at),
    death: death.presentValue(at),
  };
}

/** The value at a year's start of 1 of that year's salary. */
export function payDiscount({ career }: ProjectedBenefits, { rate }: ValuationRate): number {
  const fraction = paidAt(career.basis);
  return fraction ? (1 + rate) ** -fraction : 1;
}

/**
 * The present value of future salaries (PVFS). Each year's salary is paid a part t of the way through the year.
 *
 *     PVFS(x) = Σ v^(y − x + t) × expected salary(y)
 *
 * Also called the present value of future pay, or of future compensation.
 * @authority ASOP 4; the 2023 actuarial audit of ACERA, section 5, on the timing of decrements in it
 */
export function pvfs(projected: ProjectedBenefits, at: ValuationRate): number {
  const { years, salary } = projected;
  const { discount } = at;
  let total = 0;
  for (let year = 0; year < years; year++) total += salary[year]! * discount[year]!;
  return total * payDiscount(projected, at);
}

/**
 * The entry age normal cost rate: the level percent of salary that pays for the benefits, if it is paid from entry until
 * the member leaves. It is the member's and the employer's together, and is 0 for a career with no salary.
 *
 *     normal cost rate = PVFB(entry age) ÷ PVFS(entry age)
 *
 * Also called the normal cost percentage.
 * @authority GASB 67 and 68, on the entry age actuarial cost method; Segal's 2013 review of CCCERA's funding policy, slide 11
 */
export function normalCostRate(pvfbAtEntry: number, pvfsAtEntry: number): number {
  return pvfsAtEntry > NO_PAY ? pvfbAtEntry / pvfsAtEntry : 0;
}

/**
 * A member's payroll for the coming year: the full year's salary within the limit or, if the basis says so, only what the
 * member is expected to earn before leaving.
 *
 * Also called projected payroll. The full salary supposes that whoever leaves in the year is replaced at the same cost.
 * @authority The 2016 valuation of LACERS, whose payroll and member contributions are on full salaries
 */
export function payrollOf({ career, salary, from }: ProjectedBenefits): number {
  return career.basis.payroll === "less decrements" ? salary[0]! : career.pay[from]!;
}

/**
 * The normal cost: the part of the PVFB that the cost method assigns to the coming year, as at that year's start.
 *
 *     normal cost = normal cost rate × the coming year's payroll, discounted to the year's start
 *
 * GASB calls it the service cost. It is not the value of the benefit that is earned in the year.
 * @authority ASOP 4; Segal's 2013 review of CCCERA's funding policy, slide 11
 */
export function normalCost(rate: number, salary: number): number {
  return rate * salary;
}

/**
 * The actuarial accrued liability (AAL): the part of the PVFB that future normal costs will not pay for.
 *
 *     AAL = PVFB − normal cost rate × PVFS
 *
 * The second term is the present value of future normal costs. GASB calls the AAL the total pension liability.
 * @authority ASOP 4; SCERS Actuarial Funding Policy (2021), "Definitions"
 */
export function accruedLiability(pvfbToday: number, rate: number, pvfsToday: number): number {
  return pvfbToday - rate * pvfsToday;
}

/** One member under the entry age method, at one rate of interest. Yearly amounts are as at the coming year's start. */
export interface EntryAgeCosts {
  readonly pvfb: Readonly<ByDecrement>;
  readonly pvfs: number;
  readonly aal: Readonly<ByDecrement>;
  readonly normalCost: Readonly<ByDecrement>;
  readonly normalCostRate: number;
  /** The member's payroll for the coming year. */
  readonly salary: number;
}

/**
 * The individual entry age actuarial cost method, level percent of pay. Each decrement has its own normal cost rate.
 *
 * Also called entry age normal (EAN).
 * @authority GASB 67 and 68; SCERS Actuarial Funding Policy (2021), "Actuarial Cost Method"; the 2023 actuarial audit of ACERA, section 3
 */
export function entryAgeCosts(atEntry: ProjectedBenefits, today: ProjectedBenefits, at: ValuationRate): EntryAgeCosts {
  const pvfbAtEntry = pvfb(atEntry, at);
  const pvfsAtEntry = pvfs(atEntry, at);
  const pvfbToday = pvfb(today, at);
  const pvfsToday = pvfs(today, at);
  const salary = payrollOf(today) * payDiscount(today, at);
  const rates = byDecrement((decrement) => normalCostRate(pvfbAtEntry[decrement], pvfsAtEntry));
  return {
    pvfb: pvfbToday,
    pvfs: pvfsToday,
    aal: byDecrement((decrement) => accruedLiability(pvfbToday[decrement], rates[decrement], pvfsToday)),
    normalCost: byDecrement((decrement) => normalCost(rates[decrement], salary)),
    normalCostRate: allDecrements(rates),
    salary,
  };
}

export interface UnitCreditCosts {
  readonly aal: number;
  readonly normalCost: number;
}

/** Room for one member's PVFB, by the years until leaving. */
const byLeaving = new Float64Array(MOST_YEARS);

/**
 * The projected unit credit (PUC) cost method: the value of leaving at each age y is shared evenly over the service that
 * the member will then have. What is due on leaving today is all accrued.
 *
 *     AAL = Σ value(y) × service today ÷ service(y)
 *     normal cost = Σ value(y) ÷ service(y)
 *
 * Also called the service prorate method.
 * @authority ASOP 4. Prorating every decrement by service is our own choice
 */
export function unitCreditCosts(today: ProjectedBenefits, at: ValuationRate): UnitCreditCosts {
  const { from } = today;
  const { service } = today.career;
  byLeaving.fill(0, 0, today.years + 1);
  for (const decrement of DECREMENTS) today[decrement].presentValue(at, byLeaving);
  const costs = { aal: byLeaving[0]!, normalCost: 0 };
  for (let time = 1; time <= today.years; time++) {
    const perYear = byLeaving[time]! / service[from + time]!;
    costs.aal += perYear * service[from]!;
    costs.normalCost += perYear;
  }
  return costs;
}

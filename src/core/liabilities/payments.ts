import { payDiscount } from "./active";
import { CashFlows, MOST_YEARS, type ValuationRate } from "./cash-flows";
import { DECREMENTS } from "./decrements";
import type { ProjectedBenefits } from "./projected-benefits";

/** What current members are expected to be paid, and to earn, in one coming year. */
export interface YearPayments {
  /** Benefits and refunds, and the part of them that is valued as paid at the year's end. The rest is as at its start. */
  readonly benefits: number;
  readonly late: number;
  /** The salary that is expected to be earned. This and the next two are as at the year's start. */
  readonly payroll: number;
  readonly normalCost: number;
  /** Member contributions. */
  readonly members: number;
}

const byYear = (): Float64Array => new Float64Array(MOST_YEARS);

/** Totals by year from today, to which each member adds. */
export class Payments {
  readonly benefits = new CashFlows();
  readonly payroll = byYear();
  readonly normalCost = byYear();
  readonly memberContributions = byYear();

  /** Adds the lump sums and salaries of `count` like members. Their pensions are kept by the cohort, to be added at once. */
  addActive(today: ProjectedBenefits, count: number, normalCostRate: number, assumed: ValuationRate): void {
    const { memberRate } = today.career.cohort.tables.tier;
    const weight = count * payDiscount(today, assumed);
    for (const decrement of DECREMENTS) today[decrement].commence(count, this.benefits);
    for (let year = 0; year < today.years; year++) {
      const salary = weight * today.salary[year]!;
      this.payroll[year]! += salary;
      this.normalCost[year]! += salary * normalCostRate;
      this.memberContributions[year]! += salary * memberRate;
    }
  }

  /** Through the last year with a payment of half a cent. */
  years(): YearPayments[] {
    const { early, late } = this.benefits;
    const years = Array.from(late, (_, year) => ({
      benefits: early[year]! + late[year]!,
      late: late[year]!,
      payroll: this.payroll[year]!,
      normalCost: this.normalCost[year]!,
      members: this.memberContributions[year]!,
    }));
    while (years.length && years.at(-1)!.benefits < 0.005) years.pop();
    return years;
  }
}

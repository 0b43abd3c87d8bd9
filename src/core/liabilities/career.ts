import { OLDEST_AGE } from "../life/mortality";
import { averageFactor } from "./accrual";
import { type BenefitTier, lateShares, paidAt, type ValuationBasis } from "./basis";
import type { Cohort } from "./cohorts";
import { type ByDecrement, byDecrement, combineRates } from "./decrements";
import { deathRate } from "./lives";
import type { CareerRates } from "./tier-tables";

export interface InService {
  readonly entryAge: number;
  readonly service: number;
  readonly pay: number;
  readonly balance?: number;
}

/** Pay below a cent is what rounding leaves of a career with none. */
export const NO_PAY = 0.01;

/**
 * A year's service retirement pension, under a final average salary formula.
 *
 *     pension = min(cap, benefit factor × service) × final average salary × early retirement factor
 *
 * Also called the service retirement allowance.
 * @authority The plan's terms
 */
export function servicePension(
  { benefitCap = Infinity }: Pick<BenefitTier, "benefitCap">,
  factor: number,
  service: number,
  finalPay: number,
  earlyFactor = 1,
): number {
  return Math.min(benefitCap, factor * service) * finalPay * earlyFactor;
}

/**
 * The most that final average salary can be: the limit on pensionable salary, averaged over the final years of a member
 * who retires n years from today.
 *
 *     Σ limit × (1 + limit growth)^(n − k) ÷ final years, for k from 1 to the final years
 *
 * It also holds a reciprocal member's salary, which would otherwise grow past the limit.
 * @authority The 2023 actuarial audit of ACERA, section 5
 */
export function finalPayLimit(
  { payLimit = Infinity, payLimitGrowth, finalYears }: Pick<BenefitTier, "payLimit" | "payLimitGrowth" | "finalYears">,
  years: number,
): number {
  if (payLimit === Infinity) return payLimit;
  let total = 0;
  for (let back = 1, limit = payLimit * (1 + payLimitGrowth) ** years; back <= finalYears; back++) {
    limit /= 1 + payLimitGrowth;
    total += limit;
  }
  return total / finalYears;
}

/** Ages run from here, so that final average pay can reach back before any entry age. */
const EARLIEST = 10;
const byAge = (): Float64Array => new Float64Array(OLDEST_AGE + 2);

/**
 * An active member's salary, service, contributions and probabilities of decrement, at each age from entry to the last.
 *
 *     salary(y + 1) = salary(y) × (1 + wage inflation + merit), and each year is held to that year's limit
 *     final average salary(y) = the mean salary of the final years before y
 *     balance(y + 1) = balance(y) × (1 + j) + member rate × salary(y) × (1 + j)^(1 − t)
 *
 * Here j is the interest on refunds, and t is how far through the year salary is paid. Salary is projected back to entry
 * on the same scale. Each array is by age, and is as at that birthday. Nothing here depends on the rate of interest, and
 * one object serves member after member.
 * @authority ASOP 27; the 2023 actuarial audit of ACERA, sections 2 and 8
 */
export class Career {
  cohort!: Cohort;
  rates!: CareerRates;
  entryAge = 0;
  lastAge = 0;
  readonly service = byAge();
  /** For the year of age, within the pay limit. */
  readonly pay = byAge();
  readonly finalPay = byAge();
  /** Contributions with interest: as they would be from entry, and from today's actual balance. */
  readonly expectedBalance = byAge();
  readonly balance = byAge();
  /** The probability of each decrement in the year, for a member in service at its start. */
  readonly retirement = byAge();
  readonly termination = byAge();
  readonly disability = byAge();
  readonly death = byAge();
  /** The benefit factor on leaving at this age: for a pension that starts then, and for a deferred one. */
  readonly factor = byAge();
  readonly deferredFactor = byAge();
  /** A year's pension on leaving at this age. The deferred one is averaged over reciprocal members and others. */
  readonly retirementPension = byAge();
  readonly deferredPension = byAge();
  /** The share of each decrement that falls at the year's end. */
  readonly late: Readonly<ByDecrement>;
  private readonly allPay = new Float64Array(OLDEST_AGE + 2 + EARLIEST);
  private readonly year = byDecrement(() => 0);
  /** By whole years: the growth of a reciprocal member's salary. */
  private readonly reciprocalGrowth: Float64Array;

  constructor(readonly basis: ValuationBasis) {
    this.late = lateShares(basis);
    this.reciprocalGrowth = byAge().map((_, years) => (1 + basis.reciprocalGrowth) ** years);
  }

  set(cohort: Cohort, { entryAge, service, pay, balance }: InService): this {
    const lastAge = Math.max(cohort.age, cohort.tables.tier.lastAge);
    this.cohort = cohort;
    this.entryAge = entryAge;
    this.lastAge = lastAge;
    this.rates = cohort.tables.ratesFor({ entryAge, lastAge, ageNow: cohort.age, service });
    for (let age = entryAge; age <= lastAge + 1; age++) this.service[age] = Math.max(0, service + age - cohort.age);
    this.setPay(pay);
    this.setBalances(balance);
    this.setDecrements();
    this.setPensions();
    return this;
  }

  /** The age at which a member is tested for a decrement in the year from `age`: at its end only if all leave then. */
  static testedAt(age: number, late: number): number {
    return late === 1 ? age + 1 : age;
  }

  /** The service pension with no reduction for early retirement, and no loads. */
  accruedPension(age: number): number {
    return servicePension(this.cohort.tables.tier, this.factor[age]!, this.service[age]!, this.finalPay[age]!);
  }

  private setPay(payNow: number): void {
    const { entryAge, lastAge, allPay, pay, finalPay, cohort } = this;
    const { merit } = this.rates;
    const { finalYears, payLimit = Infinity, payLimitGrowth } = cohort.tables.tier;
    const inflated = 1 + this.basis.wageInflation;
    for (let age = cohort.age, full = payNow, limit = payLimit; age <= lastAge; age++) {
      allPay[age + EARLIEST] = Math.min(full, limit);
      full *= inflated + merit[age]!;
      limit *= 1 + payLimitGrowth;
    }
    for (let age = cohort.age - 1, full = payNow, limit = payLimit; age >= entryAge - finalYears; age--) {
      full /= inflated + merit[Math.max(age, entryAge)]!;
      limit /= 1 + payLimitGrowth;
      allPay[age + EARLIEST] = Math.min(full, limit);
    }
    for (let age = entryAge; age <= lastAge + 1; age++) {
      let total = 0;
      for (let back = 1; back <= finalYears; back++) total += allPay[age - back + EARLIEST]!;
      pay[age] = age > lastAge ? 0 : allPay[age + EARLIEST]!;
      finalPay[age] = total / finalYears;
    }
  }

  private setBalances(actual: number | undefined): void {
    const { entryAge, lastAge, pay, expectedBalance, balance, cohort } = this;
    const { memberRate, refundInterest } = cohort.tables.tier;
    const saved = memberRate * (1 + refundInterest) ** (1 - paidAt(this.basis));
    const accumulate = (balances: Float64Array, from: number, opening: number): void => {
      balances[from] = opening;
      for (let age = from; age <= lastAge; age++)
        balances[age + 1] = balances[age]! * (1 + refundInterest) + saved * pay[age]!;
    };
    accumulate(expectedBalance, entryAge, 0);
    accumulate(balance, cohort.age, actual ?? expectedBalance[cohort.age]!);
  }

  /** In the year from the last age everyone retires, or else terminates, and no other decrement comes first. */
  private setDecrements(): void {
    const { cohort, rates, year, late } = this;
    const { lastAge } = cohort.tables.tier;
    const { ratesCombined = "added" } = this.basis;
    for (let age = this.entryAge; age <= this.lastAge; age++) {
      const retiresAt = Career.testedAt(age, late.retirement);
      const isLast = age >= lastAge;
      year.retirement = rates.mayRetire[retiresAt]! * (retiresAt >= lastAge ? 1 : rates.retirement[retiresAt]!);
      year.termination = isLast ? 1 - year.retirement : rates.mayTerminate[age]! * rates.termination[age]!;
      year.disability = isLast ? 0 : rates.disability[age]!;
      year.death = isLast ? 0 : deathRate(cohort.inService, age);
      combineRates(year, ratesCombined, late);
      this.retirement[age] = year.retirement;
      this.termination[age] = year.termination;
      this.disability[age] = year.disability;
      this.death[age] = year.death;
    }
  }

  private setPensions(): void {
    const { cohort, rates, service, finalPay } = this;
    const { tier } = cohort.tables;
    const { reciprocalShare } = this.basis;
    for (let age = this.entryAge, limitAge = 0, limit = Infinity; age <= this.lastAge + 1; age++) {
      const final = finalPay[age]!;
      const { startAge, accrual, earlyFactor } = rates.deferrals[age]!;
      this.factor[age] = averageFactor(rates.accruals[age]!, service[age]!);
      this.deferredFactor[age] = averageFactor(accrual, service[age]!);
      if (age < startAge && startAge !== limitAge) {
        limitAge = startAge;
        limit = finalPayLimit(tier, startAge - cohort.age);
      }
      const reciprocal = age < startAge ? Math.min(final * this.reciprocalGrowth[startAge - age]!, limit) : final;
      const deferredPay = final + reciprocalShare * (reciprocal - final);
      this.deferredPension[age] = servicePension(
        tier,
        this.deferredFactor[age]!,
        service[age]!,
        deferredPay,
        earlyFactor,
      );
      this.retirementPension[age] = servicePension(
        tier,
        this.factor[age]!,
        service[age]! * (1 + tier.sickLeave),
        final * (1 + tier.cashOut),
        rates.earlyFactor[age]!,
      );
    }
  }
}

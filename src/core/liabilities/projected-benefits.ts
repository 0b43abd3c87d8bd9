import { OLDEST_AGE } from "../life/mortality";
import { type CauseRules, lumpSumByRule, NO_PENSION, pensionByRule } from "./benefit-rules";
import type { Career } from "./career";
import type { ValuationRate } from "./cash-flows";
import { ExpectedBenefits } from "./expected-benefits";
import { Leavers, type Leaving } from "./leavers";

/**
 * The benefits and salaries expected for a member who is in service at one age, before any discounting. A benefit is
 * listed at each moment at which the member may leave, with the probability of leaving then.
 *
 *     p(y + 1) = p(y) × (1 − Σ q(y, decrement))
 *     expected benefit = p(y) × q(y, decrement) × the benefit on that decrement
 *     expected salary = salary(y) × those who do not leave as the year starts
 *
 * Also called projected benefit payments. Each decrement falls at the start of the year of age, at its end, or half at
 * each. A vested member who terminates takes a refund or a deferred pension. Disability and death bring the pension that
 * the tier's rules give, or else a lump sum of at least the refund. One object serves member after member, at every rate
 * of interest.
 * @authority ASOP 4; the 2023 actuarial audit of ACERA, section 3. Splitting a mid-year decrement is our own convention
 */
export class ProjectedBenefits {
  /** The age that the projection starts from: the entry age, or today's. */
  from = 0;
  /** By year from the start, for this many years. */
  readonly salary = new Float64Array(OLDEST_AGE + 2);
  years = 0;
  readonly retirement = new ExpectedBenefits();
  readonly termination = new ExpectedBenefits();
  readonly disability = new ExpectedBenefits();
  readonly death = new ExpectedBenefits();
  /** By age: the probability of being in service as its year starts. */
  private readonly inService = new Float64Array(OLDEST_AGE + 2);
  private readonly leavers = new Leavers();
  private balances: Float64Array;

  /** A member who takes the greater of two benefits compares them at the `assumed` rate. */
  constructor(
    readonly career: Career,
    private readonly assumed: ValuationRate,
  ) {
    this.balances = career.balance;
  }

  /** As at entry, with the contributions that the member would have paid since. */
  fromEntry(): this {
    return this.project(this.career.entryAge, this.career.expectedBalance);
  }

  /** As at the valuation date, with the member's actual contributions. */
  fromToday(): this {
    return this.project(this.career.cohort.age, this.career.balance);
  }

  private project(from: number, balances: Float64Array): this {
    const { career, inService, leavers } = this;
    this.from = from;
    this.balances = balances;
    this.projectService();
    const last = from + this.years - 1;
    this.retire(leavers.on("retirement", career, inService, from, last));
    this.terminate(leavers.on("termination", career, inService, from, last));
    this.disable(leavers.on("disability", career, inService, from, last));
    this.die(leavers.on("death", career, inService, from, last));
    return this;
  }

  private projectService(): void {
    const { retirement, termination, disability, death, late, pay, lastAge } = this.career;
    let years = 0;
    for (let age = this.from, present = 1; age <= lastAge && present > 0; age++) {
      const leaving = retirement[age]! + termination[age]! + disability[age]! + death[age]!;
      const leavingLate =
        retirement[age]! * late.retirement +
        termination[age]! * late.termination +
        disability[age]! * late.disability +
        death[age]! * late.death;
      this.inService[age] = present;
      this.salary[years++] = present * (1 - leaving + leavingLate) * pay[age]!;
      present *= 1 - leaving;
    }
    this.years = years;
  }

  private retire({ list, count }: Leavers): void {
    const { career, from, retirement } = this;
    retirement.clear();
    for (let place = 0; place < count; place++) {
      const { age, probability } = list[place]!;
      const pension = career.retirementPension[age]!;
      if (pension > 0)
        retirement.addPension(age - from, age - from, probability, pension, career.cohort.retired.from(age, pension));
    }
  }

  private terminate({ list, count }: Leavers): void {
    const { career, from, termination, balances, assumed } = this;
    const { cohort, rates } = career;
    const takesGreater = cohort.tables.tier.leaversTake === "the greater";
    termination.clear();
    for (let place = 0; place < count; place++) {
      const { age, testedAt, probability, late } = list[place]!;
      const pension = career.deferredPension[age]!;
      let deferring = probability * rates.isVested[testedAt]! * (1 - rates.refundElection[testedAt]!);
      if (deferring > 0) {
        const { startAge } = rates.deferrals[age]!;
        const lives = cohort.livesUntil(age, startAge);
        const annuity = cohort.retired.from(startAge, pension);
        if (
          takesGreater &&
          balances[age]! > lives * annuity.value(pension, assumed) * assumed.discount[startAge - age]!
        )
          deferring = 0;
        else if (pension > 0) termination.addPension(age - from, startAge - from, deferring * lives, pension, annuity);
      }
      const refunds = (probability - deferring) * balances[age]!;
      termination.addLumpSum(age - from, refunds, refunds * late);
    }
  }

  private disable({ list, count }: Leavers): void {
    const { rates, cohort } = this.career;
    const [ordinary, connected] = cohort.tables.onDisability;
    this.disability.clear();
    for (let place = 0; place < count; place++) {
      const leaving = list[place]!;
      const share = rates.serviceConnected[leaving.year]!;
      if (share < 1) this.disableBy(ordinary, leaving, 1 - share);
      if (share > 0) this.disableBy(connected, leaving, share);
    }
  }

  private disableBy({ pensions }: CauseRules, leaving: Leaving, share: number): void {
    const { career, disability } = this;
    const { age, testedAt, late } = leaving;
    const probability = share * leaving.probability;
    const pension = pensionByRule(pensions, career, testedAt, age);
    const time = age - this.from;
    const refunds = probability * this.balances[age]!;
    if (pension === NO_PENSION) disability.addLumpSum(time, refunds, refunds * late);
    else if (pension > 0)
      disability.addPension(time, time, probability, pension, career.cohort.disabled.from(age, pension));
  }

  private die({ list, count }: Leavers): void {
    const { cohort, basis } = this.career;
    const [ordinary, connected] = cohort.tables.onDeath;
    const { dutyDeathShare: share = 0 } = cohort.tables.tier;
    const married = basis.married[cohort.sex];
    this.death.clear();
    for (let place = 0; place < count; place++) {
      if (share < 1) this.dieBy(ordinary, list[place]!, 1 - share, married);
      if (share > 0) this.dieBy(connected, list[place]!, share, married);
    }
  }

  private dieBy({ pensions, instead, asWell }: CauseRules, leaving: Leaving, share: number, married: number): void {
    const { career, death } = this;
    const { age, year, testedAt, late } = leaving;
    const probability = share * leaving.probability;
    const pension = pensionByRule(pensions, career, testedAt, age);
    const widowed = pension === NO_PENSION ? 0 : married;
    const time = age - this.from;
    if (widowed > 0 && pension > 0)
      death.addPension(time, time, probability * widowed, pension, career.cohort.spouse.from(age, pension));

    const service = career.service[testedAt]!;
    const balance = this.balances[age]!;
    const pay = career.pay[year]!;
    const inPlace = Math.max(balance, lumpSumByRule(instead, service, balance, pay));
    const lumpSums = probability * ((1 - widowed) * inPlace + lumpSumByRule(asWell, service, balance, pay));
    death.addLumpSum(time, lumpSums, lumpSums * late);
  }
}

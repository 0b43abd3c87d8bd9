import { OLDEST_AGE } from "../life/mortality";
import { type CauseRules, lumpSumByRule, NO_PENSION, pensionByRule } from "./benefit-rules";
import { Career } from "./career";
import type { ValuationRate } from "./cash-flows";
import { ExpectedBenefits } from "./expected-benefits";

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
    const { career } = this;
    const { late } = career;
    this.from = from;
    this.balances = balances;
    this.years = this.retirement.count = this.termination.count = this.disability.count = this.death.count = 0;
    for (let age = from, inService = 1; age <= career.lastAge && inService > 0; age++) {
      const retiring = inService * career.retirement[age]!;
      const terminating = inService * career.termination[age]!;
      const disabled = inService * career.disability[age]!;
      const dying = inService * career.death[age]!;

      this.retire(age, retiring * (1 - late.retirement), age);
      this.terminate(age, terminating * (1 - late.termination), age);
      this.disable(age, disabled * (1 - late.disability), age);
      this.die(age, dying * (1 - late.death), age);
      this.retire(age, retiring * late.retirement, age + 1);
      this.terminate(age, terminating * late.termination, age + 1);
      this.disable(age, disabled * late.disability, age + 1);
      this.die(age, dying * late.death, age + 1);

      const leavingLate =
        retiring * late.retirement + terminating * late.termination + disabled * late.disability + dying * late.death;
      inService -= retiring + terminating + disabled + dying;
      this.salary[this.years++] = (inService + leavingLate) * career.pay[age]!;
      if (age >= career.cohort.tables.tier.lastAge) break;
    }
    return this;
  }

  private retire(age: number, probability: number, leavesAt: number): void {
    const { career, from } = this;
    const pension = career.retirementPension[leavesAt]!;
    if (!(probability > 0 && pension > 0)) return;
    const annuity = career.cohort.retired.from(leavesAt, pension);
    this.retirement.add(age - from, leavesAt - from, leavesAt - from, probability, pension, annuity);
  }

  private terminate(age: number, probability: number, leavesAt: number): void {
    if (!(probability > 0)) return;
    const { career, from } = this;
    const { cohort, rates } = career;
    const testedAt = Career.testedAt(age, career.late.termination);
    const balance = this.balances[leavesAt]!;
    const pension = career.deferredPension[leavesAt]!;
    const { startAge } = rates.deferrals[leavesAt]!;
    const isChosen = cohort.tables.tier.leaversTake === "the greater";
    let deferring = probability * rates.isVested[testedAt]! * (1 - rates.refundElection[testedAt]!);
    if (deferring > 0 && pension > 0) {
      const lives = cohort.livesUntil(leavesAt, startAge);
      const annuity = cohort.retired.from(startAge, pension);
      if (
        isChosen &&
        balance > lives * annuity.value(pension, this.assumed) * this.assumed.discount[startAge - leavesAt]!
      )
        deferring = 0;
      else this.termination.add(age - from, leavesAt - from, startAge - from, deferring * lives, pension, annuity);
    } else if (isChosen) deferring = 0;
    if (probability > deferring)
      this.termination.add(age - from, leavesAt - from, leavesAt - from, probability - deferring, balance);
  }

  private disable(age: number, probability: number, leavesAt: number): void {
    const { rates, cohort } = this.career;
    const connected = probability * rates.serviceConnected[age]!;
    const { onDisability } = cohort.tables;
    if (probability > connected) this.disableBy(onDisability[0], age, probability - connected, leavesAt);
    if (connected > 0) this.disableBy(onDisability[1], age, connected, leavesAt);
  }

  private disableBy({ pensions }: CauseRules, age: number, probability: number, leavesAt: number): void {
    const { career, from } = this;
    const pension = pensionByRule(pensions, career, Career.testedAt(age, career.late.disability), leavesAt);
    const time = leavesAt - from;
    if (pension === NO_PENSION) this.disability.add(age - from, time, time, probability, this.balances[leavesAt]!);
    else if (pension > 0)
      this.disability.add(age - from, time, time, probability, pension, career.cohort.disabled.from(leavesAt, pension));
  }

  private die(age: number, probability: number, leavesAt: number): void {
    const { tier, onDeath } = this.career.cohort.tables;
    const connected = probability * (tier.dutyDeathShare ?? 0);
    if (probability > connected) this.dieBy(onDeath[0], age, probability - connected, leavesAt);
    if (connected > 0) this.dieBy(onDeath[1], age, connected, leavesAt);
  }

  private dieBy({ pensions, instead, asWell }: CauseRules, age: number, probability: number, leavesAt: number): void {
    const { career, from } = this;
    const { cohort } = career;
    const testedAt = Career.testedAt(age, career.late.death);
    const pension = pensionByRule(pensions, career, testedAt, leavesAt);
    const widowed = pension === NO_PENSION ? 0 : career.basis.married[cohort.sex];
    const time = leavesAt - from;
    if (widowed > 0 && pension > 0)
      this.death.add(age - from, time, time, probability * widowed, pension, cohort.spouse.from(leavesAt, pension));

    const service = career.service[testedAt]!;
    const balance = this.balances[leavesAt]!;
    const pay = career.pay[age]!;
    const inPlace = Math.max(balance, lumpSumByRule(instead, service, balance, pay));
    const lumpSum = (1 - widowed) * inPlace + lumpSumByRule(asWell, service, balance, pay);
    this.death.add(age - from, time, time, probability, lumpSum);
  }
}

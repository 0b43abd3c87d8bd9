import { faultsOf } from "../input-error";
import { OLDEST_AGE } from "../life/mortality";
import type { Annuities } from "./annuity";
import type { ValuationBasis } from "./basis";
import { careerOf, cohortOf } from "./census-valuation";
import { Cohorts } from "./cohorts";
import { entitlementOf } from "./inactive";
import { deathRate, type Life } from "./lives";
import type { Member } from "./member";
import type { AgeRates, TestLife, TestPension } from "./test-life";

const ages = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Undefined where a mortality table lacks the age. The valuation refuses that wherever it matters. */
function ifTabled(value: () => number): number | undefined {
  try {
    return value();
  } catch (error) {
    return void faultsOf(error);
  }
}

/** The terms, rates and annuities that apply to one active member. */
export function testLifeOf(member: Member, basis: ValuationBasis): TestLife {
  const { rate, wageInflation, reciprocalShare, reciprocalGrowth, decrementTiming } = basis;
  const cohorts = new Cohorts(basis, [rate]);
  const assumed = cohorts.rates[0]!;
  const cohort = cohortOf(member, cohorts);
  const { entryAge, lastAge, rates } = careerOf(member, cohort, basis);
  const { tables, retired, disabled, spouse } = cohort;
  const { tier } = tables;
  const factorOf = (annuities: Annuities, age: number): number => annuities.from(age, 1).factors[assumed.index]!;
  const ratesAt = (age: number): AgeRates => {
    const { startAge } = rates.deferrals[age]!;
    return {
      age,
      ...(age <= lastAge && {
        death: ifTabled(() => deathRate(cohort.inService, age)),
        disability: rates.disability[age],
        retirement: rates.retirement[age],
        termination: rates.termination[age],
        refundShare: rates.refundElection[age],
      }),
      factor: rates.factor[age],
      retiredAnnuity: ifTabled(() => factorOf(retired, age)),
      deferredAnnuity: ifTabled(
        () => cohort.livesUntil(age, startAge) * factorOf(retired, startAge) * assumed.discount[startAge - age]!,
      ),
      disabledAnnuity: ifTabled(() => factorOf(disabled, age)),
      spouseAnnuity: ifTabled(() => factorOf(spouse, age)),
    };
  };
  return {
    ...tier,
    retireAge: tier.retireAge ?? tier.lastAge,
    retireService: tier.retireService ?? 0,
    deferredAge: rates.deferrals[entryAge]!.startAge,
    disabilityBenefit: tier.disabilityBenefit ?? 0,
    deathBenefit: tier.deathBenefit ?? 0,
    rate,
    wageInflation,
    reciprocalShare,
    reciprocalGrowth,
    decrementTiming,
    entryAge,
    ageNow: cohort.age,
    serviceNow: member.service!,
    payNow: member.pay!,
    balanceNow: member.balance,
    married: basis.married[member.sex],
    deferredFactor: rates.deferrals[entryAge]!.factor,
    raises: ages(entryAge - tier.finalYears, lastAge + 1).map((age) => ({
      age,
      merit: rates.merit[Math.max(age, entryAge)]!,
    })),
    rates: ages(entryAge, lastAge + 1).map(ratesAt),
  };
}

/** The same for a member who is not in service. */
export function testPensionOf(member: Member, basis: ValuationBasis): TestPension {
  const cohorts = new Cohorts(basis, [basis.rate]);
  const cohort = cohortOf(member, cohorts);
  const { benefit, refund, pension } = entitlementOf(member, cohort, basis, cohorts.rates[0]!);
  const { age: startAge, continuance, life, spouse } = pension;
  const spouseOlder = pension.spouseAge - startAge;
  // A table lacks only ages that no one reaches, or the valuation would have refused it.
  const deathAt = (of: Life, age: number): number => ifTabled(() => deathRate(of, age)) ?? 1;
  const lastAge = benefit ? OLDEST_AGE + (continuance && Math.max(0, -spouseOlder)) : cohort.age;
  return {
    startAge,
    benefit,
    refund,
    continuance,
    rate: basis.rate,
    cola: pension.form.cola.rate,
    rates: ages(cohort.age, lastAge).map((age) => ({
      age,
      death: deathAt(age < startAge ? cohort.inService : life, age),
      spouseDeath: continuance && age >= startAge ? deathAt(spouse, age + spouseOlder) : undefined,
    })),
  };
}

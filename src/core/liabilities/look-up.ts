// What a test life takes from the valuation's tables. Whatever a member's tier does not need is left out.
import { faultsOf } from "../input-error";
import { OLDEST_AGE } from "../life/mortality";
import type { Annuities } from "./annuity";
import type { ValuationBasis } from "./basis";
import { pensionByRule, pensionRules } from "./benefit-rules";
import type { Career } from "./career";
import type { ValuationRate } from "./cash-flows";
import { careerOf, cohortOf } from "./census-valuation";
import { Cohorts } from "./cohorts";
import { DECREMENTS } from "./decrements";
import { entitlementOf } from "./inactive";
import { deathRate, type Life } from "./lives";
import type { Member } from "./member";
import type { AgeAnnuities, AgeFactors, AgeRates, TestLife } from "./test-life";
import type { TestPension } from "./test-pension";
import { type Cause, momentsOf, type OwnAnnuity, ownAnnuityOf } from "./test-worth";

const ages = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

const unless = <T>(usual: T, value: T): T | undefined => (value === usual ? undefined : value);

/** Undefined where a mortality table lacks the age. The valuation refuses that wherever it matters. */
function ifTabled(value: () => number): number | undefined {
  try {
    return value();
  } catch (error) {
    return void faultsOf(error);
  }
}

type Column = (age: number) => number | undefined;

/** A row for each of a career's ages, with the columns that are given, or no rows if there are none. */
function rowsBy<Row>({ entryAge, lastAge }: Career, columns: Partial<Record<keyof Row, Column | false>>): Row[] {
  const given = Object.entries(columns).filter(([, column]) => column) as [string, Column][];
  return ages(entryAge, given.length ? lastAge + 1 : entryAge - 1).map(
    (age) =>
      ({ age, ...Object.fromEntries(given.map(([name, column]) => [name, ifTabled(() => column(age)!)])) }) as Row,
  );
}

const anyAge = ({ entryAge, lastAge }: Career, holds: (age: number) => boolean): boolean =>
  ages(entryAge, lastAge + 1).some(holds);

function differsByCause({ cohort: { tables } }: Career, decrement: Cause["decrement"]): boolean {
  const { pensions = [], lumpSums = [] } = tables.tier;
  return [...pensions, ...lumpSums].some(({ on }) => on === `service-connected ${decrement}`);
}

/** One age and one factor serve every deferred pension if the tier gives that age, and service makes no difference. */
function deferralsOf(career: Career): Pick<TestLife, "deferredAge" | "deferredFactor"> {
  const { factor } = career;
  const { deferredAge } = career.cohort.tables.tier;
  const deferredFactor = career.deferredFactor[career.entryAge]!;
  const differs =
    deferredAge === undefined ||
    anyAge(career, (age) => career.deferredFactor[age] !== (age < deferredAge ? deferredFactor : factor[age]));
  return differs ? { deferredAge: undefined } : { deferredAge, deferredFactor };
}

function factorsOf(career: Career, defersByAge: boolean): AgeFactors[] {
  const { earlyFactor, deferrals, serviceConnected } = career.rates;
  const ifReduced = (column: Column): Column | false => anyAge(career, (age) => column(age) !== 1) && column;
  return rowsBy<AgeFactors>(career, {
    earlyFactor: ifReduced((age) => earlyFactor[age]),
    startAge: defersByAge && ((age) => deferrals[age]!.startAge),
    startFactor: defersByAge && ((age) => career.deferredFactor[age]),
    startEarlyFactor: ifReduced((age) => deferrals[age]!.earlyFactor),
    serviceConnected: differsByCause(career, "disability") && ((age) => serviceConnected[age]),
  });
}

/** The annuities by the age of leaving, each for the pension that the member would then have. */
function annuitiesOf(
  career: Career,
  assumed: ValuationRate,
): { usual: Record<string, Column>; further: AgeAnnuities[] } {
  const { cohort, entryAge, late } = career;
  const { retired, disabled, spouse, tables } = cohort;
  const { cola, lumpSum } = tables.forms.retired;
  const isCapped = cola.base < Infinity;
  const lumpSumOf = (annuities: Annuities, age: number): number => annuities.from(age, 0).value(0, assumed);
  const annuityOf = (annuities: Annuities, age: number, pension: number): number =>
    isCapped && pension > 0
      ? (annuities.from(age, pension).value(pension, assumed) - lumpSumOf(annuities, age)) / pension
      : annuities.from(age, 0).factors[assumed.index]!;
  const deferred =
    (value: (startAge: number, age: number) => number): Column =>
    (age) => {
      const { startAge } = career.rates.deferrals[age]!;
      return cohort.livesUntil(age, startAge) * value(startAge, age) * assumed.discount[startAge - age]!;
    };
  const onCause =
    ({ decrement, isConnected }: Cause, testedBefore = 0): Column =>
    (age) => {
      const { pensions } = (decrement === "death" ? tables.onDeath : tables.onDisability)[isConnected ? 1 : 0];
      const pension = pensionByRule(pensions, career, Math.max(entryAge, age - testedBefore), age);
      return annuityOf(decrement === "death" ? spouse : disabled, age, pension);
    };

  const own: Partial<Record<OwnAnnuity, Column>> = {};
  for (const decrement of isCapped ? (["disability", "death"] as const) : [])
    for (const isConnected of differsByCause(career, decrement) ? [false, true] : [false])
      for (const moment of momentsOf(late[decrement])) {
        const name = ownAnnuityOf({ decrement, isConnected }, moment);
        if (name) own[name] = onCause({ decrement, isConnected }, moment.leaves - moment.tested);
      }
  return {
    usual: {
      retiredAnnuity: (age) => annuityOf(retired, age, career.retirementPension[age]!),
      deferredAnnuity: deferred((startAge, age) => annuityOf(retired, startAge, career.deferredPension[age]!)),
      disabledAnnuity: onCause({ decrement: "disability", isConnected: false }),
      spouseAnnuity: onCause({ decrement: "death", isConnected: false }),
    },
    further: rowsBy<AgeAnnuities>(career, {
      ...own,
      ...(lumpSum > 0 && {
        retiredLumpSum: (age: number) => lumpSumOf(retired, age),
        deferredLumpSum: deferred((startAge) => lumpSumOf(retired, startAge)),
        disabledLumpSum: (age: number) => lumpSumOf(disabled, age),
      }),
    }),
  };
}

/** The terms, rates and annuities that apply to one active member. */
export function testLifeOf(member: Member, basis: ValuationBasis): TestLife {
  const { rate, wageInflation, reciprocalShare, reciprocalGrowth, decrementTiming, timings } = basis;
  const cohorts = new Cohorts(basis, [rate]);
  const cohort = cohortOf(member, cohorts);
  const career = careerOf(member, cohort, basis);
  const { entryAge, lastAge, rates } = career;
  const { tier } = cohort.tables;
  const deferrals = deferralsOf(career);
  const { usual, further } = annuitiesOf(career, cohorts.rates[0]!);
  const inService =
    (column: Column): Column =>
    (age) =>
      age <= lastAge ? column(age) : undefined;
  const refundShare: Column = (age) => rates.refundElection[age];
  return {
    ...tier,
    ...deferrals,
    // A flat pension is listed as one more rule where there are others.
    ...(tier.pensions?.length
      ? { pensions: pensionRules(tier), disabilityBenefit: undefined, deathBenefit: undefined }
      : { pensions: [] }),
    eligibility: tier.eligibility ?? [],
    lumpSums: tier.lumpSums?.filter(({ on }) => on !== "death in retirement") ?? [],
    terminationsEnd: unless("may retire", tier.terminationsEnd),
    leaversTake: unless("the pension", tier.leaversTake),
    dutyDeathShare: differsByCause(career, "death") ? (tier.dutyDeathShare ?? 0) : undefined,
    rate,
    wageInflation,
    reciprocalShare,
    reciprocalGrowth,
    decrementTiming,
    ...Object.fromEntries(DECREMENTS.map((each) => [`${each}Timing`, unless(decrementTiming, timings?.[each])])),
    ratesCombined: unless("added", basis.ratesCombined),
    payroll: unless("all members", basis.payroll),
    payTiming: unless("start", basis.payTiming),
    entryAge,
    ageNow: cohort.age,
    serviceNow: member.service!,
    payNow: member.pay!,
    balanceNow: member.balance,
    married: basis.married[member.sex],
    raises: ages(entryAge - tier.finalYears, lastAge + 1).map((age) => ({
      age,
      merit: rates.merit[Math.max(age, entryAge)]!,
    })),
    rates: rowsBy<AgeRates>(career, {
      death: inService((age) => deathRate(cohort.inService, age)),
      disability: inService((age) => rates.disability[age]),
      retirement: inService((age) => rates.retirement[age]),
      termination: inService((age) => rates.termination[age]),
      refundShare: career.late.termination === 1 ? refundShare : inService(refundShare),
      factor: (age) => career.factor[age],
      ...usual,
    }),
    factors: factorsOf(career, deferrals.deferredAge === undefined),
    annuities: further,
  };
}

/** The same for a member who is not in service. */
export function testPensionOf(member: Member, basis: ValuationBasis): TestPension {
  const cohorts = new Cohorts(basis, [basis.rate]);
  const cohort = cohortOf(member, cohorts);
  // With no balance the pension is never given up, so the test life can make that choice itself.
  const { benefit, original, pension } = entitlementOf({ ...member, balance: 0 }, cohort, basis, cohorts.rates[0]!);
  const { age: startAge, continuance, life, spouse, since } = pension;
  const { cola, yearsCertain, lumpSum } = pension.form;
  const balance = member.status === "deferred" ? (member.balance ?? 0) : 0;
  const spouseOlder = pension.spouseAge - startAge;
  // A table lacks only ages that no one reaches, or the valuation would have refused it.
  const deathAt = (of: Life, age: number): number => ifTabled(() => deathRate(of, age)) ?? 1;
  const lastAlive = OLDEST_AGE + (continuance && Math.max(0, -spouseOlder));
  const lastAge = benefit ? Math.max(lastAlive, startAge + yearsCertain - since - 1) : cohort.age;
  return {
    startAge,
    benefit,
    refund: benefit ? 0 : balance,
    continuance,
    rate: basis.rate,
    cola: cola.rate,
    ...(benefit > 0 && {
      refundInstead: cohort.tables.tier.leaversTake === "the greater" ? unless(0, balance) : undefined,
      pensionTiming: unless("monthly in advance", basis.pensionTiming),
      ...(cola.isSimple && { colaKind: "simple", original }),
      colaBase: unless(Infinity, cola.base),
      colaFirst: unless(1, cola.first),
      colaAge: unless(0, cola.fromAge),
      yearsCertain: unless(0, yearsCertain),
      yearsPaid: cola.first > 1 || yearsCertain || life.select.length ? since : undefined,
      lumpSum: unless(0, lumpSum),
    }),
    rates: ages(cohort.age, lastAge).map((age) => ({
      age,
      death: deathAt(age < startAge ? cohort.inService : life, age),
      select: benefit && age >= startAge ? life.select[since + age - startAge] : undefined,
      spouseDeath: continuance && age >= startAge ? deathAt(spouse, age + spouseOlder) : undefined,
    })),
  };
}

import { remembered } from "../collections";
import { OLDEST_AGE } from "../life/mortality";
import { type Accrual, accrualAt } from "./accrual";
import { type BenefitTier, RATE_TABLES, type RateTableName, type ValuationBasis } from "./basis";
import { type CauseRules, lumpSumInRetirement, rulesFor } from "./benefit-rules";
import { colaOf } from "./cola";
import { Eligibility, NEARLY } from "./eligibility";
import type { Sex } from "./member";
import { LATE_SHARES, type PaymentForm } from "./pension";
import { OF_FACTORS, OF_RATES, type RateLookUp, rateLookUp, rowsOf, type Standing } from "./rate-rows";

/** An age outside the career has no rate. */
const NO_RATES = Array.from({ length: OLDEST_AGE + 2 }, () => NaN);
const byAge = (): number[] => NO_RATES.slice();

/** What a tier's tables give at each age of one career. Every member with the same ages and whole service shares it. */
export class CareerRates {
  /** 1 or 0. */
  readonly isVested = byAge();
  readonly mayRetire = byAge();
  readonly mayTerminate = byAge();
  /** 1 if those who leave at this birthday get the same benefits, whether as one year ends or as the next starts. */
  readonly hasSameTerms = byAge();
  /** The tables' own rates, whether or not the member is eligible. */
  readonly merit = byAge();
  readonly retirement = byAge();
  readonly termination = byAge();
  readonly refundElection = byAge();
  /** Of either kind, and the share of that which is service-connected. */
  readonly disability = byAge();
  readonly serviceConnected = byAge();
  /** On retiring at this age: the benefit factor, and the share that is left after any reduction for early retirement. */
  readonly accruals: Accrual[] = [];
  readonly earlyFactor = byAge();
  /** On terminating at this age. */
  readonly deferrals: Deferral[] = [];
}

/** When a deferred pension starts, and its factors then. */
export interface Deferral {
  readonly startAge: number;
  readonly accrual: Accrual;
  /** The share that is left after any reduction for an early start, and for graded vesting. */
  readonly earlyFactor: number;
}

/** One active member's years in service, to the precision that the tables tell apart. */
export interface CareerSpan {
  readonly entryAge: number;
  readonly lastAge: number;
  readonly ageNow: number;
  readonly service: number;
}

function standingAt(age: number, exactService: number, entryAge: number, normalAge: number): Standing {
  const service = Math.floor(exactService + NEARLY);
  return { fromNormal: age - normalAge, points: age + service, entryAge, service, age };
}

/** Each amount of service that a benefit on disability or death needs. */
const ruleThresholds = ({ pensions = [], lumpSums = [] }: BenefitTier): number[] =>
  [...pensions, ...lumpSums].map(({ service = 0 }) => service);

/** A tier's terms and assumptions for one sex, made ready to look up. */
export class TierTables {
  readonly eligibility: Eligibility;
  /** For an ordinary cause, and for a service-connected one. */
  readonly onDisability: readonly [CauseRules, CauseRules];
  readonly onDeath: readonly [CauseRules, CauseRules];
  /** Only a service pension's COLA waits for an age, and only a member's own pension has years certain or a lump sum. */
  readonly forms: Readonly<Record<"retired" | "disabled" | "beneficiary", PaymentForm>>;
  private readonly rateAt: Readonly<Record<RateTableName, RateLookUp>>;
  private readonly factorAt: RateLookUp;
  private readonly earlyFactorAt: RateLookUp;
  private readonly vestedShareAt: RateLookUp;
  /** The parts of a year at which more service can change what a member qualifies for, greatest first. */
  private readonly fractions: readonly number[];
  private readonly careers = new Map<number, CareerRates>();

  constructor(
    readonly tier: BenefitTier,
    sex: Sex,
    { cola: assumed, pensionTiming = "monthly in advance" }: ValuationBasis,
  ) {
    const { earlyFactors = [], vestedShares = [], yearsCertain = 0 } = tier;
    const cola = colaOf(tier, assumed);
    const retired = { late: LATE_SHARES[pensionTiming], cola, yearsCertain, lumpSum: lumpSumInRetirement(tier) };
    const disabled = { ...retired, cola: { ...cola, fromAge: 0 } };
    this.forms = { retired, disabled, beneficiary: { ...disabled, yearsCertain: 0, lumpSum: 0 } };
    this.eligibility = new Eligibility(tier);
    this.onDisability = [rulesFor(tier, "disability", false), rulesFor(tier, "disability", true)];
    this.onDeath = [rulesFor(tier, "death", false), rulesFor(tier, "death", true)];
    this.rateAt = Object.fromEntries(
      (Object.keys(RATE_TABLES) as RateTableName[]).map((name) => [
        name,
        rateLookUp(rowsOf(tier[name] ?? [], RATE_TABLES[name]), sex, OF_RATES),
      ]),
    ) as Record<RateTableName, RateLookUp>;
    this.factorAt = rateLookUp(rowsOf(tier.factors, "age"), sex, OF_FACTORS);
    this.earlyFactorAt = earlyFactors.length ? rateLookUp(earlyFactors, sex, OF_FACTORS) : () => 1;
    this.vestedShareAt = vestedShares.length ? rateLookUp(vestedShares, sex, OF_FACTORS) : () => 1;
    const fractions = [...this.eligibility.thresholds, ...ruleThresholds(tier)].map((years) => years % 1);
    this.fractions = [...new Set([0, ...fractions])].sort((one, other) => other - one);
  }

  ratesFor({ entryAge, lastAge, ageNow, service }: CareerSpan): CareerRates {
    const years = Math.floor(service + NEARLY);
    const place = this.fractions.findIndex((fraction) => years + fraction <= service + NEARLY);
    const span = OLDEST_AGE + 2;
    const key = ((place * span + lastAge) * span + entryAge) * 2 * span + span + years - ageNow;
    return remembered(this.careers, key, () =>
      this.careerRates(entryAge, lastAge, (age) => Math.max(0, years + this.fractions[place]! + age - ageNow)),
    );
  }

  /**
   * The start of the pension of a member who has left with this service, and is now `age`: the tier's deferred age, or else
   * the first age at which that service gives an unreduced pension.
   */
  deferral(age: number, service: number, entryAge: number): Deferral {
    const normalAge = this.eligibility.normalAgeAfterLeaving(service);
    const startAge = Math.max(age, this.tier.deferredAge ?? normalAge);
    const standing = standingAt(startAge, service, entryAge, normalAge);
    const earlyFactor = (startAge < normalAge ? this.earlyFactorAt(standing) : 1) * this.vestedShareAt(standing);
    return { startAge, accrual: this.accrual(standing), earlyFactor };
  }

  private accrual(standing: Standing): Accrual {
    return accrualAt(this.factorAt, standing, this.tier.factorSpan === "its own years");
  }

  private careerRates(entryAge: number, lastAge: number, serviceAt: (age: number) => number): CareerRates {
    const { eligibility, rateAt } = this;
    const { terminationsEnd = "may retire", dutyDisabilityShare = 0 } = this.tier;
    const normalAge = eligibility.normalAge(entryAge, serviceAt);
    const rates = new CareerRates();
    for (let age = entryAge; age <= lastAge + 1; age++) {
      const service = serviceAt(age);
      const standing = standingAt(age, service, entryAge, normalAge);
      const mayRetire = eligibility.mayRetire(age, service);
      const hasEnded = { "may retire": mayRetire, unreduced: age >= normalAge, never: false }[terminationsEnd];
      const listed = rateAt.disability(standing);
      const duty = rateAt.dutyDisability(standing);
      rates.isVested[age] = +eligibility.isVested(age, service);
      rates.mayRetire[age] = +mayRetire;
      rates.mayTerminate[age] = +!hasEnded;
      for (const name of ["merit", "retirement", "termination", "refundElection"] as const)
        rates[name][age] = rateAt[name](standing);
      rates.disability[age] = Math.min(1, listed + duty);
      rates.serviceConnected[age] = duty
        ? (listed * dutyDisabilityShare + duty) / (listed + duty)
        : dutyDisabilityShare;
      rates.accruals[age] = this.accrual(standing);
      rates.earlyFactor[age] = eligibility.isUnreduced(age, service) ? 1 : this.earlyFactorAt(standing);
      rates.deferrals[age] = this.deferral(age, service, entryAge);
    }
    for (let age = entryAge + 1; age <= lastAge + 1; age++)
      rates.hasSameTerms[age] = +this.areTermsSame(rates, age, serviceAt);
    return rates;
  }

  private areTermsSame(rates: CareerRates, age: number, serviceAt: (age: number) => number): boolean {
    const { isVested, mayRetire, refundElection, serviceConnected } = rates;
    const isReached = (years: number, at: number): boolean => serviceAt(at) + NEARLY >= years;
    return (
      [isVested, mayRetire, refundElection, serviceConnected].every((term) => term[age] === term[age - 1]) &&
      ruleThresholds(this.tier).every((years) => isReached(years, age) === isReached(years, age - 1)) &&
      !this.tier.lumpSums?.some(({ timesPay }) => timesPay)
    );
  }
}

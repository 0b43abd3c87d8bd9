// What each way of leaving is worth to a test life, at the moment of leaving.
import { type CauseRules, type Earned, lumpSumByRule, NO_PENSION, pensionByRule, rulesFor } from "./benefit-rules";
import { Career } from "./career";
import type { Decrement } from "./decrements";
import type { BenefitYear, TestLife } from "./test-life";

/** When a `share` of a year's decrement falls. The member `leaves`, and is `tested`, 0 or 1 years after its start. */
export interface Moment {
  readonly share: number;
  readonly leaves: number;
  readonly tested: number;
}

export function momentsOf(late: number): Moment[] {
  const tested = Career.testedAt(0, late);
  return [1 - late, late].flatMap((share, leaves) => (share ? [{ share, leaves, tested }] : []));
}

export type Balance = "balance" | "expectedBalance";

export interface Cause {
  readonly decrement: "disability" | "death";
  readonly isConnected: boolean;
}

/**
 * With a COLA on a capped base, an annuity depends on the pension's size, so these pensions may each need their own: a
 * service-connected one, and one that starts at a year's end for a member who was tested at its start.
 */
export const OWN_ANNUITIES = {
  lateDisabled: { decrement: "disability", isConnected: false, isLate: true },
  dutyDisabled: { decrement: "disability", isConnected: true, isLate: false },
  lateDutyDisabled: { decrement: "disability", isConnected: true, isLate: true },
  lateSpouse: { decrement: "death", isConnected: false, isLate: true },
  dutySpouse: { decrement: "death", isConnected: true, isLate: false },
  lateDutySpouse: { decrement: "death", isConnected: true, isLate: true },
} as const;
export type OwnAnnuity = keyof typeof OWN_ANNUITIES;
export const USUAL_ANNUITIES = { disability: "disabledAnnuity", death: "spouseAnnuity" } as const;

/** The others are the values in dollars of a lump sum on death in retirement. */
export type FurtherAnnuity = OwnAnnuity | "retiredLumpSum" | "deferredLumpSum" | "disabledLumpSum";

export function ownAnnuityOf({ decrement, isConnected }: Cause, { leaves, tested }: Moment): OwnAnnuity | undefined {
  return (Object.keys(OWN_ANNUITIES) as OwnAnnuity[]).find((name) => {
    const own = OWN_ANNUITIES[name];
    return own.decrement === decrement && own.isConnected === isConnected && own.isLate === leaves > tested;
  });
}

export const rulesOn = (terms: Parameters<typeof rulesFor>[0], { decrement, isConnected }: Cause): CauseRules =>
  rulesFor(terms, decrement, isConnected);

const valueOf = (pension: number, annuity = 0, lumpSum = 0): number => (pension > 0 ? pension * annuity + lumpSum : 0);

/** Each `age` is that at the start of the year in which the member leaves. */
export class Worth {
  private readonly earned: Earned;

  constructor(
    private readonly life: TestLife,
    private readonly years: readonly BenefitYear[],
  ) {
    const byAge = (of: (year: BenefitYear) => number): number[] => [...Array<number>(life.entryAge), ...years.map(of)];
    this.earned = {
      rates: { isVested: byAge((year) => +year.isVested), mayRetire: byAge((year) => +year.mayRetire) },
      service: byAge((year) => year.service),
      finalPay: byAge((year) => year.finalPay),
      retirementPension: byAge((year) => year.pension),
      accruedPension: (age) => this.at(age).accrued,
    };
  }

  at(age: number): BenefitYear {
    return this.years[age - this.life.entryAge]!;
  }

  /** Undefined if none of the rules applies. */
  pension({ pensions }: CauseRules, age: number, { tested, leaves }: Moment): number | undefined {
    const pension = pensionByRule(pensions, this.earned, age + tested, age + leaves);
    return pension === NO_PENSION ? undefined : pension;
  }

  lumpSum(rules: CauseRules["instead"], age: number, { tested, leaves }: Moment, balance: Balance): number {
    return lumpSumByRule(rules, this.at(age + tested).service, this.at(age + leaves)[balance], this.at(age).pay);
  }

  /** The share of those who terminate that elect a refund, or can have nothing else. */
  refunded(age: number, { tested }: Moment): number {
    const { isVested, rates } = this.at(age + tested);
    return isVested ? (rates.refundShare ?? 0) : 1;
  }

  /** The share of deaths that leave a spouse with a pension. */
  widowed(cause: Cause, age: number, moment: Moment): number {
    return this.pension(rulesOn(this.life, cause), age, moment) === undefined ? 0 : this.life.married;
  }

  /** The value of the deferred pension of a member who leaves at exactly this age. */
  deferred(leavesAt: number): number {
    const { deferred, rates } = this.at(leavesAt);
    return valueOf(deferred, rates.deferredAnnuity, rates.deferredLumpSum);
  }

  onCause(cause: Cause, age: number, moment: Moment, balance: Balance): number {
    const { rates, [balance]: refund } = this.at(age + moment.leaves);
    const rules = rulesOn(this.life, cause);
    const pension = this.pension(rules, age, moment);
    const own = ownAnnuityOf(cause, moment);
    const annuity = (own && rates[own]) ?? rates[USUAL_ANNUITIES[cause.decrement]];
    if (cause.decrement === "disability")
      return pension === undefined ? refund : valueOf(pension, annuity, rates.disabledLumpSum);
    const widowed = this.widowed(cause, age, moment);
    const instead = Math.max(refund, this.lumpSum(rules.instead, age, moment, balance));
    const asWell = this.lumpSum(rules.asWell, age, moment, balance);
    return widowed * valueOf(pension ?? 0, annuity) + (1 - widowed) * instead + asWell;
  }

  of(decrement: Decrement, age: number, moment: Moment, balance: Balance): number {
    const { pension, rates, [balance]: refund } = this.at(age + moment.leaves);
    if (decrement === "retirement") return valueOf(pension, rates.retiredAnnuity, rates.retiredLumpSum);
    if (decrement === "termination") {
      const refunded = this.refunded(age, moment);
      const least = this.life.leaversTake === "the greater" ? refund : 0;
      return refunded * refund + (1 - refunded) * Math.max(least, this.deferred(age + moment.leaves));
    }
    const connected = (decrement === "death" ? this.life.dutyDeathShare : this.at(age).rates.serviceConnected) ?? 0;
    const on = (isConnected: boolean): number => this.onCause({ decrement, isConnected }, age, moment, balance);
    return (1 - connected) * on(false) + connected * on(true);
  }
}

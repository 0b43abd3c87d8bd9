import type { BenefitTier } from "./basis";

/** Service is a sum of fractions, which must not miss a whole year by a rounding error. */
export const NEARLY = 1e-9;

export const RETIREMENT_KINDS = ["unreduced", "reduced"] as const;

/** One way to qualify for service retirement. All that it gives must be met. */
export interface RetirementCondition {
  readonly kind: (typeof RETIREMENT_KINDS)[number];
  readonly age?: number;
  readonly service?: number;
  /** Age plus service, as in a rule of 80. */
  readonly points?: number;
}

type Terms = Pick<BenefitTier, "retireAge" | "retireService" | "anyAgeService" | "eligibility" | "lastAge" | "vesting">;

export const meets = (condition: RetirementCondition, age: number, service: number): boolean =>
  age >= (condition.age ?? 0) &&
  service + NEARLY >= (condition.service ?? 0) &&
  age + service + NEARLY >= (condition.points ?? 0);

/**
 * Eligibility for service retirement: a member may retire on meeting any one of the tier's conditions, or on reaching its
 * last age vested. The pension is unreduced if any unreduced condition is met.
 *
 * Also called normal and early retirement. A member who may retire is vested.
 * @authority The plan's terms
 */
export class Eligibility {
  private readonly conditions: readonly RetirementCondition[];
  private readonly unreduced: readonly RetirementCondition[];

  constructor(private readonly terms: Terms) {
    const { retireAge, retireService, anyAgeService, eligibility = [] } = terms;
    this.conditions = [
      ...(retireAge === undefined ? [] : [{ kind: "unreduced", age: retireAge, service: retireService } as const]),
      ...(anyAgeService === undefined ? [] : [{ kind: "unreduced", service: anyAgeService } as const]),
      ...eligibility,
    ];
    this.unreduced = this.conditions.filter(({ kind }) => kind === "unreduced");
  }

  /** Each amount of service that makes a difference. */
  get thresholds(): number[] {
    return [this.terms.vesting, ...this.conditions.flatMap(({ service = 0, points = 0 }) => [service, points])];
  }

  mayRetire(age: number, service: number): boolean {
    const { lastAge, vesting } = this.terms;
    return this.conditions.some((each) => meets(each, age, service)) || (age >= lastAge && service + NEARLY >= vesting);
  }

  isVested(age: number, service: number): boolean {
    return service + NEARLY >= this.terms.vesting || this.mayRetire(age, service);
  }

  isUnreduced(age: number, service: number): boolean {
    return this.unreduced.some((each) => meets(each, age, service));
  }

  /** The first age from `from` at which the pension is unreduced, or else the last age. */
  normalAge(from: number, serviceAt: (age: number) => number): number {
    let age = Math.min(from, this.terms.lastAge);
    while (age < this.terms.lastAge && !this.isUnreduced(age, serviceAt(age))) age++;
    return age;
  }

  /**
   * The first age at which a member who has left with this service has an unreduced pension. If the service is too short
   * for every condition, it is the age in the one that needs the least. It is the last age at the latest.
   */
  normalAgeAfterLeaving(service: number): number {
    const least = Math.min(...this.unreduced.map((each) => each.service ?? 0));
    const ages = this.unreduced
      .filter((each) => service + NEARLY >= (each.service ?? 0) || (each.service === least && each.age !== undefined))
      .map(({ age = 0, points = 0 }) => Math.max(age, Math.ceil(points - service - NEARLY)));
    return Math.min(this.terms.lastAge, ...ages);
  }
}

import { Described, InputError } from "../input-error";
import { lateShare, OLDEST_AGE } from "../life/mortality";
import type { Payments } from "./payments";

/** One life's chance of surviving each year of age, and words for its table. NaN where the table has no rate. */
export interface Life {
  readonly words: string;
  readonly survival: Float64Array;
}

export function missingRate({ words }: Life, age: number): InputError {
  return new InputError(
    "mortality",
    new Described(`without a rate at age ${age} for ${words}`),
    "Join that table to one that covers the age.",
  );
}

const LATE = lateShare(12);
/** Places are the member's ages, and a young spouse lives on far past the last of them. */
const LAST_PLACE = 2 * OLDEST_AGE - 1;

/**
 * Monthly pensions that last while one life does, or while both of two do, for people born in one year. They rise on each
 * anniversary. Places are ages of the first life, and the second is `older` years older.
 */
export class Annuity {
  /** At each rate of interest, the value by age of 1 a year. */
  private readonly values: Float64Array[];
  private readonly survival = new Float64Array(LAST_PLACE + 1);
  /** Pensions that are expected to start, by age. */
  private readonly starts = new Float64Array(LAST_PLACE + 1);

  constructor(
    private readonly lives: readonly (readonly [Life, older: number])[],
    private readonly cola: number,
    rates: readonly number[],
  ) {
    const { survival } = this;
    survival.fill(1);
    for (const [life, older] of lives)
      for (let age = 0; age <= LAST_PLACE; age++)
        survival[age]! *= age + older < 0 ? NaN : (life.survival[age + older] ?? 0);
    this.values = rates.map((rate) => {
      const values = new Float64Array(LAST_PLACE + 2);
      for (let age = LAST_PLACE; age >= 0; age--)
        values[age] =
          1 - LATE + (survival[age] === 0 ? 0 : (survival[age]! * (LATE + (1 + cola) * values[age + 1]!)) / (1 + rate));
      return values;
    });
  }

  value(basis: number, age: number): number {
    const value = this.values[basis]![age]!;
    if (value >= 0) return value;
    for (let at = age; ; at++)
      for (const [life, older] of this.lives)
        if (!(life.survival[at + older]! >= 0)) throw missingRate(life, at + older);
  }

  start(age: number, amount: number): void {
    this.starts[age]! += amount;
  }

  /** Adds the payments on all that has been started, for people who are `ageNow` today. */
  pay(ageNow: number, { early, late }: Payments): void {
    for (let age = ageNow, inPay = 0; age <= LAST_PLACE; age++) {
      inPay += this.starts[age]!;
      if (!inPay) continue;
      early[age - ageNow]! += inPay * (1 - LATE);
      inPay *= this.survival[age]!;
      late[age - ageNow]! += inPay * LATE;
      inPay *= 1 + this.cola;
    }
  }
}

/** A pension for the member's life, of which a share continues to a spouse who outlives the member. */
export class Pension {
  constructor(
    private readonly member: Annuity,
    private readonly spouse: Annuity,
    private readonly both: Annuity,
  ) {}

  value(basis: number, age: number, continuance: number): number {
    const reversion = continuance && continuance * (this.spouse.value(basis, age) - this.both.value(basis, age));
    return this.member.value(basis, age) + reversion;
  }

  start(age: number, amount: number, continuance: number): void {
    this.member.start(age, amount);
    this.spouse.start(age, amount * continuance);
    this.both.start(age, -amount * continuance);
  }
}

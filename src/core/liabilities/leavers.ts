import { OLDEST_AGE } from "../life/mortality";
import { Career } from "./career";
import type { Decrement } from "./decrements";

/** Those who leave on one decrement at one birthday, all on the same terms. */
export interface Leaving {
  /** The age on leaving, the age at the start of the year whose terms apply, and the age at which they are tested. */
  age: number;
  year: number;
  testedAt: number;
  probability: number;
  /** The share of them who leave as a year ends. The others leave as the next one starts. */
  late: number;
}

/**
 * When a member may leave on one decrement, and how likely that is. Those who leave at a birthday are the late leavers of
 * one year and the early leavers of the next, and they are listed together unless their terms differ. One object serves
 * decrement after decrement.
 */
export class Leavers {
  count = 0;
  readonly list: readonly Leaving[] = Array.from({ length: 2 * (OLDEST_AGE + 2) }, () => ({
    age: 0,
    year: 0,
    testedAt: 0,
    probability: NaN,
    late: NaN,
  }));

  /** `inService` is by age, for the years from `from` to `last`. */
  on(decrement: Decrement, career: Career, inService: Float64Array, from: number, last: number): this {
    const probabilities = career[decrement];
    const late = career.late[decrement];
    const { hasSameTerms } = career.rates;
    this.count = 0;
    for (let age = from, ending = 0; age <= last + 1; age++) {
      const inYear = age > last ? 0 : inService[age]! * probabilities[age]!;
      const starting = inYear * (1 - late);
      const areAlike = starting > 0 && hasSameTerms[age] === 1;
      if (ending > 0 && !areAlike) this.add(age, age - 1, Career.testedAt(age - 1, late), ending, ending);
      if (starting > 0) this.add(age, age, age, areAlike ? starting + ending : starting, areAlike ? ending : 0);
      ending = inYear * late;
    }
    return this;
  }

  private add(age: number, year: number, testedAt: number, probability: number, ending: number): void {
    const leaving = this.list[this.count++]!;
    leaving.age = age;
    leaving.year = year;
    leaving.testedAt = testedAt;
    leaving.probability = probability;
    leaving.late = ending / probability;
  }
}

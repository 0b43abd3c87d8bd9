import { OLDEST_AGE } from "../life/mortality";
import type { Annuity } from "./annuity";
import type { CashFlows, ValuationRate } from "./cash-flows";

/** Each year has two moments of leaving, each with two causes, each with a pension and a lump sum. */
const MOST_BENEFITS = 8 * (OLDEST_AGE + 2);

/** The pensions and lump sums that one member may get on one decrement. Times are in years from the projection's start. */
export class ExpectedBenefits {
  count = 0;
  /** When the member leaves, and the year of age in which that decrement falls. */
  readonly leaves = new Int32Array(MOST_BENEFITS);
  private readonly year = new Int32Array(MOST_BENEFITS);
  /** When the pension starts, or the lump sum is paid. */
  private readonly starts = new Int32Array(MOST_BENEFITS);
  private readonly probability = new Float64Array(MOST_BENEFITS);
  /** The first year's pension, or the lump sum. */
  private readonly amount = new Float64Array(MOST_BENEFITS);
  /** Undefined for a lump sum. */
  private readonly annuity = Array<Annuity | undefined>(MOST_BENEFITS).fill(undefined);

  add(year: number, leaves: number, starts: number, probability: number, amount: number, annuity?: Annuity): void {
    const place = this.count++;
    this.year[place] = year;
    this.leaves[place] = leaves;
    this.starts[place] = starts;
    this.probability[place] = probability;
    this.amount[place] = amount;
    this.annuity[place] = annuity;
  }

  valueOf(place: number, at: ValuationRate): number {
    const amount = this.amount[place]!;
    const annuity = this.annuity[place];
    const atStart = annuity === undefined ? amount : annuity.value(amount, at);
    return this.probability[place]! * atStart * at.discount[this.starts[place]!]!;
  }

  presentValue(at: ValuationRate): number {
    let total = 0;
    for (let place = 0; place < this.count; place++) total += this.valueOf(place, at);
    return total;
  }

  /** For `members` like members: adds the lump sums to `flows`, and notes each pension with its annuity. */
  commence(members: number, flows: CashFlows): void {
    for (let place = 0; place < this.count; place++) {
      const lives = members * this.probability[place]!;
      const amount = this.amount[place]!;
      const annuity = this.annuity[place];
      const year = this.year[place]!;
      if (annuity) annuity.commence(lives, amount);
      else if (this.starts[place] === year) flows.add(year, lives * amount, 0);
      else flows.add(year, 0, lives * amount);
    }
  }
}

import { OLDEST_AGE } from "../life/mortality";
import type { Annuity } from "./annuity";
import type { CashFlows, ValuationRate } from "./cash-flows";

/** Each birthday has the leavers of two years, each by two causes. */
const MOST_BENEFITS = 4 * (OLDEST_AGE + 2);

/** The pensions and lump sums that one member may get on one decrement. Times are in years from the projection's start. */
export class ExpectedBenefits {
  private pensions = 0;
  /** By pension: when the member leaves, and when it starts. */
  private readonly leaves = new Int32Array(MOST_BENEFITS);
  private readonly starts = new Int32Array(MOST_BENEFITS);
  /** By pension: its probability, and its first year's amount. */
  private readonly probability = new Float64Array(MOST_BENEFITS);
  private readonly amount = new Float64Array(MOST_BENEFITS);
  private readonly annuities: Annuity[] = [];
  /** By time: the lump sums that are expected, and the part of them that is for the leavers of the year just ended. */
  private readonly lumpSums = new Float64Array(OLDEST_AGE + 2);
  private readonly lateLumpSums = new Float64Array(OLDEST_AGE + 2);
  /** No lump sum is at this time or later. */
  private times = 0;

  clear(): void {
    this.pensions = this.times = 0;
  }

  addPension(leaves: number, starts: number, probability: number, amount: number, annuity: Annuity): void {
    const place = this.pensions++;
    this.leaves[place] = leaves;
    this.starts[place] = starts;
    this.probability[place] = probability;
    this.amount[place] = amount;
    this.annuities[place] = annuity;
  }

  /** `late` is the part of the expected amount that is for the leavers of the year just ended. */
  addLumpSum(time: number, expected: number, late: number): void {
    for (; this.times <= time; this.times++) this.lumpSums[this.times] = this.lateLumpSums[this.times] = 0;
    this.lumpSums[time]! += expected;
    this.lateLumpSums[time]! += late;
  }

  /** If `byLeaving` is given, each benefit's value is also added there, by the time of leaving. */
  presentValue(at: ValuationRate, byLeaving?: Float64Array): number {
    const { pensions, leaves, starts, probability, amount, annuities, lumpSums, times } = this;
    const { discount } = at;
    let total = 0;
    for (let place = 0; place < pensions; place++) {
      const value = probability[place]! * annuities[place]!.value(amount[place]!, at) * discount[starts[place]!]!;
      total += value;
      if (byLeaving !== undefined) byLeaving[leaves[place]!]! += value;
    }
    for (let time = 0; time < times; time++) {
      const value = lumpSums[time]! * discount[time]!;
      total += value;
      if (byLeaving !== undefined) byLeaving[time]! += value;
    }
    return total;
  }

  /** For `members` like members: adds the lump sums to `flows`, and notes each pension with its annuity. */
  commence(members: number, flows: CashFlows): void {
    for (let place = 0; place < this.pensions; place++)
      this.annuities[place]!.commence(members * this.probability[place]!, this.amount[place]!);
    for (let time = 0; time < this.times; time++) {
      const late = members * this.lateLumpSums[time]!;
      flows.add(time, members * this.lumpSums[time]! - late, 0);
      if (time) flows.add(time - 1, 0, late);
    }
  }
}

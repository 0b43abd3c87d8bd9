import { CashFlows, type ValuationRate } from "./cash-flows";
import { type Cola, increasesBelowBase } from "./cola";
import { addPensionPayments, type Pension, type Pensioners } from "./pension";

const scratch = new CashFlows();

function valuesOf(pension: Pension, pensioners: Pensioners, rates: readonly ValuationRate[]): number[] {
  addPensionPayments(pension, pensioners, scratch.clear(), 0);
  return rates.map((rate) => scratch.presentValue(rate));
}

/**
 * The annuity factor: the value of a pension of 1 a year, as at its start.
 *
 *     value = first year's pension × annuity factor + the value of what does not depend on the pension
 *
 * The second term is for increases on a capped base, and for a lump sum on death. Members who would start a like pension
 * share one of these, which also keeps the total of their pensions.
 * @authority Standard life contingencies
 */
export class Annuity {
  /** Each is by the index of a rate of interest. */
  readonly factors: readonly number[];
  readonly fixedValues: readonly number[];
  private lives = 0;
  private amount = 0;

  constructor(
    private readonly pension: Pension,
    rates: readonly ValuationRate[],
  ) {
    const { cola, lumpSum } = pension.form;
    this.factors = valuesOf(pension, { lives: 0, amount: 1, original: 1 }, rates);
    this.fixedValues =
      lumpSum || cola.base < Infinity
        ? valuesOf(pension, { lives: 1, amount: 0, original: 0 }, rates)
        : rates.map(() => 0);
  }

  value(amount: number, { index }: ValuationRate): number {
    return amount * this.factors[index]! + this.fixedValues[index]!;
  }

  /** Notes that `lives` members are expected to start this pension, each at `amount` a year. */
  commence(lives: number, amount: number): void {
    this.lives += lives;
    this.amount += lives * amount;
  }

  addPayments(into: CashFlows, firstYear: number): void {
    const { lives, amount } = this;
    if (lives) addPensionPayments(this.pension, { lives, amount, original: amount }, into, firstYear);
  }
}

/** One kind of pension that a cohort's active members may start, at any age. Each annuity is worked out when first needed. */
export class Annuities {
  /** By the increases below the base, and then by the member's age at the start. */
  private readonly made = new Map<number, Annuity[]>();
  private readonly uncapped: Annuity[] = [];

  constructor(
    private readonly cola: Cola,
    private readonly pensionFrom: (age: number, belowBase: number) => Pension,
    private readonly rates: readonly ValuationRate[],
  ) {}

  from(age: number, amount: number): Annuity {
    const belowBase = increasesBelowBase(this.cola, amount, amount);
    const byAge = this.cola.base === Infinity ? this.uncapped : this.capped(belowBase);
    return (byAge[age] ??= new Annuity(this.pensionFrom(age, belowBase), this.rates));
  }

  private capped(belowBase: number): Annuity[] {
    if (!this.made.has(belowBase)) this.made.set(belowBase, []);
    return this.made.get(belowBase)!;
  }

  /** Adds the payments on every pension that has commenced, for members who are `ageNow` today. */
  addPayments(into: CashFlows, ageNow: number): void {
    for (const byAge of [this.uncapped, ...this.made.values()])
      byAge.forEach((annuity, age) => annuity.addPayments(into, age - ageNow));
  }
}

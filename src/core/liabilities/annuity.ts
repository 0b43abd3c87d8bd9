import { remembered } from "../collections";
import { OLDEST_AGE } from "../life/mortality";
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

const noAnnuities = (): (Annuity | undefined)[] => Array<Annuity | undefined>(OLDEST_AGE + 2).fill(undefined);

/** One kind of pension that a cohort's active members may start, at any age. Each annuity is worked out when first needed. */
export class Annuities {
  /** By the member's age at the start. With a capped base they are first by the increases below it. */
  private readonly uncapped = noAnnuities();
  private readonly capped = new Map<number, (Annuity | undefined)[]>();

  constructor(
    private readonly cola: Cola,
    private readonly pensionFrom: (age: number, belowBase: number) => Pension,
    private readonly rates: readonly ValuationRate[],
  ) {}

  from(age: number, amount: number): Annuity {
    return this.uncapped[age] ?? this.workOut(age, increasesBelowBase(this.cola, amount, amount));
  }

  private workOut(age: number, belowBase: number): Annuity {
    const byAge = this.cola.base === Infinity ? this.uncapped : remembered(this.capped, belowBase, noAnnuities);
    return (byAge[age] ??= new Annuity(this.pensionFrom(age, belowBase), this.rates));
  }

  /** Adds the payments on every pension that has commenced, for members who are `ageNow` today, and forgets them. */
  payOut(into: CashFlows, ageNow: number): void {
    for (const byAge of [this.uncapped, ...this.capped.values()])
      byAge.forEach((annuity, age) => annuity?.addPayments(into, age - ageNow));
    this.uncapped.fill(undefined);
    this.capped.clear();
  }
}

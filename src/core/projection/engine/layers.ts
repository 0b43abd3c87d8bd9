import type { Policy } from "../../funding/policy";
import { BALANCING, INVESTMENT, type LayerTable } from "./layer-tables";

/** One rate group's layers in a block of trials: the fast form of `groupLayers`. */
export class LayerBlock {
  /** The result: each trial's UAAL payment. */
  readonly billed: Float64Array;
  /** Totals over the layers whose balances differ by trial. */
  private readonly balance: Float64Array;
  private readonly payment: Float64Array;
  /** The first balance of each of those layers, by year, kind and trial. */
  private readonly opened: Float64Array;
  /** For a single closed base, the years that it has left. */
  private readonly yearsLeft: Float64Array;
  private readonly wipedIn: Uint8Array;
  private readonly wasInSurplus: Uint8Array;
  /** Within a year: the corrections to the payment, and the new investment layer. */
  private readonly added: Float64Array;
  private readonly ramped: Float64Array;
  private readonly kinds: number;

  constructor(
    private readonly size: number,
    private readonly years: number,
    private readonly policy: Policy,
  ) {
    this.kinds = policy.investmentRamp === "none" ? 1 : 2;
    this.billed = new Float64Array(size);
    this.balance = new Float64Array(size);
    this.payment = new Float64Array(size);
    this.opened = new Float64Array(size * this.kinds * (years + 1));
    this.added = new Float64Array(size);
    this.ramped = new Float64Array(size);
    this.yearsLeft = new Float64Array(size);
    this.wipedIn = new Uint8Array(size);
    this.wasInSurplus = new Uint8Array(size);
  }

  start(inSurplus: boolean, longest: number): void {
    this.balance.fill(0);
    this.payment.fill(0);
    this.wipedIn.fill(0);
    this.yearsLeft.fill(longest);
    this.wasInSurplus.fill(+inSurplus);
  }

  copy(): LayerBlock {
    const copy = new LayerBlock(this.size, this.years, this.policy);
    for (const part of ["balance", "payment", "opened", "yearsLeft", "wipedIn", "wasInSurplus"] as const)
      copy[part].set(this[part]);
    return copy;
  }

  /** `investment` is each trial's investment loss, which only a ramp sets apart. */
  amortize(table: LayerTable, vva: Float64Array, investment: Float64Array): void {
    if (this.policy.wipe !== "never") this.wipe(table, vva);
    if (this.policy.structure === "single") this.restart(table, vva);
    else this.addLayers(table, vva, investment);
    if (this.policy.surplusRule !== "as any gain") this.suspend(table, vva);
  }

  private placeOf(year: number, kind: number): number {
    return (year * this.kinds + kind) * this.size;
  }

  private wipe({ year, costs: { aal } }: LayerTable, vva: Float64Array): void {
    const { size, policy, balance, payment, opened, wipedIn, wasInSurplus } = this;
    const [threshold, atChangeOfSign] = [aal * policy.threshold, policy.wipe === "at a change of sign"];
    const end = this.placeOf(year, BALANCING);
    for (let trial = 0; trial < size; trial++) {
      let isWiped = vva[trial]! > threshold;
      if (atChangeOfSign) {
        const inSurplus = vva[trial]! > aal ? 1 : 0;
        isWiped ||= inSurplus !== wasInSurplus[trial];
        wasInSurplus[trial] = inSurplus;
      }
      if (!isWiped) continue;
      for (let place = this.placeOf(wipedIn[trial]!, BALANCING) + trial; place < end; place += size) opened[place] = 0;
      balance[trial] = payment[trial] = 0;
      wipedIn[trial] = year;
    }
  }

  private addLayers(table: LayerTable, vva: Float64Array, investment: Float64Array): void {
    const { size, billed, balance, payment, opened, wipedIn, added, ramped } = this;
    const { year, balanceCarry, paymentCarry, growth, knownBalance, knownPayment } = table;
    const { aal } = table.costs;
    const suspendedAbove = this.policy.surplusRule === "as any gain" ? Infinity : aal;
    added.fill(0);
    for (const correction of table.corrections) {
      const from = this.placeOf(correction.opened, correction.kind);
      const aUnit = correction.payment;
      for (let trial = 0; trial < size; trial++) added[trial] = added[trial]! + aUnit * opened[from + trial]!;
    }
    if (this.kinds > INVESTMENT) {
      const first = table.firstPayments[INVESTMENT]!;
      for (let trial = 0; trial < size; trial++) {
        const loss = wipedIn[trial] === year || vva[trial]! > suspendedAbove ? 0 : investment[trial]!;
        ramped[trial] = loss;
        added[trial] = added[trial]! + loss * first;
      }
      opened.set(ramped, this.placeOf(year, INVESTMENT));
    }
    const place = this.placeOf(year, BALANCING);
    const first = table.firstPayments[BALANCING]!;
    for (let trial = 0; trial < size; trial++) {
      const wiped = wipedIn[trial]!;
      const assets = vva[trial]!;
      const last = payment[trial]!;
      const rolled = balance[trial]! * balanceCarry - last * paymentCarry + ramped[trial]!;
      const loss = assets > suspendedAbove ? 0 : aal - assets - rolled - knownBalance[wiped]!;
      const paid = last * growth + added[trial]! + loss * first;
      opened[place + trial] = loss;
      balance[trial] = rolled + loss;
      payment[trial] = paid;
      billed[trial] = paid + knownPayment[wiped]!;
    }
  }

  /** A single base takes the whole UAAL each year, so only its period carries over. */
  private restart(table: LayerTable, vva: Float64Array): void {
    const { size, policy, billed, yearsLeft, wipedIn } = this;
    const { year, costs, changeYears } = table;
    const suspendedAbove = policy.surplusRule === "as any gain" ? Infinity : costs.aal;
    for (let trial = 0; trial < size; trial++) {
      const isWiped = wipedIn[trial] === year;
      const left = isWiped || policy.periods === "open" ? 0 : Math.max(0, yearsLeft[trial]! - 1);
      const years = vva[trial]! > suspendedAbove ? Math.max(left, isWiped ? 0 : changeYears) : left || policy.gainYears;
      yearsLeft[trial] = years;
      billed[trial] = (costs.aal - vva[trial]!) / table.factorFor(years);
    }
  }

  /** In surplus no layer is billed, but past the threshold a surplus layer is. */
  private suspend(table: LayerTable, vva: Float64Array): void {
    const { size, policy, billed } = this;
    const { aal } = table.costs;
    const threshold = aal * policy.threshold;
    const kept = policy.surplusRule === "the excess" ? threshold : aal;
    const first = 1 / table.factorFor(policy.surplusYears);
    for (let trial = 0; trial < size; trial++)
      if (vva[trial]! > aal) billed[trial] = vva[trial]! > threshold ? (kept - vva[trial]!) * first : 0;
  }
}

import { lagPayment } from "../../funding/contributions";
import type { Policy } from "../../funding/policy";
import { notYetPhasedIn } from "../../funding/rate-smoothing";
import type { GroupPosition } from "../position";
import { sharesOfLag } from "../revalue";
import { addScaled, positivePart } from "./arithmetic";
import type { LayerTable } from "./layer-tables";

/** One rate group's contributions in a block of trials: the fast form of `employerContribution` and `smoothRate`. */
export class RateBlock {
  /** For a group with no payroll, the contribution at the latest valuation, in dollars. */
  private readonly employer: Float64Array;
  /** The rate adopted at each valuation, by year and trial, after those that were adopted before today's. */
  private readonly adopted: Float64Array;
  private readonly rateBefore: Float64Array;
  private readonly phasedRate: Float64Array;
  private readonly phaseLeft: Uint8Array;
  private readonly lagShares: readonly number[];

  constructor(
    private readonly size: number,
    years: number,
    private readonly policy: Policy,
  ) {
    this.lagShares = sharesOfLag(policy);
    this.employer = new Float64Array(size);
    this.adopted = new Float64Array(size * (this.lagShares.length + years + 1));
    this.rateBefore = new Float64Array(size);
    this.phasedRate = new Float64Array(size);
    this.phaseLeft = new Uint8Array(size);
  }

  private placeOf(year: number): number {
    return (year + this.lagShares.length) * this.size;
  }

  start({ adopted, recommended, employer, phasedRate, phaseLeft }: GroupPosition): void {
    [...adopted, recommended].forEach((rate, index) =>
      this.adopted.fill(rate, index * this.size, (index + 1) * this.size),
    );
    this.employer.fill(employer);
    this.phasedRate.fill(phasedRate);
    this.phaseLeft.fill(phaseLeft);
  }

  /** Adds `scale` times what the valuation of `year` asks for: its rate on the payroll or, with no payroll, its dollars. */
  addRequired(year: number, payroll: number, scale: number, to: Float64Array): void {
    const place = this.placeOf(year);
    addScaled(to, payroll ? this.adopted.subarray(place, place + this.size) : this.employer, (payroll || 1) * scale);
  }

  /** Writes `share` of what is billed in the year after the valuation of `year`, at the rates then in force, and `plus`. */
  pay(year: number, payroll: number, share: number, plus: number, paid: Float64Array): void {
    const { size, adopted, employer, policy } = this;
    if (!payroll) {
      for (let trial = 0; trial < size; trial++) paid[trial] = employer[trial]! * share + plus;
      return;
    }
    const earlyMonths = policy.lagMonths % 12;
    const late = this.placeOf(year - Math.floor(policy.lagMonths / 12));
    const early = earlyMonths ? late - size : late;
    const onEarly = (payroll * share * earlyMonths) / 12;
    const onLate = payroll * share - onEarly;
    for (let trial = 0; trial < size; trial++)
      paid[trial] = adopted[early + trial]! * onEarly + adopted[late + trial]! * onLate + plus;
  }

  /** Writes `scale` times the calculated contribution, and returns that multiple of its floor. */
  private calculate(
    table: LayerTable,
    payroll: number,
    billed: Float64Array,
    scale: number,
    employer: Float64Array,
  ): number {
    const { size, policy, adopted, lagShares } = this;
    const { rate, growth, expenseRate } = table.assumptions;
    const cost = table.costs.normalCost - table.costs.members + payroll * expenseRate;
    const least = policy.floor === "normal cost" ? cost : 0;
    if (policy.lag === "anticipated" && payroll && policy.lagMonths) {
      const aDollar = lagPayment(1, policy.lagMonths, rate, growth, table.factorFor(policy.gainYears));
      const first = this.placeOf(table.year - lagShares.length);
      for (let trial = 0; trial < size; trial++) {
        let inForce = 0;
        for (let part = 0; part < lagShares.length; part++)
          inForce += lagShares[part]! * adopted[first + part * size + trial]!;
        const due = cost + billed[trial]!;
        employer[trial] = Math.max(least, due + (due - inForce * payroll) * aDollar) * scale;
      }
    } else
      for (let trial = 0; trial < size; trial++)
        employer[trial] = (least + positivePart(cost - least + billed[trial]!)) * scale;
    return least * scale;
  }

  /** `billedBefore` is the UAAL payment on the table's `before`, where it has one. */
  value(
    table: LayerTable,
    payroll: number,
    billed: Float64Array,
    billedBefore: Float64Array | undefined,
    isPhasing: boolean,
  ): void {
    const { size, policy, adopted, employer, rateBefore, phasedRate, phaseLeft } = this;
    if (!payroll) return void this.calculate(table, payroll, billed, 1, employer);
    const place = this.placeOf(table.year);
    const rate = adopted.subarray(place, place + size);
    const lowest = this.calculate(table, payroll, billed, 1 / payroll, rate);
    if (!isPhasing && policy.collar === undefined) return;
    if (billedBefore) this.calculate(table.before!, payroll, billedBefore, 1 / payroll, rateBefore);
    const { collar = Infinity, phaseYears } = policy;
    for (let trial = 0; trial < size; trial++) {
      const effect = billedBefore ? rate[trial]! - rateBefore[trial]! : 0;
      const held = notYetPhasedIn(phasedRate[trial]!, phaseLeft[trial]!, 1) + notYetPhasedIn(effect, phaseYears, 1);
      phasedRate[trial] = held;
      phaseLeft[trial] = Math.max(0, phaseLeft[trial]! - 1, effect ? phaseYears - 1 : 0);
      const last = adopted[place - size + trial]!;
      rate[trial] = Math.max(lowest, Math.min(Math.max(rate[trial]! - held, last - collar), last + collar));
    }
  }
}

import { timingFactor } from "../../amortization/timing";
import { benefitInterest } from "../../funding/gain-loss";
import { cashFlowCarry, type GroupForecast, total, type YearForecast } from "../forecast";
import { FundBlock } from "./fund";
import { LayerBlock } from "./layers";
import type { Model } from "./model";
import { RateBlock } from "./rates";

export interface GroupBlock {
  readonly vva: Float64Array;
  /** The employer's contributions in the year just ended, as billed. */
  readonly paid: Float64Array;
  readonly cashFlow: Float64Array;
  readonly layers: LayerBlock;
  readonly rates: RateBlock;
}

/** What the employer pays once the fund has run out. */
export function payAsYouGo({ benefits, members, payroll }: GroupForecast, { expenseRate }: YearForecast): number {
  return Math.max(0, benefits + payroll * expenseRate - members);
}

/**
 * A block of trials, valued year by year. Each rule is one pass over the block, and no pass allocates. A trial whose fund
 * has run out is carried along, and its figures are ignored.
 */
export class Paths {
  year = 0;
  readonly fund: FundBlock;
  readonly groups: readonly GroupBlock[];
  private readonly flows: Float64Array;
  private readonly earned: Float64Array;
  private readonly investment: Float64Array;
  private readonly required: Float64Array;

  constructor(
    readonly model: Model,
    readonly size: number,
  ) {
    const { position } = model;
    const years = model.years.length - 1;
    const amounts = (): Float64Array => new Float64Array(size);
    this.fund = new FundBlock(size, position, model.deferring(size));
    this.groups = position.groups.map(() => ({
      vva: amounts(),
      paid: amounts(),
      cashFlow: amounts(),
      layers: new LayerBlock(size, years, position.policy),
      rates: new RateBlock(size, years, position.policy),
    }));
    [this.flows, this.earned, this.investment, this.required] = [amounts(), amounts(), amounts(), amounts()];
    this.start();
  }

  /** Goes back to today. */
  start(): void {
    this.year = 0;
    this.fund.start();
    this.groups.forEach(({ vva, layers, rates }, index) => {
      const today = this.model.position.groups[index]!;
      const lasting = today.layers.filter((layer) => layer.source !== "surplus");
      vva.fill(today.vva);
      layers.start(today.vva > today.group.aal, Math.max(0, ...lasting.map((layer) => layer.years)));
      rates.start(today);
    });
  }

  /** A year on. `growth` is 1 plus each trial's return. */
  advance(growth: Float64Array): void {
    const { model, size, fund, flows, earned } = this;
    const { policy } = model.position;
    const last = model.years[this.year]!;
    const year = ++this.year;
    // Contributions are billed as of the policy's timing. They reach the fund with its other cash flows, at equal value.
    const toYearEnd = timingFactor(policy.timing, last.rate) * (1 + last.rate);
    const retiming = toYearEnd / cashFlowCarry(last.rate, policy);
    flows.fill(0);
    this.groups.forEach((block, index) => this.collect(block, last.groups[index]!, last.paidShare, retiming));
    earned.set(fund.valuation);
    const expenses = total(last.groups, (group) => group.payroll) * last.expenseRate * retiming;
    fund.advance(year, last, growth, flows, expenses);

    const { valuation, depletedIn } = fund;
    for (let trial = 0; trial < size; trial++) {
      const average = earned[trial]! + flows[trial]! / 2;
      if (valuation[trial]! <= 0 || average <= 0) depletedIn[trial] ||= year;
      earned[trial] = (valuation[trial]! - earned[trial]! - flows[trial]!) / average;
    }
    this.groups.forEach((block, index) => {
      if (policy.investmentRamp !== "none") this.measureInvestment(block, last.groups[index]!, last, toYearEnd);
      this.value(block, index);
    });
  }

  private collect({ rates, paid, cashFlow }: GroupBlock, group: GroupForecast, share: number, retiming: number): void {
    const { size, flows } = this;
    const others = group.members * retiming - group.benefits;
    rates.pay(this.year - 1, group.payroll, share, group.extra, paid);
    for (let trial = 0; trial < size; trial++)
      flows[trial] = flows[trial]! + (cashFlow[trial] = paid[trial]! * retiming + others);
  }

  /** The fast form of the investment line of `analyzeGainLoss`. */
  private measureInvestment(
    { vva, cashFlow }: GroupBlock,
    { benefits, payroll }: GroupForecast,
    { rate, expenseRate }: YearForecast,
    toYearEnd: number,
  ): void {
    const { size, earned, investment } = this;
    const fixed =
      benefits * (toYearEnd - 1 - benefitInterest(rate, this.model.position.policy)) -
      payroll * expenseRate * toYearEnd;
    for (let trial = 0; trial < size; trial++)
      investment[trial] =
        vva[trial]! * rate +
        cashFlow[trial]! * (toYearEnd - 1) +
        fixed -
        (vva[trial]! + cashFlow[trial]! / 2) * earned[trial]!;
  }

  private value({ vva, cashFlow, layers, rates }: GroupBlock, index: number): void {
    const { model, size, year, earned, investment } = this;
    const table = model.tables[index]![year - 1]!;
    for (let trial = 0; trial < size; trial++)
      vva[trial] = vva[trial]! + cashFlow[trial]! + (vva[trial]! + cashFlow[trial]! / 2) * earned[trial]!;
    const before = table.before && layers.copy();
    before?.amortize(table.before!, vva, investment);
    layers.amortize(table, vva, investment);
    const isPhasing = model.position.policy.phaseYears > 1 || model.position.groups[index]!.phaseLeft > 0;
    rates.value(table, model.years[year]!.groups[index]!.payroll, layers.billed, before?.billed, isPhasing);
  }

  /** Writes the first `count` trials' funded ratios and employer rates at the latest valuation, from place `at` on. */
  record(funded: Float64Array, rate: Float64Array, at = 0, count = this.size): void {
    const { year, required } = this;
    const { valuation, depletedIn } = this.fund;
    const now = this.model.years[year]!;
    const payroll = total(now.groups, (group) => group.payroll);
    const [perAal, perPayroll] = [1 / total(now.groups, (group) => group.aal), payroll && 1 / payroll];
    const unfunded = total(now.groups, (group) => payAsYouGo(group, now));
    required.fill(0);
    this.groups.forEach(({ rates }, index) => rates.addRequired(year, now.groups[index]!.payroll, required));
    for (let trial = 0; trial < count; trial++) {
      const isDepleted = depletedIn[trial] !== 0;
      funded[at + trial] = isDepleted ? 0 : valuation[trial]! * perAal;
      rate[at + trial] = (isDepleted ? unfunded : required[trial]!) * perPayroll;
    }
  }
}

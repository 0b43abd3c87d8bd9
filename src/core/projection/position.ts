import type { Deferral } from "../assets/deferrals";
import type { SerialDate } from "../calendar";
import { rateInForce } from "../funding/adopted-rates";
import { nextOpening } from "../funding/next-opening";
import { type AdoptedRate, type Assumptions, type Layer, ofGroup, type RateGroup } from "../funding/plan";
import type { Policy, YesOrNo } from "../funding/policy";
import type { Valuation } from "../funding/valuation";
import { sumOf } from "../money";

export interface GroupPosition {
  readonly group: RateGroup & { readonly members: number };
  readonly vva: number;
  /** Expected in the coming year. */
  readonly benefits: number;
  readonly layers: readonly Layer[];
  /** The calculated contribution, in dollars, and the rate to adopt. */
  readonly employer: number;
  readonly recommended: number;
  readonly lastRate: number;
  readonly phasedRate: number;
  readonly phaseLeft: number;
  /** The rates of earlier valuations that have yet to run out, earliest first: one for each year or part year of lag. */
  readonly adopted: readonly number[];
}

/** A plan just valued: where a projection starts. */
export interface Position extends Assumptions {
  readonly date: SerialDate;
  readonly policy: Policy;
  readonly findings: YesOrNo;
  readonly market: number;
  readonly deferrals: readonly Deferral[];
  readonly contingency: number;
  readonly srbr: number;
  readonly otherReserves: number;
  readonly shortfall: number;
  readonly colaContribution: number;
  /** Expected in the coming year. */
  readonly srbrBenefits: number;
  readonly groups: readonly GroupPosition[];
}

/** A surplus is measured afresh each year, so its layer is not carried on. */
export function lastingLayers({ layers }: GroupPosition): Layer[] {
  return layers.filter((layer) => layer.source !== "surplus");
}

export function yearsOfLag({ lagMonths }: Policy): number {
  return Math.ceil(lagMonths / 12);
}

/** Months that no adopted rate covers take the `recommended` one. */
function ratesDuringLag(
  adopted: readonly AdoptedRate[],
  date: SerialDate,
  policy: Policy,
  recommended: number,
): number[] {
  const count = yearsOfLag(policy);
  return Array.from({ length: count }, (_, index) => {
    const to = policy.lagMonths - 12 * (count - 1 - index);
    const from = Math.max(0, to - 12);
    const { parts, months } = rateInForce(adopted, date, from, to);
    const uncovered = Math.max(0, to - from - months);
    return (sumOf(parts, (part) => part.adopted.rate * part.months) + uncovered * recommended) / (months + uncovered);
  });
}

/** The coming year's benefits are taken to be the last year's, grown with payroll. */
export function positionOf(valued: Valuation): Position {
  const { opening, year, policy, assets } = valued;
  const { layers, deferrals, contingency, srbr, otherReserves, shortfall } = nextOpening(valued);
  const { date, rate, growth, expenseRate, findings, colaContribution } = year;
  return {
    ...{ date, rate, growth, expenseRate, findings, colaContribution, policy },
    ...{ deferrals, contingency, srbr, otherReserves, shortfall },
    market: assets.market,
    srbrBenefits: sumOf(year.statements, (statement) => statement.srbrBenefits ?? 0) * (1 + growth),
    groups: valued.groups.map(({ group, assets: { vva, flows }, contribution: { members, employer }, smoothed }) => {
      const { recommended, lastRate, phasedRate, phaseLeft } = smoothed;
      return {
        ...{ vva, employer, recommended, lastRate, phasedRate, phaseLeft },
        group: { ...group, members },
        benefits: flows.benefits * (1 + growth),
        layers: ofGroup(layers, group),
        adopted: ratesDuringLag(ofGroup(opening.adopted, group), date, policy, recommended),
      };
    }),
  };
}

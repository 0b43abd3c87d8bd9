import { monthsBetween } from "../calendar";
import { sumOf } from "../money";
import { rateOfPay } from "./contributions";
import type { ValuedLayer } from "./layers";
import type { Change } from "./plan";
import type { GroupValuation, SmoothedGroup, Valuation } from "./valuation";

/** A group's layers before any restart. */
export function separateLayers({ amortization: { recalculated, combined } }: GroupValuation): ValuedLayer[] {
  return [...recalculated.filter(({ origin }) => origin.is !== "restart"), ...combined];
}

export function layersFrom(group: GroupValuation, origin: ValuedLayer["origin"]["is"]): ValuedLayer[] {
  return group.amortization.suspended ? [] : separateLayers(group).filter((layer) => layer.origin.is === origin);
}

export const RATE_CAUSES = [
  "normalCost",
  "oldLayers",
  "investment",
  "contributions",
  "experience",
  "changes",
  "assumptions",
  "other",
] as const;
export type RateCause = (typeof RATE_CAUSES)[number];

/** Why the employer's rate moved. Experience is priced on last year's assumptions, so that their change stands apart. */
export function reconcileRate({ before, prior, group, contribution }: SmoothedGroup): Record<RateCause, number> {
  const { gainLoss, changes, contribution: earlier } = before;
  const paymentsOf = (origin: ValuedLayer["origin"]["is"]): number =>
    sumOf(layersFrom(before, origin), (layer) => layer.payment);
  const isAmortized = layersFrom(before, "balancing").length > 0 && !before.amortization.wiped;
  const [now, then] = [
    (amount: number) => rateOfPay(amount, group.payroll),
    (amount: number) => rateOfPay(amount, prior.payroll),
  ];
  const priced = (loss: number): number => (isAmortized ? now(loss / earlier.lossFactor) : 0);
  const changedCost = sumOf(changes, ({ normalCost = 0, members = 0 }) => normalCost - members);
  const explained = {
    normalCost:
      now(earlier.employerNormalCost + earlier.expenses - changedCost) -
      then(prior.normalCost - prior.members + gainLoss.priorExpenses),
    oldLayers: now(paymentsOf("rolled")) - then(sumOf(before.rolled, (each) => each.payment)),
    investment: layersFrom(before, "investment").length ? now(paymentsOf("investment")) : priced(gainLoss.investment),
    contributions: priced(gainLoss.lag + gainLoss.contributions),
    experience: priced(gainLoss.other),
    changes: now(changedCost + paymentsOf("change")),
    assumptions: contribution.rate - earlier.rate,
  };
  const moved = contribution.rate - then(prior.employer);
  return { ...explained, other: Object.values(explained).reduce((rest, part) => rest - part, moved) };
}

export interface MidYearChange {
  readonly group: SmoothedGroup;
  readonly change: Change;
  readonly layer: ValuedLayer | undefined;
  /** The employer's cost for a whole year. */
  readonly cost: number;
  /** The share of the coming year in which it is in force. */
  readonly share: number;
}

/** Changes that take effect after the valuation date, and so raise the rate only from their own date. */
export function midYearChanges({ groups, year }: Valuation): MidYearChange[] {
  return groups.flatMap((group) =>
    group.changes
      .filter(({ effective }) => effective !== undefined && monthsBetween(year.date, effective) > 0)
      .map((change) => {
        const layer = layersFrom(group, "change").find(
          ({ origin }) => origin.is === "change" && origin.change === change,
        );
        const cost = (change.normalCost ?? 0) - (change.members ?? 0) + (layer?.payment ?? 0);
        return {
          group,
          change,
          layer,
          cost,
          share: Math.max(0, 12 - monthsBetween(year.date, change.effective!)) / 12,
        };
      }),
  );
}

import { booking, prorate, subtract } from "../money";
import type { GainLoss } from "./gain-loss";
import {
  balanceOf,
  type Draft,
  type LayerYear,
  type Origin,
  type Rolled,
  type Standing,
  type ValuedLayer,
} from "./layers";
import type { Change, RateGroup } from "./plan";
import { paymentGrowth, PERIOD_SETTINGS, type Policy } from "./policy";
import { patternOf, rampOf } from "./rolled-layers";

export interface LayerInputs {
  readonly group: RateGroup;
  readonly vva: number;
  readonly rolled: readonly Rolled[];
  readonly changes: readonly Change[];
  readonly gainLoss: Pick<GainLoss, "uaal" | "priorUaal" | "investment">;
}

/** The layers that arise in the year. The gain or loss is the balancing item. */
export function newLayers(
  { group, vva, changes, gainLoss }: LayerInputs,
  old: readonly Draft[],
  standing: Standing,
  year: LayerYear,
  policy: Policy,
): Draft[] {
  const opened = (
    key: string,
    origin: Origin,
    label: string,
    source: keyof typeof PERIOD_SETTINGS,
    balance: number,
  ): Draft => {
    return { key, origin, label, source, balance, established: year.date, years: policy[PERIOD_SETTINGS[source]] };
  };
  const drafts = standing.wiped
    ? []
    : changes.map((change) =>
        opened(`change${change.key}`, { is: "change", change }, change.label, change.source, change.aal),
      );
  if (standing.suspended) {
    const amortized =
      policy.surplusRule === "the excess"
        ? booking(policy.rounding)(subtract(prorate(group.aal, policy.threshold), vva))
        : gainLoss.uaal;
    return standing.pastThreshold
      ? [...drafts, opened(`surplus${group.key}`, { is: "surplus" }, "Surplus", "surplus", amortized)]
      : drafts;
  }
  const ramp = standing.wiped ? undefined : rampOf({ ramp: policy.investmentRamp, rampLength: policy.rampYears });
  if (ramp)
    drafts.push({
      ...opened(
        `investment${group.key}`,
        { is: "investment" },
        "Investment (gain) or loss",
        "investment",
        gainLoss.investment,
      ),
      ramp,
    });
  const label = standing.wiped ? "UAAL at the restart" : ramp ? "Other (gain) or loss" : "Actuarial (gain) or loss";
  return [
    ...drafts,
    opened(
      `balancing${group.key}`,
      { is: "balancing" },
      label,
      "experience",
      subtract(gainLoss.uaal, balanceOf([...old, ...drafts])),
    ),
  ];
}

/** The board's restart, or the one that a single base makes every year. */
export function restart(
  layers: readonly ValuedLayer[],
  group: RateGroup,
  year: LayerYear,
  policy: Policy,
): { combined: ValuedLayer[]; draft: Draft } | undefined {
  const isMarked = ({ origin }: ValuedLayer): boolean =>
    origin.is === "rolled" && origin.rolled.layer.combine === "yes";
  const takesAll = year.restart === "fresh start" || policy.structure === "single";
  const combined = layers.filter((layer) => takesAll || (year.restart === "combine marked" && isMarked(layer)));
  if (!combined.length) return undefined;
  const byBoard = year.restart !== "none";
  const yearsOf =
    byBoard || policy.periods === "open"
      ? undefined
      : combined.filter(({ origin }) => origin.is === "rolled").sort((a, b) => b.years - a.years)[0];
  const pattern = byBoard ? year.restartPattern : undefined;
  const draft: Draft = {
    key: `restart${group.key}`,
    origin: { is: "restart", yearsOf },
    label: !byBoard ? "Single base" : takesAll ? "Fresh start" : "Combined layers",
    source: "restart",
    established: year.date,
    balance: balanceOf(combined),
    years: byBoard ? year.restartYears! : (yearsOf?.years ?? policy.gainYears),
    growth: pattern && pattern !== patternOf(group, policy) ? paymentGrowth(pattern, year.growth) : undefined,
  };
  return { combined, draft };
}

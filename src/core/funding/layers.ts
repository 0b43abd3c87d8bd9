import { amortizationFactor, type Terms } from "../amortization/payment";
import type { Ramp } from "../amortization/ramp";
import type { SerialDate } from "../calendar";
import { booking, prorate, subtract, sum, sumOf } from "../money";
import type { GainLoss } from "./gain-loss";
import type { Assumptions, Change, Experience, Layer, RateGroup } from "./plan";
import { PERIOD_SETTINGS, type Policy, type Source } from "./policy";
import { patternOf, rampOf, type RolledLayer, termsOf } from "./rolled-layers";

type Rolled = Pick<RolledLayer, "layer" | "balance" | "years" | "ramp" | "extra" | "isSpent">;
type LayerYear = Assumptions & Pick<Experience, "date" | "restart" | "restartYears" | "restartPattern">;

/** Where a layer's balance comes from. */
export type Origin =
  | { readonly is: "rolled"; readonly rolled: Rolled }
  | { readonly is: "change"; readonly change: Change }
  | { readonly is: "certified"; readonly row: Layer; readonly match?: ValuedLayer }
  | { readonly is: "investment" | "balancing" | "surplus" }
  /** `yearsOf` is the layer whose remaining period a single closed base keeps. */
  | { readonly is: "restart"; readonly yearsOf?: ValuedLayer };

interface Draft {
  readonly key: string;
  readonly origin: Origin;
  readonly label: string;
  readonly source: Source;
  readonly established?: SerialDate;
  readonly balance: number;
  readonly years: number;
  /** Absent when it follows the group's pattern. */
  readonly growth?: number;
  readonly ramp?: Ramp;
}

export interface ValuedLayer extends Draft {
  readonly terms: Terms;
  readonly factor: number;
  readonly payment: number;
}

export interface Standing {
  readonly inSurplus: boolean;
  readonly pastThreshold: boolean;
  readonly changedSign: boolean;
}

export interface GroupLayers extends Standing {
  /** Whether the old layers were considered fully amortized. */
  readonly wiped: boolean;
  /** Whether the surplus rule holds, under which only a surplus layer is billed. */
  readonly suspended: boolean;
  /** The layers that a restart has replaced. */
  readonly combined: readonly ValuedLayer[];
  /** The layers that govern: the recalculated ones, or the certified ones. */
  readonly layers: readonly ValuedLayer[];
  readonly recalculated: readonly ValuedLayer[];
  readonly certified: readonly ValuedLayer[];
  /** With the layers' balances, this makes up the UAAL. */
  readonly unamortized: number;
  readonly payment: number;
}

export interface LayerInputs {
  readonly group: RateGroup;
  readonly vva: number;
  readonly rolled: readonly Rolled[];
  readonly changes: readonly Change[];
  readonly gainLoss: Pick<GainLoss, "uaal" | "priorUaal" | "investment">;
}

export function valueLayer(draft: Draft, group: RateGroup, year: LayerYear, policy: Policy): ValuedLayer {
  const terms = termsOf(draft, year, patternOf(group, policy), policy);
  const factor = amortizationFactor({ ...terms, years: Math.max(1, terms.years) });
  return { ...draft, terms, factor, payment: booking(policy.rounding)(draft.balance / factor) };
}

export function isBilled({ source }: ValuedLayer, { suspended }: { suspended: boolean }): boolean {
  return !suspended || source === "surplus";
}

/** Identifies a layer from the year that it opens to the year that it is paid. */
export function lastingKey({ key, origin }: ValuedLayer, date: SerialDate): string {
  if (origin.is === "certified" && origin.match) return lastingKey(origin.match, date);
  return origin.is === "rolled" ? origin.rolled.layer.key : `${date}${key}`;
}

export const balanceOf = (layers: readonly Draft[]): number => sumOf(layers, (layer) => layer.balance);

function fromRolled(rolled: Rolled): Draft {
  const { key, label, source = "other", established, growth } = rolled.layer;
  const { balance, years, ramp } = rolled;
  return {
    key: `old${key}`,
    origin: { is: "rolled", rolled },
    label,
    source,
    established,
    growth,
    balance,
    years,
    ramp,
  };
}

/** The layers that arise in the year. The gain or loss is the balancing item. */
function newLayers(
  { group, vva, changes, gainLoss }: LayerInputs,
  old: readonly Draft[],
  standing: Standing & { wiped: boolean; suspended: boolean },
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
function restart(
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
    growth:
      pattern && pattern !== patternOf(group, policy) ? (pattern === "level dollar" ? 0 : year.growth) : undefined,
  };
  return { combined, draft };
}

/** A rate group's layers at this valuation. Every payment is solved at this valuation's assumptions. */
export function groupLayers(inputs: LayerInputs, year: LayerYear, policy: Policy): GroupLayers {
  const { group, vva, rolled, gainLoss } = inputs;
  const inSurplus = vva > group.aal;
  const pastThreshold = vva > prorate(group.aal, policy.threshold);
  const changedSign = inSurplus !== gainLoss.priorUaal < 0;
  const wiped =
    (policy.wipe === "past the threshold" && pastThreshold) ||
    (policy.wipe === "at a change of sign" && (changedSign || pastThreshold));
  const standing = {
    inSurplus,
    pastThreshold,
    changedSign,
    wiped,
    suspended: inSurplus && policy.surplusRule !== "as any gain",
  };

  const old = wiped ? [] : rolled.filter((each) => !each.isSpent).map(fromRolled);
  const separate = [...old, ...newLayers(inputs, old, standing, year, policy)].map((draft) =>
    valueLayer(draft, group, year, policy),
  );
  const restarted = standing.suspended ? undefined : restart(separate, group, year, policy);
  const combined = restarted?.combined ?? [];
  const layers = [
    ...separate.filter((layer) => !combined.includes(layer)),
    ...(restarted ? [valueLayer(restarted.draft, group, year, policy)] : []),
  ];
  const billed = layers.filter((layer) => isBilled(layer, standing));
  const unamortized = standing.suspended ? subtract(gainLoss.uaal, balanceOf(layers)) : 0;
  return {
    ...standing,
    combined,
    layers,
    recalculated: layers,
    certified: [],
    unamortized,
    payment: sum(billed.map((layer) => layer.payment)),
  };
}

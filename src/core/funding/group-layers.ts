import { prorate, subtract, sum } from "../money";
import {
  balanceOf,
  type Draft,
  type GroupLayers,
  isBilled,
  type LayerYear,
  type Rolled,
  type Standing,
  valueLayer,
} from "./layers";
import { type LayerInputs, newLayers, restart } from "./new-layers";
import type { Policy } from "./policy";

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

function standingOf({ group, vva, gainLoss }: LayerInputs, { threshold, wipe, surplusRule }: Policy): Standing {
  const inSurplus = vva > group.aal;
  const pastThreshold = vva > prorate(group.aal, threshold);
  const changedSign = inSurplus !== gainLoss.priorUaal < 0;
  const wiped = (wipe !== "never" && pastThreshold) || (wipe === "at a change of sign" && changedSign);
  return { inSurplus, pastThreshold, changedSign, wiped, suspended: inSurplus && surplusRule !== "as any gain" };
}

/** A rate group's layers at this valuation. Every payment is solved at this valuation's assumptions. */
export function groupLayers(inputs: LayerInputs, year: LayerYear, policy: Policy): GroupLayers {
  const { group, rolled, gainLoss } = inputs;
  const standing = standingOf(inputs, policy);
  const old = standing.wiped ? [] : rolled.filter((each) => !each.isSpent).map(fromRolled);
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

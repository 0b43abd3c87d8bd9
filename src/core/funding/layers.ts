import { amortizationFactor, type Terms } from "../amortization/payment";
import type { Ramp } from "../amortization/ramp";
import type { SerialDate } from "../calendar";
import { booking, sumOf } from "../money";
import type { Assumptions, Change, Experience, Layer, RateGroup } from "./plan";
import type { Policy, Source } from "./policy";
import { patternOf, type RolledLayer, termsOf } from "./rolled-layers";

export type Rolled = Pick<RolledLayer, "layer" | "balance" | "years" | "ramp" | "extra" | "isSpent">;
export type LayerYear = Assumptions & Pick<Experience, "date" | "restart" | "restartYears" | "restartPattern">;

/** Where a layer's balance comes from. */
export type Origin =
  | { readonly is: "rolled"; readonly rolled: Rolled }
  | { readonly is: "change"; readonly change: Change }
  | { readonly is: "certified"; readonly row: Layer; readonly match?: ValuedLayer }
  | { readonly is: "investment" | "balancing" | "surplus" }
  /** `yearsOf` is the layer whose remaining period a single closed base keeps. */
  | { readonly is: "restart"; readonly yearsOf?: ValuedLayer };

/** A layer before its payment is solved. */
export interface Draft {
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

/** How a group's assets stand to its liability, and what the policy makes of that. */
export interface Standing {
  readonly inSurplus: boolean;
  readonly pastThreshold: boolean;
  readonly changedSign: boolean;
  /** Whether the old layers were considered fully amortized. */
  readonly wiped: boolean;
  /** Whether the surplus rule holds, under which only a surplus layer is billed. */
  readonly suspended: boolean;
}

export interface GroupLayers extends Standing {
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

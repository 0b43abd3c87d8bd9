import { HALF_CENT } from "../../core/amortization/schedule";
import type { Origin, ValuedLayer } from "../../core/funding/layers";
import { PERIOD_SETTINGS, type Policy } from "../../core/funding/policy";
import { separateLayers } from "../../core/funding/rate-reconciliation";
import { amortizesNegatively } from "../../core/funding/review";
import { billedLayers } from "../../core/funding/run-off";
import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { factorOfLayer } from "../layer-formulas";
import { booked, sumFormula } from "../layout/formula";
import type { Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { sentence } from "../layout/sentence";
import { table, working } from "../layout/table";
import type { Text } from "../layout/units";

interface LayerRow {
  readonly group: GroupValuation;
  readonly number: number;
  readonly layer: ValuedLayer;
}

export const valued = (name: string, { key }: ValuedLayer): Formula => `[valued.${name}@${key}]`;

/** The cell where a layer's figure was typed, if it is last year's layer or a certified one. */
function enteredAs(name: string, origin: Origin): Formula | undefined {
  if (origin.is === "certified") return `[certifiedLayers.${name}@${origin.row.key}]`;
  return origin.is === "rolled" ? `[layers.${name}@${origin.rolled.layer.key}]` : undefined;
}

function balanceFormula({ group, layer: { origin } }: LayerRow, policy: Policy): Formula {
  const of = (table: string, name: string): Formula => `[${table}.${name}@${group.key}]`;
  const balances = (layers: readonly ValuedLayer[]): Formula =>
    sumFormula(layers.map((layer) => valued("balance", layer)));
  switch (origin.is) {
    case "rolled":
      return `[rolled.balance@${origin.rolled.layer.key}]`;
    case "change":
      return `[changes.aal@${origin.change.key}]`;
    case "certified":
      return `[certifiedLayers.balance@${origin.row.key}]`;
    case "investment":
      return of("experience", "investment");
    case "surplus":
      return policy.surplusRule === "the excess"
        ? booked(`${of("basis", "aal")}*[threshold]-${of("allocation", "vva")}`, policy.rounding)
        : of("basis", "uaal");
    case "restart":
      return balances(group.amortization.combined);
    case "balancing": {
      const opened = separateLayers(group).filter(
        (layer) => layer.origin.is === "change" || layer.origin.is === "investment",
      );
      return `${of("basis", "uaal")}-SUMIF([rolled.kept],[number],[rolled.balance])-${balances(opened)}`;
    }
  }
}

/** Every layer of this valuation, with those that a restart has replaced. */
export function valuedTable({ groups, policy, year }: Basis): Section {
  const items = groups.flatMap((group, index) =>
    [...group.amortization.combined, ...group.amortization.recalculated, ...group.amortization.certified].map(
      (layer): LayerRow => ({
        group,
        number: index + 1,
        layer,
      }),
    ),
  );
  const label = ({ layer: { origin } }: LayerRow): Formula | undefined =>
    origin.is === "change" ? `[changes.label@${origin.change.key}]` : enteredAs("label", origin);
  const years = ({ layer: { origin, source } }: LayerRow): Formula => {
    if (origin.is === "rolled")
      return `[layers.years@${origin.rolled.layer.key}]${policy.periods === "open" ? "" : "-1"}`;
    if (origin.is === "certified") return enteredAs("years", origin)!;
    if (origin.is !== "restart") return `[${PERIOD_SETTINGS[source as keyof typeof PERIOD_SETTINGS]}]`;
    return year.restart !== "none"
      ? "[restartYears]"
      : origin.yearsOf
        ? valued("years", origin.yearsOf)
        : "[gainYears]";
  };
  const growth = ({ group, layer: { origin, growth } }: LayerRow): Formula => {
    if (growth === undefined) return `[basis.growth@${group.key}]`;
    if (origin.is === "certified" && origin.row.growth === undefined) return valued("growth", origin.match!);
    return enteredAs("growth", origin) ?? (year.restartPattern === "level dollar" ? "0" : "[payGrowth]");
  };
  const payment = ({ layer: { origin } }: LayerRow): Formula =>
    origin.is === "certified" && origin.row.payment !== undefined
      ? enteredAs("payment", origin)!
      : booked("[balance]/[factor]", policy.rounding);
  const billed = new Set(groups.flatMap(billedLayers));
  const balanceRule =
    "An old layer is rolled forward, a change is entered, and the gain or loss is whatever makes the layers add up to the UAAL.";
  return table<LayerRow>("valued", {
    caption: "This year's layers (not printed)",
    items,
    keyOf: ({ layer }) => layer.key,
    columns: [
      working("label", "Layer", "text", label, ({ layer }) => layer.label),
      working("number", "Rate group", "year", undefined, (row) => row.number),
      working("billed", "Rate group, if it is billed", "count", undefined, ({ layer, number }) =>
        billed.has(layer) ? number : 0,
      ),
      working(
        "balance",
        "Balance",
        "amount",
        (row) => balanceFormula(row, policy),
        ({ layer }) => layer.balance,
        balanceRule,
      ),
      working("years", "Years left", "number", years, ({ layer }) => layer.years),
      working("growth", "Growth", "percent", growth, ({ layer }) => layer.terms.growth),
      ...factorOfLayer<LayerRow>("[assumed]", "[discount]", (row) => row.layer),
      working(
        "payment",
        "Payment",
        "amount",
        payment,
        ({ layer }) => layer.payment,
        "Each year the payment is solved again, as the balance over its factor.",
      ),
      working(
        "grows",
        "It grows next year",
        "count",
        `IF(ABS([balance]-[payment]*[discount])*(1+[assumed])>ABS([balance])+${HALF_CENT},1,0)`,
        ({ layer }) => Number(amortizesNegatively(layer)),
      ),
    ],
  });
}

export function establishedFormula({ origin }: ValuedLayer): Formula {
  if (origin.is === "certified" && origin.row.established === undefined) return establishedFormula(origin.match!);
  return enteredAs("established", origin) ?? "[valuationDate]";
}
export function layersCaption({ key, group }: GroupValuation): Text {
  return sentence`Layers: ${{ formula: `[groups.group@${key}]`, value: group.group }}`;
}

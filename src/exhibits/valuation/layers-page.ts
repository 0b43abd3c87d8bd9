import { conventionOf } from "../../core/amortization/timing";
import { isBilled, lastingKey, type ValuedLayer } from "../../core/funding/layers";
import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import { RAMP_NOTE, rampInWords } from "../layer-formulas";
import { quote, withoutNoise } from "../layout/formula";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { type Section, unprinted } from "../layout/section";
import { sentence } from "../layout/sentence";
import { money, table, totalOf, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { spoken } from "../layout/units";
import { basisSections } from "./basis-workings";
import { restartTable } from "./restart-table";
import { rolledTable } from "./rolled-layers";
import { byGroup, type Frame, sumOfGroup } from "./shared";
import { establishedFormula, layersCaption, valued, valuedTable } from "./valued-layers";

const METHOD =
  "Old layers are rolled forward at last year's assumptions, and the year's gain or loss is the balancing item. Every payment is solved " +
  "again at this year's assumptions. While a group is in surplus under a surplus rule, only a surplus layer is billed.";

export const LAYERS: Frame = {
  key: "layers",
  sheetName: "Layers",
  title: "Amortization layers",
  rule: METHOD,
  widths: [34, 11, 16, 10, 15, 15],
  valueColumn: 2,
};

export function groupTableKey({ key }: GroupValuation): string {
  return `layersOf${key}`;
}

function groupTable(group: GroupValuation, date: number): Section {
  const { layers } = group.amortization;
  const billed = (layer: ValuedLayer): boolean => isBilled(layer, group.amortization);
  const of = (name: string) => (layer: ValuedLayer) => valued(name, layer);
  const ramp = ({ terms }: ValuedLayer): string => (terms.ramp ? `, ramp ${rampInWords(terms.ramp)}` : "");
  const label = (layer: ValuedLayer): Formula => valued("label", layer) + (ramp(layer) && `&${quote(ramp(layer))}`);
  return table<ValuedLayer>(groupTableKey(group), {
    caption: layersCaption(group),
    items: layers,
    // A note beside a layer stays beside it, year after year.
    keyOf: (layer) => lastingKey(layer, date),
    columns: [
      working("label", "Layer", "text", label, (layer) => layer.label + ramp(layer)),
      working("established", "Established", "date", establishedFormula, (layer) => layer.established ?? null),
      money("balance", "Balance", of("balance"), (layer) => layer.balance),
      working("years", "Years left", "number", of("years"), (layer) => layer.years),
      working("growth", "Payment growth", "percent", of("growth"), (layer) => layer.terms.growth),
      money(
        "payment",
        "Payment",
        (layer) => (billed(layer) ? valued("payment", layer) : "0"),
        (layer) => (billed(layer) ? layer.payment : 0),
      ),
    ],
  });
}

export function layerSections(basis: Basis, tolerance: number): Section[] {
  const certified = basis.groups.filter(({ amortization }) => amortization.layers === amortization.certified);
  const { groups, policy, year } = basis;
  const balance = ({ amortization }: GroupValuation): number => sumOf(amortization.layers, (layer) => layer.balance);
  const restarted = groups.filter(({ amortization }) => amortization.combined.length);
  const gap = sumOf(groups, (group) => Math.abs(balance(group) + group.amortization.unamortized - group.gainLoss.uaal));
  return [
    byGroup<GroupValuation>("layerTotals", "All rate groups", groups, [
      working(
        "count",
        "Layers",
        "count",
        (group) => `COUNT([${groupTableKey(group)}.balance])`,
        ({ amortization }) => amortization.layers.length,
      ),
      money("balance", "Balance", (group) => totalOf(groupTableKey(group), "balance"), balance),
      {
        ...money(
          "unamortized",
          "Surplus not amortized",
          ({ amortization }) => (amortization.suspended ? withoutNoise("[basis.uaal@]-[balance]") : "0"),
          ({ amortization }) => amortization.unamortized,
        ),
        span: 2,
      },
      money(
        "payment",
        "Payment",
        sumOfGroup("valued", "billed", "payment"),
        ({ amortization }) => amortization.payment,
      ),
    ]),
    ...(restarted.length ? [restartTable(restarted)] : []),
    ...groups.map((group) => groupTable(group, year.date)),
    footnotes({
      terms: sentence`Payments are solved at ${spoken("[assumed]", year.rate, "assumption")}, and are made ${conventionOf(policy.timing).words}.`,
      method: METHOD,
      ...(groups.some(({ amortization }) => amortization.layers.some(({ terms }) => terms.ramp)) && {
        ramp: RAMP_NOTE,
      }),
    }),
    tieOuts([
      tieOut(
        "uaal",
        "Each group's layers and unamortized surplus add up to its UAAL",
        groups
          .map(({ key }) => `ABS([layerTotals.balance@${key}]+[layerTotals.unamortized@${key}]-[basis.uaal@${key}])`)
          .join("+"),
        gap,
        certified.length ? tolerance * certified.length : undefined,
      ),
    ]),
    unprinted(...basisSections(basis), rolledTable(basis), valuedTable(basis)),
  ];
}

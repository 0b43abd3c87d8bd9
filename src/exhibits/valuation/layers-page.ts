import { annuityDue } from "../../core/amortization/annuity";
import { paymentsValue } from "../../core/amortization/payment";
import { isBilled, lastingKey, type ValuedLayer } from "../../core/funding/layers";
import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import { sumFormula, withoutNoise } from "../layout/formula";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { type Section, unprinted } from "../layout/section";
import { column, money, table, totalOf, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { rampedSum } from "./layer-formulas";
import { basisSections, enteredAs, rolledTable, sumOfGroup, valued, valuedTable } from "./layer-workings";
import { byGroup, type Frame } from "./shared";

const METHOD =
  "Old layers are rolled forward at last year's assumptions, and the year's gain or loss is the balancing item. Every payment is solved " +
  "again at this year's assumptions. While a group is in surplus under a surplus rule, only a surplus layer is billed.";

export const LAYERS: Frame = {
  key: "layers",
  sheetName: "Layers",
  title: "Amortization layers",
  rule: METHOD,
  widths: [32, 12, 16, 10, 10, 16],
  valueColumn: 2,
};

export function groupTableKey({ key }: GroupValuation): string {
  return `layersOf${key}`;
}

export function establishedFormula({ origin }: ValuedLayer): Formula {
  if (origin.is === "certified" && origin.row.established === undefined) return establishedFormula(origin.match!);
  return enteredAs("established", origin) ?? "[valuationDate]";
}

function groupTable(group: GroupValuation, date: number): Section {
  const { layers } = group.amortization;
  const billed = (layer: ValuedLayer): boolean => isBilled(layer, group.amortization);
  const of = (name: string) => (layer: ValuedLayer) => valued(name, layer);
  return table<ValuedLayer>(groupTableKey(group), {
    caption: { formula: `[groups.group@${group.key}]`, value: group.group.group },
    items: layers,
    // A note beside a layer stays beside it, year after year.
    keyOf: (layer) => lastingKey(layer, date),
    columns: [
      working("label", "Layer", "text", of("label"), (layer) => layer.label),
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

/** All of a layer's payments, not discounted. A part year counts in proportion. */
function totalPaid({ payment, terms }: ValuedLayer): number {
  return (
    payment *
    (terms.ramp ? paymentsValue({ ...terms, rate: 0 }) : annuityDue(0, Math.max(1, terms.years), terms.growth))
  );
}

function totalPaidFormula(layer: ValuedLayer): Formula {
  const [growth, years] = [valued("growth", layer), `MAX(1,${valued("years", layer)})`];
  return `${valued("payment", layer)}*${layer.terms.ramp ? rampedSum(layer.terms, `1+${growth}`) : `FV(${growth},${years},-1)`}`;
}

function restartTable(groups: readonly GroupValuation[]): Section {
  const rows = groups.flatMap((group) => [
    { key: `before${group.key}`, group, when: "before", layers: group.amortization.combined },
    {
      key: `after${group.key}`,
      group,
      when: "after",
      layers: group.amortization.recalculated.filter(({ origin }) => origin.is === "restart"),
    },
  ]);
  type Row = (typeof rows)[number];
  const added =
    (name: string) =>
    ({ layers }: Row): Formula =>
      sumFormula(layers.map((layer) => valued(name, layer)));
  return table<Row>("restarted", {
    caption: "The layers that were combined, before and after",
    items: rows,
    keyOf: (row) => row.key,
    columns: [
      working(
        "label",
        "Rate group",
        "text",
        ({ group, when }) => `[groups.group@${group.key}]&", ${when}"`,
        ({ group, when }) => `${group.group.group}, ${when}`,
      ),
      working(
        "years",
        "Years to pay off",
        "number",
        ({ layers }) => `MAX(${layers.map((layer) => valued("years", layer)).join(",")})`,
        ({ layers }) => Math.max(...layers.map((layer) => layer.years)),
      ),
      working("balance", "Balance", "dollars", added("balance"), ({ layers }) =>
        sumOf(layers, (layer) => layer.balance),
      ),
      column(
        "payment",
        "First payment",
        "dollars",
        added("payment"),
        ({ layers }) => sumOf(layers, (layer) => layer.payment),
        { span: 2 },
      ),
      working(
        "paid",
        "All payments",
        "dollars",
        ({ layers }) => sumFormula(layers.map(totalPaidFormula)),
        ({ layers }) => sumOf(layers, totalPaid),
      ),
    ],
  });
}

export function layerSections(basis: Basis, tolerance: number): Section[] {
  const certified = basis.groups.filter(({ amortization }) => amortization.layers === amortization.certified);
  const { groups } = basis;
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
    ...groups.map((group) => groupTable(group, basis.year.date)),
    footnotes({ method: METHOD }),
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

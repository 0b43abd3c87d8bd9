import { HALF_CENT } from "../../core/amortization/schedule";
import type { Source } from "../../core/funding/policy";
import type { LayerRunOff, OutlookYear } from "../../core/funding/run-off";
import { timesRamp } from "../layer-formulas";
import { withoutNoise } from "../layout/formula";
import type { Formula } from "../layout/model";
import { type Section, unprinted } from "../layout/section";
import { column, table, working } from "../layout/table";

/** Layers are shown by these few kinds of source. */
export const KINDS = {
  other: "Earlier and combined",
  experience: "Gains and losses",
  assumption: "Assumptions and methods",
  amendment: "Amendments",
};
export type Kind = keyof typeof KINDS;
export const KIND_OF: Record<Source, Kind> = {
  other: "other",
  restart: "other",
  surplus: "experience",
  experience: "experience",
  investment: "experience",
  assumption: "assumption",
  method: "assumption",
  amendment: "amendment",
  incentive: "amendment",
};
export const KIND_KEYS = Object.keys(KINDS) as Kind[];

export const BILLED_BALANCE: Formula = 'SUMIF([valued.billed],">0",[valued.balance])';

function paymentFormula({ layer: { terms }, isOpen }: LayerRunOff, year: number): Formula {
  const opening = year > 1 ? `[layerBalances.y${year - 1}@]` : "[valued.balance@]";
  if (isOpen) return `${opening}/[valued.factor@]`;
  if (year > terms.years) return `${opening}/[discount]`;
  return year === 1
    ? "[valued.balance@]/[valued.factor@]"
    : `[y1]*(1+[valued.growth@])^${year - 1}${timesRamp(terms, year - 1)}`;
}

function balanceFormula({ years }: LayerRunOff, year: number): Formula {
  const rolled = `(${year > 1 ? `[y${year - 1}]` : "[valued.balance@]"}-[layerPayments.y${year}@]*[discount])*(1+[assumed])`;
  return year === years.length ? withoutNoise(rolled) : rolled;
}

export type RunOffFigure = "payment" | "closing";
export const LAYER_TABLES = { payment: "layerPayments", closing: "layerBalances" };

/** A row for each layer and a column for each year. */
function layerTable(
  figure: RunOffFigure,
  caption: string,
  layers: readonly LayerRunOff[],
  outlook: readonly OutlookYear[],
): Section {
  const formula = figure === "payment" ? paymentFormula : balanceFormula;
  const groupName = ({ group }: LayerRunOff): Formula => `[groups.group@${group.key}]`;
  return table<LayerRunOff>(LAYER_TABLES[figure], {
    caption,
    items: layers,
    keyOf: ({ layer }) => layer.key,
    columns: [
      working("kind", "Source", "year", undefined, ({ layer }) => KIND_KEYS.indexOf(KIND_OF[layer.source]) + 1),
      working("group", "Rate group", "text", groupName, ({ group }) => group.group.group),
      column("label", "Layer", "text", "[valued.label@]", ({ layer }) => layer.label, { span: 2 }),
      ...outlook.map(({ year }) =>
        working<LayerRunOff>(
          `y${year}`,
          `Year ${year}`,
          "amount",
          (item) => formula(item, year),
          (item) => item.years[year - 1]?.[figure] ?? null,
        ),
      ),
    ],
  });
}

function outlookTable(outlook: readonly OutlookYear[]): Section {
  const market = ({ year: each }: OutlookYear): Formula =>
    `${each > 1 ? "[^market]" : "[marketValue]"}*(1+[assumed])+(SUM([basis.normalCost])*(1+[payGrowth])^([year]-1)+SUM([layerPayments.y${each}]))*[discount]*(1+[assumed])` +
    "-(SUM([statements.benefits])+SUM([statements.srbrBenefits]))*(1+[payGrowth])^[year]*(1+[assumed])^0.5";
  const added = (figure: RunOffFigure, heading: string) =>
    working<OutlookYear>(
      figure,
      heading,
      "amount",
      ({ year }) => `SUM([${LAYER_TABLES[figure]}.y${year}])`,
      (each) => each[figure],
    );
  const falls = ({ year }: OutlookYear): Formula =>
    `IF([closing]<${year > 1 ? "[^closing]" : BILLED_BALANCE}-${HALF_CENT},1,0)`;
  return table<OutlookYear>("outlook", {
    caption: "The whole plan (not printed)",
    items: outlook,
    columns: [
      working("year", "Year", "year", undefined, (each) => each.year),
      added("payment", "Payments"),
      added("closing", "Balance"),
      working("falls", "The balance falls", "count", falls, (each) => Number(each.falls)),
      working("market", "Market value", "amount", market, (each) => each.market),
      working("depleted", "It has run out", "count", "IF([market]<0,1,0)", (each) => Number(each.market < 0)),
    ],
  });
}

export function runOffWorkings(layers: readonly LayerRunOff[], outlook: readonly OutlookYear[]): Section {
  return unprinted(
    layerTable("payment", "Payments by layer (not printed)", layers, outlook),
    layerTable("closing", "Closing balances by layer (not printed)", layers, outlook),
    outlookTable(outlook),
  );
}

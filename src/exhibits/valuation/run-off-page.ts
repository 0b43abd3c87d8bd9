import { rampStep } from "../../core/amortization/ramp";
import { timingFactor } from "../../core/amortization/timing";
import { HALF_CENT } from "../../core/amortization/schedule";
import type { Source } from "../../core/funding/policy";
import type { LayerRunOff, OutlookYear } from "../../core/funding/run-off";
import type { Basis } from "../../core/funding/valuation";
import { booking, sumOf } from "../../core/money";
import { chart } from "../layout/chart";
import { booked, withoutNoise } from "../layout/formula";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { type Section, unprinted } from "../layout/section";
import { money, table, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { type Frame } from "./shared";

const METHOD =
  "Supposes that every assumption is met and the layers are paid as billed. Gains and losses that are not yet recognized in the assets are left out. " +
  "An open layer is amortized afresh each year, and is shown for 30 years.";

export const RUN_OFF: Frame = {
  key: "runOff",
  sheetName: "Run-off",
  title: "Run-off of the layers",
  rule: METHOD,
  widths: [7, 17, 17, 17, 17, 17],
  valueColumn: 3,
};

const KINDS = {
  other: "Earlier and combined",
  experience: "Gains and losses",
  assumption: "Assumptions and methods",
  amendment: "Amendments",
};
type Kind = keyof typeof KINDS;
const KIND_OF: Record<Source, Kind> = {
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
const KIND_KEYS = Object.keys(KINDS) as Kind[];

const plot = (source: string, title: string): Section =>
  chart(
    `${source}Chart`,
    {
      type: "stacked",
      title,
      description: `${title}, stacked by the source of the layers.`,
      table: source,
      categories: "year",
      series: KIND_KEYS,
      categoryTitle: "Years from now",
      valueTitle: "Dollars",
      unit: "dollars",
    },
    300,
  );
export const RUN_OFF_CHARTS = [
  plot("balancesBySource", "Balance at the end of each year"),
  plot("paymentsBySource", "Payment in each year"),
];

function paymentFormula({ layer: { terms }, isOpen }: LayerRunOff, year: number): Formula {
  const opening = year > 1 ? `[layerBalances.y${year - 1}@]` : "[valued.balance@]";
  if (isOpen) return `${opening}/[valued.factor@]`;
  if (year > terms.years) return `${opening}/[discount]`;
  const step = terms.ramp
    ? `*${rampStep(terms.ramp, terms.years, year - 1)}/${rampStep(terms.ramp, terms.years, 0)}`
    : "";
  return year === 1 ? "[valued.balance@]/[valued.factor@]" : `[y1]*(1+[valued.growth@])^${year - 1}${step}`;
}

function balanceFormula({ years }: LayerRunOff, year: number): Formula {
  const rolled = `(${year > 1 ? `[y${year - 1}]` : "[valued.balance@]"}-[layerPayments.y${year}@]*[discount])*(1+[assumed])`;
  return year === years.length ? withoutNoise(rolled) : rolled;
}

export function runOffSections(
  { policy, year }: Basis,
  layers: readonly LayerRunOff[],
  outlook: readonly OutlookYear[],
): Section[] {
  const years = outlook.map((each) => each.year);
  const byLayer = (
    key: string,
    caption: string,
    part: "payment" | "closing",
    formula: typeof paymentFormula,
  ): Section =>
    table<LayerRunOff>(key, {
      caption,
      items: layers,
      keyOf: ({ layer }) => layer.key,
      columns: [
        working("kind", "Source", "year", undefined, ({ layer }) => KIND_KEYS.indexOf(KIND_OF[layer.source]) + 1),
        working(
          "group",
          "Rate group",
          "text",
          ({ group }) => `[groups.group@${group.key}]`,
          ({ group }) => group.group.group,
        ),
        { ...working<LayerRunOff>("label", "Layer", "text", "[valued.label@]", ({ layer }) => layer.label), span: 2 },
        ...years.map((each) =>
          working<LayerRunOff>(
            `y${each}`,
            `Year ${each}`,
            "amount",
            (item) => formula(item, each),
            (item) => item.years[each - 1]?.[part] ?? null,
          ),
        ),
      ],
    });
  const bySource = (key: string, caption: string, source: string, part: "payment" | "closing"): Section => {
    const amount = (kind: Kind, each: number): number =>
      booking(policy.rounding)(
        layers.reduce(
          (total, item) => total + (KIND_OF[item.layer.source] === kind ? (item.years[each - 1]?.[part] ?? 0) : 0),
          0,
        ),
      );
    const figure =
      part === "payment"
        ? money<number>
        : (
            name: string,
            heading: string,
            formula: Formula | ((each: number) => Formula),
            value: (each: number) => number,
          ) => working<number>(name, heading, "dollars", formula, value);
    return table<number>(key, {
      caption,
      items: years,
      columns: [
        working("year", "Year", "year", undefined, (each) => each),
        ...KIND_KEYS.map((kind, index) =>
          figure(
            kind,
            KINDS[kind],
            (each) => booked(`SUMIF([${source}.kind],${index + 1},[${source}.y${each}])`, policy.rounding),
            (each) => amount(kind, each),
          ),
        ),
        figure("total", "Total", KIND_KEYS.map((kind) => `[${kind}]`).join("+"), (each) =>
          sumOf(KIND_KEYS, (kind) => amount(kind, each)),
        ),
      ],
    });
  };
  const market = ({ year: each }: OutlookYear): Formula =>
    `${each > 1 ? "[^market]" : "[marketValue]"}*(1+[assumed])+(SUM([basis.normalCost])*(1+[payGrowth])^([year]-1)+SUM([layerPayments.y${each}]))*[discount]*(1+[assumed])` +
    "-(SUM([statements.benefits])+SUM([statements.srbrBenefits]))*(1+[payGrowth])^[year]*(1+[assumed])^0.5";
  const opening = 'SUMIF([valued.billed],">0",[valued.balance])';
  const last = outlook.at(-1)!;
  const value = layers.reduce(
    (total, { layer, years: paid }) =>
      total +
      paid.reduce(
        (sum, { payment }, elapsed) =>
          sum + (payment * timingFactor(policy.timing, year.rate)) / (1 + year.rate) ** elapsed,
        0,
      ) -
      layer.balance,
    0,
  );

  return [
    ...RUN_OFF_CHARTS,
    bySource("balancesBySource", "Balance at the end of each year", "layerBalances", "closing"),
    bySource("paymentsBySource", "Payment in each year", "layerPayments", "payment"),
    footnotes({ method: METHOD }),
    tieOuts([
      tieOut(
        "value",
        "The payments, and any balance left, are worth the layers' balance",
        `NPV([assumed],[outlook.payment])*(1+[assumed])*[discount]+[outlook.closing@${last.year}]/(1+[assumed])^${last.year}-${opening}`,
        value + last.closing / (1 + year.rate) ** last.year,
      ),
    ]),
    unprinted(
      byLayer("layerPayments", "Payments by layer (not printed)", "payment", paymentFormula),
      byLayer("layerBalances", "Closing balances by layer (not printed)", "closing", balanceFormula),
      table<OutlookYear>("outlook", {
        caption: "The whole plan (not printed)",
        items: outlook,
        columns: [
          working("year", "Year", "year", undefined, (each) => each.year),
          working(
            "payment",
            "Payments",
            "amount",
            (each) => `SUM([layerPayments.y${each.year}])`,
            (each) => each.payment,
          ),
          working(
            "closing",
            "Balance",
            "amount",
            (each) => `SUM([layerBalances.y${each.year}])`,
            (each) => each.closing,
          ),
          working(
            "falls",
            "The balance falls",
            "count",
            (each) => `IF([closing]<${each.year > 1 ? "[^closing]" : opening}-${HALF_CENT},1,0)`,
            (each) => Number(each.falls),
          ),
          working("market", "Market value", "amount", market, (each) => each.market),
          working("depleted", "It has run out", "count", "IF([market]<0,1,0)", (each) => Number(each.market < 0)),
        ],
      }),
    ),
  ];
}

import { timingFactor } from "../../core/amortization/timing";
import { isWithinUaal } from "../../core/funding/rolled-layers";
import type { ProjectedLayer, UaalYear } from "../../core/funding/run-off";
import type { ValuedPlan } from "../../core/funding/valuation";
import { booking, sumOf } from "../../core/money";
import { chart, dollarAxis } from "../../layout/chart";
import { booked, fx, joined } from "../../layout/formula";
import type { TieOut } from "../../layout/model";
import { footnotes } from "../../layout/prose";
import { detail, type Section } from "../../layout/section";
import { Phrases } from "../../layout/phrases";
import { sentence } from "../../layout/sentence";
import { column, table, working } from "../../layout/table";
import { tieOut, tieOuts } from "../../layout/tie-outs";
import { inRoundFigures, type Text } from "../../layout/units";
import {
  BILLED_BALANCE,
  type Kind,
  KIND_KEYS,
  KIND_OF,
  KINDS,
  LAYER_TABLES,
  type RunOffFigure,
  runOffWorkings,
} from "./run-off-workings";
import type { Frame } from "./frame";

const METHOD =
  "Assumes that every assumption is met and the layers are paid as billed. Gains and losses that are not yet recognized in the assets are left out.";
const OPEN = "An open layer is amortized afresh each year, and is shown for 30 years.";
const LAYER =
  "A layer is a part of the unfunded liability (UAAL), such as one year's loss, that is paid off on its own schedule.";

export const RUN_OFF: Frame = {
  key: "runOff",
  sheetName: "Run-off",
  title: "Projection of UAAL balances and payments",
  rule: `${METHOD} ${OPEN}`,
  widths: [7, 17, 17, 17, 17, 17],
  valueColumn: 3,
};

const SHOWN = {
  closing: { key: "balancesBySource", title: "Balance at the end of each year" },
  payment: { key: "paymentsBySource", title: "Payment in each year" },
};

/** What each chart shows. While inputs are awaited there is nothing to find. */
function finding(figure: RunOffFigure, totals: readonly number[], phrases: Phrases): Text {
  const { key, title } = SHOWN[figure];
  if (!totals.length) return title;
  const first = inRoundFigures(`[${key}.total@1]`, totals[0]!);
  if (figure === "payment")
    return sentence`Payments start at ${first} a year, and are at most ${inRoundFigures(fx`MAX([${key}.total])`, Math.max(...totals))}`;
  const years = String(totals.length);
  const last = `[${key}.total@${years}]`;
  const [lowest, least] = [`MIN([${key}.total])`, Math.min(...totals)];
  const cleared = sentence`is paid off by year ${years}`;
  const largestCredit = phrases.of("credit", "The lowest balance, as a credit", inRoundFigures(fx`-${lowest}`, -least));
  const credit = sentence`is a credit of up to ${largestCredit} before it ends in year ${years}`;
  const paidOff = {
    formula: fx`IF(${lowest}>-1,${cleared.formula},${credit.formula})`,
    value: (least > -1 ? cleared : credit).value,
  };
  const left = sentence`is ${phrases.of("last", "The last balance", inRoundFigures(last, totals.at(-1)!))} after year ${years}`;
  const ending = {
    formula: fx`IF(ABS(${last})<1,${paidOff.formula},${left.formula})`,
    value: (Math.abs(totals.at(-1)!) < 1 ? paidOff : left).value,
  };
  return sentence`The layers' balance is ${first} after the first year, and ${ending}`;
}

export function runOffCharts(
  totalsOf: (figure: RunOffFigure) => number[] = () => [],
  phrases = new Phrases("runOffWords"),
): Section[] {
  return (["closing", "payment"] as const).map((figure) => {
    const totals = totalsOf(figure);
    const { key, title } = SHOWN[figure];
    return chart(
      `${key}Chart`,
      {
        type: "stacked",
        title: finding(figure, totals, phrases),
        description: `${title}, stacked by the source of the layers.`,
        table: key,
        categories: "year",
        series: KIND_KEYS,
        categoryTitle: "Years from now",
        ...dollarAxis(Math.max(...totals.map(Math.abs))),
      },
      300,
    );
  });
}

function amountOf(
  figure: RunOffFigure,
  { rounding }: ValuedPlan["policy"],
  layers: readonly ProjectedLayer[],
  kind: Kind,
  year: number,
): number {
  return booking(rounding)(
    layers.reduce(
      (total, { layer, years }) => total + (KIND_OF[layer.source] === kind ? (years[year - 1]?.[figure] ?? 0) : 0),
      0,
    ),
  );
}

function bySource(
  figure: RunOffFigure,
  { policy }: ValuedPlan,
  layers: readonly ProjectedLayer[],
  outlook: readonly UaalYear[],
): Section {
  const source = LAYER_TABLES[figure];
  const amount = (kind: Kind, year: number): number => amountOf(figure, policy, layers, kind, year);
  const extras = figure === "payment" ? ({ total: "sum" } as const) : {};
  return table<number>(SHOWN[figure].key, {
    caption: SHOWN[figure].title,
    items: outlook.map(({ year }) => year),
    columns: [
      working("year", "Year", "year", undefined, (year) => year),
      ...KIND_KEYS.map((kind, index) =>
        column<number>(
          kind,
          KINDS[kind],
          "dollars",
          (year) => booked(`SUMIF([${source}.kind],${index + 1},[${source}.y${year}])`, policy.rounding),
          (year) => amount(kind, year),
          extras,
        ),
      ),
      column(
        "total",
        "Total",
        "dollars",
        joined(
          "+",
          KIND_KEYS.map((kind) => `[${kind}]`),
        ),
        (year) => sumOf(KIND_KEYS, (kind) => amount(kind, year)),
        extras,
      ),
    ],
  });
}

function presentValueTieOut(
  { policy, year: { rate } }: ValuedPlan,
  layers: readonly ProjectedLayer[],
  last: UaalYear,
): TieOut {
  const discount = timingFactor(policy.timing, rate);
  const valueOf = ({ years }: ProjectedLayer): number =>
    years.reduce((total, { payment }, elapsed) => total + (payment * discount) / (1 + rate) ** elapsed, 0);
  return tieOut(
    "value",
    "The payments, and any balance left, are worth the layers' balance",
    fx`NPV([assumed],[outlook.payment])*(1+[assumed])*[discount]+[outlook.closing@${last.year}]/(1+[assumed])^${last.year}-${BILLED_BALANCE}`,
    layers.reduce((total, item) => total + valueOf(item) - item.layer.balance, 0) +
      last.closing / (1 + rate) ** last.year,
  );
}

export function runOffSections(
  basis: ValuedPlan,
  layers: readonly ProjectedLayer[],
  outlook: readonly UaalYear[],
): Section[] {
  const phrases = new Phrases("runOffWords");
  const balance = sumOf(layers, ({ layer }) => layer.balance);
  const today = phrases.of("today", "The balance today", inRoundFigures(BILLED_BALANCE, balance));
  const beyond = layers.some(({ layer }) => !isWithinUaal(layer)) ? ", with those that are paid outside the UAAL" : "";
  return [
    ...runOffCharts(
      (figure) =>
        outlook.map(({ year }) => sumOf(KIND_KEYS, (kind) => amountOf(figure, basis.policy, layers, kind, year))),
      phrases,
    ),
    detail(bySource("closing", basis, layers, outlook), bySource("payment", basis, layers, outlook)),
    footnotes({
      layer: LAYER,
      today: sentence`The layers' balance is ${today} at the valuation date${beyond}. The first bar is a year later, after that year's interest and payments.`,
      method: layers.some(({ isOpen }) => isOpen) ? `${METHOD} ${OPEN}` : METHOD,
    }),
    tieOuts([presentValueTieOut(basis, layers, outlook.at(-1)!)]),
    runOffWorkings(basis, layers, outlook),
    ...phrases.workings(),
  ];
}

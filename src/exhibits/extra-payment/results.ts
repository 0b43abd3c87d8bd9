import { type ScheduleYear, totalOf } from "../../core/amortization/schedule";
import { addMonths } from "../../core/calendar";
import {
  type Debt,
  type ExtraPayment,
  GAIN_KEY,
  type PaidLayer,
  payoffYears,
  presentSaving,
} from "../../core/employers/extra-payment";
import { HALF_DOLLAR, lowestBill, paymentForBill, paymentForRatio } from "../../core/employers/payment-target";
import { sumOf } from "../../core/money";
import { timingNote } from "../factor-workings";
import { chart } from "../layout/chart";
import { withoutNoise } from "../layout/formula";
import { type Line, line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import { footnotes, paragraphs, ROUNDING_NOTE } from "../layout/prose";
import { onNewPage, type Section } from "../layout/section";
import { sentence } from "../layout/sentence";
import { measure, sideBySide } from "../layout/side-by-side";
import { money, table, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { spoken } from "../layout/units";
import type { PaymentInputs } from "./fields";

const RUNS = ["before", "after"] as const;
type Run = (typeof RUNS)[number];
const [NO_TARGET, OUT_OF_REACH] = ["No target", "None reaches it"];
const HEADLINE = { emphasis: "headline" } as const;

function targetLines({ targetBill, targetRatio, aal }: PaymentInputs, debt: Debt): Line[] {
  const target = (
    key: string,
    what: string,
    cell: Formula,
    value: number | undefined,
    as: "dollars" | "share",
    formula: Formula,
    solve: (target: number) => number | undefined,
  ): Line => {
    const stated = spoken(cell, value ?? 0, as);
    const label = {
      formula: `"Payment for ${what} of "&IF(ISBLANK(${cell}),"your choice",${stated.formula})`,
      value: `Payment for ${what} of ${value === undefined ? "your choice" : stated.value}`,
    };
    const payment = value === undefined ? NO_TARGET : (solve(value) ?? OUT_OF_REACH);
    return line(key, label, "dollars", `IF(ISBLANK(${cell}),"${NO_TARGET}",${formula})`, payment);
  };
  const cut = "([compared.before@bill]-[targetBill])";
  const short = "MAX(0,[aal]*[targetRatio]-[aal]+[uaal])";
  return [
    line(
      "lowest",
      "Lowest that next year's bill can go",
      "dollars",
      "[compared.before@bill]-[capacity]*[cutOnDollar]",
      lowestBill(debt),
    ),
    target(
      "forBill",
      "a bill next year",
      "[targetBill]",
      targetBill,
      "dollars",
      `IF(${cut}<${HALF_DOLLAR},0,IF([lowest]-[targetBill]>=${HALF_DOLLAR},"${OUT_OF_REACH}",MIN([capacity],${cut}/[cutOnDollar])))`,
      (bill) => paymentForBill(debt, bill),
    ),
    target(
      "forRatio",
      "a funded ratio",
      "[targetRatio]",
      targetRatio,
      "share",
      `IF(MIN(${short},[uaal])>[capacity]+0.005,"${OUT_OF_REACH}",${short})`,
      (ratio) => paymentForRatio(debt, aal!, ratio),
    ),
  ];
}

function layerTable({ layers }: ExtraPayment): Section {
  const entered =
    (formula: Formula) =>
    ({ key }: PaidLayer) =>
      key === GAIN_KEY ? undefined : formula;
  const paidOn = (run: string): Formula => `SUMIF([runs.number],[terms.number@],[runs.${run}])`;
  return table<PaidLayer>("split", {
    caption: "Where the payment goes, and what it would do on one layer alone",
    items: layers,
    keyOf: ({ key }) => key,
    columns: [
      working("label", "Layer", "text", entered('[layers.label@]&""'), ({ label }) => label),
      money("balance", "Balance", entered("[layers.balance@]"), ({ balance }) => balance),
      money("paid", "Applied", "IF([weights]=0,0,[applied]*[terms.weight@]/[weights])", ({ applied }) => applied),
      money("left", "Balance after", withoutNoise("[balance]-[paid]"), ({ after }) => after[0]!.opening),
      working(
        "saved",
        "Alone: interest saved",
        "dollars",
        `ROUND(${paidOn("before")}-${paidOn("alone")}-[terms.alone@],0)`,
        ({ alone }) => alone.saved,
      ),
      working(
        "cut",
        "Alone: cut in next year's bill",
        "dollars",
        "ROUND([terms.alone@]/[terms.factor@],0)",
        ({ alone }) => alone.cut,
      ),
    ],
  });
}

export function resultSections(inputs: PaymentInputs, debt: Debt, result: ExtraPayment): Section[] {
  const { valuationDate, timing, rate, discountRate, method, effect } = inputs;
  const after = (months: Formula): Formula =>
    `IF(DAY([valuationDate]+1)=1,EOMONTH([valuationDate],${months}),EDATE([valuationDate],${months}))`;
  const saving = (at: Formula, discount: Formula): Formula =>
    `(NPV(${at},[schedule.before])-NPV(${at},[schedule.after]))*(1+${at})*${discount}-[applied]`;
  const best = (key: string, label: string, by: string, layer?: PaidLayer): Line =>
    line(
      key,
      label,
      "number",
      `IF(MAX([split.${by}])>0,INDEX([split.label],MATCH(MAX([split.${by}]),[split.${by}],0)),"None")`,
      layer?.label ?? "None",
    );
  const summed = (key: string, heading: string, run: Run, part: "payment" | "closing") => ({
    ...working<ScheduleYear>(
      key,
      heading,
      "dollars",
      `SUMIF([runs.year],[year],[runs.${key}])`,
      ({ year }) => result[run][year - 1]![part],
    ),
    total: part === "payment" ? ("sum" as const) : undefined,
  });
  const present = presentSaving(result, timing, discountRate);
  return [
    lines("results", `The payment, applied ${method === "chosen layers" ? "to " : ""}${method}, to ${effect}`, [
      line("uaal", "Unfunded liability (UAAL) before it", "dollars", "SUM([layers.balance])", result.uaal),
      line("applied", "Applied to the UAAL", "dollars", "MIN([payment],MAX(0,[uaal]))", result.applied),
      line(
        "surplus",
        "Beyond the UAAL: surplus, left to the funding policy",
        "dollars",
        "[payment]-[applied]",
        result.surplus,
      ),
      line(
        "interestSaved",
        "Interest saved, in total",
        "dollars",
        "SUM([schedule.before])-SUM([schedule.after])-[applied]",
        result.interestSaved,
        HEADLINE,
      ),
      line(
        "presentSaving",
        sentence`Interest saved, at present value at ${spoken("[discountRate]", discountRate, "percent")}`,
        "dollars",
        withoutNoise(saving("[discountRate]", "[ownDiscount]")),
        Math.abs(present) < 0.005 ? 0 : present,
        HEADLINE,
      ),
    ]),
    sideBySide<Run>("compared", {
      items: RUNS,
      keyOf: (run) => run,
      headingOf: (run) => (run === "before" ? "Before" : "After"),
      measures: [
        measure(
          "bill",
          "Next year's bill",
          "dollars",
          (run) => `[schedule.${run}@1]`,
          (run) => result[run][0]!.payment,
        ),
        measure(
          "total",
          "All yearly payments",
          "amount",
          (run) => `SUM([schedule.${run}])`,
          (run) => totalOf(result[run], "payment"),
        ),
        measure(
          "payoff",
          "Payoff date",
          "date",
          (run) => after(`12*MAX([paying.${run}])`),
          (run) => addMonths(valuationDate, 12 * payoffYears(result[run])),
        ),
      ],
    }),
    paragraphs("caution", undefined, "note", {
      value: sentence`Discounted at the assumed return, ${spoken("[rate]", rate, "percent")}, the saving is zero: the payments avoided are worth just what is paid now. It is a gain only if the plan earns more than the money would elsewhere, and that return is not guaranteed.`,
    }),
    layerTable(result),
    lines("advice", "Best layers, and targets for a payment applied this way", [
      best("savesMost", "Saves most interest", "saved", result.savesMost),
      best("cutsMost", "Cuts next year's bill most", "cut", result.cutsMost),
      ...targetLines(inputs, debt),
    ]),
    onNewPage(
      chart(
        "chart",
        {
          type: "line",
          title: "Yearly payments, before and after",
          description: "Lines show the yearly payments toward the UAAL with and without the extra payment.",
          table: "schedule",
          categories: "year",
          series: RUNS,
          categoryTitle: "Year",
          valueTitle: "Dollars",
          unit: "dollars",
        },
        200,
      ),
      table<ScheduleYear>("schedule", {
        caption: "Schedule",
        items: result.before,
        columns: [
          working("ending", "Year ending", "date", after("12*[year]"), ({ year }) =>
            addMonths(valuationDate, 12 * year),
          ),
          working("year", "Year", "year", undefined, ({ year }) => year),
          summed("before", "Payment before", "before", "payment"),
          summed("after", "Payment after", "after", "payment"),
          summed("beforeClosing", "Closing balance before", "before", "closing"),
          summed("afterClosing", "Closing balance after", "after", "closing"),
        ],
      }),
    ),
    footnotes({
      alone:
        "A layer alone takes the payment up to its balance. Cuts in next year's bill, and the target for it, suppose that the payments are lowered.",
      credits:
        "Negative layers keep their credits, even once the UAAL is paid. The funding policy may clear them, and may set a floor under the bill.",
      timing: timingNote(timing),
      rounding: ROUNDING_NOTE,
      source: { input: "source" },
    }),
    tieOuts([
      tieOut(
        "applied",
        "The layers and the surplus add to the payment",
        "SUM([split.paid])+[surplus]-[payment]",
        sumOf(result.layers, (layer) => layer.applied) + result.surplus - inputs.payment,
      ),
      tieOut(
        "value",
        "At the assumed return, the payments avoided equal the amount applied",
        saving("[rate]", "[discount]"),
        presentSaving(result, timing, rate),
      ),
    ]),
  ];
}

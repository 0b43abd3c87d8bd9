import type { DiscountRate, PositionYear } from "../../core/accounting/discount-rate";
import { round } from "../../core/money";
import { midYearValue } from "../../core/projection/repricing";
import { type Accounts, inYearOrder } from "../../inputs/accounting/accounts";
import { line, lines } from "../layout/lines";
import { type Formula, TOTAL } from "../layout/model";
import { paragraphs, ROUNDING_NOTE } from "../layout/prose";
import { refreshWhen, type Section } from "../layout/section";
import { sentence } from "../layout/sentence";
import { money, table, totalOf, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { spoken, type Text } from "../layout/units";
import type { PartPage } from "../valuation/part";
import type { Sources } from "./liability-workings";
import { changeIn, frameOf, midYearFormula, notes, WORDS } from "./shared";

const METHOD =
  "The position is projected for current members, with cash flows at mid-year. The crossover is the first year that opens with less than its benefits. Payments before it are discounted at the long-term return, and the rest at the municipal bond rate. The discount rate is the one rate that gives all the payments the same present value.";
const UNTESTED =
  "No crossover test was made, because no projected cash flows are entered. The discount rate is taken to be the assumed return, which holds only if the fiduciary net position will cover every payment to current members.";
const RESERVE =
  "The SRBR starts as the fiduciary net position, earns the long-term return, takes in no new money and pays benefits at mid-year. It covers every payment that is valued, so the discount rate is that return. The sensitivities keep each year's share.";

const returnLine = ({ prefix, longTerm }: Accounts, sources: Sources) =>
  line(`${prefix}_longTerm`, "Long-term expected return", "percent", sources.longTerm, longTerm);
const rateLine = ({ prefix, measurement }: Accounts) =>
  line(`${prefix}_rate`, "Discount rate", "percent", `[${prefix}_longTerm]`, measurement.given.rate, {
    emphasis: "total",
  });

function tested(accounts: Accounts, sources: Sources, discount: DiscountRate): Section[] {
  const { prefix, inputs, longTerm, measurement } = accounts;
  const flows = inYearOrder(inputs.flows);
  const items = discount.years.map((year, index) => ({ ...year, key: flows[index]!.key, number: index + 1 }));
  type Item = (typeof items)[number];
  const [projection, earning] = [`${prefix}_projection`, `[${prefix}_longTerm]`];
  const entered = (name: keyof PositionYear & string, heading: string) =>
    working<Item>(name, heading, "dollars", `[${prefix}_flows.${name}@]`, (row) => row[name]);
  const net = "([contributions]-[benefits]-[expenses])";
  const ifCovered = (then: Formula, otherwise = "0"): Formula => `IF([covered]="Yes",${then},${otherwise})`;
  const isBlended = discount.unfunded > 0;
  const allAtRate = midYearFormula(`[${projection}.benefits]`, `[${prefix}_rate]`);
  const gap = `${allAtRate}-[${prefix}_fundedValue]-[${prefix}_unfundedValue]`;
  const before = `COUNTIF([${projection}.covered],"Yes")`;
  const bondRate = inputs.bondRate ?? 0;
  return [
    lines(`${prefix}_discount`, "The single equivalent rate", [
      returnLine(accounts, sources),
      ...(isBlended
        ? [line(`${prefix}_bond`, "Municipal bond rate", "percent", `[${prefix}_bondRate]`, bondRate)]
        : []),
      line(
        `${prefix}_crossover`,
        "Year of the crossover",
        "year",
        `IF(${before}=${items.length},"None",[${prefix}_year]+${before}+1)`,
        discount.crossover ? measurement.given.year + discount.crossover : "None",
      ),
      line(
        `${prefix}_fundedValue`,
        "Present value of payments before it",
        "dollars",
        totalOf(projection, "funded"),
        discount.funded,
      ),
      line(
        `${prefix}_unfundedValue`,
        "Present value of payments from then on",
        "dollars",
        totalOf(projection, "unfunded"),
        discount.unfunded,
      ),
      isBlended ? { ...rateLine(accounts), formula: undefined, rule: "Solved at each refresh." } : rateLine(accounts),
    ]),
    table<Item>(projection, {
      caption: "Projection of the fiduciary net position",
      items,
      keyOf: (row) => row.key,
      columns: [
        working(
          "year",
          "Year",
          "year",
          `[${prefix}_year]+[${prefix}_flows.year@]`,
          (row) => measurement.given.year + row.number,
        ),
        working(
          "opening",
          "Opening position",
          "dollars",
          (_, index) => (index ? "[^closing]" : changeIn(prefix, "position", TOTAL)),
          (row) => row.opening,
        ),
        entered("contributions", "Contributions"),
        entered("benefits", "Benefit payments"),
        entered("expenses", "Expenses"),
        working(
          "earnings",
          "Earnings",
          "dollars",
          ifCovered(`[opening]*${earning}+${net}*(SQRT(1+${earning})-1)`),
          (row) => row.earnings,
        ),
        working(
          "closing",
          "Closing position",
          "dollars",
          ifCovered(`[opening]+${net}+[earnings]`),
          (row) => row.closing,
        ),
        working("covered", "Covered", "number", 'IF(AND([^covered]<>"No",[opening]>=[benefits]),"Yes","No")', (row) =>
          row.isFunded ? "Yes" : "No",
        ),
        money(
          "funded",
          "Present value at the return",
          ifCovered(`[benefits]/(1+${earning})^([${prefix}_flows.year@]-0.5)`),
          (row) => (row.isFunded ? row.benefits / (1 + longTerm) ** (row.number - 0.5) : 0),
        ),
        money(
          "unfunded",
          "Present value at the bond rate",
          ifCovered("0", `[benefits]/(1+[${prefix}_bondRate])^([${prefix}_flows.year@]-0.5)`),
          (row) => (row.isFunded ? 0 : row.benefits / (1 + bondRate) ** (row.number - 0.5)),
        ),
      ],
    }),
    notes({ method: METHOD, rounding: ROUNDING_NOTE }),
    tieOuts([
      tieOut(
        "rate",
        "All the payments at the discount rate are worth the two present values",
        gap,
        midYearValue(
          items.map((row) => row.benefits),
          discount.rate,
        ) -
          discount.funded -
          discount.unfunded,
      ),
    ]),
    refreshWhen(
      `${prefix}_solved`,
      `ABS(${gap})>0.5`,
      `the ${WORDS[prefix].benefit} discount rate must be solved again.`,
    ),
  ];
}

function exhaustion({ liability, inputs, measurement }: Accounts): { year: number | undefined; leftOut: number } {
  const index = liability.shares!.findIndex((share) => share < 1);
  const { year, rate, closingLiability } = measurement.given;
  const all = inYearOrder(inputs.flows).map((row) => row.accrued!);
  return { year: index < 0 ? undefined : year + index + 1, leftOut: round(midYearValue(all, rate)) - closingLiability };
}

/** The disclosure, for OPEB that is valued only until the SRBR runs out. */
export function untilSpentNote(accounts: Accounts): Record<string, Text> {
  if (!accounts.liability.shares) return {};
  const { year, leftOut } = exhaustion(accounts);
  const never = "not within the projection";
  const when = {
    formula: `IF(ISNUMBER([opeb_spentIn]),"in "&[opeb_spentIn],"${never}")`,
    value: year ? `in ${year}` : never,
  };
  return {
    untilSpent: sentence`Benefits are valued only until the Supplemental Retiree Benefit Reserve (SRBR) runs out, which is ${when}. Valuing all of them would add ${spoken("[opeb_leftOut]", leftOut, "dollars")} to the liability, at the same discount rate.`,
  };
}

function untilSpent(accounts: Accounts, sources: Sources): Section[] {
  const { liability, inputs, measurement, longTerm } = accounts;
  const half = Math.sqrt(1 + longTerm);
  let left = measurement.closingPosition;
  const items = inYearOrder(inputs.flows).map((row, index) => {
    const opening = left;
    left = Math.max(0, opening * half - row.benefits) * half;
    return { ...row, opening, closing: left, share: liability.shares![index]!, valued: liability.payments[index]! };
  });
  type Item = (typeof items)[number];
  const { year, leftOut } = exhaustion(accounts);
  const available = "[opening]*SQRT(1+[opeb_longTerm])";
  const short = 'MINIFS([opeb_reserve.year],[opeb_reserve.share],"<1")';
  return [
    paragraphs("opeb_disclosure", undefined, "body", untilSpentNote(accounts)),
    lines("opeb_discount", undefined, [
      line("opeb_spentIn", "Year in which the SRBR runs out", "year", `IF(${short}=0,"None",${short})`, year ?? "None"),
      line(
        "opeb_leftOut",
        "Liability that is left out",
        "dollars",
        `ROUND(${midYearFormula("[opeb_reserve.accrued]", "[opeb_rate]")},0)-[opeb_measured]`,
        leftOut,
      ),
      returnLine(accounts, sources),
      rateLine(accounts),
    ]),
    table<Item>("opeb_reserve", {
      caption: "Projection of the SRBR",
      items,
      keyOf: (row) => row.key,
      columns: [
        working("year", "Year", "year", "[opeb_year]+[opeb_flows.year@]", (row) => measurement.given.year + row.year),
        working(
          "opening",
          "Opening reserve",
          "dollars",
          (_, index) => (index ? "[^closing]" : changeIn("opeb", "position", TOTAL)),
          (row) => row.opening,
        ),
        working("benefits", "Benefit payments", "dollars", "[opeb_flows.benefits@]", (row) => row.benefits),
        working(
          "share",
          "Share that it can pay",
          "share",
          `IF([benefits]>${available},${available}/[benefits],1)`,
          (row) => row.share,
        ),
        working(
          "closing",
          "Closing reserve",
          "dollars",
          `MAX(0,${available}-[benefits])*SQRT(1+[opeb_longTerm])`,
          (row) => row.closing,
        ),
        working("accrued", "Payments for service to date", "dollars", "[opeb_flows.accrued@]", (row) => row.accrued!),
        working("valued", "Of those, valued", "dollars", "[opeb_payments.payment@]", (row) => row.valued),
      ],
    }),
    notes({ method: RESERVE, rounding: ROUNDING_NOTE }),
  ];
}

export function discountPage(accounts: Accounts, sources: Sources): PartPage {
  const { prefix, discount, liability } = accounts;
  const title = `The discount rate for the total ${WORDS[prefix].benefit} liability`;
  const frame = (widths: number[], landscape = false) =>
    frameOf(prefix, "discount", "discount rate", title, { widths, valueColumn: 3, landscape });
  if (discount) return [frame([7, 17, 15, 15, 13, 15, 17, 10, 17, 17], true), tested(accounts, sources, discount)];
  return [
    frame([7, 17, 15, 15, 17, 15, 15]),
    liability.shares
      ? untilSpent(accounts, sources)
      : [
          paragraphs(`${prefix}_untested`, undefined, "body", { note: UNTESTED }),
          lines(`${prefix}_discount`, undefined, [returnLine(accounts, sources), rateLine(accounts)]),
        ],
  ];
}

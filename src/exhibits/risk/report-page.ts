import { sumOf } from "../../core/money";
import { total } from "../../core/projection/forecast";
import { rateImpact, treadWater, volatilityRatio } from "../../core/projection/maturity";
import { liabilityDuration, pricedFrom } from "../../core/projection/repricing";
import { COMMENTARY_FIELDS } from "../../inputs/risk/fields";
import { quote, sumFormula } from "../layout/formula";
import { type Line, line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import { footnotes, paragraphs } from "../layout/prose";
import { refreshWhen, type Section, unprinted } from "../layout/section";
import { table, totalOf, working } from "../layout/table";
import type { PartPage } from "../valuation/part";
import { positionOf } from "../valuation/positions";
import { HISTORY_NOTE, historyTables } from "./histories";
import type { Risk } from "./shared";

const LOSS = 0.01;
const MISSING = "Not entered";
const PAYROLL = "[position.now@payroll]";
const SCOPE =
  "These are measures that ASOP No. 51 suggests. Which risks are significant, and what the measures mean for the plan, are for the actuary to judge.";
const MATURITY =
  "Market value and benefits include any SRBR, and net cash flow is after expenses. The rise in the rate supposes that the employers bear the whole loss, " +
  "fully recognized and amortized as a gain or loss, with no ramp, collar or surplus to absorb it.";
const TREAD_WATER =
  "The tread-water contribution pays the employers' normal cost, expenses and interest on the UAAL, at the policy's timing. " +
  "With assumptions met on valuation assets, it leaves the UAAL the same in dollars. The ADC is before any phase-in or collar.";

/** Shown to two places. Where there is no ratio, words say why. */
function ratioLine(key: string, label: string, formula: Formula, value: number | string): Line {
  const shown = typeof value === "number" ? Math.round(value * 100) / 100 : value;
  return line(key, label, "number", `IF(ISNUMBER(${formula}),ROUND(${formula},2),${formula})`, shown);
}

function durationLine({ basis, position }: Risk): Line {
  const duration = liabilityDuration(basis, position.rate);
  const [formula, source] =
    pricedFrom(basis) === "cash flows"
      ? ["SUM([accruedValues.timed])/SUM([accruedValues.value])", "from cash flows"]
      : [`IF(ISNUMBER([duration]),[duration],${quote(MISSING)})`, "as entered"];
  return ratioLine(
    "riskDuration",
    `Duration of the accrued liability in years, ${source}`,
    formula,
    duration ?? MISSING,
  );
}

function accruedValues({ inputs, position }: Risk): Section {
  const items = inputs.projectedCosts.filter((row) => row.accrued !== undefined);
  type Item = (typeof items)[number];
  const value = ({ accrued, year }: Item): number => accrued! / (1 + position.rate) ** (year - 0.5);
  return table<Item>("accruedValues", {
    caption: "Payments for accrued benefits (not printed)",
    items,
    keyOf: (row) => row.key,
    columns: [
      working("year", "Year", "number", "[projectedCosts.year@]", (row) => row.year),
      working("value", "Present value", "amount", "[projectedCosts.accrued@]/(1+[assumed])^([year]-0.5)", value),
      working("timed", "Times its years", "amount", "[value]*([year]-0.5)", (row) => value(row) * (row.year - 0.5)),
    ],
  });
}

function maturity(risk: Risk): Section[] {
  const { valued, inputs } = risk;
  const { groups, assets, year } = valued;
  const { aal, payroll } = positionOf("now", "", valued).values;
  const flow = (name: "employer" | "members" | "benefits" | "srbrBenefits" | "expenses"): number =>
    sumOf(year.statements, (statement) => statement[name] ?? 0);
  const [paidIn, paidOut] = [flow("employer") + flow("members"), flow("benefits") + flow("srbrBenefits")];
  const contributions = "(SUM([statements.employer])+SUM([statements.members]))";
  const benefits = "(SUM([statements.benefits])+SUM([statements.srbrBenefits]))";
  const [avr, lvr] = [volatilityRatio(assets.market, payroll), volatilityRatio(aal, payroll)];
  const factor = aal / total(groups, ({ group, contribution }) => group.aal / contribution.lossFactor);
  const payments = sumFormula(groups.map(({ key }) => `[basis.aal@${key}]/[basis.lossFactor@${key}]`));
  const { activeMembers: actives, inactiveMembers: inactives } = inputs;
  return [
    lines("riskMaturity", "Maturity of the plan", [
      ratioLine("riskAvr", "Market value to payroll (asset volatility ratio)", `[marketValue]/${PAYROLL}`, avr),
      ratioLine(
        "riskLvr",
        "Accrued liability to payroll (liability volatility ratio)",
        `[position.now@aal]/${PAYROLL}`,
        lvr,
      ),
      ratioLine(
        "riskInactive",
        "Inactive members to active members",
        `IF(COUNT([activeMembers],[inactiveMembers])<2,${quote(MISSING)},IF([activeMembers]=0,"No actives",[inactiveMembers]/[activeMembers]))`,
        actives === undefined || inactives === undefined ? MISSING : actives ? inactives / actives : "No actives",
      ),
      line(
        "riskCashFlow",
        "Net cash flow to market value",
        "rate",
        `(${contributions}-${benefits}-SUM([statements.expenses]))/[marketValue]`,
        (paidIn - paidOut - flow("expenses")) / assets.market,
      ),
      ratioLine(
        "riskBenefits",
        "Benefit payments to contributions",
        `IF(${contributions}=0,"None paid in",${benefits}/${contributions})`,
        paidIn ? paidOut / paidIn : "None paid in",
      ),
      durationLine(risk),
    ]),
    lines("riskImpact", "What a loss of 1% adds to the employer rate", [
      line(
        "riskFactor",
        "Amortization factor, over the rate groups by liability",
        "factor",
        `[position.now@aal]/${payments}`,
        factor,
      ),
      line(
        "riskOnAssets",
        "A loss of 1% of assets",
        "rate",
        `[marketValue]/${PAYROLL}*${LOSS}/[riskFactor]`,
        rateImpact(avr, LOSS, factor),
      ),
      line(
        "riskOnLiability",
        "A loss of 1% of the liability",
        "rate",
        `[position.now@aal]/${PAYROLL}*${LOSS}/[riskFactor]`,
        rateImpact(lvr, LOSS, factor),
      ),
    ]),
  ];
}

function treadingWater({ valued }: Risk): Section {
  const { aal, vva, payroll, employer } = positionOf("now", "", valued).values;
  const cost = sumOf(valued.groups, ({ contribution }) => contribution.employerNormalCost + contribution.expenses);
  const level = treadWater(aal - vva, cost, valued.year.rate, valued.policy.timing);
  const [ruled, costs] = [
    { emphasis: "total" } as const,
    `${totalOf("adc", "normalCost")}+${totalOf("adc", "expenses")}`,
  ];
  return lines("riskTreading", "The contribution that only holds the UAAL level", [
    line("treadCost", "Employers' normal cost and expenses", "dollars", costs, cost),
    line(
      "treadInterest",
      "Interest on the UAAL",
      "amount",
      "[position.now@uaal]*[assumed]/(1+[assumed])/[discount]",
      level - cost,
    ),
    line("treadLevel", "Tread-water contribution", "dollars", "[treadCost]+[treadInterest]", level, ruled),
    line("treadAdc", "Actuarially determined contribution (ADC)", "amount", "[position.now@employer]", employer),
    line(
      "treadExcess",
      "ADC above or (below) tread water",
      "dollars",
      "[treadAdc]-[treadLevel]",
      employer - level,
      ruled,
    ),
    line("treadRate", "Tread water as a rate", "rate", `[treadLevel]/${PAYROLL}`, level / payroll),
    line("treadAdcRate", "ADC as a rate", "rate", `[treadAdc]/${PAYROLL}`, employer / payroll),
  ]);
}

/** The words follow their cells at once, but only a refresh makes room for more of them. */
function commentary({ inputs }: Risk): Section[] {
  const names = Object.keys(COMMENTARY_FIELDS) as (keyof typeof COMMENTARY_FIELDS)[];
  const none = "No commentary has been entered.";
  const longer = names.map((name) => `LEN([${name}])>${(inputs[name] ?? none).length}`);
  return [
    ...names.map((name) =>
      paragraphs(`${name}Shown`, COMMENTARY_FIELDS[name].label, "body", {
        words: { formula: `IF([${name}]="",${quote(none)},[${name}]&"")`, value: inputs[name] ?? none },
      }),
    ),
    refreshWhen("riskLonger", `OR(${longer.join(",")})`, "the commentary on risk needs more room."),
  ];
}

export function reportPage(risk: Risk): PartPage {
  return [
    {
      key: "riskReport",
      sheetName: "Risk report",
      title: "Measures of risk and maturity",
      rule: SCOPE,
      widths: [7, 15, 16, 15, 15, 15, 11],
      valueColumn: 5,
    },
    [
      ...maturity(risk),
      treadingWater(risk),
      ...historyTables(risk),
      ...commentary(risk),
      footnotes({ scope: SCOPE, maturity: MATURITY, treadWater: TREAD_WATER, history: HISTORY_NOTE }),
      ...(pricedFrom(risk.basis) === "cash flows" ? [unprinted(accruedValues(risk))] : []),
    ],
  ];
}

import { shareOfPeriodLeft } from "../../core/assets/expected-return";
import { type Base, gainsAreCertified, type PeriodReturn } from "../../core/funding/actuarial-value";
import type { Policy } from "../../core/funding/policy";
import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import { booked, sumFormula } from "../layout/formula";
import { line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { measure, sideBySide } from "../layout/side-by-side";
import { money, table, working } from "../layout/table";
import { corridorFormula } from "../smoothed-assets";
import { byGroup, cashFlow, lastYear, periodHeading } from "./shared";

/** The cell form of `interestFor`, at last year's assumed return. */
export function interestFormula(fraction: number, { interest }: Policy): Formula {
  if (fraction === 1) return "[priorAssumed]";
  return interest === "simple" ? `[priorAssumed]*${fraction}` : `((1+[priorAssumed])^${fraction}-1)`;
}

export function returnsTable({ assets, policy }: Basis): Section {
  const of = (name: string, { statement }: PeriodReturn): Formula => `[statements.${name}@${statement.key}]`;
  const fraction = 1 / assets.returns.length;
  const expensed = policy.expensesFrom === "contributions";
  const base = (period: PeriodReturn, index: number): Formula =>
    of("opening", period) +
    (policy.expectedOn === "actuarial value" ? `-SUM([deferrals.unrecognized])${index ? "-[^gain]" : ""}` : "");
  const flow = (period: PeriodReturn): Formula =>
    `${of("employer", period)}+${of("members", period)}-${of("benefits", period)}-${of("srbrBenefits", period)}${expensed ? `-${of("expenses", period)}` : ""}`;
  const actual = (period: PeriodReturn): Formula =>
    of("income", period) + (expensed ? "" : `-${of("expenses", period)}`);
  return sideBySide<PeriodReturn>("returns", {
    caption: "Expected and actual return",
    items: assets.returns,
    headingOf: ({ statement }) => periodHeading(statement.key, statement.date),
    measures: [
      measure("base", `Opening ${policy.expectedOn}`, "dollars", base, (period) => period.base),
      measure(
        "cashFlow",
        `Contributions less benefits${expensed ? " and expenses" : ""}`,
        "amount",
        flow,
        (period) => period.cashFlow,
      ),
      measure(
        "onOpening",
        "Expected return on the opening value",
        "dollars",
        booked(`[base]*${interestFormula(fraction, policy)}`, policy.rounding),
        (period) => period.onOpening,
      ),
      measure(
        "onCashFlow",
        `Expected return on the cash flow, from the period's ${policy.cashFlowsAt ?? "middle"}`,
        "amount",
        booked(
          `[cashFlow]*${interestFormula(fraction * shareOfPeriodLeft(policy.cashFlowsAt), policy)}`,
          policy.rounding,
        ),
        (period) => period.onCashFlow,
      ),
      measure("expected", "Expected return", "dollars", "[onOpening]+[onCashFlow]", (period) => period.expected, {
        emphasis: "total",
      }),
      measure(
        "actual",
        `Actual return${expensed ? "" : ", net of administrative expenses"}`,
        "amount",
        actual,
        (period) => period.actual,
      ),
      measure("gain", "Investment gain or (loss)", "dollars", "[actual]-[expected]", (period) => period.gain, {
        emphasis: "total",
      }),
    ],
  });
}

/** The cell form of `stillDeferred`, for an amount with `years` to run, which is `yearsNow` as laid out. */
export function deferredFormula(
  amount: Formula,
  years: Formula,
  yearsNow: number,
  elapsed: number,
  policy: Policy,
): Formula {
  if (policy.assetMethod === "market value") return "0";
  if (policy.assetMethod === "share of the gap") return booked(`${amount}*(1-[gapShare])^${elapsed}`, policy.rounding);
  if (yearsNow <= elapsed) return "0";
  if (policy.assetMethod !== "graded") return booked(`${amount}*(${years}-${elapsed})/${years}`, policy.rounding);
  const ahead = (left: number): Formula => `SUMIF([weights.year],">${policy.weights.length - left}",[weights.weight])`;
  return booked(`IFERROR(${amount}*${ahead(yearsNow - elapsed)}/${ahead(yearsNow)},0)`, policy.rounding);
}

/** Our own figure for what a base has unrecognized: within the table `bases`, or, given its name, from another. */
export function recalculatedFormula({ yearsAtStart, elapsed }: Base, policy: Policy, from: "" | "bases"): Formula {
  const of = (name: string): Formula => (from ? `[${from}.${name}@]` : `[${name}]`);
  const amount = policy.assetMethod === "offsetting" ? `(${of("start")}+${of("offset")})` : of("start");
  return deferredFormula(amount, of("years"), yearsAtStart, elapsed, policy);
}

export function basesTable({ assets, policy, year }: Basis): Section {
  const { bases, returns } = assets;
  const isOffsetting = policy.assetMethod === "offsetting";
  const old = bases.filter((base) => !base.periods.length);
  const date = ({ key, periods }: Base): Formula =>
    periods.length ? `[statements.date@${periods.at(-1)!.statement.key}]` : `[deferrals.date@${key}]`;
  const start = ({ key, periods }: Base): Formula =>
    periods.length
      ? periods.map((period) => `[returns.c${returns.indexOf(period) + 1}@gain]`).join("+")
      : `[deferrals.unrecognized@${key}]`;
  const years = ({ key, periods }: Base): Formula => {
    if (periods.length) return policy.assetMethod === "graded" ? "COUNT([weights.weight])" : "[smoothingYears]";
    return year.repatternYears === undefined ? `[deferrals.yearsLeft@${key}]` : "[repatternYears]";
  };
  const offset = ({ periods }: Base, index: number): Formula => {
    const earlier = sumFormula(old.slice(0, index).map(({ key }) => `[.offset@${key}]`));
    const gain = "[.start@new1]";
    return periods.length
      ? `0-${earlier}`
      : `IF([start]*${gain}<0,SIGN(${gain})*MIN(ABS([start]),ABS(${gain}-${earlier})),0)`;
  };
  const isCertified = gainsAreCertified(year);
  const unrecognized = (base: Base): Formula =>
    !isCertified
      ? recalculatedFormula(base, policy, "")
      : base.certified
        ? `[certifiedGains.unrecognized@${base.certified.key}]`
        : "0";
  const left = ({ certified, elapsed }: Base): Formula =>
    isCertified && certified?.yearsLeft ? `[certifiedGains.yearsLeft@${certified.key}]` : `MAX(0,[years]-${elapsed})`;
  return table<Base>("bases", {
    caption:
      year.repatternYears === undefined
        ? "Gains and (losses) not yet recognized"
        : "Gains and (losses) not yet recognized, as re-patterned by the board",
    items: bases,
    keyOf: (base) => base.key,
    columns: [
      working("date", "Period ending", "date", date, (base) => base.date),
      money("start", "Deferred last year, or new", start, (base) => base.start),
      money(
        "offset",
        "Offset",
        isOffsetting ? offset : undefined,
        (base) => base.offset,
        "Under offsetting, a new gain cancels earlier losses, oldest first, and a new loss earlier gains.",
      ),
      working("years", "Years it had to run", "number", years, (base) => base.yearsAtStart),
      money(
        "recognized",
        "Recognized this year",
        "[start]+[offset]-[unrecognized]",
        (base) => base.start + base.offset - base.unrecognized,
      ),
      money("unrecognized", "Not yet recognized", unrecognized, (base) => base.unrecognized),
      working("left", "Years left", "number", left, (base) => base.yearsLeft),
    ],
  });
}

export function valueLines({ assets, policy, year, opening }: Basis): Section {
  const { contingency, srbr } = assets.closingReserves;
  const credited = assets.halfYears.length > 0;
  return lines("assetValue", "Value of assets", [
    line(
      "marketValue",
      "Market value",
      "dollars",
      `[statements.closing@${year.statements.at(-1)!.key}]`,
      assets.market,
    ),
    line(
      "unrecognizedNet",
      "Plus losses, or less gains, not yet recognized",
      "amount",
      "-SUM([bases.unrecognized])",
      0 - assets.deferred,
    ),
    line(
      "beforeCorridor",
      "Smoothed value before the corridor",
      "dollars",
      "[marketValue]+[unrecognizedNet]",
      assets.beforeCorridor,
    ),
    line(
      "actuarial",
      "Actuarial value, within the corridor",
      "dollars",
      booked(corridorFormula("[beforeCorridor]", "[marketValue]"), policy.rounding),
      assets.actuarial,
      {
        emphasis: "total",
        rule: "The smoothed value is held within the policy's corridor around market value, before any reserve is subtracted.",
      },
    ),
    line(
      "lessContingency",
      "Less the contingency reserve",
      "amount",
      credited ? "-[crediting.c2@contingency]" : "-[openingContingency]",
      0 - contingency,
    ),
    line(
      "lessSrbr",
      "Less the supplemental retiree benefit reserve",
      "amount",
      credited ? "-[crediting.c2@srbr]" : "SUM([statements.srbrBenefits])-[openingSrbr]",
      0 - srbr,
    ),
    line("lessOther", "Less other non-valuation reserves", "amount", "-[otherReserves]", 0 - year.otherReserves),
    line(
      "vvaTotal",
      "Valuation value of assets",
      "dollars",
      "[actuarial]+[lessContingency]+[lessSrbr]+[lessOther]",
      assets.valuation,
      { emphasis: "total" },
    ),
    line(
      "priorActuarial",
      "Last year's actuarial value",
      "dollars",
      "SUM([lastYear.vva])+[openingContingency]+[openingSrbr]+[openingOther]",
      sumOf(opening.groups, (group) => group.vva) + opening.contingency + opening.srbr + opening.otherReserves,
    ),
  ]);
}

export function allocationTable({ groups, policy }: Basis): Section {
  const earned = "([vvaTotal]-SUM([.opening])-SUM([.cashFlow]))";
  const earnings = (group: GroupValuation): Formula =>
    group.assets.takesRemainder && policy.rounding === "whole dollars"
      ? `${earned}-${sumFormula(groups.filter((other) => other !== group).map(({ key }) => `[.earnings@${key}]`))}`
      : booked(`${earned}*([opening]+[cashFlow]/2)/(SUM([.opening])+SUM([.cashFlow])/2)`, policy.rounding);
  return byGroup<GroupValuation>("allocation", "Valuation value of assets by rate group", groups, [
    money(
      "opening",
      "Last year",
      (group) => lastYear("vva", group),
      ({ assets }) => assets.opening,
    ),
    money(
      "cashFlow",
      "Contributions less benefits",
      (group) => `${cashFlow("employer", group)}+${cashFlow("members", group)}-${cashFlow("benefits", group)}`,
      ({ assets }) => assets.cashFlow,
    ),
    money(
      "earnings",
      "Share of earnings",
      earnings,
      ({ assets }) => assets.earnings,
      "Earnings on valuation assets, after expenses and transfers to other reserves, are shared by average assets.",
    ),
    money("vva", "This year", "[opening]+[cashFlow]+[earnings]", ({ assets }) => assets.vva),
  ]);
}

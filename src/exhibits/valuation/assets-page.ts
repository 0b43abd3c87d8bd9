import { rateOfReturn } from "../../core/assets/expected-return";
import { marketReturn } from "../../core/funding/assets";
import type { Basis } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import { line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { type Section, unprinted } from "../layout/section";
import { sentence } from "../layout/sentence";
import { totalOf } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { spoken, type Text } from "../layout/units";
import { allocationTable, valueLines } from "./asset-value";
import { basesTable, comingTables } from "./deferred-gains";
import { returnsTable } from "./expected-return";
import type { Frame } from "./shared";

const METHOD =
  "A gain is the actual return less the return expected at last year's assumed rate. " +
  "The actuarial value is the market value less the gains not yet recognized, held within any corridor.";

export const ASSETS: Frame = {
  key: "assets",
  sheetName: "Assets",
  title: "Value of assets",
  rule: METHOD,
  widths: [18, 16, 15, 16, 16, 16, 6],
  valueColumn: 3,
};

function returnLines({ assets, year, opening }: Basis): Section {
  const flow = sumOf(assets.returns, (period) => period.cashFlow);
  const [first] = year.statements;
  const rate = (from: Formula, to: Formula): Formula => `(${to}-${from}-[yearCashFlow])/(${from}+[yearCashFlow]/2)`;
  const rule = "The year's earnings, over the opening value plus half the net cash flow.";
  return lines("ratesOfReturn", "Rates of return", [
    line(
      "priorActuarial",
      "Last year's actuarial value",
      "dollars",
      "SUM([lastYear.vva])+[openingContingency]+[openingSrbr]+[openingOther]",
      sumOf(opening.groups, (group) => group.vva) + opening.contingency + opening.srbr + opening.otherReserves,
    ),
    line(
      "yearCashFlow",
      "Net cash flow in the year",
      "dollars",
      assets.returns.map((_, index) => `[returns.c${index + 1}@cashFlow]`).join("+"),
      flow,
    ),
    line(
      "marketReturn",
      "Return on market value",
      "rate",
      rate(`[statements.opening@${first!.key}]`, "[marketValue]"),
      marketReturn(assets),
      { rule },
    ),
    line(
      "smoothedReturn",
      "Return on actuarial value",
      "rate",
      rate("[priorActuarial]", "[actuarial]"),
      rateOfReturn(assets.priorActuarial, flow, assets.actuarial),
      { rule },
    ),
    line(
      "actuarialRatio",
      "Actuarial value as a share of market value",
      "share",
      "[actuarial]/[marketValue]",
      assets.actuarial / assets.market,
    ),
  ]);
}

function notes({ assets, groups, opening, policy }: Basis, statements: PlanInputs["statements"]): Section {
  const limit = (name: "low" | "high"): Text => {
    const stated = spoken(`[${name}]`, policy[name] ?? 0, "share");
    return {
      formula: `IF(ISNUMBER([${name}]),${stated.formula},"none")`,
      value: policy[name] === undefined ? "none" : stated.value,
    };
  };
  const leftOut = sumOf(assets.returns, (period) => period.cashFlow) - sumOf(groups, (group) => group.assets.cashFlow);
  const rounding = sumOf(statements, (row) => row.rounding ?? 0);
  return footnotes({
    method: METHOD,
    terms: sentence`Last year's assumed return was ${spoken("[priorAssumed]", opening.rate, "assumption")}. As shares of market value, the corridor's lower limit is ${limit("low")} and its upper limit is ${limit("high")}.`,
    ...(rounding !== 0 && {
      balanced: sentence`Net investment income includes ${spoken("SUM([statements.rounding])", rounding, "dollars")} of rounding, so that the fund statements foot.`,
    }),
    ...(Math.abs(leftOut) >= 0.5 && {
      flows:
        "The rate groups' cash flows leave out expenses, and what is paid into or from the non-valuation reserves, such as SRBR benefits.",
    }),
  });
}

function assetTieOuts({ assets, groups, year }: Basis): Section {
  const stated = (...names: string[]): Formula => names.map((name) => `SUM([statements.${name}])`).join("+");
  const footing = sumOf(
    year.statements,
    ({ opening, employer, members, income, benefits, srbrBenefits = 0, expenses, closing }) =>
      opening + employer + members + income - benefits - srbrBenefits - expenses - closing,
  );
  const byGroupFlow =
    sumOf(groups, (group) => group.assets.cashFlow) +
    (year.setAside ?? 0) -
    sumOf(year.statements, (row) => row.employer + row.members - row.benefits);
  return tieOuts([
    tieOut(
      "foot",
      "The fund statements foot",
      `${stated("opening", "employer", "members", "income")}-(${stated("benefits", "srbrBenefits", "expenses", "closing")})`,
      footing,
      2,
    ),
    tieOut(
      "flows",
      "The groups' cash flows add up to the statements'",
      `${totalOf("allocation", "cashFlow")}-(${stated("employer", "members")})+${stated("benefits")}+[setAside]`,
      byGroupFlow,
      3,
    ),
    tieOut(
      "groups",
      "The groups' assets add up to the valuation value",
      `${totalOf("allocation", "vva")}-[vvaTotal]`,
      sumOf(groups, (group) => group.assets.vva) - assets.valuation,
    ),
  ]);
}

export function assetSections(basis: Basis, statements: PlanInputs["statements"]): Section[] {
  const [coming, workings] = comingTables(basis);
  return [
    returnsTable(basis),
    basesTable(basis),
    valueLines(basis),
    returnLines(basis),
    allocationTable(basis),
    coming,
    notes(basis, statements),
    assetTieOuts(basis),
    unprinted(workings),
  ];
}

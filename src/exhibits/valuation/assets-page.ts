import { rateOfReturn } from "../../core/assets/expected-return";
import { marketReturn } from "../../core/funding/assets";
import type { Basis } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import { line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { type Section, unprinted } from "../layout/section";
import { totalOf } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { allocationTable, valueLines } from "./asset-value";
import { basesTable, comingTables } from "./deferred-gains";
import { returnsTable } from "./expected-return";
import type { Frame } from "./shared";

const METHOD =
  "A gain is the actual return less the return expected at last year's assumed rate, with cash flows when the policy says. " +
  "The actuarial value is the market value less the gains not yet recognized, held within any corridor.";

export const ASSETS: Frame = {
  key: "assets",
  sheetName: "Assets",
  title: "Value of assets",
  rule: METHOD,
  widths: [20, 16, 16, 16, 16, 16, 9],
  valueColumn: 3,
};

function returnLines({ assets, year }: Basis): Section {
  const flow = sumOf(assets.returns, (period) => period.cashFlow);
  const [first] = year.statements;
  const rate = (opening: string, closing: string): string =>
    `(${closing}-${opening}-[yearCashFlow])/(${opening}+[yearCashFlow]/2)`;
  const rule = "The year's earnings, over the opening value plus half the net cash flow.";
  return lines("ratesOfReturn", "Rates of return", [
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

export function assetSections(basis: Basis): Section[] {
  const [coming, workings] = comingTables(basis);
  return [
    returnsTable(basis),
    basesTable(basis),
    valueLines(basis),
    returnLines(basis),
    allocationTable(basis),
    coming,
    footnotes({ method: METHOD }),
    assetTieOuts(basis),
    unprinted(workings),
  ];
}

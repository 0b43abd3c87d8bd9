import { rateOfReturn } from "../../core/assets/expected-return";
import { type Base, comingDeferrals } from "../../core/funding/actuarial-value";
import { marketReturn } from "../../core/funding/assets";
import type { Basis } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import { line, lines } from "../layout/lines";
import { footnotes } from "../layout/prose";
import { type Section, unprinted } from "../layout/section";
import { money, table, totalOf, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { allocationTable, basesTable, deferredFormula, returnsTable, valueLines } from "./asset-workings";
import { type Frame } from "./shared";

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

export function assetSections(basis: Basis): Section[] {
  const { assets, policy, groups } = basis;
  const coming = comingDeferrals(assets.bases, policy);
  const years = coming[0]!.map((_, index) => index + 1);
  const deferredAfter = (year: number): number => (year ? sumOf(coming, (base) => base[year - 1]!) : assets.deferred);
  const footing = sumOf(
    basis.year.statements,
    (row) =>
      row.opening +
      row.employer +
      row.members +
      row.income -
      row.benefits -
      (row.srbrBenefits ?? 0) -
      row.expenses -
      row.closing,
  );
  const stated = (...names: string[]): string => names.map((name) => `SUM([statements.${name}])`).join("+");
  const byGroupFlow =
    sumOf(groups, (group) => group.assets.cashFlow) +
    (basis.year.setAside ?? 0) -
    sumOf(basis.year.statements, (row) => row.employer + row.members - row.benefits);
  return [
    returnsTable(basis),
    basesTable(basis),
    valueLines(basis),
    returnLines(basis),
    allocationTable(basis),
    table<number>("coming", {
      caption: "Gains and (losses) to be recognized in coming years, if returns are as assumed",
      items: years,
      columns: [
        working("year", "Years from now", "year", undefined, (year) => year),
        money(
          "recognized",
          "Recognized",
          (year) => `${year > 1 ? "[^deferred]" : totalOf("bases", "unrecognized")}-[deferred]`,
          (year) => deferredAfter(year - 1) - deferredAfter(year),
        ),
        working("deferred", "Still deferred", "dollars", (year) => `SUM([comingByBase.y${year}])`, deferredAfter),
      ],
    }),
    footnotes({ method: METHOD }),
    tieOuts([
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
    ]),
    unprinted(
      table<Base>("comingByBase", {
        caption: "Still deferred after each coming year (not printed)",
        items: assets.bases,
        keyOf: (base) => base.key,
        columns: [
          working("date", "Period ending", "date", "[bases.date@]", (base) => base.date),
          ...years.map((year) =>
            working<Base>(
              `y${year}`,
              `Year ${year}`,
              "amount",
              (base) => deferredFormula("[bases.unrecognized@]", "[bases.left@]", base.yearsLeft, year, policy),
              (_, index) => coming[index]![year - 1]!,
            ),
          ),
        ],
      }),
    ),
  ];
}

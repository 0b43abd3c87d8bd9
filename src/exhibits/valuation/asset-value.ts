import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { booked, sumFormula } from "../layout/formula";
import { line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { money } from "../layout/table";
import { corridorFormula } from "../smoothed-assets";
import { byGroup, cashFlow, lastYear } from "./shared";

export function valueLines({ assets, policy, year }: Basis): Section {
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

import { startsFromReport } from "../../core/funding/plan";
import { hasFixedContributions } from "../../core/funding/policy";
import { fundingPeriodOf } from "../../core/funding/run-off";
import { recommendedContribution } from "../../core/funding/tier-contributions";
import type { SmoothedGroup, Valuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import { type Line, line, lines } from "../../layout/lines";
import type { Formula } from "../../layout/model";
import { footnotes } from "../../layout/prose";
import { type Section, withRepeat } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { column, money, totalOf } from "../../layout/table";
import { spoken, type Text } from "../../layout/units";
import { fiscalYearInWords } from "./adopted-tables";
import { said } from "./findings";
import { memberRateAsPaid, movesMembers } from "./member-rate";
import { fundingPeriodFormula, NEVER } from "./funding-page";
import { lastPosition, positionOf, positionsTable, recommendedRate } from "./positions";
import { type Frame, PORTRAIT } from "./frame";
import { contributionName, givenBy } from "./given-words";
import { byGroup, ifSeveral, noPayrollNote, ofPayroll } from "./group-table";
import { whenPaid } from "./timing-words";
import { BEFORE } from "./year-formulas";

const METHOD =
  "The accrued liability and normal cost are as entered: changing the investment return assumption re-amortizes the layers, but does not measure " +
  "the liabilities again. The employer rate is the actuarially determined contribution (ADC) rate; the recommended rate is after any phase-in or collar.";
const asGiven = (source: string): string =>
  `The accrued liability and normal cost are as entered: changing the investment return assumption does not measure them again. The employer rate follows from ${source}, and is not actuarially determined.`;
const CARRIED =
  "Employer contributions are as paid in the fiscal year that each valuation sets, and their rate is on that year's payroll. " +
  "Projected payroll and member contributions are for the year after the valuation date.";
const TWO_PAYROLLS =
  "The UAAL payment is charged on a payroll of its own, so the employer rate is the sum of two rates. Contributions shows both.";
const asStated = (valuation: Valuation): Text =>
  sentence`Member contributions are at the timing at which normal cost is stated. As paid, their rate is ${said(memberRateAsPaid(valuation), "percent")}.`;

export const SUMMARY: Frame = {
  key: "summary",
  sheetName: "Summary",
  title: "Summary of the valuation",
  rule: METHOD,
  ...PORTRAIT,
};

function basisInWords({ year, opening, policy }: Valuation): Text {
  const assumed = (now: Formula, last: Formula, name: "rate" | "growth"): Text =>
    startsFromReport(opening)
      ? spoken(now, year[name], "assumption")
      : sentence`${spoken(now, year[name], "assumption")} (last year ${spoken(last, opening[name], "assumption")})`;
  const name = { formula: "[policyName]", value: policy.policyName };
  return sentence`The investment return assumption is ${assumed("[assumed]", "[priorAssumed]", "rate")}, and payroll growth is ${assumed("[payGrowth]", "[priorPayGrowth]", "growth")}. The funding policy is “${name}”.`;
}

/** What the board adopts. */
function recommendedLines(valuation: Valuation): Section {
  const { groups, policy } = valuation;
  const lumpSum = sumOf(groups, ({ amortization }) => amortization.lumpSum);
  const period = (): Line =>
    line(
      "fundingPeriod",
      "Funding period, in years",
      "number",
      fundingPeriodFormula(valuation),
      fundingPeriodOf(groups) ?? NEVER,
    );
  return lines("toAdopt", `${contributionName(policy)} for ${fiscalYearInWords(valuation)}`, [
    line(
      "recommendedDollars",
      "The employers pay",
      "dollars",
      totalOf("recommended", "employer"),
      sumOf(groups, recommendedContribution),
    ),
    line(
      "recommendedRate",
      "As a percent of payroll",
      "rate",
      totalOf("recommended", "rate"),
      recommendedRate(valuation),
    ),
    ...(lumpSum
      ? [line("recommendedLumpSum", "Also due, at once", "dollars", totalOf("recommended", "lumpSum"), lumpSum)]
      : []),
    ...(hasFixedContributions(policy) ? [period()] : []),
  ]);
}

export function summarySections(valuation: Valuation): Section[] {
  const { groups, before, opening, policy } = valuation;
  const given = givenBy(policy);
  const now = positionOf("now", "This year", valuation);
  const middle = before
    ? positionOf("before", "Before assumption changes", before, BEFORE)
    : { ...now, key: "before", heading: "Before assumption changes (none)" };
  const positions = positionsTable(
    "position",
    startsFromReport(opening) ? [now] : [now, middle, lastPosition(valuation)],
  );
  const isCarried = groups.some(({ contribution }) => contribution.loads.onPayroll !== 1);
  return [
    recommendedLines(valuation),
    before ? positions : withRepeat(middle.key, positions),
    ifSeveral(
      groups,
      byGroup<SmoothedGroup>("groupSummary", "By rate group", groups, [
        money("uaal", "UAAL", "[basis.uaal@]", ({ gainLoss }) => gainLoss.uaal),
        column(
          "funded",
          "Funded ratio",
          "share",
          "[allocation.vva@]/[basis.aal@]",
          ({ assets, group }) => assets.vva / group.aal,
          {
            total: { formula: "[position.now@funded]", value: now.values.vva / now.values.aal },
          },
        ),
        ofPayroll(
          groups,
          "rate",
          given ? "Employer rate" : "Recommended rate",
          "[recommended.rate@]",
          ({ smoothed }) => smoothed.recommended,
        ),
      ]),
    ),
    footnotes({
      timing: whenPaid(policy),
      basis: basisInWords(valuation),
      method: given ? asGiven(given.source) : METHOD,
      ...(isCarried && { carried: CARRIED }),
      ...(movesMembers(valuation) &&
        groups.some(({ contribution }) => contribution.loads.costTiming !== 1) && { asStated: asStated(valuation) }),
      ...(groups.some(({ group }) => group.uaalPayroll !== undefined) && { twoPayrolls: TWO_PAYROLLS }),
      ...noPayrollNote(groups),
    }),
  ];
}

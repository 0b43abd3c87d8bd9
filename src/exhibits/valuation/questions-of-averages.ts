// A roll clears the printed average balances, and a forgotten one would change the expected return without a word.
import { ofGroup, startsFromReport } from "../../core/funding/plan";
import { smoothedStatements } from "../../core/funding/timed-flows";
import type { Valuation } from "../../core/funding/valuation";
import { round, sumOf } from "../../core/money";
import { smoothedList } from "../../inputs/plan/check-statements";
import { PLAN_FIELDS, type PlanInputs } from "../../inputs/plan/plan-fields";
import { listPath } from "../../inputs/values/entries";
import type { Question } from "../../layout/model";
import { hasLastYear } from "./cross-check";
import { dollars } from "./question-words";

const OF_THE_FUND = `“${PLAN_FIELDS.statements.columns.average.label}”`;
const OF_A_GROUP = `“${PLAN_FIELDS.cashFlows.columns.averageAssets.label}”`;
const SHOW_THE_CELLS = "set “Its report prints average balances” on Plan to yes, refresh, and enter";

/** Whether the report differs from us on a figure that this year's expected return goes into. */
function differsOnAssets({ assets, groups, year }: Valuation, tolerance: number): boolean {
  const differs = (theirs: number | undefined, ours: number): boolean =>
    theirs !== undefined && Math.abs(round(theirs - ours)) > tolerance;
  const newGains = assets.bases.filter(({ periods }) => periods.length);
  const figures = year.certified?.figures ?? [];
  return (
    newGains.some(({ certified, recalculated }) => differs(certified?.unrecognized, recalculated)) ||
    (newGains.length > 0 &&
      groups.some((each) => differs(ofGroup(figures, each.group)[0]?.vva, each.assets.recalculated)))
  );
}

export function* noAverageBalance(valued: Valuation, inputs: PlanInputs): Iterable<Question> {
  const { opening, year, assets } = valued;
  const statements = smoothedStatements(year);
  if (startsFromReport(opening) || statements.some(({ average }) => average !== undefined)) return;
  const expected = sumOf(assets.returns, (period) => period.expected);
  const asked = { key: "noAverage", figure: round(expected, 0) };
  const basis = `The expected return of ${dollars(expected)} is on the opening value and the cash flows.`;
  const cells = `${OF_THE_FUND} and ${OF_A_GROUP} on This year`;
  const input = listPath(smoothedList(year), "average", statements[0]!.key);
  const isSaid = inputs.averageBalance === "yes";
  if (isSaid && year.cashFlows.every(({ averageAssets }) => averageAssets === undefined)) {
    const text = `The plan says that its report prints average balances, but none is entered. ${basis} Enter ${cells}.`;
    yield { ...asked, text, input };
  } else if (inputs.averageBalance !== "no" && differsOnAssets(valued, inputs.tolerance)) {
    const text = `A certified figure about the assets does not tie. ${basis} If the report takes it on an average value of assets, ${isSaid ? "enter" : SHOW_THE_CELLS} ${cells}.`;
    yield { ...asked, text, input: isSaid ? input : "averageBalance" };
  }
}

/** No tie-out need fail: the gain or loss only moves between the investments and the other sources. */
export function* noAverageOfGroup({ year, groups }: Valuation, inputs: PlanInputs): Iterable<Question> {
  if (smoothedStatements(year).every(({ average }) => average === undefined)) return;
  const isSaid = inputs.averageBalance === "yes";
  for (const { group, assets, gainLoss } of groups.filter(hasLastYear)) {
    if (assets.flows.averageAssets !== undefined) continue;
    const loss = gainLoss.investment;
    yield {
      key: `noAverage:${group.group}`,
      figure: round(loss, 0),
      text: `For ${group.group}, no average is entered, though the fund's is. Its investment ${loss > 0 ? "loss" : "gain"} of ${dollars(Math.abs(loss))} is measured on the opening value and the cash flows. If the report prints its average, ${isSaid ? "enter" : SHOW_THE_CELLS} ${OF_A_GROUP} on This year.`,
      input: isSaid ? listPath("cashFlows", "averageAssets", assets.flows.key) : "averageBalance",
    };
  }
}

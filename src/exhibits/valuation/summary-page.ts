import type { SmoothedGroup, Valuation } from "../../core/funding/valuation";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import type { Section } from "../layout/section";
import { sentence } from "../layout/sentence";
import { column, money } from "../layout/table";
import { spoken, type Text } from "../layout/units";
import { isSmoothed } from "./phase-in";
import { lastPosition, positionOf, positionsTable } from "./positions";
import { BEFORE, byGroup, type Frame, noPayrollNote, ofPayroll, PORTRAIT } from "./shared";

const METHOD =
  "The accrued liability and normal cost are as entered: changing the assumed return solves the layers' payments again, but does not measure " +
  "the liabilities again. The employer rate is as calculated; the rate to adopt is after any phase-in or collar.";

export const SUMMARY: Frame = {
  key: "summary",
  sheetName: "Summary",
  title: "Summary of the valuation",
  rule: METHOD,
  ...PORTRAIT,
};

function basisInWords({ year, opening, policy }: Valuation): Text {
  const assumed = (now: Formula, last: Formula, name: "rate" | "growth"): Text =>
    sentence`${spoken(now, year[name], "assumption")} (last year ${spoken(last, opening[name], "assumption")})`;
  const name = { formula: "[policyName]", value: policy.policyName };
  return sentence`The assumed return is ${assumed("[assumed]", "[priorAssumed]", "rate")}, and payroll growth is ${assumed("[payGrowth]", "[priorPayGrowth]", "growth")}. The funding policy is “${name}”.`;
}

export function summarySections(valuation: Valuation): Section[] {
  const { groups, before } = valuation;
  const now = positionOf("now", "This year", valuation);
  const middle = before
    ? positionOf("before", "Before assumption changes", before, BEFORE)
    : { ...now, key: "before", heading: "Before assumption changes (none)" };
  const adopt = isSmoothed(valuation);
  return [
    positionsTable("position", [now, middle, lastPosition(valuation)]),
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
        "Employer rate to adopt",
        adopt ? "[smoothing.recommended@]" : "[adc.rate@]",
        ({ smoothed }) => smoothed.recommended,
      ),
    ]),
    footnotes({ basis: basisInWords(valuation), method: METHOD, ...noPayrollNote(groups) }),
  ];
}

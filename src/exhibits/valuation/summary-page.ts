import type { SmoothedGroup, Valuation } from "../../core/funding/valuation";
import { footnotes } from "../layout/prose";
import type { Section } from "../layout/section";
import { column, money } from "../layout/table";
import { isSmoothed } from "./phase-in";
import { lastPosition, positionOf, positionsTable } from "./positions";
import { BEFORE, byGroup, type Frame, noPayrollNote, ofPayroll, PORTRAIT } from "./shared";

const METHOD =
  "The accrued liability and normal cost are as entered: changing the assumed return solves the layers' payments again, but does not measure " +
  "the liabilities again. Market value is net of non-valuation reserves. Rates are as calculated, before any phase-in or collar.";

export const SUMMARY: Frame = {
  key: "summary",
  sheetName: "Summary",
  title: "Summary of the valuation",
  rule: METHOD,
  ...PORTRAIT,
};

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
    footnotes({ method: METHOD.replace("Rates are as", "In the first table, rates are as"), ...noPayrollNote(groups) }),
  ];
}

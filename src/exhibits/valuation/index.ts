import { outlook, runOff } from "../../core/funding/run-off";
import { step, underOtherPolicy } from "../../core/funding/valuation";
import { checkPlan } from "../../inputs/plan/check-plan";
import { planOf } from "../../inputs/plan/plan";
import { ALL_PLAN_FIELDS } from "../../inputs/plan/plan-fields";
import { COUNTY_PLAN } from "../examples/county-plan";
import { defineExhibit, type PageSpec } from "../layout/definition";
import { refreshWhen, type Section } from "../layout/section";
import { ASSETS, assetSections } from "./assets-page";
import { checklist } from "./checklist";
import { COMPARISON, comparisonSections } from "./comparison-page";
import { CONTRIBUTIONS, contributionSections } from "./contributions-page";
import { GAIN_LOSS, gainLossSections } from "./gain-loss-page";
import { HISTORY, HISTORY_CHART, historySections } from "./history-page";
import { inputPages } from "./input-pages";
import { LAYERS, layerSections } from "./layers-page";
import { RATE_CHANGE, rateChangeSections } from "./rate-change-page";
import { RESERVES, reserveSections } from "./reserves-page";
import { REVIEW, reviewSections } from "./review-page";
import { RUN_OFF, RUN_OFF_CHARTS, runOffSections } from "./run-off-page";
import { beforeWorkings } from "./second-basis";
import { type Frame, type Heading, subtitleOf } from "./shared";
import { headlinesOf, SUMMARY, summarySections } from "./summary-page";

/** A page, if the plan has anything for it. */
function page(heading: Heading, frame: Frame, sections: readonly Section[] | false | undefined): PageSpec[] {
  return sections ? [{ ...frame, subtitle: subtitleOf(heading), sections }] : [];
}

const SAME_ASSUMPTIONS = "AND([assumed]=[priorAssumed],[payGrowth]=[priorPayGrowth],[expenseRate]=[priorExpenseRate])";

export const valuation = defineExhibit({
  kind: "valuation",
  name: "Yearly valuation",
  summary: "Assets, gain and loss, layers and each group's contribution rate, under a funding policy.",
  fields: ALL_PLAN_FIELDS,
  examples: [COUNTY_PLAN],
  check: checkPlan,

  pages(inputs) {
    const { opening, year, policy, otherPolicy } = planOf(inputs);
    const valued = step(opening, year, policy);
    const layers = runOff(valued);
    const years = outlook(valued, layers);
    const watch = valued.before
      ? []
      : [refreshWhen("sameAssumptions", `NOT(${SAME_ASSUMPTIONS})`, "an assumption now differs from last year's.")];
    return [
      ...page(inputs, { ...SUMMARY, headlines: headlinesOf(valued) }, [...summarySections(valued), ...watch]),
      ...page(inputs, ASSETS, assetSections(valued)),
      ...page(inputs, RESERVES, policy.sharesExcess === "yes" && reserveSections(valued)),
      ...page(inputs, GAIN_LOSS, gainLossSections(valued)),
      ...page(inputs, LAYERS, layerSections(valued)),
      ...page(inputs, CONTRIBUTIONS, contributionSections(valued, inputs.prepayDays)),
      ...page(inputs, RATE_CHANGE, [...rateChangeSections(valued), ...beforeWorkings(valued)]),
      ...page(inputs, RUN_OFF, runOffSections(valued, layers, years)),
      ...page(inputs, HISTORY, historySections(valued, inputs.history)),
      ...page(inputs, REVIEW, reviewSections(valued, layers, years, inputs.lowRisk)),
      ...page(inputs, COMPARISON, otherPolicy && comparisonSections(valued, underOtherPolicy(valued, otherPolicy))),
      ...inputPages(inputs),
    ];
  },

  // The pages stay, with their titles and charts, and lose their figures.
  waiting(inputs, missing) {
    return [
      ...page(inputs, SUMMARY, [checklist(inputs, missing)]),
      ...page(inputs, ASSETS, []),
      ...page(inputs, RESERVES, inputs.sharesExcess === "yes" && []),
      ...[GAIN_LOSS, LAYERS, CONTRIBUTIONS, RATE_CHANGE].flatMap((frame) => page(inputs, frame, [])),
      ...page(inputs, RUN_OFF, RUN_OFF_CHARTS),
      ...page(inputs, HISTORY, [HISTORY_CHART]),
      ...page(inputs, REVIEW, []),
      ...inputPages(inputs),
    ];
  },
});

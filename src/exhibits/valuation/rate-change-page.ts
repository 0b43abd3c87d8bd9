import { rateOfPay } from "../../core/funding/contributions";
import type { ValuedLayer } from "../../core/funding/layers";
import { layersFrom, RATE_CAUSES, type RateCause, reconcileRate } from "../../core/funding/rate-reconciliation";
import type { SmoothedGroup, Valuation } from "../../core/funding/valuation";
import { round } from "../../core/money";
import { sumFormula } from "../layout/formula";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import type { Section } from "../layout/section";
import { FORGONE, isSmoothed, smoothingTable } from "./phase-in";
import {
  BEFORE,
  byGroup,
  type Frame,
  LANDSCAPE,
  lastYear,
  ofLastPayroll,
  ofPayroll,
  sumOfChanges,
  sumOfGroup,
} from "./shared";

const METHOD =
  "Experience and amendments are priced on last year's assumptions, so that the effect of changing them stands apart. “Earlier layers” takes in payroll " +
  "growth other than assumed, ramps and layers paid off. “Floor and other” is what remains: surplus rules, an anticipated lag, a restart, and certified figures. Totals are weighted by this year's payroll.";

export const RATE_CHANGE: Frame = {
  key: "rateChange",
  sheetName: "Rate change",
  title: "Change in the employer's rate",
  rule: METHOD,
  ...LANDSCAPE,
};

/** What remains is rounded, so that the cents left by a layer's last payment show as a dash and not as "(0.00%)". */
const REST_PLACES = 6;

/** `prefix` starts the keys of the valuation before any change of assumptions. */
function causeFormula(cause: RateCause, group: SmoothedGroup, prefix: string): Formula {
  const { before } = group;
  const payments = (origin: ValuedLayer["origin"]["is"]): Formula =>
    sumFormula(layersFrom(before, origin).map(({ key }) => `[${prefix}valued.payment@${key}]`));
  const isAmortized = layersFrom(before, "balancing").length > 0 && !before.amortization.wiped;
  const priced = (...items: string[]): Formula =>
    isAmortized
      ? `${sumFormula(items.map((name) => `[${prefix}experience.${name}@]`))}/[${prefix}basis.lossFactor@]/[groups.payroll@]`
      : "0";
  const changedCost = `${sumOfChanges(before.changes, "normalCost")}-${sumOfChanges(before.changes, "members")}`;
  const priorCost = `(${lastYear("normalCost", group)}-${lastYear("members", group)}+[earned.priorExpenses@])`;
  return {
    normalCost: `([${prefix}adc.normalCost@]+[${prefix}adc.expenses@]-(${changedCost}))/[groups.payroll@]-${ofLastPayroll(priorCost, group)}`,
    oldLayers: `${payments("rolled")}/[groups.payroll@]-${ofLastPayroll(sumOfGroup("rolled", "number", "payment"), group)}`,
    investment: layersFrom(before, "investment").length
      ? `${payments("investment")}/[groups.payroll@]`
      : priced("investment"),
    contributions: priced("lag", "contributions"),
    experience: priced("other"),
    changes: `(${changedCost}+${payments("change")})/[groups.payroll@]`,
    assumptions: `[adc.rate@]-[${prefix}adc.rate@]`,
    other: `ROUND([adc.rate@]-[rateMoves.from@]-${RATE_CAUSES.slice(0, -1)
      .map((each) => `[${EXPERIENCE.includes(each) ? "rateExperience" : "rateMoves"}.${each}@]`)
      .join("-")},${REST_PLACES})`,
  }[cause];
}

const EXPERIENCE: readonly RateCause[] = ["oldLayers", "investment", "contributions", "experience"];
const HEADINGS: Record<RateCause, string> = {
  normalCost: "Normal cost and expenses",
  oldLayers: "Earlier layers",
  investment: "Investment",
  contributions: "Contributions",
  experience: "Other experience",
  changes: "Amendments and methods",
  assumptions: "Assumptions",
  other: "Floor and other",
};

export function rateChangeSections(valuation: Valuation): Section[] {
  const { groups } = valuation;
  const prefix = valuation.before ? BEFORE : "";
  const causes = new Map(groups.map((group) => [group, reconcileRate(group)]));
  const cause = (key: RateCause) =>
    ofPayroll<SmoothedGroup>(
      groups,
      key,
      HEADINGS[key],
      (group) => causeFormula(key, group, prefix),
      (group) => (key === "other" ? round(causes.get(group)![key], REST_PLACES) : causes.get(group)![key]),
    );
  const experience = (group: SmoothedGroup): number =>
    EXPERIENCE.reduce((total, key) => total + causes.get(group)![key], 0);
  return [
    byGroup<SmoothedGroup>("rateMoves", "From last year's calculated rate to this year's", groups, [
      ofPayroll(
        groups,
        "from",
        "Last year",
        (group) => ofLastPayroll(lastYear("employer", group), group),
        ({ prior }) => rateOfPay(prior.employer, prior.payroll),
      ),
      cause("normalCost"),
      ofPayroll(groups, "uaal", "Experience on the UAAL", "[rateExperience.total@]", experience),
      cause("changes"),
      cause("assumptions"),
      cause("other"),
      ofPayroll(groups, "to", "This year", "[adc.rate@]", ({ contribution }) => contribution.rate),
    ]),
    byGroup<SmoothedGroup>("rateExperience", "Experience on the UAAL", groups, [
      ...EXPERIENCE.map(cause),
      ofPayroll(groups, "total", "Total", EXPERIENCE.map((key) => `[${key}]`).join("+"), experience),
    ]),
    ...(isSmoothed(valuation) ? [smoothingTable(valuation)] : []),
    footnotes({ method: METHOD, ...(isSmoothed(valuation) && { forgone: FORGONE }) }),
  ];
}

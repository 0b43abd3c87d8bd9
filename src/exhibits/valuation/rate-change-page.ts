import { rateOfPay } from "../../core/funding/contributions";
import type { ValuedLayer } from "../../core/funding/layers";
import { layersFrom, RATE_CAUSES, type RateCause, reconcileRate } from "../../core/funding/rate-reconciliation";
import type { SmoothedGroup, Valuation } from "../../core/funding/valuation";
import { sumFormula } from "../layout/formula";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import type { Section } from "../layout/section";
import { money } from "../layout/table";
import { sumOfChanges, sumOfGroup } from "./layer-workings";
import { byGroup, type Frame, LANDSCAPE, lastYear, ofLastPayroll, ofPayroll } from "./shared";

const METHOD =
  "Experience is priced on last year's assumptions, so that the effect of changing them stands apart. “Earlier layers” takes in payroll " +
  "growth other than assumed, ramps and layers paid off. “Floor and other” is what remains: surplus rules, an anticipated lag, a restart, and certified figures. Totals are weighted by this year's payroll.";

export const RATE_CHANGE: Frame = {
  key: "rateChange",
  sheetName: "Rate change",
  title: "Change in the employer's rate",
  rule: METHOD,
  ...LANDSCAPE,
};

/** Starts the keys of the valuation on last year's assumptions. */
export const BEFORE = "before_";

function causeFormula(cause: RateCause, group: SmoothedGroup, b: string): Formula {
  const { before } = group;
  const payments = (origin: ValuedLayer["origin"]["is"]): Formula =>
    sumFormula(layersFrom(before, origin).map(({ key }) => `[${b}valued.payment@${key}]`));
  const isAmortized = layersFrom(before, "balancing").length > 0 && !before.amortization.wiped;
  const priced = (...items: string[]): Formula =>
    isAmortized
      ? `${sumFormula(items.map((name) => `[${b}experience.${name}@]`))}/[${b}basis.lossFactor@]/[groups.payroll@]`
      : "0";
  const changedCost = `${sumOfChanges(before.changes, "normalCost")}-${sumOfChanges(before.changes, "members")}`;
  const priorCost = `(${lastYear("normalCost", group)}-${lastYear("members", group)}+[earned.priorExpenses@])`;
  return {
    normalCost: `([${b}adc.normalCost@]+[${b}adc.expenses@]-(${changedCost}))/[groups.payroll@]-${ofLastPayroll(priorCost, group)}`,
    oldLayers: `${payments("rolled")}/[groups.payroll@]-${ofLastPayroll(sumOfGroup("rolled", "number", "payment"), group)}`,
    investment: layersFrom(before, "investment").length
      ? `${payments("investment")}/[groups.payroll@]`
      : priced("investment"),
    contributions: priced("lag", "contributions"),
    experience: priced("other"),
    changes: `(${changedCost}+${payments("change")})/[groups.payroll@]`,
    assumptions: `[adc.rate@]-[${b}adc.rate@]`,
    other: `ROUND([adc.rate@]-[rateMoves.from@]-${RATE_CAUSES.slice(0, -1)
      .map((each) => `[${EXPERIENCE.includes(each) ? "rateExperience" : "rateMoves"}.${each}@]`)
      .join("-")},12)`,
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

function smoothingSections({ groups, policy }: Valuation, b: string): Section[] {
  const phased = (group: SmoothedGroup): Formula => {
    const left = lastYear("phaseLeft", group);
    const earlier = group.prior.phaseLeft ? `+${lastYear("phasedRate", group)}*(${left}-1)/${left}` : "";
    return `([adc.rate@]-[${b}adc.rate@])*([phaseYears]-1)/[phaseYears]${earlier}`;
  };
  const recommended = (group: SmoothedGroup): Formula => {
    const last = group.lastAdopted ? `[adopted.rate@${group.lastAdopted.key}]` : "[rateMoves.from@]";
    const lowest = group.contribution.floor === "zero" ? "0" : "([adc.normalCost@]+[adc.expenses@])/[groups.payroll@]";
    return `MAX(${lowest},${policy.collar === undefined ? "[rate]-[phased]" : `MEDIAN([rate]-[phased],${last}-[collar],${last}+[collar])`})`;
  };
  const forgone = ({ smoothed }: SmoothedGroup): Formula =>
    `([rate]-[recommended]+[phased]*${Math.max(0, smoothed.phaseLeft - 1)}/2)*[groups.payroll@]`;
  const rule =
    "What is forgone this year and in the rest of the phase-in is amortized as a loss, which raises later rates and costs interest.";
  return [
    byGroup<SmoothedGroup>("smoothing", "Phase-in and collar, and their long-run cost", groups, [
      ofPayroll(groups, "rate", "Calculated rate", "[adc.rate@]", ({ contribution }) => contribution.rate),
      ofPayroll(groups, "phased", "Not yet phased in", phased, ({ smoothed }) => smoothed.phasedRate),
      ofPayroll(
        groups,
        "recommended",
        "Rate to adopt",
        recommended,
        ({ smoothed }) => smoothed.recommended,
        "The rate after the phase-in, held within the collar around the last adopted rate, and not below the floor.",
      ),
      money("forgone", "Contributions forgone", forgone, ({ smoothed }) => smoothed.forgone, rule),
      ofPayroll(
        groups,
        "later",
        "Added to later rates",
        "[forgone]/[basis.lossFactor@]/[groups.payroll@]",
        ({ smoothed }) => smoothed.laterRate,
        rule,
      ),
      money(
        "interest",
        "Extra interest",
        "[forgone]/[basis.lossFactor@]*FV([basis.growth@],[gainYears],-1)-[forgone]",
        ({ smoothed }) => smoothed.interest,
        rule,
      ),
    ]),
  ];
}

export function isSmoothed({ policy, groups }: Valuation): boolean {
  return policy.phaseYears > 1 || policy.collar !== undefined || groups.some(({ prior }) => prior.phaseLeft);
}

export function rateChangeSections(valuation: Valuation): Section[] {
  const { groups } = valuation;
  const b = valuation.before ? BEFORE : "";
  const causes = new Map(groups.map((group) => [group, reconcileRate(group)]));
  const cause = (key: RateCause) =>
    ofPayroll<SmoothedGroup>(
      groups,
      key,
      HEADINGS[key],
      (group) => causeFormula(key, group, b),
      (group) => causes.get(group)![key],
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
      ofPayroll(
        groups,
        "to",
        "This year",
        "[from]+[normalCost]+[uaal]+[changes]+[assumptions]+[other]",
        ({ contribution }) => contribution.rate,
      ),
    ]),
    byGroup<SmoothedGroup>("rateExperience", "Experience on the UAAL", groups, [
      ...EXPERIENCE.map(cause),
      ofPayroll(groups, "total", "Total", EXPERIENCE.map((key) => `[${key}]`).join("+"), experience),
    ]),
    ...(isSmoothed(valuation) ? smoothingSections(valuation, b) : []),
    footnotes({ method: METHOD }),
  ];
}

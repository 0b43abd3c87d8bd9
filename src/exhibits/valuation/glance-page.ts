import { dateParts } from "../../core/calendar";
import { marketReturn } from "../../core/funding/assets";
import { startsFromReport } from "../../core/funding/plan";
import { hasFixedContributions } from "../../core/funding/policy";
import { fundingPeriodOf, type UaalYear } from "../../core/funding/run-off";
import { recommendedContribution } from "../../core/funding/tier-contributions";
import type { Valuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import type { Unit } from "../../inputs/values/fields";
import { chart } from "../../layout/chart";
import { fx } from "../../layout/formula";
import { paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { type Measure, measure, sideBySide } from "../../layout/side-by-side";
import { totalOf } from "../../layout/table";
import { inRoundFigures, type LiveText, spoken, type Text, toTheDollar } from "../../layout/units";
import { rateMovement, uaalMovement } from "./causes";
import { briefWorkings, fromBrief } from "./cover-page";
import { type Amount, amount } from "./cross-check";
import { roseOrFell, said, type Shown, shownChange } from "./findings";
import { type Frame, PORTRAIT } from "./frame";
import { givenBy } from "./given-words";
import { type Entry, fundedRatioAt, progressOf } from "./history-page";
import { largestCauses } from "./largest-causes";
import { lastAdoptedInAll } from "./last-adopted";
import { isSmoothed } from "./phase-in";
import { lastPosition, type Position, positionOf, recommendedRate } from "./positions";

export const GLANCE: Frame = {
  key: "glance",
  sheetName: "At a glance",
  title: "The valuation at a glance",
  ...PORTRAIT,
  scale: "dollars",
  standsAlone: true,
};

/** Fewer valuations make no trend. */
export const LEAST_YEARS = 3;

const TERMS = {
  liability:
    "The actuarial accrued liability is the part of members' pensions that is assigned to their service so far. The funded ratio is assets as a percent of it, and the unfunded liability is what assets do not cover.",
  smoothing:
    "Valuation assets smooth the market's ups and downs, by recognizing investment gains and losses over several years.",
  experience:
    "Plan experience is what happened, such as pay raises, retirements and deaths, against what was assumed. A change in a percent is in percentage points.",
  determined:
    "The actuarially determined rate is what the funding policy calls for, before any phase-in or limit on its change. The table shows the rate recommended now, and the one adopted last year.",
};

const COLUMNS = { now: "This valuation", last: "Last valuation", change: "Change" };
type Column = keyof typeof COLUMNS;

function keyFigures(valuation: Valuation): Section {
  const hasLast = !startsFromReport(valuation.opening);
  const row = (
    key: string,
    label: string,
    unit: Unit,
    as: Shown,
    now: Amount,
    last: Amount | undefined,
  ): Measure<Column> => {
    const own = (column: Column, { value }: Amount): Amount => amount(`[.${column}@${key}]`, value);
    const cells = { now, last, change: last && shownChange(own("last", last), own("now", now), as) };
    return measure(
      key,
      label,
      unit,
      (column) => cells[column]!.formula,
      (column) => cells[column]!.value,
    );
  };
  const now = positionOf("now", "", valuation);
  const last = hasLast ? lastPosition(valuation) : undefined;
  const funded = ({ key, values }: Position): Amount => amount(`[position.${key}@funded]`, values.vva / values.aal);
  const uaal = ({ key, values }: Position): Amount => amount(`[position.${key}@uaal]`, values.aal - values.vva);
  const adopted = last && lastAdoptedInAll(valuation);
  const dollars = amount("[recommendedDollars]", sumOf(valuation.groups, recommendedContribution));
  const hasSurplus = [now, last].some((each) => each && uaal(each).value < 0);
  return sideBySide<Column>("glanceFigures", {
    items: hasLast ? ["now", "last", "change"] : ["now"],
    keyOf: (column) => column,
    headingOf: (column) => COLUMNS[column],
    measures: [
      row(
        "dollars",
        "Employers' contribution",
        "dollars",
        "dollars",
        dollars,
        adopted && amount(totalOf("adopting", "lastDollars"), adopted.dollars.value),
      ),
      row(
        "rate",
        "As a percent of payroll",
        "rate",
        "percent",
        amount("[recommendedRate]", recommendedRate(valuation)),
        adopted && amount(totalOf("adopting", "lastRate"), adopted.rate.value),
      ),
      row("funded", "Funded ratio", "share", "share", funded(now), last && funded(last)),
      row(
        "uaal",
        hasSurplus ? "Unfunded liability or (surplus)" : "Unfunded liability",
        "dollars",
        "dollars",
        uaal(now),
        last && uaal(last),
      ),
    ],
  });
}

function trendChart(title: Text): Section {
  return chart(
    "fundedTrend",
    {
      type: "line",
      title,
      description: "The funded ratio at each valuation, on the valuation value of assets.",
      table: "progress",
      categories: "year",
      series: ["funded"],
      categoryTitle: "Valuation year",
      valueTitle: "Funded ratio",
      unit: "share",
    },
    200,
  );
}

function trendTitle(years: readonly Entry[]): Text {
  const first = years[0]!;
  const latest = years.at(-1)!;
  const from = fundedRatioAt(first);
  const to = fundedRatioAt(latest);
  const yearOf = ({ date }: Entry): Text => spoken(`[progress.year@${date}]`, dateParts(date).year, "whole");
  return sentence`Over time, the funded ratio ${roseOrFell(from, to, "share")} from ${said(from, "share")} in ${yearOf(first)} to ${said(to, "share")} in ${yearOf(latest)}`;
}

/** The chart keeps its place while the plan waits for inputs. */
export function emptyTrend(history: PlanInputs["history"]): Section[] {
  return history.length + 1 >= LEAST_YEARS ? [trendChart("Funded ratio")] : [];
}

/** Whether the rates in the table are other than the actuarially determined ones, whose change is the one explained. */
function showsOtherRates(valuation: Valuation): boolean {
  const { groups, opening, policy } = valuation;
  if (startsFromReport(opening) || hasFixedContributions(policy)) return false;
  return isSmoothed(valuation) || groups.some(({ group }) => !group.payroll) || lastAdoptedInAll(valuation).differs;
}

function whyChanged(valuation: Valuation): { why: Section[]; workings: Section[] } {
  if (startsFromReport(valuation.opening)) return { why: [], workings: [] };
  const uaal = uaalMovement(valuation);
  const ofUaal = largestCauses("uaalCauses", "Causes of the change in the UAAL", uaal.causes, "dollars");
  const given = givenBy(valuation.policy);
  const rate = given ? undefined : rateMovement(valuation);
  const ofRate = rate && largestCauses("rateCauses", "Causes of the change in the rate", rate.causes, "rate");
  const subject = showsOtherRates(valuation) ? "The actuarially determined rate" : "The employers' rate";
  const surplus = uaal.from.value < 0 || uaal.to.value < 0 ? ", counting a surplus as negative," : "";
  const phased = isSmoothed(valuation)
    ? sentence` After the phase-in or collar, the recommended rate is ${spoken("[recommendedRate]", recommendedRate(valuation), "percent")}.`
    : "";
  const why = [
    paragraphs("whyRate", given ? "How the contribution is set" : "Why the rate changed", "body", {
      causes: ofRate
        ? sentence`${subject} ${rate.finding}.${ofRate.words}${phased}`
        : `What employers pay follows from ${given!.source}. The year's gains and losses change how long it takes to pay off the unfunded liability.`,
    }),
    paragraphs("whyUaal", "Why the unfunded liability changed", "body", {
      causes: sentence`The unfunded liability${surplus} ${uaal.finding}.${ofUaal.words}`,
    }),
  ];
  return { why, workings: [...(ofRate?.workings ?? []), ...ofUaal.workings] };
}

/** A further sentence, while given contributions let the UAAL grow before they pay it off. */
function growsFirst({ groups }: Valuation, outlook: readonly UaalYear[]): LiveText {
  const uaal = sumOf(groups, ({ gainLoss }) => gainLoss.uaal);
  const peak = amount("MAX([outlook.closing])", Math.max(...outlook.map(({ closing }) => closing)));
  const words = sentence` It grows to ${inRoundFigures(peak.formula, peak.value)} before it falls, because the early payments do not cover its interest.`;
  return {
    formula: fx`IF(AND(ISNUMBER([fundingPeriod]),[position.now@uaal]>0,${peak.formula}>[position.now@uaal]+1),${words.formula},"")`,
    value: fundingPeriodOf(groups) !== undefined && uaal > 0 && peak.value > uaal + 1 ? words.value : "",
  };
}

function yearsReturn(valuation: Valuation): LiveText {
  const earned = spoken("[marketReturn]", marketReturn(valuation), "percent");
  const assumed = spoken("[priorAssumed]", valuation.opening.rate, "assumption");
  return sentence`The year's return on market value was ${earned}, against ${assumed} assumed.`;
}

export function glanceSections(
  valuation: Valuation,
  history: PlanInputs["history"],
  outlook: readonly UaalYear[],
): Section[] {
  const { groups, opening, policy } = valuation;
  const years = progressOf(valuation, history);
  const lumpSum = sumOf(groups, ({ amortization }) => amortization.lumpSum);
  const { why, workings } = whyChanged(valuation);
  const { period } = fromBrief(valuation, "period");
  return [
    paragraphs("glancePay", "What employers pay", "body", {
      ...fromBrief(valuation, "adopt", "timing"),
      ...(period && { period: sentence`${period}${growsFirst(valuation, outlook)}` }),
      ...(lumpSum && {
        lumpSum: sentence`A further ${toTheDollar("[recommendedLumpSum]", lumpSum)} is due at once.`,
      }),
    }),
    keyFigures(valuation),
    paragraphs("glanceFunded", "How well the plan is funded", "body", {
      ...fromBrief(valuation, "funded", "market"),
      ...(!startsFromReport(opening) && { earned: yearsReturn(valuation) }),
    }),
    ...(years.length >= LEAST_YEARS ? [trendChart(trendTitle(years))] : []),
    ...why,
    paragraphs("glanceTerms", "What the terms mean", "note", {
      liability: TERMS.liability,
      ...(policy.assetMethod !== "market value" && { smoothing: TERMS.smoothing }),
      ...(!startsFromReport(opening) && { experience: TERMS.experience }),
      ...(showsOtherRates(valuation) && { determined: TERMS.determined }),
    }),
    ...workings,
    ...briefWorkings(valuation),
  ];
}

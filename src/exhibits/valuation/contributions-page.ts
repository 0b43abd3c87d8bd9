import { meanTime, type Timing } from "../../core/amortization/timing";
import { DAYS_A_YEAR } from "../../core/calendar";
import { percentOfPayroll } from "../../core/funding/contributions";
import { carryOf, payingYear, valueAtStart } from "../../core/funding/fiscal-year";
import { isLumpSum } from "../../core/funding/layers";
import { hasFixedContributions } from "../../core/funding/policy";
import { type MidYearChange, midYearChanges } from "../../core/funding/rate-reconciliation";
import { DAYS_IN_A_YEAR } from "../../core/funding/timed-flows";
import { recommendedContribution } from "../../core/funding/tier-contributions";
import type { ValuedPlan, GroupValuation, SmoothedGroup, Valuation } from "../../core/funding/valuation";
import { booking, round, sumOf } from "../../core/money";
import { booked, fx, sumFormula } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import { footnotes } from "../../layout/prose";
import { type Section, unprinted } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { money, table, type TableColumn, totalOf, working } from "../../layout/table";
import { tieOut, tieOuts } from "../../layout/tie-outs";
import { spoken, type Text } from "../../layout/units";
import { recommendedTable, tiersTable } from "./adopted-tables";
import { adcTable, contributionIsCertified, memberRatesTable, statedTable } from "./contribution-workings";
import { said } from "./findings";
import { fundingTableKey } from "./funding-workings";
import { valueAtStartFormula } from "./interest-formulas";
import { groupTableKey } from "./layers-page";
import { isLoaded, loadsTable, paidTimingLines } from "./loads-workings";
import { timingInWords } from "./timing-words";
import { memberRateAsPaid, membersShare } from "./member-rate";
import { isSmoothed } from "./phase-in";
import { type Frame, LANDSCAPE, widened } from "./frame";
import { byGroup, chargedPayroll, loaded, noPayrollNote, ofPayroll, paidPayroll } from "./group-table";
import { lumpSumFormula, valued } from "./valued-layers";

const CARRIED = {
  none: "Amounts are for the year after the valuation date, and rates are percents of that year's projected payroll.",
  "with interest":
    "Costs are carried with interest to the fiscal year that pays them, and rates are percents of that year's payroll.",
  "with payroll":
    "Costs are carried with payroll to the fiscal year that pays them, and rates are percents of that year's payroll.",
};

export const CONTRIBUTIONS: Frame = {
  key: "contributions",
  sheetName: "Contributions",
  title: "Contributions",
  rule: "The employer pays its normal cost, expenses and the UAAL payment, each carried to the day that it is paid.",
  ...LANDSCAPE,
};

export function contributionsFrame(basis: ValuedPlan): Frame {
  return contributionIsCertified(basis) ? widened(CONTRIBUTIONS, 12) : CONTRIBUTIONS;
}

function ratesTable({ groups, policy }: Valuation): Section {
  const rate = (
    key: string,
    heading: string,
    formula: TableColumn<SmoothedGroup>["formula"],
    value: (group: SmoothedGroup) => number,
  ): TableColumn<SmoothedGroup> => ofPayroll<SmoothedGroup>(groups, key, heading, formula, value);
  const membersFormula = (group: SmoothedGroup): Formula =>
    group.schedule
      ? fx`[${fundingTableKey(group)}.memberRate@${payingYear(policy)}]*[loads.costTiming@]`
      : fx`${loaded("[basis.members@]", "onCost", group)}/[payroll]`;
  const members = (group: SmoothedGroup): number => membersShare(group, policy);
  const adjustments = ({ contribution: paid }: SmoothedGroup): number =>
    paid.rate - (paid.employerNormalCost + paid.expenses) / paid.payroll - paid.uaalPayment / paid.uaalPayroll;
  return byGroup<SmoothedGroup>("rates", "As percents of payroll", groups, [
    money(
      "payroll",
      "Projected payroll",
      (group) => paidPayroll(group),
      ({ contribution }) => contribution.payroll,
    ),
    rate(
      "total",
      "Total normal cost",
      "[adc.normalCost@]/[payroll]+[members]",
      (group) => group.contribution.employerNormalCost / group.contribution.payroll + members(group),
    ),
    rate("members", "Less members' share", membersFormula, members),
    rate(
      "expenses",
      "Expenses",
      "[adc.expenses@]/[payroll]",
      ({ contribution }) => contribution.expenses / contribution.payroll,
    ),
    rate(
      "uaal",
      "UAAL payment",
      (group) => fx`[adc.uaal@]/${chargedPayroll(group)}`,
      ({ contribution }) => contribution.uaalPayment / contribution.uaalPayroll,
    ),
    rate("adjustments", "Lag, floor and other", "ROUND([employer]-[total]+[members]-[expenses]-[uaal],12)", (group) =>
      round(adjustments(group), 12),
    ),
    rate("employer", "Employer's rate", "[adc.rate@]", ({ contribution }) => contribution.rate),
  ]);
}

/** A group's contribution, if it is paid in one sum at a fraction of the year. */
export function paidInOneSum({ contribution }: GroupValuation, { year, policy }: ValuedPlan, fraction: number): number {
  const valueOf = (timing: Timing): number => valueAtStart(timing, year.rate, policy.paidInterest);
  return booking(policy.rounding)(
    (contribution.employer * valueOf(policy.paidTiming ?? policy.timing)) / valueOf(fraction),
  );
}

const prepaidHeading = (days: number): Text => sentence`Prepaid on day ${spoken("[prepayDays]", days, "whole")}`;

/** The day of the year on which employers pay, on average. */
const usualDayOf = ({ policy }: ValuedPlan): number =>
  Math.round(meanTime(policy.paidTiming ?? policy.timing) * DAYS_IN_A_YEAR);

const SAVING =
  "The saving is against paying at the usual time. If that is no later than the prepayment, it is against paying at mid-year. A later payment saves nothing.";

/** The cell form of `retimed`. */
function timingTable(valuation: Valuation, prepayDays: number): Section {
  const { groups, policy } = valuation;
  const isSimple = policy.paidInterest === "simple";
  const unloaded = isSimple ? valueAtStartFormula(policy.timing, "simple") : "[discount]";
  const atStart = fx`[adc.employer@]*${isLoaded(valuation) ? "[paidDiscount]" : unloaded}`;
  const paidAt = (key: string, heading: Text, time: Formula, fraction: number): TableColumn<SmoothedGroup> => {
    const accumulated = isSimple ? fx`1+[assumed]*${time}` : fx`(1+[assumed])^${time}`;
    return money(key, heading, booked(fx`${atStart}*${accumulated}`, policy.rounding), (group) =>
      paidInOneSum(group, valuation, fraction),
    );
  };
  const prepaid = (group: SmoothedGroup): number => paidInOneSum(group, valuation, prepayDays / DAYS_IN_A_YEAR);
  const usualDay = usualDayOf(valuation);
  const notPrepaid = (group: SmoothedGroup): number =>
    prepayDays < usualDay ? group.contribution.employer : paidInOneSum(group, valuation, 0.5);
  return byGroup<SmoothedGroup>(
    "timings",
    `The ${isSmoothed(valuation) ? "actuarially determined" : "same"} contribution, paid in one sum`,
    groups,
    [
      paidAt("start", "At the start of the year", "0", 0),
      paidAt("prepaid", prepaidHeading(prepayDays), fx`[prepayDays]/${DAYS_IN_A_YEAR}`, prepayDays / DAYS_IN_A_YEAR),
      paidAt("mid", "At mid-year", "0.5", 0.5),
      paidAt("end", "At the end of the year", "1", 1),
      money(
        "saved",
        "Saving if prepaid",
        fx`MAX(0,IF([prepayDays]<${usualDay},[adc.employer@],[mid])-[prepaid])`,
        (group) => Math.max(0, notPrepaid(group) - prepaid(group)),
        SAVING,
      ),
      ofPayroll(
        groups,
        "rate",
        "Prepaid rate",
        "IF(ABS([adc.employer@])<0.005,0,[adc.rate@]*[prepaid]/[adc.employer@])",
        (group) =>
          group.contribution.employer && (group.contribution.rate * prepaid(group)) / group.contribution.employer,
      ),
    ],
  );
}

/** What a phase-in or collar leaves to pay has the same discount as the whole. */
function recommendedTimingTable(valuation: Valuation, prepayDays: number): Section {
  const scaled = (key: string, heading: Text, fraction: number): TableColumn<SmoothedGroup> =>
    money(
      key,
      heading,
      fx`IF([adc.employer@]=0,0,[timings.${key}@]*[recommended.employer@]/[adc.employer@])`,
      (group) =>
        group.contribution.employer &&
        (paidInOneSum(group, valuation, fraction) * recommendedContribution(group)) / group.contribution.employer,
    );
  return byGroup("recommendedTimings", "The recommended contribution, paid in one sum", valuation.groups, [
    scaled("start", "At the start of the year", 0),
    scaled("prepaid", prepaidHeading(prepayDays), prepayDays / DAYS_IN_A_YEAR),
    scaled("mid", "At mid-year", 0.5),
    scaled("end", "At the end of the year", 1),
  ]);
}

/** The cell form of `midYearChanges`. */
function midYearTable(items: readonly MidYearChange[]): Section {
  const of = (name: string, { group }: MidYearChange): Formula => `[${name}@${group.key}]`;
  const cost = ({ group, layer }: MidYearChange): Formula =>
    sumFormula([
      loaded("[changes.normalCost@]-[changes.members@]", "onCost", group, "", group.key),
      ...(layer ? [loaded(valued("payment", layer), "onLayers", group, "", group.key)] : []),
    ]);
  return table<MidYearChange>("midYear", {
    caption: "Changes that take effect during the year",
    items,
    keyOf: ({ change }) => change.key,
    columns: [
      working(
        "label",
        "Change",
        "text",
        (item) => fx`${of("groups.group", item)}&": "&[changes.label@]`,
        ({ group, change }) => `${group.group.group}: ${change.label}`,
      ),
      working("effective", "Effective", "date", "[changes.effective@]", ({ change }) => change.effective!),
      money("cost", "Cost for a whole year", cost, (item) => item.cost),
      working(
        "rate",
        "Percent of payroll",
        "rate",
        (item) => (item.group.group.payroll ? fx`[cost]/${paidPayroll(item.group, item.group.key)}` : "0"),
        ({ cost, group }) => percentOfPayroll(cost, group.contribution.payroll),
      ),
      working(
        "before",
        "Group's rate without it",
        "rate",
        (item) => fx`${of("adc.rate", item)}-[rate]`,
        ({ cost, group }) => group.contribution.rate - percentOfPayroll(cost, group.contribution.payroll),
      ),
      working(
        "share",
        "Part of the year in force",
        "share",
        fx`MAX(0,12-ROUND(([effective]-[valuationDate])*12/${DAYS_A_YEAR},0))/12`,
        (item) => item.share,
      ),
      money("thisYear", "Cost in this year", "[cost]*[share]", (item) => item.cost * item.share),
    ],
  });
}

function notes(valuation: Valuation, hasMidYear: boolean, prepayDays: number): Section {
  const { groups, policy, year } = valuation;
  const { timing, paidTiming = timing } = policy;
  const carried =
    hasFixedContributions(policy) || policy.lag === "rolled"
      ? "Normal cost is carried with payroll to the fiscal year that pays it, and rates are percents of that year's payroll."
      : CARRIED[carryOf(policy)];
  return footnotes({
    method: `${carried} Payments are taken to be made ${timingInWords(paidTiming)}.`,
    ...(isLoaded(valuation) && {
      stated: `Normal cost is stated as if paid ${timingInWords(year.normalCostTiming ?? timing)}, and the layers' payments ${timingInWords(timing)}.`,
    }),
    ...(isLoaded(valuation) &&
      carryOf(policy) === "with interest" && {
        interest: sentence`Each total factor is its timing factor times interest, at the assumption of ${spoken("[assumed]", year.rate, "assumption")} a year, from the valuation date to the start of the fiscal year that pays. The members' share is shown with that factor too, and members pay ${said(memberRateAsPaid(valuation), "percent")}.`,
      }),
    ...(groups.some(({ group }) => group.uaalPayroll !== undefined) && {
      uaalPayroll:
        "The UAAL payment is charged on a payroll of its own, so the rate is not the contribution over the payroll shown.",
    }),
    ...(prepayDays >= usualDayOf(valuation) && { saving: SAVING }),
    ...(hasMidYear && {
      midYear:
        "The contribution includes a whole year of each change. Until a change takes effect, the rate is lower by its cost.",
    }),
    ...noPayrollNote(groups),
  });
}

export function contributionSections(valuation: Valuation, prepayDays: number): Section[] {
  const { groups, policy, year } = valuation;
  const midYear = hasFixedContributions(policy) ? [] : midYearChanges(valuation);
  const hasLoads = isLoaded(valuation);
  const onLayers = sumFormula(groups.map((group) => totalOf(groupTableKey(group), "payment")));
  const inRate = totalOf(hasLoads ? "stated" : "adc", "uaal");
  const lumpSums = groups.filter(({ amortization }) => amortization.layers.some(isLumpSum)).map(lumpSumFormula);
  return [
    recommendedTable(valuation),
    ...(year.tiers.length ? [tiersTable(valuation)] : []),
    ...(isSmoothed(valuation) ? [recommendedTimingTable(valuation, prepayDays)] : []),
    adcTable(valuation),
    ratesTable(valuation),
    timingTable(valuation, prepayDays),
    ...(hasLoads ? [statedTable(valuation), loadsTable(valuation)] : []),
    ...(year.tiers.length ? [memberRatesTable(valuation)] : []),
    ...(midYear.length ? [midYearTable(midYear)] : []),
    notes(valuation, midYear.length > 0, prepayDays),
    tieOuts([
      tieOut(
        "layers",
        "The UAAL payment equals the payments on the layers",
        fx`${sumFormula([inRate, ...lumpSums])}-${onLayers}`,
        sumOf(groups, ({ amortization, contribution }) => contribution.stated.uaalPayment - amortization.payment),
      ),
    ]),
    ...(hasLoads ? [unprinted(paidTimingLines(valuation))] : []),
  ];
}

import { marketReturn } from "../../core/funding/assets";
import { addMonths, dateText, monthsBetween } from "../../core/calendar";
import { firstPlanYear, fiscalYearOf } from "../../core/funding/fiscal-year";
import { changesFrom, lastRateOf } from "../../core/funding/gain-loss";
import { ofGroup, startsFromReport } from "../../core/funding/plan";
import { hasFixedContributions, PERIOD_SETTINGS } from "../../core/funding/policy";
import { hasCollar } from "../../core/funding/rate-smoothing";
import type { Valuation } from "../../core/funding/valuation";
import { round, sumOf } from "../../core/money";
import { listPath } from "../../inputs/values/entries";
import { applies } from "../../inputs/plan/applies";
import type { EmployerInputs } from "../../inputs/employers/fields";
import { PLAN_FIELDS, type PlanInputs } from "../../inputs/plan/plan-fields";
import type { Question } from "../../layout/model";
import { hasLastYear, type Range } from "./cross-check";
import { between, dollars, isWithin, percent, points, shown } from "./question-words";
import { noAverageBalance, noAverageOfGroup } from "./questions-of-averages";

// Questions about the assumptions, the policy and the paths of later years, which have no second route to check them by.

/**
 * Yields a question for each figure that it finds unusual. A key is saved in workbooks and plan files, so it never changes.
 * The thresholds are our own, and docs/checks.md states each.
 */
export type Rule = (valued: Valuation, inputs: PlanInputs) => Iterable<Question>;

type Setting = "assumed" | "payGrowth" | "payIncrease" | "amortizationGrowth" | "gapShare" | "low" | "high";

function usualSetting(input: Setting, usual: Range): Rule {
  return function* (_, inputs) {
    const figure = inputs[input];
    if (figure === undefined || !applies(input, inputs) || isWithin(figure, usual)) return;
    const label = PLAN_FIELDS[input].label.replace(/ \(.*/, "");
    yield {
      key: `usual:${input}`,
      figure,
      text: `“${label}” is ${percent(figure)}. It is usually ${between(usual)}.`,
      input,
    };
  };
}

const unusualLag: Rule = function* ({ policy: { lagMonths } }) {
  if (lagMonths % 3 === 0) return;
  const text = `The lag, in months, is ${lagMonths}. It is usually a whole number of quarters.`;
  yield { key: "lagMonths", figure: lagMonths, text, input: "lagMonths" };
};

/** The change in a liability for each point of the return assumption, as a share of it. */
const USUAL_DURATION: Range = [0.04, 0.25];

const effectOfReturn: Rule = function* ({ opening, year, groups }) {
  const cut = round(opening.rate - year.rate, 6);
  if (!cut) return;
  const effect = sumOf(changesFrom(year.changes, "assumption"), (change) => change.aal);
  const perPoint = shown(effect / sumOf(groups, ({ group }) => group.aal) / (100 * cut));
  if (isWithin(perPoint, USUAL_DURATION)) return;
  yield {
    key: "returnEffect",
    figure: perPoint,
    text: `The investment return assumption has ${cut > 0 ? "fallen" : "risen"} by ${points(cut)}, and the listed assumption changes come to ${dollars(effect)}. Each point usually moves the liability the other way by ${between(USUAL_DURATION)}.`,
    input: "assumed",
  };
};

/** A new layer's period beside that of the layer of the same kind which the last valuation opened. */
const changedPeriods: Rule = function* ({ opening, year, policy, groups }) {
  if (startsFromReport(opening) || policy.structure === "single" || hasFixedContributions(policy)) return;
  const elapsed = opening.layersAsOf === "this valuation" ? 1 : 0;
  for (const source of ["experience", "assumption"] as const) {
    const input = PERIOD_SETTINGS[source];
    const isUsed =
      source === "experience" || changesFrom(year.changes, source).some(({ years }) => years === undefined);
    const periods = groups
      .flatMap(({ rolled }) => rolled.map(({ layer }) => layer))
      .filter(
        (layer) => layer.source === source && layer.established && monthsBetween(layer.established, year.date) === 12,
      )
      .map(({ years }) => years + elapsed);
    if (!isUsed || !periods.length || periods.includes(policy[input])) continue;
    yield {
      key: input,
      figure: policy[input],
      text: `The period for a new ${source} layer is ${policy[input]}, and that of last year's was ${periods[0]}. They are usually the same.`,
      input,
    };
  }
};

const USUAL_RETURN_GAP = 0.01;

/** Under the method "average return", this year's return may be entered in place of ours. */
const enteredReturn: Rule = function* ({ opening, year, assets }) {
  const row = opening.pastReturns?.find(({ date }) => monthsBetween(date, year.date) === 0);
  if (!row || !assets.averaged) return;
  const ours = marketReturn({ assets, year });
  if (shown(Math.abs(row.rate - ours)) <= USUAL_RETURN_GAP) return;
  yield {
    key: "enteredReturn",
    figure: shown(row.rate),
    text: `This year's return is entered as ${percent(row.rate)}, and the fund statement gives ${percent(ours)}. They are usually within ${points(USUAL_RETURN_GAP)}.`,
    input: listPath("pastReturns", "rate", row.key),
  };
};

const USUAL_PATH_STEP = 0.03;

/** The first rate on a group's path that is far from the one before it, starting from this valuation's own. */
const steepPath: Rule = function* ({ groups, year }) {
  for (const { group, schedule } of groups) {
    if (!schedule) continue;
    const path = ofGroup(year.costPath ?? [], group).sort((one, other) => one.year - other.year);
    const steps = (["normalCost", "members", "employer"] as const).flatMap((name) =>
      path
        .filter((point) => point[name] !== undefined && point.year > firstPlanYear(year.date))
        .map((point, index, all) => ({ name, point, from: all[index - 1]?.[name] ?? schedule.years[0]!.rates[name] })),
    );
    const steep = steps.find(({ name, point, from }) => shown(Math.abs(point[name]! - from)) > USUAL_PATH_STEP);
    if (!steep) continue;
    const { name, point, from } = steep;
    yield {
      key: `costPath:${group.group}`,
      figure: shown(point[name]!),
      text: `For ${group.group}, a rate for ${point.year} is ${percent(point[name]!)}, after ${percent(from)}. One row is usually within ${points(USUAL_PATH_STEP)} of the one before.`,
      input: listPath("costPath", name, point.key),
    };
  }
};

const lateBudget: Rule = function* ({ groups }) {
  for (const { group, schedule } of groups) {
    const toEnd = schedule?.yearsToEnd;
    if (toEnd === undefined || (schedule!.period ?? Infinity) <= toEnd) continue;
    const left = schedule!.years[Math.max(0, toEnd)]?.opening ?? 0;
    yield {
      key: `budget:${group.group}`,
      figure: round(left, 0),
      text: `For ${group.group}, the budget leaves a UAAL of ${dollars(left)} at the policy's end date. It usually leaves none.`,
      input: "budget",
    };
  }
};

const USUAL_FROM_CALCULATED = { points: 0.04, share: 0.25 };

/** A collar is measured from the last adopted rate, which nothing else checks. */
const baseOfCollar: Rule = function* ({ groups, year, policy }) {
  if (!hasCollar(policy) || hasFixedContributions(policy)) return;
  for (const { group, prior, lastAdopted } of groups.filter(hasLastYear).filter((each) => each.group.payroll)) {
    const calculated = lastRateOf(prior);
    const usual = Math.max(USUAL_FROM_CALCULATED.points, USUAL_FROM_CALCULATED.share * calculated);
    const asked = { key: `collarBase:${group.group}`, figure: shown(lastAdopted?.rate ?? calculated) };
    const measured = `For ${group.group}, the collar is measured from ${percent(asked.figure)}`;
    if (!lastAdopted || monthsBetween(year.date, lastAdopted.from) < policy.lagMonths - 12) {
      const before = dateText(addMonths(fiscalYearOf(year.date, policy).start, -12));
      const text = `${measured}, since no adopted rate is entered for the fiscal year that starts on ${before}. There usually is one.`;
      yield { ...asked, text, input: "adopted" };
    } else if (shown(Math.abs(lastAdopted.rate - calculated)) > usual) {
      const text = `${measured}, beside last year's ADC rate of ${percent(calculated)}. They are usually within ${points(usual)}.`;
      yield { ...asked, text, input: listPath("adopted", "rate", lastAdopted.key) };
    }
  }
};

/** A July prepayment that is typed with the wrong year would pass for a receivable. */
const paidAfterYearEnd: Rule = function* ({ year }) {
  const late = (year.timedFlows ?? []).filter(({ date, kind }) => date! > year.date && kind !== "opening receivable");
  if (!late[0]) return;
  const figure = sumOf(late, ({ amount }) => amount);
  yield {
    key: "paidLate",
    figure,
    text: `${dollars(figure)} of the statements' cash flows is dated after the valuation date, so it counts as still owed and earns nothing. Such a date is usually within the year.`,
    input: listPath("timedFlows", "date", late[0].key),
  };
};

const USUAL_SHARE_GAP = 0.25;

/** Employers may leave part of a group to "Other employers", but a slip in one column leaves much more of that one. */
const unevenEmployers: Rule = function* ({ groups }, inputs) {
  const { employers = [] } = inputs as Partial<EmployerInputs>;
  for (const { group } of groups.filter((each) => each.group.payroll)) {
    const own = employers.filter((row) => row.group?.toLowerCase() === group.group.toLowerCase());
    if (own.some(({ aal, payroll }) => aal === undefined || payroll === undefined)) continue;
    const ofPayroll = sumOf(own, (row) => row.payroll) / group.payroll;
    const ofLiability = sumOf(own, (row) => row.aal) / group.aal;
    const figure = shown(ofPayroll - ofLiability);
    if (Math.abs(figure) <= USUAL_SHARE_GAP) continue;
    yield {
      key: `employers:${group.group}`,
      figure,
      text: `For ${group.group}, the listed employers have ${percent(ofPayroll)} of the payroll and ${percent(ofLiability)} of the accrued liability. Those are usually within ${points(USUAL_SHARE_GAP)}.`,
      input: listPath("employers", figure < 0 ? "payroll" : "aal", own[0]!.key),
    };
  }
};

export const RULES_OF_TERMS: readonly Rule[] = [
  usualSetting("assumed", [0.03, 0.09]),
  usualSetting("payGrowth", [0, 0.055]),
  usualSetting("payIncrease", [0.01, 0.1]),
  usualSetting("amortizationGrowth", [0, 0.055]),
  usualSetting("gapShare", [0.1, 0.5]),
  usualSetting("low", [0.5, 0.9]),
  usualSetting("high", [1.1, 1.5]),
  unusualLag,
  effectOfReturn,
  changedPeriods,
  enteredReturn,
  steepPath,
  lateBudget,
  baseOfCollar,
  paidAfterYearEnd,
  noAverageBalance,
  noAverageOfGroup,
  unevenEmployers,
];

import { addMonths, dateText, monthsBetween } from "../../core/calendar";
import { rateInForce } from "../../core/funding/adopted-rates";
import { Described, InputError } from "../../core/input-error";
import { round, sum } from "../../core/money";
import { listPath } from "../entries";
import type { Field } from "../fields";
import { repeats, unknownNames } from "../repeats";
import { policyOf, sameGroup } from "./plan";
import type { PlanInputs } from "./plan-fields";
import { OTHER, POLICY_FIELDS, SETTINGS } from "./policy-fields";

/** Each check skips inputs that are undefined, since they are reported already. */
type Check = (inputs: PlanInputs) => Iterable<InputError>;

/** Printed figures are rounded, so a dollar either way still foots. */
const FOOTS_WITHIN = 1;

function totalOf(amounts: readonly (number | undefined)[]): number {
  return amounts.includes(undefined) ? NaN : sum(amounts as number[]);
}

const differ = (one: number | undefined, other: number | undefined): boolean => Math.abs(one! - other!) > FOOTS_WITHIN;

const groupNames: Check = function* (inputs) {
  const names = inputs.groups.flatMap(({ group }) => group ?? []);
  for (const list of ["groups", "cashFlows", "lastYear"] as const)
    yield* repeats<{ key: string; group: string }>(list, "group", inputs[list], (row) => row.group);
  if (!names.length || names.length < inputs.groups.length) return;
  for (const list of ["cashFlows", "changes", "tiers", "lastYear", "adopted", "layers", "certifiedLayers"] as const)
    yield* unknownNames(list, "group", inputs[list], names, "rate groups");
  for (const list of ["cashFlows", "lastYear"] as const)
    for (const name of inputs[list].length ? names : [])
      if (!inputs[list].some(({ group }) => sameGroup(group, name)))
        yield new InputError(list, new Described(`missing ${name}`), "Add its row.");
};

const memberContributions: Check = function* ({ groups, tiers }) {
  for (const tier of tiers)
    for (const cost of tier.kind === "earlier" ? (["cola", "terminalPay"] as const) : [])
      if (tier[cost] === undefined)
        yield new InputError(listPath("tiers", cost, tier.key), null, "Enter it, or 0% if there is none.");
  for (const { key, group, members, normalCost, payroll } of groups) {
    const own = tiers.filter((tier) => sameGroup(tier.group, group));
    const tierPayroll = totalOf(own.map((tier) => tier.payroll));
    if (members === undefined && !own.length)
      yield new InputError(listPath("groups", "members", key), null, "Enter them, or the group's tiers.");
    if (members! > normalCost)
      yield new InputError(
        listPath("groups", "members", key),
        members,
        `Enter no more than the total normal cost, ${normalCost}.`,
      );
    if (own.length && differ(tierPayroll, payroll))
      yield new InputError(
        listPath("groups", "payroll", key),
        payroll,
        `The group's tiers add to ${round(tierPayroll)}: make them agree.`,
      );
  }
};

const statementsFoot: Check = function* ({ statements, cashFlows, setAside = 0, valuationDate }) {
  const sorted = [...statements].sort((one, other) => one.date - other.date);
  for (const [index, row] of sorted.entries()) {
    const at = (column: string): string => listPath("statements", column, row.key);
    const closing =
      totalOf([row.opening, row.employer, row.members, row.income]) -
      totalOf([row.benefits, row.srbrBenefits ?? 0, row.expenses]);
    if (differ(closing, row.closing))
      yield new InputError(
        at("closing"),
        row.closing,
        `The statement does not foot: its other figures give ${round(closing)}.`,
      );
    if (differ(sorted[index - 1]?.closing, row.opening))
      yield new InputError(
        at("opening"),
        row.opening,
        `The half year before closed at ${sorted[index - 1]!.closing}: make them agree.`,
      );
    const due = addMonths(valuationDate, (index + 1 - sorted.length) * 6);
    if (Math.abs(monthsBetween(row.date, due)) > 0)
      yield new InputError(
        at("date"),
        new Described(dateText(row.date)),
        `The period ending ${dateText(due)} is missing: the statements must cover the year to the valuation date.`,
      );
  }
  for (const column of statements.length && cashFlows.length ? (["employer", "members", "benefits"] as const) : []) {
    const [byGroup, stated] = [
      totalOf(cashFlows.map((row) => row[column])),
      totalOf(statements.map((row) => row[column])) - (column === "employer" ? setAside : 0),
    ];
    if (differ(byGroup, stated))
      yield new InputError(
        listPath("cashFlows", column, cashFlows[0]!.key),
        new Described(`part of a total of ${round(byGroup)}`),
        `The fund statements show ${round(stated)}: make them agree.`,
      );
  }
};

/** From a group's first rate on there is one for each month, up to the end of any lag that is anticipated. */
const adoptedRates: Check = function* (inputs) {
  const { groups, adopted, valuationDate } = inputs;
  if (valuationDate === undefined || adopted.some(({ from, rate }) => from === undefined || rate === undefined)) return;
  const anticipated = [policyOf(inputs), policyOf(inputs, OTHER)].filter(({ lag }) => lag === "anticipated");
  const lag = Math.max(0, ...anticipated.map(({ lagMonths }) => lagMonths ?? 0));
  for (const { group } of groups.filter(({ payroll }) => payroll !== 0)) {
    const own = adopted.filter((row) => sameGroup(row.group, group));
    const first = Math.max(-12, Math.min(0, ...own.map(({ from }) => monthsBetween(valuationDate, from))));
    for (let month = first; month < lag; month++) {
      const { months } = rateInForce(own, valuationDate, month, month + 1);
      if (months === 1) continue;
      const fault = `${months ? "giving two rates" : "missing the year"} for ${group} from ${dateText(addMonths(valuationDate, month) + 1)}`;
      yield new InputError("adopted", new Described(fault), "Enter one row for each fiscal year.");
      break;
    }
  }
};

const openingPosition: Check = function* ({ layers, certifiedLayers, deferrals, history, lastYear, valuationDate }) {
  for (const [list, rows] of Object.entries({ layers, certifiedLayers }))
    for (const { key, ramp, years } of rows)
      if (ramp && ramp !== "none" && years % 1)
        yield new InputError(listPath(list, "years", key), years, "A ramp needs a whole number of years.");
  for (const { key, phasedRate, phaseLeft } of lastYear)
    if (phasedRate && phaseLeft === undefined)
      yield new InputError(listPath("lastYear", "phaseLeft", key), null, "Enter the years left in the phase-in.");
  for (const [list, rows] of Object.entries({ deferrals, history })) {
    yield* repeats<{ key: string; date: number }>(list, "date", rows, ({ date }) =>
      date === undefined ? date : dateText(date),
    );
    for (const { key, date } of rows)
      if (monthsBetween(date, valuationDate) < 12)
        yield new InputError(
          listPath(list, "date", key),
          new Described(dateText(date)),
          "Enter only dates up to the last valuation: this year's is calculated.",
        );
  }
  const dates = history.flatMap(({ date }) => date ?? []).sort((one, other) => one - other);
  for (const [index, date] of dates.entries())
    if (monthsBetween(date, dates[index + 1]!) > 12)
      yield new InputError(
        "history",
        new Described(`missing the year ${dateText(addMonths(date, 12))}`),
        "Add its row.",
      );
};

const certifiedDates: Check = function* ({ certifiedGains, deferrals, statements, measured, valuationDate }) {
  yield* repeats("certifiedGains", "date", certifiedGains, ({ date }) => (date === undefined ? date : dateText(date)));
  const periods = [
    valuationDate,
    ...[...deferrals, ...(measured === "half year" ? statements : [])].map(({ date }) => date),
  ];
  for (const { key, date, unrecognized } of certifiedGains)
    if (unrecognized && periods.every((period) => Math.abs(monthsBetween(period, date)) > 0))
      yield new InputError(
        listPath("certifiedGains", "date", key),
        new Described(dateText(date)),
        "The plan has no gain for that period: add it to the opening position, or correct the date.",
      );
};

function* policyFits(inputs: PlanInputs, prefix: string): Iterable<InputError> {
  const policy = policyOf(inputs, prefix);
  const { assetMethod, measured, weights } = policy;
  if (prefix && policy.policyName === undefined) return;
  for (const setting of prefix ? SETTINGS : [])
    if (policy[setting] === undefined && !(POLICY_FIELDS[setting] as Field).optional)
      yield new InputError(prefix + setting, null, "Enter it, or clear the name of the policy to compare.");
  if (measured === "half year" && inputs.statements.length === 1)
    yield new InputError(
      `${prefix}measured`,
      measured,
      'That needs a fund statement for each half year: add one, or choose "year".',
    );
  if (measured === "half year" && ["share of the gap", "offsetting", "graded"].includes(assetMethod))
    yield new InputError(
      `${prefix}measured`,
      measured,
      `The method "${assetMethod}" works by the year: choose "year".`,
    );
  if (measured === "year" && policy.sharesExcess === "yes")
    yield new InputError(`${prefix}measured`, measured, 'An SRBR is credited half-yearly: choose "half year".');
  if (assetMethod !== "graded") return;
  if (Math.abs(totalOf(weights) - 1) > 1e-9)
    yield new InputError(
      "weights",
      new Described(`${round(totalOf(weights) * 100, 4)}% in all`),
      "Make them add to 100%.",
    );
  if (inputs.repatternYears !== undefined)
    yield new InputError("repatternYears", inputs.repatternYears, "Graded weights cannot be re-patterned: clear it.");
  for (const { key, yearsLeft } of inputs.deferrals)
    if (yearsLeft % 1 || yearsLeft >= weights.length)
      yield new InputError(
        listPath("deferrals", "yearsLeft", key),
        yearsLeft,
        `With graded weights, enter whole years under ${weights.length}.`,
      );
}

const payrolls: Check = function* (inputs) {
  for (const list of ["groups", "lastYear"] as const)
    if (inputs[list].length && inputs[list].every(({ payroll }) => payroll === 0))
      yield new InputError(
        listPath(list, "payroll", inputs[list][0]!.key),
        0,
        "At least one rate group needs a payroll.",
      );
};

const extraPayments: Check = function* ({ layers, cashFlows }) {
  for (const { key, extra, balance } of layers)
    if (extra && balance <= 0)
      yield new InputError(
        listPath("layers", "extra", key),
        extra,
        "That layer is a credit. Apply the payment to a positive layer.",
      );
  for (const { key, group, employer, extra = 0 } of cashFlows) {
    const applied = sum([extra, ...layers.map((layer) => (sameGroup(layer.group, group) ? (layer.extra ?? 0) : 0))]);
    if (applied > employer)
      yield new InputError(
        listPath("cashFlows", "employer", key),
        employer,
        `Include the extra payments of ${applied} that are applied to its layers.`,
      );
  }
};

const boardActions: Check = function* ({ restart, restartYears, layers, repatternYears, assetMethod }) {
  if (restart && restart !== "none" && restartYears === undefined)
    yield new InputError("restartYears", null, "Enter the period of the restart.");
  if (restart === "combine marked" && !layers.some((layer) => layer.combine === "yes"))
    yield new InputError("restart", restart, 'No layer is marked: enter "yes" under Combine for each one.');
  if (repatternYears !== undefined && (assetMethod === "market value" || assetMethod === "share of the gap"))
    yield new InputError(
      "repatternYears",
      repatternYears,
      `The method "${assetMethod}" has no pattern to change: clear it.`,
    );
};

/** Every fault between a plan's inputs. */
export function checkPlan(inputs: PlanInputs): InputError[] {
  const checks = [
    groupNames,
    memberContributions,
    statementsFoot,
    adoptedRates,
    openingPosition,
    certifiedDates,
    payrolls,
    extraPayments,
    boardActions,
  ];
  return [...checks.flatMap((check) => [...check(inputs)]), ...policyFits(inputs, ""), ...policyFits(inputs, OTHER)];
}

// What a feed of the census's results changes among the plan's entries, and what it refuses. Nothing here writes.
import { dateText } from "../../core/calendar";
import { sameName } from "../../core/collections";
import { retimed } from "../../core/funding/contributions";
import { Described, InputError } from "../../core/input-error";
import { totalOver } from "../../core/money";
import { hasUncorrectedBase, OTHER_CENSUS, UNCORRECTED_BASE } from "../../exhibits/liabilities/price-page";
import { partsIn } from "../../exhibits/plan-parts";
import { report } from "../../exhibits/report";
import { risk } from "../../exhibits/risk";
import { ALL_MEMBERS } from "../../inputs/census/members";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { againstBase, groupsOf, isUncorrected } from "../../inputs/liabilities/results";
import { PLAN_FIELDS, type PlanInputs } from "../../inputs/plan/plan-fields";
import { type Entries, type EntryRow, readEntries } from "../../inputs/values/entries";
import { display } from "../../layout/units";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { type Instance, located, planIn } from "../workbook/workbook-exhibits";
import { changeNotes, placedChanges, sameLabel, type Settled, settleChanges } from "./feed-changes";
import { employerRows, merged, riskEntries, tierRows, YEARS_OF_BENEFITS } from "./feed-figures";
import { countRows, presentValues } from "./feed-report";
import { liabilitiesIn } from "./valuation-basis";

export const UNCORRECTED =
  "These results were valued by an earlier release, and have errors that were corrected since. Value the census again, and then feed the plan.";

/** A yearly amount as at the year's start, in whole dollars at the timing at which the plan states its costs. */
type Carry = (amount: number, rate?: number) => number;

type Rows = PlanInputs["changes"];

export const planInputs = (plan: Instance): PlanInputs =>
  readEntries(PLAN_FIELDS, plan.inputs.entries(), "sheet").inputs;

function refusal({ definition, inputs }: Instance, path: string, value: unknown, remedy: string): InputError {
  return located(new InputError(path, value, remedy), definition, inputs);
}

/** A census of one group is of the plan's one group, if either of them has no name of its own. */
export function inPlanGroups(inputs: LiabilityInputs, { groups }: PlanInputs): LiabilityInputs {
  const [valued, other] = groupsOf(inputs).map(({ group }) => group);
  const only = groups.length === 1 && groups[0]!.group;
  if (!only || other || !(valued === ALL_MEMBERS || sameName(only, ALL_MEMBERS))) return inputs;
  const lists = (["results", "costs", "base", "baseResults", "baseCosts"] as const).map((list) => [
    list,
    inputs[list].map((row) => (sameName(row.group, valued) ? { ...row, group: only } : row)),
  ]);
  return { ...inputs, ...Object.fromEntries(lists) };
}

function requireFit(plan: Instance, { valuationDate, groups }: PlanInputs, inputs: LiabilityInputs): void {
  const date = inputs.valuedDate ?? inputs.valuationDate;
  if (valuationDate !== date)
    throw refusal(
      plan,
      "valuationDate",
      valuationDate && new Described(dateText(valuationDate)),
      `The census was valued as of ${dateText(date)}: make the two dates agree.`,
    );
  const unknown = groupsOf(inputs)
    .map(({ group }) => group)
    .filter((name) => !groups.some(({ group }) => sameName(name, group)));
  if (unknown[0] === ALL_MEMBERS && groups.length > 1)
    throw new WorkbookError(
      `The census does not give each member's rate group, and the plan has ${groups.length}. Add a column headed "Group", and value it again.`,
    );
  if (unknown.length)
    throw refusal(
      plan,
      "groups",
      new Described(`without ${unknown.join(", ")}, which the census has`),
      "Add each to the plan, or correct the census.",
    );
}

function requireWords(source: Instance, inputs: LiabilityInputs, { isNameTaken }: Settled): void {
  const { changeLabel, changeSource, baseRate, valuedRate } = inputs;
  if (!changeLabel)
    throw refusal(source, "changeLabel", null, "The results differ from the base: name the change's layer.");
  if (isNameTaken)
    throw refusal(source, "changeLabel", changeLabel, "The base holds a change of that name: give this one another.");
  if (!changeSource) throw refusal(source, "changeSource", null, "Choose assumption or amendment.");
  if (changeSource === "amendment" && baseRate !== valuedRate)
    throw refusal(
      source,
      "changeSource",
      changeSource,
      "The investment return assumption has changed: price that alone, as an assumption.",
    );
}

/** The plan's changes. A new one takes the row of the one that it replaces, and so keeps its period and its notes. */
function changeRows(plan: Instance, inputs: LiabilityInputs, { added, gone }: Settled, typed: Rows, carry: Carry) {
  const old = [...gone.map(({ row }) => row), ...typed];
  const rows = added.map(({ group, label, aal }): EntryRow => {
    const { normalCost, members, base } = againstBase(inputs)!.find((each) => each.group === group)!;
    return {
      key: old.find((row) => sameName(row.group, group))?.key,
      group,
      label,
      source: inputs.changeSource,
      aal,
      normalCost: carry(normalCost) - carry(base.normalCost, inputs.baseRate),
      members: carry(members) - carry(base.members, inputs.baseRate),
      weight: null,
    };
  });
  const isGone = ({ key }: EntryRow): boolean =>
    old.some((row) => row.key === key) && !rows.some((row) => row.key === key);
  return merged(plan, "changes", rows).filter((row) => !isGone(row));
}

export interface Feeding {
  /** The results, under the plan's names for its groups. */
  readonly inputs: LiabilityInputs;
  readonly settled: Settled;
  readonly notes?: readonly string[];
}

/** The plan's entries that a feed changes, and what to say of them. */
export function prepareFeed(
  session: Session,
  { inputs, settled, notes: first = [] }: Feeding,
): { fed: Entries; notes: string[] } {
  const plan = planIn(session);
  const source = liabilitiesIn(session);
  const entries = plan.inputs.entries();
  const read = planInputs(plan);
  const { assumed, timing, normalCostTiming = timing, groups: known, tiers } = read;
  const { added, gone, kept } = settled;
  const rate = inputs.valuedRate ?? inputs.assumed;

  if (timing === undefined) throw refusal(plan, "timing", entries.timing, "Choose the timing first.");
  requireFit(plan, read, inputs);
  if (inputs.base.length && !againstBase(inputs)) throw new WorkbookError(OTHER_CENSUS);
  if (added.length) requireWords(source, inputs, settled);
  const groups = groupsOf(inputs);
  const names = known.map(({ group }) => group);
  const left = names.filter((each) => !groups.some(({ group }) => sameName(each, group)));
  const wasOurs = gone.some((change) => change.row.source === "assumption" && (change.rate ?? assumed) === assumed);
  const mayMove = !left.length && (wasOurs || (added.length > 0 && assumed === inputs.baseRate));
  if (assumed !== undefined && assumed !== rate && !mayMove)
    throw refusal(
      plan,
      "assumed",
      new Described(display(assumed, "percent")),
      `The census was valued at ${display(rate, "percent")}: make the two agree, or price the change, for every rate group, from a base at the plan's rate.`,
    );

  const carry: Carry = (amount, at = rate) => Math.round(retimed(amount, at, "start", normalCostTiming));
  const figures = groups.map(({ group, aal, normalCost, members, payroll }) => ({
    key: known.find((each) => sameName(each.group, group))!.key,
    aal: Math.round(aal),
    normalCost: carry(normalCost),
    members: carry(members),
    fiscalMembers: null,
    payroll: Math.round(payroll),
  }));
  const fedGroups = known.filter(({ group }) => !left.includes(group));
  const typed = read.changes.filter(
    (row) =>
      added.some(({ group, label }) => sameName(group, row.group) && sameLabel(label, row.label)) &&
      ![...kept, ...gone].some((change) => change.row.key === row.key),
  );
  const interest = retimed(1, rate, "start", normalCostTiming);
  const tiered = groups.map((each) => ({ group: each.group, ...tierRows(each, tiers, interest) }));
  const scaled = tiered.filter(({ isScaled }) => isScaled).map(({ group }) => group);
  const matched = tiered.filter(({ rows, isScaled }) => rows.length && !isScaled).map(({ group }) => group);
  const employers = employerRows(entries, known, groups);
  const hasLowRisk = !left.length && inputs.valuedLowRisk !== undefined;
  const hasRisk = !left.length && partsIn(entries).includes(risk);
  const hasReport = !left.length && partsIn(entries).includes(report);
  const fed: Entries = {
    assumed: rate,
    groups: merged(plan, "groups", figures),
    tiers: merged(
      plan,
      "tiers",
      tiered.flatMap(({ rows }) => rows),
    ),
    changes: changeRows(plan, inputs, settled, typed, carry),
    ...(employers.rows.length > 0 && { employers: merged(plan, "employers", employers.rows) }),
    ...(hasLowRisk && {
      lowRisk: Math.round(totalOver(inputs.results, (row) => row.lowRisk)),
      lowRiskRate: inputs.valuedLowRisk,
    }),
    ...(hasRisk && riskEntries(plan, inputs)),
    ...(hasReport && {
      ...presentValues(inputs.results),
      reportCounts: merged(plan, "reportCounts", countRows(entries, inputs.results, names)),
    }),
  };
  const notes = [
    isUncorrected(inputs) && UNCORRECTED,
    ...changeNotes(settled, typed),
    ...first,
    added.length > 0 && hasUncorrectedBase(inputs) && UNCORRECTED_BASE,
    settled.isBaseSpent && "The base held a change that is now removed, so it was dropped.",
    `The accrued liability, normal cost, member contributions and payroll are in the plan for ${fedGroups.map(({ group }) => group).join(", ")}. Costs are carried with interest to the plan's timing (${normalCostTiming}), and payroll is as valued.`,
    assumed !== undefined &&
      assumed !== rate &&
      `The plan's investment return assumption is now ${display(rate, "percent")}, and was ${display(assumed, "percent")}.`,
    fedGroups.some(({ fiscalMembers }) => fiscalMembers !== undefined) &&
      "The census's member contributions have replaced those that were entered for the year that pays.",
    fedGroups.some(({ fiscalPayroll, uaalPayroll }) => (fiscalPayroll ?? uaalPayroll) !== undefined) &&
      "The payrolls entered for the year that pays were left as they were: review them.",
    matched.length > 0 && `The tiers of ${matched.join(", ")} have the census's payroll and normal cost rates.`,
    scaled.length > 0 &&
      `The plan's tiers for ${scaled.join(", ")} are not named as the census's are. They keep their rates, and their payroll was scaled to the group's: review them.`,
    employers.scaled.length > 0 &&
      `The employers of ${employers.scaled.join(", ")} keep their shares of their group's liability and payroll, since a census does not name employers. Enter any that was measured apart. Their member counts were left as they were.`,
    employers.left.length > 0 &&
      `The employers listed for ${employers.left.join(", ")} did not add up to their group, so their figures were left as they were: review them.`,
    hasLowRisk && "The plan has the low-default-risk obligation measure (LDROM), and its rate.",
    hasRisk && `The projections have the durations, the member counts and ${YEARS_OF_BENEFITS} years of benefits.`,
    hasReport &&
      "The valuation report has the member counts and the present values. Its averages and future member contributions were left as they were: review them.",
    left.length > 0 &&
      `The census has no one in ${left.join(", ")}, so those figures, and the ones for the whole plan, were left as they were.`,
  ];
  return { fed, notes: notes.filter((note) => note !== false) };
}

/** All of the plan's entries, as a feed of these results would leave them. Nothing is written. */
export function entriesIfFed(session: Session, results: LiabilityInputs): Entries {
  const plan = planIn(session);
  const read = planInputs(plan);
  const inputs = inPlanGroups(results, read);
  const settled = settleChanges(placedChanges(read, inputs), inputs);
  return { ...plan.inputs.entries(), ...prepareFeed(session, { inputs, settled }).fed };
}

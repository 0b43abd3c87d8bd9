// The plan's inputs that follow a group's liability and payroll: its tiers, its employers and its projections.
import { sameName } from "../../core/collections";
import { allocate, totalOver } from "../../core/money";
import { EMPLOYER_FIELDS } from "../../inputs/employers/fields";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { type GroupResults, normalCostOf } from "../../inputs/liabilities/results";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import { isBlank, tidy } from "../../inputs/values/cells";
import { type Entries, type EntryRow, keyMaker, readEntries, rowsOf } from "../../inputs/values/entries";
import type { Instance } from "../workbook/workbook-exhibits";

/** Beyond these, the benefits of members still to be hired matter, and the projection's own rule takes over. */
export const YEARS_OF_BENEFITS = 15;

const sameKey = (old: EntryRow, row: EntryRow): boolean => old.key === row.key;

/** One of the plan's lists with `rows` put in: each over the row that it matches, or else a blank or a new one. */
export function merged(plan: Instance, list: string, rows: readonly EntryRow[], matches = sameKey): EntryRow[] {
  const all: EntryRow[] = rowsOf(plan.inputs.entries(), list);
  const nextKey = keyMaker(plan.record.blocks.find(({ key }) => key === list)?.rows.map(({ key }) => key) ?? []);
  const isEmpty = (old: EntryRow): boolean =>
    Object.entries(old).every(([column, cell]) => column === "key" || isBlank(cell));
  for (const row of rows) {
    const found = all.find((old) => matches(old, row)) ?? all.find(isEmpty);
    if (found) all[all.indexOf(found)] = { ...found, ...row, key: found.key };
    else all.push({ ...row, key: nextKey() });
  }
  return all;
}

/** Whole dollars in proportion to the weights, which add up to the amount. */
function sharesOf(amount: number, weights: readonly number[]): number[] {
  if (!weights.some(Boolean)) return [...weights];
  return allocate(Math.round(amount), weights, "whole dollars", weights.map(String)).shares;
}

/** "General Tier 2" and "General 2" are one tier. */
const tierName = (name = ""): string => tidy(name.replace(/\btier\b/gi, " "));

/**
 * The plan's tiers must add to their group's payroll. Where they have the census's names they take its payroll and normal
 * cost rates, each times `interest`. Otherwise they keep their rates, and their shares of the payroll.
 */
export function tierRows(
  { group, costs, payroll }: GroupResults,
  tiers: PlanInputs["tiers"],
  interest: number,
): { rows: EntryRow[]; isScaled: boolean } {
  const own = tiers.filter((tier) => sameName(tier.group, group));
  const found = own.map(({ label }) => costs.find(({ tier }) => sameName(tierName(label), tierName(tier))));
  const isAlike = found.every(Boolean) && new Set(found).size === costs.length && own.length === costs.length;
  const weights = own.map((tier, index) => (isAlike ? found[index]!.payroll : tier.payroll) || 0);
  const shares = sharesOf(payroll, weights);
  const rows = own.map((tier, index) => {
    const share = shares[index]!;
    const atSameRate = (dollars: number | undefined): number | null =>
      dollars === undefined ? null : Math.round(tier.payroll ? (dollars * share) / tier.payroll : dollars);
    return {
      key: tier.key,
      payroll: share,
      normalCostDollars: atSameRate(tier.normalCostDollars),
      memberDollars: atSameRate(tier.memberDollars),
      ...(isAlike &&
        weights[index] && {
          normalCost: (normalCostOf(found[index]!) / weights[index]) * interest,
          normalCostDollars: null,
        }),
    };
  });
  return { rows, isScaled: own.length > 0 && !isAlike };
}

/**
 * A census does not say who employs a member. So employers that made up the whole of a group's liability or payroll keep
 * their shares of it. Where only some are listed, their figures were measured apart, and stay.
 */
export function employerRows(
  entries: Entries,
  before: PlanInputs["groups"],
  groups: readonly GroupResults[],
): { rows: EntryRow[]; scaled: string[]; left: string[] } {
  const { employers } = readEntries({ employers: EMPLOYER_FIELDS.employers }, entries, "sheet").inputs;
  const rows: EntryRow[] = [];
  const scaled = new Set<string>();
  const left = new Set<string>();
  for (const now of groups) {
    const own = employers.filter(({ group }) => sameName(group, now.group));
    const was = before.find(({ group }) => sameName(group, now.group))!;
    for (const column of ["aal", "payroll"] as const) {
      const weights = own.map((row) => row[column]);
      if (!own.length || weights.includes(undefined!) || was[column] === Math.round(now[column])) continue;
      const isWhole = Math.abs(totalOver(weights, Number) - was[column]) < 1;
      (isWhole ? scaled : left).add(now.group);
      if (isWhole)
        rows.push(...sharesOf(now[column], weights).map((share, index) => ({ key: own[index]!.key, [column]: share })));
    }
  }
  return { rows, scaled: [...scaled], left: [...left] };
}

export function riskEntries(plan: Instance, inputs: LiabilityInputs): Entries {
  const { results, payments, duration, normalCostDuration } = inputs;
  const count = (isActive: boolean): number =>
    Math.round(totalOver(results, (row) => ((row.status === "active") === isActive ? row.count : 0)));
  const years = payments
    .slice(0, YEARS_OF_BENEFITS)
    .map(({ benefits }, index) => ({ year: index + 1, benefits: Math.round(benefits) }));
  return {
    duration: +duration!.toFixed(2),
    normalCostDuration: +normalCostDuration!.toFixed(2),
    activeMembers: count(true),
    inactiveMembers: count(false),
    projectedCosts: merged(plan, "projectedCosts", years, (old, row) => old.year === row.year),
  };
}

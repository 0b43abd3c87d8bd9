import type { Experience, Opening } from "../../core/funding/plan";
import type { Policy } from "../../core/funding/policy";
import type { Entries, EntryRow } from "../entries";
import type { PlanInputs } from "./plan-fields";
import { OTHER, SETTINGS } from "./policy-fields";

export interface Plan {
  readonly opening: Opening;
  readonly year: Experience;
  readonly policy: Policy;
  readonly otherPolicy: Policy | undefined;
}

/** The policy in force or, under the prefix `OTHER`, the one to compare. */
export function policyOf(inputs: PlanInputs, prefix = ""): Policy {
  const settings = SETTINGS.map((setting) => [setting, (inputs as Record<string, unknown>)[prefix + setting]]);
  return { ...Object.fromEntries(settings), weights: inputs.weights.map((row) => row.weight) } as Policy;
}

/** Gives rows their rate group's own spelling. */
export function spelledAsIn(
  groups: readonly { group: string }[],
): <T extends { group: string }>(rows: readonly T[]) => T[] {
  const spellings = new Map(groups.map(({ group }) => [group.toLowerCase(), group]));
  return (rows) => rows.map((row) => ({ ...row, group: spellings.get(row.group.toLowerCase())! }));
}

/** Checked inputs as the core takes them, with each rate group spelled one way. */
export function planOf(inputs: PlanInputs): Plan {
  const spelled = spelledAsIn(inputs.groups);
  const opening: Opening = {
    rate: inputs.priorAssumed,
    growth: inputs.priorPayGrowth,
    expenseRate: inputs.priorExpenseRate,
    groups: spelled(inputs.lastYear),
    layers: spelled(inputs.layers),
    deferrals: inputs.deferrals,
    adopted: spelled(inputs.adopted),
    contingency: inputs.openingContingency,
    srbr: inputs.openingSrbr,
    otherReserves: inputs.openingOther,
    shortfall: inputs.openingShortfall,
  };
  const year: Experience = {
    groups: inputs.groups,
    expenseRate: inputs.expenseRate,
    otherReserves: inputs.otherReserves,
    colaContribution: inputs.colaContribution,
    repatternYears: inputs.repatternYears,
    restart: inputs.restart,
    restartYears: inputs.restartYears,
    restartPattern: inputs.restartPattern,
    findings: inputs.findings,
    date: inputs.valuationDate,
    setAside: inputs.setAside,
    rate: inputs.assumed,
    growth: inputs.payGrowth,
    statements: [...inputs.statements].sort((one, other) => one.date - other.date),
    cashFlows: spelled(inputs.cashFlows),
    changes: spelled(inputs.changes),
    tiers: spelled(inputs.tiers),
    certified: {
      govern: inputs.governs === "certified",
      layers: spelled(inputs.certifiedLayers),
      gains: inputs.certifiedGains,
    },
  };
  const otherPolicy = policyOf(inputs, OTHER);
  return {
    opening,
    year,
    policy: policyOf(inputs),
    otherPolicy: otherPolicy.policyName === undefined ? undefined : otherPolicy,
  };
}

/** An opening position as the entries of its sheets. */
export function openingEntries({ groups, layers, deferrals, adopted, ...rest }: Opening): Entries {
  const rows = (list: readonly object[]): EntryRow[] => list.map((row) => ({ ...row }));
  return {
    priorAssumed: rest.rate,
    priorPayGrowth: rest.growth,
    priorExpenseRate: rest.expenseRate,
    openingContingency: rest.contingency,
    openingSrbr: rest.srbr,
    openingOther: rest.otherReserves,
    openingShortfall: rest.shortfall,
    lastYear: rows(groups),
    layers: rows(layers),
    deferrals: rows(deferrals),
    adopted: rows(adopted),
  };
}

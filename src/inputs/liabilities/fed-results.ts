// Whether the plan holds the census's results, by the record of what it was last fed.
import { sameName } from "../../core/collections";
import { totalOver } from "../../core/money";
import type { Entries, EntryRow } from "../values/entries";
import type { LiabilityInputs } from "./fields";
import { fingerprint } from "./fingerprint";
import { baseAsResults, groupsOf } from "./results";

export const FED_FIGURES = [
  ["aal", "AAL"],
  ["normalCost", "normal cost"],
  ["members", "member contribution"],
  ["payroll", "payroll"],
] as const;

/** It leaves out the groups' names, for which a feed may put the plan's. */
const printOf = (inputs: LiabilityInputs): string =>
  fingerprint(groupsOf(inputs), ({ aal, normalCost, members, payroll, rows }) =>
    [aal, normalCost, members, payroll, totalOver(rows, (row) => row.lowRisk)].map(Math.round),
  );

/** The entries that record a feed of these results, from the plan's rate groups as it left them. */
export function fedEntries(inputs: LiabilityInputs, planGroups: readonly EntryRow[]): Entries {
  const fedGroups = groupsOf(inputs).map(({ group }) => {
    const row = planGroups.find((each) => sameName(String(each.group).trim(), group));
    return { group, ...Object.fromEntries(FED_FIGURES.map(([key]) => [key, Math.round(Number(row?.[key]) || 0)])) };
  });
  return { fedGroups, fedPrint: printOf(inputs), planChanged: null, planDiffers: null };
}

/** What the plan was last fed: these results, the base that they are priced from, or others. Undefined if it never was. */
export function lastFed(inputs: LiabilityInputs): "results" | "base" | "others" | undefined {
  if (!inputs.fedGroups.length || !inputs.results.length) return undefined;
  if (inputs.fedPrint === printOf(inputs)) return "results";
  const base = baseAsResults(inputs);
  return base && inputs.fedPrint === printOf(base) ? "base" : "others";
}

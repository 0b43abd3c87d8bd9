import type { Basis, Valuation } from "../../core/funding/valuation";
import { OTHER, SETTINGS } from "../../inputs/plan/policy-fields";
import { secondCopy } from "../layout/second-copy";
import type { Section } from "../layout/section";
import { allocationTable, valueLines } from "./asset-value";
import { basisSections } from "./basis-workings";
import { adcTable, memberRatesTable } from "./contribution-workings";
import { basesTable } from "./deferred-gains";
import { returnsTable } from "./expected-return";
import { gainLossTables } from "./gain-loss-page";
import { creditingTable } from "./reserves-page";
import { rolledTable } from "./rolled-layers";
import { BEFORE } from "./shared";
import { valuedTable } from "./valued-layers";

function fromAssetsToContribution(basis: Basis): Section[] {
  return [
    ...basisSections(basis),
    rolledTable(basis, true),
    ...gainLossTables(basis),
    valuedTable(basis),
    adcTable(basis),
  ];
}

/** The workings of the valuation on last year's assumptions. */
export function beforeWorkings({ before }: Valuation): Section[] {
  const aliases = { assumed: "priorAssumed", payGrowth: "priorPayGrowth", expenseRate: "priorExpenseRate" };
  return before ? [secondCopy(BEFORE, "On last year's assumptions", aliases, fromAssetsToContribution(before))] : [];
}

/** Starts the keys of the valuation under the policy to compare. */
export const COMPARED = "compared_";

export function otherPolicyWorkings(other: Basis): Section {
  const aliases = Object.fromEntries(SETTINGS.map((setting) => [setting, OTHER + setting]));
  return secondCopy(COMPARED, "Under the other policy", aliases, [
    returnsTable(other),
    basesTable(other),
    ...(other.assets.halfYears.length ? [creditingTable(other)] : []),
    valueLines(other),
    allocationTable(other),
    ...(other.year.tiers.length ? [memberRatesTable(other)] : []),
    ...fromAssetsToContribution(other),
  ]);
}

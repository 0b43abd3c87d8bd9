// Whether the plan still holds what it was fed, and what a roll would carry forward that it was never fed.
import { sameName } from "../../core/collections";
import { pricedRecords } from "../../inputs/liabilities/fed-changes";
import { FED_FIGURES, fedEntries, lastFed } from "../../inputs/liabilities/fed-results";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { groupsOf } from "../../inputs/liabilities/results";
import { type Entries, readEntries } from "../../inputs/values/entries";
import { display } from "../../layout/units";
import type { Session } from "../../workbook/writer/session";
import { planIn, planRecordIn } from "../workbook/workbook-exhibits";
import { inPlanGroups, planInputs } from "./feed-entries";
import { liabilitiesIn } from "./valuation-basis";

const read = (entries: Entries): LiabilityInputs => readEntries(CENSUS_VALUATION_FIELDS, entries, "sheet").inputs;

/** The liabilities' entries for a refresh. They name the first figure in the plan that is no longer as it was fed. */
export function withPlanCompared(session: Session, entries: Entries): Entries {
  if (!planRecordIn(session)) return entries;
  const { fedGroups, valuedDate } = read(entries);
  if (!fedGroups.length) return entries;
  const { groups, valuationDate } = planInputs(planIn(session));
  // A plan that was rolled alone is of another year.
  const differences = (valuationDate === valuedDate ? fedGroups : []).flatMap((fed) => {
    const now = groups.find(({ group }) => sameName(group, fed.group));
    return FED_FIGURES.flatMap(([key, name]) =>
      now?.[key] === undefined || Math.round(now[key]) === fed[key]
        ? []
        : `its ${name} for ${fed.group} is ${display(now[key], "dollars")}, and was fed as ${display(fed[key], "dollars")}`,
    );
  });
  return { ...entries, planChanged: differences[0] ?? null };
}

/** Format 1 kept no record of a feed. A plan that has the results' liabilities to the dollar was fed them. */
export function unrecordedFeed(session: Session): Entries {
  const saved = read(liabilitiesIn(session).inputs.entries());
  if (lastFed(saved) || !saved.results.length || !planRecordIn(session)) return {};
  const plan = planInputs(planIn(session));
  const inputs = inPlanGroups(saved, plan);
  const wasFed = groupsOf(inputs).every((valued) =>
    plan.groups.some(({ group, aal }) => sameName(group, valued.group) && aal === Math.round(valued.aal)),
  );
  return wasFed ? fedEntries(inputs, plan.groups) : {};
}

/** A roll keeps the tiers and assumptions as they are, and clears the price of any change in them. */
export function unfedAtRoll(session: Session): string[] {
  if (!planRecordIn(session)) return [];
  const inputs = read(liabilitiesIn(session).inputs.entries());
  const fed = lastFed(inputs);
  const [priced] = pricedRecords(inputs);
  if (fed === "results" || !priced) return [];
  const change = priced.label ? `the change “${priced.label}”` : "a change";
  return [
    `The tiers and assumptions hold ${change} that was priced, and that was not fed to the plan or was withdrawn. A roll keeps it there, and clears its price and description. Unless the plan has it, it will come in next year as a gain or loss: take it out before you value the census, or price it again from a base without it.`,
  ];
}

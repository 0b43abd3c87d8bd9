// Feeding the plan with a census's results, and withdrawing a change that was fed.
import { sameName } from "../../core/collections";
import { faultsOf, InputError } from "../../core/input-error";
import { type FedChange, isAfter, isBefore, stageOf } from "../../inputs/liabilities/fed-changes";
import { fedEntries } from "../../inputs/liabilities/fed-results";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { baseAsResults, groupsOf, NO_BASE, withoutKeys } from "../../inputs/liabilities/results";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import { type EntryRow, readEntries, rowsOf } from "../../inputs/values/entries";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { buildAll, type Built } from "../workbook/build";
import { planIn } from "../workbook/workbook-exhibits";
import { type PlacedChange, placedChanges, sameLabel, settleChanges } from "./feed-changes";
import { type Feeding, inPlanGroups, planInputs, prepareFeed } from "./feed-entries";
import { liabilitiesIn } from "./valuation-basis";
import { currentResults } from "./value-census";

export type ChangeWords = Partial<Pick<LiabilityInputs, "changeLabel" | "changeSource">>;

export interface Fed {
  readonly built: Built;
  /** What was put in, and what was left as it was. */
  readonly notes: readonly string[];
}

const recordsOf = (changes: readonly (FedChange & { row?: unknown })[]): EntryRow[] =>
  withoutKeys(changes.map((change) => ({ ...change, row: undefined })));

interface NamedFeeding extends Feeding {
  /** What the history calls it. */
  readonly name: string;
  readonly words?: ChangeWords;
}

async function feed(session: Session, feeding: NamedFeeding): Promise<Fed> {
  const plan = planIn(session);
  const source = liabilitiesIn(session);
  const { name, settled, words } = feeding;
  const { added, kept } = settled;
  const { fed, notes } = prepareFeed(session, feeding);
  const recorded = {
    ...words,
    ...(settled.isBaseSpent && NO_BASE),
    ...fedEntries(feeding.inputs, rowsOf(fed, "groups")),
    fedChanges: recordsOf([...kept, ...added]),
  };
  const [built] = await buildAll(session, [
    { definition: plan.definition, id: plan.record.id, entries: fed, replaces: true, name },
    { definition: source.definition, id: source.record.id, entries: recorded, replaces: true },
  ]).catch((error: unknown) => {
    const faults = faultsOf(error).map(({ message }) => message);
    throw new WorkbookError(
      ["Nothing was fed: with these results, the plan's inputs would not agree.", ...faults].join("\n"),
    );
  });
  return { built: built!, notes };
}

/** Puts the census's results into the plan's inputs, with the cost of any priced change, as one change that Undo takes back. */
export async function feedPlan(session: Session, words: ChangeWords = {}): Promise<Fed> {
  const plan = planInputs(planIn(session));
  const inputs = inPlanGroups({ ...(await currentResults(session)), ...words }, plan);
  const settled = settleChanges(placedChanges(plan, inputs), inputs);
  return feed(session, { name: "Feed from the census", inputs, settled, words });
}

function fedIn(session: Session): { plan: PlanInputs; saved: LiabilityInputs; placed: PlacedChange[] } {
  const plan = planInputs(planIn(session));
  const { inputs } = readEntries(CENSUS_VALUATION_FIELDS, liabilitiesIn(session).inputs.entries(), "sheet");
  const saved = inPlanGroups(inputs, plan);
  return { plan, saved, placed: placedChanges(plan, saved) };
}

const labelsOf = (changes: readonly FedChange[]): string[] => [...new Set(changes.map(({ label }) => label))];

/** The names of the plan's changes that were fed, oldest first. */
export const changesFed = (session: Session): string[] => labelsOf(fedIn(session).placed);

/**
 * Takes a change out of the plan: the one named, or else the last. The plan gets the results of a valuation without it,
 * which is the base if the change was priced from that.
 */
export async function withdrawChange(session: Session, named?: string): Promise<Fed> {
  const { plan, saved, placed } = fedIn(session);
  if (!placed.length) throw new WorkbookError("The plan has no change that was fed from the census.");
  const own = placed.filter(({ label }) => sameLabel(label, named ?? placed.at(-1)!.label));
  if (!own.length)
    throw new InputError("The change to withdraw", named, `Enter one that was fed: ${labelsOf(placed).join("; ")}.`);
  const { label } = own[0]!;
  const name = `Withdrawal of ${label}`;
  const stands = (inputs: LiabilityInputs, test: typeof isBefore) => (change: PlacedChange) =>
    groupsOf(inputs).some(
      (each) => sameName(each.group, change.group) && test(stageOf(each, inputs.basisPrint), change),
    );

  const base = baseAsResults(saved);
  if (base && own.every(stands(base, isBefore))) {
    const notes = own.every(stands(saved, isBefore))
      ? []
      : [
          "The plan has the base's results. The liabilities still hold the change, and feeding them would add it again.",
        ];
    return feed(session, { name, inputs: base, settled: settleChanges(placed, base), notes });
  }
  const inputs = inPlanGroups(await currentResults(session), plan);
  const later = placed.slice(placed.indexOf(own[0]!));
  const isValued = (change: PlacedChange): boolean => inputs.results.some(({ group }) => sameName(group, change.group));
  // A change priced from an uncorrected base may be nothing but the corrections, so its results prove nothing.
  const isTraceable = (change: PlacedChange): boolean => change.fromBasis !== undefined;
  const isOut = !inputs.base.length && own.every(isValued) && !later.filter(isTraceable).some(stands(inputs, isAfter));
  if (!isOut && !own.every(stands(inputs, isBefore)))
    throw new WorkbookError(
      `The plan needs results without “${label}”, and the base cannot give them. Take the change out of the tiers and assumptions, value the census, drop any base, and withdraw it then.`,
    );
  const settled = settleChanges(placed, inputs);
  const gone = placed.filter((change) => own.includes(change) || settled.gone.includes(change));
  const kept = placed.filter((change) => !gone.includes(change));
  const notes = labelsOf(later.filter((change) => kept.includes(change))).map(
    (each) => `“${each}” was priced with “${label}” in place. Any difference that makes counts as a gain or loss.`,
  );
  if (!own.every(isTraceable))
    notes.push(`If the tiers and assumptions still hold “${label}”, its cost is now a gain or loss: undo this.`);
  return feed(session, { name, inputs, settled: { ...settled, gone, kept, doubted: [] }, notes });
}

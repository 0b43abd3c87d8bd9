// Which of the plan's changes a feed keeps, replaces or removes.
import { groupBy, sameName } from "../../core/collections";
import { totalOver } from "../../core/money";
import { type FedChange, isAfter, isBefore, pricedRecords, stageOf } from "../../inputs/liabilities/fed-changes";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { groupsOf } from "../../inputs/liabilities/results";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import { tidy } from "../../inputs/values/cells";
import { display } from "../../layout/units";

type PlanChange = PlanInputs["changes"][number];

/** A change that a feed put in the plan, with the row that it is in. */
export interface PlacedChange extends FedChange {
  readonly row: PlanChange;
}

export const sameLabel = (one = "", other = ""): boolean => sameName(tidy(one), tidy(other));

/**
 * The plan's changes that were fed, oldest first. The user may have edited a row's name or its amount. A row with no
 * record, as format 1 left them, is one too if it is just what lies between the base and the plan's liability.
 */
export function placedChanges({ changes, groups }: PlanInputs, inputs: LiabilityInputs): PlacedChange[] {
  const free = [...changes];
  const take = (group: string, test: (row: PlanChange) => boolean): PlanChange | undefined => {
    const place = free.findIndex((row) => sameName(row.group, group) && test(row));
    return place < 0 ? undefined : free.splice(place, 1)[0];
  };
  const recorded = inputs.fedChanges.flatMap((change) => {
    const row =
      take(change.group, ({ label }) => sameLabel(label, change.label)) ??
      take(change.group, ({ aal }) => aal !== 0 && aal === change.aal);
    return row ? { ...change, label: row.label ?? change.label, aal: row.aal ?? change.aal, row } : [];
  });
  const unrecorded = inputs.base.flatMap((base) => {
    const now = groups.find(({ group }) => sameName(group, base.group))?.aal ?? NaN;
    const row = take(base.group, ({ label, aal }) => !!label && aal !== 0 && now - aal === Math.round(base.aal));
    if (!row) return [];
    const { label, group, aal } = row;
    const unknown = { rate: undefined, toFigures: undefined, toBasis: undefined };
    return { ...unknown, label, group, aal, fromFigures: stageOf(base).figures, fromBasis: inputs.baseBasis, row };
  });
  return [...recorded, ...unrecorded];
}

export interface Settled {
  readonly kept: readonly PlacedChange[];
  /** Those that the results no longer hold, or that the new change takes the place of. */
  readonly gone: readonly PlacedChange[];
  readonly added: readonly FedChange[];
  /** The base holds a change that is gone, so nothing more can be priced from it. */
  readonly isBaseSpent: boolean;
  /** The base holds a change that has the new one's name. */
  readonly isNameTaken: boolean;
  /** Those kept that the results may not hold, since they were fed from another basis. */
  readonly doubted: readonly PlacedChange[];
}

/**
 * Each change was priced on those before it. So a valuation from before one of them holds neither it nor any later one,
 * and they all go if the results, or the base of the change in hand, are of that valuation.
 */
export function settleChanges(placed: readonly PlacedChange[], inputs: LiabilityInputs): Settled {
  const priced = pricedRecords(inputs);
  const gone: PlacedChange[] = [];
  const added: FedChange[] = [];
  const doubted: PlacedChange[] = [];
  let isBaseSpent = false;
  let isNameTaken = false;
  for (const results of groupsOf(inputs)) {
    const isOwn = ({ group }: { group: string }): boolean => sameName(group, results.group);
    const own = placed.filter(isOwn);
    const price = priced.find(isOwn);
    const now = stageOf(results, inputs.basisPrint);
    const base = inputs.base.find(isOwn);
    const start = base ? stageOf(base, inputs.baseBasis) : now;
    const firstOf = (test: (change: PlacedChange) => boolean): number =>
      own.some(test) ? own.findIndex(test) : own.length;
    // The base of a change that format 1 fed has been valued again, so only where it led can be recognized.
    const isPricedAgain = (change: PlacedChange): boolean =>
      !!price && change.fromBasis === undefined && isAfter(now, change) && !isAfter(start, change);
    const atStart = firstOf((change) => isBefore(start, change) || isPricedAgain(change));
    const atResults = firstOf((change) => isBefore(now, change));
    const held = own.slice(0, Math.min(atStart, atResults));
    gone.push(...own.slice(held.length));
    const isUndone = atResults < atStart;
    isBaseSpent ||= isUndone;
    if (price && !isUndone) added.push(price);

    const last = held.at(-1);
    const isInDoubt = !!last && !isUndone && !isAfter(start, last);
    const namesake = priced.length > 0 && !isUndone && held.find(({ label }) => sameLabel(label, inputs.changeLabel));
    if (isInDoubt) (namesake === last ? gone : doubted).push(last);
    isNameTaken ||= !!namesake && !gone.includes(namesake);
  }
  return { kept: placed.filter((change) => !gone.includes(change)), gone, added, isBaseSpent, isNameTaken, doubted };
}

type Listed = Pick<FedChange, "label" | "group" | "aal">;

/** Each change with its cost, and the groups that bear it. */
function described(changes: readonly Listed[]): string[] {
  return [...groupBy(changes, ({ label }) => label)].map(([label, rows]) => {
    const aal = totalOver(rows, (row) => row.aal);
    const cost = `${display(Math.abs(aal), "dollars")} ${aal < 0 ? "less" : "more"} accrued liability`;
    return `“${label}” (${cost} for ${rows.map(({ group }) => group).join(", ")})`;
  });
}

/** What a feed did to the plan's changes. `typed` are rows of the user's own that had the new change's name. */
export function changeNotes({ kept, gone, added, doubted }: Settled, typed: readonly Listed[]): string[] {
  const [now] = described(added);
  const old = described([...gone, ...typed]);
  const [replaced, removed] = now ? [old[0], old.slice(1)] : [undefined, old];
  return [
    ...(!now
      ? []
      : !replaced
        ? [`Added the change ${now}, which becomes a layer.`]
        : [replaced === now ? `The change ${now} was fed again.` : `Replaced the change ${replaced} with ${now}.`]),
    ...removed.map((change) => `Removed the change ${change}, and its layer.`),
    ...described(kept).map((change) => `Kept the change ${change}.`),
    ...[...new Set(doubted.map(({ label }) => label))].map(
      (label) =>
        `The tiers or assumptions have changed since “${label}” was fed, and that was not priced, so it counts as a gain or loss. If “${label}” was taken out, withdraw it.`,
    ),
  ];
}

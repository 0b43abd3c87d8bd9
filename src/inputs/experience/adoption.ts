// A study's proposal as a change to the rows of the assumptions.
import { sameName } from "../../core/collections";
import { type Scope, STUDIED } from "../../core/experience/exposures";
import { type Revision, revisedLife, revisedTables } from "../../core/experience/pricing";
import { Described, InputError } from "../../core/input-error";
import { SEXES } from "../../core/liabilities/member";
import type { RateRow } from "../../core/liabilities/rate-rows";
import type { RateTable } from "../../core/life/mortality";
import type { LiabilityInputs } from "../liabilities/fields";
import { type LifeSheets, mortalityRow, tableOfRow } from "../liabilities/mortality";
import { RATE_FIELDS } from "../liabilities/rate-fields";

/** The lists whose rows belong to an assumption set. */
export const SET_LISTS = ["mortality", "selectMortality", ...(Object.keys(RATE_FIELDS) as RateList[])] as const;
type RateList = keyof typeof RATE_FIELDS;

export interface Proposed extends Scope {
  /** What a refusal calls it. */
  readonly name: string;
  readonly revision: Revision;
}

/** The mortality tables that there are, and a way to add one. It gives the name that the table's sheet will have. */
export interface Library extends LifeSheets {
  add(table: RateTable, wanted: string, proposed: Proposed): string;
}

const refusal = ({ name }: Proposed, what: string, remedy: string): InputError =>
  new InputError(name, new Described(what), remedy);

/** The tiers that take a proposal. Assumptions go by tier, so a rate group must have its tiers to itself. */
export function tiersTaking({ tiers, results }: LiabilityInputs, proposed: Proposed): string[] {
  const { tier, group } = proposed;
  const named = tiers.filter((row) => !tier || sameName(row.tier, tier));
  const groupsIn = (row: { tier: string }): string[] =>
    results.filter((each) => sameName(each.tier, row.tier)).map((each) => each.group);
  if (group && !results.length)
    throw refusal(proposed, "for one rate group", "Value the census first, so that the group's tiers are known.");
  const taking = named.filter((row) => !group || groupsIn(row).some((each) => sameName(each, group)));
  if (!taking.length) throw refusal(proposed, "for no tier under Liabilities", "Correct its tier or rate group.");
  if (!group) return taking.map((row) => row.tier);
  for (const row of taking) {
    const other = groupsIn(row).find((each) => !sameName(each, group));
    if (other)
      throw refusal(
        proposed,
        `for ${group} alone, which shares the tier ${row.tier} with ${other}`,
        "Assumptions go by tier. Study the whole tier, or give the rate group a tier of its own.",
      );
  }
  // A tier with no members yet stays with the rest of its set.
  const follows = ({ set }: { set: string }): boolean =>
    taking.some((row) => sameName(row.set, set)) &&
    tiers.every((row) => !sameName(row.set, set) || taking.includes(row) || !groupsIn(row).length);
  return named.filter((row) => taking.includes(row) || follows(row)).map((row) => row.tier);
}

/** Rows that are new have no key. */
const asNew = <T extends object>(row: T, set: string) => ({ ...row, set, key: undefined });

/** Where other tiers share a set with `taking`, these get a copy of it. */
function withOwnSets(inputs: LiabilityInputs, taking: readonly string[], wanted: string): LiabilityInputs {
  const isTaking = ({ tier }: { tier: string }): boolean => taking.includes(tier);
  const shared = inputs.tiers.find(
    (row) => isTaking(row) && inputs.tiers.some((each) => sameName(each.set, row.set) && !isTaking(each)),
  )?.set;
  if (shared === undefined) return inputs;
  let set = wanted;
  for (let copy = 2; inputs.mortality.some((row) => sameName(row.set, set)); copy++) set = `${wanted} (${copy})`;
  const copied = SET_LISTS.map((list) => {
    const rows: readonly { set: string }[] = inputs[list];
    return [list, [...rows, ...rows.filter((row) => sameName(row.set, shared)).map((row) => asNew(row, set))]];
  });
  const tiers = inputs.tiers.map((row) => (isTaking(row) && sameName(row.set, shared) ? { ...row, set } : row));
  return withOwnSets({ ...inputs, ...Object.fromEntries(copied), tiers }, taking, wanted);
}

function withMortality(inputs: LiabilityInputs, set: string, proposed: Proposed, library: Library): LiabilityInputs {
  const { revision, decrement, sex } = proposed;
  const { status } = STUDIED[decrement];
  const mortality = [...inputs.mortality];
  for (const each of sex ? [sex] : SEXES) {
    const row = mortalityRow(mortality, set, status, each)!;
    const { table } = tableOfRow(row, inputs, library);
    const life = revisedLife({ table, multiplier: row.multiplier, setBack: row.setBack }, proposed, revision);
    // A new table holds the younger and older ages too.
    const ownTable = life.table !== table && {
      table: library.add(life.table, `${row.set} ${status} ${each}`, proposed),
      ...{ younger: undefined, older: undefined, nearest: undefined },
    };
    const revised = { ...row, status, multiplier: life.multiplier!, ...ownTable };
    if (row.status === status) mortality[mortality.indexOf(row)] = revised;
    else mortality.splice(mortality.indexOf(row) + 1, 0, asNew(revised, row.set) as unknown as typeof row);
  }
  return { ...inputs, mortality };
}

function withRates(inputs: LiabilityInputs, set: string, proposed: Proposed): LiabilityInputs {
  const isOfSet = (row: { set: string }): boolean => sameName(row.set, set);
  const rowsOf = (list: RateList): RateRow[] => inputs[list].filter(isOfSet);
  const lists = Object.entries(revisedTables(rowsOf, proposed, proposed.revision)).map(([list, revised]) => {
    const rows = inputs[list as RateList];
    const place = rows.findIndex(isOfSet);
    const others = rows.filter((row) => !isOfSet(row));
    // The new rows take the old ones' cells, as far as those go.
    const keys = rows.filter(isOfSet).map(({ key }) => key);
    const written = revised.map((row, index) => ({ ...row, set, key: keys[index] }));
    return [list, place < 0 ? rows : [...others.slice(0, place), ...written, ...others.slice(place)]];
  });
  return { ...inputs, ...Object.fromEntries(lists) };
}

/** The tiers and assumptions once a proposal is adopted. They give the basis on which it is priced. */
export function withProposal(inputs: LiabilityInputs, proposed: Proposed, library: Library): LiabilityInputs {
  const taking = tiersTaking(inputs, proposed);
  const apart = withOwnSets(inputs, taking, proposed.tier ? taking[0]! : (proposed.group ?? ""));
  const sets = apart.tiers.filter(({ tier }) => taking.includes(tier)).map(({ set }) => set);
  const revise = STUDIED[proposed.decrement].cause === "death" ? withMortality : withRates;
  return sets
    .filter((set, index) => sets.findIndex((each) => sameName(each, set)) === index)
    .reduce((before, set) => revise(before, set, proposed, library), apart);
}

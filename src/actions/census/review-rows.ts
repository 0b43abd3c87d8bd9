import { type Entries, type EntryRow, keyMaker, rowsOf } from "../../inputs/values/entries";
import type { Instance } from "../workbook/workbook-exhibits";

/** What makes a row of each list the same as one of the last review. */
const IDENTITIES: Record<string, (row: EntryRow) => unknown[]> = {
  files: ({ file }) => [file],
  checks: ({ check }) => [check],
  kinds: ({ file, finding }) => [file, finding],
  records: ({ field }) => [field],
  totals: ({ file, status }) => [file, status],
  moves: ({ from }) => [from],
  grid: ({ age }) => [age],
  // The numbers of a census's rows change as it is corrected, so only a finding with no ID goes by its row.
  findings: ({ file, id, row, finding }) => [file, id ?? row, String(finding).replace(/\brow \d+/, "")],
};

/** The places in a list of its longest rising run, which need not be unbroken. Undefined items are passed over. */
function longestRise(values: readonly (number | undefined)[]): Set<number> {
  const ends: number[] = [];
  const before: (number | undefined)[] = [];
  for (const [place, value] of values.entries()) {
    if (value === undefined) continue;
    let length = ends.length;
    while (length && values[ends[length - 1]!]! >= value) length--;
    before[place] = ends[length - 1];
    ends[length] = place;
  }
  const run = new Set<number>();
  for (let place = ends.at(-1); place !== undefined; place = before[place]) run.add(place);
  return run;
}

/**
 * A review's entries, in which a row that the last review had too keeps its key, and so stays beside any note on it.
 * Rows cannot be reordered, so as many keep their keys as can do so in order.
 */
export function besideTheirNotes(entries: Entries, { inputs, record }: Instance): Entries {
  const present = inputs.entries();
  const lists = Object.entries(IDENTITIES).map(([list, identityOf]) => {
    const old = rowsOf(present, list);
    const rows = rowsOf(entries, list);
    const places = new Map(old.map((row, place) => [identityOf(row).join("\n"), place]));
    const found = rows.map((row) => places.get(identityOf(row).join("\n")));
    const kept = longestRise(found);
    const taken = [...old, ...(record.blocks.find(({ key }) => key === list)?.rows ?? [])];
    const nextKey = keyMaker(taken.map(({ key }) => key));
    return [list, rows.map((row, index) => ({ ...row, key: kept.has(index) ? old[found[index]!]!.key : nextKey() }))];
  });
  return { ...entries, ...Object.fromEntries(lists) };
}

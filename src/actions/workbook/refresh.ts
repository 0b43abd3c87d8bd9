import { faultsOf, type InputError, InputErrors } from "../../core/input-error";
import type { Entries } from "../../inputs/values/entries";
import type { Exhibit } from "../../layout/model";
import { sameValue } from "../../workbook/compare";
import { paced } from "../../workbook/pacer";
import type { TypedOver } from "../../workbook/writer/changes";
import { type Diff, diff } from "../../workbook/writer/diff";
import { commit, type Session } from "../../workbook/writer/session";
import { isSettled } from "../../workbook/writer/settled";
import { strayRows } from "../../workbook/writer/stray-rows";
import { withChangeNoticed } from "../census/priced-sources";
import { correctionsFor, type Instance, instancesIn, layOutIn, mishapsOf } from "./workbook-exhibits";

export interface Refresh {
  /** Those that were laid out. */
  readonly exhibits: readonly (Instance & { readonly entries: Entries; readonly exhibit: Exhibit })[];
  /** Those that were passed over. */
  readonly settled: readonly Instance[];
  readonly diff: Diff;
  readonly keepsTypedOver: boolean;
  /** What was deleted from an exhibit, and each row that was typed under a list. */
  readonly mishaps: readonly string[];
  /** Those, what an older workbook's first refresh corrects, and each new column that goes past something of the user's. */
  readonly notices: readonly string[];
}

export interface RefreshOptions {
  readonly overwrite?: boolean;
  /** Passes over each exhibit that is as its inputs left it. A check, which trusts nothing, does not. */
  readonly skipsSettled?: boolean;
  /** The ID of one exhibit to check alone. Such a refresh is not for writing. */
  readonly only?: string;
}

/** Works out a refresh of every exhibit from its input cells. Every bad input in the workbook is reported at once. */
export async function prepareRefresh(
  session: Session,
  { overwrite = false, skipsSettled, only }: RefreshOptions = {},
): Promise<Refresh> {
  const { snapshot, workbook } = session;
  const { calculates } = workbook;
  const faults: InputError[] = [];
  const corrections: string[] = [];
  const instances = instancesIn({ ...session, records: session.records.filter(({ id }) => id === (only ?? id)) });
  const exhibits: Refresh["exhibits"][number][] = [];
  const settled: Instance[] = [];
  for (const instance of instances) {
    await workbook.pacer?.pause(`Reading “${instance.sheet}”`);
    try {
      const { record, definition, inputs } = instance;
      const entries = await withChangeNoticed(session, instance);
      const isSkipped = skipsSettled && isSettled(record, entries, snapshot, calculates);
      if (isSkipped && !strayRows(record, definition.fields, snapshot).length) {
        settled.push(instance);
        continue;
      }
      const exhibit = await layOutIn(session, definition, entries, inputs, record.incomplete);
      corrections.push(...correctionsFor(instance, entries));
      exhibits.push({ ...instance, entries, exhibit });
    } catch (error) {
      faults.push(...faultsOf(error));
    }
  }
  if (faults.length) throw new InputErrors(faults);
  const builds = exhibits.map(({ record: { id, kind, example }, entries, exhibit }) => ({
    id,
    kind,
    example,
    entries,
    exhibit,
  }));
  const records = instances.map(({ record }) => record);
  const change = await paced(workbook, diff(snapshot, records, builds, { calculates, overwrite }));
  const { keepsTypedOver } = change;
  // Once a cell is typed over, the core's values are no longer what the formulas give, so they are not stored.
  const kept =
    keepsTypedOver && !calculates
      ? await paced(workbook, diff(snapshot, records, builds, { calculates: true }))
      : change;
  const mishaps = exhibits.flatMap((each) => mishapsOf(each, each.exhibit, session));
  const notices = [...mishaps, ...corrections, ...kept.detours];
  return { exhibits, settled, diff: kept, keepsTypedOver, mishaps, notices };
}

export async function refresh(session: Session, options?: { overwrite?: boolean }): Promise<Refresh> {
  const prepared = await prepareRefresh(session, { ...options, skipsSettled: true });
  await commit(session, prepared.diff, "Refresh");
  return prepared;
}

export function describeTypedOver({ address, found: { formula, value } }: TypedOver): string {
  return formula !== undefined
    ? `${address} holds =${formula}`
    : value === null
      ? `${address} was cleared`
      : `${address} holds ${JSON.stringify(value)}`;
}

export function describeLink({ address, found, ours }: TypedOver): string {
  return sameValue(found.value, ours.value)
    ? `${address} held your formula =${found.formula}, which would have followed the new year's figure. It has been replaced by its value.`
    : `${address} held your formula =${found.formula}, which gave the old figure and has been replaced.`;
}

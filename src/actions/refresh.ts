import { faultsOf, type InputError, InputErrors } from "../core/input-error";
import type { Exhibit } from "../exhibits/layout/model";
import type { TypedOver } from "../workbook/writer/changes";
import { type Diff, diff } from "../workbook/writer/diff";
import { commit, type Session } from "../workbook/writer/session";
import { type Instance, instancesIn, layOutFor } from "./workbook-exhibits";

export interface Refresh {
  readonly exhibits: readonly (Instance & { readonly exhibit: Exhibit })[];
  readonly diff: Diff;
}

/** Works out a refresh of every exhibit from its input cells. Every bad input in the workbook is reported at once. */
export function prepareRefresh(session: Session, { overwrite = false } = {}): Refresh {
  const faults: InputError[] = [];
  const exhibits = instancesIn(session).flatMap((instance) => {
    try {
      return {
        ...instance,
        exhibit: layOutFor(instance.definition, instance.inputs.entries(), instance.inputs, instance.record.incomplete),
      };
    } catch (error) {
      faults.push(...faultsOf(error));
      return [];
    }
  });
  if (faults.length) throw new InputErrors(faults);
  const builds = exhibits.map(({ record: { id, kind, example }, exhibit }) => ({ id, kind, example, exhibit }));
  const records = exhibits.map(({ record }) => record);
  return {
    exhibits,
    diff: diff(session.snapshot, records, builds, { calculates: session.workbook.calculates, overwrite }),
  };
}

export async function refresh(session: Session, options?: { overwrite?: boolean }): Promise<Refresh> {
  const prepared = prepareRefresh(session, options);
  await commit(session, prepared.diff);
  return prepared;
}

export function describeTypedOver({ address, found: { formula, value } }: TypedOver): string {
  return formula !== undefined
    ? `${address} holds =${formula}`
    : value === null
      ? `${address} was cleared`
      : `${address} holds ${JSON.stringify(value)}`;
}

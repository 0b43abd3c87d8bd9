import { faultsOf } from "../../core/input-error";
import { valuation } from "../../exhibits/plan";
import { isBlank } from "../../inputs/values/cells";
import { readEntries, rowsOf } from "../../inputs/values/entries";
import { isoDate } from "../../inputs/plan-file/values";
import { planFileText } from "../../inputs/plan-file/write";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import { fullAddress } from "../../workbook/address";
import { contentAt } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { missingInputs } from "../workbook/check";
import { askedDefaults } from "./read-plan-file";
import { describeTypedOver, prepareRefresh } from "../workbook/refresh";
import { type Instance, planIn, refuseLocated } from "../workbook/workbook-exhibits";

/** A note for each input that is a formula of the user's. */
function formulaNotes({ snapshot }: Session, { record }: Instance): string[] {
  return record.blocks.flatMap(({ sheet, rows, columns }) =>
    rows.flatMap(({ at: row, cells, retired }) =>
      columns.flatMap(({ key, at: column }) => {
        if (retired || row === undefined || column === undefined || !cells[key]?.input) return [];
        const { formula } = contentAt(snapshot, sheet, { row, column });
        if (formula === undefined) return [];
        return `${fullAddress(sheet, { row, column })} holds your formula =${formula}. The file has its value.`;
      }),
    ),
  );
}

/** What would keep the file from building, or from giving the figures that this workbook shows. */
async function cautions(session: Session, { record }: Instance): Promise<string[]> {
  try {
    const prepared = await prepareRefresh({
      ...session,
      records: session.records.filter(({ id }) => id === record.id),
    });
    return [
      ...missingInputs(prepared),
      ...prepared.diff.typedOver.map((cell) => `${describeTypedOver(cell)}, which is no input and is not in the file.`),
    ];
  } catch (error) {
    return faultsOf(error).map(({ message }) => message);
  }
}

export interface ExportedPlan {
  /** A name for the file, such as `county-2025-06-30.json`. */
  readonly name: string;
  readonly text: string;
  /** What the file lacks, or does not carry. */
  readonly notes: readonly string[];
}

export function fileNameOf({ planName = "", valuationDate }: Pick<PlanInputs, "planName" | "valuationDate">): string {
  const words = planName
    .toLowerCase()
    .slice(0, 60)
    .match(/[\p{L}\d]+/gu) ?? ["plan"];
  return `${[...words, ...(valuationDate ? [isoDate(valuationDate)] : [])].join("-")}.json`;
}

/** An unfinished plan is written as far as it goes, but an entry that cannot be read is refused by its cell. */
export async function exportPlan(session: Session): Promise<ExportedPlan> {
  const plan = planIn(session);
  const { definition, inputs } = plan;
  const entries = inputs.entries();
  const read = readEntries(valuation.fields, entries, "sheet");
  const unreadable = read.faults.filter(({ value }) => value !== null);
  refuseLocated(unreadable, definition, inputs);
  // A row that waits for a reason was written by a refresh, and is no input.
  const reasons = rowsOf(entries, "reasons").filter(({ reason }) => !isBlank(reason));
  const others = session.records.filter(({ id }) => id !== plan.record.id).map(({ blocks }) => blocks[0]!.sheet);
  return {
    name: fileNameOf(read.inputs),
    text: planFileText(definition.fields, { ...entries, reasons }, askedDefaults(entries)),
    notes: [
      ...(await cautions(session, plan)),
      ...formulaNotes(session, plan),
      ...(others.length ? [`The file holds the plan alone, without these exhibits: ${others.join(", ")}.`] : []),
    ],
  };
}

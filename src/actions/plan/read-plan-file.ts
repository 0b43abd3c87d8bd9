import { faultsOf, type InputError, InputErrors } from "../../core/input-error";
import { checked, layOut } from "../../layout/definition";
import type { Job } from "../../layout/jobs";
import { valuation } from "../../exhibits/plan";
import { decodeText } from "../../inputs/tables/delimited";
import { type Entries, readEntries, typedEntries } from "../../inputs/values/entries";
import { defaultsFor, STAND_INS, standInsFor } from "../../inputs/plan-file/defaults";
import { faultInFile, readPlanFile } from "../../inputs/plan-file/read";
import { type Schema, schemaOf } from "../../inputs/plan-file/schema";
import { type Plan, planOf } from "../../inputs/plan/plan";

/** A file is mended in an editor, where no cell shows its own fault, so none is left off the list. */
export class PlanFileErrors extends InputErrors {
  constructor(faults: readonly InputError[]) {
    super(faults);
    this.message = this.errors.map(({ message }) => message).join("\n");
  }
}

/** The faults that a workbook would show for these entries, even those that only calculating finds. */
function faultsInPlan(entries: Entries): InputError[] {
  try {
    layOut(valuation, entries, "sheet");
    return [];
  } catch (error) {
    return faultsOf(error).map((fault) => faultInFile(valuation.fields, fault));
  }
}

/** An input that a plan is not asked for takes no default. */
export function askedDefaults(stated: Entries): Entries {
  const defaults = defaultsFor(stated);
  const entries = { ...standInsFor(stated), ...defaults, ...stated };
  return Object.fromEntries(Object.entries(defaults).filter(([name]) => valuation.asks!(name, entries)));
}

export interface PlanFile {
  readonly entries: Entries;
  /** Those of the entries that the file does not state. */
  readonly defaults: Entries;
}

function uncheckedPlanFile(content: string | Uint8Array, name: string): PlanFile & { faults: readonly InputError[] } {
  const text = typeof content === "string" ? content.replace(/^\ufeff/, "") : decodeText(content);
  const { stated, faults } = readPlanFile(valuation.fields, name, text);
  const defaults = Object.fromEntries(Object.entries(askedDefaults(stated)).filter(([key]) => !(key in stated)));
  return { entries: { ...standInsFor(stated), ...defaults, ...stated }, defaults, faults };
}

/** The jobs that checking a plan file takes. A file with a fault has none, and `checkedPlanFile` reports that. */
export function jobsOfPlanFile(content: string | Uint8Array, name: string): readonly Job[] {
  try {
    return checked(valuation, uncheckedPlanFile(content, name).entries, "sheet").jobs;
  } catch (error) {
    faultsOf(error);
    return [];
  }
}

/** Reads and checks a plan file. It throws every fault, each under its key. */
export function checkedPlanFile(content: string | Uint8Array, name = "The plan file"): PlanFile {
  const { entries, defaults, faults } = uncheckedPlanFile(content, name);
  // A value of the wrong kind was left blank, and is not missing as well.
  const reported = new Set(faults.map(({ argument }) => argument));
  const all = [...faults, ...faultsInPlan(entries).filter(({ argument }) => !reported.has(argument))];
  if (all.length) throw new PlanFileErrors(all);
  return { entries: typedEntries(valuation.fields, entries), defaults };
}

/** A plan file's text or bytes as the plan's checked entries, with the defaults for what it does not state. */
export function entriesOfPlanFile(content: string | Uint8Array, name?: string): Entries {
  return checkedPlanFile(content, name).entries;
}

/** A plan file's text or bytes as the opening position, year and policy that the core values. */
export function planOfFile(content: string | Uint8Array, name?: string): Plan {
  return planOf(readEntries(valuation.fields, entriesOfPlanFile(content, name), "sheet").inputs);
}

/** The JSON Schema of a plan file. */
export function planFileSchema(): Schema {
  const asks = (path: string, entries: Entries): boolean => !(path in STAND_INS) && valuation.asks!(path, entries);
  return schemaOf(valuation.fields, asks, defaultsFor({}));
}

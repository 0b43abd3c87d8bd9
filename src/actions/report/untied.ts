// What to look at when the plan's inputs do not give the report's contribution.
import { dollarsText } from "../../core/money";
import { applies } from "../../inputs/plan/applies";
import { PLAN_FIELDS } from "../../inputs/plan/plan-fields";
import { listPath } from "../../inputs/values/entries";
import { openSession, type Session } from "../../workbook/writer/session";
import { planIn } from "../workbook/workbook-exhibits";
import type { Draft } from "./draft";
import { inputName } from "./payment-terms";

/** A setting comes before the inputs that it brings into sight. */
const SETTINGS = [
  ["Policy", ["floor", "lagMonths", "carry", "paidTiming", "paidInterest"]],
  ["Plan", ["expenseRate", "normalCostTiming", "payIncrease"]],
] as const;
const COLUMNS = ["normalCost", "members", "expenses", "fiscalPayroll", "fiscalMembers"] as const;

const AS_PAID = "If the report's member contributions are for the year that pays, move them to the last of these.";

type AddressOf = (path: string) => string | undefined;

function remedy(draft: Draft, addressOf: AddressOf): string[] {
  const { untied, inputs } = draft;
  if (!untied) return [];
  const named = (field: { label: string }, name: string, path: string, sheet: string): string => {
    if (applies(name, inputs)) return `${inputName(field)} (${addressOf(path) ?? `on ${sheet}`})`;
    const first = PLAN_FIELDS[name === "paidInterest" ? "paidTiming" : name === "carry" ? "lagMonths" : "carry"];
    return `${inputName(field)} (on ${sheet}, once ${inputName(first)} is set)`;
  };
  const { key } = inputs.groups[0]!;
  const places = [
    ...SETTINGS.flatMap(([sheet, names]) => names.map((name) => named(PLAN_FIELDS[name], name, name, sheet))),
    ...COLUMNS.map((name) =>
      named(PLAN_FIELDS.groups.columns[name], `groups.${name}`, listPath("groups", name, key), "This year"),
    ),
  ];
  return [
    `The report's contribution is ${dollarsText(untied.printed)}, and the plan's inputs give ${dollarsText(untied.ours)}. Its tie-out fails until they agree. Compare these with the report, in this order: ${places.join("; ")}. ${AS_PAID}`,
  ];
}

/** A draft's notes, after any remedy. An input that has no address is named by its sheet. */
export const notesOf = (draft: Draft, addressOf: AddressOf): string[] => [...remedy(draft, addressOf), ...draft.notes];

/** The same once the plan is written, so that the remedy names its cells. */
export async function notesIn({ workbook }: Session, draft: Draft): Promise<string[]> {
  if (!draft.untied) return draft.notes;
  const { inputs } = planIn(await openSession(workbook));
  return notesOf(draft, (path) => inputs.addressOf(path));
}

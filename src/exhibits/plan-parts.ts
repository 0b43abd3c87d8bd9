import type { Valuation } from "../core/funding/valuation";
import type { InputError } from "../core/input-error";
import { isBlank } from "../inputs/values/cells";
import { cellOf, type Entries, isBlankRow, rowsOf, splitPath, typedCell } from "../inputs/values/entries";
import { type Fields, isListField } from "../inputs/values/fields";
import { isLeftToTheFund } from "../inputs/plan/cash-flows";
import { oneReportNeeds } from "../inputs/plan/check-first-report";
import { PLAN_FIELDS, type PlanInputs } from "../inputs/plan/plan-fields";
import type { Question } from "../layout/model";
import { opebAccounts, pensionAccounts } from "./accounting";
import { opebNotes, pensionNotes } from "./accounting/notes";
import { comparedAcross } from "./across-parts";
import { questionsAbout } from "./across-parts/compare";
import { employers } from "./employers";
import { packets } from "./packets";
import { report } from "./report";
import { risk } from "./risk";
import type { PlanPart } from "./valuation/part";

/** In the order of the packet. */
export const PARTS: readonly PlanPart[] = [
  employers,
  risk,
  pensionAccounts,
  pensionNotes,
  opebAccounts,
  opebNotes,
  report,
  packets,
];
export const PART_FIELDS: Fields = Object.assign({}, ...PARTS.map((part) => part.fields));

export function partOf(path: string): PlanPart | undefined {
  const { field } = splitPath(path);
  return PARTS.find((part) => field in part.fields);
}

function isEntered({ fields }: PlanPart, entries: Entries): boolean {
  return Object.entries(fields).some(([name, field]) =>
    isListField(field) ? rowsOf(entries, name).some((row) => !isBlankRow(field, row)) : !isBlank(cellOf(entries, name)),
  );
}

/** The parts that a plan has, from its entries or its checked inputs. */
export function partsIn(plan: object): PlanPart[] {
  return PARTS.filter((part) => isEntered(part, plan as Entries));
}

/** The parts that have their pages, while these inputs are missing. */
export function readyParts(inputs: PlanInputs, missing: readonly InputError[]): PlanPart[] {
  const entered = partsIn(inputs).filter((part) => !missing.some((fault) => partOf(fault.argument) === part));
  return entered.filter(({ needs }) => !needs || entered.includes(needs));
}

export function questionsOfParts(inputs: PlanInputs, valued: Valuation, missing: readonly InputError[]): Question[] {
  const parts = readyParts(inputs, missing);
  return [
    ...parts.flatMap((part) => part.questions?.(inputs, valued) ?? []),
    ...questionsAbout(comparedAcross(inputs, valued, parts)),
  ];
}

export function asks(path: string, entries: Entries): boolean {
  const part = partOf(path);
  if (part) return isEntered(part, entries);
  if (isLeftToTheFund(path, entries)) return false;
  return typedCell(PLAN_FIELDS.startsFrom, cellOf(entries, "startsFrom")) !== "one report" || oneReportNeeds(path);
}

import { addMonths, dateText, monthsBetween } from "../../core/calendar";
import type { Statement } from "../../core/funding/plan";
import { Described, InputError } from "../../core/input-error";
import { round } from "../../core/money";
import { listPath } from "../entries";
import { differ, totalOf } from "./footing";
import type { PlanInputs } from "./plan-fields";

/** The closing market value that a statement's other figures give. */
export function footedClosing(row: Omit<Statement, "key" | "date" | "closing">): number {
  return (
    totalOf([row.opening, row.employer, row.members, row.income]) -
    totalOf([row.benefits, row.srbrBenefits ?? 0, row.expenses])
  );
}

export function* checkStatements({ statements, valuationDate }: PlanInputs): Iterable<InputError> {
  const sorted = [...statements].sort((one, other) => one.date - other.date);
  for (const [index, row] of sorted.entries()) {
    const at = (column: string): string => listPath("statements", column, row.key);
    const closing = footedClosing(row);
    if (differ(closing, row.closing))
      yield new InputError(
        at("closing"),
        row.closing,
        `The statement does not foot: its other figures give ${round(closing)}.`,
      );
    if (differ(sorted[index - 1]?.closing, row.opening))
      yield new InputError(
        at("opening"),
        row.opening,
        `The half year before closed at ${sorted[index - 1]!.closing}: make them agree.`,
      );
    const due = addMonths(valuationDate, (index + 1 - sorted.length) * 6);
    if (Math.abs(monthsBetween(row.date, due)) > 0)
      yield new InputError(
        at("date"),
        new Described(dateText(row.date)),
        `The period ending ${dateText(due)} is missing: the statements must cover the year to the valuation date.`,
      );
  }
}

export function* checkCashFlows({ statements, cashFlows, setAside = 0 }: PlanInputs): Iterable<InputError> {
  if (!statements.length || !cashFlows.length) return;
  for (const column of ["employer", "members", "benefits"] as const) {
    const [byGroup, stated] = [
      totalOf(cashFlows.map((row) => row[column])),
      totalOf(statements.map((row) => row[column])) - (column === "employer" ? setAside : 0),
    ];
    if (differ(byGroup, stated))
      yield new InputError(
        listPath("cashFlows", column, cashFlows[0]!.key),
        new Described(`part of a total of ${round(byGroup)}`),
        `The fund statements show ${round(stated)}: make them agree.`,
      );
  }
}

import type { RateInForce } from "../../core/funding/adopted-rates";
import type { Change } from "../../core/funding/plan";
import type { GroupValuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import type { Scale } from "../../inputs/fields";
import type { PageSpec } from "../layout/definition";
import { sumFormula } from "../layout/formula";
import type { Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { sentence } from "../layout/sentence";
import { column, table, type TableColumn } from "../layout/table";
import { spoken, type Text } from "../layout/units";

interface Heading {
  readonly planName: string | undefined;
  readonly valuationDate: number | undefined;
}

export const LANDSCAPE = { widths: [30, 15, 15, 15, 15, 15, 15, 15], valueColumn: 3, landscape: true };
export const PORTRAIT = { widths: [47, 17, 17, 17], valueColumn: 1 };

/** `nameCell` is for an exhibit of something other than the plan, such as a risk pool. */
export function subtitleOf(
  { planName, valuationDate }: Heading,
  scale: Scale = "dollars",
  nameCell: Formula = "[planName]",
): Text {
  if (planName === undefined || valuationDate === undefined) return "";
  const [name, date] = [{ formula: nameCell, value: planName }, spoken("[valuationDate]", valuationDate, "date")];
  return sentence`${name}, valuation as of ${date}${scale === "dollars" ? "" : `. Dollars in ${scale}.`}`;
}

/** A page of results, less its heading, which is the same whether or not the plan's inputs are complete. */
export type Frame = Omit<PageSpec, "subtitle" | "sections">;

export function periodHeading(statementKey: string, date: number): Text {
  return sentence`To ${spoken(`[statements.date@${statementKey}]`, date, "shortDate")}`;
}

/** A table with a row for each rate group, so that `[table.column@]` is the same group's figure in any other. */
export function byGroup<G extends GroupValuation>(
  key: string,
  caption: string,
  groups: readonly G[],
  columns: readonly TableColumn<G>[],
): Section {
  const name = column<G>("group", "Rate group", "text", "[groups.group@]", ({ group }) => group.group);
  return table<G>(key, { caption, items: groups, keyOf: (group) => group.key, columns: [name, ...columns] });
}

function payrollOf(groups: readonly GroupValuation[]): number {
  return sumOf(groups, ({ group }) => group.payroll);
}

export function noPayrollNote(groups: readonly GroupValuation[]): Record<string, string> {
  return groups.every(({ group }) => group.payroll)
    ? {}
    : {
        noPayroll:
          "A rate group with no payroll is billed in dollars. It has no rate, and the average of the groups' rates leaves it out.",
      };
}

/** A column of rates of pay, whose total is their average weighted by payroll. A group with no payroll has none. */
export function ofPayroll<G extends GroupValuation>(
  groups: readonly G[],
  key: string,
  heading: string,
  formula: TableColumn<G>["formula"],
  value: (group: G) => number,
  rule?: string,
): TableColumn<G> {
  const rateOf = (group: G): number => group.group.payroll && value(group);
  const weighted: Formula = groups.map((group) => `[.${key}@${group.key}]*[groups.payroll@${group.key}]`).join("+");
  const total = {
    formula: `(${weighted})/SUM([groups.payroll])`,
    value: sumOf(groups, (group) => rateOf(group) * group.group.payroll) / payrollOf(groups),
  };
  const written = (group: G, index: number): Formula | undefined =>
    !group.group.payroll ? "0" : typeof formula === "function" ? formula(group, index) : formula;
  return column(key, heading, "rate", written, rateOf, { total, rule });
}

/** One of the group's figures from last year. */
export function lastYear(name: string, { prior }: GroupValuation): Formula {
  return `[lastYear.${name}@${prior.key}]`;
}

/** The cell form of `rateOfPay`, on last year's payroll. */
export function ofLastPayroll(amount: Formula, group: GroupValuation): Formula {
  return group.prior.payroll ? `${amount}/${lastYear("payroll", group)}` : "0";
}

export function cashFlow(name: string, { assets }: GroupValuation): Formula {
  return `[cashFlows.${name}@${assets.flows.key}]`;
}

/** Rows are added up by their group's number, since SUMIF would take "*" or ">" in a name for a pattern. */
export function sumOfGroup(table: string, by: string, name: string): Formula {
  return `SUMIF([${table}.${by}],[basis.number@],[${table}.${name}])`;
}

export function sumOfChanges(changes: readonly Change[], name: string): Formula {
  return sumFormula(changes.map(({ key }) => `[changes.${name}@${key}]`));
}

/** Starts the keys of the valuation on last year's assumptions. */
export const BEFORE = "before_";

export function averageRate({ parts, months }: RateInForce): Formula {
  return `${sumFormula(parts.map((part) => `[adopted.rate@${part.adopted.key}]*${part.months}`))}/${months}`;
}

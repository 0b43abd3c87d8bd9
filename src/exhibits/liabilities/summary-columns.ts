import { totalOver } from "../../core/money";
import { fx, sumFormula } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import { column, type TableColumn } from "../../layout/table";

/** Some of a table's rows, added up in one column. */
export const across = (table: string, name: string, rows: readonly { key: string }[]): Formula =>
  sumFormula(rows.map(({ key }) => `[${table}.${name}@${key}]`));

/** One of a table's columns as a rate of another, in each row and in the total. */
export function rateColumn<T>(
  key: string,
  heading: string,
  items: readonly T[],
  [amount, amountOf]: readonly [Formula, (item: T) => number],
  [pay, payOf]: readonly [Formula, (item: T) => number],
): TableColumn<T> {
  const formula = fx`IF(${pay}=0,0,${amount}/${pay})`;
  const rateOf = (rows: readonly T[]): number =>
    totalOver(rows, payOf) && totalOver(rows, amountOf) / totalOver(rows, payOf);
  return column(key, heading, "rate", formula, (item) => rateOf([item]), { total: { formula, value: rateOf(items) } });
}

export const START_OF_YEAR =
  "Normal cost and member contributions are for the coming year, as at its start. Normal cost is the members' and the employer's together. Payroll is within the pay limit.";

// The workings of a test life are steps by age. A step that the tier needs to see is a column, and any other is written
// into the formulas that use it.
import type { AgeFactors } from "../../../core/liabilities/test-life";
import type { FurtherAnnuity } from "../../../core/liabilities/test-worth";
import type { CellValue } from "../../../inputs/values/cells";
import type { Unit } from "../../../inputs/values/fields";
import type { Formula } from "../../../layout/model";
import type { Section } from "../../../layout/section";
import { column, table, type TableColumn } from "../../../layout/table";
import type { Life } from "./member-page";

/** A step's formula, or its cell, at an age. */
export type Step = (age: number) => Formula;

type ByAge = "raises" | "rates" | "factors" | "annuities";

/** A column of one of the input lists by age. */
export const lookedUp =
  (life: Life, list: ByAge, name: string): Step =>
  (age) =>
    `[${list}.${name}@${life[list][age - life[list][0]!.age]!.key}]`;

/** The same, for a column that only some tiers have. */
export function ifLookedUp(
  life: Life,
  list: "factors" | "annuities",
  name: keyof AgeFactors | FurtherAnnuity,
): Step | undefined {
  const rows: readonly Record<string, unknown>[] = life[list];
  return rows.some((row) => row[name] !== undefined) ? lookedUp(life, list, name) : undefined;
}

/** As many as print at 8 points beside the age. */
const MOST_STEPS = 9;

/** Columns by age. Those that do not fit across the page go on in another table. */
export class Steps {
  private readonly columns: TableColumn<number>[] = [];

  constructor(
    private readonly key: string,
    private readonly caption: string,
    private readonly first: number,
    private readonly last: number,
  ) {}

  /** Adds a column, and gives its cells. Its formulas are not made until it is laid out, so they may name later steps. */
  show(
    key: string,
    heading: string,
    unit: Unit,
    formula: Step,
    value: (age: number) => CellValue,
    total?: "sum",
  ): Step {
    const part = this.keyOf(Math.floor(this.columns.length / MOST_STEPS));
    this.columns.push(column<number>(key, heading, unit, formula, value, { total }));
    return (age) => `[${part}.${key}@${age}]`;
  }

  get width(): number {
    return Math.min(MOST_STEPS, this.columns.length);
  }

  sections(life: Life): Section[] {
    const items = Array.from({ length: this.last - this.first + 1 }, (_, index) => this.first + index);
    const ages = column<number>("age", "Age", "year", lookedUp(life, "rates", "age"), (age) => age);
    return Array.from({ length: Math.ceil(this.columns.length / MOST_STEPS) }, (_, part) =>
      table(this.keyOf(part), {
        caption: part ? `${this.caption}, continued` : this.caption,
        items,
        keyOf: String,
        columns: [ages, ...this.columns.slice(part * MOST_STEPS, (part + 1) * MOST_STEPS)],
      }),
    );
  }

  private keyOf(part: number): string {
    return part ? `${this.key}${part + 1}` : this.key;
  }
}

import { Described, InputError } from "../input-error";
import { OLDEST_AGE, type RateTable } from "./mortality";
import { lastAge } from "./tables";

export type Side = "younger" | "older";

/** What serves the ages on one side of a table. */
export interface Extension {
  /** Where several have a rate at an age, the first is used. */
  readonly tables: readonly RateTable[];
  /** Whether the last rate on this side holds for the ages beyond it. */
  readonly holdsNearest: boolean;
}

/** A run of ages whose rates come from one table. */
export interface AgeSpan {
  readonly from: number;
  readonly to: number;
  readonly table: string;
  /** The one age of that table whose rate holds for the whole run. */
  readonly heldAt?: number;
}

export interface ExtendedTable {
  readonly table: RateTable;
  /** From the youngest ages to the oldest. */
  readonly spans: readonly AgeSpan[];
}

interface SourcedRate extends Pick<AgeSpan, "table" | "heldAt"> {
  readonly age: number;
  readonly rate: number;
}

const rateOf = ({ name, firstAge, rates }: RateTable, age: number): SourcedRate => ({
  age,
  rate: rates[age - firstAge]!,
  table: name,
});

/** The rates beyond one end of a table, going away from it. A fault is named by the side. */
function ratesBeyond(own: RateTable, side: Side, { tables, holdsNearest }: Extension): SourcedRate[] {
  const step = side === "younger" ? -1 : 1;
  const endOf = (table: RateTable): number => (side === "younger" ? table.firstAge : lastAge(table));
  const refuse = (table: RateTable, fault: string, remedy: string): InputError =>
    new InputError(
      side,
      new Described(`“${table.name}”, of ages ${table.firstAge} to ${lastAge(table)}, ${fault}`),
      remedy,
    );

  const useless = tables.find((each) => (endOf(each) - endOf(own)) * step < 0);
  if (useless)
    throw refuse(useless, `which has no age ${side} than those of “${own.name}”`, "Name another, or clear it.");

  const found = [rateOf(own, endOf(own))];
  for (let age = endOf(own) + step; ; age += step) {
    const further = tables.filter((each) => (endOf(each) - age) * step >= 0);
    if (!further.length) break;
    const table = further.find((each) => each.firstAge <= age && age <= lastAge(each));
    if (!table) throw refuse(further[0]!, `which leaves a gap at age ${age}`, "Name a table for the ages between too.");
    found.push(rateOf(table, age));
  }
  const last = found.at(-1)!;
  if (holdsNearest)
    for (let age = last.age + step; age >= 0 && age < OLDEST_AGE; age += step)
      found.push({ ...last, age, heldAt: last.age });
  return found.slice(1);
}

/**
 * An extended table keeps every rate of its own, and takes other tables' rates only at the ages below and above them.
 *
 *     q(x) = the rate at x of the first table that has one, or else the nearest rate if that is asked for
 *
 * A gap between two tables is refused, and never filled.
 * @authority Our own, for tables such as Pub-2010's, whose Juvenile, Employee and Retiree rates each cover only some ages
 */
export function extendTable(own: RateTable, { younger, older }: Record<Side, Extension>): ExtendedTable {
  const all = [
    ...ratesBeyond(own, "younger", younger).reverse(),
    ...own.rates.map((_, place) => rateOf(own, own.firstAge + place)),
    ...ratesBeyond(own, "older", older),
  ];
  const starts = all.filter(
    ({ table, heldAt }, place) => table !== all[place - 1]?.table || heldAt !== all[place - 1]?.heldAt,
  );
  const end = all.at(-1)!.age + 1;
  return {
    table: { name: own.name, firstAge: all[0]!.age, rates: all.map(({ rate }) => rate) },
    spans: starts.map(({ age, table, heldAt }, place) => ({
      from: age,
      to: (starts[place + 1]?.age ?? end) - 1,
      table,
      heldAt,
    })),
  };
}

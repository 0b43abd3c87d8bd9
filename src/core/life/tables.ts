import { Described, InputError } from "../input-error";
import { type ImprovementScale, type Mortality, mortalityRate, OLDEST_AGE, type RateTable } from "./mortality";

export const lastAge = ({ firstAge, rates }: { firstAge: number; rates: readonly unknown[] }): number =>
  firstAge + rates.length - 1;

function tabulate(name: string, firstAge: number, last: number, rateAt: (age: number) => number): RateTable {
  return { name, firstAge, rates: Array.from({ length: last - firstAge + 1 }, (_, place) => rateAt(firstAge + place)) };
}

export function missingAge(table: RateTable, age: number): InputError {
  return age < table.firstAge
    ? new InputError(
        table.name,
        new Described(`a table that starts at age ${table.firstAge}, and age ${age} is needed`),
        "Join it to a table of younger ages.",
      )
    : new InputError(
        table.name,
        new Described(`a table that ends at age ${lastAge(table)}, before its rates reach 1`),
        "Join it to a table of older ages, or end it with a rate of 1.",
      );
}

/**
 * A joined table has one table's rates below an age, and another's from that age on.
 *
 * By default the age is the older table's first. A gap is refused, and never filled.
 * @authority The Society of Actuaries' report on the Pub-2010 tables, which joins employees' rates to retirees'
 */
export function joinTables(younger: RateTable, older: RateTable, fromAge = older.firstAge): RateTable {
  for (const [table, age] of [
    [younger, fromAge - 1],
    [older, fromAge],
  ] as const)
    if (age > lastAge(table) || fromAge < table.firstAge)
      throw new InputError(
        table.name,
        new Described(`a table of ages ${table.firstAge} to ${lastAge(table)}, and the join needs age ${age}`),
        "Join the tables at an age that leaves no gap.",
      );
  return {
    name: `${younger.name}, then ${older.name} from age ${fromAge}`,
    firstAge: younger.firstAge,
    rates: [...younger.rates.slice(0, fromAge - younger.firstAge), ...older.rates.slice(fromAge - older.firstAge)],
  };
}

/** The rates as they are used, each age in the year that `yearAt` gives it: one year if static, or the birth year plus the age. */
export function ratesInUse(mortality: Mortality, yearAt: (age: number) => number = () => 0): RateTable {
  const { table, setBack = 0 } = mortality;
  const first = Math.max(0, table.firstAge + setBack);
  const last = Math.min(OLDEST_AGE, lastAge(table) + setBack);
  if (first > last) throw new InputError("setBack", setBack, `That leaves no age from 0 to ${OLDEST_AGE}.`);
  return tabulate(table.name, first, last, (age) => mortalityRate(mortality, age, yearAt(age)));
}

/**
 * A blended table is the weighted mean of two tables' rates, at the ages that both cover.
 *
 *     q = weight × first q + (1 − weight) × second q
 *
 * A blend of the sexes is also called a unisex table. A table that ends in 1 covers all later ages.
 * @authority Our own: it blends rates, and not numbers of survivors
 */
export function blendTables(first: RateTable, second: RateTable, firstWeight: number): RateTable {
  const tables = [first, second];
  const from = Math.max(first.firstAge, second.firstAge);
  const to = Math.min(
    Math.max(...tables.map(lastAge)),
    ...tables.filter(({ rates }) => rates.at(-1) !== 1).map(lastAge),
  );
  if (from > to)
    throw new InputError(
      second.name,
      new Described(`a table with no age in common with ${first.name}`),
      "Blend tables whose ages overlap.",
    );
  return tabulate(`${first.name} blended with ${second.name}`, from, to, (age) => {
    const one = mortalityRate({ table: first }, age, 0);
    const other = mortalityRate({ table: second }, age, 0);
    return other + firstWeight * (one - other);
  });
}

/**
 * A scale's ultimate rates, which are those of its last year, used for every year.
 *
 *     factor(x, Y) = (1 − scale(x, last year)) ^ (Y − base year)
 *
 * Also called the long-term rates, or immediate convergence.
 * @authority The 2024 actuarial valuation of the Teacher Retirement System of Texas, Appendix 2
 */
export function ultimateScale(scale: ImprovementScale): ImprovementScale {
  return { ...scale, rates: scale.rates.map((row) => row.slice(-1)) };
}

/**
 * A table that is printed only at sample ages is filled in geometrically between each two of them.
 *
 *     q(x) = q(a) × (q(b) ÷ q(a)) ^ ((x − a) ÷ (b − a)), for sample ages a < x < b
 *
 * Nothing is added below the first sample age or above the last. Also called log-linear interpolation.
 * @authority Our own: it is exact where rates grow by a constant ratio, as they nearly do under Gompertz's law
 */
export function filledGeometrically(name: string, samples: readonly { age: number; rate: number }[]): RateTable {
  return tabulate(name, samples[0]!.age, samples.at(-1)!.age, (age) => {
    const next = samples.findIndex((each) => each.age >= age);
    const above = samples[next]!;
    if (above.age === age) return above.rate;
    const below = samples[next - 1]!;
    const zero = [below, above].find(({ rate }) => rate === 0);
    if (zero)
      throw new InputError(`${name} (age ${zero.age})`, 0, "To fill in the ages beside it, give a rate above 0.");
    return below.rate * (above.rate / below.rate) ** ((age - below.age) / (above.age - below.age));
  });
}

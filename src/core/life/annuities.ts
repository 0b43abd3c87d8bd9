import { lateShare, OLDEST_AGE, type RateTable } from "./mortality";
import { lastAge, missingAge } from "./tables";

/** A person's age today, and the rates for each age in the year in which that person reaches it. */
export interface Annuitant {
  readonly table: RateTable;
  readonly age: number;
}

export interface AnnuityTerms {
  readonly rate: number;
  /** Payments a year, each in advance. */
  readonly frequency: number;
  /** The rise on each anniversary of the first payment. */
  readonly cola?: number;
}

function rateAt(table: RateTable, age: number): number {
  if (age >= OLDEST_AGE || (age > lastAge(table) && table.rates.at(-1) === 1)) return 1;
  const rate = table.rates[age - table.firstAge];
  if (rate === undefined) throw missingAge(table, age);
  return rate;
}

/** The chance of being alive after each whole number of years, from 1 down to 0. */
export function survival({ table, age }: Annuitant): number[] {
  const alive = [1];
  while (alive.at(-1)! > 0) alive.push(alive.at(-1)! * (1 - rateAt(table, age + alive.length - 1)));
  return alive;
}

/** The complete expectation of life, with deaths spread evenly over each year. */
export function lifeExpectancy(life: Annuitant): number {
  return survival(life).reduce((total, alive) => total + alive, -0.5);
}

/** The value of 1 a year, given the share of it that is expected to be in pay at each anniversary. */
function valueInPay(inPay: readonly number[], { rate, frequency, cola = 0 }: AnnuityTerms, certain = 0): number {
  const late = lateShare(frequency);
  let value = 0;
  for (let year = 0; year < Math.max(inPay.length, certain); year++) {
    const [opening, closing] = year < certain ? [1, 1] : [inPay[year]!, inPay[year + 1] ?? 0];
    value += ((1 + cola) / (1 + rate)) ** year * ((1 - late) * opening + (late * closing) / (1 + rate));
  }
  return value;
}

export interface LifeAnnuityTerms extends AnnuityTerms {
  /** The age at which payments start. At or below the life's age, they start now. */
  readonly deferredTo?: number;
  /** Interest until then, if it differs. */
  readonly deferralRate?: number;
  /** Years that are paid whether or not the life survives, once payments have started. */
  readonly certain?: number;
}

export function lifeAnnuity(life: Annuitant, terms: LifeAnnuityTerms): number {
  const { deferredTo = 0, deferralRate = terms.rate, certain } = terms;
  const [wait, alive] = [Math.max(0, deferredTo - life.age), survival(life)];
  const reaching = alive[wait];
  if (!reaching) return 0;
  const inPay = alive.slice(wait).map((chance) => chance / reaching);
  return (reaching * valueInPay(inPay, terms, certain)) / (1 + deferralRate) ** wait;
}

/**
 * 1 a year for the member's life, of which `continuance` goes on to a spouse who outlives the member. The lives are
 * independent. The spouse takes `survivorTable`, if there is one, from the year after the member's death.
 */
export function jointAndSurvivor(
  member: Annuitant,
  spouse: Annuitant,
  continuance: number,
  terms: AnnuityTerms,
  survivorTable = spouse.table,
): number {
  const [members, spouses] = [survival(member), survival(spouse)];
  const inPay = [1];
  for (let year = 0, widowed = 0; year + 1 < members.length || widowed > 0; year++) {
    const [opening, closing] = [members[year] ?? 0, members[year + 1] ?? 0];
    if (widowed) widowed *= 1 - rateAt(survivorTable, spouse.age + year);
    widowed += (opening - closing) * (spouses[year + 1] ?? 0);
    inPay.push(closing + continuance * widowed);
  }
  return valueInPay(inPay, terms);
}

export interface OptionalForm {
  readonly name: string;
  readonly value: number;
  /** What the life annuity is multiplied by to give this form at the same value. */
  readonly factor: number;
}

export function optionalForms(
  member: Annuitant,
  spouse: Annuitant,
  terms: AnnuityTerms,
  survivorTable?: RateTable,
): OptionalForm[] {
  const life = lifeAnnuity(member, terms);
  const form = (name: string, value: number): OptionalForm => ({ name, value, factor: life / value });
  return [
    form("Life only", life),
    ...[50, 75, 100].map((percent) =>
      form(`${percent}% joint and survivor`, jointAndSurvivor(member, spouse, percent / 100, terms, survivorTable)),
    ),
    ...[5, 10, 15, 20].map((certain) =>
      form(`${certain} years certain and life`, lifeAnnuity(member, { ...terms, certain })),
    ),
  ];
}

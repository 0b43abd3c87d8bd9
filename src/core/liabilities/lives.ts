import { Described, InputError } from "../input-error";
import { OLDEST_AGE } from "../life/mortality";

/** The mortality of the people of one status, sex and year of birth, and words for its table. */
export interface Life {
  readonly words: string;
  /** By age. NaN where the table has no rate. */
  readonly ultimate: readonly number[];
  readonly select: readonly number[];
}

/** A table lacks an age. Whoever knows the member who needs it adds the row. */
export class MissingRate extends InputError {
  constructor(
    private readonly life: Life,
    private readonly age: number,
    neededBy = "",
  ) {
    const column = life.ultimate.slice(0, Math.max(0, age)).some((rate) => rate >= 0) ? "older" : "younger";
    super(
      "mortality",
      new Described(`without a rate at age ${age} for ${life.words}${neededBy}`),
      `In that row of the mortality assumptions, name a table under “Sheet for ${column} ages”.`,
    );
  }

  neededBy(what: string): MissingRate {
    return new MissingRate(this.life, this.age, `, which ${what} needs`);
  }
}

/** Runs `work`, and says who needs any rate that is missing. */
export function onBehalfOf<T>(who: () => string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof MissingRate ? error.neededBy(who()) : error;
  }
}

/**
 * The select and ultimate rate of mortality of a life whose pension has been paid for some whole years.
 *
 *     q = min(1, ultimate rate at the age × select factor for that year of the pension)
 *
 * Past the last select factor, and for a life with no pension, it is the ultimate rate. A rate of 1 stays 1.
 * @authority ASOP 27
 */
export function deathRate(life: Life, age: number, since = Infinity): number {
  const rate = age > OLDEST_AGE ? 1 : life.ultimate[age]!;
  if (!(rate >= 0)) throw new MissingRate(life, age);
  return since < life.select.length ? selectRate(rate, life.select[since]!) : rate;
}

export const selectRate = (rate: number, factor: number): number => (rate < 1 ? Math.min(1, rate * factor) : rate);

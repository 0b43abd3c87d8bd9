import { type Deferral, offsets, stillDeferred } from "../assets/deferrals";
import { expectedReturn } from "../assets/expected-return";
import { monthsBetween } from "../calendar";
import { booking, subtract, sum, sumOf } from "../money";
import type { Certified, Experience, Opening, Statement } from "./plan";
import type { Policy } from "./policy";

export interface PeriodReturn {
  readonly statement: Statement;
  /** The assets that are expected to earn the assumed return. */
  readonly base: number;
  readonly cashFlow: number;
  readonly onOpening: number;
  readonly onCashFlow: number;
  readonly expected: number;
  readonly actual: number;
  readonly gain: number;
}

export interface Base extends Deferral {
  /** The statements that gave rise to it; none if it is from an earlier year. */
  readonly periods: readonly PeriodReturn[];
  /** What was unrecognized when the year began, or the new gain. */
  readonly start: number;
  readonly offset: number;
  readonly yearsAtStart: number;
  /** How long it has been running in this year. */
  readonly elapsed: number;
  readonly atMidYear: number;
  /** What is unrecognized by our own calculation, and the certified row for the same period. */
  readonly recalculated: number;
  readonly certified?: Certified["gains"][number];
}

export function periodReturns(opening: Opening, { statements }: Experience, policy: Policy): PeriodReturn[] {
  const book = booking(policy.rounding);
  let unrecognized = sumOf(opening.deferrals, (each) => each.unrecognized);
  return statements.map((statement) => {
    const { employer, members, benefits, srbrBenefits = 0, expenses, income } = statement;
    const expensed = policy.expensesFrom === "contributions" ? expenses : 0;
    const cashFlow = sum([employer, members, -benefits, -srbrBenefits, -expensed]);
    const base = subtract(statement.opening, policy.expectedOn === "actuarial value" ? unrecognized : 0);
    const interest = expectedReturn(
      base,
      cashFlow,
      opening.rate,
      1 / statements.length,
      policy.interest,
      policy.cashFlowsAt,
    );
    const [onOpening, onCashFlow] = [book(interest.onOpening), book(interest.onCashFlow)];
    const [expected, actual] = [sum([onOpening, onCashFlow]), sum([income, expensed, -expenses])];
    const gain = subtract(actual, expected);
    unrecognized = sum([unrecognized, gain]);
    return { statement, base, cashFlow, onOpening, onCashFlow, expected, actual, gain };
  });
}

export function smoothingPeriod({ assetMethod, weights, smoothingYears }: Policy): number {
  return assetMethod === "graded" ? weights.length : smoothingYears;
}

export function gainsAreCertified({ certified }: Experience): boolean {
  return !!certified?.govern && certified.gains.length > 0;
}

/** The old bases, oldest first, then the year's new ones, each with what is still unrecognized. */
export function rollBases(
  opening: Opening,
  year: Experience,
  policy: Policy,
  returns: readonly PeriodReturn[],
): Base[] {
  const book = booking(policy.rounding);
  const old = [...opening.deferrals]
    .sort((one, other) => one.date - other.date)
    .map(({ key, date, unrecognized, yearsLeft }) => ({
      key,
      date,
      periods: [],
      start: unrecognized,
      yearsAtStart: year.repatternYears ?? yearsLeft,
      elapsed: 1,
    }));
  const measured = policy.measured === "year" ? [returns] : returns.map((period) => [period]);
  const fresh = measured.map((periods, index) => ({
    key: `new${index + 1}`,
    date: periods.at(-1)!.statement.date,
    periods,
    start: sumOf(periods, (period) => period.gain),
    yearsAtStart: smoothingPeriod(policy),
    elapsed: 1 - index / 2,
  }));
  const cancelled =
    policy.assetMethod === "offsetting"
      ? offsets(
          old.map((base) => base.start),
          fresh[0]!.start,
        )
      : [];

  return [...old, ...fresh].map((base, index) => {
    const offset = base.periods.length ? 0 - sum(cancelled) : (cancelled[index] ?? 0);
    const after = (elapsed: number): number =>
      book(stillDeferred(sum([base.start, offset]), base.yearsAtStart, elapsed, policy));
    const yearsLeft = Math.max(0, subtract(base.yearsAtStart, base.elapsed));
    const recalculated = after(base.elapsed);
    const certified = year.certified?.gains.find(({ date }) => monthsBetween(date, base.date) === 0);
    const governed = gainsAreCertified(year) && {
      unrecognized: certified?.unrecognized ?? 0,
      yearsLeft: certified?.yearsLeft ?? yearsLeft,
    };
    const atMidYear = base.elapsed < 1 ? 0 : after(0.5);
    return { ...base, offset, yearsLeft, unrecognized: recalculated, atMidYear, recalculated, certified, ...governed };
  });
}

const YEARS_SHOWN_OF_A_GAP = 10;

/** What each base will still have unrecognized at the end of each coming year, if returns are as assumed. */
export function comingDeferrals(bases: readonly Base[], policy: Policy): number[][] {
  const horizon =
    policy.assetMethod === "share of the gap"
      ? YEARS_SHOWN_OF_A_GAP
      : Math.ceil(Math.max(1, ...bases.map((base) => base.yearsLeft)));
  const book = booking(policy.rounding);
  return bases.map(({ unrecognized, yearsLeft }) =>
    Array.from({ length: horizon }, (_, year) => book(stillDeferred(unrecognized, yearsLeft, year + 1, policy))),
  );
}

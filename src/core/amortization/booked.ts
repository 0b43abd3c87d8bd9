import { booking, type Rounding } from "../money";
import { firstPayment, rollBalance, type Terms, termsAfter } from "./payment";
import { type ScheduleYear, scheduleYear } from "./schedule";
import { timingFactor } from "./timing";

/** A schedule in whole dollars, as CalPERS books one: each year's payment is solved again from the rounded balance. */
export function wholeDollarSchedule(balance: number, terms: Terms): ScheduleYear[] {
  const { rate, years, growth, timing } = terms;
  const book = booking("whole dollars");
  const schedule: ScheduleYear[] = [];
  for (let year = 1, opening = book(balance); year < years + 1; year++) {
    const isLast = year >= years;
    const payment = book(
      isLast ? opening / timingFactor(timing, rate, growth) : firstPayment(opening, termsAfter(terms, year - 1)),
    );
    const closing = isLast ? 0 : book(rollBalance(opening, rate, payment, timing, growth));
    schedule.push(scheduleYear(year, opening, payment, closing));
    opening = closing;
  }
  return schedule;
}

/** A base rolled through a lag on the payments already billed, then amortized on the terms that hold from then. */
export function afterLag(
  balance: number,
  billed: readonly number[],
  terms: Terms,
  rounding: Rounding,
): { balance: number; payment: number } {
  const book = booking(rounding);
  const rolled = billed.reduce(
    (left, payment) => book(rollBalance(left, terms.rate, payment, terms.timing, terms.growth)),
    balance,
  );
  return { balance: rolled, payment: book(firstPayment(rolled, terms)) };
}

import type { SerialDate } from "../calendar";
import { exactAge, type Member, type Status, STATUSES } from "../liabilities/member";
import { eachSliced, type Sliced } from "../sliced";
import { isInPay } from "./finding";

/** Sums over the members of a status. A blank field adds nothing, and a record adds as many members as it stands for. */
export interface StatusTotals {
  readonly status: Status;
  count: number;
  age: number;
  /** Of active members alone, as is `pay`. */
  service: number;
  pay: number;
  /** In payment. */
  benefit: number;
}

/**
 * The summary of member data: each status's count, and the totals that give its average age, service, salary and
 * benefit.
 * @authority The 2023 actuarial audit of ACERA, section 4
 */
export function* statusTotals(members: readonly Member[], date: SerialDate): Sliced<StatusTotals[]> {
  const totals = STATUSES.map((status) => ({ status, count: 0, age: 0, service: 0, pay: 0, benefit: 0 }));
  yield* eachSliced("Counting the members", members, (member) => {
    const { status, birth, service = 0, pay = 0, benefit = 0, count = 1 } = member;
    const total = totals[STATUSES.indexOf(status)]!;
    total.count += count;
    total.age += count * exactAge(birth, date);
    if (isInPay(member)) total.benefit += count * benefit;
    if (status !== "active") return;
    total.service += count * service;
    total.pay += count * pay;
  });
  return totals;
}

const BAND = 5;
/** Each band's first year. The first and last bands are open. */
export const AGE_BANDS = [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70];
export const SERVICE_BANDS = [0, 5, 10, 15, 20, 25, 30, 35];

const bandOf = (years: number, bands: readonly number[]): number =>
  Math.max(0, Math.min(bands.length - 1, Math.floor((years - bands[0]!) / BAND)));

export function bandName(index: number, bands: readonly number[]): string {
  const from = bands[index]!;
  return !index
    ? `Under ${from + BAND}`
    : index === bands.length - 1
      ? `${from} and over`
      : `${from} to ${from + BAND - 1}`;
}

/**
 * The age and service distribution: active members' counts and salaries, in five-year bands of age last birthday and
 * completed service.
 *
 * Also called the scatter.
 * @authority Common practice in valuation reports. The bands are our own
 */
export function* ageServiceGrid(
  members: readonly Member[],
  date: SerialDate,
): Sliced<{ counts: number[]; pay: number }[]> {
  const grid = AGE_BANDS.map(() => ({ counts: SERVICE_BANDS.map(() => 0), pay: 0 }));
  yield* eachSliced("Counting the members", members, ({ status, birth, service = 0, pay = 0, count = 1 }) => {
    if (status !== "active") return;
    const row = grid[bandOf(exactAge(birth, date), AGE_BANDS)]!;
    row.counts[bandOf(service, SERVICE_BANDS)]! += count;
    row.pay += count * pay;
  });
  return grid;
}

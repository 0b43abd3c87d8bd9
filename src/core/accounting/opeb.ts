import { expectedReturn } from "../assets/expected-return";

/** Mid-year payments if the health care trend were `change` higher in every year than `trend`. */
export function withTrendChanged(payments: readonly number[], trend: number, change: number): number[] {
  return payments.map((payment, year) => payment * ((1 + trend + change) / (1 + trend)) ** (year + 0.5));
}

/** The share of each year's mid-year payments that a reserve can make, with interest and no new money, before it runs out. */
export function sharesPayable(reserve: number, payments: readonly number[], rate: number): number[] {
  const { onOpening, onCashFlow } = expectedReturn(1, 1, rate, 1, "compound");
  let left = reserve;
  return payments.map((payment) => {
    const available = (left * (1 + onOpening)) / (1 + onCashFlow);
    left = Math.max(0, available - payment) * (1 + onCashFlow);
    return payment > available ? available / payment : 1;
  });
}

/** Mid-year payments if the health care trend were `change` higher in every year than `trend`. */
export function withTrendChanged(payments: readonly number[], trend: number, change: number): number[] {
  return payments.map((payment, year) => payment * ((1 + trend + change) / (1 + trend)) ** (year + 0.5));
}

export interface ReserveYear {
  readonly opening: number;
  /** The share of the year's payments that the reserve can make. */
  readonly share: number;
  readonly closing: number;
}

/** A reserve that earns interest, takes in no new money, and makes mid-year payments until it runs out. */
export function spendReserve(reserve: number, payments: readonly number[], rate: number): ReserveYear[] {
  const halfYear = Math.sqrt(1 + rate);
  let closing = reserve;
  return payments.map((payment) => {
    const opening = closing;
    const available = opening * halfYear;
    closing = Math.max(0, available - payment) * halfYear;
    return { opening, share: payment > available ? available / payment : 1, closing };
  });
}

export const INTEREST_CONVENTIONS = ["simple", "compound"] as const;
export type InterestConvention = (typeof INTEREST_CONVENTIONS)[number];

/** The interest on 1 for a fraction of a year. */
export function interestFor(rate: number, fraction: number, convention: InterestConvention): number {
  return convention === "simple" ? rate * fraction : (1 + rate) ** fraction - 1;
}

export const CASH_FLOW_TIMES = ["middle", "start", "end"] as const;
export type CashFlowTime = (typeof CASH_FLOW_TIMES)[number];

/** The share of a period for which its cash flow earns interest. */
export function shareOfPeriodLeft(at: CashFlowTime = "middle"): number {
  return { start: 1, middle: 0.5, end: 0 }[at];
}

/** The return expected over a period. */
export function expectedReturn(
  opening: number,
  cashFlow: number,
  rate: number,
  fraction: number,
  convention: InterestConvention,
  cashFlowAt?: CashFlowTime,
): { onOpening: number; onCashFlow: number } {
  return {
    onOpening: opening * interestFor(rate, fraction, convention),
    onCashFlow: cashFlow * interestFor(rate, fraction * shareOfPeriodLeft(cashFlowAt), convention),
  };
}

/** A year's rate of return, with its net cash flow in the middle. */
export function rateOfReturn(opening: number, cashFlow: number, closing: number): number {
  return (closing - opening - cashFlow) / (opening + cashFlow / 2);
}

export const INTEREST_CONVENTIONS = ["simple", "compound"] as const;
export type InterestConvention = (typeof INTEREST_CONVENTIONS)[number];

/** The interest on 1 for a fraction of a year. */
export function interestFor(rate: number, fraction: number, convention: InterestConvention): number {
  return convention === "simple" ? rate * fraction : (1 + rate) ** fraction - 1;
}

/** The return expected over a period, with its net cash flow in the middle. */
export function expectedReturn(
  opening: number,
  cashFlow: number,
  rate: number,
  fraction: number,
  convention: InterestConvention,
): { onOpening: number; onCashFlow: number } {
  return {
    onOpening: opening * interestFor(rate, fraction, convention),
    onCashFlow: cashFlow * interestFor(rate, fraction / 2, convention),
  };
}

/** A year's rate of return, with its net cash flow in the middle. */
export function rateOfReturn(opening: number, cashFlow: number, closing: number): number {
  return (closing - opening - cashFlow) / (opening + cashFlow / 2);
}

/** The ways in which an active member leaves service. */
export const DECREMENTS = ["retirement", "termination", "disability", "death"] as const;
export type Decrement = (typeof DECREMENTS)[number];
export type ByDecrement = Record<Decrement, number>;

export const byDecrement = (of: (decrement: Decrement) => number): ByDecrement => ({
  retirement: of("retirement"),
  termination: of("termination"),
  disability: of("disability"),
  death: of("death"),
});

export const allDecrements = ({ retirement, termination, disability, death }: Readonly<ByDecrement>): number =>
  retirement + termination + disability + death;

export function addTo(totals: ByDecrement, amounts: Readonly<ByDecrement>, times: number): void {
  totals.retirement += times * amounts.retirement;
  totals.termination += times * amounts.termination;
  totals.disability += times * amounts.disability;
  totals.death += times * amounts.death;
}

export const YEAR_TIMINGS = ["start", "middle", "end"] as const;
export type YearTiming = (typeof YEAR_TIMINGS)[number];
/** How far through the year each is. For a decrement, it is also the share of those leaving who go at the year's end. */
export const YEAR_FRACTIONS: Readonly<Record<YearTiming, number>> = { start: 0, middle: 1 / 2, end: 1 };

export const RATES_COMBINED = ["added", "multiplied"] as const;

/** Death takes its full rate first, then disability, then retirement. */
function addRates(year: ByDecrement): void {
  year.disability = Math.min(year.disability, 1 - year.death);
  year.retirement = Math.min(year.retirement, 1 - year.death - year.disability);
  year.termination = Math.min(year.termination, 1 - year.death - year.disability - year.retirement);
}

/** Decrements act in the order of their timings. Those with one timing share its leavers in proportion to their rates. */
function multiplyRates(year: ByDecrement, late: Readonly<ByDecrement>): void {
  let remaining = 1;
  for (const timing of YEAR_TIMINGS) {
    const together = DECREMENTS.filter((each) => late[each] === YEAR_FRACTIONS[timing] && year[each] > 0);
    const stay = together.reduce((share, each) => share * (1 - year[each]), 1);
    const total = together.reduce((sum, each) => sum + year[each], 0);
    for (const each of together) year[each] *= (remaining * (1 - stay)) / total;
    remaining *= stay;
  }
}

/**
 * The probability of each decrement in a year of age, for a member who is in service at its start. It turns the tables'
 * rates in `year` into those probabilities.
 *
 *     added: p = 1 − Σ q
 *     multiplied: p = Π (1 − q)
 *
 * Also called a multiple-decrement table, from dependent or from single-decrement rates. Retirement at the year's end
 * takes its rate of those whom the other decrements have left.
 * @authority Standard life contingencies. The order of precedence, and sharing in proportion, are our own choices
 */
export function combineRates(
  year: ByDecrement,
  combined: (typeof RATES_COMBINED)[number],
  late: Readonly<ByDecrement>,
): void {
  const atEnd = late.retirement === 1 ? year.retirement : 0;
  year.retirement -= atEnd;
  if (combined === "added") addRates(year);
  else multiplyRates(year, late);
  if (atEnd) year.retirement = atEnd * (1 - allDecrements(year));
}

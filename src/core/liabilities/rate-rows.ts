import type { Sex } from "./member";

/** What a table may run by, in the order in which its rows are narrowed. All are in whole years. */
export const RATE_AXES = ["entryAge", "service", "fromNormal", "points", "age"] as const;
export type RateAxis = (typeof RATE_AXES)[number];
export const BETWEEN_ROWS = ["level", "straight line", "geometric"] as const;
type BetweenRows = (typeof BETWEEN_ROWS)[number];

/**
 * Where a member stands in one year. `fromNormal` is the age less the first age of unreduced retirement, and `points` is
 * age plus service.
 */
export type Standing = Readonly<Record<RateAxis, number>>;

/** One row of a table of rates. It starts at each value that it gives, and is for both sexes unless it names one. */
export interface RateRow extends Partial<Standing> {
  readonly sex?: Sex;
  readonly rate: number;
  /** How the rate moves from this row to the next. */
  readonly between?: BetweenRows;
}

/** The short form of a table by age alone, or by service alone. */
export type BandedRates = readonly { readonly from: number; readonly rate: number }[];
/** The short form of a table by age, within bands of service. */
export type ServiceBands = readonly { readonly fromService: number; readonly rates: BandedRates }[];
export type Rates = readonly RateRow[] | BandedRates | ServiceBands;

/** A table's rows, from any of its forms. `axis` is what its short form runs by. */
export function rowsOf(rates: Rates, axis: "age" | "service"): RateRow[] {
  return rates.flatMap((row): RateRow[] => {
    if ("from" in row) return [{ [axis]: row.from, rate: row.rate }];
    if (!("rates" in row)) return [row];
    return [{ rate: 0 }, ...rowsOf(row.rates, axis)].map((each) => ({ ...each, service: row.fromService }));
  });
}

/** How a kind of table is read where its rows are silent. */
export interface TableKind {
  /** Along these a rate moves in a straight line, and along the others it is level. */
  readonly slopesAlong: readonly RateAxis[];
  readonly beforeFirstRow: "zero" | "the same";
}
export const OF_RATES: TableKind = { slopesAlong: [], beforeFirstRow: "zero" };
export const OF_FACTORS: TableKind = { slopesAlong: ["age", "fromNormal"], beforeFirstRow: "the same" };

export type RateLookUp = (standing: Standing) => number;

export function partWay(between: BetweenRows, from: number, to: number, share: number): number {
  return between === "geometric" && from > 0 && to > 0 ? from * (to / from) ** share : from + (to - from) * share;
}

function narrowed(rows: readonly RateRow[], axes: readonly RateAxis[], kind: TableKind): RateLookUp {
  const [axis, ...later] = axes.filter((each) => rows.some((row) => row[each] !== undefined));
  const chosen = (alike: readonly RateRow[]): RateRow | undefined => alike.find(({ sex }) => sex) ?? alike[0];
  if (!axis) {
    const rate = chosen(rows)?.rate ?? 0;
    return () => rate;
  }
  const usual = kind.slopesAlong.includes(axis) ? "straight line" : "level";
  const startOf = (row: RateRow): number => row[axis] ?? -Infinity;
  const bands = [...new Set(rows.map(startOf))]
    .sort((one, other) => one - other)
    .map((from) => {
      const own = rows.filter((row) => startOf(row) === from);
      const isOneRate = from > -Infinity && own.every((row) => later.every((each) => row[each] === undefined));
      const between = isOneRate ? (chosen(own)!.between ?? usual) : "level";
      return { from, between, rateAt: narrowed(own, later, kind) };
    });
  return (standing) => {
    const at = standing[axis];
    let reached = 0;
    while (reached < bands.length && bands[reached]!.from <= at) reached++;
    if (!reached) return kind.beforeFirstRow === "zero" ? 0 : bands[0]!.rateAt(standing);
    const band = bands[reached - 1]!;
    const next = bands[reached];
    const rate = band.rateAt(standing);
    if (!next || band.between === "level") return rate;
    return partWay(band.between, rate, next.rateAt(standing), (at - band.from) / (next.from - band.from));
  };
}

/**
 * A table of rates by any of sex, entry age, service, years from unreduced retirement, age plus service and age.
 *
 * The rows are narrowed by each of those in turn, to the ones that start latest without starting after the member. A
 * blank starts before any value, and a row for the member's sex comes before a like row for both. So rows by service,
 * followed by rows by age at a last year of service, are a select and ultimate table. A rate moves towards the next row's
 * only along the last thing that its row gives.
 * @authority ASOP 27, on select and ultimate assumptions. The order of narrowing is our own
 */
export function rateLookUp(rows: readonly RateRow[], sex: Sex, kind: TableKind): RateLookUp {
  const own = rows.filter((row) => (row.sex ?? sex) === sex);
  return narrowed(own, RATE_AXES, kind);
}

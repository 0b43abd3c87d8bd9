import { requireWithin } from "../bounds";
import { round, subtract, sum, sumOf } from "../money";
import {
  type Deferred,
  deferredAfter,
  INVESTMENT_YEARS,
  netOutflows,
  type Recognizable,
  recognitionPeriod,
  recognizedIn,
  SERVICE_LIFE,
  shownGross,
} from "./recognition";
import { changesToReach, type InterestBasis } from "./roll-forward";

export const BASE_KINDS = ["experience", "assumptions", "investment"] as const;
export type BaseKind = (typeof BASE_KINDS)[number];

export interface Base extends Recognizable {
  readonly key: string;
  readonly kind: BaseKind;
}

/** A year of the fiduciary net position. */
export interface FundYear {
  readonly opening: number;
  readonly employer: number;
  readonly members: number;
  readonly benefits: number;
  readonly expenses: number;
  readonly income: number;
  /** Transfers in, less those out. */
  readonly other: number;
  /** The share of the year for which the employer's contributions are invested: a half, or 23/24 if prepaid on day 15. */
  readonly employerInvested: number;
}

/** One measurement period of a pension or OPEB plan. Amounts are in whole dollars. */
export interface AccountingYear {
  readonly year: number;
  readonly interestBasis: InterestBasis;
  /** The discount rates at the year's start and end, and the long-term return that was expected at its start. */
  readonly priorRate: number;
  readonly rate: number;
  readonly expectedReturn: number;
  readonly openingLiability: number;
  readonly closingLiability: number;
  readonly serviceCost: number;
  readonly amendments: number;
  readonly assumptions: number;
  readonly fund: FundYear;
  readonly serviceLife: number;
  /** From earlier years. */
  readonly bases: readonly Base[];
}

/** Each adds to expense as it stands, so member contributions and projected earnings are negative. */
export interface Expense extends Readonly<Record<BaseKind, number>> {
  readonly serviceCost: number;
  readonly interest: number;
  readonly amendments: number;
  readonly members: number;
  readonly projectedEarnings: number;
  readonly expenses: number;
  readonly other: number;
}

/** The balances at one measurement date. */
export interface Balances {
  readonly netLiability: number;
  readonly deferred: Readonly<Record<BaseKind, Deferred>>;
}

export interface Measurement {
  readonly given: AccountingYear;
  readonly interest: number;
  /** What is left to explain the closing liability. */
  readonly experience: number;
  readonly closingPosition: number;
  readonly projectedEarnings: number;
  /** The earlier ones, then the year's three. */
  readonly bases: readonly Base[];
  readonly opening: Balances;
  readonly closing: Balances;
  readonly expense: Expense;
  readonly totalExpense: number;
}

export function closingPositionOf({ opening, employer, members, benefits, expenses, income, other }: FundYear): number {
  return sum([opening, employer, members, -benefits, -expenses, income, other]);
}

export function projectedEarnings(
  { opening, employer, employerInvested, members, benefits, expenses, other }: Omit<FundYear, "income">,
  rate: number,
): number {
  return rate * (opening + employer * employerInvested + (members - benefits - expenses + other) / 2);
}

export const byKind = <T>(of: (kind: BaseKind) => T): Record<BaseKind, T> => ({
  experience: of("experience"),
  assumptions: of("assumptions"),
  investment: of("investment"),
});

/** Investment differences are shown net, and the others gross. */
export function deferredByKind(bases: readonly Base[], year: number): Record<BaseKind, Deferred> {
  return byKind((kind) => {
    const balances = bases.filter((base) => base.kind === kind).map((base) => deferredAfter(base, year));
    return shownGross(kind === "investment" ? [sum(balances)] : balances);
  });
}

/** The net liability, plus deferred inflows, less deferred outflows. It rises by expense and falls by contributions. */
export function netBalance({ netLiability, deferred }: Balances): number {
  return subtract(netLiability, netOutflows(Object.values(deferred)));
}

export function measure(given: AccountingYear): Measurement {
  const { year, interestBasis, openingLiability, closingLiability, serviceCost, amendments, assumptions, fund } = given;
  const { members, benefits, expenses, income, other } = fund;
  const period = recognitionPeriod(requireWithin("serviceLife", given.serviceLife, SERVICE_LIFE));
  const rate = interestBasis === "changes at the start" ? given.rate : given.priorRate;
  const changes = changesToReach(
    closingLiability,
    { opening: openingLiability, serviceCost, benefits },
    rate,
    interestBasis,
  );
  const interest = sum([closingLiability, -openingLiability, -serviceCost, benefits, -changes]);
  const experience = sum([changes, -amendments, -assumptions]);
  const projected = round(projectedEarnings(fund, given.expectedReturn));
  const closingPosition = closingPositionOf(fund);

  const arisen = { experience, assumptions, investment: subtract(projected, income) };
  const bases = [
    ...given.bases,
    ...BASE_KINDS.map((kind) => ({
      key: `${year}${kind}`,
      kind,
      year,
      amount: arisen[kind],
      period: kind === "investment" ? INVESTMENT_YEARS : period,
    })),
  ];
  const expense = {
    serviceCost,
    interest,
    amendments,
    members: 0 - members,
    projectedEarnings: 0 - projected,
    expenses,
    other: 0 - other,
    ...byKind((kind) => sumOf(bases, (base) => (base.kind === kind ? recognizedIn(base, year) : 0))),
  };
  return {
    given,
    interest,
    experience,
    closingPosition,
    projectedEarnings: projected,
    bases,
    expense,
    opening: { netLiability: subtract(openingLiability, fund.opening), deferred: deferredByKind(bases, year - 1) },
    closing: { netLiability: subtract(closingLiability, closingPosition), deferred: deferredByKind(bases, year) },
    totalExpense: sum(Object.values(expense)),
  };
}

import { Described, InputError } from "../input-error";
import { allocate, round, subtract, sum, sumOf } from "../money";
import { type Balances, byKind, type Measurement, netBalance } from "./measurement";
import {
  type Deferred,
  deferredAfter,
  netOutflows,
  type Recognizable,
  recognitionAhead,
  recognizedIn,
  shownGross,
  yearlyAmount,
} from "./recognition";

export const OWN_KINDS = ["proportion", "contributions"] as const;

/** An employer's own base: from a change in its proportion, or from contributing other than its proportion. */
export interface OwnBase extends Recognizable {
  readonly key: string;
  readonly kind: (typeof OWN_KINDS)[number];
}

export interface ReportingEmployer {
  readonly key: string;
  readonly employer: string;
  /** Its proportions at the year's start and end. */
  readonly priorShare: number;
  readonly share: number;
  readonly contributions: number;
  /** Paid after this measurement date and after the last, by the end of the employer's own year. */
  readonly laterContributions: number;
  readonly priorLaterContributions: number;
  /** From earlier years. */
  readonly bases: readonly OwnBase[];
}

export interface EmployerBalances extends Balances {
  /** Of its own bases, shown gross. */
  readonly own: Deferred;
  readonly laterContributions: number;
}

export interface EmployerAccount {
  readonly given: ReportingEmployer;
  readonly opening: EmployerBalances;
  readonly closing: EmployerBalances;
  readonly proportionateContributions: number;
  /** The earlier ones, then the year's two. */
  readonly bases: readonly OwnBase[];
  /** Its share of the plan's expense, as what its share of the plan's balances and contributions leave. */
  readonly proportionateExpense: number;
  /** What its own bases add in the year. Over all employers it is zero. */
  readonly ownExpense: number;
  readonly expense: number;
  /** The next five years' recognition, and the rest. They add up to its net deferred outflows, later contributions aside. */
  readonly ahead: readonly number[];
}

/** Published proportions are rounded, so their sum may miss 1 by this much. They are then scaled to it. */
export const SHARE_TOLERANCE = 1e-6;

export function requireWhole(argument: string, shares: readonly number[]): void {
  const whole = sum(shares);
  if (!(Math.abs(whole - 1) <= SHARE_TOLERANCE))
    throw new InputError(
      argument,
      new Described(`${round(whole * 100, 6)}% in all`),
      "Make the proportions add to 100%.",
    );
}

/** Each row's share of the plan: its cost group's `weight`, shared within the group by contributions. */
export function proportionsByCostGroup(
  rows: readonly { readonly group: string; readonly contributions: number }[],
  weights: ReadonlyMap<string, number>,
): number[] {
  const whole = sum([...weights.values()]);
  const paid = new Map(
    [...weights.keys()].map((group) => [group, sumOf(rows, (row) => (row.group === group ? row.contributions : 0))]),
  );
  for (const [group, weight] of weights)
    if (!(weight / whole >= 0) || (weight && !paid.get(group)))
      throw new InputError(
        "share",
        new Described(
          `not to be had from ${group}, which ${paid.get(group) ? "is funded unlike the plan" : "has no contributions"}`,
        ),
        "Enter each employer's proportion.",
      );
  return rows.map(
    ({ group, contributions }) => contributions && ((weights.get(group)! / whole) * contributions) / paid.get(group)!,
  );
}

type Split = (amount: number) => number[];

function splitBalances({ netLiability, deferred }: Balances, split: Split): Balances[] {
  const parts = byKind((kind) => ({
    outflows: split(deferred[kind].outflows),
    inflows: split(deferred[kind].inflows),
  }));
  return split(netLiability).map((share, index) => ({
    netLiability: share,
    deferred: byKind((kind) => ({ outflows: parts[kind].outflows[index]!, inflows: parts[kind].inflows[index]! })),
  }));
}

/**
 * Rounding each employer's yearly amount would leave the bases of one year, which add to zero, a few dollars apart. So the
 * largest of them takes the yearly amount that the others leave.
 */
function balanced(all: readonly { employer: string; bases: readonly OwnBase[] }[]): OwnBase[][] {
  const sets = new Map<string, { employer: string; base: OwnBase }[]>();
  for (const { employer, bases } of all)
    for (const base of bases) {
      const name = `${base.year} ${base.kind} ${base.period}`;
      (sets.get(name) ?? sets.set(name, []).get(name)!).push({ employer, base });
    }
  const remainders = new Map<OwnBase, number>();
  for (const set of sets.values()) {
    if (sumOf(set, ({ base }) => base.amount) !== 0) continue;
    const [largest, ...others] = set.sort(
      (one, other) =>
        Math.abs(other.base.amount) - Math.abs(one.base.amount) || (one.employer < other.employer ? -1 : 1),
    );
    remainders.set(largest!.base, 0 - sumOf(others, ({ base }) => yearlyAmount(base)));
  }
  return all.map(({ bases }) =>
    bases.map((base) => (remainders.has(base) ? { ...base, yearly: remainders.get(base) } : base)),
  );
}

/** Each employer's share of a measurement. Every figure adds to the plan's, to the dollar: see `allocate` for remainders. */
export function shareMeasurement(plan: Measurement, employers: readonly ReportingEmployer[]): EmployerAccount[] {
  const { year, serviceLife, fund } = plan.given;
  const names = employers.map(({ employer }) => employer);
  const splitBy = (name: "share" | "priorShare"): Split => {
    const shares = employers.map((each) => each[name]);
    requireWhole(name, shares);
    return (amount) => allocate(amount, shares, "whole dollars", names).shares;
  };
  const [now, before] = [splitBy("share"), splitBy("priorShare")];
  const paid = sumOf(employers, (each) => each.contributions);
  if (paid !== fund.employer)
    throw new InputError(
      "contributions",
      new Described(`${paid} in all`),
      `Make them add to the plan's employer contributions, ${fund.employer}.`,
    );

  const [opening, closing] = [splitBalances(plan.opening, before), splitBalances(plan.closing, now)];
  const [restated, proportionate] = [now(netBalance(plan.opening)), now(fund.employer)];
  const withNew = employers.map(({ employer, bases, contributions }, index) => {
    const arisen = {
      proportion: subtract(restated[index]!, netBalance(opening[index]!)),
      contributions: subtract(contributions, proportionate[index]!),
    };
    const period = Math.max(1, serviceLife);
    return {
      employer,
      bases: [
        ...bases,
        ...OWN_KINDS.map((kind) => ({ key: `${year}${kind}`, kind, year, amount: arisen[kind], period })),
      ],
    };
  });
  const ownBases = balanced(withNew);
  const collectiveAhead = recognitionAhead(plan.bases, year).map(now);

  return employers.map((given, index) => {
    const bases = ownBases[index]!;
    const own = (through: number): Deferred => shownGross(bases.map((base) => deferredAfter(base, through)));
    const proportionateExpense = sum([netBalance(closing[index]!), -restated[index]!, proportionate[index]!]);
    const ownExpense = sumOf(bases, (base) => recognizedIn(base, year));
    const balances = { ...closing[index]!, own: own(year), laterContributions: given.laterContributions };
    const ahead = recognitionAhead(bases, year).map((amount, place) => sum([amount, collectiveAhead[place]![index]!]));
    // The coming year takes what rounding leaves, so that the schedule adds up to the balances.
    ahead[0] = subtract(netOutflows([...Object.values(balances.deferred), balances.own]), sum(ahead.slice(1)));
    return {
      ...{ given, proportionateExpense, ownExpense, ahead },
      opening: { ...opening[index]!, own: own(year - 1), laterContributions: given.priorLaterContributions },
      closing: balances,
      proportionateContributions: proportionate[index]!,
      bases,
      expense: sum([proportionateExpense, ownExpense]),
    };
  });
}

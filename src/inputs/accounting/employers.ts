import {
  type EmployerAccount,
  proportionsByCostGroup,
  requireWhole,
  shareMeasurement,
} from "../../core/accounting/employer-shares";
import type { Measurement } from "../../core/accounting/measurement";
import { dateParts } from "../../core/calendar";
import { groupOfLeaver } from "../../core/employers/carve-out";
import { sameEmployer } from "../../core/employers/plan-employers";
import type { GroupValuation, Valuation } from "../../core/funding/valuation";
import { faultsOf, InputError, InputErrors } from "../../core/input-error";
import { allocate, prorate, round, sumOf } from "../../core/money";
import { type Entries, listPath } from "../entries";
import { isLeaving } from "../plan/check-employers";
import type { EmployerInputs } from "../plan/employer-fields";
import type { PlanInputs } from "../plan/plan-fields";
import { repeats, unknownNames } from "../repeats";
import { type CommonInputs, inputsOf, type Prefix, prefixed } from "./fields";

type Entered = CommonInputs["employers"][number];

/** One employer in one cost group, with its proportions of the whole plan. */
export interface ShareRow extends Entered {
  readonly share: number;
  readonly priorShare: number;
}

export interface CostGroup {
  readonly valued: GroupValuation;
  /** Its part of the market value less reserves, by valuation assets. */
  readonly market: number;
  readonly weight: number;
}

export interface Sharing {
  readonly basis: "entered" | "contributions" | "cost groups";
  /** Whether last year's proportions are entered. If not, they are this year's. */
  readonly hasPrior: boolean;
  readonly rows: readonly ShareRow[];
  /** The rate groups, where they weight the proportions. */
  readonly costGroups: readonly CostGroup[];
  /** Each has the key of its first row. */
  readonly accounts: readonly EmployerAccount[];
  /** Each employer's rows, by its key, with its net liability shared among them. */
  readonly rowsOf: ReadonlyMap<string, readonly (ShareRow & { netLiability: number; takesRemainder: boolean })[]>;
}

/** Rows by a name in any letter case, in the order that the names first appear. */
export function byName<T>(rows: readonly T[], nameOf: (row: T) => string): Map<string, T[]> {
  const found = new Map<string, T[]>();
  for (const row of rows) {
    const name = nameOf(row).toLowerCase();
    (found.get(name) ?? found.set(name, []).get(name)!).push(row);
  }
  return found;
}

/** The core names a column. Its fault is put at that column's first cell. */
function atCell(prefix: Prefix, rows: readonly Entered[], error: unknown): InputError[] {
  return faultsOf(error).map((fault) => fault.renamed(listPath(`${prefix}_employers`, fault.argument, rows[0]!.key)));
}

export function* checkEmployers(prefix: Prefix, plan: PlanInputs): Iterable<InputError> {
  const { employers, ownBases } = inputsOf(prefix, plan);
  const [list, bases] = [`${prefix}_employers`, `${prefix}_ownBases`];
  yield* repeats(
    list,
    "employer",
    employers,
    (row) => row.employer && row.employer + (row.group ? ` in ${row.group}` : ""),
  );
  if (prefix === "gasb")
    yield* unknownNames(
      list,
      "group",
      employers,
      plan.groups.map(({ group }) => group),
      "rate groups",
    );

  for (const column of ["group", "share"] as const) {
    const blank = employers.filter((row) => row[column] === undefined);
    const remedy = `Enter a ${column === "group" ? "cost group" : "proportion"} in every row, or in none.`;
    if (blank.length < employers.length)
      for (const { key } of blank) yield new InputError(listPath(list, column, key), null, remedy);
  }
  for (const column of ["share", "priorShare"] as const) {
    const entered = employers.flatMap((row) => row[column] ?? []);
    if (!entered.length || (column === "share" && entered.length < employers.length)) continue;
    try {
      requireWhole(column, entered);
    } catch (error) {
      yield* atCell(prefix, employers, error);
    }
  }

  const names = employers.map(({ employer }) => employer);
  yield* unknownNames(bases, "employer", ownBases, names, `employers in the table of their contributions`);
  yield* repeats(bases, "year", ownBases, ({ employer, kind, year }) =>
    employer && kind && year ? `${employer}'s ${kind} in ${year}` : undefined,
  );
  if (plan.valuationDate === undefined) return;
  const now = dateParts(plan.valuationDate).year;
  for (const { key, year } of ownBases)
    if (year >= now)
      yield new InputError(
        listPath(bases, "year", key),
        year,
        `Enter a year before ${now}: this year's are calculated.`,
      );
}

function costGroupsOf({ groups, assets }: Valuation): CostGroup[] {
  const whole = sumOf(groups, (group) => group.assets.vva);
  return groups.map((valued) => {
    const market = whole && prorate(assets.market - assets.reserves, valued.assets.vva, whole);
    return { valued, market, weight: valued.group.aal - market };
  });
}

function share(prefix: Prefix, plan: PlanInputs, valued: Valuation, measurement: Measurement): Sharing {
  const { employers, ownBases } = inputsOf(prefix, plan);
  const isGrouped = prefix === "gasb" && employers[0]!.group !== undefined;
  const basis = employers[0]!.share !== undefined ? "entered" : isGrouped ? "cost groups" : "contributions";
  const costGroups = basis === "cost groups" ? costGroupsOf(valued) : [];
  const spellings = new Map(costGroups.map(({ valued: { group } }) => [group.group.toLowerCase(), group.group]));
  const paid = employers.map(({ group, contributions }) => ({
    group: spellings.get(group?.toLowerCase() ?? "") ?? "the plan",
    contributions: round(contributions),
  }));
  const weights = costGroups.map(({ valued: { group }, weight }) => [group.group, weight] as const);
  const shares =
    basis === "entered"
      ? employers.map((row) => row.share!)
      : proportionsByCostGroup(paid, new Map(weights.length ? weights : [["the plan", 1]]));
  const hasPrior = employers.some((row) => row.priorShare !== undefined);
  const rows = employers.map((row, index) => ({
    ...row,
    contributions: paid[index]!.contributions,
    share: shares[index]!,
    priorShare: hasPrior ? (row.priorShare ?? 0) : shares[index]!,
  }));

  const [named, basesOf] = [[...byName(rows, (row) => row.employer)], byName(ownBases, (base) => base.employer)];
  const accounts = shareMeasurement(
    measurement,
    named.map(([name, own]) => ({
      key: own[0]!.key,
      employer: own[0]!.employer,
      share: sumOf(own, (row) => row.share),
      priorShare: sumOf(own, (row) => row.priorShare),
      contributions: sumOf(own, (row) => row.contributions),
      laterContributions: sumOf(own, (row) => round(row.later ?? 0)),
      priorLaterContributions: sumOf(own, (row) => round(row.priorLater ?? 0)),
      bases: (basesOf.get(name) ?? []).map((base) => ({ ...base, amount: round(base.amount) })),
    })),
  );
  const rowsOf = accounts.map(({ given, closing }, index) => {
    const own = named[index]![1];
    const { shares: parts, largest } = allocate(
      closing.netLiability,
      own.map((row) => (given.share ? row.share : 1)),
      "whole dollars",
      own.map((row) => row.group ?? ""),
    );
    const shared = own.map((row, place) => ({
      ...row,
      netLiability: parts[place]!,
      takesRemainder: place === largest,
    }));
    return [given.key, shared] as const;
  });
  return { basis, hasPrior, rows, costGroups, accounts, rowsOf: new Map(rowsOf) };
}

/** Undefined for a plan that lists no employers. */
export function sharingOf(
  prefix: Prefix,
  plan: PlanInputs,
  valued: Valuation,
  measurement: Measurement,
): Sharing | undefined {
  const { employers } = inputsOf(prefix, plan);
  try {
    return employers.length ? share(prefix, plan, valued, measurement) : undefined;
  } catch (error) {
    throw new InputErrors(atCell(prefix, employers, error));
  }
}

export function rollEmployers(prefix: Prefix, plan: PlanInputs, valued: Valuation, measurement: Measurement): Entries {
  const sharing = sharingOf(prefix, plan, valued, measurement);
  if (!sharing) return {};
  // An employer that is carved out of its rate group has one of its own next year.
  const findings = (plan as Partial<EmployerInputs>).boardFindings ?? [];
  const leavers = prefix === "gasb" ? findings.filter(isLeaving) : [];
  const nextGroup = ({ employer, group }: ShareRow): string | undefined => {
    const leaver = group && leavers.find((found) => sameEmployer(found, { employer, group }));
    return leaver ? groupOfLeaver(leaver) : group;
  };
  return prefixed(prefix, {
    employers: sharing.rows.map((row) => ({
      key: row.key,
      employer: row.employer,
      group: nextGroup(row),
      priorShare: row.share,
      priorLater: row.later,
    })),
    ownBases: sharing.accounts.flatMap(({ given, bases }) =>
      bases
        .filter(({ year, amount, period }) => amount && measurement.given.year - year + 1 < period)
        .map(({ key, year, kind, amount, period }) => ({
          key: year === measurement.given.year ? `${key}Of${given.key}` : key,
          ...{ employer: given.employer, year, kind, amount, period },
        })),
    ),
  }) as Entries;
}

import { addMonths, type SerialDate } from "../calendar";
import { remembered, sameName } from "../collections";
import { Described, InputError } from "../input-error";
import { exactAge, type Member, type Sex, type Status } from "../liabilities/member";
import { type StudiedCensus, type DecrementCause, decrementOf, reasonFor, successorsIn } from "./status-changes";

/** What each study counts: the members who are exposed, their decrement, and what the valuation's table runs by. */
export const STUDIED = {
  retirement: { status: "active", cause: "retirement", by: "age" },
  termination: { status: "active", cause: "termination", by: "service" },
  disability: { status: "active", cause: "disability", by: "age" },
  "active death": { status: "active", cause: "death", by: "age" },
  "retired death": { status: "retired", cause: "death", by: "age" },
  "disabled death": { status: "disabled", cause: "death", by: "age" },
  "beneficiary death": { status: "beneficiary", cause: "death", by: "age" },
  merit: { status: "active", cause: undefined, by: "service" },
} as const satisfies Record<string, { status: Status; cause?: DecrementCause; by: string }>;
export type Studied = keyof typeof STUDIED;
export const STUDY_KINDS = Object.keys(STUDIED) as Studied[];
export const AXES = ["age", "service"] as const;
export const WEIGHTS = ["count", "amount"] as const;

export interface Scope {
  readonly decrement: Studied;
  readonly by: (typeof AXES)[number];
  /**
   * Whether each member counts as one, or by salary or benefit. Also called headcount-weighted and amount-weighted.
   * @authority The 2023 actuarial audit of ACERA, section 8, on mortality
   */
  readonly weight: (typeof WEIGHTS)[number];
  /** Years of age or service in a row. */
  readonly band: number;
  readonly tier?: string;
  readonly group?: string;
  readonly sex?: Sex;
  /** It is taken off each pay increase. */
  readonly wageInflation?: number;
}

/** In place of a rate, for one whom the valuation retires at once, whatever its tables say. */
export const PAST_LAST_AGE = "past the last age";

/** A member's expected rate for the year from a date. Undefined for one whom the decrement does not apply to. */
export type Expectation = (date: SerialDate) => (member: Member) => number | undefined | typeof PAST_LAST_AGE;

export interface ExposureRow {
  readonly at: number;
  readonly lives: number;
  readonly exposure: number;
  readonly actual: number;
  readonly expected: number;
  readonly size: number;
  readonly deviation?: number;
}

export interface Exposures {
  readonly rows: readonly ExposureRow[];
  /** Members who were missing from the next census, with no reason given. */
  readonly unexplained: number;
  /** Decrements of this kind by members whom the decrement does not apply to. They are not in the rows. */
  readonly ineligible: number;
  /** Years begun in service at or past the last age, and the decrements of this kind in them. Neither is in the rows. */
  readonly pastLastAge: number;
  readonly leftPastLastAge: number;
}

const isNamed = (name: string, wanted?: string): boolean => !wanted || sameName(name, wanted);

export function isInScope(member: Member, { tier, group, sex }: Pick<Scope, "tier" | "group" | "sex">): boolean {
  return isNamed(member.tier, tier) && isNamed(member.group, group) && isNamed(member.sex, sex);
}

function figureOf(census: StudiedCensus, member: Member, field: "service" | "pay" | "benefit"): number {
  const value = member[field];
  if (value === undefined)
    throw new InputError(`${census.name} (${field}, row ${member.row})`, null, "Enter it: this study needs it.");
  return value;
}

const noSums = () => ({ lives: 0, exposure: 0, actual: 0, expected: 0, squares: 0, risks: 0, spread: 0 });

/**
 * The exposures, actual decrements and expected decrements of an experience study, by age or service.
 *
 *     exposure = Σ b, actual = Σ b over those who left, and expected = Σ b × q
 *
 * Here b is 1, or the member's salary or benefit. A member counts for the whole year at the nearest age or completed
 * service at its start, because the valuation's rates are probabilities for such a member. Censuses are a year apart,
 * oldest first, and the last is as of `date`. A record that stands for several members counts as that many.
 * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 8. The whole year's exposure is our own convention
 */
export function exposuresOf(
  censuses: readonly StudiedCensus[],
  date: SerialDate,
  scope: Scope,
  expectation: Expectation,
): Exposures {
  const { status, cause } = STUDIED[scope.decrement];
  const sums = new Map<number, ReturnType<typeof noSums>>();
  let unexplained = 0;
  let ineligible = 0;
  let pastLastAge = 0;
  let leftPastLastAge = 0;
  censuses.slice(0, -1).forEach((census, index) => {
    const next = censuses[index + 1]!;
    const start = addMonths(date, 12 * (index + 1 - censuses.length));
    const successors = successorsIn(census, next);
    const expectedOf = expectation(start);
    for (const member of census.members) {
      if (member.status !== status || !isInScope(member, scope)) continue;
      const later = successors.get(member);
      const left = decrementOf(member, later, later ? undefined : reasonFor(member, census, next));
      const rate = inCensus(census, () => expectedOf(member));
      const { count = 1 } = member;
      if (later && (later.count ?? 1) !== count)
        throw new InputError(
          `${next.name} (count, row ${later.row})`,
          new Described(`not the same as in row ${member.row} of ${census.name}`),
          "A study follows each record whole: give those who leave a record of their own, in both years.",
        );
      if (left.isPresumed) unexplained += count;
      if (rate === PAST_LAST_AGE) {
        pastLastAge += count;
        if (left.cause === cause) leftPastLastAge += count;
        continue;
      }
      if (rate === undefined && left.cause === cause) ineligible += count;
      if (rate === undefined || (!cause && (later?.status !== "active" || member.pay === 0))) continue;

      const outcome = cause
        ? +(left.cause === cause)
        : figureOf(next, later!, "pay") / figureOf(census, member, "pay") - 1 - (scope.wageInflation ?? 0);
      const weight = scope.weight === "count" ? 1 : figureOf(census, member, status === "active" ? "pay" : "benefit");
      const years =
        scope.by === "age" ? Math.round(exactAge(member.birth, start)) : figureOf(census, member, "service") + 1e-9;
      const at = Math.floor(years / scope.band) * scope.band;
      const row = remembered(sums, at, noSums);
      const exposed = count * weight;
      row.lives += count;
      row.exposure += exposed;
      row.actual += exposed * outcome;
      row.expected += exposed * rate;
      row.squares += exposed * weight;
      row.risks += exposed * weight * rate;
      row.spread += exposed * outcome ** 2;
    }
  });
  const rows = [...sums]
    .filter(([, { exposure }]) => exposure > 0)
    .sort(([one], [other]) => one - other)
    .map(([at, { squares, risks, spread, ...row }]): ExposureRow => {
      const size = cause && row.expected ? risks / row.expected : squares / row.exposure;
      const variance = spread / row.exposure - (row.actual / row.exposure) ** 2;
      const deviation = variance > 1e-14 && row.lives > 1 ? Math.sqrt((variance * row.lives) / (row.lives - 1)) : 0;
      return { at, ...row, size, deviation: cause ? undefined : deviation };
    });
  if (!rows.length)
    throw new InputError(
      "The number of members exposed",
      new Described("0"),
      "Check the decrement, and the tier, group and sex.",
    );
  if (scope.decrement === "active death" && unexplained && !censuses.some(({ reasons }) => reasons?.size))
    throw new InputError(
      "The exit reason",
      new Described(`not given for ${unexplained} members who left`),
      'Add a column headed "Exit reason": without it a death in service looks like a termination.',
    );
  return {
    rows,
    unexplained: Math.ceil(unexplained),
    ineligible: Math.ceil(ineligible),
    pastLastAge: Math.ceil(pastLastAge),
    leftPastLastAge: Math.ceil(leftPastLastAge),
  };
}

/** The valuation's refusals speak of "census", and here there are several. */
function inCensus<T>({ name }: StudiedCensus, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error.renamed(error.argument.replace(/^census/, () => name)) : error;
  }
}

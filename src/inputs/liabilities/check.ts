import { sameName } from "../../core/collections";
import { Described, InputError } from "../../core/input-error";
import { listPath } from "../values/entries";
import { repeats, unknownNames } from "../values/repeats";
import { checkMortality } from "./check-mortality";
import { BASIS_FIELDS, type BasisInputs } from "./fields";

const BY_TIER = ["provisions", "contributions", "factors"] as const;
const BY_SET = ["merit", "retirement", "termination", "refundElection", "disability"] as const;

const identity = (...parts: unknown[]): string | undefined =>
  parts.includes(undefined) ? undefined : parts.join(", ");

/** Rows that are still to come count as blank inputs, so that a new exhibit lists them on its checklist. */
function* missingRows(inputs: BasisInputs): Iterable<InputError> {
  const { tiers } = inputs;
  for (const list of BY_TIER)
    for (const { tier } of tiers)
      if (tier !== undefined && !inputs[list].some((row) => sameName(row.tier, tier)))
        yield new InputError(list, null, `Enter a row for the tier ${tier}.`);
  for (const { set } of tiers.filter(
    (row, index) => tiers.findIndex((each) => sameName(each.set, row.set)) === index,
  )) {
    if (set === undefined) continue;
    for (const list of BY_SET)
      if (!inputs[list].some((row) => sameName(row.set, set)))
        yield new InputError(list, null, `Enter a row for the set ${set}, with a rate of 0 if there is none.`);
  }
}

/** Cells that mean nothing without each other. */
function* pairs({ provisions, contributions }: BasisInputs): Iterable<InputError> {
  function* needs<T extends { key: string }>(
    list: string,
    rows: readonly T[],
    given: keyof T,
    needed: keyof T & string,
    remedy: string,
  ) {
    for (const row of rows)
      if (row[given] !== undefined && row[needed] === undefined)
        yield new InputError(listPath(list, needed, row.key), null, remedy);
  }
  yield* needs(
    "provisions",
    provisions,
    "payLimit",
    "payLimitGrowth",
    "A pay limit needs its growth: enter 0% for none.",
  );
  yield* needs("contributions", contributions, "annuityFactor", "annuityAge", "A member annuity needs its age.");
  yield* needs("contributions", contributions, "annuityAge", "annuityFactor", "Enter the factor, or clear the age.");
}

function* orders({ tiers }: BasisInputs): Iterable<InputError> {
  for (const { key, retireAge, lastAge } of tiers)
    if (lastAge < retireAge)
      yield new InputError(
        listPath("tiers", "lastAge", key),
        lastAge,
        `Enter ${retireAge}, when members may retire, or more.`,
      );
}

/** A set may be kept for later, but one with only some of its tables is most likely misspelled. */
function* unknownSets(inputs: BasisInputs): Iterable<InputError> {
  const lists = [...BY_SET, "mortality"] as const;
  const has = (list: (typeof lists)[number], set?: string): boolean =>
    inputs[list].some((row) => sameName(row.set, set));
  const spare = inputs.mortality.map(({ set }) => set).filter((set) => lists.every((list) => has(list, set)));
  const sets = [...inputs.tiers.map(({ set }) => set), ...spare];
  for (const list of lists) yield* unknownNames(list, "set", inputs[list], sets, "tiers' assumption sets");
  if (!inputs.mortality.length) return;
  for (const { key, set } of inputs.tiers)
    if (set !== undefined && !lists.some((list) => has(list, set)))
      yield new InputError(
        listPath("tiers", "set", key),
        new Described(`"${set}", which no table of assumptions names`),
        `Correct it, or enter its rows under “${BASIS_FIELDS.mortality.label}” and the other assumptions.`,
      );
}

/** Faults between the inputs of a basis, any of which may be undefined. */
export function checkBasis(inputs: BasisInputs): InputError[] {
  const { tiers, factors, retirement, disability } = inputs;
  const names = tiers.map((row) => row.tier);
  return [
    ...(["tiers", "provisions", "contributions"] as const).flatMap((list) => [
      ...repeats<{ key: string; tier: string }>(list, "tier", inputs[list], (row) => row.tier),
    ]),
    ...repeats("factors", "age", factors, (row) => identity(row.tier, row.age)),
    ...(["merit", "termination", "refundElection"] as const).flatMap((list) => [
      ...repeats(list, "service", inputs[list], (row) => identity(row.set, row.service)),
    ]),
    ...repeats("retirement", "age", retirement, (row) => identity(row.set, row.service, row.age)),
    ...repeats("disability", "age", disability, (row) => identity(row.set, row.age)),
    ...(tiers.length ? BY_TIER.flatMap((list) => [...unknownNames(list, "tier", inputs[list], names, "tiers")]) : []),
    ...(tiers.length ? unknownSets(inputs) : []),
    ...missingRows(inputs),
    ...checkMortality(inputs),
    ...pairs(inputs),
    ...orders(inputs),
  ];
}

import { sameName } from "../../core/collections";
import { Described, InputError } from "../../core/input-error";
import { listPath } from "../values/entries";
import { repeats, unknownNames } from "../values/repeats";
import { checkMortality } from "./check-mortality";
import { checkRates } from "./check-rates";
import { checkRules } from "./check-rules";
import { BASIS_FIELDS, type BasisInputs } from "./fields";
import { RULE_FIELDS } from "./tier-fields";

const BY_TIER = ["provisions", "contributions", "factors"] as const;
const SOME_TIERS = Object.keys(RULE_FIELDS) as (keyof typeof RULE_FIELDS)[];
const BY_SET = ["merit", "retirement", "termination", "refundElection", "disability"] as const;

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

/** A set may be kept for later, but one with only some of its tables is most likely misspelled. */
function* unknownSets(inputs: BasisInputs): Iterable<InputError> {
  const lists = [...BY_SET, "mortality"] as const;
  const has = (list: (typeof lists)[number], set?: string): boolean =>
    inputs[list].some((row) => sameName(row.set, set));
  const spare = inputs.mortality.map(({ set }) => set).filter((set) => lists.every((list) => has(list, set)));
  const sets = [...inputs.tiers.map(({ set }) => set), ...spare];
  for (const list of [...lists, "dutyDisability"] as const)
    yield* unknownNames(list, "set", inputs[list], sets, "tiers' assumption sets");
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
  const { tiers } = inputs;
  const names = tiers.map((row) => row.tier);
  return [
    ...(["tiers", "provisions", "contributions", "paymentTerms", "leavingTerms"] as const).flatMap((list) => [
      ...repeats<{ key: string; tier: string }>(list, "tier", inputs[list], (row) => row.tier),
    ]),
    ...checkRates(inputs),
    ...(tiers.length
      ? [...BY_TIER, ...SOME_TIERS].flatMap((list) => [...unknownNames(list, "tier", inputs[list], names, "tiers")])
      : []),
    ...(tiers.length ? unknownSets(inputs) : []),
    ...missingRows(inputs),
    ...checkMortality(inputs),
    ...pairs(inputs),
    ...checkRules(inputs),
  ];
}

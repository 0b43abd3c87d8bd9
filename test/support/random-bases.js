// Seeded bases that mix every provision and convention, each with a member to value on it.
import { BASIS, bornAt, DATE, everyLife, LEGACY, REFORM } from "./liabilities";
import { seeded } from "./pools";

export const TIMINGS = ["start", "middle", "end"];
export const PENSION_TIMINGS = [
  "yearly in advance",
  "monthly in advance",
  "mid-month",
  "monthly in arrears",
  "yearly in arrears",
];
const STATUSES = ["active", "deferred", "active", "retired", "active", "disabled", "active", "beneficiary", "retired"];
const AGES = { active: [22, 72], deferred: [30, 68], retired: [48, 80], disabled: [35, 80], beneficiary: [30, 95] };

function chancesFrom(seed) {
  // Seeds in a row would give draws that move in step.
  const draw = seeded(1 + (seed ** 3 % 99_991));
  const oneOf = (...choices) => choices[draw(0, 9999) % choices.length];
  const maybe = (...choices) => oneOf(undefined, oneOf(...choices));
  return { draw, oneOf, maybe, some: (...choices) => choices.filter(() => oneOf(true, false)) };
}

/** A table of any shape, with rates up to `most`. */
function randomTable({ draw, oneOf, maybe }, most) {
  const between = maybe("level", "straight line", "geometric");
  const rows = (axis, starts, more) =>
    starts.map((start) => ({ ...more, [axis]: start, rate: (most * draw(20, 100)) / 100, between }));
  const byAge = (more) => rows("age", [oneOf(0, 30), 45, 55, 62, 67], more);
  const byService = (more) => rows("service", [0, 3, 10, 22], more);
  return oneOf(
    byAge,
    byService,
    () => [...byAge({ sex: "male" }), ...byAge({ sex: "female" })],
    () => [...byService(), ...rows("service", [3, 15], { sex: oneOf("male", "female") })],
    () => [...rows("service", [0, 1, 2, 3, 4]), ...byAge({ service: 5 })],
    () => [...byAge({ service: 0 }), ...byAge({ service: 20 })],
    () => [...byAge(), ...byAge({ fromNormal: 0 })],
    () => rows("fromNormal", [-30, -10, -3, 0, 1, 4]),
    () => rows("points", [40, 70, 80, 90]),
    () => [...byService({ entryAge: 0 }), ...byService({ entryAge: 30 }), ...byService({ entryAge: 41 })],
  )();
}

const table = (axis, rates, more) => rates.map(([start, rate]) => ({ ...more, [axis]: start, rate }));
// prettier-ignore
const FACTORS = [
  LEGACY.factors,
  [{ rate: 0.023 }],
  table("service", [[0, 0.0167], [20, 0.02], [30, 0.025]]),
  table("service", [[0, 0.015], [25, 0.025]], { between: "straight line" }),
  [...table("age", [[55, 0.015], [65, 0.02]], { service: 0 }), ...table("age", [[50, 0.02], [60, 0.027]], { service: 20 })],
];
// prettier-ignore
const EARLY_FACTORS = [
  table("age", [[50, 0.45], [60, 0.8], [65, 1]]),
  table("fromNormal", [[-15, 0.3], [-5, 0.7], [0, 1]]),
  table("points", [[60, 0.5], [85, 1]], { between: "geometric" }),
];
const CONDITIONS = [
  { kind: "unreduced", points: 80 },
  { kind: "unreduced", age: 62, service: 5, points: 75 },
  { kind: "reduced", age: 52, service: 3 },
  { kind: "reduced", service: 20 },
];
const PENSIONS = [
  { on: "disability", perYear: 1 / 70, least: 1 / 3 },
  { on: "disability", service: 2, perYear: 0.018, projectedTo: 62, most: 0.45 },
  { on: "disability", service: 10, servicePension: "as accrued" },
  { on: "service-connected disability", service: 0, least: 0.5, servicePension: "if open" },
  { on: "death", servicePension: "only if open", least: 0.2, share: 0.85 },
  { on: "death", service: 8, perYear: 0.01 },
  { on: "service-connected death", service: 0, least: 0.5 },
];
const LUMP_SUMS = [
  { on: "death", timesBalance: 1, timesPay: 0.5 },
  { on: "death", service: 3, timesPay: 2, most: 160_000, paid: "instead" },
  { on: "death", service: 1, dollars: 10_000, paid: "as well" },
  { on: "service-connected death", timesPay: 1, dollars: 50_000, paid: "as well" },
  { on: "death in retirement", dollars: 5000 },
  { on: "death in retirement", dollars: 750 },
];

function randomTier(chances) {
  const { oneOf, maybe, some } = chances;
  const select = maybe([2.5, 1.5], [0.5, 0.6, 0.7, 0.8, 0.9]);
  return {
    ...oneOf(LEGACY, REFORM),
    tier: "Any",
    merit: randomTable(chances, 0.04),
    retirement: randomTable(chances, oneOf(0.3, 0.3, 1)),
    termination: randomTable(chances, oneOf(0.1, 0.1, 0.4)),
    refundElection: randomTable(chances, 0.6),
    disability: randomTable(chances, 0.01),
    dutyDisability: maybe(randomTable(chances, 0.005)),
    mortality: everyLife((place, level) => ({
      ...Object.values(LEGACY.mortality)[place][level === 1 ? "male" : "female"],
      select: place ? select : undefined,
    })),
    factors: oneOf(...FACTORS),
    factorSpan: oneOf(undefined, "all service", "its own years"),
    vestedShares: maybe(
      table("service", [
        [5, 0.5],
        [8, 0.8],
        [12, 1],
      ]),
    ),
    earlyFactors: oneOf(undefined, ...EARLY_FACTORS),
    finalYears: oneOf(1, 3, 5),
    ...oneOf({ retireAge: 60, retireService: 10 }, { retireAge: 65, retireService: 0 }, { retireAge: undefined }),
    anyAgeService: maybe(25, 30),
    eligibility: some(...CONDITIONS),
    terminationsEnd: oneOf(undefined, "may retire", "unreduced", "never"),
    lastAge: oneOf(65, 70),
    vesting: oneOf(0, 5, 10),
    deferredAge: maybe(55, 62),
    leaversTake: oneOf(undefined, "the pension", "the greater", "the greater"),
    benefitCap: maybe(0.5, 0.8),
    colaKind: oneOf(undefined, "compound", "simple", "simple"),
    colaBase: maybe(13_000, 40_000),
    colaFirst: maybe(2, 6),
    colaAge: maybe(62, 67),
    yearsCertain: maybe(5, 10),
    disabilityBenefit: maybe(0.25, 0.4),
    deathBenefit: maybe(0.6),
    pensions: some(...PENSIONS),
    lumpSums: some(...LUMP_SUMS),
    dutyDisabilityShare: maybe(0.3, 1),
    dutyDeathShare: maybe(0.2),
  };
}

function randomMember({ draw, oneOf, maybe }, status) {
  const age = draw(...AGES[status]);
  const birth = bornAt(age) - draw(0, 364);
  const member = { row: 2, id: "M1", status, group: "General", tier: "Any", sex: oneOf("male", "female"), birth };
  const service = draw(0, Math.min(oneOf(6, 38, 38), age - 20) * 16) / 16;
  const career = { service, pay: draw(40_000, 220_000), balance: maybe(draw(0, 200_000)) };
  const benefit = draw(5000, 90_000);
  if (status === "active") return { ...member, ...career };
  if (status === "deferred") return { ...member, ...career, benefit: maybe(benefit, 0), reciprocal: maybe(true) };
  return {
    ...member,
    benefit,
    continuance: maybe(0, 0.5, 1),
    spouseBirth: maybe(birth + draw(-3000, 3000)),
    commenced: DATE - draw(0, oneOf(1000, 5000)),
    originalBenefit: maybe(benefit * 0.9),
  };
}

export function randomCase(seed, status = STATUSES[seed % STATUSES.length]) {
  const chances = chancesFrom(seed);
  const { oneOf, maybe, some } = chances;
  const apart = some("retirement", "termination", "disability", "death").map((each) => [each, oneOf(...TIMINGS)]);
  const basis = {
    ...BASIS,
    decrementTiming: oneOf(...TIMINGS),
    timings: maybe(Object.fromEntries(apart)),
    ratesCombined: oneOf(undefined, "added", "multiplied", "multiplied"),
    payTiming: oneOf(undefined, ...TIMINGS),
    pensionTiming: oneOf(undefined, ...PENSION_TIMINGS),
    payroll: oneOf(undefined, "all members", "less decrements"),
    entryAge: oneOf("nearest birthday", "last birthday"),
    tiers: [randomTier(chances)],
  };
  return { seed, basis, member: randomMember(chances, status) };
}

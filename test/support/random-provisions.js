// A basis that draws on every provision and convention, each about half of the time, with two members to trace on it.
import { BASIS, bornAt, DATE, everyLife, LEGACY, REFORM } from "./liabilities";
import { seeded } from "./pools";

const TIMINGS = ["start", "middle", "end"];

export function randomProvisions(seed) {
  const draw = seeded(seed);
  const pick = (...choices) => choices[draw(0, choices.length - 1)];
  const maybe = (value) => pick(value, undefined);
  const some = (...rows) => maybe(rows.filter(() => draw(0, 2)));
  const pension = (on) => ({
    on,
    service: maybe(pick(0, 2.5, 10)),
    perYear: maybe(0.015),
    projectedTo: maybe(62),
    least: maybe(pick(0.2, 0.5)),
    most: maybe(0.45),
    servicePension: pick(undefined, "if open", "as accrued", "only if open"),
    share: maybe(0.85),
  });
  const lumpSum = (on) => ({
    on,
    service: maybe(3),
    timesBalance: maybe(1.5),
    timesPay: maybe(2),
    dollars: maybe(10_000),
    most: maybe(80_000),
    paid: pick(undefined, "instead", "as well"),
  });
  const select = maybe([1.8, 1.4, 0.9]);
  const { mortality } = LEGACY;
  const tier = {
    ...pick(LEGACY, REFORM),
    ...maybe({ retireAge: pick(undefined, 65), retireService: 5, anyAgeService: undefined }),
    ...maybe({ factors: [0, 12].map((service) => ({ service, rate: 0.015 + service / 2000 })) }),
    tier: "Drawn",
    finalYears: pick(1, 3, 5, 10),
    lastAge: pick(62, 66, 70),
    eligibility: some(
      { kind: "unreduced", age: maybe(58), service: 5, points: 75 },
      { kind: "reduced", age: 52, service: 4.5 },
      { kind: "reduced", service: 15 },
    ),
    earlyFactors: maybe([
      { age: 50, rate: 0.4 },
      { age: 65, rate: 0.98 },
    ]),
    deferredAge: maybe(60),
    terminationsEnd: pick(undefined, "unreduced", "never"),
    leaversTake: maybe("the greater"),
    disabilityBenefit: maybe(0.3),
    deathBenefit: pick(undefined, 0, 0.6),
    pensions: some(
      ...["disability", "disability", "service-connected disability", "death", "service-connected death"].map(pension),
    ),
    lumpSums: some(...["death", "death", "service-connected death"].map(lumpSum), {
      on: "death in retirement",
      dollars: 10_000,
    }),
    dutyDisability: maybe([{ age: 40, rate: 0.002 }]),
    dutyDisabilityShare: maybe(0.4),
    dutyDeathShare: maybe(0.25),
    colaKind: maybe("simple"),
    colaBase: maybe(pick(13_000, 45_000)),
    colaFirst: maybe(4),
    colaAge: maybe(67),
    yearsCertain: maybe(10),
    mortality: everyLife((place) => ({ ...Object.values(mortality)[place].male, select: place ? select : undefined })),
  };
  const basis = {
    ...BASIS,
    decrementTiming: pick(...TIMINGS),
    timings: maybe(
      Object.fromEntries(["retirement", "termination", "disability", "death"].map((each) => [each, pick(...TIMINGS)])),
    ),
    ratesCombined: maybe("multiplied"),
    payTiming: pick(...TIMINGS),
    pensionTiming: maybe(pick("monthly in arrears", "mid-month", "yearly in advance", "yearly in arrears")),
    payroll: maybe("less decrements"),
    tiers: [tier],
  };

  const person = { row: 2, id: "M1", group: "General", tier: "Drawn", sex: pick("male", "female"), count: maybe(12) };
  const career = { service: draw(0, 200) / 16, pay: draw(40_000, 200_000), balance: maybe(draw(0, 200_000)) };
  const inPay = {
    status: pick("retired", "disabled", "beneficiary"),
    birth: bornAt(draw(55, 90)),
    benefit: draw(9000, 60_000),
    commenced: DATE - draw(0, 1500),
    originalBenefit: maybe(8000),
  };
  return {
    basis,
    active: { ...person, ...career, status: "active", birth: bornAt(draw(45, 68)) },
    inactive: { ...person, ...pick(inPay, inPay, { ...career, status: "deferred", birth: bornAt(draw(45, 66)) }) },
  };
}

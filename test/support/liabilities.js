// A made-up basis and made-up members, in which every rule of the valuation has some effect.
import { serialDate } from "../../src/core/calendar";
import { seeded } from "./pools";

export const DATE = serialDate(2025, 12, 31);
export const steps = (rates) => Object.entries(rates).map(([from, rate]) => ({ from: Number(from), rate }));
export const bornAt = (age) => serialDate(2025 - age, 12, 31);
export const everyLife = (of) =>
  Object.fromEntries(
    ["active", "retired", "disabled", "beneficiary"].map((status, place) => [
      status,
      { male: of(place, 1), female: of(place, 0.7) },
    ]),
  );

const SCALE = {
  name: "Made-up scale",
  firstAge: 20,
  firstYear: 2011,
  rates: Array.from({ length: 90 }, (_, age) =>
    Array.from({ length: 25 }, (_, year) => 0.014 - age / 8000 - year / 9000),
  ),
};
const makeham = (place, level) => ({
  table: {
    name: "Made-up Makeham",
    firstAge: 0,
    rates: Array.from({ length: 121 }, (_, age) => Math.min(1, level * (0.0004 + 0.00002 * 1.098 ** age))),
  },
  multiplier: [0.6, 1, 1.7, 1.1][place],
  improvement: { scale: SCALE, baseYear: 2010 },
});

export const LEGACY = {
  tier: "Legacy",
  factors: steps({ 50: 0.012, 57: 0.018, 65: 0.0243 }),
  finalYears: 1,
  retireAge: 50,
  retireService: 10,
  anyAgeService: 30,
  lastAge: 70,
  vesting: 5,
  deferredAge: 60,
  benefitCap: 0.8,
  payLimitGrowth: 0,
  colaCap: 0.03,
  cashOut: 0.04,
  sickLeave: 0.012,
  continuance: 0.6,
  disabilityBenefit: 0.4,
  deathBenefit: 0.6,
  memberRate: 0.09,
  refundInterest: 0.04,
  merit: steps({ 0: 0.05, 3: 0.025, 10: 0.006 }),
  retirement: [
    { fromService: 0, rates: steps({ 50: 0.03, 60: 0.15, 65: 0.3 }) },
    { fromService: 25, rates: steps({ 45: 0.05, 60: 0.3, 68: 0.995 }) },
  ],
  termination: steps({ 0: 0.12, 2: 0.07, 8: 0.025 }),
  refundElection: steps({ 0: 0.5, 10: 0.2 }),
  disability: steps({ 25: 0.0005, 45: 0.003, 60: 0.006 }),
  mortality: everyLife(makeham),
};
export const REFORM = {
  ...LEGACY,
  tier: "Reform",
  factors: steps({ 52: 0.01, 67: 0.025 }),
  finalYears: 3,
  retireAge: 52,
  retireService: 3,
  anyAgeService: undefined,
  benefitCap: undefined,
  payLimit: 150_000,
  payLimitGrowth: 0.025,
  colaCap: 0.02,
  cashOut: 0,
  deathBenefit: 0,
};

export const BASIS = {
  date: DATE,
  rate: 0.07,
  lowRiskRate: 0.04,
  cola: 0.0275,
  wageInflation: 0.03,
  reciprocalShare: 0.3,
  reciprocalGrowth: 0.04,
  married: { male: 0.7, female: 0.5 },
  spouseOlder: { male: -3, female: 2 },
  decrementTiming: "middle",
  entryAge: "nearest birthday",
  tiers: [LEGACY, REFORM],
};

/** Of every 25 members, 11 are active. */
const MIX = Object.entries({ active: 11, deferred: 4, retired: 7, disabled: 1, beneficiary: 2 }).flatMap(
  ([status, count]) => Array(count).fill(status),
);
const AGES = { active: [20, 73], deferred: [28, 68], retired: [50, 100], disabled: [35, 90], beneficiary: [25, 104] };

export function randomMembers(count, seed = 1) {
  const draw = seeded(seed);
  const sometimes = (value) => (draw(0, 2) ? undefined : value);
  return Array.from({ length: count }, (_, index) => {
    const status = MIX[index % MIX.length];
    const age = draw(...AGES[status]);
    const birth = bornAt(age) - draw(0, 364);
    const career = {
      service: draw(0, Math.min(38, age - 19) * 16) / 16,
      pay: draw(40_000, 220_000),
      balance: sometimes(draw(0, 200_000)),
    };
    const benefit = draw(5000, 120_000);
    const spouse = { continuance: sometimes(draw(0, 4) / 4), spouseBirth: sometimes(birth + draw(-3000, 3000)) };
    const details = { active: career, deferred: { ...career, benefit: sometimes(benefit), reciprocal: !draw(0, 1) } };
    return {
      row: index + 2,
      id: `M${index + 1}`,
      status,
      group: draw(0, 4) ? "General" : "Safety",
      tier: BASIS.tiers[draw(0, 1)].tier,
      sex: draw(0, 1) ? "male" : "female",
      birth,
      ...(details[status] ?? { benefit, ...spouse }),
    };
  });
}

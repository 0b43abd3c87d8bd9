// Made-up risk pools, from a seed.
import { addMonths, serialDate } from "../../src/core/calendar";

export const POLICY = {
  gainYears: 20,
  assumptionYears: 20,
  amendmentYears: 20,
  incentiveYears: 5,
  growth: 0,
  investmentRamp: "up",
  rampYears: 5,
};

/** Gives whole numbers from `least` to `most`. */
export function seeded(seed) {
  let state = seed * 7919;
  return (least, most) => least + ((state = (state * 48271) % 2147483647) % (most - least + 1));
}

function randomLayer(draw, key) {
  const [balance, years] = [draw(-100_000, 400_000), draw(1, 25)];
  const payment = Math.round(balance / (years + 2));
  const ramp = [
    undefined,
    { shape: "up", year: draw(1, 5), length: 5 },
    { shape: "up-down", year: draw(1, 3), length: 3 },
  ][draw(0, 2)];
  return {
    key,
    name: `Layer ${key}`,
    balance,
    payments: [payment, payment, payment],
    years,
    growth: draw(0, 1) * 0.028,
    ramp,
  };
}

export function randomPlans(draw, count, layers) {
  return Array.from({ length: count }, (_, index) => ({
    key: String(index + 1),
    name: `Plan ${index + 1}`,
    // Few sizes, so that plans tie for the largest.
    aal: draw(3, 5) * 10_000_000,
    payroll: draw(1e6, 9e6),
    billing: "dollars",
    layers: Array.from({ length: layers }, (_, place) => randomLayer(draw, String(index * layers + place + 1))),
  }));
}

export function randomYear(draw, plans, last = { date: serialDate(2023, 6, 30), rate: 0.07 }) {
  const aal = plans.reduce((total, plan) => total + plan.aal, 0);
  return {
    ...{ date: addMonths(last.date, 12), priorRate: last.rate, rate: draw(26, 29) / 400, aal, normalCost: 0.1 },
    assets: Math.round((aal * draw(850, 1050)) / 1000),
    investment: draw(-3e6, 3e6),
    assumptions: draw(0, 1) * draw(-1e6, 1e6),
  };
}

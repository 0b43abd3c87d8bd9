// The engine's figures for one member beside the plain valuation's.
import { valueCensus } from "../../../src/core/liabilities/census-valuation";
import { plainValuation } from "../plain-valuation";
import { presentValue, span } from "./payments";

const { abs } = Math;
const DECREMENTS = ["retirement", "termination", "disability", "death"];
const BY_DECREMENT = ["benefits", "aal", "normalCost"];
const IN_ALL = ["futurePay", "payroll", "members", "unitAal", "unitCost"];
const YEARLY = ["benefits", "late", "payroll", "normalCost", "members"];

/** A list of each figure's name and amount. */
function listed(row, payments) {
  return [
    ...BY_DECREMENT.flatMap((key) => DECREMENTS.map((each) => [`${key} on ${each}`, row[key][each]])),
    ...[...IN_ALL, "lowRisk"].map((key) => [key, row[key]]),
    ...span(0, 120).flatMap((year) => YEARLY.map((key) => [`${key} in year ${year}`, payments[year]?.[key] ?? 0])),
  ];
}

export function engineFigures({ member, basis }) {
  const { rows, payments } = valueCensus({ members: [member], basis });
  return listed(rows[0], payments);
}

export function plainFigures({ member, basis }) {
  const { exits, earned, at } = plainValuation(member, basis);
  const whole = at(basis.rate);
  const row = { ...whole, lowRisk: at(basis.lowRiskRate).aal };
  const parts = DECREMENTS.map((each) => [each, at(basis.rate, each)]);
  for (const key of BY_DECREMENT) row[key] = Object.fromEntries(parts.map(([each, part]) => [each, part[key]]));

  const { memberRate } = basis.tiers.find(({ tier }) => tier === member.tier);
  const costRate = row.futurePay && (whole.benefits - whole.aal) / row.futurePay;
  const years = span(0, 140).map((year) => {
    const payroll = presentValue(earned.slice(year, year + 1), basis.rate, year);
    return { benefits: 0, late: 0, payroll, normalCost: costRate * payroll, members: memberRate * payroll };
  });
  for (const payment of exits.flatMap(({ payments }) => payments)) {
    const year = years[payment.late ? payment.at - 1 : payment.at];
    year.benefits += payment.amount;
    if (payment.late) year.late += payment.amount;
  }
  return listed(row, years);
}

/** The first few figures that differ. The engine lists no last year of under half a cent. */
export const differences = (figures, others) =>
  figures
    .map(([name, amount], index) => ({ name, amount, other: others[index][1] }))
    .filter(({ name, amount, other }) => !(abs(amount - other) <= (name.includes("year") ? 0.01 : 1e-4)))
    .slice(0, 4);

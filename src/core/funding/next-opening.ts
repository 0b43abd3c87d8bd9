import { addMonths, monthsBetween } from "../calendar";
import { round, subtract } from "../money";
import { lastingKey, type ValuedLayer } from "./layers";
import type { Layer, Opening } from "./plan";
import type { Valuation } from "./valuation";

/** A valued layer, as next year's opening one. */
export function carried(layer: ValuedLayer, group: string, date: number): Layer {
  const { label, source, established, balance, years, payment, growth, ramp } = layer;
  const key = lastingKey(layer, date);
  return {
    key,
    group,
    label,
    source,
    established,
    balance,
    years,
    payment,
    growth,
    ramp: ramp?.shape,
    rampYear: ramp?.year,
    rampLength: ramp?.length,
  };
}

function isPaidEarly({ origin, balance }: ValuedLayer): boolean {
  return origin.is === "rolled" && origin.rolled.extra > 0 && Math.abs(balance) < 1;
}

/** A rate as a board adopts it: to a hundredth of a percent. */
function adoptedRate(rate: number): number {
  return round(rate, 4);
}

/** The closing position, as next year's opening one. */
export function nextOpening({ opening, year, policy, assets, groups }: Valuation): Opening {
  const { date, rate, growth, expenseRate, otherReserves } = year;
  const bases = assets.bases.map(({ key, periods, ...base }) => ({
    key: periods.length ? `${date}${key}` : key,
    date: base.date,
    unrecognized: base.unrecognized,
    yearsLeft: base.yearsLeft,
  }));
  const gap = { key: `${date}gap`, date, unrecognized: subtract(assets.market, assets.actuarial), yearsLeft: 1 };
  // A rate runs from the day after the lag ends. The new one replaces any entered for then or later.
  const from = addMonths(date, policy.lagMonths) + 1;
  const stillInForce = opening.adopted.filter(
    (each) => monthsBetween(date, each.from) > -12 && monthsBetween(each.from, from) > 0,
  );
  return {
    rate,
    growth,
    expenseRate,
    otherReserves,
    ...assets.closingReserves,
    deferrals: (policy.assetMethod === "share of the gap" ? [gap] : bases).filter(
      ({ unrecognized, yearsLeft }) => unrecognized && yearsLeft,
    ),
    layers: groups.flatMap(({ group, amortization }) =>
      amortization.layers.filter((layer) => !isPaidEarly(layer)).map((layer) => carried(layer, group.group, date)),
    ),
    adopted: [
      ...stillInForce,
      ...groups
        .filter(({ group }) => group.payroll)
        .map(({ key, group, smoothed }) => ({
          key: `${date}rate${key}`,
          group: group.group,
          from,
          rate: adoptedRate(smoothed.recommended),
        })),
    ],
    groups: groups.map(
      ({
        group,
        prior,
        assets: { vva },
        contribution: { members, employer },
        smoothed: { phasedRate, phaseLeft },
      }) => ({
        key: prior.key,
        group: group.group,
        aal: group.aal,
        vva,
        normalCost: group.normalCost,
        payroll: group.payroll,
        members,
        employer,
        ...(phaseLeft > 0 && { phasedRate, phaseLeft }),
      }),
    ),
  };
}

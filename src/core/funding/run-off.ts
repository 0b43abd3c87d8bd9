import { rollBalance } from "../amortization/payment";
import { amortizationSchedule, HALF_CENT } from "../amortization/schedule";
import { timingFactor } from "../amortization/timing";
import { sumOf } from "../money";
import { isBilled, type ValuedLayer } from "./layers";
import type { Basis, GroupValuation } from "./valuation";

const YEARS_SHOWN_IF_OPEN = 30;

export interface LayerRunOff {
  readonly group: GroupValuation;
  readonly layer: ValuedLayer;
  /** An open layer is amortized afresh each year, and is never paid off. */
  readonly isOpen: boolean;
  readonly years: readonly { readonly payment: number; readonly closing: number }[];
}

function openRunOff({ balance, factor, terms }: ValuedLayer): LayerRunOff["years"] {
  let closing = balance;
  return Array.from({ length: YEARS_SHOWN_IF_OPEN }, () => {
    const payment = closing / factor;
    return { payment, closing: (closing = rollBalance(closing, terms.rate, payment, terms.timing)) };
  });
}

export function billedLayers({ amortization }: GroupValuation): ValuedLayer[] {
  return amortization.layers.filter((layer) => isBilled(layer, amortization));
}

/** Each billed layer's future, if every assumption is met. */
export function runOff({ groups, policy }: Basis): LayerRunOff[] {
  return groups.flatMap((group) =>
    billedLayers(group).map((layer) => {
      const isOpen = policy.periods === "open" || layer.source === "surplus";
      return {
        group,
        layer,
        isOpen,
        years: isOpen ? openRunOff(layer) : amortizationSchedule(layer.balance, layer.terms),
      };
    }),
  );
}

export interface OutlookYear {
  readonly year: number;
  readonly payment: number;
  readonly closing: number;
  /** Whether contributions exceed normal cost plus interest on the UAAL, so that it falls. */
  readonly falls: boolean;
  readonly market: number;
}

/** The plan's totals by year. Market value is carried on with benefits and normal cost that grow with payroll. */
export function outlook({ groups, year, policy, assets }: Basis, layers: readonly LayerRunOff[]): OutlookYear[] {
  const normalCost = sumOf(groups, ({ group }) => group.normalCost);
  const benefits = sumOf(year.statements, (statement) => statement.benefits + (statement.srbrBenefits ?? 0));
  const toYearEnd = timingFactor(policy.timing, year.rate) * (1 + year.rate);
  let [balance, market] = [sumOf(layers, ({ layer }) => layer.balance), assets.market];
  return Array.from({ length: Math.max(1, ...layers.map(({ years }) => years.length)) }, (_, elapsed) => {
    const total = (part: "payment" | "closing"): number =>
      layers.reduce((all, { years }) => all + (years[elapsed]?.[part] ?? 0), 0);
    const [payment, closing, grown] = [total("payment"), total("closing"), (1 + year.growth) ** elapsed];
    const falls = closing < balance - HALF_CENT;
    balance = closing;
    market =
      market * (1 + year.rate) +
      (normalCost * grown + payment) * toYearEnd -
      benefits * grown * (1 + year.growth) * Math.sqrt(1 + year.rate);
    return { year: elapsed + 1, payment, closing, falls, market };
  });
}

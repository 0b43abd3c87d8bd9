import type { Basis, Valuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import type { Unit } from "../../inputs/fields";
import type { Figure, Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { type Measure, measure, sideBySide, subheading } from "../layout/side-by-side";
import type { Text } from "../layout/units";

type Total = "aal" | "vva" | "market" | "payroll" | "employer" | "members";

/** One valuation's totals, each with its formula. */
export interface Position {
  readonly key: string;
  readonly heading: Text;
  readonly values: Record<Total, number>;
  readonly formulas: Record<Total, Formula>;
}

/** `prefix` starts the keys of the basis's tables, and `assets` those of its assets. */
export function positionOf(
  key: string,
  heading: Text,
  { groups, assets: value }: Basis,
  prefix = "",
  assets = "",
): Position {
  return {
    key,
    heading,
    values: {
      aal: sumOf(groups, ({ group }) => group.aal),
      vva: value.valuation,
      market: value.market - value.reserves,
      payroll: sumOf(groups, ({ group }) => group.payroll),
      employer: sumOf(groups, ({ contribution }) => contribution.employer),
      members: sumOf(groups, ({ contribution }) => contribution.members),
    },
    formulas: {
      aal: `SUM([${prefix}basis.aal])`,
      vva: `[${assets}vvaTotal]`,
      market: `[${assets}marketValue]-[${assets}actuarial]+[${assets}vvaTotal]`,
      payroll: "SUM([groups.payroll])",
      employer: `SUM([${prefix}adc.employer])`,
      members: `SUM([${prefix}basis.members])`,
    },
  };
}

export function lastPosition({ opening, year }: Basis): Position {
  const total = (name: Exclude<Total, "market">): number => sumOf(opening.groups, (group) => group[name]);
  const first = year.statements[0]!;
  return {
    key: "last",
    heading: "Last year",
    values: {
      aal: total("aal"),
      vva: total("vva"),
      market: first.opening - opening.contingency - opening.srbr - opening.otherReserves,
      payroll: total("payroll"),
      employer: total("employer"),
      members: total("members"),
    },
    formulas: {
      aal: "SUM([lastYear.aal])",
      vva: "SUM([lastYear.vva])",
      market: `[statements.opening@${first.key}]-[openingContingency]-[openingSrbr]-[openingOther]`,
      payroll: "SUM([lastYear.payroll])",
      employer: "SUM([lastYear.employer])",
      members: "SUM([lastYear.members])",
    },
  };
}

const entered = (key: Total, label: string, unit: Unit): Measure<Position> =>
  measure(
    key,
    label,
    unit,
    ({ formulas }) => formulas[key],
    ({ values }) => values[key],
  );
const TOTAL = { emphasis: "total" } as const;

const MEASURES: readonly Measure<Position>[] = [
  subheading("onValuation", "On the valuation value of assets"),
  entered("aal", "Actuarial accrued liability", "dollars"),
  entered("vva", "Valuation value of assets", "amount"),
  measure(
    "uaal",
    "Unfunded liability (UAAL)",
    "dollars",
    "[aal]-[vva]",
    ({ values }) => values.aal - values.vva,
    TOTAL,
  ),
  measure("funded", "Funded ratio", "share", "[vva]/[aal]", ({ values }) => values.vva / values.aal),
  subheading("onMarket", "On market value"),
  entered("market", "Market value, less non-valuation reserves", "dollars"),
  measure(
    "marketUaal",
    "UAAL on market value",
    "dollars",
    "[aal]-[market]",
    ({ values }) => values.aal - values.market,
    TOTAL,
  ),
  measure(
    "marketFunded",
    "Funded ratio on market value",
    "share",
    "[market]/[aal]",
    ({ values }) => values.market / values.aal,
  ),
  subheading("coming", "Contributions for the coming year"),
  entered("payroll", "Projected payroll", "dollars"),
  entered("employer", "Employer contributions", "amount"),
  measure(
    "employerRate",
    "Employer rate",
    "rate",
    "[employer]/[payroll]",
    ({ values }) => values.employer / values.payroll,
    TOTAL,
  ),
  entered("members", "Member contributions", "dollars"),
  measure(
    "memberRate",
    "Member rate",
    "rate",
    "[members]/[payroll]",
    ({ values }) => values.members / values.payroll,
    TOTAL,
  ),
];

export function positionsTable(key: string, items: readonly Position[]): Section {
  return sideBySide<Position>(key, {
    items,
    keyOf: (item) => item.key,
    headingOf: (item) => item.heading,
    measures: MEASURES,
  });
}

export function headlinesOf(valuation: Valuation): Figure[] {
  const position = positionOf("now", "", valuation);
  return MEASURES.filter(({ key }) => ["vva", "uaal", "funded", "employer", "employerRate"].includes(key)).map(
    ({ label, unit, value }) => ({ label, unit, value: value(position, 0) }),
  );
}

import type { Basis, SmoothedGroup, Valuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import type { Unit } from "../../inputs/fields";
import type { Figure, Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import type { Section } from "../layout/section";
import { type Measure, measure, sideBySide } from "../layout/side-by-side";
import type { Text } from "../layout/units";
import { BEFORE, isSmoothed } from "./rate-change-page";
import { byGroup, type Frame, noPayrollNote, ofPayroll, PORTRAIT } from "./shared";
import { column, money } from "../layout/table";

const METHOD =
  "The accrued liability and normal cost are as entered: changing the assumed return solves the layers' payments again, but does not measure " +
  "the liabilities again. Market value is net of non-valuation reserves. Rates are as calculated, before any phase-in or collar.";

export const SUMMARY: Frame = {
  key: "summary",
  sheetName: "Summary",
  title: "Summary of the valuation",
  rule: METHOD,
  ...PORTRAIT,
};

const INPUTS = ["aal", "vva", "market", "payroll", "employer", "members"] as const;

/** One valuation's totals, each with its formula. */
export interface Position {
  readonly key: string;
  readonly heading: Text;
  readonly values: Record<(typeof INPUTS)[number], number>;
  readonly formulas: Record<(typeof INPUTS)[number], Formula>;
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
  const total = (name: Exclude<(typeof INPUTS)[number], "market">) =>
    [name, sumOf(opening.groups, (group) => group[name]), `SUM([lastYear.${name}])`] as const;
  const [first] = year.statements;
  const market = [
    "market",
    first!.opening - opening.contingency - opening.srbr - opening.otherReserves,
    `[statements.opening@${first!.key}]-[openingContingency]-[openingSrbr]-[openingOther]`,
  ] as const;
  const all = INPUTS.map((name) => (name === "market" ? market : total(name)));
  const part = <T>(index: 1 | 2) =>
    Object.fromEntries(all.map((each) => [each[0], each[index]])) as Record<(typeof INPUTS)[number], T>;
  return { key: "last", heading: "Last year", values: part<number>(1), formulas: part<Formula>(2) };
}

const entered = (key: (typeof INPUTS)[number], label: string, unit: Unit): Measure<Position> =>
  measure(
    key,
    label,
    unit,
    ({ formulas }) => formulas[key],
    ({ values }) => values[key],
  );
const TOTAL = { emphasis: "total" } as const;

const MEASURES: readonly Measure<Position>[] = [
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
  entered("market", "Market value of assets, less reserves", "dollars"),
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

export function summarySections(valuation: Valuation): Section[] {
  const { groups, before } = valuation;
  const now = positionOf("now", "This year", valuation);
  const middle = before
    ? positionOf("before", "Before assumption changes", before, BEFORE)
    : { ...now, key: "before", heading: "Before assumption changes (none)" };
  const adopt = isSmoothed(valuation);
  return [
    positionsTable("position", [now, middle, lastPosition(valuation)]),
    byGroup<SmoothedGroup>("groupSummary", "By rate group", groups, [
      money("uaal", "UAAL", "[basis.uaal@]", ({ gainLoss }) => gainLoss.uaal),
      column(
        "funded",
        "Funded ratio",
        "share",
        "[allocation.vva@]/[basis.aal@]",
        ({ assets, group }) => assets.vva / group.aal,
        {
          total: { formula: "[position.now@funded]", value: now.values.vva / now.values.aal },
        },
      ),
      ofPayroll(
        groups,
        "rate",
        "Employer rate to adopt",
        adopt ? "[smoothing.recommended@]" : "[adc.rate@]",
        ({ smoothed }) => smoothed.recommended,
      ),
    ]),
    footnotes({ method: METHOD.replace("Rates are as", "In the first table, rates are as"), ...noPayrollNote(groups) }),
  ];
}

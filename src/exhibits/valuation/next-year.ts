import { addMonths, monthsBetween } from "../../core/calendar";
import { nextOpening } from "../../core/funding/next-opening";
import type { Valuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import type { Entries, EntryRow } from "../../inputs/entries";
import { openingEntries } from "../../inputs/plan/plan";
import type { PlanInputs } from "../../inputs/plan/plan-fields";

export function statementDates(valuationDate: number, count: number): number[] {
  return count === 2 ? [addMonths(valuationDate, -6), valuationDate] : [valuationDate];
}

/** The history with last year and this one. Last year's row is added only if it was never entered. */
function longerHistory({ opening, year, assets, groups }: Valuation, history: PlanInputs["history"]): EntryRow[] {
  const row = (
    date: number,
    market: number,
    parts: readonly { aal: number; vva: number; payroll: number; employer: number }[],
  ): EntryRow => {
    const [aal, vva, payroll, employer] = (["aal", "vva", "payroll", "employer"] as const).map((name) =>
      sumOf(parts, (part) => part[name]),
    );
    return { key: `${date}year`, date, aal, vva, market, payroll, employerRate: employer! / payroll! };
  };
  const hasLast = history.some(({ date }) => monthsBetween(date, year.date) === 12);
  const thisYear = groups.map(({ group, assets: { vva }, contribution: { employer } }) => ({
    ...group,
    vva,
    employer,
  }));
  return [
    ...history,
    ...(hasLast ? [] : [row(addMonths(year.date, -12), year.statements[0]!.opening, opening.groups)]),
    row(year.date, assets.market, thisYear),
  ];
}

/** Next year's inputs: what carries over, and blanks for all that must be measured or decided again. */
export function nextYearEntries(valued: Valuation, inputs: PlanInputs): Entries {
  const { year, groups, assets } = valued;
  const date = addMonths(year.date, 12);
  const dates = statementDates(date, year.statements.length);
  return {
    ...openingEntries(nextOpening(valued)),
    valuationDate: date,
    history: longerHistory(valued, inputs.history),
    groups: year.groups.map(({ key, group, pattern }) => ({ key, group, pattern })),
    cashFlows: year.cashFlows.map(({ key, group }) => ({ key, group })),
    statements: year.statements.map(({ key }, index) => ({
      key,
      date: dates[index],
      opening: index ? null : assets.market,
    })),
    tiers: groups.flatMap(({ tiers }) =>
      tiers.map(({ tier: { key, group, label, kind, normalCost, setAt }, rate, isReset }) => ({
        key,
        group,
        label,
        kind,
        ...(kind === "PEPRA" && { memberRate: rate, setAt: isReset ? normalCost : setAt }),
      })),
    ),
    changes: [],
    certifiedLayers: [],
    certifiedGains: [],
    otherReserves: null,
    setAside: null,
    lowRisk: null,
    repatternYears: null,
    restartYears: null,
    restartPattern: null,
    colaContribution: year.colaContribution ? null : 0,
    restart: "none",
    findings: "no",
  };
}

import { shareOfPeriodLeft } from "../../core/assets/expected-return";
import type { PeriodReturn } from "../../core/funding/actuarial-value";
import type { Policy } from "../../core/funding/policy";
import type { Basis } from "../../core/funding/valuation";
import { booked } from "../layout/formula";
import type { Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { measure, sideBySide } from "../layout/side-by-side";
import { periodHeading } from "./shared";

/** The cell form of `interestFor`, at last year's assumed return. */
export function interestFormula(fraction: number, { interest }: Policy): Formula {
  if (fraction === 1) return "[priorAssumed]";
  return interest === "simple" ? `[priorAssumed]*${fraction}` : `((1+[priorAssumed])^${fraction}-1)`;
}

export function returnsTable({ assets, policy }: Basis): Section {
  const of = (name: string, { statement }: PeriodReturn): Formula => `[statements.${name}@${statement.key}]`;
  const fraction = 1 / assets.returns.length;
  const expensed = policy.expensesFrom === "contributions";
  const base = (period: PeriodReturn, index: number): Formula =>
    of("opening", period) +
    (policy.expectedOn === "actuarial value" ? `-SUM([deferrals.unrecognized])${index ? "-[^gain]" : ""}` : "");
  const flow = (period: PeriodReturn): Formula =>
    `${of("employer", period)}+${of("members", period)}-${of("benefits", period)}-${of("srbrBenefits", period)}${expensed ? `-${of("expenses", period)}` : ""}`;
  const actual = (period: PeriodReturn): Formula =>
    of("income", period) + (expensed ? "" : `-${of("expenses", period)}`);
  return sideBySide<PeriodReturn>("returns", {
    caption: "Expected and actual return",
    items: assets.returns,
    headingOf: ({ statement }) => periodHeading(statement.key, statement.date),
    measures: [
      measure("base", `Opening ${policy.expectedOn}`, "dollars", base, (period) => period.base),
      measure(
        "cashFlow",
        `Contributions less benefits${expensed ? " and expenses" : ""}`,
        "amount",
        flow,
        (period) => period.cashFlow,
      ),
      measure(
        "onOpening",
        "Expected return on the opening value",
        "dollars",
        booked(`[base]*${interestFormula(fraction, policy)}`, policy.rounding),
        (period) => period.onOpening,
      ),
      measure(
        "onCashFlow",
        `Expected return on the cash flow, from the period's ${policy.cashFlowsAt ?? "middle"}`,
        "amount",
        booked(
          `[cashFlow]*${interestFormula(fraction * shareOfPeriodLeft(policy.cashFlowsAt), policy)}`,
          policy.rounding,
        ),
        (period) => period.onCashFlow,
      ),
      measure("expected", "Expected return", "dollars", "[onOpening]+[onCashFlow]", (period) => period.expected, {
        emphasis: "total",
      }),
      measure(
        "actual",
        `Actual return${expensed ? "" : ", net of administrative expenses"}`,
        "amount",
        actual,
        (period) => period.actual,
      ),
      measure("gain", "Investment gain or (loss)", "dollars", "[actual]-[expected]", (period) => period.gain, {
        emphasis: "total",
      }),
    ],
  });
}

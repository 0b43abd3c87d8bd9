import type { RampShape } from "../amortization/ramp";
import type { TimingName } from "../amortization/timing";
import type { AssetMethod } from "../assets/deferrals";
import type { CashFlowTime, InterestConvention } from "../assets/expected-return";
import type { Rounding } from "../money";

export const YES_OR_NO = ["yes", "no"] as const;
export const MEASUREMENTS = ["year", "half year"] as const;
export const EXPECTED_ON = ["market value", "actuarial value"] as const;
export const EXPENSE_SOURCES = ["investment return", "contributions"] as const;
export const STRUCTURES = ["layered", "single"] as const;
export const PERIOD_KINDS = ["closed", "open"] as const;
export const PATTERNS = ["level percent", "level dollar"] as const;
export const SURPLUS_RULES = ["the excess", "the whole surplus", "as any gain"] as const;
export const WIPES = ["past the threshold", "at a change of sign", "never"] as const;
export const FLOORS = ["normal cost", "zero"] as const;
export const LAG_TREATMENTS = ["unadjusted", "anticipated"] as const;

type OneOf<T extends readonly string[]> = T[number];
export type YesOrNo = OneOf<typeof YES_OR_NO>;
export type Pattern = OneOf<typeof PATTERNS>;

/** A funding policy. It is data: no rule anywhere asks which plan it is valuing. */
export interface Policy extends AssetMethod {
  readonly policyName: string;
  readonly citation?: string;

  readonly measured: OneOf<typeof MEASUREMENTS>;
  readonly smoothingYears: number;
  readonly expectedOn: OneOf<typeof EXPECTED_ON>;
  readonly interest: InterestConvention;
  /** Absent, the middle. */
  readonly cashFlowsAt?: CashFlowTime;
  readonly expensesFrom: OneOf<typeof EXPENSE_SOURCES>;
  readonly low?: number;
  readonly high?: number;
  readonly sharesExcess: YesOrNo;
  readonly contingencyShare: number;
  readonly makesUp: YesOrNo;

  readonly structure: OneOf<typeof STRUCTURES>;
  readonly periods: OneOf<typeof PERIOD_KINDS>;
  readonly pattern: Pattern;
  readonly timing: TimingName;
  readonly gainYears: number;
  readonly assumptionYears: number;
  readonly methodYears: number;
  readonly amendmentYears: number;
  readonly incentiveYears: number;
  readonly investmentRamp: RampShape;
  readonly rampYears: number;
  readonly rounding: Rounding;

  readonly surplusRule: OneOf<typeof SURPLUS_RULES>;
  readonly threshold: number;
  readonly surplusYears: number;
  readonly wipe: OneOf<typeof WIPES>;
  readonly floor: OneOf<typeof FLOORS>;

  readonly lagMonths: number;
  readonly lag: OneOf<typeof LAG_TREATMENTS>;
  readonly phaseYears: number;
  readonly collar?: number;
  readonly pepraStep: number;
  readonly pepraThreshold: number;
  readonly colaShare: number;
  readonly terminalShare: number;
}

/** How fast payments grow, when payroll grows at `payGrowth`. */
export function paymentGrowth(pattern: Pattern, payGrowth: number): number {
  return pattern === "level percent" ? payGrowth : 0;
}

export function periodsAYear({ measured }: Policy): number {
  return measured === "half year" ? 2 : 1;
}

export const CHANGE_SOURCES = ["assumption", "method", "amendment", "incentive"] as const;
export type ChangeSource = OneOf<typeof CHANGE_SOURCES>;
export const SOURCES = ["experience", "investment", ...CHANGE_SOURCES, "restart", "surplus", "other"] as const;
export type Source = OneOf<typeof SOURCES>;

/** The setting that gives a new layer its period. */
export const PERIOD_SETTINGS = {
  experience: "gainYears",
  investment: "gainYears",
  assumption: "assumptionYears",
  method: "methodYears",
  amendment: "amendmentYears",
  incentive: "incentiveYears",
  surplus: "surplusYears",
} as const satisfies Partial<Record<Source, keyof Policy>>;

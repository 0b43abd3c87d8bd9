import type { SerialDate } from "../calendar";
import type { Mortality } from "../life/mortality";
import type { FACTOR_SPANS } from "./accrual";
import type { LumpSumRule, PensionRule } from "./benefit-rules";
import type { COLA_KINDS } from "./cola";
import {
  type ByDecrement,
  byDecrement,
  type Decrement,
  type RATES_COMBINED,
  YEAR_FRACTIONS,
  type YearTiming,
} from "./decrements";
import type { RetirementCondition } from "./eligibility";
import type { Sex } from "./member";
import type { PensionTiming } from "./pension";
import type { RateRow, Rates } from "./rate-rows";

export const MORTALITY_STATUSES = ["active", "retired", "disabled", "beneficiary"] as const;
export type MortalityStatus = (typeof MORTALITY_STATUSES)[number];

/** The tables of an assumption set, each with what its short form runs by. */
export const RATE_TABLES = {
  merit: "service",
  retirement: "age",
  termination: "service",
  refundElection: "service",
  disability: "age",
  dutyDisability: "age",
} as const;
export type RateTableName = keyof typeof RATE_TABLES;

/** The demographic assumptions of one tier. */
export interface DemographicAssumptions {
  /**
   * The merit and promotion increases in salary. They are added to wage inflation. Also called the merit scale.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly merit: Rates;
  /**
   * The rates of retirement. They apply only to those who may retire.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly retirement: Rates;
  /**
   * The rates of termination. Also called withdrawal or turnover.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly termination: Rates;
  /**
   * The share of vested terminations who take a refund in place of a deferred pension.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly refundElection: Rates;
  /**
   * The rates of disability. Also called disability incidence.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly disability: Rates;
  /**
   * The rates of service-connected disability, where they are given apart. They are added to the others. Also called duty,
   * industrial or accidental disability.
   * @authority ASOP 27
   */
  readonly dutyDisability?: Rates;
  /**
   * The mortality tables, by status and sex. Deferred members take the active table until their pensions start, and
   * spouses take the beneficiaries'.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly mortality: Readonly<Record<MortalityStatus, Readonly<Record<Sex, Mortality>>>>;
}

/** A tier's benefits, and its assumptions. */
export interface BenefitTier extends DemographicAssumptions {
  readonly tier: string;
  /**
   * The share of final average salary that each year of service earns, by age and service at retirement. Also called age
   * factors or the benefit multiplier.
   * @authority The plan's terms
   */
  readonly factors: Rates;
  /**
   * Whether the factor for a band of service applies to all of a member's service, which is so if it is absent, or only to
   * the years in that band.
   * @authority The plan's terms
   */
  readonly factorSpan?: (typeof FACTOR_SPANS)[number];
  /**
   * The share of a deferred pension that is vested, by service. Absent, it is all. Also called graded vesting.
   * @authority The plan's terms
   */
  readonly vestedShares?: readonly RateRow[];
  /**
   * The share of a pension that is paid when it starts before it is unreduced. Also called early retirement factors.
   * @authority The plan's terms
   */
  readonly earlyFactors?: readonly RateRow[];
  /**
   * The years over which final average salary is averaged. Also called the final compensation period.
   * @authority The plan's terms
   */
  readonly finalYears: number;
  /**
   * An age of unreduced service retirement, for a member with `retireService`.
   * @authority The plan's terms
   */
  readonly retireAge?: number;
  /**
   * The service needed to retire at `retireAge`.
   * @authority The plan's terms
   */
  readonly retireService?: number;
  /**
   * The service with which a member may retire at any age.
   * @authority The plan's terms
   */
  readonly anyAgeService?: number;
  /**
   * Any other conditions for service retirement, such as a rule of 80, or those for early retirement.
   * @authority The plan's terms
   */
  readonly eligibility?: readonly RetirementCondition[];
  /**
   * When the rates of termination stop applying: once a member may retire, which is so if it is absent; once the pension
   * is unreduced; or never.
   * @authority ASOP 27
   */
  readonly terminationsEnd?: (typeof TERMINATIONS_END)[number];
  /**
   * The age at which every member still in service retires, or takes a refund if not vested. Also called the ultimate
   * retirement age.
   * @authority ASOP 27
   */
  readonly lastAge: number;
  /**
   * The service needed for a pension. With less, a member who terminates, dies or is disabled gets a refund.
   * @authority The plan's terms
   */
  readonly vesting: number;
  /**
   * The age at which a deferred vested member's pension is assumed to start. Absent, it is the first age at which the
   * pension is unreduced.
   * @authority ASOP 27
   */
  readonly deferredAge?: number;
  /**
   * What a vested member who does not elect a refund takes on terminating: the pension, which is so if it is absent, or
   * whichever of the two is worth more at the investment return assumption.
   * @authority ASOP 27
   */
  readonly leaversTake?: (typeof LEAVERS_TAKE)[number];
  /**
   * The largest pension, as a share of final average salary.
   * @authority The plan's terms
   */
  readonly benefitCap?: number;
  /**
   * The limit on pensionable salary in the coming year. Also called the compensation limit.
   * @authority The plan's terms; in California, PEPRA
   */
  readonly payLimit?: number;
  /**
   * The yearly growth of the limit on pensionable salary.
   * @authority The 2023 actuarial audit of ACERA, section 5
   */
  readonly payLimitGrowth: number;
  /**
   * The largest yearly cost-of-living adjustment (COLA) that the tier allows.
   * @authority The plan's terms
   */
  readonly colaCap: number;
  /**
   * Whether each increase is on the pension as it stands, which is so if it is absent, or on its first year's amount.
   * @authority The plan's terms
   */
  readonly colaKind?: (typeof COLA_KINDS)[number];
  /**
   * The most of a yearly pension that is increased. Also called the COLA base.
   * @authority The plan's terms
   */
  readonly colaBase?: number;
  /**
   * The anniversary that brings the first increase. Absent, it is the first.
   * @authority The plan's terms
   */
  readonly colaFirst?: number;
  /**
   * The age before which a service or deferred pension has no increase.
   * @authority The plan's terms
   */
  readonly colaAge?: number;
  /**
   * The years for which a member's pension is paid in full, whether or not the member lives. Also called the guarantee.
   * @authority The plan's terms
   */
  readonly yearsCertain?: number;
  /**
   * The load on final average salary for leave that is cashed out, at service retirement. Also called terminal pay.
   * @authority The 2023 actuarial audit of ACERA, section 2
   */
  readonly cashOut: number;
  /**
   * The load on service for unused sick leave, at service retirement. Also called sick leave conversion.
   * @authority The 2023 actuarial audit of ACERA, section 2
   */
  readonly sickLeave: number;
  /**
   * The share of a pension that continues to a surviving spouse.
   * @authority The plan's terms
   */
  readonly continuance: number;
  /**
   * The disability pension, as a share of final average salary. A member who may retire gets the service pension if it
   * is more.
   * @authority The plan's terms
   */
  readonly disabilityBenefit?: number;
  /**
   * The share of the ordinary disability pension that is paid to the spouse of a vested member who dies in service.
   * @authority The plan's terms
   */
  readonly deathBenefit?: number;
  /**
   * Any other pensions on disability or on a death in service. The greatest that applies is paid.
   * @authority The plan's terms
   */
  readonly pensions?: readonly PensionRule[];
  /**
   * Lump sums on death, in service or in retirement.
   * @authority The plan's terms
   */
  readonly lumpSums?: readonly LumpSumRule[];
  /**
   * The share of the disabilities in the main table that are service-connected.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly dutyDisabilityShare?: number;
  /**
   * The share of deaths in service that are service-connected.
   * @authority ASOP 27
   */
  readonly dutyDeathShare?: number;
  /**
   * Member contributions, as a percent of pensionable salary.
   * @authority The plan's terms
   */
  readonly memberRate: number;
  /**
   * The interest that is credited to members' contribution balances.
   * @authority The plan's terms
   */
  readonly refundInterest: number;
  /**
   * The annuity that member rates by entry age must fund: a share of final average salary for each year of service,
   * from an age.
   * @authority California Government Code section 31621
   */
  readonly memberAnnuity?: { readonly factor: number; readonly age: number };
}

export const TERMINATIONS_END = ["may retire", "unreduced", "never"] as const;
export const LEAVERS_TAKE = ["the pension", "the greater"] as const;
export const PAYROLLS = ["all members", "less decrements"] as const;
export const ENTRY_AGES = ["nearest birthday", "last birthday"] as const;

/** All that a valuation needs besides the census. It is plain data, so that it can be sent to a worker. */
export interface ValuationBasis {
  readonly date: SerialDate;
  /** The investment return assumption. */
  readonly rate: number;
  /**
   * The discount rate of the low-default-risk obligation measure (LDROM), which is the entry age liability at that
   * rate.
   * @authority ASOP 4
   */
  readonly lowRiskRate?: number;
  /**
   * The assumed cost-of-living adjustment. Pensions rise by it on each anniversary, up to the tier's cap.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 8
   */
  readonly cola: number;
  /**
   * The general growth of salaries: price inflation plus real wage growth.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 8
   */
  readonly wageInflation: number;
  /**
   * The share of deferred vested terminations who join a reciprocal system.
   * @authority ASOP 27
   */
  readonly reciprocalShare: number;
  /**
   * The yearly growth of a reciprocal member's salary until the pension starts.
   * @authority The 2023 actuarial audit of ACERA, section 5
   */
  readonly reciprocalGrowth: number;
  /**
   * The probability that a member has a spouse, by the member's sex.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly married: Readonly<Record<Sex, number>>;
  /**
   * The whole years by which a spouse is older than the member, by the member's sex. A spouse is of the other sex.
   * @authority ASOP 27; the 2023 actuarial audit of ACERA, section 2
   */
  readonly spouseOlder: Readonly<Record<Sex, number>>;
  /**
   * When in the year of age members leave: all at its start, all at its end or, for the middle, half at each.
   * @authority Our own choices; the 2023 actuarial audit of ACERA, section 5, shows that firms differ
   */
  readonly decrementTiming: YearTiming;
  /**
   * The timing of any decrement that differs from the rest.
   * @authority The 2024 valuation of the Teacher Retirement System of Texas, appendix 2
   */
  readonly timings?: Partial<Readonly<Record<Decrement, YearTiming>>>;
  /**
   * Whether the tables hold probabilities, which are added, or single-decrement rates. Absent, they are added.
   * @authority Standard life contingencies
   */
  readonly ratesCombined?: (typeof RATES_COMBINED)[number];
  /**
   * When in the year salary is paid, and with it the normal cost and members' contributions. Absent, it is at the start.
   * @authority The 2023 actuarial audit of ACERA, section 5
   */
  readonly payTiming?: YearTiming;
  /**
   * How pensions are paid. Absent, it is monthly in advance.
   * @authority The plan's terms
   */
  readonly pensionTiming?: PensionTiming;
  /**
   * Whether payroll is the full year's salary of all members, which is so if it is absent, or leaves out what the year's
   * decrements are expected to take off it. The coming year's normal cost and member contributions are on that payroll.
   * @authority The 2016 valuation of LACERS, whose projected payroll is that of all members
   */
  readonly payroll?: (typeof PAYROLLS)[number];
  /**
   * How the years since entry are counted: between the nearest birthdays then and now, or between the last ones. Today's age
   * is always the nearest birthday's.
   * @authority Our own choices; the 2023 actuarial audit of ACERA, section 8, notes such a refinement
   */
  readonly entryAge: (typeof ENTRY_AGES)[number];
  readonly tiers: readonly BenefitTier[];
}

/** The share of each decrement that falls at the year's end. */
export const lateShares = ({ decrementTiming, timings }: ValuationBasis): ByDecrement =>
  byDecrement((each) => YEAR_FRACTIONS[timings?.[each] ?? decrementTiming]);

/** How far through the year salary is paid. */
export const paidAt = ({ payTiming = "start" }: Pick<ValuationBasis, "payTiming">): number => YEAR_FRACTIONS[payTiming];

import type { RampShape } from "../amortization/ramp";
import type { Deferral } from "../assets/deferrals";
import type { SerialDate } from "../calendar";
import type { ChangeSource, Pattern, Source, YesOrNo } from "./policy";

/** A row of an input table. Its key lets results, and the formulas made from them, name it. */
interface Keyed {
  readonly key: string;
}

interface OfGroup extends Keyed {
  readonly group: string;
}

export interface Assumptions {
  readonly rate: number;
  readonly growth: number;
  /** Administrative expenses charged to the employer, as a share of payroll. */
  readonly expenseRate: number;
}

/** Yearly amounts are for the year after the valuation date, as paid at the policy's timing. */
export interface RateGroup extends OfGroup {
  readonly aal: number;
  /** Members' and employer's together. */
  readonly normalCost: number;
  readonly payroll: number;
  /** Absent when it is worked out from the group's tiers. */
  readonly members?: number;
  readonly pattern?: Pattern;
}

export interface PriorGroup extends OfGroup {
  readonly aal: number;
  readonly vva: number;
  readonly normalCost: number;
  readonly payroll: number;
  readonly members: number;
  /** The employer's calculated contribution. */
  readonly employer: number;
  /** The part of the rate still to be phased in, and the years that it has left. */
  readonly phasedRate?: number;
  readonly phaseLeft?: number;
}

export interface Layer extends OfGroup {
  readonly label: string;
  readonly established?: SerialDate;
  readonly source?: Source;
  readonly balance: number;
  readonly years: number;
  /** Absent when it is to be solved. */
  readonly payment?: number;
  /** Absent when it follows the group's pattern. */
  readonly growth?: number;
  readonly ramp?: RampShape;
  readonly rampYear?: number;
  readonly rampLength?: number;
  readonly combine?: YesOrNo;
  /** Paid toward this layer in the year, beyond its payment. */
  readonly extra?: number;
}

/** An employer rate that is in force for twelve months from its date. */
export interface AdoptedRate extends OfGroup {
  readonly from: SerialDate;
  readonly rate: number;
}

export interface Statement extends Keyed {
  readonly date: SerialDate;
  readonly opening: number;
  readonly employer: number;
  readonly members: number;
  readonly benefits: number;
  readonly srbrBenefits?: number;
  readonly expenses: number;
  readonly income: number;
  readonly closing: number;
}

export interface GroupCashFlow extends OfGroup {
  readonly employer: number;
  readonly members: number;
  readonly benefits: number;
  /** The part of the employer's contributions that is applied to the positive layers pro rata. */
  readonly extra?: number;
}

/** The effects of a change. The rate group's figures already include them. */
export interface Change extends OfGroup {
  readonly label: string;
  readonly source: ChangeSource;
  readonly aal: number;
  readonly normalCost?: number;
  readonly members?: number;
  readonly effective?: SerialDate;
}

export const TIER_KINDS = ["PEPRA", "earlier"] as const;

/** Rates are shares of the tier's payroll. */
export interface Tier extends OfGroup {
  readonly label: string;
  readonly kind: (typeof TIER_KINDS)[number];
  readonly payroll: number;
  readonly normalCost: number;
  /** Under PEPRA the rate in force; for earlier members the basic rate. */
  readonly memberRate: number;
  /** The normal cost when a PEPRA rate was last set. Absent, the rate is set now. */
  readonly setAt?: number;
  readonly cola?: number;
  readonly terminalPay?: number;
}

/** Where the last valuation left the plan. */
export interface Opening extends Assumptions {
  readonly groups: readonly PriorGroup[];
  readonly layers: readonly Layer[];
  readonly deferrals: readonly Deferral[];
  readonly adopted: readonly AdoptedRate[];
  readonly contingency: number;
  readonly srbr: number;
  readonly otherReserves: number;
  readonly shortfall: number;
}

export const RESTARTS = ["none", "combine marked", "fresh start"] as const;

/** What happened in the year, what was measured at its end, and what the board decided. */
export interface Experience extends Assumptions {
  readonly date: SerialDate;
  readonly groups: readonly RateGroup[];
  /** One for the year or two for its halves, earliest first. */
  readonly statements: readonly Statement[];
  readonly cashFlows: readonly GroupCashFlow[];
  readonly changes: readonly Change[];
  readonly tiers: readonly Tier[];
  readonly otherReserves: number;
  /** Employer contributions that went to those reserves, less what was drawn from them, and so to no rate group. */
  readonly setAside?: number;
  readonly colaContribution: number;
  /** Spreads what was deferred at the last valuation over this many years instead. */
  readonly repatternYears?: number;
  readonly restart: (typeof RESTARTS)[number];
  readonly restartYears?: number;
  readonly restartPattern?: Pattern;
  /** Whether the board made PEPRA's two findings, which let a plan past the threshold pay less than normal cost. */
  readonly findings: YesOrNo;
  /** The actuary's own figures at this valuation. */
  readonly certified?: Certified;
}

export interface Certified {
  /** Whether they take the place of the recalculated figures, or only stand beside them. */
  readonly govern: boolean;
  readonly layers: readonly Layer[];
  readonly gains: readonly (Omit<Deferral, "yearsLeft"> & { readonly yearsLeft?: number })[];
}

export function ofGroup<T extends { group: string }>(rows: readonly T[], { group }: { group: string }): T[] {
  return rows.filter((row) => row.group === group);
}

import { InputError } from "../input-error";
import { averageFactor } from "./accrual";
import type { EntryAgeCosts } from "./active";
import type { ValuationBasis } from "./basis";
import { finalPayLimit, servicePension } from "./career";
import { CashFlows, type ValuationRate } from "./cash-flows";
import type { Cohort, PensionStatus } from "./cohorts";
import { increasesBelowBase, originalPension } from "./cola";
import { byDecrement } from "./decrements";
import { ageOf, exactAge, type Member } from "./member";
import { addPensionPayments, type Pension } from "./pension";
import type { Deferral } from "./tier-tables";

export function required(member: Member, field: "service" | "pay" | "benefit"): number {
  const value = member[field];
  if (value === undefined)
    throw new InputError(
      `census (${field}, row ${member.row})`,
      null,
      `Enter it for a member who is ${member.status}.`,
    );
  return value;
}

/** The census does not say when a deferred member left, so the entry age is taken as if that were today. */
function deferralOf(member: Member, { age, tables }: Cohort): Deferral {
  const service = required(member, "service");
  return tables.deferral(age, service, Math.max(0, age - Math.round(service)));
}

/**
 * A deferred vested member's yearly pension: as entered, or else from service and final average salary.
 *
 *     pension = min(cap, benefit factor × service) × final average salary × early retirement factor
 *
 * The factors are those of the age at which it starts. A reciprocal member's salary grows until then, within the limit. A
 * member who is neither vested nor reciprocal has no pension. A pension of 0 is taken as not entered.
 * @authority The plan's terms; the 2023 actuarial audit of ACERA, section 5, on the limit
 */
export function deferredPension(member: Member, cohort: Cohort, { reciprocalGrowth }: ValuationBasis): number {
  const { tier } = cohort.tables;
  if (member.benefit || (member.benefit === 0 && member.service === undefined)) return member.benefit;
  if (required(member, "service") < tier.vesting && !member.reciprocal) return 0;
  const { startAge, accrual, earlyFactor } = deferralOf(member, cohort);
  const wait = startAge - cohort.age;
  const finalPay = member.reciprocal
    ? Math.min(required(member, "pay") * (1 + reciprocalGrowth) ** wait, finalPayLimit(tier, wait))
    : Math.min(required(member, "pay"), finalPayLimit(tier, 0));
  return servicePension(tier, averageFactor(accrual, member.service!), member.service!, finalPay, earlyFactor);
}

/** What makes the years that a pension has been paid matter, if anything does. */
function needOfStartDate(member: Member, { tables, sex }: Cohort, status: PensionStatus): string | undefined {
  const { cola, yearsCertain } = tables.forms[status];
  if (cola.rate && cola.first > 1) return "a delayed COLA";
  if (cola.rate && cola.isSimple && member.originalBenefit === undefined) return "a simple COLA";
  if (yearsCertain) return "years certain";
  return tables.tier.mortality[status][sex].select?.length ? "select mortality" : undefined;
}

/** The whole years for which a member's pension has been paid. */
export function yearsInPay(member: Member, cohort: Cohort, status: PensionStatus, { date }: ValuationBasis): number {
  if (member.commenced !== undefined) return Math.max(0, Math.floor(exactAge(member.commenced, date)));
  const need = needOfStartDate(member, cohort, status);
  if (!need) return 0;
  throw new InputError(
    `census (retirement date, row ${member.row})`,
    null,
    `Enter the date on which the pension started, since the member's tier has ${need}.`,
  );
}

/** What is owed to a member who is not in service. One who is deferred with no pension takes a refund now. */
export interface Entitlement {
  /** The pension in the first year that is valued, for a member who lives until then, and in the pension's own first year. */
  readonly benefit: number;
  readonly original: number;
  readonly refund: number;
  readonly pension: Pension;
}

/** Puts a member's expected payments in `flows`, in place of what it holds. */
export function inactivePayments(owed: Entitlement, cohort: Cohort, flows: CashFlows): CashFlows {
  const { benefit, original, refund, pension } = owed;
  flows.clear().add(0, refund, 0);
  if (!benefit) return flows;
  const lives = cohort.livesUntil(cohort.age, pension.age);
  const pensioners = { lives, amount: lives * benefit, original: lives * original };
  addPensionPayments(pension, pensioners, flows, pension.age - cohort.age);
  return flows;
}

function spouseOf(member: Member, cohort: Cohort, basis: ValuationBasis): { spouseOlder: number; continuance: number } {
  const { status, spouseBirth, sex } = member;
  if (status === "beneficiary") return { spouseOlder: basis.spouseOlder[sex], continuance: 0 };
  if (spouseBirth === undefined)
    return { spouseOlder: basis.spouseOlder[sex], continuance: member.continuance ?? cohort.continuance };
  const spouseOlder = ageOf(member, "spouseBirth", spouseBirth, basis.date) - cohort.age;
  return { spouseOlder, continuance: member.continuance ?? cohort.tables.tier.continuance };
}

function inPay(member: Member, cohort: Cohort, status: PensionStatus, basis: ValuationBasis): Entitlement {
  const { cola } = cohort.tables.forms[status];
  const benefit = required(member, "benefit");
  const since = yearsInPay(member, cohort, status, basis);
  const original = member.originalBenefit ?? originalPension(cola, benefit, cohort.age, since);
  const { spouseOlder, continuance } = spouseOf(member, cohort, basis);
  const belowBase = increasesBelowBase(cola, benefit, original);
  const pension = cohort.pension(status, cohort.age, belowBase, { since, spouseOlder, continuance });
  return { benefit, original, refund: 0, pension };
}

const compared = new CashFlows();

function deferred(member: Member, cohort: Cohort, basis: ValuationBasis, assumed: ValuationRate): Entitlement {
  const { tier, forms } = cohort.tables;
  const benefit = deferredPension(member, cohort, basis);
  const startAge = benefit ? Math.max(cohort.age, tier.deferredAge ?? deferralOf(member, cohort).startAge) : cohort.age;
  const belowBase = increasesBelowBase(forms.retired.cola, benefit, benefit);
  const pension = cohort.pension("retired", startAge, belowBase, spouseOf(member, cohort, basis));
  const owed = { benefit, original: benefit, refund: 0, pension };
  const { balance = 0 } = member;
  const takesRefund =
    !benefit ||
    (tier.leaversTake === "the greater" && balance > inactivePayments(owed, cohort, compared).presentValue(assumed));
  return takesRefund ? { benefit: 0, original: 0, refund: balance, pension } : owed;
}

export function entitlementOf(
  member: Member,
  cohort: Cohort,
  basis: ValuationBasis,
  assumed: ValuationRate,
): Entitlement {
  const status = member.status as PensionStatus | "deferred";
  return status === "deferred" ? deferred(member, cohort, basis, assumed) : inPay(member, cohort, status, basis);
}

const NO_COST = byDecrement(() => 0);

/**
 * The liability for a member who is not in service: the whole present value of the pension, or else the refund.
 *
 *     AAL = PVFB = refund + v^n × probability of living n years × pension × annuity factor
 *
 * Here n is the years until the pension starts. Such a member has no normal cost, under any cost method.
 * @authority ASOP 4
 */
export function inactiveCosts({ status }: Member, payments: CashFlows, at: ValuationRate): EntryAgeCosts {
  const value = payments.presentValue(at);
  const pvfb = {
    retirement: status === "retired" ? value : 0,
    termination: status === "deferred" ? value : 0,
    disability: status === "disabled" ? value : 0,
    death: status === "beneficiary" ? value : 0,
  };
  return { pvfb, pvfs: 0, aal: pvfb, normalCost: NO_COST, normalCostRate: 0, salary: 0 };
}

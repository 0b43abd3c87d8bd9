import { InputError } from "../input-error";
import { byDecrement, type Costs, type Decrement, type Interest } from "./active";
import type { ValuationBasis } from "./basis";
import { finalPayLimit, servicePension } from "./career";
import type { Cohort } from "./cohorts";
import { exactAge, type Member } from "./member";
import type { Payments } from "./payments";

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

/** A deferred member's yearly pension: as entered, or from service and pay. It is 0 for one who is not vested. */
export function deferredPension(
  member: Member,
  { age, tables: { tier, factors } }: Cohort,
  { reciprocalGrowth }: ValuationBasis,
): number {
  if (member.benefit !== undefined) return member.benefit;
  if (required(member, "service") < tier.vesting && !member.reciprocal) return 0;
  const wait = Math.max(0, tier.deferredAge - age);
  const finalPay = member.reciprocal
    ? Math.min(required(member, "pay") * (1 + reciprocalGrowth) ** wait, finalPayLimit(tier, wait))
    : Math.min(required(member, "pay"), finalPayLimit(tier, 0));
  return servicePension(tier, factors[age + wait]!, member.service!, finalPay);
}

const AROSE_FROM = {
  deferred: "termination",
  retired: "retirement",
  disabled: "disability",
  beneficiary: "death",
} as const;
const NO_COST = byDecrement(() => 0);

/** A member who is not in service. One who is deferred with no pension takes a refund now. */
export function inactiveCosts(
  member: Member,
  cohort: Cohort,
  basis: ValuationBasis,
  { place, rate }: Interest,
  payments?: Payments,
): Costs {
  const status = member.status as keyof typeof AROSE_FROM;
  const { age } = cohort;
  const startAge = status === "deferred" ? Math.max(age, cohort.tables.tier.deferredAge) : age;
  const amount =
    status === "deferred"
      ? deferredPension(member, cohort, basis) * cohort.livesToDeferredAge(age)
      : required(member, "benefit");
  const refund = status === "deferred" && !amount ? (member.balance ?? 0) : 0;

  const hasSpouse = member.spouseBirth !== undefined;
  const spouseOlder = hasSpouse ? Math.round(exactAge(member.spouseBirth, basis.date)) - age : undefined;
  const expected = hasSpouse ? cohort.tables.tier.continuance : cohort.continuance;
  const continuance = status === "beneficiary" ? 0 : (member.continuance ?? expected);
  const pension = cohort.pension(status === "deferred" ? "retired" : status, spouseOlder);
  const value =
    refund + (amount && (amount * pension.value(place, startAge, continuance)) / (1 + rate) ** (startAge - age));
  if (payments) {
    pension.start(startAge, amount, continuance);
    payments.early[0]! += refund;
  }
  const benefits = byDecrement((decrement: Decrement) => (decrement === AROSE_FROM[status] ? value : 0));
  return { benefits, aal: benefits, normalCost: NO_COST, futurePay: 0, payroll: 0, unitAal: value, unitCost: 0 };
}

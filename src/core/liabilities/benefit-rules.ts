// What is paid on disability and on death, from the rules that a tier lists for each.
import type { BenefitTier } from "./basis";
import { NEARLY } from "./eligibility";

/** A rule for `disability` or `death` applies whatever the cause. */
export const PENSION_CAUSES = [
  "disability",
  "service-connected disability",
  "death",
  "service-connected death",
] as const;
export const LUMP_SUM_CAUSES = ["death", "service-connected death", "death in retirement"] as const;
export const SERVICE_PENSIONS = ["if open", "as accrued", "only if open"] as const;
export const LUMP_SUM_PAID = ["instead", "as well"] as const;

/** A pension on disability, or to a spouse on a death in service. Shares are of final average salary. */
export interface PensionRule {
  readonly on: (typeof PENSION_CAUSES)[number];
  /** The service that is needed. Absent, the member must be vested. */
  readonly service?: number;
  readonly perYear?: number;
  /** Service is counted as if the member had stayed until this age. */
  readonly projectedTo?: number;
  readonly least?: number;
  readonly most?: number;
  /**
   * The service pension is paid if it is more: where the member may retire, or as accrued with no reduction for age. With
   * `only if open`, the rule is only for a member who may retire.
   */
  readonly servicePension?: (typeof SERVICE_PENSIONS)[number];
  /** The part of all that which is paid. Absent, it is the whole. */
  readonly share?: number;
}

/** A lump sum on death. One in retirement has dollars alone. */
export interface LumpSumRule {
  readonly on: (typeof LUMP_SUM_CAUSES)[number];
  readonly service?: number;
  readonly timesBalance?: number;
  readonly timesPay?: number;
  readonly dollars?: number;
  /** The limit on the part that is not from the balance. */
  readonly most?: number;
  /** In place of a refund where no pension is paid, or on top of whatever is. Absent, it is `instead`. */
  readonly paid?: (typeof LUMP_SUM_PAID)[number];
}

/** The rules for one cause of leaving. Every rule has all its parts, in one order, which keeps their reading fast. */
export interface CauseRules {
  readonly pensions: readonly ReturnType<typeof wholePensionRule>[];
  readonly instead: readonly ReturnType<typeof wholeLumpSumRule>[];
  readonly asWell: readonly ReturnType<typeof wholeLumpSumRule>[];
}

function wholePensionRule(rule: PensionRule) {
  const { service, perYear = 0, projectedTo = 0, least = 0, most = Infinity, servicePension, share = 1 } = rule;
  return { service, perYear, projectedTo, least, most, servicePension, share };
}

function wholeLumpSumRule({ service = 0, timesBalance = 0, timesPay = 0, dollars = 0, most = Infinity }: LumpSumRule) {
  return { service, timesBalance, timesPay, dollars, most };
}

type Terms = Pick<BenefitTier, "disabilityBenefit" | "deathBenefit" | "pensions" | "lumpSums">;

/** A tier's listed rules, with those that its `disabilityBenefit` and `deathBenefit` stand for. */
export function pensionRules({ disabilityBenefit: least, deathBenefit, pensions = [] }: Terms): PensionRule[] {
  const rules: PensionRule[] = [...pensions];
  if (least !== undefined) rules.push({ on: "disability", least, servicePension: "if open" });
  if (!deathBenefit) return rules;
  const ordinary = rules.filter(({ on }) => on === "disability");
  return [
    ...rules,
    ...ordinary.map((rule): PensionRule => ({ ...rule, on: "death", share: deathBenefit * (rule.share ?? 1) })),
  ];
}

export function rulesFor(tier: Terms, cause: "disability" | "death", isServiceConnected: boolean): CauseRules {
  const applies = ({ on }: PensionRule | LumpSumRule): boolean =>
    on === cause || (isServiceConnected && on === `service-connected ${cause}`);
  const lumpSums = (tier.lumpSums ?? []).filter(applies);
  return {
    pensions: pensionRules(tier).filter(applies).map(wholePensionRule),
    instead: lumpSums.filter(({ paid }) => paid !== "as well").map(wholeLumpSumRule),
    asWell: lumpSums.filter(({ paid }) => paid === "as well").map(wholeLumpSumRule),
  };
}

export function lumpSumInRetirement({ lumpSums = [] }: BenefitTier): number {
  return Math.max(0, ...lumpSums.map(({ on, dollars = 0 }) => (on === "death in retirement" ? dollars : 0)));
}

/** What the rules read of a career. */
export interface Earned {
  readonly rates: Readonly<Record<"isVested" | "mayRetire", ArrayLike<number>>>;
  readonly service: ArrayLike<number>;
  readonly finalPay: ArrayLike<number>;
  readonly retirementPension: ArrayLike<number>;
  accruedPension(age: number): number;
}

/** What `pensionByRule` gives where no rule applies. A pension of 0 is still one, and bars a refund. */
export const NO_PENSION = -1;

/**
 * A year's pension on disability, or to the spouse on a death in service: the greatest that any of the rules gives.
 *
 *     formula = min(most, max(least, factor × service)) × final average salary
 *     pension = share × max(formula, the service pension if the rule allows it)
 *
 * The member qualifies as at the age `testedAt`, and leaves at `age`.
 * @authority The plan's terms; the 2023 actuarial audit of ACERA, section 2, on service-connected disability
 */
export function pensionByRule(rules: CauseRules["pensions"], career: Earned, testedAt: number, age: number): number {
  const { isVested, mayRetire } = career.rates;
  let greatest = NO_PENSION;
  for (const { service, perYear, projectedTo, least, most, servicePension, share } of rules) {
    if (service === undefined ? !isVested[testedAt] : career.service[testedAt]! + NEARLY < service) continue;
    if (servicePension === "only if open" && !mayRetire[testedAt]) continue;
    const years = career.service[age]! + Math.max(0, projectedTo - age);
    const formula = Math.min(most, Math.max(least, perYear * years)) * career.finalPay[age]!;
    const open = servicePension !== undefined && mayRetire[testedAt] ? career.retirementPension[age]! : 0;
    const accrued = servicePension === "as accrued" ? career.accruedPension(age) : 0;
    greatest = Math.max(greatest, share * Math.max(formula, open, accrued));
  }
  return greatest;
}

/**
 * A lump sum on a death in service: the greatest that any of the rules gives, for a member with this service.
 *
 *     lump sum = a × contribution balance + min(most, b × the year's salary + dollars)
 *
 * @authority The plan's terms
 */
export function lumpSumByRule(rules: CauseRules["instead"], served: number, balance: number, pay: number): number {
  let greatest = 0;
  for (const { service, timesBalance, timesPay, dollars, most } of rules)
    if (served + NEARLY >= service)
      greatest = Math.max(greatest, timesBalance * balance + Math.min(most, timesPay * pay + dollars));
  return greatest;
}

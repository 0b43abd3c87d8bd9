import { groupBy, sameName } from "../collections";
import { allDecrements } from "../liabilities/decrements";
import { entryAgeRates } from "../liabilities/entry-age-rates";
import { exactAge } from "../liabilities/member";
import { round, totalOver } from "../money";
import { type BasisChange, liabilitiesOf, type ValuedPart } from "./steps";

export const MEMBER_RESPONSES = ["fixed", "by entry age", "half of normal cost"] as const;
export type MemberResponse = (typeof MEMBER_RESPONSES)[number];

export interface TierMemberRate {
  readonly tier: string;
  readonly current: number;
  readonly proposed: number;
}

/** Like a member rate, it is a percent of the pay that is earned, valued at the start of the year. */
function halfOfNormalCost(parts: readonly ValuedPart[], tier: string): number {
  const rows = liabilitiesOf(parts).filter((row) => sameName(row.tier, tier));
  const { memberRate } = parts[0]!.basis.tiers.find((each) => each.tier === tier)!;
  const earned = totalOver(rows, (row) => (memberRate ? row.members / memberRate : row.payroll));
  return earned && totalOver(rows, (row) => allDecrements(row.normalCost)) / earned / 2;
}

/** The tier's rates by entry age, averaged over its active members' pay. */
function byEntryAge(parts: readonly ValuedPart[], tier: string): number {
  const entrants = parts.flatMap(({ members, basis }) => {
    const active = members.filter((member) => member.status === "active" && sameName(member.tier, tier));
    const byAge = groupBy(active, ({ birth, service = 0 }) => Math.round(exactAge(birth, basis.date) - service));
    const tiers = basis.tiers.filter((each) => each.tier === tier);
    return entryAgeRates({ ...basis, tiers }, [...byAge.keys()]).map(({ entryAge, memberRate }) => ({
      memberRate,
      pay: totalOver(byAge.get(entryAge)!, ({ pay = 0, count = 1 }) => pay * count),
    }));
  });
  const payroll = totalOver(entrants, ({ pay }) => pay);
  return payroll && totalOver(entrants, ({ pay, memberRate }) => pay * memberRate) / payroll;
}

/**
 * How each tier's member rate responds to a change of assumptions.
 *
 *     half of normal cost: new rate = rate + (new normal cost rate − old normal cost rate) ÷ 2
 *     by entry age: new rate = rate + the change in its rates by entry age, averaged over its members' pay
 *
 * The change is rounded to 0.01% of pay, and is measured before the new rate adds to refunds. No rate falls below zero.
 * @authority California Government Code sections 31621 and 7522.30, for the two ways; the averaging and rounding are our
 * own
 */
export function memberRatesAfter(
  before: readonly ValuedPart[],
  after: readonly ValuedPart[],
  response: Exclude<MemberResponse, "fixed">,
): TierMemberRate[] {
  const measure = response === "by entry age" ? byEntryAge : halfOfNormalCost;
  return before[0]!.basis.tiers.map(({ tier, memberRate }) => ({
    tier,
    current: memberRate,
    proposed: Math.max(0, round(memberRate + round(measure(after, tier) - measure(before, tier), 4), 12)),
  }));
}

export function newMemberRates(rates: readonly TierMemberRate[]): BasisChange {
  return {
    revise: (basis) => ({
      ...basis,
      tiers: basis.tiers.map((tier, index) => ({ ...tier, memberRate: rates[index]!.proposed })),
    }),
  };
}

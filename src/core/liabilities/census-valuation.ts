import { RATE, requireWithin } from "../bounds";
import { remembered } from "../collections";
import { Described, InputError } from "../input-error";
import { type EntryAgeCosts, entryAgeCosts, payrollOf, type UnitCreditCosts, unitCreditCosts } from "./active";
import type { ValuationBasis } from "./basis";
import { Career } from "./career";
import { CashFlows } from "./cash-flows";
import { type Cohort, Cohorts } from "./cohorts";
import { addTo, allDecrements, type ByDecrement, byDecrement } from "./decrements";
import { NEARLY } from "./eligibility";
import { entitlementOf, inactiveCosts, inactivePayments, required } from "./inactive";
import { onBehalfOf } from "./lives";
import { ageOf, exactAge, type Member, requireFewEnough, type Status, STATUSES } from "./member";
import { Payments, type YearPayments } from "./payments";
import { ProjectedBenefits } from "./projected-benefits";

export interface CensusRequest {
  readonly members: readonly Member[];
  readonly basis: ValuationBasis;
}

/** The members of one rate group, tier and status. Yearly amounts are as at the start of the coming year. */
export interface Liability {
  readonly group: string;
  readonly tier: string;
  readonly status: Status;
  count: number;
  /** The PVFB. A member not in service counts under the decrement that the status arose from. */
  readonly benefits: ByDecrement;
  /** The PVFS. */
  futurePay: number;
  readonly aal: ByDecrement;
  /** Members' and employer's together. */
  readonly normalCost: ByDecrement;
  /** The coming year's salaries within the pay limit, as they are paid and with no discount. */
  payroll: number;
  /** Member contributions. */
  members: number;
  /** Under projected unit credit. */
  unitAal: number;
  unitCost: number;
  /** The LDROM: the entry age liability at the low-default-risk rate, or 0 without one. */
  lowRisk: number;
}

export interface CensusValuation {
  readonly rows: readonly Liability[];
  readonly payments: readonly YearPayments[];
  /** Macaulay durations that give the change in each for a rate one point lower. */
  readonly duration: number;
  readonly normalCostDuration: number;
}

/** The indexes of the rates that a census is valued at. */
const ASSUMED = 0;
const LOWER = 1;
const LOW_RISK = 2;
const DURATION_STEP = 0.01;
const MEMBERS_A_REPORT = 2000;

/** A member's cohort. The refusals give the row, and nothing that the row holds. */
export function cohortOf(member: Member, cohorts: Cohorts): Cohort {
  const age = ageOf(member, "birth", member.birth, cohorts.basis.date);
  const cohort = cohorts.of(member.tier, member.sex, age);
  if (!cohort)
    throw new InputError(
      `census (tier, row ${member.row})`,
      new Described("not among the tiers"),
      "Correct it, or add the tier.",
    );
  return cohort;
}

/** Both ends of the years since entry are rounded alike, so that a member who enters today has none. */
export function careerOf(member: Member, cohort: Cohort, basis: ValuationBasis, career = new Career(basis)): Career {
  const service = required(member, "service");
  const pay = required(member, "pay");
  const age = exactAge(member.birth, basis.date);
  if (!(age + NEARLY >= service && service >= 0))
    throw new InputError(
      `census (service, row ${member.row})`,
      new Described("negative, or more than the member's age"),
      "Correct it.",
    );
  const wholeAge = basis.entryAge === "last birthday" ? Math.floor : Math.round;
  const entryAge = cohort.age - Math.max(0, wholeAge(age) - wholeAge(age - service + NEARLY));
  return career.set(cohort, { entryAge, service, pay, balance: member.balance });
}

function emptyRow({ group, tier, status }: Member): Liability {
  return {
    group,
    tier,
    status,
    count: 0,
    benefits: byDecrement(() => 0),
    futurePay: 0,
    aal: byDecrement(() => 0),
    normalCost: byDecrement(() => 0),
    payroll: 0,
    members: 0,
    unitAal: 0,
    unitCost: 0,
    lowRisk: 0,
  };
}

/** What one member adds to a valuation. */
interface MemberValuation {
  /** At the investment return assumption, at a rate one point lower, and at any low-default-risk rate. */
  readonly entryAge: readonly EntryAgeCosts[];
  readonly unitCredit: UnitCreditCosts;
  readonly payroll: number;
}

function add(row: Liability, valued: MemberValuation, count: number, memberRate: number): void {
  const { entryAge, unitCredit, payroll } = valued;
  const costs = entryAge[ASSUMED]!;
  addTo(row.benefits, costs.pvfb, count);
  addTo(row.aal, costs.aal, count);
  addTo(row.normalCost, costs.normalCost, count);
  row.count += count;
  row.futurePay += count * costs.pvfs;
  row.payroll += count * payroll;
  row.members += count * costs.salary * memberRate;
  row.unitAal += count * unitCredit.aal;
  row.unitCost += count * unitCredit.normalCost;
  if (entryAge.length > LOW_RISK) row.lowRisk += count * allDecrements(entryAge[LOW_RISK]!.aal);
}

function countOf({ count = 1, row }: Member): number {
  if (count > 0 && count < Infinity) return count;
  throw new InputError(
    `census (count, row ${row})`,
    new Described("not above 0"),
    "Correct it, or leave it blank for 1.",
  );
}

type MemberValuer = (member: Member, cohort: Cohort, count: number) => MemberValuation;

/** A function that values a member at each of the cohorts' rates, and adds what is expected to be paid to `payments`. */
function memberValuer({ basis, rates }: Cohorts, payments: Payments): MemberValuer {
  const assumed = rates[ASSUMED]!;
  const career = new Career(basis);
  const atEntry = new ProjectedBenefits(career, assumed);
  const today = new ProjectedBenefits(career, assumed);
  const flows = new CashFlows();

  const valueActive: MemberValuer = (member, cohort, count) => {
    careerOf(member, cohort, basis, career);
    atEntry.fromEntry();
    today.fromToday();
    const entryAge = rates.map((rate) => entryAgeCosts(atEntry, today, rate));
    payments.addActive(today, count, entryAge[ASSUMED]!.normalCostRate, assumed);
    return { entryAge, payroll: payrollOf(today), unitCredit: unitCreditCosts(today, assumed) };
  };

  const valueInactive: MemberValuer = (member, cohort, count) => {
    inactivePayments(entitlementOf(member, cohort, basis, assumed), cohort, flows);
    payments.benefits.addAll(flows, count);
    const entryAge = rates.map((rate) => inactiveCosts(member, flows, rate));
    return { entryAge, payroll: 0, unitCredit: { aal: allDecrements(entryAge[ASSUMED]!.aal), normalCost: 0 } };
  };

  return (member, cohort, count) =>
    onBehalfOf(
      () => `row ${member.row} of the census`,
      () => (member.status === "active" ? valueActive : valueInactive)(member, cohort, count),
    );
}

/**
 * The duration of a liability or normal cost, from its values at the assumed rate and at one point lower.
 *
 *     duration = ln(value at i − 1% ÷ value at i) ÷ ln((1 + i) ÷ (1 + i − 1%))
 *
 * It is the Macaulay duration of the one payment that would move by as much.
 * @authority ASOP 51, on measures of plan maturity. The step of one point is our own
 */
function impliedDuration(atRate: number, atLowerRate: number, rate: number): number {
  const ratio = atLowerRate / atRate;
  return ratio > 0 && ratio < Infinity ? Math.log(ratio) / Math.log((1 + rate) / (1 + (rate - DURATION_STEP))) : 0;
}

/**
 * The actuarial valuation of a census: each member is valued alone, and the results are added by rate group, tier and
 * status.
 *
 * Also called a seriatim valuation. It values every member, or refuses: none is left out. Rows are in the order of
 * groups met, then of tiers and statuses.
 * @authority ASOP 4
 */
export function valueCensus({ members, basis }: CensusRequest, onProgress?: (share: number) => void): CensusValuation {
  if (!members.length) throw new InputError("census", new Described("empty"), "Give at least one member.");
  requireFewEnough("census", members.length);
  const { rate, lowRiskRate } = basis;
  const rates = [
    requireWithin("rate", rate, RATE),
    rate - DURATION_STEP,
    ...(lowRiskRate === undefined ? [] : [lowRiskRate]),
  ];
  const cohorts = new Cohorts(basis, rates);
  const payments = new Payments();
  const valueMember = memberValuer(cohorts, payments);
  const found = new Map<string, Map<string, Map<Status, Liability>>>();
  const atLower = { aal: 0, normalCost: 0 };

  // Cohort by cohort, which keeps each one's factors at hand.
  const byCohort = new Map<Cohort, Member[]>();
  const groups = new Set<string>();
  for (const member of members) {
    remembered(byCohort, cohortOf(member, cohorts), () => []).push(member);
    groups.add(member.group);
  }
  let done = 0;
  for (const [cohort, own] of byCohort) {
    const { tier, memberRate } = cohort.tables.tier;
    const ofTier = remembered(found, tier, () => new Map());
    for (const member of own) {
      const count = countOf(member);
      const valued = valueMember(member, cohort, count);
      const ofGroup = remembered(ofTier, member.group, () => new Map());
      add(
        remembered(ofGroup, member.status, () => emptyRow(member)),
        valued,
        count,
        memberRate,
      );
      const { aal, normalCost } = valued.entryAge[LOWER]!;
      atLower.aal += count * allDecrements(aal);
      atLower.normalCost += count * allDecrements(normalCost);
      if (done++ % MEMBERS_A_REPORT === 0) onProgress?.((done - 1) / members.length);
    }
    cohort.payOut(payments.benefits);
  }

  const rows = [...groups].flatMap((group) =>
    [...new Set(basis.tiers.map(({ tier }) => tier))].flatMap((tier) =>
      STATUSES.flatMap((status) => found.get(tier)?.get(group)?.get(status) ?? []),
    ),
  );
  const total = (part: keyof typeof atLower): number => rows.reduce((sum, row) => sum + allDecrements(row[part]), 0);
  return {
    duration: impliedDuration(total("aal"), atLower.aal, rate),
    normalCostDuration: impliedDuration(total("normalCost"), atLower.normalCost, rate),
    payments: payments.years(),
    rows,
  };
}

import { pvfb, pvfs } from "./active";
import { type BenefitTier, paidAt, type ValuationBasis } from "./basis";
import { Career } from "./career";
import { CashFlows, type ValuationRate } from "./cash-flows";
import { Cohorts } from "./cohorts";
import { allDecrements } from "./decrements";
import { onBehalfOf } from "./lives";
import { SEXES } from "./member";
import { addPensionPayments } from "./pension";
import { ProjectedBenefits } from "./projected-benefits";

export interface EntryAgeRate {
  readonly tier: string;
  readonly entryAge: number;
  /** Members' and employer's together. */
  readonly normalCost: number;
  readonly memberRate: number;
}

/**
 * A member's basic contribution rate under the 1937 Act: the level percent of salary that buys a set annuity at a set
 * age.
 *
 *     rate = factor × years from entry × final average salary × ä(age) ÷ salaries accumulated with interest to that age
 *
 * The statute calls it the normal rate of contribution. The annuity is for one life, with no COLA and no decrement
 * before it starts.
 * @authority California Government Code section 31621, which sets the annuity. The calculation is our own reading of it
 */
function basicMemberRate(
  career: Career,
  { factor, age }: NonNullable<BenefitTier["memberAnnuity"]>,
  assumed: ValuationRate,
): number {
  const { entryAge, cohort } = career;
  const { rate } = assumed;
  const startAge = Math.min(Math.max(age, entryAge + 1), career.lastAge + 1);
  let accumulated = 0;
  for (let at = entryAge; at < startAge; at++)
    accumulated = accumulated * (1 + rate) + career.pay[at]! * (1 + rate) ** (1 - paidAt(career.basis));
  const pension = cohort.pension("retired", startAge, Infinity, { continuance: 0 });
  const form = { ...pension.form, cola: { ...pension.form.cola, rate: 0 }, yearsCertain: 0, lumpSum: 0 };
  const annuity = new CashFlows();
  addPensionPayments({ ...pension, form }, { lives: 1, amount: 1, original: 1 }, annuity, 0);
  return (factor * (startAge - entryAge) * career.finalPay[startAge]! * annuity.presentValue(assumed)) / accumulated;
}

/** A salary beside which any benefit in dollars is nothing. */
const BOUNDLESS_PAY = 1e15;

/**
 * Normal cost rates and member rates by entry age, for members who enter today below any pay limit, averaged over men
 * and women.
 *
 * A tier with a member annuity pays the basic rate that funds it. Any other pays half of the normal cost. The
 * entrant's salary matters only where a lump sum or a COLA's base is in dollars.
 * @authority California Government Code section 31620, on rates by entry age that do not differ by sex; PEPRA, on half
 * of normal cost. The equal weights are our own
 */
export function entryAgeRates(
  basis: ValuationBasis,
  entryAges: readonly number[],
  pay = BOUNDLESS_PAY,
): EntryAgeRate[] {
  const tiers = basis.tiers.map((tier) => ({ ...tier, payLimit: undefined }));
  const cohorts = new Cohorts({ ...basis, tiers }, [basis.rate]);
  const assumed = cohorts.rates[0]!;
  const career = new Career(basis);
  const atEntry = new ProjectedBenefits(career, assumed);

  function ratesAt({ tier, memberAnnuity }: BenefitTier, entryAge: number): EntryAgeRate {
    let normalCost = 0;
    let basic = 0;
    for (const sex of SEXES) {
      career.set(cohorts.of(tier, sex, entryAge)!, { entryAge, service: 0, pay });
      const salaries = pvfs(atEntry.fromEntry(), assumed);
      const benefits = allDecrements(pvfb(atEntry, assumed));
      normalCost += (salaries && benefits / salaries) / SEXES.length;
      basic += memberAnnuity ? basicMemberRate(career, memberAnnuity, assumed) / SEXES.length : 0;
    }
    return { tier, entryAge, normalCost, memberRate: memberAnnuity ? basic : normalCost / 2 };
  }

  return tiers.flatMap((tier) =>
    entryAges
      .filter((entryAge) => entryAge < tier.lastAge)
      .map((entryAge) =>
        onBehalfOf(
          () => `the member rate for entry at ${entryAge}`,
          () => ratesAt(tier, entryAge),
        ),
      ),
  );
}

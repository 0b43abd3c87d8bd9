import type { ValuationBasis } from "../liabilities/basis";
import { Career } from "../liabilities/career";
import { careerOf, cohortOf } from "../liabilities/census-valuation";
import { Cohorts } from "../liabilities/cohorts";
import { yearsInPay } from "../liabilities/inactive";
import { deathRate, onBehalfOf } from "../liabilities/lives";
import type { Member } from "../liabilities/member";
import { type Expectation, PAST_LAST_AGE, STUDIED, type Studied } from "./exposures";

/**
 * The expected rates of a study are those that a valuation on each census's date would use for the coming year.
 *
 * Only members who may retire are exposed to retirement, and only those whose rates of termination have not ended
 * to termination. From a tier's last age the valuation uses no table of decrements, so no one is exposed.
 * @authority Our own, so that a study tests the valuation's assumptions as they are applied
 */
export function expectedUnder(basis: ValuationBasis, decrement: Studied): Expectation {
  const { status, cause } = STUDIED[decrement];
  return (date) => {
    const dated = { ...basis, date };
    const cohorts = new Cohorts(dated, [basis.rate]);
    const career = new Career(dated);
    const expected = (member: Member): number | undefined | typeof PAST_LAST_AGE => {
      const cohort = cohortOf(member, cohorts);
      const { age, tables } = cohort;
      if (status !== "active") {
        const life = cohorts.life(tables, status, member.sex, age);
        return deathRate(life, age, life.select.length && yearsInPay(member, cohort, status, dated));
      }
      // The coming year's decrements do not depend on pay.
      const { rates, late } = careerOf({ ...member, pay: 0 }, cohort, dated, career);
      if (!cause) return rates.merit[age];
      if (cause === "retirement" && !rates.mayRetire[Career.testedAt(age, late.retirement)]) return undefined;
      if (cause === "termination" && !rates.mayTerminate[age]) return undefined;
      const testedAt = cause === "retirement" ? Career.testedAt(age, late.retirement) : age;
      return testedAt >= tables.tier.lastAge ? PAST_LAST_AGE : career[cause][age];
    };
    return (member) =>
      onBehalfOf(
        () => `row ${member.row} of the census`,
        () => expected(member),
      );
  };
}

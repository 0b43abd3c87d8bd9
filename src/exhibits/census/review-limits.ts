import { BENEFIT_CHANGE, LONG_SERVICE, PAY_CHANGE, percent, SERVICE_GAIN } from "../../core/census/changes";
import * as limit from "../../core/census/checks";
import { LARGEST_COHORT } from "../../core/census/duplicates";
import { type Check, CHECKS, OLDEST_CHILD } from "../../core/census/finding";
import { OLDEST_MEMBER } from "../../core/liabilities/member";
import { dollarsText } from "../../core/money";

const { active, deferred, retired, disabled } = limit.USUAL_AGES;

const LIMITS: Partial<Record<Check, string>> = {
  duplicate: `an ID on two rows, or two IDs with the same birth date, hire date, service, pay and benefit and nothing to tell them apart. The second test passes over records that stand for several members, a census of ages, survivors under ${OLDEST_CHILD}, and cohorts of over ${LARGEST_COHORT} with one hire date, service and pay.`,
  date: `a birth over ${OLDEST_MEMBER} years ago; a member, or a hire, under age ${limit.YOUNGEST_WORKER}; a birth or hire after the valuation date; a retirement before hire, or over ${limit.DAYS_TO_FIRST_PAYMENT} days ahead.`,
  status: `active outside ages ${active[0]} to ${active[1]}; deferred outside ${deferred[0]} to ${deferred[1]}; retired before ${retired[0]}; disabled before ${disabled[0]}; a beneficiary under ${OLDEST_CHILD}; a spouse over ${limit.WIDEST_SPOUSE_GAP} years older or younger.`,
  service: `service that began before age ${limit.YOUNGEST_WORKER}; over ${limit.PURCHASED_SERVICE} years more than the time since hire, which allows for purchased service; or none, over ${limit.YEARS_UNCREDITED} years after hire.`,
  pay: `active pay under ${dollarsText(limit.LEAST_PAY)} or 1/${limit.PAY_MULTIPLE} of its group's median; any pay over ${dollarsText(limit.MOST_PAY)} or ${limit.PAY_MULTIPLE} times that median; a benefit of 0, or over ${dollarsText(limit.MOST_BENEFIT)} or ${limit.BENEFIT_MULTIPLE} times its status's median; a balance over pay times service. With under ${limit.FEWEST_PEERS} records, a group or status takes the census's median.`,
  change: `another birth date, sex or hire date; an active member's service not up by ${SERVICE_GAIN[0]} to ${SERVICE_GAIN[1]} years; pay down over ${percent(PAY_CHANGE[0])} or up over ${percent(PAY_CHANGE[1])}, except after a first year; a benefit down over ${percent(BENEFIT_CHANGE[0])} or up over ${percent(BENEFIT_CHANGE[1])}; a pensioner who is active or deferred again; a new ID that is retired, disabled or has over ${limit.PURCHASED_SERVICE + 1} years' service; a member gone after ${LONG_SERVICE} years' service or more, with no pension or stated decrement.`,
};

/** A note of the limits of each check that was made, by its key. */
export function limitsOf(made: readonly string[]): Record<string, string> {
  if (!made.includes(CHECKS.status))
    return {
      earlier: "This review was made by an earlier version, which had fewer checks. Run it again for the rest.",
    };
  return Object.fromEntries(
    (Object.entries(LIMITS) as [Check, string][])
      .filter(([check]) => made.includes(CHECKS[check]))
      .map(([check, words]) => [check, `${CHECKS[check]}: ${words}`]),
  );
}

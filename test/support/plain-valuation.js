// A slow valuation that lists every expected payment and discounts each. It is written from docs/provisions.md and
// docs/liability-methods.md, and shares only the exact age and the table's rate of mortality with the engine.
import { exactAge } from "../../src/core/liabilities/member";
import { career } from "./plain/career";
import { lifeOf } from "./plain/life";
import { presentValue, total } from "./plain/payments";

export { presentValue };

const { floor, min, round } = Math;
const AROSE_FROM = { deferred: "termination", retired: "retirement", disabled: "disability", beneficiary: "death" };

/** The years from today to entry, which are 0 or fewer. */
function entryOf({ birth, service = 0 }, basis) {
  const [rounded, exact] = [basis.entryAge === "last birthday" ? floor : round, exactAge(birth, basis.date)];
  return rounded(exact - service) - rounded(exact);
}

function inactivePayments(member, basis, life) {
  const { status, service = 0, pay = 0, benefit, reciprocal, balance = 0, commenced } = member;
  if (status !== "deferred")
    return life.pension(
      status,
      benefit,
      0,
      commenced ? floor(exactAge(commenced, basis.date)) : 0,
      member.originalBenefit,
    );
  const refund = [{ at: 0, late: false, amount: balance }];
  if (!benefit && !reciprocal && service < life.tier.vesting) return refund;
  const average = reciprocal ? pay : min(pay, life.finalAverage(life.limit, 0));
  const entryAge = life.age - round(service);
  return life.chosen(life.deferred({ at: 0, entryAge, service, average, reciprocal: +!!reciprocal, benefit }), refund);
}

/** Adds one list of all the payments, each with its decrement and the year of leaving. */
const listed = ({ exits, earned }) => ({
  exits,
  earned,
  get payments() {
    return exits.flatMap(({ decrement, year, payments }) => payments.map((each) => ({ ...each, decrement, year })));
  },
});

/**
 * One member's `exits`, each with its expected payments, and pay `earned`: from today, and `atEntry`. `at` gives the results
 * at any rate, for all decrements or for one.
 */
export function plainValuation(member, basis) {
  const life = lifeOf(member, basis);
  const entry = entryOf(member, basis);
  const [today, atEntry] =
    member.status === "active"
      ? [career(member, basis, life, entry, 0, member.balance), career(member, basis, life, entry, entry, 0)]
      : [
          {
            exits: [{ decrement: AROSE_FROM[member.status], payments: inactivePayments(member, basis, life) }],
            earned: [],
          },
          { exits: [], earned: [] },
        ];

  function at(rate, only) {
    const valueOf = ({ exits }, part = () => 1) =>
      total(exits, (exit) => (!only || exit.decrement === only ? part(exit) * presentValue(exit.payments, rate) : 0));
    const [benefits, futurePay] = [valueOf(today), presentValue(today.earned, rate)];
    const entryPay = presentValue(atEntry.earned, rate);
    const costRate = entryPay > 0.01 ? valueOf(atEntry) / entryPay : 0;
    const payroll = today.earned[0]?.[basis.payroll === "less decrements" ? "amount" : "full"] ?? 0;
    const comingPay = payroll && presentValue([{ ...today.earned[0], amount: payroll }], rate);
    const earnedBy = (years) =>
      valueOf(today, ({ service }) => (service ? min(1, (member.service + years) / service) : 1));
    const unitAal = earnedBy(0);
    return {
      benefits,
      futurePay,
      aal: benefits - costRate * futurePay,
      normalCost: costRate * comingPay,
      members: life.tier.memberRate * comingPay,
      payroll,
      unitAal,
      unitCost: earnedBy(1) - unitAal,
    };
  }
  return Object.assign(listed(today), { atEntry: listed(atEntry), at });
}

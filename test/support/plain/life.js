// A member's and a spouse's survival, and the payments of their pensions.
import { dateParts } from "../../../src/core/calendar";
import { exactAge } from "../../../src/core/liabilities/member";
import { mortalityRate } from "../../../src/core/life/mortality";
import { presentValue, product, span, times, total } from "./payments";
import { termsOf } from "./terms";

const { max, min, round } = Math;
const PART_AT_END = {
  "yearly in advance": 0,
  "monthly in advance": 11 / 24,
  "mid-month": 1 / 2,
  "monthly in arrears": 13 / 24,
  "yearly in arrears": 1,
};

export function lifeOf(member, basis) {
  const tier = basis.tiers.find((each) => each.tier === member.tier);
  const terms = termsOf(tier);
  const age = round(exactAge(member.birth, basis.date));
  const spouseAge = member.spouseBirth
    ? round(exactAge(member.spouseBirth, basis.date))
    : age + basis.spouseOlder[member.sex];
  const { year } = dateParts(basis.date + 1);

  /** The rate of death `at` years from today, in a pension that has then been `paid` for some years. */
  function person(status, sex, today) {
    const [mortality, known] = [tier.mortality[status][sex], new Map()];
    return (at, paid) => {
      if (!known.has(at)) known.set(at, mortalityRate(mortality, today + at, year + at));
      return known.get(at) === 1 ? 1 : min(1, known.get(at) * (mortality.select?.[paid] ?? 1));
    };
  }
  const dies = Object.fromEntries(Object.keys(tier.mortality).map((each) => [each, person(each, member.sex, age)]));
  dies.spouse = person("beneficiary", member.sex === "male" ? "female" : "male", spouseAge);

  const cola = min(basis.cola, tier.colaCap);
  const base = tier.colaBase ?? Infinity;
  const rises = (status, anniversary, at) =>
    anniversary >= (tier.colaFirst ?? 1) && (status !== "retired" || age + at >= (tier.colaAge ?? 0));

  /** The first year's amount of a pension in pay that has had simple increases. */
  function original(status, amount, paid) {
    const increases = span(1, paid + 1).filter((each) => rises(status, each, each - paid)).length;
    const withinBase = amount / (1 + increases * cola);
    return withinBase <= base ? withinBase : amount - increases * cola * base;
  }

  const continuance = member.continuance ?? tier.continuance * (member.spouseBirth ? 1 : basis.married[member.sex]);
  const atEnd = PART_AT_END[basis.pensionTiming ?? "monthly in advance"];
  const onDeath = terms.lumpSums(["death in retirement"], 0, 0, 0).instead;

  /** A pension from `start`, by when it has been `paid` for some years. `status` may also be `spouse`. */
  function pension(status, amount, start, paid = 0, first = original(status, amount, paid)) {
    if (!amount) return [];
    const own = status === "retired" || status === "disabled";
    const [continues, certain, lumpSum] = own ? [continuance, tier.yearsCertain ?? 0, onDeath] : [0, 0, 0];
    const payments = [];
    let [alive, spouseAlive] = [1, 1];
    const share = () => (paid < certain ? 1 : alive + continues * (1 - alive) * spouseAlive);
    for (let at = start; share() > 0; at++) {
      const dying = alive * dies[status](at, paid);
      payments.push({ at, late: false, amount: amount * (1 - atEnd) * share() + (lumpSum * dying) / 2 });
      alive -= dying;
      spouseAlive *= 1 - dies.spouse(at);
      payments.push({ at: at + 1, late: true, amount: amount * atEnd * share() + (lumpSum * dying) / 2 });
      if (rises(status, ++paid, at + 1)) amount += cola * min(base, tier.colaKind === "simple" ? first : amount);
    }
    return payments;
  }

  const limit = (at) => (tier.payLimit ?? Infinity) * (1 + tier.payLimitGrowth) ** at;
  const finalAverage = (yearly, at) => total(span(at - tier.finalYears, at), yearly) / tier.finalYears;

  /** The pension of one who leaves `at` years from today. `reciprocal` is a probability. */
  function deferred({ at, entryAge, service, average, reciprocal, benefit }) {
    const normal = terms.normalAfterLeaving(service);
    const start = max(at, (tier.deferredAge ?? normal) - age);
    const share = terms.deferred(terms.standing({ sex: member.sex, entryAge, normal }, age + start, service));
    const grown = min(average * (1 + basis.reciprocalGrowth) ** (start - at), finalAverage(limit, start));
    const survives = product(span(at, start), (each) => 1 - dies.active(each));
    const amount = benefit || share * (reciprocal * grown + (1 - reciprocal) * average);
    return times(pension("retired", amount, start), survives);
  }

  /** What a vested leaver takes who does not elect a refund. */
  const chosen = (payments, refund) =>
    tier.leaversTake === "the greater" && presentValue(refund, basis.rate) > presentValue(payments, basis.rate)
      ? refund
      : payments;

  return { tier, terms, age, dies, pension, limit, finalAverage, deferred, chosen };
}

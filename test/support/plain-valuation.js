// A slow valuation that lists every expected payment and discounts each. It shares only the mortality rate with the engine.
import { dateParts } from "../../src/core/calendar";
import { exactAge } from "../../src/core/liabilities/member";
import { mortalityRate } from "../../src/core/life/mortality";

const { floor, max, min } = Math;
const span = (from, to) => Array.from({ length: max(0, to - from) }, (_, index) => from + index);
const total = (list, term) => list.reduce((sum, item) => sum + term(item), 0);
const product = (list, term) => list.reduce((result, item) => result * term(item), 1);
const step = (steps, at) => steps.findLast(({ from }) => from <= at)?.rate ?? 0;

function between(steps, at) {
  const [below, above] = [steps.findLast(({ from }) => from <= at), steps.find(({ from }) => from > at)];
  if (!below || !above) return (below ?? above).rate;
  return below.rate + ((at - below.from) / (above.from - below.from)) * (above.rate - below.rate);
}

/** Payments are `{ at, amount }`, in years from today. */
const times = (payments, chance) => payments.map(({ at, amount }) => ({ at, amount: amount * chance }));
export const presentValue = (payments, rate, from = 0) =>
  total(payments, ({ at, amount }) => amount / (1 + rate) ** (at - from));

function lifeOf(member, basis) {
  const tier = basis.tiers.find((each) => each.tier === member.tier);
  const age = Math.round(exactAge(member.birth, basis.date));
  const { year } = dateParts(basis.date + 1);
  const person = (status, sex, today) => {
    const rates = span(-age, 125 - min(age, spouseAge)).map((at) =>
      mortalityRate(tier.mortality[status][sex], today + at, year + at),
    );
    return (at) => rates[at + age];
  };
  const spouseAge = member.spouseBirth
    ? Math.round(exactAge(member.spouseBirth, basis.date))
    : age + basis.spouseOlder[member.sex];
  const spouse = person("beneficiary", member.sex === "male" ? "female" : "male", spouseAge);
  const lives = Object.fromEntries(
    Object.keys(tier.mortality).map((status) => [status, person(status, member.sex, age)]),
  );
  const own = (status) => lives[status];
  const survival = (dies, from, to) => {
    let chance = 1;
    for (let at = from; at < to; at++) chance *= 1 - dies(at);
    return chance;
  };

  function pension(amount, start, dies, continuance) {
    const [payments, rise] = [[], 1 + min(basis.cola, tier.colaCap)];
    for (let at = start, alive = 1, spouseAlive = 1; alive + continuance * spouseAlive > 0; at++) {
      // An anniversary has 13/24 of the year that starts, and 11/24 of the one that ends.
      const due = (13 / 24) * rise ** (at - start) + (at > start ? (11 / 24) * rise ** (at - start - 1) : 0);
      payments.push({ at, amount: amount * due * (alive + continuance * (1 - alive) * spouseAlive) });
      alive *= 1 - dies(at);
      spouseAlive *= 1 - spouse(at);
    }
    return payments;
  }

  const continuance = member.continuance ?? tier.continuance * (member.spouseBirth ? 1 : basis.married[member.sex]);
  const limit = (at) => (tier.payLimit ?? Infinity) * (1 + tier.payLimitGrowth) ** at;
  const finalAverage = (yearly, at) => total(span(at - tier.finalYears, at), yearly) / tier.finalYears;
  const share = (at, service) => min(tier.benefitCap ?? Infinity, between(tier.factors, age + at) * service);

  function deferred(at, service, average, reciprocal, benefit) {
    const start = max(at, tier.deferredAge - age);
    const grown = min(average * (1 + basis.reciprocalGrowth) ** (start - at), finalAverage(limit, start));
    const amount = benefit ?? share(start, service) * (reciprocal * grown + (1 - reciprocal) * average);
    return times(pension(amount, start, own("retired"), continuance), survival(own("active"), at, start));
  }
  return { tier, age, own, spouse, pension, continuance, limit, finalAverage, share, deferred };
}

/** Every payment and every year's pay of an active member who is in service `from` years from today. */
function career(member, basis, entry, from, opening) {
  const { tier, age, own, spouse, pension, continuance, limit, finalAverage, share, deferred } = lifeOf(member, basis);
  const service = (at) => max(0, member.service + at);
  const rise = (at) => 1 + basis.wageInflation + step(tier.merit, floor(service(at)));
  const pay = (at) => min(limit(at), (member.pay * product(span(0, at), rise)) / product(span(at, 0), rise));
  const saved = (since, at) =>
    total(span(since, at), (each) => tier.memberRate * pay(each) * (1 + tier.refundInterest) ** (at - each));
  const balance = (at) =>
    opening === undefined ? saved(entry, at) : opening * (1 + tier.refundInterest) ** (at - from) + saved(from, at);
  const vested = (at) => service(at) >= tier.vesting || mayRetire(at);
  const mayRetire = (at) =>
    (age + at >= tier.retireAge && service(at) >= tier.retireService) ||
    service(at) >= tier.anyAgeService ||
    (age + at >= tier.lastAge && service(at) >= tier.vesting);
  const last = max(from, tier.lastAge - age);

  function rates(at) {
    const years = floor(service(at));
    const death = at === last ? 0 : own("active")(at);
    const disability = at === last ? 0 : min(1 - death, step(tier.disability, age + at));
    const band = tier.retirement.findLast(({ fromService }) => fromService <= years)?.rates ?? [];
    const rate = mayRetire(at) ? step(band, age + at) : step(tier.termination, years);
    const rest = min(1 - death - disability, at === last ? 1 : rate);
    return { death, disability, retirement: mayRetire(at) ? rest : 0, termination: mayRetire(at) ? 0 : rest };
  }

  function benefit(decrement, year, at) {
    const [average, refund] = [finalAverage(pay, at), [{ at, amount: balance(at) }]];
    const retired = share(at, service(at) * (1 + tier.sickLeave)) * average * (1 + tier.cashOut);
    if (decrement === "retirement") return pension(retired, at, own("retired"), continuance);
    if (!vested(year)) return refund;
    const disabled = max(tier.disabilityBenefit * average, mayRetire(year) ? retired : 0);
    if (decrement === "disability") return pension(disabled, at, own("disabled"), continuance);
    const [chance, other] =
      decrement === "death"
        ? [tier.deathBenefit ? 1 - basis.married[member.sex] : 1, pension(tier.deathBenefit * disabled, at, spouse, 0)]
        : [step(tier.refundElection, floor(service(year))), deferred(at, service(at), average, basis.reciprocalShare)];
    return [...times(refund, chance), ...times(other, 1 - chance)];
  }

  const leaving = (at) => total(Object.values(rates(at)), (rate) => rate);
  const [payments, earned] = [[], []];
  for (const year of span(from, last + 1)) {
    const present = product(span(from, year), (at) => 1 - leaving(at));
    const moments = basis.decrementTiming === "middle" ? [year, year + 1] : [year];
    earned.push({ year, present, at: year, amount: present * (1 - leaving(year) / moments.length) * pay(year) });
    for (const [decrement, rate] of Object.entries(rates(year)))
      for (const at of rate ? moments : [])
        for (const { at: when, amount } of benefit(decrement, year, at))
          payments.push({ decrement, year, at: when, amount: (amount * present * rate) / moments.length });
  }
  return { payments, earned };
}

/** A member's expected payments, and their values at any rate. */
export function plainValuation(member, basis) {
  const { tier, age, own, pension, continuance, limit, finalAverage, deferred } = lifeOf(member, basis);
  if (member.status !== "active") {
    const { status, service, pay, benefit, reciprocal, balance = 0 } = member;
    const average = reciprocal ? pay : min(pay, finalAverage(limit, 0));
    const payments =
      status !== "deferred"
        ? pension(benefit, 0, own(status), status === "beneficiary" ? 0 : continuance)
        : benefit || reciprocal || service >= tier.vesting
          ? deferred(0, service, average, +!!reciprocal, benefit)
          : [{ at: 0, amount: balance }];
    const at = (rate) => {
      const benefits = presentValue(payments, rate);
      return { benefits, futurePay: 0, normalCost: 0, aal: benefits };
    };
    return { payments, at };
  }
  const round = basis.entryAge === "last birthday" ? floor : Math.round;
  const exact = exactAge(member.birth, basis.date);
  const entry = round(exact - member.service) - round(exact);
  const [today, atEntry] = [career(member, basis, entry, 0, member.balance), career(member, basis, entry, entry, 0)];
  const at = (rate) => {
    const entryPay = presentValue(atEntry.earned, rate, entry);
    const [benefits, futurePay] = [presentValue(today.payments, rate), presentValue(today.earned, rate)];
    const share = entryPay > 0.01 ? presentValue(atEntry.payments, rate, entry) / entryPay : 0;
    return { benefits, futurePay, normalCost: share * today.earned[0].amount, aal: benefits - share * futurePay };
  };
  return { ...today, atEntry, at };
}

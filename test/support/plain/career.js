// An active member's pay, chances of leaving and benefits, year by year.
import { product, span, times, total } from "./payments";
import { rateIn } from "./tables";

const { max, min } = Math;
const IN_YEAR = { start: 0, middle: 0.5, end: 1 };
const MOMENTS = { start: [0], middle: [0, 1], end: [1] };

/** The chances of leaving in a year, from the tables' rates. Those are listed in the order in which they take their share. */
function chancesOf(rates, timing, combined) {
  const chances = {};
  const remaining = () => 1 - total(Object.values(chances));
  const competing = Object.keys(rates).filter((each) => each !== "retirement" || timing(each) !== "end");
  if (combined === "multiplied")
    for (const when of ["start", "middle", "end"]) {
      const together = competing.filter((each) => timing(each) === when);
      const leave = remaining() * (1 - product(together, (each) => 1 - rates[each]));
      for (const each of together) chances[each] = leave && (leave * rates[each]) / total(together, (it) => rates[it]);
    }
  else for (const each of competing) chances[each] = min(remaining(), rates[each]);
  chances.retirement ??= remaining() * rates.retirement;
  return chances;
}

/**
 * Every payment and every year's pay of a member who entered `entry` years from today, and is in service `from` years from
 * today with a balance of `opening`.
 */
export function career(member, basis, life, entry, from, opening) {
  const { tier, terms, age } = life;
  const service = (at) => max(0, member.service + at);
  const entryAge = age + entry;
  const normal = terms.normalAge(entryAge, (then) => service(then - age));
  const standing = (at) => terms.standing({ sex: member.sex, entryAge, normal }, age + at, service(at));
  const is = (test, at) => terms[test](age + at, service(at));

  const rises = span(entry, max(0, tier.lastAge - age) + 1).map((at) => rateIn(tier.merit, "service", standing(at)));
  const rise = (at) => 1 + basis.wageInflation + rises[max(0, at - entry)];
  const pay = (at) => min(life.limit(at), (member.pay * product(span(0, at), rise)) / product(span(at, 0), rise));
  const paidAt = (year) => year + IN_YEAR[basis.payTiming ?? "start"];
  const credited = (years) => (1 + tier.refundInterest) ** years;
  const saved = (since, at) =>
    total(span(since, at), (each) => tier.memberRate * pay(each) * credited(at - paidAt(each)));
  const balance = (at) => (opening === undefined ? saved(entry, at) : opening * credited(at - from) + saved(from, at));

  const timing = (decrement) => basis.timings?.[decrement] ?? basis.decrementTiming;
  const testedAt = (decrement, year) => year + (timing(decrement) === "end" ? 1 : 0);
  const disabilities = (year) => {
    const [main, apart] = [tier.disability, tier.dutyDisability].map((table) => rateIn(table, "age", standing(year)));
    return { all: main + apart, duty: main * (tier.dutyDisabilityShare ?? 0) + apart };
  };

  function chances(year) {
    const tested = testedAt("retirement", year);
    const open = is("mayRetire", tested);
    if (age + year >= tier.lastAge) return open ? { retirement: 1 } : { termination: 1 };
    const ended = { "may retire": is("mayRetire", year), unreduced: is("unreduced", year), never: false };
    const rates = {
      death: life.dies.active(year),
      disability: disabilities(year).all,
      retirement: !open ? 0 : age + tested >= tier.lastAge ? 1 : rateIn(tier.retirement, "age", standing(tested)),
      termination: ended[tier.terminationsEnd ?? "may retire"]
        ? 0
        : rateIn(tier.termination, "service", standing(year)),
    };
    return chancesOf(rates, timing, basis.ratesCombined);
  }

  /** What is paid for one member who leaves in `year`, at the moment `at`. */
  function benefit(decrement, year, at) {
    const tested = testedAt(decrement, year);
    const average = life.finalAverage(pay, at);
    const cash = (amount) => [{ at, late: at > year, amount }];
    const refund = cash(balance(at));
    const either = (chance, one, other) => [...times(one, chance), ...times(other, 1 - chance)];

    if (decrement === "retirement") return life.pension("retired", terms.retired(standing(at)) * average, at);
    if (decrement === "termination") {
      if (!is("vested", tested)) return refund;
      const deferred = life.deferred({
        at,
        entryAge,
        service: service(at),
        average,
        reciprocal: basis.reciprocalShare,
      });
      return either(rateIn(tier.refundElection, "service", standing(tested)), refund, life.chosen(deferred, refund));
    }

    function on(...causes) {
      const share = terms.byRules(causes, standing(tested), standing(at));
      if (decrement === "disability")
        return share === undefined ? refund : life.pension("disabled", share * average, at);
      const { instead, asWell } = terms.lumpSums(causes, service(tested), balance(at), pay(year));
      if (share === undefined) return cash(instead + asWell);
      const toSpouse = life.pension("spouse", share * average, at);
      return [...either(basis.married[member.sex], toSpouse, cash(instead)), ...cash(asWell)];
    }
    const { all, duty } = disabilities(year);
    const connected = decrement === "death" ? (tier.dutyDeathShare ?? 0) : duty / all;
    return either(connected, connected ? on(decrement, `service-connected ${decrement}`) : [], on(decrement));
  }

  const [exits, earned] = [[], []];
  let present = 1;
  for (const year of span(from, max(from, tier.lastAge - age) + 1)) {
    const leaving = Object.entries(chances(year)).flatMap(([decrement, chance]) => {
      const moments = MOMENTS[timing(decrement)];
      return moments.map((moment) => ({
        decrement,
        year,
        at: year + moment,
        chance: (present * chance) / moments.length,
      }));
    });
    const gone = (list) => total(list, ({ chance }) => chance);
    const working = present - gone(leaving.filter(({ at }) => at === year));
    earned.push({ year, present, at: paidAt(year), amount: working * pay(year), full: pay(year) });
    for (const { chance, ...exit } of leaving.filter((each) => each.chance > 0))
      exits.push({
        ...exit,
        service: service(exit.at),
        payments: times(benefit(exit.decrement, year, exit.at), chance),
      });
    present -= gone(leaving);
  }
  return { exits, earned };
}

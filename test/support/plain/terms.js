// What a tier's terms give a member of some age and service.
import { span } from "./payments";
import { factorIn } from "./tables";

const { floor, max, min } = Math;

export function termsOf(tier) {
  const conditions = [
    tier.retireAge !== undefined && { kind: "unreduced", age: tier.retireAge, service: tier.retireService },
    tier.anyAgeService !== undefined && { kind: "unreduced", service: tier.anyAgeService },
    ...(tier.eligibility ?? []),
  ].filter(Boolean);
  const met = (age, service) =>
    conditions.filter(
      (each) => age >= (each.age ?? 0) && service >= (each.service ?? 0) && age + service >= (each.points ?? 0),
    );
  const unreduced = (age, service) => met(age, service).some(({ kind }) => kind === "unreduced");
  const mayRetire = (age, service) => met(age, service).length > 0 || (age >= tier.lastAge && service >= tier.vesting);
  const vested = (age, service) => service >= tier.vesting || mayRetire(age, service);

  /** The first age of an unreduced pension, given the service at each age. */
  const normalAge = (from, serviceAt) =>
    span(from, tier.lastAge).find((age) => unreduced(age, serviceAt(age))) ?? tier.lastAge;

  /** For one who has left. With too little service for any condition, the least demanding one's is waived. */
  function normalAfterLeaving(service) {
    const own = conditions.filter(({ kind }) => kind === "unreduced");
    const least = min(...own.map((each) => each.service ?? 0));
    const waived = own.filter((each) => each.age !== undefined && each.service === least);
    const isOpen = (age) =>
      unreduced(age, service) || waived.some((each) => age >= each.age && age + service >= (each.points ?? 0));
    return span(0, tier.lastAge).find(isOpen) ?? tier.lastAge;
  }

  /** Where a member stands in a table, with the exact service beside it. */
  const standing = ({ sex, entryAge, normal }, age, exact) => {
    const service = floor(exact);
    return { sex, entryAge, age, service, exact, points: age + service, fromNormal: age - normal };
  };

  // Shares of final average pay.
  const yearByYear = (at) =>
    span(0, at.service + 1).reduce(
      (sum, service) => sum + factorIn(tier.factors, { ...at, service }) * min(1, at.exact - service),
      0,
    );
  const earned = (at) => (tier.factorSpan === "its own years" ? yearByYear(at) : factorIn(tier.factors, at) * at.exact);
  const accrued = (at, load = 0) => min(tier.benefitCap ?? Infinity, earned(at) * (1 + load));
  const reduction = (at) => (unreduced(at.age, at.exact) || !tier.earlyFactors ? 1 : factorIn(tier.earlyFactors, at));
  const retired = (at) => accrued(at, tier.sickLeave) * reduction(at) * (1 + tier.cashOut);
  const deferred = (at) =>
    accrued(at) * (at.fromNormal < 0 ? reduction(at) : 1) * (tier.vestedShares ? factorIn(tier.vestedShares, at) : 1);

  const flat = { on: "disability", least: tier.disabilityBenefit, servicePension: "if open" };
  const rules = [...(tier.pensions ?? []), ...(flat.least === undefined ? [] : [flat])];

  /** The greatest pension for any of some causes, or undefined if no rule applies. */
  function byRules(causes, tested, at) {
    const open = mayRetire(tested.age, tested.exact);
    const shares = rules
      .filter(({ on }) => causes.includes(on))
      .filter(({ service }) => (service === undefined ? vested(tested.age, tested.exact) : tested.exact >= service))
      .filter(({ servicePension }) => open || servicePension !== "only if open")
      .map(({ perYear = 0, projectedTo = 0, least = 0, most = Infinity, servicePension, share = 1 }) => {
        const formula = min(most, max(least, perYear * (at.exact + max(0, projectedTo - at.age))));
        const ifOpen = servicePension && open ? retired(at) : 0;
        return share * max(formula, ifOpen, servicePension === "as accrued" ? accrued(at) : 0);
      });
    const ordinary = tier.deathBenefit && causes.includes("death") ? byRules(["disability"], tested, at) : undefined;
    if (ordinary !== undefined) shares.push(tier.deathBenefit * ordinary);
    return shares.length ? max(...shares) : undefined;
  }

  function lumpSums(causes, service, balance, pay) {
    const amounts = (kind) =>
      (tier.lumpSums ?? [])
        .filter((rule) => causes.includes(rule.on) && service >= (rule.service ?? 0))
        .filter(({ paid = "instead" }) => paid === kind)
        .map(
          ({ timesBalance = 0, timesPay = 0, dollars = 0, most = Infinity }) =>
            timesBalance * balance + min(most, timesPay * pay + dollars),
        );
    return { instead: max(balance, ...amounts("instead")), asWell: max(0, ...amounts("as well")) };
  }

  return {
    unreduced,
    mayRetire,
    vested,
    normalAge,
    normalAfterLeaving,
    standing,
    retired,
    deferred,
    byRules,
    lumpSums,
  };
}

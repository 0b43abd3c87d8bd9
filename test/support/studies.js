// Members who are moved from year to year by known rates, with none of the valuation's code.
import { idKey } from "../../src/core/liabilities/member";
import { serialDate } from "../../src/core/calendar";

export const LAST = serialDate(2025, 12, 31);
const bySex = (rate) => {
  const life = (times) => ({ table: { name: "Flat", firstAge: 0, rates: Array(120).fill(rate * times) } });
  return { male: life(1.5), female: life(1) };
};
const flat = (rate) => [{ from: 0, rate }];

export const KNOWN = {
  retirement: 0.2,
  termination: 0.08,
  disability: 0.02,
  active: 0.01,
  retired: 0.04,
  merit: 0.015,
};

export function basisWith(rates = KNOWN) {
  const inPay = bySex(rates.retired);
  const tier = {
    ...{ tier: "One", factors: flat(0.02), finalYears: 3, retireAge: 55, retireService: 10, lastAge: 80, vesting: 5 },
    ...{ deferredAge: 60, payLimitGrowth: 0, colaCap: 0.02, cashOut: 0, sickLeave: 0, continuance: 0.6 },
    ...{ disabilityBenefit: 0.4, deathBenefit: 0.6, memberRate: 0.08, refundInterest: 0.02, refundElection: flat(0) },
    merit: flat(rates.merit),
    retirement: [{ fromService: 0, rates: flat(rates.retirement) }],
    termination: flat(rates.termination),
    disability: flat(rates.disability),
    mortality: { active: bySex(rates.active), retired: inPay, disabled: inPay, beneficiary: inPay },
  };
  return {
    ...{ date: LAST, rate: 0.07, cola: 0.02, wageInflation: 0.03, reciprocalShare: 0, reciprocalGrowth: 0 },
    ...{ married: { male: 0.7, female: 0.5 }, spouseOlder: { male: -3, female: 3 } },
    ...{ decrementTiming: "start", entryAge: "nearest birthday", tiers: [tier] },
  };
}

export function simulatedCensuses(count, years, seed = 7) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const ageOf = new Map();
  let members = Array.from({ length: count }, (_, index) => {
    const isActive = index % 3 > 0;
    const age = Math.floor(isActive ? 40 + 28 * random() : 60 + 30 * random());
    const amount = 30_000 + 90_000 * random() ** 2;
    ageOf.set(`M${index}`, age);
    return {
      ...{ id: `M${index}`, row: index + 2, tier: "One", group: index % 5 ? "General" : "Safety" },
      ...{ sex: index % 2 ? "male" : "female", birth: serialDate(2025 - years - age, 12, 1) },
      ...(isActive
        ? { status: "active", service: 18 * random(), pay: amount }
        : { status: "retired", benefit: amount }),
    };
  });
  const censuses = [{ name: "Year 0", members }];
  for (let year = 0; year < years; year++) {
    const reasons = new Map();
    members = members.flatMap((member) => {
      const { id, status, service, pay, sex } = member;
      let draw = random();
      const happens = (rate) => (draw -= rate) < 0;
      if (happens(KNOWN[status === "active" ? status : "retired"] * (sex === "male" ? 1.5 : 1))) {
        if (status === "active") reasons.set(idKey(id), "death");
        return [];
      }
      if (status !== "active") return member;
      if (happens(KNOWN.disability)) return { ...member, status: "disabled", benefit: 0.4 * pay };
      const mayRetire = ageOf.get(id) + year >= 55 && service >= 10;
      if (happens(mayRetire ? KNOWN.retirement : KNOWN.termination))
        return mayRetire ? { ...member, status: "retired", benefit: 0.02 * service * pay } : [];
      return { ...member, service: service + 1, pay: pay * (1.03 + KNOWN.merit + 0.06 * (random() - 0.5)) };
    });
    censuses.push({ name: `Year ${year + 1}`, members, reasons });
  }
  return censuses;
}

import { serialDate } from "../../src/core/calendar";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { allDecrements } from "../../src/core/liabilities/decrements";
import { birthAt } from "../../src/core/liabilities/member";
import { OF_FACTORS, OF_RATES, rateLookUp } from "../../src/core/liabilities/rate-rows";
import { BASIS, bornAt, DATE, everyLife, LEGACY } from "../support/liabilities";
import { plainValuation, presentValue } from "../support/plain-valuation";
import { differences, engineFigures, plainFigures } from "../support/plain/compare";
import { span, total } from "../support/plain/payments";
import { PROVISION_CHANGES } from "../support/provision-changes";
import { randomCase } from "../support/random-bases";

/** Set `PROVISION_CASES` to compare more. */
const CASES = span(1, 1 + Number(process.env.PROVISION_CASES ?? 72)).map((seed) => randomCase(seed));
const casesOf = (status) => span(1001, 1021).map((seed) => randomCase(seed, status));
const withTerms = (basis, terms) => ({ ...basis, tiers: [{ ...basis.tiers[0], ...terms }] });

function value(member, basis) {
  const { rows, payments } = valueCensus({ members: [member], basis });
  const [benefits, aal, normalCost] = [rows[0].benefits, rows[0].aal, rows[0].normalCost].map(allDecrements);
  return { ...rows[0], benefits, aal, normalCost, row: rows[0], payments };
}

describe("on random bases", () => {
  // Covers `Annuity`, `pensionByRule`, `lumpSumByRule`, `combineRates`, `deathRate` and `addPensionPayments`.
  test("each member's figures and yearly payments are those of the plain valuation", () => {
    for (const each of CASES)
      expect([each.seed, differences(engineFigures(each), plainFigures(each))]).toEqual([each.seed, []]);
  });

  test("every provision and convention has an effect in one of those cases", () => {
    const termsOf = (each) => JSON.stringify(each, (key, it) => (key === "table" || key === "scale" ? undefined : it));
    const known = CASES.map((each) => ({ each, terms: termsOf(each), figures: engineFigures(each) }));
    const hasEffect = (change) =>
      known.some(
        ({ each, terms, figures }) =>
          termsOf(change(each)) !== terms && differences(figures, engineFigures(change(each))).length,
      );
    expect(hasEffect((each) => ({ ...each, seed: 0 }))).toBe(false);
    expect(PROVISION_CHANGES.filter(([, change]) => !hasEffect(change)).map(([name]) => name)).toEqual([]);
  });

  test.each(["nearest birthday", "last birthday"])("one hired today at 40.6 has no AAL, by the %s", (entryAge) => {
    for (const { member, basis } of casesOf("active")) {
      const hired = { ...member, birth: birthAt(40.6, DATE), service: 0, balance: undefined };
      const { row, benefits } = value(hired, { ...basis, entryAge });
      expect(benefits).toBeGreaterThan(1000);
      expect([...Object.values(row.aal), row.lowRisk]).toBeWithin(Array(5).fill(0), 1e-6);
    }
  });

  const NEXT_YEAR = serialDate(2026, 12, 31);

  test("an active member's year as assumed gives no gain, under either cost method", () => {
    for (const { member: any, basis } of casesOf("active").filter(({ member }) => member.birth > bornAt(62))) {
      const member = { ...any, balance: undefined };
      const { payLimit, payLimitGrowth } = basis.tiers[0];
      const { exits, earned } = plainValuation(member, basis);
      const pay = plainValuation(member, withTerms(basis, { payLimit: undefined })).earned[1].full;
      const now = value(member, { ...basis, payroll: "less decrements" });
      const next = value(
        { ...member, service: member.service + 1, pay },
        withTerms({ ...basis, date: NEXT_YEAR }, { payLimit: payLimit && payLimit * (1 + payLimitGrowth) }),
      );
      const released = total(exits, ({ year, payments }) => (year === 0 ? presentValue(payments, 0.07) : 0));
      const rolled = [now.aal + now.normalCost, now.unitAal + now.unitCost].map((held) => (held - released) * 1.07);
      expect(rolled).toBeWithin([earned[1].present * next.aal, earned[1].present * next.unitAal], 1e-5);
    }
  });

  test("a pensioner's year as assumed gives no gain", () => {
    for (const { member, basis: any } of casesOf("beneficiary")) {
      const basis = { ...any, pensionTiming: "mid-month" };
      const { aal, payments } = value(member, basis);
      const lives = payments[0].late / (member.benefit / 2);
      const benefit = (2 * (payments[1].benefits - payments[1].late)) / lives;
      const next = value({ ...member, benefit }, { ...basis, date: NEXT_YEAR });
      expect((aal - member.benefit / 2) * 1.07 - payments[0].late).toBeWithin(lives * next.aal, 1e-5);
    }
  });

  test("a record with a count of 3 is three records", () => {
    const numbersIn = (it) => (typeof it === "object" ? Object.values(it).flatMap(numbersIn) : Number(it) || 0);
    for (const { member, basis } of CASES.slice(0, 18)) {
      const [one, three] = [[{ ...member, count: 3 }], [member, member, member]].map((members) =>
        numbersIn(valueCensus({ members, basis })),
      );
      expect(one).toBeWithin(three, 1e-6);
    }
  });

  test("a census is the sum of its members, and its payments discount to its present values", () => {
    for (const { basis } of CASES.slice(0, 4)) {
      // Members of one age and sex share the most work.
      const alike = casesOf("active").map(({ member }, index) => ({
        ...member,
        birth: bornAt(45),
        service: 4 + index * 0.3,
        pay: 20_000 + 9000 * index,
      }));
      const members = [...CASES.slice(0, 9).map(({ member }) => member), ...alike];
      const { rows, payments } = valueCensus({ members, basis });
      const [benefits, aal] = ["benefits", "aal"].map((key) => total(rows, (row) => allDecrements(row[key])));
      const discounted = (of) => total([...payments.entries()], ([year, each]) => of(each) / 1.07 ** year);
      expect([
        total(members, (member) => value(member, basis).aal),
        discounted((year) => year.benefits - year.late + year.late / 1.07),
        discounted((year) => year.normalCost),
        discounted((year) => year.payroll),
      ]).toBeWithin([aal, benefits, benefits - aal, total(rows, (row) => row.futurePay)], 0.01);
    }
  });
});

// Covers `rateLookUp`.
describe("the manual's recipes for tables", () => {
  const by = (axis, rates, more) => Object.entries(rates).map(([from, rate]) => ({ ...more, [axis]: +from, rate }));
  const STANDING = { fromNormal: -20, points: 50, entryAge: 30, service: 10, age: 40 };
  const geometric = { between: "geometric" };

  // prettier-ignore
  test.each([
    [
      "by service for five years, then by age",
      [...by("service", { 0: 0.2, 4: 0.1 }), ...by("age", { 0: 0.06, 40: 0.03 }, { service: 5 })],
      [[{ service: 3 }, 0.2], [{ service: 4, age: 50 }, 0.1], [{ service: 5, age: 39 }, 0.06], [{}, 0.03]],
    ],
    [
      "by age, with higher rates from 30 years",
      [...by("age", { 55: 0.05, 60: 0.1 }, { service: 0 }), ...by("age", { 50: 0.2, 60: 0.4 }, { service: 30 })],
      [[{ age: 54 }, 0], [{ age: 61, service: 29 }, 0.1], [{ age: 54, service: 30 }, 0.2], [{ age: 61, service: 35 }, 0.4]],
    ],
    [
      "early and normal retirement",
      [...by("age", { 55: 0.02, 60: 0.04 }), ...by("age", { 50: 0.15, 60: 0.25 }, { fromNormal: 0 })],
      [[{ age: 60, fromNormal: -1 }, 0.04], [{ age: 60, fromNormal: 0 }, 0.25], [{ age: 56, fromNormal: 3 }, 0.15]],
    ],
    [
      "from first eligibility",
      by("fromNormal", { 0: 0.3, 1: 0.2, 2: 0.15 }),
      [[{ fromNormal: -1 }, 0], [{ fromNormal: 0 }, 0.3], [{ fromNormal: 1 }, 0.2], [{ fromNormal: 9 }, 0.15]],
    ],
    [
      "by years to normal retirement",
      by("fromNormal", { "-30": 0.05, "-29": 0.04, "-1": 0.01 }),
      [[{ fromNormal: -31 }, 0], [{ fromNormal: -30 }, 0.05], [{ fromNormal: -2 }, 0.04], [{ fromNormal: -1 }, 0.01]],
    ],
    [
      "by entry age and service",
      [...by("service", { 0: 0.2, 5: 0.1 }, { entryAge: 20 }), ...by("service", { 0: 0.12, 5: 0.07 }, { entryAge: 35 })],
      [[{ entryAge: 34 }, 0.1], [{ entryAge: 35 }, 0.07], [{ entryAge: 50, service: 4 }, 0.12]],
    ],
    [
      "by sex",
      [...by("age", { 30: 0.1, 50: 0.2 }), { sex: "female", age: 30, rate: 0.3 }, { sex: "male", age: 40, rate: 0.9 }],
      [[{ age: 45 }, 0.3], [{ age: 50 }, 0.2]],
    ],
    [
      "at every fifth age",
      [{ age: 40, rate: 0.01, between: "straight line" }, ...by("age", { 45: 0.02, 50: 0.64 }, geometric)],
      [[{ age: 42 }, 0.01 + (2 / 5) * 0.01], [{ age: 47 }, 0.02 * 2 * 2], [{ age: 70 }, 0.64]],
    ],
    [
      "factors, which move in a straight line",
      by("age", { 52: 0.01, 62: 0.02 }),
      [[{ age: 40 }, 0.01], [{ age: 55 }, 0.013], [{ age: 70 }, 0.02]],
      OF_FACTORS,
    ],
  ].map(([name, rows, expected, kind = OF_RATES]) => ({ name, rows, expected, kind })))("$name", ({ rows, expected, kind }) => {
    const rateAt = rateLookUp(rows, "female", kind);
    expect(expected.map(([at]) => rateAt({ ...STANDING, ...at }))).toBeWithin(expected.map(([, rate]) => rate), 1e-12);
  });
});

describe("worked by hand", () => {
  /** No interest or raises, and everyone retires when first allowed. A pension is paid on each birthday through the 74th. */
  const SIMPLE = withTerms(
    { ...BASIS, rate: 0, cola: 0, wageInflation: 0, decrementTiming: "start", pensionTiming: "yearly in advance" },
    {
      ...LEGACY,
      ...{
        factors: [{ rate: 0.02 }],
        retireAge: 65,
        anyAgeService: undefined,
        cashOut: 0,
        sickLeave: 0,
        continuance: 0,
      },
      ...{ merit: [], retirement: [{ rate: 1 }], termination: [], disability: [], colaCap: 1 },
      mortality: everyLife(() => ({ table: { name: "To 75", firstAge: 0, rates: [...Array(74).fill(0), 1] } })),
    },
  );
  const aged = (age, more) => ({
    row: 2,
    id: "A",
    group: "All",
    tier: "Legacy",
    sex: "male",
    birth: bornAt(age),
    ...more,
  });

  // Covers `Eligibility`.
  test("a rule of 80, for members in service and out of it", () => {
    const rule = { kind: "unreduced", points: 80 };
    const pvfb = (status, terms) =>
      value(aged(50, { status, service: 20, pay: 100_000 }), withTerms(SIMPLE, terms)).benefits;
    // 55 + 25 = 80, and 20 payments. With a least age of 62, there are 32 years and 13 payments.
    expect(pvfb("active", { eligibility: [rule] })).toBeWithin(25 * 2000 * 20, 1e-6);
    expect(pvfb("active", { eligibility: [{ ...rule, age: 62 }] })).toBeWithin(32 * 2000 * 13, 1e-6);
    // Service has stopped, so 60 + 20 = 80. A pension from 57 is three years early.
    expect(pvfb("deferred", { eligibility: [rule], deferredAge: undefined })).toBeWithin(20 * 2000 * 15, 1e-6);
    const earlyFactors = [
      { fromNormal: -10, rate: 0.5 },
      { fromNormal: 0, rate: 1 },
    ];
    expect(pvfb("deferred", { eligibility: [rule], deferredAge: 57, earlyFactors })).toBeWithin(
      20 * 2000 * 0.85 * 18,
      1e-6,
    );
  });

  // Covers `originalPension`.
  test.each([
    ["compound", {}, 0, [1000, 1100, 1210, 1331]],
    ["simple", { colaKind: "simple" }, 0, [1000, 1100, 1200, 1300]],
    [
      "simple, after two increases on 1,000 ÷ 1.2",
      { colaKind: "simple" },
      2.5,
      [1000, 1000 + 250 / 3, 1000 + 500 / 3, 1250],
    ],
    ["on a base of 500", { colaBase: 500 }, 0, [1000, 1050, 1100, 1150]],
    ["on a base of 1,150", { colaBase: 1150 }, 0, [1000, 1100, 1210, 1325]],
    ["from the third anniversary", { colaFirst: 3 }, 0, [1000, 1000, 1000, 1100]],
    ["from the third anniversary, after one", { colaFirst: 3 }, 1, [1000, 1000, 1100, 1210]],
    ["from age 73", { colaAge: 73 }, 0, [1000, 1000, 1100, 1210]],
    ["capped at 5%", { colaCap: 0.05 }, 0, [1000, 1050, 1102.5, 1157.625]],
  ])("a COLA of 10%% that is %s", (_, terms, yearsPaid, expected) => {
    const member = aged(71, { status: "retired", benefit: 1000, commenced: birthAt(yearsPaid, DATE) });
    const { payments } = value(member, withTerms({ ...SIMPLE, cola: 0.1 }, terms));
    expect(payments.map(({ benefits }) => benefits)).toBeWithin(expected, 1e-9);
  });
});

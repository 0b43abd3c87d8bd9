import { serialDate } from "../../src/core/calendar";
import { allDecrements, DECREMENTS } from "../../src/core/liabilities/decrements";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { entryAgeRates } from "../../src/core/liabilities/entry-age-rates";
import { BASIS, bornAt, DATE, everyLife, LEGACY, randomMembers, REFORM, steps } from "../support/liabilities";
import { plainValuation, presentValue } from "../support/plain-valuation";

const TIMINGS = ["start", "middle"];
const active = (age, service, more) => ({
  row: 7,
  id: "A17",
  status: "active",
  group: "General",
  tier: "Legacy",
  sex: "female",
  birth: bornAt(age),
  service,
  pay: 91_234,
  ...more,
});
const totalOf = (rows, of) => rows.reduce((total, row) => total + of(row), 0);

function value(member, basis) {
  const {
    rows: [row],
    payments,
  } = valueCensus({ members: [member], basis });
  const [benefits, aal, normalCost] = [row.benefits, row.aal, row.normalCost].map(allDecrements);
  return { ...row, benefits, aal, normalCost, row, payments };
}

describe.each([
  ["start", "last birthday", 1],
  ["middle", "nearest birthday", 2],
])("with exits at the %s, and entry at the %s", (decrementTiming, entryAge, seed) => {
  const basis = { ...BASIS, decrementTiming, entryAge };
  const edges = [active(73, 20), active(72, 1), active(70, 4.5), active(49, 9), active(25, 0), active(48, 29.5)];

  // Covers `ProjectedBenefits`, `Career`, `servicePension`, `pvfb`, `pvfs`, `normalCostRate`, `normalCost`,
  // `accruedLiability`, `entryAgeCosts`, `unitCreditCosts`, `deferredPension`, `inactiveCosts`, `Pension` and `ageOf`.
  test("each member's figures and payments are those of the plain valuation", () => {
    for (const member of [
      ...randomMembers(25, seed).slice(6),
      ...edges.filter((_, index) => index < 3 || index % 2 === seed % 2),
    ]) {
      const [engine, plain] = [value(member, basis), plainValuation(member, basis)];
      const expected = plain.at(basis.rate);
      expect(Object.keys(expected).map((key) => engine[key])).toBeWithin(Object.values(expected), 1e-5);
      expect(engine.lowRisk).toBeWithin(plain.at(basis.lowRiskRate).aal, 1e-5);

      const due = Array(140).fill(0);
      for (const { at, amount } of plain.payments) due[at] += amount;
      const paid = due.map(
        (_, at) =>
          (engine.payments[at]?.benefits ?? 0) -
          (engine.payments[at]?.late ?? 0) +
          (engine.payments[at - 1]?.late ?? 0),
      );
      expect(paid).toBeWithin(due, 0.01);
      if (member.status !== "active") continue;
      const from = (decrement) => plain.payments.filter((payment) => payment.decrement === decrement);
      expect(DECREMENTS.map((each) => engine.row.benefits[each])).toBeWithin(
        DECREMENTS.map((each) => presentValue(from(each), basis.rate)),
        1e-5,
      );
    }
  });
});

describe.each(TIMINGS)("identities, with exits at the %s", (decrementTiming) => {
  const basis = { ...BASIS, decrementTiming };

  test("the AAL is zero at entry, by each decrement", () => {
    for (const tier of ["Legacy", "Reform"])
      for (const age of [20, 41, 63]) {
        const { row, benefits } = value(active(age, 0, { tier }), basis);
        expect(benefits).toBeGreaterThan(1000);
        expect([...Object.values(row.aal), row.unitAal]).toBeWithin([0, 0, 0, 0, 0], 1e-6);
      }
  });

  test("past normal costs less past exits' benefits, with interest and survivorship, come to the AAL", () => {
    const member = active(56, 24);
    const { aal, normalCost, payroll } = value(member, { ...basis, payroll: "less decrements" });
    const { atEntry } = plainValuation(member, basis);
    const past = (list) =>
      presentValue(
        list.filter(({ year }) => year < 0),
        basis.rate,
      );
    const fund = (normalCost / payroll) * past(atEntry.earned) - past(atEntry.payments);
    expect(fund / atEntry.earned.find(({ year }) => year === 0).present).toBeWithin(aal, 1e-5);
  });

  // Covers `impliedDuration`.
  test("a census's payments discount to its present values, and it is the sum of its members", () => {
    const members = randomMembers(25, 3);
    const { rows, payments, duration } = valueCensus({ members, basis });
    const discounted = (of) => totalOf([...payments.entries()], ([year, each]) => of(each) / 1.07 ** year);
    const [benefits, aal] = ["benefits", "aal"].map((key) => totalOf(rows, (row) => allDecrements(row[key])));
    expect(discounted((year) => year.benefits - year.late + year.late / 1.07)).toBeWithin(benefits, 0.01);
    expect(discounted((year) => year.payroll)).toBeWithin(
      totalOf(rows, (row) => row.futurePay),
      0.01,
    );
    expect(discounted((year) => year.normalCost)).toBeWithin(benefits - aal, 0.01);
    expect(totalOf(rows, (row) => row.count)).toBe(25);
    expect(totalOf(members, (member) => value(member, basis).aal)).toBeWithin(aal, 0.01);
    const lower = valueCensus({ members, basis: { ...basis, rate: 0.06 } }).rows;
    expect(aal * (1.07 / 1.06) ** duration).toBeWithin(
      totalOf(lower, (row) => allDecrements(row.aal)),
      0.01,
    );
  });

  test("an active member's year as assumed gives no gain, under either cost method", () => {
    const tier = { ...REFORM, payLimit: 100_000 };
    const member = active(55, 12, { tier: "Reform" });
    const now = value(member, { ...basis, tiers: [tier], payroll: "less decrements" });
    const next = value(
      { ...member, service: 13, pay: member.pay * 1.036 },
      { ...basis, date: serialDate(2026, 12, 31), tiers: [{ ...tier, payLimit: 102_500 }] },
    );
    const plain = plainValuation(member, { ...basis, tiers: [tier] });
    const exits = plain.payments.filter(({ year }) => year === 0);
    const [stays, released] = [plain.earned[1].present, presentValue(exits, 0.07)];
    expect((now.aal + now.normalCost - released) * 1.07).toBeWithin(stays * next.aal, 1e-5);
    expect((now.unitAal + now.unitCost - released) * 1.07).toBeWithin(stays * next.unitAal, 1e-5);
  });

  // Covers `finalPayLimit`.
  test("reciprocal pay keeps to the limit, however fast it grows", () => {
    const atLimit = active(40, 10, { tier: "Reform", pay: 400_000 });
    for (const member of [atLimit, { ...atLimit, status: "deferred", reciprocal: true }]) {
      const at = (reciprocalGrowth) => value(member, { ...basis, reciprocalGrowth }).benefits;
      expect(at(0.2)).toBeWithin(at(0.025), 1e-6);
      expect(at(-0.05)).toBeLessThan(at(0.025));
    }
  });
});

test("a pensioner's year as assumed gives no gain", () => {
  const member = active(80, undefined, { status: "beneficiary", benefit: 24_000 });
  const {
    aal,
    payments: [first],
  } = value(member, BASIS);
  const next = value({ ...member, benefit: 24_000 * 1.0275 }, { ...BASIS, date: serialDate(2026, 12, 31) });
  expect(first.benefits - first.late).toBeWithin(13_000, 1e-8);
  expect((aal - 13_000) * 1.07 - first.late).toBeWithin((first.late / 11_000) * next.aal, 1e-6);
});

/** No exit before 65, and then a pension of 2% for each year that is paid until the 75th birthday. */
const CERTAIN = {
  ...BASIS,
  cola: 0,
  decrementTiming: "start",
  tiers: [
    {
      ...LEGACY,
      ...{ factors: steps({ 65: 0.02 }), lastAge: 65, cashOut: 0, sickLeave: 0, continuance: 0 },
      ...{ merit: [], retirement: [], termination: [], disability: [] },
      mortality: everyLife(() => ({ table: { name: "To 75", firstAge: 0, rates: [...Array(74).fill(0), 1] } })),
    },
  ],
};
const due = (years) => (1 - 1.07 ** -years) / (1 - 1 / 1.07);
const ANNUITY = due(10) - 11 / 24;

// Texas Pension Review Board, Understanding the Basics of Actuarial Methods (2013), page 10.
test("the Texas Pension Review Board's example holds, by entry age and by unit credit", () => {
  const lastPay = 330_858 / (0.6 * ANNUITY);
  const results = [35, 45, 55, 64].map((age) =>
    value(active(age, age - 35, { pay: lastPay / 1.03 ** (64 - age) }), CERTAIN),
  );
  const published = {
    benefits: [43464, 85500, 168191, 309213],
    aal: [0, 39769, 131678, 303591],
    normalCost: [2385, 3206, 4308, 5621],
    unitAal: [0, 28500, 112128, 298906],
    unitCost: [1449, 2850, 5606, 10307],
  };
  for (const [key, figures] of Object.entries(published))
    expect(results.map((each) => each[key])).toBeWithin(figures, 1);
});

describe("rates by entry age", () => {
  test("members pay half of the normal cost, averaged over men and women", () => {
    const rates = entryAgeRates({ ...BASIS, tiers: [LEGACY] }, [30, 70]);
    const expected = totalOf(["male", "female"], (sex) => {
      const plain = plainValuation(active(30, 0, { sex }), BASIS).at(0.07);
      return plain.benefits / plain.futurePay / 2;
    });
    expect(rates.map(({ entryAge }) => entryAge)).toEqual([30]);
    expect([rates[0].normalCost, rates[0].memberRate]).toBeWithin([expected, expected / 2], 1e-12);
  });

  // Covers `basicMemberRate`.
  test("a basic rate funds the member annuity, with no COLA", () => {
    const tiers = [{ ...CERTAIN.tiers[0], memberAnnuity: { factor: 1 / 120, age: 60 } }];
    const [{ memberRate }] = entryAgeRates({ ...CERTAIN, cola: 0.03, tiers }, [35]);
    const saved = (1.07 * (1.07 ** 25 - 1.03 ** 25)) / 0.04;
    expect(memberRate * saved).toBeWithin((25 / 120) * 1.03 ** 24 * (due(15) - 11 / 24), 1e-10);
  });
});

test.each([
  ["birth", { birth: DATE + 400 }],
  ["birth", { birth: bornAt(119) }],
  ["tier", { tier: "Secret" }],
  ["service", { service: 47.25 }],
  ["service", { service: undefined }],
  ["pay", { pay: undefined }],
  ["benefit", { status: "retired" }],
  ["spouseBirth", { status: "retired", benefit: 5678, spouseBirth: DATE + 900 }],
])("a bad %s is refused by row, quoting nothing of the member's", (field, changes) => {
  const refused = () => value(active(45, 10, changes), BASIS);
  expect(refused).toThrow(`census (${field}, row 7) is `);
  expect(refused).not.toThrow(/A17|Secret|91234|5678|47\.25|\b45\b|\d{5}/);
});

test("a table that lacks a needed age is refused by name, and one that lacks only unneeded ages is not", () => {
  const from = (firstAge) => {
    const { male } = LEGACY.mortality.retired;
    const female = { table: { name: "Short", firstAge, rates: male.table.rates.slice(firstAge) } };
    return { ...BASIS, tiers: [{ ...LEGACY, mortality: { ...LEGACY.mortality, retired: { male, female } } }] };
  };
  expect(() => value(active(45, 10), from(55))).toThrow(/age 50 for retired female lives, in “Short”/);
  expect(value(active(45, 10), from(50)).aal).toBe(value(active(45, 10), from(0)).aal);
});

test.each([
  ["disabled", "female", {}, /age 35 for disabled female lives/],
  ["beneficiary", "male", {}, /age 37 for beneficiary male lives/],
  ["retired", "female", { retireAge: 70, anyAgeService: undefined }, /age 60 for retired female lives/],
])(
  "an active member is refused if the %s table lacks the age at which a pension may start",
  (status, sex, terms, message) => {
    const short = {
      table: { name: "Short", firstAge: 65, rates: LEGACY.mortality[status][sex].table.rates.slice(65) },
    };
    const mortality = { ...LEGACY.mortality, [status]: { ...LEGACY.mortality[status], [sex]: short } };
    const tier = { ...LEGACY, ...terms, mortality, continuance: 0, vesting: 0 };
    expect(() => value(active(45, 10), { ...BASIS, tiers: [tier] })).toThrow(message);
  },
);

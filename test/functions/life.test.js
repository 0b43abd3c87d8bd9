import { FUNCTIONS } from "../../functions/registry";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { MAKEHAM_SHEETS, makehamTable } from "../../src/exhibits/examples/makeham";
import { transpose } from "../../src/inputs/values/cells";
import { BASIS, bornAt, everyLife, LEGACY } from "../support/liabilities";

const life = (name, ...args) => FUNCTIONS.get(`LIFE.${name}`)(...args);
const byAge = (from, to, rate) => Array.from({ length: to - from + 1 }, (_, n) => [from + n, rate(from + n)].flat());

// The Standard Ultimate Life Table of Dickson, Hardy and Waters, Actuarial Mathematics for Life Contingent Risks.
const alive = (age, years) =>
  Math.exp(-0.00022 * years - (2.7e-6 * 1.124 ** age * (1.124 ** years - 1)) / Math.log(1.124));
const STANDARD = byAge(20, 120, (age) => (age < 120 ? 1 - alive(age, 1) : 1));
const SCALE = [["Age", 2011, 2012], ...byAge(20, 120, (age) => [0.02, age < 80 ? 0.01 : -0.005])];
const total = (term) => Array.from({ length: 100 }, (_, year) => term(year)).reduce((sum, each) => sum + each);

// Covers `survival`, `lifeAnnuity`, `lateShare`, `jointAndSurvivor`, `lifeExpectancy` and `optionalForms`.
describe("the Standard Ultimate Life Table at 5%", () => {
  test.each([
    [20, 19.9664],
    [40, 18.4578],
    [65, 13.5498],
    [80, 8.5484],
  ])("gives the published annuity at %i", (age, value) =>
    expect(life("ANNUITY", STANDARD, age, 0.05)).toBeWithin(value, 5e-5),
  );
  test("gives the published joint life annuity of 11.6831 at 65 and 65", () =>
    expect(life("JOINT", STANDARD, 65, STANDARD, 65, 0.05, 1)).toBeWithin(2 * 13.5498 - 11.6831, 2e-4));
  test("defers a monthly annuity", () =>
    expect(life("ANNUITY", STANDARD, 40, 0.05, 12, 65)).toBeWithin(
      (alive(40, 25) / 1.05 ** 25) * (13.5498 - 11 / 24),
      2e-5,
    ));
  test("gives the expectation of life", () =>
    expect(life("EXPECTANCY", STANDARD, 65)).toBeWithin(total((year) => alive(65, year + 1)) + 0.5, 1e-8));
  test("starts a COLA and the years certain with the payments", () => {
    const atStart = total((year) => (1.02 / 1.05) ** year * (year < 10 ? 1 : alive(65, year)));
    expect(life("PENSION", STANDARD, 55, 0.05, 1, 65, 0.02, 10, 0.07)).toBeWithin(
      (atStart * alive(55, 10)) / 1.07 ** 10,
      1e-8,
    );
  });
  test("gives option factors", () => {
    const factors = Object.fromEntries(
      life("OPTIONS", STANDARD, 65, STANDARD, 62, 0.05).map(([form, , factor]) => [form, factor]),
    );
    const value = (inPay) => total((year) => inPay(year, alive(65, year)) / 1.05 ** year);
    const single = value((_, member) => member);
    expect(factors["75% joint and survivor"]).toBeWithin(
      single / value((year, member) => member + 0.75 * (1 - member) * alive(62, year)),
      1e-8,
    );
    expect(factors["15 years certain and life"]).toBeWithin(
      single / value((year, member) => (year < 15 ? 1 : member)),
      1e-8,
    );
  });
});

test("a monthly pension with a COLA has the value that the census valuation gives it", () => {
  const mortality = everyLife(() => ({ table: makehamTable("male") }));
  const basis = { ...BASIS, cola: 0.03, tiers: [{ ...LEGACY, mortality }] };
  const member = { row: 2, status: "beneficiary", tier: "Legacy", sex: "male", birth: bornAt(60), benefit: 1 };
  expect(life("PENSION", MAKEHAM_SHEETS["Makeham male"], 60, 0.07, 12, 0, 0.03)).toBeWithin(
    valueCensus({ members: [member], basis }).rows[0].aal.death,
    1e-10,
  );
});

// Covers `mortalityRate`, `improvementFactor`, `blendTables` and `joinTables`.
describe("tables", () => {
  const rateAt = (table, age) => table.find((row) => row[0] === age)[1];
  const base = (age) => 1 - alive(age, 1);
  test("are projected to one year, or along a life", () => {
    expect(rateAt(life("STATIC", STANDARD, SCALE, 2010, 2020), 85)).toBeWithin(base(85) * 0.98 * 1.005 ** 9, 1e-12);
    const cohort = life("GENERATIONAL", STANDARD, SCALE, 2010, 1960);
    expect([40, 70, 120].map((age) => rateAt(cohort, age))).toBeWithin(
      [base(40), base(70) * 0.98 * 0.99 ** 19, 1],
      1e-12,
    );
    expect(life("ANNUITY", cohort, 65, 0.05)).toBeWithin(
      life("ANNUITY", STANDARD, 65, 0.05, 1, 0, SCALE, 2010, 2025),
      1e-10,
    );
  });
  test("take a scale by age alone", () =>
    expect(
      rateAt(
        life(
          "STATIC",
          STANDARD,
          byAge(20, 120, () => 0.01),
          2000,
          2020,
        ),
        60,
      ),
    ).toBeWithin(base(60) * 0.99 ** 20, 1e-12));
  test("are set back and forward", () => {
    expect(life("ANNUITY", life("ADJUST", STANDARD, 0, 3), 68, 0.05)).toBeWithin(13.5498, 5e-5);
    expect(life("ANNUITY", life("ADJUST", STANDARD, 0, -3), 62, 0.05)).toBeWithin(13.5498, 5e-5);
  });
  test("are blended and joined", () => {
    const doubled = life("ADJUST", STANDARD, 2);
    expect(rateAt(life("BLEND", doubled, STANDARD, 0.25), 60)).toBeWithin(1.25 * base(60), 1e-12);
    const joined = life("JOIN", doubled.slice(0, 60), STANDARD.slice(30), 62);
    expect([61, 62].map((age) => rateAt(joined, age))).toBeWithin([2 * base(61), base(62)], 1e-12);
  });
});

test.each([
  [
    "under titles, with blanks as zeros",
    [["Table", 0], ["Base year", 2010], [0, 0], ["Age", "qx"], ...STANDARD, [0, 0], ["Source: a book", 0]],
  ],
  ["as text", STANDARD.map(([age, rate]) => [age === 120 ? "120+" : ` ${age}`, `${rate * 100}%`])],
  ["oldest first", STANDARD.toReversed()],
  ["across", transpose([["Age", "Rate"], ...STANDARD])],
  ["with its columns swapped and spaced", [["Rate", "", "Age"], ...STANDARD.map(([age, rate]) => [rate, null, age])]],
  ["with blank young ages", STANDARD.map(([age, rate]) => [age, age < 50 ? 0 : rate])],
])("a table is read %s", (_, table) => expect(life("ANNUITY", table, 65, 0.05)).toBeWithin(13.5498, 5e-5));

test.each([
  ["with the Society's headings", [["MP", 0, 0], [0, "2011", "2012+"], ["≤ 20", 0.02, 0.01], ...SCALE.slice(2)]],
  ["with its years down", transpose(SCALE)],
])("a scale is read %s", (_, scale) =>
  expect(life("STATIC", STANDARD, scale, 2010, 2015)[1][1]).toBeWithin(STANDARD[0][1] * 0.98 * 0.99 ** 4, 1e-15),
);

const projected = (scale, ...years) => [STANDARD, 65, 0.05, 1, 0, scale, ...years];
test.each([
  [/^mortality \(age 30\) is 1\.2\. /, [STANDARD.with(10, [30, 1.2]), 65, 0.05]],
  [/^mortality \(age 30\) is -0\.1\. /, [STANDARD.with(10, [30, -0.1]), 65, 0.05]],
  [/^mortality \(age 30\) is blank/, [STANDARD.with(10, [30, 0]), 65, 0.05]],
  [/^mortality is missing age 30/, [STANDARD.toSpliced(10, 1), 65, 0.05]],
  [/^mortality is a table with age 20 twice/, [[...STANDARD, STANDARD[0]], 65, 0.05]],
  [/^An age in mortality is 30\.5/, [STANDARD.with(10, [30.5, 0.1]), 65, 0.05]],
  [/^mortality is an improvement scale/, [SCALE, 65, 0.05]],
  [/^mortality is an improvement scale/, [byAge(20, 120, () => 0.01), 65, 0.05]],
  [/^mortality is a table with 2 columns/, [STANDARD.map((row) => [...row, row[1]]), 65, 0.05]],
  [/^mortality is a table that ends at age 80, before/, [STANDARD.slice(0, 61), 65, 0.05]],
  [
    /^mortality is a table that ends at age 80, before/,
    [STANDARD.map(([age, rate]) => [age, age > 80 ? 0 : rate]), 65, 0.05],
  ],
  [
    /^mortality is a table that starts at age 50, and age 40/,
    [STANDARD.map(([age, rate]) => [age, age < 50 ? 0 : rate]), 40, 0.05],
  ],
  [/^age is 65\.5/, [STANDARD, 65.5, 0.05]],
  [/^improvement is a mortality table/, projected(STANDARD, 2010, 2025)],
  [/^improvement is a mortality table/, projected(STANDARD.slice(0, 41), 2010, 2025)],
  [/^improvement is missing year 2012/, projected(SCALE.with(0, ["Age", 2011, 2013]), 2010, 2025)],
  [/^improvement is a scale that starts in 2011.*from 2007/, projected(SCALE, 2006, 2025)],
  [/^baseYear is 0/, projected(SCALE)],
  [/^year is 2005/, projected(SCALE, 2010, 2005)],
])("LIFE.ANNUITY refuses: %s", (message, args) => expect(() => life("ANNUITY", ...args)).toThrow(message));

test("a join that leaves a gap is refused", () =>
  expect(() => life("JOIN", STANDARD.slice(0, 20), STANDARD.slice(30))).toThrow(/^younger .* 20 to 39.* needs age 49/));

// Provisions and assumptions as they are entered, from the cells' values to the valuation's figures.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { allDecrements } from "../../src/core/liabilities/decrements";
import { basisOf } from "../../src/inputs/liabilities/basis";
import { checkBasis } from "../../src/inputs/liabilities/check";
import { BASIS_FIELDS } from "../../src/inputs/liabilities/fields";
import { readEntries } from "../../src/inputs/values/entries";
import { bornAt, DATE } from "../support/liabilities";

const tier = "One";
const set = "All";
const NONE = [{ set, rate: 0 }];
const TIER = { tier, set, finalYears: 1, retireAge: 65, retireService: 0, lastAge: 65, vesting: 5, deferredAge: 65 };
const PROVISIONS = {
  tier,
  colaCap: 0,
  cashOut: 0,
  sickLeave: 0,
  continuance: 0,
  disabilityBenefit: 0,
  deathBenefit: 0,
};

/** No interest, raises or decrements, and 2% a year from 65, paid yearly in advance. */
const PLAIN = {
  ...{ valuationDate: DATE, assumed: 0, cola: 0, wageInflation: 0, reciprocalShare: 0, reciprocalGrowth: 0 },
  ...{ marriedMen: 1, marriedWomen: 1, wifeOlder: 0, husbandOlder: 0 },
  ...{ decrementTiming: "start", entryAge: "nearest birthday", pensionTiming: "yearly in advance" },
  tiers: [TIER],
  provisions: [PROVISIONS],
  contributions: [{ tier, memberRate: 0, refundInterest: 0 }],
  factors: [{ tier, rate: 0.02 }],
  mortality: ["male", "female"].map((sex) => ({ set, status: "all", sex, table: "Table", multiplier: 1, setBack: 0 })),
  ...{ merit: NONE, retirement: NONE, termination: NONE, refundElection: NONE, disability: NONE },
};
/** Everyone dies at 74, so that a pension from 65 is paid ten times. */
const TO_75 = { name: "Table", firstAge: 0, rates: [...Array(74).fill(0), 1] };

function read(changes) {
  const { inputs, faults } = readEntries(BASIS_FIELDS, { ...PLAIN, ...changes }, "sheet");
  return { inputs, faults: [...faults, ...checkBasis(inputs)].map(({ message }) => message) };
}

function valued(changes, member, table = TO_75) {
  const { inputs, faults } = read(changes);
  expect(faults).toEqual([]);
  const basis = basisOf(inputs, { tables: new Map([["Table", table]]), scales: new Map() });
  const members = [{ row: 12, id: "1", status: "active", group: "All", tier, sex: "male", pay: 100_000, ...member }];
  return valueCensus({ members, basis }).rows[0];
}
const aged = (age, service, more) => ({ birth: bornAt(age), service, ...more });
const from = (age, more) => [{ set, age, rate: 1, ...more }];

const BY_SERVICE = [
  { tier, service: 0, rate: 0.025 },
  { tier, service: 20, rate: 0.0275 },
];

// Covers `averageFactor`.
test.each([
  ["a plain pension", {}, aged(60, 20), 0.5 * 10],
  [
    "a rule of 80, taken at once, at 58 with 22 years",
    { eligibility: [{ tier, kind: "unreduced", points: 80 }], retirement: from(0) },
    aged(50, 14),
    0.44 * 17,
  ],
  [
    "early retirement at 60, halfway from 50% at 55 to 100% at 65",
    {
      eligibility: [{ tier, kind: "reduced", age: 55 }],
      earlyFactors: [
        { tier, age: 55, rate: 0.5 },
        { tier, age: 65, rate: 1 },
      ],
      retirement: from(60),
    },
    aged(50, 10),
    0.4 * 0.75 * 15,
  ],
  [
    "retirement two years after it is first unreduced, at 62 with 30 years",
    { tiers: [{ ...TIER, anyAgeService: 28 }], retirement: [{ set, fromNormal: 2, rate: 1 }] },
    aged(50, 18),
    0.6 * 13,
  ],
  [
    "women's own rate of retirement",
    { tiers: [{ ...TIER, retireAge: 60 }], retirement: [...from(62), ...from(60, { sex: "female" })] },
    aged(50, 10, { sex: "female" }),
    0.4 * 15,
  ],
  [
    "a pension deferred to a rule of 80, at 60 with 20 years",
    {
      tiers: [{ ...TIER, deferredAge: null }],
      eligibility: [{ tier, kind: "unreduced", points: 80 }],
      termination: from(0),
    },
    aged(45, 20),
    0.4 * 15,
  ],
  ...[
    ["all service", 0.0275 * 25.5],
    ["its own years", 0.025 * 20 + 0.0275 * 5.5],
  ].map(([factorSpan, share]) => [
    `2.5%, and from 20 years 2.75% for ${factorSpan}`,
    { tiers: [{ ...TIER, factorSpan }], factors: BY_SERVICE },
    aged(60, 20.5),
    share * 10,
  ]),
  [
    "seven years, 70% vested, which are too few for any condition but are unreduced at its age of 62",
    {
      tiers: [{ ...TIER, retireAge: 62, retireService: 10, deferredAge: null }],
      eligibility: [{ tier, kind: "reduced", age: 55, service: 15 }],
      earlyFactors: [
        { tier, fromNormal: -20, rate: 0 },
        { tier, fromNormal: 0, rate: 1 },
      ],
      vestedShares: [5, 6, 7, 8, 9, 10].map((service) => ({ tier, service, rate: service / 10 })),
      termination: from(0),
    },
    aged(45, 7),
    0.14 * 0.7 * 13,
  ],
  [
    "a refund that is worth more than the pension",
    { leavingTerms: [{ tier, leaversTake: "the greater" }], termination: from(0) },
    aged(45, 5, { balance: 130_000 }),
    1.3,
  ],
  [
    "disability at a third of pay, or at half for the 70% that is service-connected",
    {
      provisions: [{ ...PROVISIONS, disabilityBenefit: null }],
      pensions: [
        { tier, on: "disability", perYear: 0.015, least: 1 / 3 },
        { tier, on: "service-connected disability", service: 0, least: 0.5 },
      ],
      leavingTerms: [{ tier, dutyDisabilityShare: 0.7 }],
      disability: from(0),
    },
    aged(45, 10),
    (0.3 / 3 + 0.7 * 0.5) * 30,
  ],
  [
    "a simple COLA of 3% on the first $10,000 from the third anniversary, and $5,000 at death",
    {
      cola: 0.03,
      provisions: [{ ...PROVISIONS, colaCap: 0.03 }],
      paymentTerms: [{ tier, colaKind: "simple", colaBase: 10_000, colaFirst: 3 }],
      lumpSums: [{ tier, on: "death in retirement", dollars: 5000 }],
    },
    aged(60, 20),
    0.5 * 10 + 0.003 * (1 + 2 + 3 + 4 + 5 + 6 + 7) + 0.05,
  ],
  [
    "a deferred pension, where the census has 0 for it",
    {},
    aged(45, 10, { status: "deferred", benefit: 0, balance: 50_000 }),
    0.2 * 10,
  ],
])("%s", (_, changes, member, timesPay) => {
  expect(allDecrements(valued(changes, member).benefits)).toBeWithin(100_000 * timesPay, 1e-6);
});

describe("the corrections", () => {
  test.each(["last birthday", "nearest birthday"])(
    "someone hired today at 40.6 has no liability, by the %s",
    (entryAge) => {
      const { aal, benefits } = valued({ entryAge }, { birth: bornAt(40) - 219, service: 0 });
      expect([benefits.retirement, aal.retirement]).toBeWithin([100_000 * 0.48 * 10, 0], 1e-6);
    },
  );

  test("no one dies or is disabled before certain retirement at the last age", () => {
    const table = { ...TO_75, rates: TO_75.rates.with(65, 0.5) };
    const { benefits } = valued({ disability: from(65) }, aged(65, 25), table);
    expect(Object.values(benefits)).toBeWithin([50_000 * (1 + 0.5 * 9), 0, 0, 0], 1e-6);
  });

  // Covers `payrollOf`.
  test.each([
    [null, 100_000],
    ["less decrements", 95_000],
  ])("with payroll of %s, a tenth leaving at mid-year gives %d", (payrollOf, payroll) => {
    const contributions = [{ tier, memberRate: 0.11, refundInterest: 0 }];
    const changes = {
      payrollOf,
      contributions,
      terminationTiming: "middle",
      termination: [
        { set, age: 45, rate: 0.1 },
        { set, age: 46, rate: 0 },
      ],
    };
    const row = valued(changes, aged(45, 0));
    // Nine tenths get 40% of pay ten times. The rest get a refund, of half a year's contributions on average.
    const rate = (0.9 * 4 + 0.1 * 0.055) / (0.95 + 0.9 * 19);
    expect([row.payroll, row.members, allDecrements(row.normalCost)]).toBeWithin(
      [payroll, 0.11 * payroll, rate * payroll],
      1e-6,
    );
  });

  test.each([
    [aged(17, 0), /age 17 for active male lives.*row 12 of the census.*Sheet for younger ages/],
    [aged(81, 10, { status: "retired", benefit: 1 }), /age 81 for retired male.*row 12 of the.*Sheet for older ages/],
  ])("a table that stops short names the row that needs it, and the remedy", (member, message) => {
    expect(() => valued({}, member, { name: "Table", firstAge: 18, rates: Array(63).fill(0.01) })).toThrow(message);
  });
});

test.each([
  [{ tiers: [{ ...TIER, retireAge: null, retireService: null }] }, /retireAge.*Other conditions for retirement/],
  [{ tiers: [{ ...TIER, retireService: null }] }, /retireService.*0 for none/],
  [{ eligibility: [{ tier, kind: "reduced", age: 55 }] }, /earlyFactors.*the tier One, which has a reduced pension/],
  [{ eligibility: [{ tier, kind: "unreduced" }] }, /Enter an age, service or their sum/],
  [{ eligibility: [{ tier: "Two", kind: "unreduced", age: 60 }] }, /"Two". Enter one of the tiers/],
  [{ retirement: [...from(60), ...from(60)] }, /a second row for All, age 60/],
  [{ retirement: [...from(60, { service: 0 }), ...from(61)] }, /service.*at which this row starts/],
  [{ termination: [{ set, service: 1, rate: 0.1 }, ...from(30)] }, /service.*at which this row starts/],
  [{ factors: BY_SERVICE }, /factorSpan.*all service, or only for its own years/],
  [{ earlyFactors: [{ tier, age: 55, rate: 0.5 }] }, /none of whose pensions is reduced/],
  [{ vestedShares: [{ tier, service: 5, rate: 0.5 }] }, /Add the row at which it is 100%/],
  [{ retirement: from(60, { sex: "male" }) }, /Enter rows for female members too/],
  [{ provisions: [{ ...PROVISIONS, deathBenefit: null }] }, /deathBenefit.*as 0% for only a refund/],
  [{ provisions: [{ ...PROVISIONS, disabilityBenefit: null, deathBenefit: 0.6 }] }, /no ordinary disability pension/],
  [{ pensions: [{ tier, on: "disability" }] }, /perYear.*what this row pays/],
  [{ pensions: [{ tier, on: "disability", least: 0.5, most: 0.4 }] }, /most.*no less than/],
  [{ pensions: [{ tier, on: "service-connected disability", least: 0.5 }] }, /which no one in this tier is assumed/],
  [{ lumpSums: [{ tier, on: "death" }] }, /Enter a multiple or an amount/],
  [{ lumpSums: [{ tier, on: "death in retirement", timesPay: 1 }] }, /can only be in dollars/],
])("%j is refused", (changes, message) => {
  expect(read(changes).faults).toEqual([expect.stringMatching(message)]);
});

// The book's tables are not ours to hand on, so this runs only where a copy lies beside the repository.
const WINKLEVOSS = path.join(__dirname, "../../../shared/reports/liabilities/winklevoss.json");
(existsSync(WINKLEVOSS) ? test : test.skip)("Winklevoss's entrant at 30 has a normal cost of 3.1547% of pay", () => {
  const { plan, mortality, disability, meritScale, terminationByEntryAge } = JSON.parse(readFileSync(WINKLEVOSS));
  const byAge = ({ firstAge, rates }, more) =>
    rates.map((rate, place) => ({ set, age: firstAge + place, rate, ...more }));
  // The book multiplies its merit scale by wage inflation, and we add the two.
  const raises = meritScale.rates.slice(1).map((scale, place) => (scale / meritScale.rates[place] - 1) * 1.05);
  const changes = {
    ...{ assumed: plan.interest, wageInflation: plan.wageInflation },
    ...{ decrementTiming: "end", ratesCombined: "multiplied", pensionTiming: "monthly in advance" },
    tiers: [{ ...TIER, finalYears: plan.finalYears }],
    factors: [{ tier, rate: plan.factor }],
    merit: byAge({ ...meritScale, rates: raises }),
    disability: byAge(disability),
    termination: Object.entries(terminationByEntryAge).flatMap(([age, table]) => byAge(table, { entryAge: +age })),
  };
  const table = { name: "Table", ...mortality, rates: mortality.rates.with(-1, 1) };
  const { normalCost, payroll } = valued(changes, aged(plan.entryAge, 0), table);
  expect(normalCost.retirement / payroll).toBeWithin(0.031547, 5e-7);
});

import { readFileSync } from "node:fs";
import { serialDate } from "../../src/core/calendar";
import { PRESETS } from "../../src/core/funding/presets";
import { valuation } from "../../src/exhibits/plan";
import { lastPosition } from "../../src/exhibits/valuation/positions";
import { questionsOf } from "../../src/exhibits/valuation/questions";
import { readEntries } from "../../src/inputs/values/entries";
import { exampleEntries, exampleFile } from "../support/examples";
import { plainPlan } from "../support/questions";
import { COUNTY, valueCounty } from "../support/report";

const ask = (entries) => questionsOf(readEntries(valuation.fields, entries, "sheet").inputs, valueCounty(entries));
const keysOf = (entries) => ask(entries).map(({ key }) => key);

/** The plain plan, with one cell of a list changed. */
const withCell = (list, column, value, plan = plainPlan()) => ({
  ...plan,
  [list]: plan[list].map((row, index) => (index ? row : { ...row, [column]: value })),
});
const cell = (list, column) => (value) => withCell(list, column, value);
const setting = (name) => (value) => ({ ...plainPlan(), [name]: value });
const AT_MARKET = { ...PRESETS[3], weights: [], assetMethod: "market value" };

/** The fund of $800 million, with no net cash flow, so that its return is its income over that. */
function earning(income) {
  const plan = plainPlan({}, { ...AT_MARKET, measured: "year" });
  const flows = { employer: 57e6, members: 8e6, benefits: 65e6 };
  return {
    ...plan,
    statements: [{ ...plan.statements[0], ...flows, income, closing: 800e6 + income }],
    cashFlows: [{ ...plan.cashFlows[0], ...flows }],
  };
}

// Key, the plan with one figure set, values that pass, values that are asked about, and the first of those in words.
// prettier-ignore
const RULES = [
  ["assumed", setting("assumed"), [0.06, 0.08], [0.05875, 0.081], /is 5\.875%, beside last year's 7\.00%.* 1 point\./],
  ["payGrowth", setting("payGrowth"), [0.015, 0.045], [0.003, 0.046], /is 0\.30%, beside last year's 3\.00%/],
  ["marketReturn", earning, [240e6, -160e6], [320e6, 241e6, -161e6], /is 40%\. It is usually between -20% and 30%/],
  ["expenses", cell("statements", "expenses"), [8e6], [8.8e6], /\$8,800,000 are 1\.1% of the opening/],
  ["liability:Group 1", cell("groups", "aal"), [900e6, 1150e6], [100e6, 899e6, 1151e6], /\$100,000,000, .* 90% less/],
  ["normalCost:Group 1", cell("groups", "normalCost"), [17e6, 23e6], [23.1e6, 16.9e6], /\$20,000,000\. That is 15\.5% more/],
  ["payroll:Group 1", cell("groups", "payroll"), [85e6, 115e6], [84e6, 116e6], /16% less. It is usually no more than 15% less/],
  ["members:Group 1", cell("groups", "members"), [6.4e6, 9.6e6], [0, 6.3e6, 9.7e6], /are \$0, beside last year's \$8,000,000/],
  ["employerPaid:Group 1", cell("cashFlows", "employer"), [20.1e6, 42.8e6], [19.9e6, 43e6], /paid \$19,900,000, .* \$28,571,429/],
  ["membersPaid:Group 1", cell("cashFlows", "members"), [5.6e6, 16e6], [5.5e6, 16.1e6], /31\.25% less/],
  ["benefits:Group 1", cell("cashFlows", "benefits"), [10e6, 150e6], [6.5e6, 151e6], /\$6,500,000 are 0\.65% of/],
  // The year as assumed earns about $55 million on $800 million. A slip of d in last year's assets is a gain of 1.07 d.
  ["investmentGain", cell("lastYear", "vva"), [740e6, 870e6], [720e6, 900e6], /investment gain of \$85,[56]\d\d,\d{3}, which is 11\.\d+%/],
  // A liability that is s above the one expected has a loss of s / (1 + s) of itself.
  ["liabilityGain:Group 1", (liability) => plainPlan({ liability }), [0.041, -0.038], [0.25, 0.042, -0.039], /a loss of .* 20% of the actuarial/],
  // This year's rate is about 26.5%. From 22.5% or 33% it has moved by under a fifth, though by over four points.
  ["rate:Group 1", cell("lastYear", "employer"), [22.5e6, 33e6], [21e6, 34e6], /last year's 21%.* 4\.2 points/],
];

describe.each(RULES)("the question %s", (key, planWith, usual, unusual, words) => {
  test("is asked only past its threshold", () => {
    const isAsked = (value) => [value, keysOf(planWith(value)).includes(key)];
    expect([...usual, ...unusual].map(isAsked)).toEqual([
      ...usual.map((value) => [value, false]),
      ...unusual.map((value) => [value, true]),
    ]);
  });

  test("gives its figure and its input, and is in the manual", () => {
    const question = ask(planWith(unusual[0])).find((each) => each.key === key);
    expect(question).toMatchObject({ text: expect.stringMatching(words), input: expect.any(String) });
    expect(readFileSync("docs/checks.md", "utf8")).toContain(`| \`${key.replace("Group 1", "GROUP")}\` |`);
  });
});

test("the sample county, and a year as assumed, raise none", () => {
  expect([keysOf(COUNTY), keysOf(plainPlan())]).toEqual([[], []]);
});

test("a listed change explains a move in the liability, the normal cost and members' contributions", () => {
  const plan = plainPlan();
  const [group] = plan.groups;
  const change = { aal: 200e6, normalCost: 5e6, members: 2e6 };
  const raised = Object.fromEntries(Object.entries(change).map(([name, amount]) => [name, group[name] + amount]));
  const unlisted = { ...plan, groups: [{ ...group, ...raised }] };
  const named = (keys) => keys.map((key) => `${key}:Group 1`);
  expect(keysOf(unlisted)).toEqual(named(["liability", "normalCost", "members", "liabilityGain", "rate"]));
  const changes = [{ group: "Group 1", label: "Benefits raised", source: "amendment", ...change }];
  expect(keysOf({ ...unlisted, changes })).toEqual(named(["rate"]));
});

test("an extra payment explains employers' contributions", () => {
  const paid = withCell("cashFlows", "employer", 58e6);
  expect(keysOf(paid)).toContain("employerPaid:Group 1");
  expect(keysOf(withCell("cashFlows", "extra", 30e6, paid))).not.toContain("employerPaid:Group 1");
});

describe("the rate that a collar is measured from", () => {
  // Last year's ADC rate is 28.57%, and this valuation sets the year from July 1, 2026.
  const asked = (year, rate) => {
    const adopted = [{ group: "Group 1", from: serialDate(year, 7, 1), rate }];
    return ask({ ...plainPlan(), lagMonths: 12, collar: 0.02, adopted }).find(
      ({ key }) => key === "collarBase:Group 1",
    );
  };

  test("passes if it is near last year's ADC rate", () => expect(asked(2025, 0.275)).toBeUndefined());
  test("is asked about if it has lost a digit", () =>
    expect(asked(2025, 0.075).text).toMatch(/from 7\.5%, beside last year's ADC rate of 28\.57%/));
  test("is asked about if the latest year has no row", () =>
    expect(asked(2024, 0.275).text).toContain(
      "no adopted rate is entered for the fiscal year that starts on 7/1/2025",
    ));
});

test("a prepayment that is dated after the year's end is asked about", () => {
  const paidOn = (year) => [{ kind: "employer", amount: 1e7, date: serialDate(year, 7, 15) }];
  expect(keysOf({ ...plainPlan(), timedFlows: paidOn(2024) })).toEqual([]);
  expect(keysOf({ ...plainPlan(), timedFlows: paidOn(2025) })).toEqual(["paidLate"]);
});

test("an average balance that the plan says is printed, and that is left out, is asked about", () =>
  expect(keysOf({ ...plainPlan(), averageBalance: "yes" })).toEqual(["noAverage"]));

describe("the averages that LACERS prints for 2016", () => {
  // The six sevenths of the year's loss that the report defers.
  const certifiedGains = [{ date: serialDate(2016, 6, 30), unrecognized: -912_877_345 }];
  const lacers = { ...exampleEntries("lacers-2016"), certifiedGains };
  const withoutGroups = withCell("cashFlows", "averageAssets", null, lacers);
  const withNeither = withCell("fundStatements", "average", null, withoutGroups);
  const asked = (plan) => ask(plan).filter(({ key }) => key.startsWith("noAverage"));

  test("raise no question once both are entered", () => expect(asked(lacers)).toEqual([]));

  test("are named as the remedy when its certified assets do not tie, unless the plan says that it has none", () => {
    expect(asked({ ...withNeither, averageBalance: null })).toMatchObject([
      {
        key: "noAverage",
        input: "averageBalance",
        text: expect.stringMatching(/to yes, refresh, and enter “Average balance, .* “Average valuation assets, /),
      },
    ]);
    expect(asked({ ...withNeither, averageBalance: "no" })).toEqual([]);
  });

  test("are named too when only its valuation value of assets is certified", () => {
    const certifiedFigures = [{ group: lacers.groups[0].group, vva: 12_439_250_206 }];
    const keys = (plan) =>
      asked({ ...plan, averageBalance: null, certifiedGains: [], certifiedFigures }).map(({ key }) => key);
    expect([keys(withNeither), keys(lacers)]).toEqual([["noAverage"], []]);
  });

  test("are asked for by rate group while only the fund's is entered", () =>
    expect(asked(withoutGroups)).toMatchObject([
      { key: `noAverage:${lacers.groups[0].group}`, input: expect.stringMatching(/^cashFlows\.averageAssets@/) },
    ]));
});

describe("last year's rate, where payroll is carried to the year that pays", () => {
  const [lastYear] = exampleFile("cape-coral-2016").lastYear;

  test("left blank, it is asked about", () => {
    const questions = ask(exampleEntries("cape-coral-2016", { lastYear: [{ ...lastYear, rate: undefined }] }));
    // 18,745,018 over 36,872,506.
    expect(questions.find(({ key }) => key === "lastRate:General employees").text).toMatch(/taken as 50\.84%/);
  });

  test("Cape Coral's is on the payroll that its loaded normal cost implies", () => {
    // The report loads last year's 6,961,824 to 7,727,682, for a pay increase and half a year's interest at 7.75%.
    const payroll = (36_872_506 * 7_727_682) / 6_961_824 / 1.03875;
    expect(lastYear.rate).toBeCloseTo(18_745_018 / payroll, 5);
    expect(keysOf(exampleEntries("cape-coral-2016"))).not.toContain("lastRate:General employees");
  });
});

// Florida's composite rate with DROP for 2022–23, and the first row of Waltham's forecast.
test.each([
  ["florida-2022", 0.1514, 4],
  ["waltham-2017", 0.28, 3],
])("%s compares its rate with the %f that its report prints for the year before", (name, printed, places) => {
  const { values } = lastPosition(valueCounty(exampleEntries(name)));
  expect(values.employerRate).toBeCloseTo(printed, places);
});

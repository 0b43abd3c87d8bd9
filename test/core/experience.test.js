import { FUNCTIONS } from "../../functions/registry";
import { fullCredibility, propose, wilsonInterval } from "../../src/core/experience/credibility";
import { expectedUnder } from "../../src/core/experience/expected";
import { exposuresOf } from "../../src/core/experience/exposures";
import { normalBelow, twoSidedScore } from "../../src/core/experience/normal";
import { priceRevision, proposedChange } from "../../src/core/experience/pricing";
import { memberRatesAfter } from "../../src/core/experience/member-response";
import { liabilitiesOf, valueInSteps } from "../../src/core/experience/steps";
import { serialDate } from "../../src/core/calendar";
import { entryAgeRates } from "../../src/core/liabilities/entry-age-rates";
import { allDecrements } from "../../src/core/liabilities/decrements";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { sumOf } from "../../src/core/money";
import { censusOf } from "../../src/inputs/census";
import { withExitReasons } from "../../src/inputs/experience/exit-reasons";
import { basisWith, KNOWN, LAST, simulatedCensuses } from "../support/studies";

const call = (name, ...args) => FUNCTIONS.get(name)(...args);
const scopeOf = (decrement, more) => ({ decrement, by: "age", weight: "count", band: 5, wageInflation: 0.03, ...more });
const tabulate = (censuses, scope, basis = basisWith()) =>
  exposuresOf(censuses, LAST, scope, expectedUnder(basis, scope.decrement));

test("the normal distribution gives the printed tables", () => {
  expect([-3, -1, 0, 0.5, 2, 9].map(normalBelow)).toBeWithin(
    [0.001349898032, 0.158655253931, 0.5, 0.691462461274, 0.977249868052, 1],
    1e-12,
  );
  expect([0.5, 0.9, 0.95, 0.99].map(twoSidedScore)).toBeWithin([0.67448975, 1.64485363, 1.95996398, 2.5758293], 1e-8);
});

// GRS, Texas TRS Actuarial Experience Study 2022, page 19. It rounds each score to three places.
test.each([
  [0.5, [4543, 505, 182, 45, 11]],
  [0.8, [16435, 1826, 657, 164, 41]],
  [0.9, [27060, 3007, 1082, 271, 68]],
  [0.95, [38416, 4268, 1537, 384, 96]],
  [0.99, [66358, 7373, 2654, 664, 166]],
])("grs-txtrs-credibility: the standards at %p", (confidence, published) => {
  const score = Number(twoSidedScore(confidence).toFixed(3));
  expect([0.01, 0.03, 0.05, 0.1, 0.2].map((margin) => Math.round(fullCredibility(score, margin)))).toEqual(published);
});

test("the range is Wilson's, as in Newcombe (1998), table II", () => {
  expect(wilsonInterval(81 / 263, 263, 1.959964)).toBeWithin([0.2553, 0.3662], 5e-5);
  expect(wilsonInterval(0, 20, 1.959964)).toBeWithin([0, 0.1611], 5e-5);
});

describe("members simulated from known rates", () => {
  const censuses = simulatedCensuses(3600, 2);
  const twice = basisWith(Object.fromEntries(Object.entries(KNOWN).map(([key, rate]) => [key, 2 * rate])));

  test.each(
    [
      ["retirement", KNOWN.retirement],
      ["termination", KNOWN.termination],
      ["disability", KNOWN.disability],
      ["active death", 1.5 * KNOWN.active, "male"],
      ["retired death", KNOWN.retired, "female"],
      ["merit", KNOWN.merit],
    ].flatMap(([decrement, rate, sex]) => ["count", "amount"].map((weight) => [decrement, weight, rate, sex])),
  )("give back the rate of %s by %s, from a table twice as high", (decrement, weight, rate, sex) => {
    const { rows } = tabulate(censuses, scopeOf(decrement, { weight, sex }), twice);
    const { total, factor } = propose(rows, { confidence: 0.999, margin: 0.05, proposal: "scale", share: 1 });
    expect(total.currentRate).toBeWithin(2 * rate, 1e-12);
    expect(total.lowRate).toBeLessThan(rate);
    expect(total.highRate).toBeGreaterThan(rate);
    expect(factor).toBeWithin(0.5, 0.2);
  });

  test("are refused out of order, with a year left out, or with no way to tell a death in service", () => {
    const scope = scopeOf("termination");
    expect(() => tabulate([censuses[1], censuses[0]], scope)).toThrow("oldest first");
    expect(() => tabulate([censuses[0], censuses[2]], scope)).toThrow("not a year after Year 0");
    const bare = censuses.map(({ name, members }) => ({ name, members }));
    expect(() => tabulate(bare, scopeOf("active death"))).toThrow("Exit reason");
  });

  test.each([
    ["termination", "termination", { factor: 1.5 }],
    ["merit", "merit", { rows: [{ at: 0, currentRate: 0.015, proposedRate: 0.0225 }] }],
    ["retirement", "retirement", { rows: [{ at: 0, currentRate: 0.2, proposedRate: 0.3 }] }],
    ["active death", "active", { factor: 1.5 }],
  ])("a proposal for one group's %s costs what retyping the rate does", async (decrement, key, revision) => {
    const members = censuses[2].members.slice(0, 40);
    const scope = scopeOf(decrement, { group: "Safety", band: 121 });
    const prices = await priceRevision({ members, basis: basisWith() }, scope, revision, valueCensus);
    const [safety, general] = ["Safety", "General"].map((name) => prices.find(({ group }) => group === name));
    const { rows } = valueCensus({ members, basis: basisWith({ ...KNOWN, [key]: 1.5 * KNOWN[key] }) });
    expect(safety.proposedAal).toBeWithin(
      sumOf(rows, (row) => (row.group === "Safety") * allDecrements(row.aal)),
      0.01,
    );
    expect(Math.abs(safety.proposedAal - safety.aal)).toBeGreaterThan(100);
    expect(general.proposedAal).toBe(general.aal);
  });
});

test.each([
  ["termination", "count"],
  ["retired death", "amount"],
  ["merit", "amount"],
])("in a study of %s by %s, a record with a count is that many members", (decrement, weight) => {
  const countOf = ({ id }) => 1 + (id.slice(1) % 3);
  const withMembers = (of) => simulatedCensuses(200, 1).map((each) => ({ ...each, members: each.members.flatMap(of) }));
  const counted = withMembers((member) => ({ ...member, count: countOf(member) }));
  const copied = withMembers((member) =>
    Array.from({ length: countOf(member) }, (_, copy) => ({ ...member, id: `${member.id}x${copy}` })),
  );
  const [one, other] = [counted, copied].map((censuses) =>
    tabulate(
      censuses.map(({ name, members }) => ({ name, members })),
      scopeOf(decrement, { weight }),
    ),
  );
  const figures = ({ rows, unexplained }) => [unexplained, ...rows.flatMap(Object.values).filter(Number.isFinite)];
  expect(figures(one)).toBeWithin(figures(other), 1e-6);

  counted[1].members = counted[1].members.map((member) => ({ ...member, count: 9 }));
  expect(() => tabulate(counted, scopeOf(decrement, { weight }))).toThrow("follows each record whole");
});

describe("several changes, priced in steps", () => {
  const members = simulatedCensuses(30, 0)[0].members;
  const aalOf = (rows) => sumOf(rows, (row) => allDecrements(row.aal));
  const lowerReturn = { revise: (basis) => ({ ...basis, rate: 0.06 }) };

  test("each member takes the changes whose scope holds that member", async () => {
    const changes = [
      proposedChange(scopeOf("termination", { group: "Safety" }), { factor: 2 }),
      proposedChange(scopeOf("retirement", { sex: "male" }), { factor: 0.5 }),
      lowerReturn,
    ];
    const stages = await valueInSteps({ members, basis: basisWith() }, changes, valueCensus);
    const alone = (member) => {
      const termination = KNOWN.termination * (member.group === "Safety" ? 2 : 1);
      const retirement = KNOWN.retirement * (member.sex === "male" ? 0.5 : 1);
      const basis = { ...basisWith({ ...KNOWN, termination, retirement }), rate: 0.06 };
      return aalOf(valueCensus({ members: [member], basis }).rows);
    };
    expect(aalOf(liabilitiesOf(stages[3]))).toBeWithin(sumOf(members, alone), 0.01);
  });

  test("half of a new entrant's normal cost is half of the cost of the benefits over the future pay", async () => {
    const basis = { ...basisWith(), decrementTiming: "middle" };
    const census = { members: [{ ...members[1], birth: serialDate(1995, 12, 31), service: 0 }], basis };
    const stages = await valueInSteps(census, [lowerReturn], valueCensus);
    const [was, now] = stages.map(liabilitiesOf).map(([row]) => allDecrements(row.benefits) / row.futurePay);
    const [{ proposed }] = memberRatesAfter(...stages, "half of normal cost");
    expect(proposed).toBeWithin(0.08 + (now - was) / 2, 0.00005);
  });

  test("rates by entry age move as the annuity that members fund does", async () => {
    const basis = basisWith();
    basis.tiers[0].memberAnnuity = { factor: 0.01, age: 60 };
    const entrant = (age, pay) => ({ ...members[1], birth: serialDate(2020 - age, 12, 31), service: 5, pay });
    const census = { members: [entrant(30, 100), entrant(50, 300)], basis };
    const [before, after] = await valueInSteps(census, [lowerReturn], valueCensus);
    const averageOn = (rate) => {
      const [young, old] = entryAgeRates({ ...basis, rate }, [30, 50]);
      return (young.memberRate + 3 * old.memberRate) / 4;
    };
    const [{ proposed }] = memberRatesAfter(before, after, "by entry age");
    expect(proposed).toBeGreaterThan(0.085);
    expect(proposed).toBeWithin(0.08 + averageOn(0.06) - averageOn(0.07), 0.00005);
  });
});

describe("small censuses, worked by hand", () => {
  const HEADINGS = ["ID", "Status", "Sex", "Birth", "Tier", "Service", "Pay", "Benefit", "Exit reason"];
  const row = (id, status, service, pay, reason = null) => [
    id,
    status,
    "F",
    "12/1/1980",
    "One",
    service,
    pay,
    9,
    reason,
  ];
  const opening = [1, 2, 3, 4, 5].map((id) => row(`A${id}`, "active", 6.5, id * 10_000, id === 3 ? "Resigned" : null));
  const closing = [row("A1", "active", 7.5, 11_000), row("A2", "Deceased", null, null, "Died"), row("A5", "retired")];
  const grids = [opening, closing].map((rows) => [HEADINGS, ...rows]);
  const censuses = grids.map((grid) => withExitReasons(censusOf("File", grid)));

  // Covers `decrementOf`.
  test("a reason is used, a missing member is counted, and so is an exit outside the rules", () => {
    const { rows, unexplained } = tabulate(censuses, scopeOf("termination", { weight: "amount", by: "service" }));
    expect([rows.length, unexplained]).toEqual([1, 1]);
    const { at, lives, exposure, actual, expected, size } = rows[0];
    expect([at, lives, exposure, actual, expected, size]).toBeWithin([5, 5, 150_000, 70_000, 12_000, 55e4 / 15], 1e-6);
    expect(tabulate(censuses, scopeOf("active death")).rows[0].actual).toBe(1);
    const older = censuses.map((census) => ({
      ...census,
      members: [
        ...census.members,
        { ...census.members[0], id: "B", birth: 20_000, service: 20 + census.members[0].service },
      ],
    }));
    expect(tabulate(older, scopeOf("retirement"))).toMatchObject({ ineligible: 1, rows: [{ lives: 1, actual: 0 }] });
  });

  // Covers `credibilityOf`, `assess`, `netReturn` and `probabilityOfMeeting`.
  test("the functions", () => {
    expect(call("STUDY.EXPOSURE", ...grids, LAST, "termination")[1]).toEqual([6, 5, 5, 2, 0.4]);
    expect(call("STUDY.CREDIBILITY", 270.55 * 4e4, 0.9, 0.05, 4e4)).toBeWithin(0.5, 1e-4);
    const table = [
      ["Age", "Exposures", "Actual", "Expected"],
      [60, 1000, 160, 120],
      [61, 800, 120, 80],
    ];
    expect(call("STUDY.PROPOSE", table, "scale", 0.9, 0.05, 0.5)[2].at(-1)).toBeWithin(0.12, 1e-12);
    expect(() => call("STUDY.PROPOSE", [...table, [62, 5, 6, 1]], "scale", 0.9, 0.05)).toThrow("(Actual, row 4) is 6");
    // ln-variance = ln(1 + (0.12/1.076)^2) = 0.012361; (ln 1.076 - 0.0061805 - ln 1.07) * sqrt(15) / 0.11118 = -0.0205.
    expect(call("STUDY.EARNINGS", 0.025, 0.055, 0.12, 0.004, 0.07, 15)[3][1]).toBeWithin(0.4918, 1e-4);
  });
});

import { serialDate } from "../../src/core/calendar";
import { atOnce } from "../../src/core/sliced";
import { reviewEntries } from "../../src/exhibits/census/review-entries";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { censusOf } from "../../src/inputs/census";
import { madeUpCensus } from "../support/made-up-census";

const date = serialDate(2024, 12, 31);
const ACTIVE = {
  ID: "X",
  Status: "A",
  Sex: "F",
  Group: "General",
  "Birth date": "6/30/1974",
  "Hire date": "12/31/2014",
  Service: 10,
  "Annual pay": 60_000,
  "Annual benefit": null,
  "Contribution balance": null,
  "Retirement date": null,
  "Spouse's birth date": null,
};
const CHILD = "Age is under 26, for a beneficiary, who may be a child but is valued for life.";
const RETIRED = { Status: "R", "Birth date": "6/30/1954", Service: null, "Annual pay": null, "Annual benefit": 30_000 };
/** They give the medians: pay of $60,000, and a benefit of $30,000. */
const OTHERS = [1, 2, 3, 4, 5, 6].flatMap((day) => [
  { ID: `A${day}`, "Birth date": `1/${day}/1970` },
  { ...RETIRED, ID: `R${day}`, "Birth date": `1/${day}/1950` },
]);
const LAST_OTHERS = OTHERS.map((row) => (row.Status ? row : { ...row, Service: 9 }));

const read = (rows) =>
  censusOf("c.csv", [Object.keys(ACTIVE), ...rows.map((row) => Object.values({ ...ACTIVE, ...row }))], { date });
const findingsIn = (review) => [...atOnce(reviewEntries({ date, ...review })).findings.all()];
const words = (findings) => findings.map(({ id, finding }) => `${id}: ${finding}`);
const found = (...rows) => words(findingsIn({ census: read([...OTHERS, ...rows]) }));

// Covers `checkRecords`.
test.each([
  [{ ...RETIRED, "Birth date": "6/30/2000", "Hire date": null }, "Age is under 38, for a retired member."],
  [{ ...RETIRED, "Birth date": "12/31/1986" }],
  [{ ...RETIRED, Status: "B", "Birth date": "6/30/2015" }, CHILD],
  [{ ...RETIRED, Status: "DIS", "Birth date": "6/30/1994" }],
  [{ "Birth date": "12/31/1943" }, "Age is over 80, for an active member."],
  [{ "Birth date": "1/1/1944" }],
  [{ Status: "V", "Birth date": "1/1/1945" }, "Age is over 75, for a deferred member."],
  [{ "Birth date": "6/1/1900" }, "Birth date is over 118 years ago."],
  [{ "Hire date": "6/30/2023", Service: 25 }, "Service is over 5 years more than the time since hire."],
  [{ Service: 15 }],
  [{ Service: 0 }, "Service is 0, for an active member hired over 2 years ago."],
  [{ Service: 0, "Hire date": "9/1/2024" }],
  [{ ...RETIRED, "Retirement date": "1/1/2010" }, "Retirement date is before the hire date."],
  [{ ...RETIRED, "Retirement date": "1/1/2025" }],
  [
    { ...RETIRED, "Retirement date": "1/1/2026" },
    "Retirement date is over 31 days after the valuation date, for a member in payment.",
  ],
  [
    { ...RETIRED, "Hire date": null, "Retirement date": "1/1/1980" },
    "Retirement date is before age 38, for a retired member.",
  ],
  [{ ...RETIRED, "Spouse's birth date": "1/1/1999" }, "Spouse's birth date is over 40 years from the member's."],
  [{ "Annual pay": 240_001 }, "Annual pay is over 4 times the group's median."],
  [{ "Annual pay": 240_000 }],
  [{ "Annual pay": 600_000, Group: "Alone" }, "Annual pay is over 4 times the group's median."],
  [{ "Annual pay": 600_000, Status: "V" }, "Annual pay is over 4 times the group's median."],
  [
    { ...RETIRED, Status: "DIS", "Annual benefit": 300_000 },
    "Annual benefit is over 8 times the median for the status.",
  ],
  [{ ...RETIRED, "Annual benefit": 600_000 }, "Annual benefit is over $500,000."],
  [{ "Contribution balance": 600_001 }, "Contribution balance is more than a year's pay for each year of service."],
])("%j: %s", (...[row, finding]) => {
  expect(found(row)).toEqual(finding ? [`X: ${finding}`] : []);
});

test.each(["Status", "Sex", "Birth date", "Group", "Hire date", "Service"])(
  "with no %s that can be read, a row's pay is still checked, and the row has its ID",
  (field) => {
    const findings = found({ [field]: "#N/A", "Annual pay": 9_000_000 });
    expect(findings).toEqual([expect.stringMatching(`^X: ${field} is`), "X: Annual pay is over $1,000,000."]);
  },
);

test("a row with no ID is checked, and listed by its number", () => {
  const findings = findingsIn({ census: read([{ ID: null, Service: 25 }]) });
  expect(findings.map(({ row, id, details }) => [row, id, details])).toEqual([
    [2, null, null],
    [2, null, "Service 25; hire date 12/31/2014"],
  ]);
});

// Covers `copiedRecords`.
describe("duplicates", () => {
  const COPY = "Y: ID is all that differs from another row.";

  test("a copy under a new ID names its original, even if it has another fault", () => {
    const [copy] = findingsIn({ census: read([{}, { ID: "Y" }]) });
    expect(copy).toMatchObject({
      id: "Y",
      details: "See row 2, ID X; birth date 6/30/1974 (age 50); annual pay $60,000",
    });
    expect(found(RETIRED, { ...RETIRED, ID: "Y" })).toEqual([COPY]);
    expect(found({}, { ID: "Y", Sex: null })).toEqual(["Y: Sex is blank.", COPY]);
  });

  test("an ID that is repeated on an unreadable row is found", () => {
    expect(found({}, { Sex: null })).toEqual(["X: Sex is blank.", "X: ID is also on another row."]);
  });

  test("twins, and a cohort on one step of a salary schedule, are not copies", () => {
    expect(found({}, { ID: "Y", Sex: "M" })).toEqual([]);
    expect(found({}, { ID: "Y", "Annual pay": 60_100 })).toEqual([]);
    const child = { ...RETIRED, Status: "B", "Birth date": "6/30/2015" };
    expect(found(child, { ...child, ID: "Y" })).toEqual([`X: ${CHILD}`, `Y: ${CHILD}`]);
    const cohort = Array.from({ length: 20 }, (_, day) => ({ ID: `C${day}`, "Birth date": `3/${day + 1}/1980` }));
    expect(found(...cohort, {}, { ID: "Y" })).toEqual([]);
  });

  test("nor are the cells of a grid, which is not matched with last year's by row", () => {
    const cell = ["A", "F", 42, 7, 60_000, 12];
    const census = censusOf("g.csv", [["Status", "Sex", "Age", "Service", "Annual pay", "Count"], cell, cell], {
      date,
    });
    const { entries, findings } = atOnce(reviewEntries({ date, census, lastYear: census }));
    expect(findings.count).toBe(0);
    expect(entries.moves).toEqual([]);
    expect(entries.readings).toContainEqual({ file: "Census", words: expect.stringContaining("has no IDs") });
  });
});

// Covers `checkChanges`.
describe("against last year", () => {
  const since = (last, now) =>
    findingsIn({
      census: read([...OTHERS, ...(now ? [now] : [])]),
      lastYear: read([...LAST_OTHERS, ...(last ? [{ Service: 9, ...last }] : [])]),
    });

  test.each([
    [{}, {}],
    [{ "Birth date": "7/1/1974" }, {}, "Birth date is not the same as last year."],
    [{ Sex: "M" }, {}, "Sex is not the same as last year."],
    [{ "Hire date": "1/1/2015" }, {}, "Hire date is not the same as last year."],
    [{ Service: 10 }, {}, "Service is up by under 0.25 years."],
    [{ Service: 9.5 }, {}],
    [{ Service: 11 }, {}, "Service is less than last year."],
    [{ Service: 8 }, {}, "Service is up by over 1.5 years."],
    [{}, { "Annual pay": 78_000 }],
    [{}, { "Annual pay": 78_001 }, "Annual pay is up by over 30%."],
    [{}, { "Annual pay": 47_999 }, "Annual pay is down by over 20%."],
    [{ Service: 0.4, "Annual pay": 24_000 }, { Service: 1.4 }],
    [RETIRED, { ...RETIRED, "Annual benefit": 30_900 }],
    [RETIRED, { ...RETIRED, "Annual benefit": 36_000 }, "Annual benefit is up by over 10%."],
    [RETIRED, { ...RETIRED, "Annual benefit": 2_500 }, "Annual benefit is down by over 1%."],
    [RETIRED, { ...RETIRED, Status: "B", Sex: "M", "Birth date": "1/1/1957", "Annual benefit": 18_000 }],
    [RETIRED, { "Birth date": "6/30/1954" }, "Status is active or deferred, after a pension last year."],
    [undefined, RETIRED, "ID is new, for a retired or disabled member."],
    [undefined, {}, "ID is new, for a member with over 6 years' service."],
    [undefined, { Service: 0.5 }],
    [{ Service: 20 }, undefined, "ID is no longer in the census, after 10 years' service or more and no pension."],
    [RETIRED, undefined],
  ])("%j, then %j: %s", (...[last, now, finding]) => {
    expect(words(since(last, now))).toEqual(finding ? [`X: ${finding}`] : []);
  });

  test("a row with another fault is compared too, and both years' values are given", () => {
    const findings = since({ Service: 20, "Birth date": "6/3/1974" }, { Status: "?" });
    expect(findings.map(({ details }) => details)).toEqual([
      null,
      "Birth date 6/30/1974; last year 6/3/1974, in row 14",
    ]);
  });

  test("whole ages do not make a birth date seem changed", () => {
    const aged = (age, service, asOf) =>
      censusOf(
        "a.csv",
        [
          ["ID", "Status", "Sex", "Age", "Service", "Annual pay"],
          ["X", "A", "F", age, service, 60_000],
        ],
        { date: asOf },
      );
    const lastYear = read([{ Service: 9 }]);
    expect(findingsIn({ census: aged(50, 10, date), lastYear })).toEqual([]);
    expect(findingsIn({ census: aged(45, 10, date), lastYear })).toHaveLength(1);
  });
});

test("a sound census has no findings but its unknown tiers", () => {
  const members = madeUpCensus(5000, 3, date);
  const census = censusOf("c.csv", censusGrid(members));
  const findings = findingsIn({ census, tiers: ["general 2", "General 4", "Safety 2"] });
  expect(findings.map(({ id }) => id)).toEqual(members.filter(({ tier }) => tier === "Safety 4").map(({ id }) => id));
  expect(findings.length).toBeGreaterThan(0);
});

// A report's table of members as a census. The tables are made up, in the layouts that real reports use.
import { spreadGrid } from "../../src/core/census/spread";
import { totalOver } from "../../src/core/money";
import { GRID_HEADINGS, gridCensus } from "../../src/inputs/census/grid";

const ACTIVE = { status: "active", amounts: "yearly averages", payYear: "the coming year" };
const RETIRED = { status: "retired", amounts: "yearly totals" };

function read(table, settings = ACTIVE, raise = () => 0) {
  const made = gridCensus("the table", table, { tier: "A", group: "General", men: 0.25, ...settings }, raise);
  const rows = made.rows.map((row) => Object.fromEntries(GRID_HEADINGS.map((key, place) => [key, row[place]])));
  const total = (of, keep = () => true) => totalOver(rows.filter(keep), (row) => row.Count * (of ? row[of] : 1));
  return { ...made, rows, total };
}

const TWO_LINES = `Members in Active Service as of June 30, 2016
    Age      Total       0-4       5-9    10 & over
 Under 35       50        50        --        --
           $40,000   $40,000        --        --
  35 - 39      100        25        75        --
            57,500    50,000   $60,000        --
 40 & over      25        --        --        25
            80,000        --        --   $80,000
   Total       175        75        75        25
           $55,714   $43,333   $60,000   $80,000
                                              21`;
const TWO_TABLES = `Count
Age           Under 5    5 to 10    10 & Up    All Years
Under 35           50                                 50
35 to 39           25         75                     100
40 & Up                                  25           25
Total Count        75         75         25          175
Average Salary ($)
Age           Under 5    5 to 10    10 & Up    All Years
Under 35       40,000                             40,000
35 to 39       50,000     60,000                  57,500
40 & Up                              80,000       80,000
Avg. Annual
Salary         43,333     60,000     80,000       55,714`;
const THREE_LINES = `Age <5 5-9 10+ Totals
< 35 NO. 50 0 0 50
TOT PAY 2,000,000 0 0 2,000,000
AVG PAY 40,000 0 0 40,000
35-39 NO. 25 75 0 100
TOT PAY 1,250,000 4,500,000 0 5,750,000
AVG PAY 50,000 60,000 0 57,500
40+ NO. 0 0 25 25
TOT PAY 0 0 2,000,000 2,000,000
AVG PAY 0 0 80,000 80,000
TOT NO. 75 75 25 175
TOT AMT 3,250,000 4,500,000 2,000,000 9,750,000
AVG AMT 43,333 60,000 80,000 55,714`;
const LONG = "Age,Service,Count,Pay\n30,0,50,40000\n35,0,25,50000\n35,5,75,60000\n40,10,25,80000";
const SHEET = [
  ["Age", "0-4", "5-9", "10+", "Total"],
  ["30-34", 50, null, null, 50],
  [null, 40000, null, null, 40000],
  ["35-39", 25, 75, null, 100],
  [null, 50000, 60000, null, 57500],
  ["40+", null, null, 25, 25],
  [null, null, null, 80000, 80000],
];
const squeezed = (text) => text.replace(/ +/g, " ");

test.each([
  ["two lines to a band", TWO_LINES],
  ["the same without its layout", squeezed(TWO_LINES).replaceAll("--", "- -")],
  ["two tables with empty cells", TWO_TABLES],
  ["three lines, by average", THREE_LINES, { figures: "1,3" }],
  ["three lines, by total", THREE_LINES, { figures: "1,2", amounts: "yearly totals" }],
  ["long form", LONG],
  ["a sheet's cells", SHEET],
])("%s", (_, table, settings = {}) => {
  const { rows, total, cautions } = read(table, { ...ACTIVE, ...settings });
  // Four cells, each of five ages by five years of service, for two sexes.
  expect(rows).toHaveLength(200);
  expect(total()).toBeCloseTo(175);
  expect(total(undefined, ({ Sex }) => Sex === "male")).toBeCloseTo(43.75);
  expect(total("Annual pay")).toBeCloseTo(9_750_000);
  expect(total("Age")).toBeCloseTo(50 * 32 + 100 * 37 + 25 * 42);
  expect(total("Service")).toBeCloseTo(75 * 2 + 75 * 7 + 25 * 12);
  expect(rows.find(({ ID }) => ID === "A active 36/8F")).toMatchObject({ Count: 2.25, "Annual pay": 60_000 });
  expect(cautions).toEqual(table === LONG ? [expect.stringMatching(/no totals to tie to/)] : []);
});

test("the notes say what the open bands were taken to mean", () => {
  expect(read(TWO_LINES).notes).toEqual([
    "A active: 175 members, with $9,750,000 a year of pay, in 200 rows.",
    "The cells tie to the printed totals.",
    "Of age, “Under 35” is 30 to 34, “40 & over” is 40 to 44.",
    "Of service, “10 & over” is 10 to 14.",
    expect.stringMatching(/spread evenly.*average age is 36\.3, and the average service 5\.6\.$/),
  ]);
});

test("a count that does not tie is refused, and pay that does not is told", () => {
  expect(() => read(TWO_LINES.replace("25        75", "25        57"))).toThrow(
    "In the table, age 35 - 39 is printed as 100 members, but its cells add to 82.",
  );
  expect(read(TWO_LINES.replace("$60,000", "$66,000")).cautions[0]).toContain(
    "age 35 - 39 ($6,200,000 a year against $5,750,000)",
  );
});

test("short lines that have lost their layout stand only if a total under every column bears them out", () => {
  const table = (heading) => `Age ${heading} Total\n30-34 4 4\n35-39 2 6 8\nTotal 6 6 12`;
  const counts = { ...ACTIVE, average: 50_000 };
  expect(read(table("1 2-4"), counts).total("Service")).toBeCloseTo(6 + 18);
  expect(() => read(table("0 1 2-4"), counts)).toThrow("nothing to show which cells are empty");
  expect(() => read(squeezed(TWO_TABLES))).toThrow("but its cells add to");
});

test("those in pay come by age, in totals or averages", () => {
  const table =
    "Age Number Annual Monthly\n(1) (2) (3) (4)\nUp to 60 10 120,000\n$ 1,000\n60-65 20 480,000 2,000\n65 & up 5 30,000 500\nTotal 35 630,000 1,500";
  expect(() => read(table, RETIRED)).toThrow("Each band has 3 figures");
  for (const settings of [{ figures: "1,2" }, { figures: "1,3", amounts: "monthly averages" }]) {
    const { total, cautions } = read(table, { ...RETIRED, ...settings });
    expect(total("Annual benefit")).toBeCloseTo(630_000);
    expect(total("Age")).toBeCloseTo(10 * 57 + 20 * 62 + 5 * 67);
    expect(cautions).toEqual([]);
  }
  const thousands = "Age Number Benefits (in Thousands)\n60-64 20 $480";
  expect(() => read(thousands, RETIRED)).toThrow("in thousands");
  expect(read(thousands, { ...RETIRED, amounts: "yearly totals in thousands" }).rows[0]["Annual benefit"]).toBe(24_000);
});

test("deferred members with a balance and no benefit are owed a refund", () => {
  expect(read("40-40 8", { status: "deferred", balance: 900 }).rows).toMatchObject([
    { Status: "refund only", Count: 2, "Contribution balance": 900 },
    { Status: "refund only", Count: 6, "Contribution balance": 900 },
  ]);
});

test("last year's pay is raised, and tiers may go by service", () => {
  const settings = { ...ACTIVE, payYear: "last year", olderTiers: "B from 5; C from 13" };
  const { total } = read(TWO_LINES, settings, ({ tier }) => (tier === "A" ? 0.1 : 0));
  expect(["A", "B", "C"].map((tier) => Math.round(total(undefined, ({ Tier }) => Tier === tier)))).toEqual([
    75, 90, 10,
  ]);
  expect(total("Annual pay")).toBeCloseTo(9_750_000 + 325_000);
});

test("no one enters before 18, and a spread leans to meet an average", () => {
  const young = spreadGrid([{ age: { from: 20, to: 24 }, service: { from: 5, to: 9 }, count: 6 }]);
  expect(young.map(({ age, service, count }) => [age, service, count])).toEqual([
    [23, 5, 2],
    [24, 5, 2],
    [24, 6, 2],
  ]);
  // Shares of 1, 2 and 4 in 7 at 60, 61 and 62 average 60 + 10/7.
  const cells = [{ age: { from: 60, to: 62 }, count: 7 }];
  expect(spreadGrid(cells, { averageAge: 60 + 10 / 7 }).map(({ count }) => count.toFixed(4))).toEqual([
    "1.0000",
    "2.0000",
    "4.0000",
  ]);
  expect(() => spreadGrid(cells, { averageAge: 65 })).toThrow("nothing nearer than 62.0");
});

test.each([
  ["Dear trustees", ACTIVE, "not a table of members by age"],
  [TWO_LINES.replace("25        75", "2x5        75"), ACTIVE, "Line 5 of the table is a band with something other"],
  [TWO_LINES, { ...ACTIVE, payYear: undefined }, "payYear is blank"],
  [TWO_LINES, { ...ACTIVE, amounts: undefined }, "amounts is blank"],
  ["60-64 20", RETIRED, "The table has counts alone"],
  ["60-64 20 0\n65-69 1 5,000", RETIRED, "members with no amount"],
  ["60-64 n/a 9,000\n65-69 1 5,000", RETIRED, "an amount with no members"],
  ["60-64 2 9,000\n60-64 1 5,000", RETIRED, "given twice"],
  ["60-64 2 9,000\n200-204 1 5,000", RETIRED, "that no member has"],
  ["60-64 2,000 9,000", ACTIVE, "no bands of service"],
])("bad input %# is refused", (table, settings, words) => expect(() => read(table, settings)).toThrow(words));

test("counts alone get one pay with a caution, or pay that rises with service about the same average", () => {
  const table = "Age,Service,Count\n40-40,0-0,3\n40-40,2-2,1";
  const counts = { status: "active", payYear: "the coming year", average: 42_100, men: 1 };
  expect(read(table, counts).cautions.join()).toContain("Every member has the same pay");
  // 3 × 40,000 + 48,400 is 4 × 42,100.
  const { rows, cautions, notes } = read(table, { ...counts, payRise: 0.1, olderTiers: "B from 2" });
  expect(rows.map((row) => row["Annual pay"])).toEqual([40_000, 48_400]);
  expect(cautions.join()).not.toContain("same pay");
  expect(notes).toContain("By tier, there are 3 in A, 1 in B.");
  expect(() => read(LONG, { ...ACTIVE, payRise: 0.02 })).toThrow("only for active members' counts");
});

test("a space after each comma changes nothing", () =>
  expect(read(LONG.replaceAll(",", ", ")).total("Annual pay")).toBeCloseTo(9_750_000));

import { openCensus, readCensus, readMembers } from "../../src/actions/census/read-census";
import { serialDate } from "../../src/core/calendar";
import { idKey } from "../../src/core/liabilities/member";
import { csvFile } from "../support/system-export";

const SETTING = { date: serialDate(2024, 12, 31), tiers: [{ tier: "Tier 1" }] };
const HEAD =
  "ID,Status,Sex,Birth date,Hire date,Service,Annual pay,Contribution balance,Annual benefit,Continuance,Spouse's birth date,Retirement date,Original benefit";
const read = (...rows) => readCensus(undefined, csvFile([HEAD, ...rows]), SETTING);

/** A clean row for each kind of member, with "n" for a number and "d" for a date that it does not have. */
const ROWS = [
  "1,A,F,3/4/1980,7/1/2010,14.5,80000,n,n,n,d,d,n",
  "2,V,F,3/4/1975,d,12,60000,50000,n,n,d,d,n",
  "3,V,M,3/4/1975,d,n,n,n,14400,n,d,d,n",
  "4,R,M,3/4/1950,d,n,n,n,30000,60%,d,d,n",
  "5,DIS,M,3/4/1960,d,n,n,n,20000,100%,5/6/1962,7/1/2015,n",
  "6,B,F,3/4/1940,d,n,n,n,9000,n,d,d,n",
];
const filled = (number, date) => ROWS.map((row) => row.replace(/\bn\b/g, number).replace(/\bd\b/g, date));

test.each([
  ["0.00", "00/00/0000"],
  ["0", "0"],
  ["$0.00", "1900-01-01"],
  ["N/A", "9999-12-31"],
  ["NULL", "0000-00-00 00:00:00"],
  ["(null)", "1/1/1900 12:00:00 AM"],
  ["\\N", "99999999"],
  ["$ -", "  /  /    "],
  ["0.0", "12/30/1899"],
  ["0", "19000101"],
  ["0", "01011900"],
  ["0", "2958465"],
  ["0", "1"],
  ["0", "1753-01-01"],
  ["0", "0001-01-01"],
])("%s and %s, where a field does not apply, give the members that blanks give", async (number, date) => {
  expect(await read(...filled(number, date))).toEqual(await read(...filled("", "")));
});

test("each reading of a zero that bears on the results is told, with its count", async () => {
  const rows = [
    ...filled("0.00", ""),
    "7,R,F,3/4/1950,,0,0,0,12000,0,,,0",
    "8,A,F,3/4/1980,7/1/2010,0.00,9000,0,0,0,,,0",
  ];
  const { members, cautions } = await readMembers(undefined, csvFile([HEAD, ...rows]), SETTING);
  expect(members.at(-2).continuance).toBe(0);
  expect(cautions).toEqual([
    expect.stringMatching(/in pay whose continuance of 0 is read as no survivor's benefit: 1\.$/),
    expect.stringMatching(/Deferred members whose continuance of 0 .*: 2\.$/),
    expect.stringMatching(/Deferred members whose benefit of 0 .*: 1\.$/),
    expect.stringMatching(/Active members with service whose balance of 0 .*: 1\.$/),
    expect.stringMatching(/Active members hired over two years ago whose service of 0 .*: 1\.$/),
  ]);
});

test.each([
  ["1,A,F,3/4/1980,,14.5,0.00,0,0,0,,,", "(annual pay, row 2) is 0 for an active member"],
  ["1,A,F,3/4/1980,,N/A,9000,0,0,0,,,", "export.csv (service, row 2) is blank for an active member"],
  ["1,R,F,3/4/1950,,0,0,0,0.00,0,,,", "(annual benefit, row 2) is 0 for a member in pay"],
  ["1,V,F,3/4/1975,,0.00,0.00,50000,0.00,0,,,", "(annual benefit, row 2) is 0 or blank for a deferred member"],
  ["1,V,F,3/4/1975,,99.99,60000,50000,999999.99,,,,", "(annual benefit, row 2) is 0 or blank for a deferred member"],
  ["1,R,F,1900-01-01,,,,,100,,,,", "(birth date, row 2) is 0 or another placeholder"],
  ["1,R,F,042361,,,,,100,,,,", "(birth date, row 2) is not understood"],
  ["1,R,F,3/4/1950,,,,,100,,3/4/1861,,", "(spouse's birth date, row 2) is not understood"],
])("%s cannot be valued", async (row, words) => {
  await expect(read(row)).rejects.toThrow(words);
});

test("one who is owed only a refund has no pension, whatever else the row holds", async () => {
  const [member] = await read("1,Refund only,F,3/4/1975,,12,60000,5000,700,,,,");
  expect(member).toMatchObject({ status: "deferred", service: 0, pay: 0, balance: 5000 });
  expect(member.benefit).toBeUndefined();
});

test("compact dates are read in either order, and with a first zero lost", async () => {
  const births = async (...dates) =>
    (await read(...dates.map((date, id) => `${id},R,F,${date},,,,,100,,,,`))).map(({ birth }) => birth);
  const [april, may] = [serialDate(1961, 4, 23), serialDate(1961, 5, 4)];
  expect(await births("19610423", "04231961", "4231961", "05041961")).toEqual([april, april, april, may]);
  expect(await births("23041961", "04051961")).toEqual([april, may]);
});

test("a column that numbers the rows is no count, and one that is passed over is named", async () => {
  const rows = [1, 2, 3, 4, 5].map((count) => `${count},R,F,70,100,9`);
  const opened = (head) => openCensus(undefined, csvFile([head, ...rows]), SETTING);
  await expect(opened("Count,Status,Sex,Age,Benefit,Dept")).rejects.toThrow("a numbering of the rows");
  expect((await opened("ID,Status,Sex,Age,Benefit,SPS_AGE")).cautions).toEqual([
    "“SPS_AGE” is not used. If it is the spouse's age, map it.",
  ]);
});

test("IDs match through what a spreadsheet does to them, and no further", () => {
  expect(new Set(["012-34-5678", "012345678", "12345678", "12345678.0"].map(idKey)).size).toBe(1);
  expect(new Set(["1001-1", "10011", "77.1", "77.10", "0", "A01", "A1"].map(idKey)).size).toBe(7);
});

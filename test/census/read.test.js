import { writePlainSheet } from "../../src/actions/workbook/plain-sheets";
import { openCensus, readCensus } from "../../src/actions/census/read-census";
import { serialDate } from "../../src/core/calendar";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { toCsv } from "../../src/inputs/tables/delimited";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { childOf, element } from "../../src/workbook/xlsx/xml";
import { reopen } from "../support/workbook";
import { madeUpCensus } from "../support/made-up-census";

const DATE = serialDate(2024, 12, 31);
const file = (...lines) => ({ name: "census.csv", bytes: new TextEncoder().encode(lines.join("\r\n")) });
const read = (...lines) => readCensus(undefined, file(...lines));
const HEAD = "ID,Status,Sex,Birth date";

test("a census comes back whole from a sheet, a saved sheet, a workbook file and CSV", async () => {
  const members = madeUpCensus(1600, 1, DATE);
  expect(members.filter(({ status }) => status === "active")).toHaveLength(704);
  const workbook = XlsxWorkbook.blank();
  await writePlainSheet(workbook, "Notes", [["Made up"]]);
  const sheet = await writePlainSheet(workbook, "Census", censusGrid(members));

  expect(await readCensus(workbook, { sheet })).toEqual(members);
  expect(await readCensus(reopen(workbook), { sheet })).toEqual(members);
  expect(await readCensus(undefined, { name: "c.xlsx", bytes: workbook.save() })).toEqual(members);
  expect(await read(toCsv(censusGrid(members)))).toEqual(members);
});

test("dates are written and read in a 1904 workbook's own count", async () => {
  const workbook = XlsxWorkbook.blank();
  const root = workbook.book.parts.edit(workbook.book.path);
  expect(childOf(root, "workbookPr")).toBeUndefined();
  root.children.unshift(element("workbookPr", { date1904: 1 }));
  await writePlainSheet(workbook, "Census", [HEAD.split(","), ["7", "R", "F", 36526]]);
  expect(workbook.contentAt("Census", { row: 1, column: 3 }).value).toBe(35064);
  expect(workbook.shownValue("Census", { row: 1, column: 3 })).toBe(36526);
  expect((await readCensus(reopen(workbook), { sheet: "census" }))[0].birth).toBe(36526);
});

test("another system's headings, codes and periods are understood", async () => {
  const census = await openCensus(
    undefined,
    file(
      "Made-up county members",
      "",
      "EMP_ID,Status Code,Gender,DOB,Credited Service,Biweekly Salary,Monthly Benefit,J&S %,Beneficiary DOB,Dept",
      '00123,A,f,19800304,12.5,"$2,000.50",,,,Parks',
      "12345678901234567890,Service Retiree,M,3/4/28,,,1000,60,5/6/1929,",
      "77.10,Disability Retiree,Male,4-Mar-1950,,,500,50%,N/A,",
      "77.1,Term Vested,F,1975-03-04,6,1000,,,,",
      "Total,,,,,3000.5,1500,,,",
    ),
  );
  expect(census).toMatchObject({ findings: [], unread: [], skipped: [8] });
  expect(census.members).toMatchObject([
    { row: 4, id: "00123", status: "active", sex: "female", birth: serialDate(1980, 3, 4), service: 12.5, pay: 52013 },
    { id: "12345678901234567890", birth: serialDate(1928, 3, 4), benefit: 12000, continuance: 0.6 },
    { id: "77.10", status: "disabled", continuance: 0.5 },
    { id: "77.1", status: "deferred" },
  ]);
  expect(census.members[1].spouseBirth).toBe(serialDate(1929, 5, 6));
  expect(census.notes).toContain("“Monthly Benefit” is read as annual benefit, times 12.");
});

test("a group is one group in any letter case", async () => {
  const members = await read(`${HEAD},Group`, "1,A,M,1/1/1980,Safety", "2,A,M,1/1/1980,SAFETY");
  expect(members.map(({ group }) => group)).toEqual(["Safety", "Safety"]);
});

test("one date that can only be day first settles the rest", async () => {
  const members = await read(HEAD, "1,A,M,03/04/1980", "2,A,M,25/12/1980");
  expect(members[0].birth).toBe(serialDate(1980, 4, 3));
});

test.each([
  ["SECRET,D,M,1/1/1970", "status"],
  ["SECRET,Deceased,M,1/1/1970", "status"],
  ["SECRET,A,SECRET,1/1/1970", "sex"],
  ["SECRET,A,M,2/30/1970", "birth date"],
  ["SECRET,A,M,1970", "birth date"],
  ["SECRET,B,M,1/1/25", "birth date"],
  [",A,M,1/1/1970", "ID"],
  ["SECRET,,,", "status"],
  ["SECRET1,A,F,1/1/1971", "ID"],
])("%s is refused by row and field, and nothing of it is quoted", async (row, field) => {
  const { message } = await read(HEAD, "SECRET1,A,M,1/1/1970", row).catch((error) => error);
  expect(message).toContain(`census.csv (${field}, row 3) is`);
  expect(message).not.toMatch(/SECRET|1970/);
});

test("a table that is no whole census is refused", async () => {
  await expect(read("ID,Sex,DOB", "1,M,1/1/1970")).rejects.toThrow('no column headed "Status"');
  await expect(read(HEAD)).rejects.toThrow("no members");
  await expect(read("")).rejects.toThrow("no column headed");
  await expect(read(`${HEAD},Hourly pay`, "1,A,M,1/1/1970,30")).rejects.toThrow("by the hour");
  const workbook = XlsxWorkbook.blank();
  for (const name of ["Actives", "Retirees"])
    await writePlainSheet(workbook, name, censusGrid(madeUpCensus(2, 1, DATE)));
  await expect(readCensus(undefined, { name: "c.xlsx", bytes: workbook.save() })).rejects.toThrow(
    '"Actives" and "Retirees"',
  );
});

test("records may give counts and ages, and then need no IDs", async () => {
  const lines = [
    "Status,Sex,Age,Count,Spouse's age,Annual benefit,Retirement date,Original benefit",
    "R,F,72,1250.5,75,30000,7/1/2015,24000",
    "R,M,62.5,3,,18000,,",
  ];
  const [first, second] = await readCensus(undefined, file(...lines), { date: DATE });
  expect(first).toMatchObject({
    id: "Row 2",
    count: 1250.5,
    birth: serialDate(1952, 12, 31),
    spouseBirth: serialDate(1949, 12, 31),
    commenced: serialDate(2015, 7, 1),
    originalBenefit: 24000,
  });
  expect(second.birth).toBe(serialDate(1962, 7, 1));
  await expect(readCensus(undefined, file(lines[0], "R,F,72,0,,1,,"), { date: DATE })).rejects.toThrow(
    "(count, row 2)",
  );
});

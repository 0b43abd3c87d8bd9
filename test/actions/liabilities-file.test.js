import { readFileSync } from "node:fs";
import { addGridRows, previewGrid } from "../../src/actions/census/import-grid";
import { exportLiabilities, importLiabilities, liabilitiesFileSchema } from "../../src/actions/census/liabilities-file";
import { censusChoicesIn } from "../../src/actions/census/valuation-basis";
import { valueCensusIn } from "../../src/actions/census/value-census";
import { entriesOfPlanFile } from "../../src/actions/plan/read-plan-file";
import { sheetRows } from "../../src/actions/workbook/read-sheets";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { COUNTY_BENEFITS } from "../../src/exhibits/examples/county-benefits";
import { liabilities } from "../../src/exhibits/liabilities";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { beside, built } from "../support/workbook";

jest.setTimeout(60_000);

const act = async (workbook, action, ...rest) => action(await openSession(workbook), ...rest);
const fileOf = (content) => ({ name: "basis.json", bytes: new TextEncoder().encode(JSON.stringify(content)) });
const TIER = COUNTY_BENEFITS.tiers[0].tier;
const ACTIVES = { status: "active", tier: TIER, group: "General", men: 1, amounts: "yearly averages" };

let county, file;
beforeAll(async () => {
  county = await built(liabilities, COUNTY_BENEFITS, "Liabilities");
  await writeCountySheets(county);
  await act(county, valueCensusIn);
  file = JSON.parse((await act(county, exportLiabilities)).text);
});

test("a file holds no results and, unless asked, no census; with one it gives the same valuation elsewhere", async () => {
  expect(Object.keys(file).filter((key) => ["census", "results", "valuedDate"].includes(key))).toEqual([]);
  const whole = JSON.parse((await act(county, exportLiabilities, true)).text);
  const other = XlsxWorkbook.blank();
  const { notes } = await act(other, importLiabilities, fileOf({ ...whole, censusSheet: "Members" }));
  expect(notes).toContain(`Before you value, import a table as the sheet "${file.mortality[0].table}".`);
  await writeCountySheets(other);
  await act(other, valueCensusIn);
  const aal = (workbook) => beside(workbook, "Liabilities", "Actuarial accrued liability (AAL)").value;
  expect(aal(other)).toBe(aal(county));
  expect(JSON.parse((await act(other, exportLiabilities, true)).text)).toEqual({ ...whole, censusSheet: "Members" });

  // A second file replaces the inputs, and keeps the census.
  await act(other, importLiabilities, fileOf({ ...file, assumed: 0.06, source: undefined }));
  expect(JSON.parse((await act(other, exportLiabilities)).text)).toEqual({
    ...file,
    assumed: 0.06,
    source: undefined,
    censusSheet: "Members",
  });
});

test("a file's grids become its census, and more may be added, but not twice", async () => {
  const set = COUNTY_BENEFITS.tiers[0].set;
  const merit = [
    ...file.merit.filter((row) => row.set !== set),
    { set, service: 0, rate: 0.05 },
    { set, service: 3, rate: 0.01 },
  ];
  const grids = [{ ...ACTIVES, payYear: "last year", table: ["40-40 3-4 2 50,000"] }];
  const workbook = XlsxWorkbook.blank();
  await act(workbook, importLiabilities, fileOf({ ...file, censusSheet: "Grids", wageInflation: 0.03, merit, grids }));
  const settings = { ...ACTIVES, status: "retired", men: "0%" };
  const { rows } = await act(workbook, previewGrid, "the table", "70-70 3 20,000", settings);
  await act(workbook, addGridRows, "grids", rows);
  // The member with 3 years had 2 last year, and so gets 8%. The other gets 4%.
  expect((await sheetRows(workbook, "Grids")).slice(1).map((row) => row.filter((cell) => cell !== null))).toEqual([
    [`${TIER} active 40/3M`, "active", "General", TIER, "male", 40, 3, 1, 54_000],
    [`${TIER} active 40/4M`, "active", "General", TIER, "male", 40, 4, 1, 52_000],
    [`${TIER} retired 70F`, "retired", "General", TIER, "female", 70, 3, 20_000],
  ]);
  await expect(act(workbook, addGridRows, "Grids", rows)).rejects.toThrow("Delete the earlier rows");
  await expect(act(county, addGridRows, COUNTY_BENEFITS.censusSheet, rows)).rejects.toThrow("has other columns");
});

test("each fault is named by its key, and nothing is written", async () => {
  const workbook = XlsxWorkbook.blank();
  const before = (await workbook.outline()).sheets;
  const load = (changes) => act(workbook, importLiabilities, fileOf({ ...file, ...changes }));
  await expect(load({ assumed: 7, wageInflaton: 0.03 })).rejects.toThrow(
    /Did you mean wageInflation\?\nassumed is 7\./,
  );
  await expect(load({ grids: [{ ...ACTIVES, table: "40 3 2 50,000" }] })).rejects.toThrow(
    "grids[0].payYear is missing",
  );
  await expect(load({ census: "members.csv" })).rejects.toThrow("a list of rows with headings first");
  await expect(act(workbook, importLiabilities, fileOf({ planName: "A" }))).rejects.toThrow(
    "not a file of liabilities",
  );
  expect(() => entriesOfPlanFile(JSON.stringify(file))).toThrow("import-liabilities");
  expect((await workbook.outline()).sheets).toEqual(before);
});

test.each([
  ["texas-trs-2024", "Active: 970,872 members", 'sheet "trs-retired-female": the female rates'],
  ["lacers-2016", "Tier 3 active: 461 members", 'sheet "scale-bb-male": Scale BB'],
])("the example %s loads, and says which tables it needs", async (name, ...words) => {
  const bytes = readFileSync(`examples/liabilities/${name}.json`);
  const { notes } = await act(XlsxWorkbook.blank(), importLiabilities, { name, bytes });
  for (const each of words) expect(notes.join("\n")).toContain(each);
});

test("a grid's tiers must be the workbook's, or the file's", async () => {
  const settings = { ...ACTIVES, payYear: "the coming year" };
  const table = "40-40 3-4 2 50,000";
  const preview = (changes) => act(county, previewGrid, "the table", table, { ...settings, ...changes });
  await expect(preview({ tier: "Z" })).rejects.toThrow(/tier is "Z".*General 2, General 4/);
  await expect(preview({ olderTiers: "general 4 from 2; Y from 4" })).rejects.toThrow('olderTiers is "Y"');
  const grids = [{ ...settings, tier: "Z", table }];
  await expect(act(county, importLiabilities, fileOf({ ...file, grids }))).rejects.toThrow('grids[0].tier is "Z"');
});

test("the schema has the tables that an export leaves out, and a wrong key points to them", async () => {
  const { properties, required } = liabilitiesFileSchema();
  expect(properties.paymentTerms.items.properties.colaKind.enum).toContain("simple");
  expect(Object.keys(properties)).toEqual(expect.arrayContaining([...Object.keys(file), "census", "grids"]));
  expect(Object.keys(file)).toEqual(expect.arrayContaining(required));
  const load = (changes) => act(county, importLiabilities, fileOf({ ...file, ...changes }));
  await expect(load({ colaRules: [] })).rejects.toThrow(/schema --liabilities.*paymentTerms \(COLAs and years/);
  await expect(load({ provisions: [{ ...file.provisions[0], colaKind: "simple" }] })).rejects.toThrow(
    "It is a key of a row of paymentTerms.",
  );
});

test("no mortality sheet is offered as a census", async () => {
  expect((await act(county, censusChoicesIn)).filter((sheet) => /Make|Made/.test(sheet))).toEqual(["Made-up census"]);
});

// A pension system's own export is mapped once, in the pane or from the command, and then valued.
import { readFileSync } from "node:fs";
import { build } from "../../src/actions/workbook/build";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { allDecrements } from "../../src/core/liabilities/decrements";
import { sumOf } from "../../src/core/money";
import { COUNTY_BENEFITS, countyBasis } from "../../src/exhibits/examples/county-benefits";
import { liabilities } from "../../src/exhibits/liabilities";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { TestExcel } from "../host/excel";
import { systemExport } from "../support/system-export";
import { beside, reopen } from "../support/workbook";
import { accessibilityFaults, idle, press, usePane } from "./browser";
import { command, scratch } from "./programs";
import { madeUpCensus } from "../support/made-up-census";

const MEMBERS = madeUpCensus(60, 9, countyBasis().date);
const cleanAal = (members) =>
  sumOf(valueCensus({ members, basis: countyBasis() }).rows, ({ aal }) => allDecrements(aal));
const exported = (name, activeCode) =>
  scratch(
    name,
    systemExport(MEMBERS.map((each) => (each.status === "active" ? { ...each, code: activeCode } : each))).bytes,
  );
const aalIn = (workbook) => beside(workbook, "Liabilities", "Actuarial accrued liability (AAL)").value;

const open = usePane();
let start;
beforeAll(async () => {
  start = XlsxWorkbook.blank();
  await writeCountySheets(start);
  await build(start, { definition: liabilities, entries: COUNTY_BENEFITS, sheetName: "Liabilities" });
});

test("in the pane, a refusal offers the mapping, and saving it values the file", async () => {
  const excel = new TestExcel(reopen(start));
  const page = await open({ excel, tab: "Exhibits" });
  await press(page, "Liabilities from a census");
  await press(page, "Open Liabilities");
  await page.locator("main input[type=file]").first().setInputFiles(exported("export.csv", "01"));
  await page.getByRole("button", { name: "Map headings and codes" }).waitFor();
  await idle(page);
  await press(page, "Map headings and codes");
  expect(await page.getByLabel("Heading DT_OF_BIRTH").inputValue()).toBe("Birth date");
  expect(await page.getByLabel("Unit of MTH_SAL").inputValue()).toBe("monthly");
  await page.getByText("Codes with no meaning yet: 1.").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByLabel("Status 01").selectOption("active");
  expect(await press(page, "Map and try again")).toMatch(/^The census is valued[^]*kept on the sheet “Census mapping”/);
  expect(await page.locator("main").innerText()).toContain(
    Math.round(cleanAal(MEMBERS.filter(({ group }) => group === "Safety"))).toLocaleString("en-US"),
  );
});

test("the command says how to map, and takes the suggestions when told to", async () => {
  const [file, census] = [scratch("mapped.xlsx", start.save()), exported("loa.csv", "LOA")];
  expect(command("value", file, "--census", census)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("pension-funding map CENSUS --into IN.xlsx"),
  });
  expect(command("map", census, "--into", file, "--accept").stdout).toContain('status "TRM": deferred');
  expect(command("value", file, "--census", census).stdout).toContain("whose benefit of 0 is read as not given");
  expect(aalIn(XlsxWorkbook.open(readFileSync(file)))).toBeWithin(cleanAal(MEMBERS), 1);
});

// In the pane: an example's tiers and assumptions are loaded, and a pasted table joins its census.
import { sheetRows } from "../../src/actions/workbook/read-sheets";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { COUNTY_BENEFITS } from "../../src/exhibits/examples/county-benefits";
import { liabilities } from "../../src/exhibits/liabilities";
import { TestExcel } from "../host/excel";
import { built } from "../support/workbook";
import { accessibilityFaults, press, usePane } from "./browser";

const open = usePane();

test("an example is loaded, a grid is added to its census, and the whole is saved as a file", async () => {
  const excel = new TestExcel();
  const page = await open({ excel, tab: "Exhibits" });
  await press(page, "Liabilities from a census");
  await press(page, "Open Liabilities file");
  const loaded = await press(page, "Open Los Angeles City Employees' Retirement System, June 30, 2016");
  expect(loaded).toContain("Tier 1 active: 23,985 members");
  expect(loaded).toContain('import a table as the sheet "rp-2000-male"');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, "Save as a file");
  expect(JSON.parse(await page.getByLabel("Text of the plan file").inputValue()).assumed).toBe(0.075);
  await press(page, "Back");

  await press(page, "Open Age and service grid");
  await page
    .getByLabel("Members by age")
    .fill("Age Number Benefits\n60-64 10 $300,000\n65 & up 5 $100,000\nTotal 15 $400,000");
  await page.getByLabel("Status").selectOption("retired");
  await page.getByLabel("Tier", { exact: true }).fill("Tier 3");
  await page.getByLabel("Rate group").fill("LACERS");
  await page.getByLabel("Share who are men", { exact: true }).fill("100%");
  await page.getByLabel("The table's amounts are").selectOption("yearly totals");
  await page.getByText("Tier 3 retired: 15 members, with $400,000 a year of benefits").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await press(page, "Add to the census")).toMatch(/^The rows are on the sheet “Census”/);
  const last = (await sheetRows(excel.file, "Census")).at(-1).filter((cell) => cell !== null);
  expect(last).toEqual(["Tier 3 retired 69M", "retired", "LACERS", "Tier 3", "male", 69, 1, 20_000]);
});

test("valuing shows a question about a rate, and a reason answers it", async () => {
  const disability = ["General", "Safety"].map((set, place) => ({ set, rate: place ? 0.008 : 0.18 }));
  const file = await built(liabilities, { ...COUNTY_BENEFITS, disability }, "Liabilities");
  await writeCountySheets(file);
  const page = await open({ excel: new TestExcel(file), tab: "Exhibits" });
  await press(page, "Liabilities from a census");
  await press(page, "Open Liabilities");
  expect(await press(page, "Value")).toContain("Read “Open questions”");
  await page.getByText("If 0.18% is meant").waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByLabel("Reason").fill("From the study");
  expect(await press(page, "Record the reason")).toContain("“Liability questions”");
  await page.getByText("If 0.18% is meant").waitFor({ state: "detached" });
});

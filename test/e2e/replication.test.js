// In the pane: an example's tiers and assumptions are loaded, and a pasted table joins its census.
import { sheetRows } from "../../src/actions/workbook/read-sheets";
import { TestExcel } from "../host/excel";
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

import { readLifeTable } from "../../src/actions/census/life-tables";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { accessibilityFaults, downloaded, idle, openTab, press, usePane } from "./browser";
import { scratch } from "./programs";

const open = usePane();

test("the pane lists a file's tables, and imports the one that is ticked", async () => {
  const page = await open();
  await openTab(page, "Exhibits");
  await page.getByRole("button", { name: "Liabilities from a census" }).click();
  await press(page, "Open Mortality tables");
  const file = scratch("Made up.csv", "Age,Females,Males,Per thousand\n98,0.3,0.4,350\n99,0.4,0.5,450\n100,1,1,1000\n");
  await page.locator('input[aria-label="Choose a file"]').setInputFiles(file);
  await page.getByRole("checkbox", { name: /Made up Male/ }).check();
  await idle(page);
  expect(await page.getByRole("checkbox", { name: /Per thousand/ }).isDisabled()).toBe(true);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await press(page, "Import")).toMatch(/^Imported 1 table/);
  const saved = XlsxWorkbook.open(await downloaded(page, () => press(page, "Save")));
  expect(await readLifeTable(saved, "Made up Male")).toMatchObject({ firstAge: 98, rates: [0.4, 0.5, 1] });
});

test("the pane fills in a table of sample ages only when it is asked to", async () => {
  const page = await open();
  await openTab(page, "Exhibits");
  await page.getByRole("button", { name: "Liabilities from a census" }).click();
  await press(page, "Open Mortality tables");
  const file = scratch("Samples.csv", "Age,Rate\n96,0.0625\n98,0.25\n100,1\n");
  await page.locator('input[aria-label="Choose a file"]').setInputFiles(file);
  await page
    .getByText(/missing age 97/)
    .first()
    .waitFor();
  await page.getByRole("checkbox", { name: /^Fill in the ages/ }).check();
  await page.getByText("Rates, ages 96 to 100, with 2 filled in geometrically").waitFor();
  await idle(page);
  expect(await press(page, "Import")).toMatch(/^Imported 1 table/);
  const saved = XlsxWorkbook.open(await downloaded(page, () => press(page, "Save")));
  expect((await readLifeTable(saved, "Samples")).rates).toEqual([0.0625, 0.125, 0.25, 0.5, 1]);
});

// An actuary's work with a census, in the pane and from the command: value it, feed the plan, study experience.
import { readFileSync } from "node:fs";
import { build } from "../../src/actions/workbook/build";
import { writePlainSheet } from "../../src/actions/workbook/plain-sheets";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { planIn } from "../../src/actions/workbook/workbook-exhibits";
import {
  CENSUS_SHEET,
  COUNTY_BENEFITS,
  COUNTY_LIABILITIES,
  countyMembers,
} from "../../src/exhibits/examples/county-benefits";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { COUNTY_PLAN } from "../../src/exhibits/examples/county-plan";
import { liabilities } from "../../src/exhibits/liabilities";
import { valuation } from "../../src/exhibits/plan";
import { toCsv } from "../../src/inputs/tables/delimited";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { TestExcel } from "../host/excel";
import { simulatedCensuses } from "../support/studies";
import {
  at,
  below,
  beside,
  built,
  entered,
  recalculated,
  refreshed,
  reopen,
  setInput,
  type,
  valuesOf,
} from "../support/workbook";
import { accessibilityFaults, idle, press, usePane } from "./browser";
import { command, scratch, throughLibreOffice } from "./programs";

const YEARS = simulatedCensuses(150, 1).map(({ members }) =>
  members.map((each) => ({ ...each, tier: `${each.group} 2` })),
);
const RETIRED_AT_FIRST = YEARS[0].filter(({ status }) => status === "retired").length;

const open = usePane();
let start, lastYearsFile;
beforeAll(async () => {
  start = await built(liabilities, COUNTY_BENEFITS, "Liabilities");
  await writeCountySheets(start);
  await build(start, { definition: valuation, entries: COUNTY_PLAN.entries });
  await writePlainSheet(start, "Members", censusGrid(countyMembers()));
  await writePlainSheet(start, "2025", censusGrid(YEARS[1]));
  const other = XlsxWorkbook.blank();
  await writePlainSheet(other, "Data", censusGrid(YEARS[0]));
  lastYearsFile = scratch("2024.xlsx", other.save());
});

async function toolOn(excel, name) {
  const page = await open({ excel, tab: "Exhibits" });
  await press(page, "Liabilities from a census");
  await press(page, `Open ${name}`);
  return page;
}

const figure = async (workbook, sheet, label) => (await recalculated(workbook))(sheet, beside(workbook, sheet, label));

/** Each of the three groups is rounded to the dollar. */
const expectFed = async (workbook) =>
  expect(await figure(workbook, "Summary", "Actuarial accrued liability")).toBeWithin(
    await figure(workbook, "Liabilities", "Actuarial accrued liability (AAL)"),
    1.5,
  );

test("in the pane, a valuation can be cancelled, and a finished one feeds the plan", async () => {
  const excel = new TestExcel(reopen(start));
  const before = await entered(excel.file);
  const page = await toolOn(excel, "Liabilities");
  await page.getByLabel("Census sheet").selectOption("Members");
  // The worker's script is held back, so that so small a census is still waited for.
  await page.route(/worker\.\w+\.js$/, () => {}, { times: 1 });
  await page.getByRole("button", { name: "Value", exact: true }).click();
  await page.getByRole("progressbar", { name: "Calculating" }).waitFor();
  expect(await press(page, "Cancel")).toMatch(/^Cancelled\. Nothing was written/);
  expect(await entered(excel.file)).toEqual(before);

  expect(await press(page, "Value")).toMatch(/^The census is valued/);
  expect(await press(page, "Feed the plan")).toMatch(/^The plan has the results/);
  await expectFed(excel.file);

  const buffer = Buffer.from(
    toCsv(
      censusGrid(
        countyMembers()
          .slice(0, 2)
          .map((each) => ({ ...each, count: 5 })),
      ),
    ),
  );
  await page.locator("input[type=file]").first().setInputFiles({ name: "few.csv", mimeType: "text/csv", buffer });
  await page.getByText("The file “few.csv” has 10 members, in 2 records.").waitFor();
  await page.getByText("The file “few.csv” was valued last.").waitFor();
  await page.getByRole("alert").filter({ hasText: "It was fed an earlier valuation" }).first().waitFor();
  expect(await page.getByRole("button", { name: "Value", exact: true }).isDisabled()).toBe(true);
  expect(await accessibilityFaults(page)).toEqual([]);
}, 300_000);

test("the command values a sheet, prices a change and feeds it to the plan", async () => {
  const file = scratch("plan.xlsx", start.save());
  const run = (name, ...args) => expect(command(name, file, ...args)).toMatchObject({ status: 0, stderr: "" });
  run("value", "--census", "members");
  run("keep-base");
  const changed = XlsxWorkbook.open(readFileSync(file));
  setInput(changed, "Liability inputs", "Investment return assumption", 0.065);
  scratch("plan.xlsx", changed.save());
  run("value");
  run("feed", "--description", "Return of 6.5%", "--kind", "assumption");
  const fed = XlsxWorkbook.open(readFileSync(file));
  await expectFed(fed);
  expect(planIn(await openSession(fed)).inputs.entries().changes).toContainEqual(
    expect.objectContaining({ label: "Return of 6.5%", source: "assumption" }),
  );

  const excel = new TestExcel(reopen(fed));
  const page = await toolOn(excel, "Liabilities");
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await press(page, "Withdraw Return of 6.5%")).toMatch(/Removed the change “Return of 6.5%”/);
  run("feed", "--withdraw");
  for (const workbook of [excel.file, XlsxWorkbook.open(readFileSync(file))]) {
    const { assumed, changes } = planIn(await openSession(workbook)).inputs.entries();
    expect([assumed, changes.filter(({ label }) => label === "Return of 6.5%")]).toEqual([0.0675, []]);
  }
}, 300_000);

test("a changed word or two swapped cells show in the pane, and in LibreOffice's red line", async () => {
  const valued = await built(liabilities, COUNTY_LIABILITIES.entries, "Liabilities");
  await writeCountySheets(valued);
  await refreshed(valued);
  const held = (address) => valued.contentAt(CENSUS_SHEET, at(address)).value;
  const edited = (edits) => {
    const workbook = reopen(valued);
    for (const [address, value] of Object.entries(edits)) type(workbook, CENSUS_SHEET, at(address), value);
    return workbook;
  };
  const redLine = (edits) => throughLibreOffice(edited(edits).save()).contentAt("Liabilities", at("A3")).value;
  const changed = `“${CENSUS_SHEET}” has changed`;
  expect(redLine({})).toBeFalsy();
  expect(redLine({ D2: "General 2" })).toMatch(changed);
  expect(redLine({ F2: held("F3"), F3: held("F2") })).toMatch(changed);
  const page = await toolOn(new TestExcel(edited({ B2: "deferred" })), "Liabilities");
  await page.getByRole("alert").filter({ hasText: changed }).waitFor();
}, 300_000);

test("in the pane, a study reads a workbook file and a sheet", async () => {
  const excel = new TestExcel(reopen(start));
  const page = await toolOn(excel, "Experience study");
  await page.locator("input[type=file]").setInputFiles(lastYearsFile);
  await idle(page);
  const sheets = page.getByLabel("Or add a sheet");
  await sheets.selectOption("2025");
  expect(await sheets.innerText()).not.toContain("Summary");
  await page.getByLabel("Assumption studied").selectOption("retired death");
  expect(await press(page, "Study and price")).toMatch(/^Built “Retired death study”/);
  expect(await figure(excel.file, "Retired death study", "All")).toBe(RETIRED_AT_FIRST);
}, 300_000);

test("so does the command, which can then price the study again", () => {
  const file = scratch("study.xlsx", start.save());
  const study = (...args) => expect(command("study", ...args, "--into", file)).toMatchObject({ status: 0, stderr: "" });
  study(lastYearsFile, "2025", "--decrement", "retired-death");
  study("2025", "--update", "Retired death study", "--share", "50%");
  const studied = XlsxWorkbook.open(readFileSync(file));
  expect(beside(studied, "Retired death study", "All").value).toBe(RETIRED_AT_FIRST);
  expect(beside(studied, "Study inputs", "Share of the way (blank: the credibility)").value).toBe(0.5);
}, 300_000);

test("the pane and the command price the proposals together alike", async () => {
  const file = scratch("proposals.xlsx", start.save());
  const study = ["study", lastYearsFile, "2025", "--into", file, "--decrement", "retired-death", "--share", "50%"];
  expect(command(...study)).toMatchObject({ status: 0 });
  const excel = new TestExcel(XlsxWorkbook.open(readFileSync(file)));
  const asked = ["--census", "Members", "--return", "6.5%", "--member-rates", "by-entry-age"];
  const { stdout } = command("price-proposals", file, ...asked);
  const [employerRate] = /Employer rate: [\d.]+% current, [\d.]+% proposed/.exec(stdout);

  const page = await toolOn(excel, "Cost of the proposals");
  await page.getByLabel("Census", { exact: true }).selectOption("sheet:Members");
  expect(await page.getByText("This is blank").count()).toBe(0);
  await page.getByLabel("Member rates are").selectOption("by entry age");
  await page.getByRole("textbox", { name: "Investment return assumption" }).fill("6.5%");
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await press(page, "Price together")).toContain(employerRate);
}, 300_000);

test("the pane and the command adopt a proposal alike", async () => {
  const file = scratch("adopted.xlsx", start.save());
  const settings = ["--decrement", "retired-death", "--proposal", "scale", "--share", "10%"];
  expect(command("study", lastYearsFile, "2025", "--into", file, ...settings)).toMatchObject({ status: 0 });
  const excel = new TestExcel(XlsxWorkbook.open(readFileSync(file)));
  expect(command("adopt-proposals", file, "--study", "Retired death study")).toMatchObject({ status: 0 });

  const page = await toolOn(excel, "Adopt proposals");
  await page.getByLabel("Proposals to adopt").selectOption("Retired death study");
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await press(page, "Adopt")).toContain("Adopted: Retired death study.");
  const multipliers = (workbook) => valuesOf(below(workbook, "Liability assumptions", "Multiplier"));
  expect(multipliers(excel.file)).toEqual(multipliers(XlsxWorkbook.open(readFileSync(file))));
  expect(multipliers(excel.file)).not.toEqual(multipliers(start));
}, 300_000);

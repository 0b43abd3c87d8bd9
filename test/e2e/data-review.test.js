import { readFileSync } from "node:fs";
import { writePlainSheet } from "../../src/actions/workbook/plain-sheets";
import { serialDate } from "../../src/core/calendar";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { toCsv } from "../../src/inputs/tables/delimited";
import { TestExcel } from "../host/excel";
import { beside } from "../support/workbook";
import { accessibilityFaults, card, downloaded, press, usePane } from "./browser";
import { command, scratch } from "./programs";
import { madeUpCensus } from "../support/made-up-census";

const open = usePane();

test("a census too large for one response is read from Excel in pieces, and reviewed", async () => {
  const excel = new TestExcel();
  const members = madeUpCensus(4000, 1, serialDate(2024, 12, 31));
  await writePlainSheet(excel.file, "Members", censusGrid(members));
  const page = await open({ excel, tab: "Exhibits" });
  await page.getByRole("button", { name: "Liabilities from a census" }).click();
  await page.getByRole("button", { name: /Data review/ }).click();
  await page.getByLabel("Census", { exact: true }).selectOption("sheet:Members");
  expect(await press(page, "Review")).toMatch(/^The valuation date is blank/);
  await page.getByLabel("Valuation date").fill("12/31/2024");
  const buffer = Buffer.from(toCsv(censusGrid(members.slice(3))));
  await card(page, "Raw data (optional), from a file")
    .locator("input")
    .setInputFiles({ name: "raw.csv", mimeType: "text/csv", buffer });
  await page.getByRole("option", { name: "raw.csv" }).waitFor({ state: "attached" });
  expect(await press(page, "Review")).toMatch(/Census: 4,000 members\.\s*Raw data: 3,997 members/);
  expect(beside(excel.file, "Data review", "Members in the census").value).toBe(4000);
  const list = String(await downloaded(page, () => press(page, "Export findings")));
  expect(list.trim().split("\n").slice(1)).toEqual(
    [1, 2, 3].map((nth) => `Census,${nth + 1},M00000${nth},Against raw data,Not in the raw data.,`),
  );
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("a long review shows its progress, and Cancel stops it with nothing written", async () => {
  const excel = new TestExcel();
  const page = await open({ excel, tab: "Exhibits" });
  await page.getByRole("button", { name: "Liabilities from a census" }).click();
  await page.getByRole("button", { name: /Data review/ }).click();
  const rows = Array.from({ length: 200_000 }, (_, id) => `${id},R,M,1/1/1950,${9000 + id}`);
  const buffer = Buffer.from(["ID,Status,Sex,Birth date,Annual benefit", ...rows].join("\n"));
  await card(page, "Census, from a file")
    .locator("input")
    .setInputFiles({ name: "all.csv", mimeType: "text/csv", buffer });
  await page.getByRole("option", { name: "all.csv" }).waitFor({ state: "attached" });
  await page.getByLabel("Valuation date").fill("12/31/2024");
  // A step may be over before a poll sees it, so the page itself presses Cancel when it first shows one.
  await page.evaluate(() => {
    const watcher = new MutationObserver(() => {
      const cancel = [...document.querySelectorAll("button")].find(({ textContent }) => textContent === "Cancel");
      window.shown = /^.+, \d+%$/m.exec(document.body.innerText)?.[0];
      if (!cancel || !window.shown) return;
      watcher.disconnect();
      cancel.click();
    });
    watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  expect(await press(page, "Review")).toMatch(/^Cancelled\. Nothing was written/);
  expect(await page.evaluate(() => window.shown)).toMatch(/^[A-Z][a-z]+ing .+, \d+%$/);
  expect(excel.file.book.sheets().map(({ name }) => name)).toEqual(["Sheet1"]);
});

test("the command writes every finding to a file of its own, and prints no ID", () => {
  const text = "ID,Status,Sex,Birth date,Annual benefit\nZQ1,R,M,6/30/2000,9000\n";
  const census = scratch("young.csv", text);
  const into = scratch("young.xlsx", readFileSync("test/formats/format-1.xlsx"));
  const review = (list) => command("review", census, "--into", into, "--date", "12/31/2024", "--findings", list);
  expect(review(census).stderr).toMatch(/^--findings is .* a name of its own/);
  expect(readFileSync(census, "utf8")).toBe(text);
  const { stdout } = review(scratch("findings.csv"));
  expect(stdout).toMatch("Unlikely for the status: 1.");
  expect(stdout).not.toMatch("ZQ1");
  expect(readFileSync(scratch("findings.csv"), "utf8")).toMatch(
    'Census,2,ZQ1,Unlikely for the status,"Age is under 38, for a retired member.",Birth date 6/30/2000 (age 24)',
  );
});

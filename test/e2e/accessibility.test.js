// Opens every view of the pane on the sample workbook, and runs the accessibility checker on each.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { SCHEDULES, STUDIES } from "../../src/exhibits";
import { accessibilityFaults, card, idle, openTab, press, usePane } from "./browser";

const MEMBER_TOOLS = ["Mortality tables", "Data review", "Liabilities", "Test life", "Experience study"];
const WORKBOOK_TASKS = [
  "What if…",
  "Import a table",
  "Load a policy",
  "Letter to an employer",
  "Try an extra payment",
  "Publish",
  "Explain a figure",
  "Roll to next year",
];

const open = usePane();
const folder = mkdtempSync(path.join(tmpdir(), "pension-funding-"));
const sample = path.join(folder, "sample.xlsx");
beforeAll(() => void execFileSync(process.execPath, ["dist/cli.js", "sample", sample]));
afterAll(() => rmSync(folder, { recursive: true }));

test("every view fits 350 px and passes the accessibility checker", async () => {
  const page = await open({ reducedMotion: "reduce" });
  const faults = [];
  const check = async (view) => {
    await idle(page);
    faults.push(...(await accessibilityFaults(page)).map((fault) => `${view}: ${fault}`));
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/view-${view.replace(/\W+/g, "-")}.png` });
  };
  const visit = async (view, button = view, scope = page) => {
    await press(page, button, scope);
    await page.getByRole("button", { name: "Back", exact: true }).waitFor();
    await check(view);
    await press(page, "Back");
  };
  const expand = (name) => press(page, name);

  await check("Exhibits");
  await page.locator("input[type=file]").setInputFiles(sample);
  await page.getByText("The plan, as last refreshed").waitFor();
  await check("Workbook");
  for (const task of WORKBOOK_TASKS) await visit(task);
  for (const tab of ["Functions", "Help"]) {
    await openTab(page, tab);
    await check(tab);
  }

  await openTab(page, "Exhibits");
  await visit("Guided start", "Set up a plan");
  for (const { name } of SCHEDULES) await visit(`Form ${name}`, "Enter figures", card(page, name));
  for (const { name } of STUDIES.filter(({ starting }) => !starting)) {
    await expand("More exhibits");
    await visit(`Form ${name}`, "Enter figures", card(page, name));
  }
  for (const tool of MEMBER_TOOLS) {
    await expand("Liabilities from a census");
    await visit(tool, `Open ${tool}`);
  }
  await expand("More exhibits");
  await expand("Liabilities from a census");
  expect(await page.getByRole("button", { expanded: true }).count()).toBe(2);
  await check("Exhibits with both sections open");

  expect(faults).toEqual([]);
}, 400_000);

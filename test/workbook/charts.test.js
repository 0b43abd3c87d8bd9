import { readFileSync } from "node:fs";
import path from "node:path";
import { build } from "../../src/actions/workbook/build";
import { withLabels } from "../../src/layout/chart-labels";
import { fanStacks, waterfallStacks } from "../../src/layout/chart-stacks";
import { layOut } from "../../src/layout/definition";
import { openSession, undo } from "../../src/workbook/writer/session";
import { chartsOn } from "../../src/workbook/xlsx/charts";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { childOf, descendants, textOf } from "../../src/workbook/xlsx/xml";
import { openInExcel } from "../host/in-node";
import { release } from "../support/bills";
import { charted, CHARTED_ENTRIES } from "../support/charted";
import { built, disagreements, find, recalculated, refreshed, reopen, setInput } from "../support/workbook";

release(charted);
const SHEET = "Charts";

/** The first chart of a saved sheet whose name ends so. */
function chartIn(workbook, key, sheet = SHEET) {
  const saved = reopen(workbook).sheet(sheet);
  return saved.parts.read(chartsOn(saved).find(({ name }) => name.endsWith(key)).link.path);
}
const pointsOf = (chart, tag) =>
  descendants(chart, "ser").map((series) => descendants(childOf(series, tag), "v").map(textOf).join(" "));
const labelledPoints = (chart) => descendants(chart, "dLbl").map((label) => childOf(label, "idx").attributes.val);

test("a waterfall's steps are split at zero, and a fan's bands are the gaps between its percentiles", () => {
  // The running total is 100, -150, -200 and 200.
  expect(waterfallStacks([100, -250, -50, 400, 200]).map(({ values }) => values)).toEqual([
    [0, 0, -150, 0, 0],
    [100, 0, 0, 0, 200],
    [0, 0, 0, 200, 0],
    [0, 0, 0, -200, 0],
    [0, 100, 0, 0, 0],
    [0, -150, -50, 0, 0],
  ]);
  const percentiles = Object.entries({ a: -1, b: 2, c: 4, d: 9, e: 20 }).map(([name, at]) => ({ name, values: [at] }));
  expect(fanStacks(percentiles).map(({ name, values }) => `${name} ${values}`)).toEqual([
    ...["Unseen base -1", "a to e 3", "b to d 2", "b to d 5", "a to e 11", "c 4"],
  ]);
});

test("a waterfall's cells and title follow its inputs with no refresh, on either side of zero", async () => {
  const workbook = await built(charted, CHARTED_ENTRIES, SHEET);
  expect(await disagreements(workbook)).toEqual([]);
  expect(pointsOf(chartIn(workbook, "change"), "tx").slice(6, 11)).toEqual(["$100", "−$250", "−$50", "+$400", "$200"]);
  const title = find(workbook, SHEET, "The UAAL is now $200");
  const base = find(workbook, SHEET, "Unseen base");
  const amounts = { opening: -300, first: 100, second: 500, third: -20 };
  for (const [label, amount] of Object.entries(amounts)) setInput(workbook, SHEET, label, amount);
  const valueAt = await recalculated(workbook);
  const stacks = waterfallStacks([...Object.values(amounts), 280]).map(({ values }) => values);
  const cell = (across, down) => valueAt(SHEET, { row: base.row + 1 + down, column: base.column + across }) || 0;
  expect(stacks.map((values, across) => values.map((_, down) => cell(across, down)))).toEqual(stacks);
  expect(valueAt(SHEET, title)).toBe("The UAAL is now $280");
});

test("a line that ends on another is named where it stands clear", () => {
  const [{ blocks }] = layOut(charted, CHARTED_ENTRIES, "sheet").pages;
  const paths = blocks.find(({ key }) => key === "paths");
  const meeting = { 1: [50, 50], 2: [50, 90], 3: [50, 90], 4: [50, 90], 5: [50, 50] };
  const rows = Object.entries(meeting).map(([key, [one, other]]) => ({
    key,
    cells: { times1: { value: one }, times3: { value: other } },
  }));
  const trend = blocks.find(({ key }) => key === "trend");
  expect(withLabels(trend, [{ ...paths, rows }]).chart.labels).toEqual([
    { point: 4, side: "right" },
    { point: 3, side: "above" },
  ]);
});

describe.each([
  ["a file", async () => ((file) => ({ workbook: file, excel: { file } }))(XlsxWorkbook.blank())],
  ["Excel", openInExcel],
])("in %s", (_, open) => {
  test("a chart ends at its table's last row, and follows its length and its type until undone", async () => {
    const { workbook, excel } = await open();
    const change = (entries) => build(workbook, { definition: charted, id: "1", entries });
    const trend = () => chartIn(excel.file, "trend");
    await build(workbook, { definition: charted, entries: CHARTED_ENTRIES });
    expect([pointsOf(trend(), "val"), labelledPoints(trend())]).toEqual([
      ["1 2 3 4 5", "3 6 9 12 15"],
      ["4", "4"],
    ]);
    expect(descendants(chartIn(excel.file, "change"), "ser")).toHaveLength(6 + 5 + 1);
    for (const years of [7, 3]) {
      await change({ years });
      const counts = descendants(trend(), "val").map((values) => descendants(values, "ptCount")[0].attributes.val);
      expect([counts, labelledPoints(trend())]).toEqual([years, years - 1].map((each) => [`${each}`, `${each}`]));
    }
    await change({ stacks: 1 });
    // The last series is the zero that its axis must take in.
    expect([descendants(trend(), "barChart").length, pointsOf(trend(), "val")]).toEqual([1, ["1 2 3", "3 6 9", "0"]]);
    expect((await refreshed(workbook)).edits).toEqual([]);
    await undo(await openSession(workbook));
    expect([descendants(trend(), "barChart").length, labelledPoints(trend())]).toEqual([0, ["2", "2"]]);
    expect(workbook.takeCautions?.() ?? []).toEqual([]);
  });
});

test("a chart that LibreOffice has saved without its cells gets them back when its table changes", async () => {
  const workbook = await built(charted, CHARTED_ENTRIES, SHEET);
  const sheet = workbook.sheet(SHEET);
  const { link } = chartsOn(sheet).find(({ name }) => name.endsWith("trend"));
  descendants(sheet.parts.edit(link.path), "f").forEach((formula, index) => (formula.children = [String(index)]));
  await build(workbook, { definition: charted, id: "1", entries: { years: 3 } });
  expect(pointsOf(chartIn(workbook, "trend"), "val")).toEqual(["1 2 3", "3 6 9"]);
});

describe("a workbook of format 1", () => {
  const sheet = "Schedule";
  const opened = (copyName) => {
    const workbook = XlsxWorkbook.open(readFileSync(path.join(__dirname, "../formats/format-1.xlsx")));
    const [{ name }] = chartsOn(workbook.sheet(sheet));
    const words = { title: "Mine", description: "", valueTitle: "", categoryTitle: "", numberFormat: "0" };
    const data = { dataSheet: sheet, headingRow: 0, firstRow: 1, lastRow: 2, categoryColumn: 0, seriesColumns: [1] };
    const chart = { type: "line", frame: { top: 0, left: 9, bottom: 9, right: 14 }, ...words, ...data };
    workbook.applyEdit({ kind: "addChart", sheet, name: copyName ?? name, chart });
    return workbook;
  };
  const titles = (workbook) =>
    chartsOn(workbook.sheet(sheet))
      .map(({ link }) => childOf(childOf(workbook.sheet(sheet).parts.read(link.path), "chart"), "title"))
      .map((title) => (title ? textOf(descendants(title, "t")[0]) : "in its cell"))
      .sort();

  test.each([
    ["a file", (file) => ({ workbook: file, excel: { file } })],
    ["Excel", openInExcel],
  ])("gets today's charts beside the user's own in %s, until that is undone", async (_, open) => {
    const { workbook, excel } = await open(opened("Mine"));
    await refreshed(workbook);
    expect(titles(excel.file)).toEqual(["Mine", "in its cell"]);
    await undo(await openSession(workbook));
    expect(titles(excel.file)).toEqual(["Balance at the end of each year", "Mine"]);
  });

  test("keeps both, and says so, while the user's copy has the name of ours", async () => {
    const workbook = opened();
    expect((await refreshed(workbook)).detours).toEqual([expect.stringContaining("Give your copy another name")]);
    expect(titles(workbook)).toEqual(["Balance at the end of each year", "Mine"]);
  });
});

// Workbooks saved by earlier versions. Never write one again: add a file for each new format.
// Figures are found by their labels, so that later versions may add columns, lines and pages.
import { readFileSync } from "node:fs";
import path from "node:path";
import { findProblems } from "../../src/actions/workbook/check";
import { refresh } from "../../src/actions/workbook/refresh";
import { planIn } from "../../src/actions/workbook/workbook-exhibits";
import { valuation } from "../../src/exhibits/plan";
import { dollars, optional } from "../../src/inputs/values/fields";
import { sheetOfPage } from "../../src/workbook/writer/record";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { childrenOf, textOf } from "../../src/workbook/xlsx/xml";
import { release } from "../support/bills";
import {
  below,
  beside,
  disagreements,
  find,
  refreshed,
  reopen,
  setInput,
  type,
  visibleSheets,
} from "../support/workbook";

const NOTE = "Staff: explain this to the board";

/**
 * The made-up plan in format-1.xlsx and format-2.xlsx, worked out apart from the core. It has one rate group, and smooths
 * over 7 years.
 * Last year it assumed 7%, had assets of 8,000,000, and owed 2,000,000 over 3 years, of which it paid 700,000.
 * Its net cash flow was 300,000, it earned 700,000 after expenses, and it closed at 9,000,000.
 */
function madeUpPlan(rate) {
  const gain = 700_000 - (8e6 * 0.07 + 300_000 * (1.07 ** 0.5 - 1));
  const assets = 9e6 - (gain * 6) / 7;
  const uaal = 10_400_000 - assets;
  const oldLayer = 2e6 * 1.07 - 700_000 * 1.07 ** 0.5;
  // Paid mid-year, and growing by 3%.
  const payment = (balance, years) =>
    balance / Array.from({ length: years }, (_, k) => 1.03 ** k / (1 + rate) ** (k + 0.5)).reduce((a, b) => a + b);
  const employer = 210_000 - 84_000 + payment(oldLayer, 2) + payment(uaal - oldLayer, 20);
  return { assets, uaal, employer };
}

const saved = (name) => XlsxWorkbook.open(readFileSync(path.join(__dirname, `${name}.xlsx`)));

async function openAndRefresh(name, change = () => {}) {
  const workbook = saved(name);
  change(workbook);
  expect((await refreshed(workbook)).typedOver).toEqual([]);
  return reopen(workbook);
}

async function expectPlan(workbook, rate) {
  const { assets, uaal, employer } = madeUpPlan(rate);
  const shown = (label) => beside(workbook, "Summary", label).value;
  expect(["Valuation value of assets", "Unfunded liability (UAAL)", "Employer contributions"].map(shown)).toBeWithin(
    [assets, uaal, employer],
    0.01,
  );
  expect(await findProblems(await openSession(workbook))).toEqual([]);
  expect(await disagreements(workbook)).toEqual([]);
  expect(find(workbook, "Summary", NOTE).row).toBe(find(workbook, "Summary", "Funded ratio").row);
}

describe.each([
  [1, "Assumed return"],
  [2, "Investment return assumption"],
])("a workbook of format %d", (format, returnLabel) => {
  test("follows an input that was changed before it was opened", async () =>
    expectPlan(
      await openAndRefresh(`format-${format}`, (opened) => setInput(opened, "Plan", returnLabel, 0.06)),
      0.06,
    ));

  test("refreshes, checks clean, keeps its note and gives the same figures", async () => {
    const workbook = await openAndRefresh(`format-${format}`);
    await expectPlan(workbook, 0.07);
    // Its schedule pays off 100,000 in 3 level payments at year ends, at 7%.
    const payment = (100_000 * 0.07) / (1 - 1.07 ** -3);
    const payments = below(workbook, "Schedule", "Payment").slice(0, 3);
    expect(payments.map(({ value }) => value)).toBeWithin([payment, payment, payment], 0.01);
    expect((await refreshed(workbook)).edits).toEqual([]);
  });
});

describe("a workbook of format 1", () => {
  test("gains columns past a note, a migrated entry and a correction from a later edition, and keeps its figures", async () => {
    const { layers } = valuation.fields;
    const added = { madeUp: optional(dollars("Made up")), alsoMadeUp: optional(dollars("Also made up")) };
    release({
      ...valuation,
      fields: { ...valuation.fields, layers: { ...layers, columns: { ...layers.columns, ...added } } },
      migrate(entries, format) {
        const migrated = { ...entries, ...valuation.migrate?.(entries, format) };
        return { ...migrated, layers: migrated.layers.map((row) => ({ ...row, alsoMadeUp: 7 })) };
      },
      corrections: [{ format: 2, text: "A made-up error." }],
    });
    try {
      const workbook = saved("format-1");
      const sheet = "Opening layers";
      const { row } = below(workbook, sheet, "Balance")[0];
      type(workbook, sheet, { row, column: 14 }, "From the 2019 report");
      const { notices } = await refresh(await openSession(workbook));
      expect(notices).toEqual([
        "Corrected (Cover): A made-up error.",
        expect.stringContaining(`'${sheet}'!O${row + 1} holds something of yours`),
      ]);
      expect(find(workbook, sheet, "From the 2019 report")).toEqual({ row, column: 14 });
      expect(planIn(await openSession(workbook)).inputs.entries().layers).toMatchObject([
        { balance: 2_000_000, madeUp: null, alsoMadeUp: 7 },
      ]);
      await expectPlan(reopen(workbook), 0.07);
    } finally {
      release(valuation);
    }
  });
});

test("the sample of format 1, with every part and example, opens whole: nothing reads as typed over, and it checks clean", async () => {
  const workbook = saved("format-1-sample");
  const sheets = [...(await visibleSheets(workbook)).keys()];
  const { typedOver, records } = await refreshed(workbook);
  expect(beside(workbook, "Plan", "Investment return assumption").value).toBe(0.0675);
  // Choices keep the words that they were saved with, and still mean the same.
  const { tiers, accounts } = planIn(await openSession(workbook)).inputs.entries();
  expect([tiers[0].kind, accounts[0].tracking]).toEqual(["earlier", "assumed return"]);
  const stranded = records.flatMap((record) =>
    record.blocks.filter(({ page, sheet }) => sheet !== sheetOfPage(record, page)),
  );
  expect([typedOver, stranded.map(({ key }) => key)]).toEqual([[], []]);
  expect([...(await visibleSheets(workbook)).keys()]).toEqual(expect.arrayContaining(sheets));
  expect(await findProblems(await openSession(workbook))).toEqual([]);
});

test("the sample of format 2, reviewed, fed and traced, opens whole and keeps its figures", async () => {
  const workbook = saved("format-2-sample");
  const sheets = [...(await visibleSheets(workbook)).keys()];
  const figures = () =>
    [
      ["Summary", "Employer contributions"],
      ["Liabilities", "Actuarial accrued liability (AAL)"],
      ["Test life", "Normal cost rate"],
    ].map(([sheet, label]) => beside(workbook, sheet, label).value);
  const before = figures();
  const { typedOver, records } = await refreshed(workbook);
  const stranded = records.flatMap((record) =>
    record.blocks.filter(({ page, sheet }) => sheet !== sheetOfPage(record, page)),
  );
  expect([typedOver, stranded]).toEqual([[], []]);
  expect(figures()).toBeWithin(before, 0.01);
  expect([...(await visibleSheets(workbook)).keys()]).toEqual(expect.arrayContaining(sheets));
  expect(await findProblems(await openSession(workbook))).toEqual([]);
});

test("a plan of format 1 stays Californian, and its normal cost keeps the timing that it had", async () => {
  const workbook = saved("format-1");
  await refresh(await openSession(workbook));
  const { californian, normalCostTiming, timing } = planIn(await openSession(workbook)).inputs.entries();
  expect([californian, normalCostTiming]).toEqual(["yes", timing]);
});

test("the sample of format 1 keeps its contribution, and is told why that of the other policy rises", async () => {
  const workbook = saved("format-1-sample");
  const contributions = () => {
    const { row } = find(workbook, "Policies compared", "Employer contributions");
    return [1, 2].map((column) => workbook.contentAt("Policies compared", { row, column }).value);
  };
  const before = contributions();
  const { notices } = await refresh(await openSession(workbook));
  expect(contributions()[0]).toBeWithin(before[0], 0.01);
  // The SRBR's interest is a loss, paid at 6.75% over 20 years in amounts that grow by 3%. One small group pays level dollars.
  const interest = 1090e6 * 0.07 - 24.1e6 * (1.07 ** 0.5 - 1);
  const factor = (1 - (1.03 / 1.0675) ** 20) / (1 - 1.03 / 1.0675) / 1.0675 ** 0.5;
  expect(contributions()[1] - before[1]).toBeWithin(interest / factor, 20_000);
  expect(notices).toContainEqual(expect.stringContaining("an existing SRBR earned no interest"));
  expect(notices).toContainEqual(expect.stringContaining("only its layers move with that timing"));
  // Its drop-downs offer the choices that have come since.
  const lists = childrenOf(workbook.sheet("Policy").part("dataValidations")).map(textOf);
  expect(lists.filter((list) => list.includes("asset write-up"))).toEqual([expect.stringContaining("average return")]);
});

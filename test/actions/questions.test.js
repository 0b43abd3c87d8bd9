import { checkWorkbook, openQuestions } from "../../src/actions/workbook/check";
import { refresh } from "../../src/actions/workbook/refresh";
import { publish } from "../../src/actions/packet/publish";
import { recordReason } from "../../src/actions/plan/reasons";
import { roll, rollNotes } from "../../src/actions/workbook/roll";
import { valuation } from "../../src/exhibits/plan";
import { cellAddress } from "../../src/workbook/address";
import { openSession, undo } from "../../src/workbook/writer/session";
import { isHidden } from "../../src/workbook/xlsx/book";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { loadCalculator } from "../support/calculate";
import { certifiedWrongly, payrollCell, plainPlan } from "../support/questions";
import {
  below,
  built,
  cellsOf,
  deleteRows,
  disagreements,
  entered,
  find,
  insertRows,
  refreshed,
  reopen,
  setInput,
  type,
  valuesOf,
} from "../support/workbook";

const KEY = "payroll:Group 1";
const ASKED =
  "For Group 1, projected payroll is $116,000,000, beside last year's $100,000,000. That is 16% more. It is usually no more than 15% more.";

let original, workbook;
beforeAll(async () => (original = await built(valuation, plainPlan(), "Cover")));
beforeEach(() => (workbook = reopen(original)));

const session = () => openSession(workbook);
const check = async () => checkWorkbook(await session());
const openKeys = async () => (await check()).questions.map(({ key }) => key);
const setPayroll = (payroll) => type(workbook, "This year", payrollCell(workbook), payroll);
const column = (heading) => valuesOf(below(workbook, "Questions", heading));
const shownSheets = ({ book } = workbook) => book.sheets().flatMap((sheet) => (isHidden(sheet) ? [] : sheet.name));
const packet = async () => publish(workbook.save(), loadCalculator);

function typeReason(reason, nth = 0) {
  const heading = find(workbook, "Questions", "Reason");
  type(workbook, "Questions", { ...heading, row: heading.row + 1 + nth }, reason);
}

describe("a question", () => {
  test("is not asked of a usual year, whose packet has no page for it", async () => {
    expect(await check()).toEqual({ problems: [], marks: [], waiting: [], questions: [] });
    expect(shownSheets()).toContain("Summary");
    expect(shownSheets()).not.toContain("Questions");
  });

  test("names its cell, shows before any refresh, and stops neither a publication nor a roll", async () => {
    setPayroll(116e6);
    const question = { key: KEY, figure: 0.16, text: ASKED, cell: `'This year'!${cellAddress(payrollCell(workbook))}` };
    expect(await check()).toEqual({ problems: [], marks: [], waiting: [], questions: [question] });
    expect(await packet()).toMatchObject({ warnings: [], questions: [question] });
    expect(rollNotes(await roll(await session()))).toEqual([
      `Left open in the old year. Question about ${question.cell}: ${ASKED}`,
    ]);
  });

  test("is still asked, at its cell as it is now, by a refresh that passes over the plan", async () => {
    setPayroll(116e6);
    await refreshed(workbook);
    insertRows(workbook, "This year", payrollCell(workbook).row - 2, 2);
    await refreshed(workbook);
    const again = await refresh(await session());
    const cell = `'This year'!${cellAddress(payrollCell(workbook))}`;
    expect([again.exhibits.length, openQuestions(again)]).toEqual([0, [{ key: KEY, figure: 0.16, text: ASKED, cell }]]);
    typeReason("A new department joined.");
    expect(openQuestions(await refresh(await session()))).toEqual([]);
    expect(openQuestions(await refresh(await session()))).toEqual([]);
  });

  test("names its cell as it will be, once a refresh has put rows in above it", async () => {
    setPayroll(116e6);
    deleteRows(workbook, "This year", payrollCell(workbook).row - 2);
    const before = cellAddress(payrollCell(workbook));
    const done = await refresh(await session());
    const after = cellAddress(payrollCell(workbook));
    expect(after).not.toBe(before);
    expect([false, true].map((isWritten) => openQuestions(done, { isWritten })[0].cell)).toEqual(
      [before, after].map((cell) => `'This year'!${cell}`),
    );
  });

  test("leaves no page in the packet once its input is corrected", async () => {
    setPayroll(116e6);
    await refreshed(workbook);
    expect(column("Question")).toEqual([ASKED]);
    setPayroll(103e6);
    await refreshed(workbook);
    expect(await check()).toEqual({ problems: [], marks: [], waiting: [], questions: [] });
    expect(shownSheets(XlsxWorkbook.open((await packet()).bytes))).toEqual(shownSheets(original));
    setPayroll(116e6);
    await refreshed(workbook);
    expect([column("Question"), shownSheets()]).toEqual([[ASKED], expect.arrayContaining(["Questions"])]);
  });
});

test("a rate group's longest name does not make its question a bad input", async () => {
  const name = "G".repeat(1000);
  workbook = await built(valuation, JSON.parse(JSON.stringify(plainPlan()).replaceAll("Group 1", name)), "Cover");
  setPayroll(116e6);
  await refreshed(workbook);
  expect(await check()).toMatchObject({ problems: [], questions: [{ key: `payroll:${name}` }] });
});

describe("a reason", () => {
  beforeEach(async () => {
    setPayroll(116e6);
    await refreshed(workbook);
  });

  test("typed on the sheet answers at once, and a refresh keeps it", async () => {
    expect(column("State")).toEqual(["Open"]);
    typeReason("A district joined");
    expect(await check()).toEqual({ problems: [], marks: [], waiting: [], questions: [] });
    await refreshed(workbook);
    workbook = reopen(workbook);
    expect([column("Reason"), column("State")]).toEqual([["A district joined"], ["Answered"]]);
    expect([await openKeys(), await disagreements(workbook)]).toEqual([[], []]);
  });

  test("lapses when its figure changes, is kept, and holds again if the figure comes back", async () => {
    await recordReason(await session(), KEY, "A district joined");
    setPayroll(117e6);
    expect((await check()).questions).toMatchObject([
      { figure: 0.17, text: expect.stringContaining("“A district joined”, was given for another figure") },
    ]);
    await refreshed(workbook);
    expect([column("Reason"), column("State"), column("Figure")]).toEqual([
      ["A district joined"],
      ["Lapsed: given for another figure", "Open"],
      [0.16, 0.17],
    ]);
    setPayroll(116e6);
    await refreshed(workbook);
    expect([await openKeys(), column("State")]).toEqual([[], ["Answered"]]);
  });

  test("typed beside a figure that has since changed does not answer the new one", async () => {
    setPayroll(117e6);
    typeReason("A district joined");
    expect(await openKeys()).toEqual([KEY]);
  });

  test("is kept when its question is no longer asked, and goes when it is cleared", async () => {
    typeReason("A district joined");
    setPayroll(103e6);
    await refreshed(workbook);
    expect([column("Reason"), column("State")]).toEqual([["A district joined"], ["No longer asked"]]);
    typeReason(null);
    await refreshed(workbook);
    expect(shownSheets(XlsxWorkbook.open((await packet()).bytes))).not.toContain("Questions");
  });

  test.each(['=HYPERLINK("x")', "+1 district", "007", "12/31/2025", "TRUE", "[payroll] <b>&</b>", "One\nTwo"])(
    "stays the text %j",
    async (reason) => {
      await recordReason(await session(), KEY, reason);
      await refreshed((workbook = reopen(workbook)));
      for (const book of [workbook, XlsxWorkbook.open((await packet()).bytes)]) {
        const [{ value, formula }] = below(book, "Questions", "Reason");
        expect([value, formula]).toEqual([reason, undefined]);
      }
      expect(await openKeys()).toEqual([]);
    },
  );

  test("is refused if blank, for an unknown question, or for a figure that the user did not see", async () => {
    const before = await entered(workbook);
    await expect(recordReason(await session(), KEY, " ")).rejects.toThrow(/Say why the figure is right/);
    await expect(recordReason(await session(), "pay", "Why")).rejects.toThrow(/"pay".*payroll:Group 1/);
    await expect(recordReason(await session(), KEY, "Why", 0.19)).rejects.toThrow(/the figure has changed/);
    expect(await entered(workbook)).toEqual(before);
    setPayroll("lots");
    await expect(recordReason(await session(), KEY, "Why")).rejects.toThrow(/This year.*"lots"/);
  });

  test("can be undone", async () => {
    await recordReason(await session(), KEY, "A district joined");
    expect(await openKeys()).toEqual([]);
    await undo(await session());
    expect(await openKeys()).toEqual([KEY]);
  });

  test("does not carry into a rolled year", async () => {
    typeReason("A district joined");
    expect(rollNotes(await roll(await session()))).toEqual([]);
    expect((await entered(workbook)).filter((cell) => /district joined|payroll:Group/.test(cell))).toEqual([]);
    expect(shownSheets()).not.toContain("Questions");
  });
});

describe("a roll over a failed check", () => {
  const onCover = () => valuesOf(cellsOf(workbook, "Cover"));

  test("is refused, and changes nothing", async () => {
    workbook = await built(valuation, certifiedWrongly(), "Cover");
    const before = await entered(workbook);
    const [failure] = (await check()).problems;
    expect(failure).toMatch(/fails by \$/);
    await expect(roll(await session())).rejects.toThrow(`Mend it, or roll by force.\n${failure}`);
    expect(await entered(workbook)).toEqual(before);
  });

  test("by force marks the cover and every check of the new year, even once a reason is given", async () => {
    workbook = await built(valuation, certifiedWrongly(), "Cover");
    const { problems } = await check();
    await roll(await session(), undefined, { force: true });
    const marks = problems.map((failure) => `Last year was rolled by force over: ${failure}`);
    expect(await check()).toMatchObject({ marks, questions: [{ key: "forcedRoll" }] });
    await recordReason(await session(), "forcedRoll", "The actuary confirmed the layers");
    await refreshed((workbook = reopen(workbook)));
    expect(await check()).toMatchObject({ marks, questions: [] });
    expect(onCover()).toEqual(expect.arrayContaining([expect.stringMatching(/rolled by force/), problems[0]]));
  });

  test("is refused over a typed-over figure too", async () => {
    setInput(workbook, "Summary", "Projected payroll", 5);
    await expect(roll(await session())).rejects.toThrow(/Summary!B\d+ holds 5, typed over/);
  });

  test("cannot be forced over a bad input", async () => {
    setPayroll("lots");
    await expect(roll(await session(), undefined, { force: true })).rejects.toThrow(/even by force\.\n'This year'/);
  });

  test("leaves no mark if nothing had failed", async () => {
    await roll(await session(), undefined, { force: true });
    expect(await check()).toMatchObject({ marks: [], questions: [] });
    expect(onCover().join()).not.toMatch(/by force/);
  });

  test("marks only the year that follows it", async () => {
    workbook = await built(valuation, { ...plainPlan(), forcedOver: [{ failure: "=Layers!B9 failed" }] }, "Cover");
    expect(onCover()).toContain("=Layers!B9 failed");
    await roll(await session());
    expect(await check()).toMatchObject({ marks: [], questions: [] });
    expect(onCover().join()).not.toMatch(/by force|B9 failed/);
  });
});

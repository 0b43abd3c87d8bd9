// Which sheets are in a published copy. All names and figures are made up.
import { build } from "../../src/actions/workbook/build";
import { runStudy } from "../../src/actions/census/experience-study";
import { writePlainSheet } from "../../src/actions/workbook/plain-sheets";
import { publish } from "../../src/actions/packet/publish";
import { reviewCensus } from "../../src/actions/census/review-census";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { traceMember } from "../../src/actions/census/trace-member";
import { valueCensusIn } from "../../src/actions/census/value-census";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { DEFINITIONS, SCHEDULES } from "../../src/exhibits";
import { openSession, undo } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { descendants, element, parse, textOf } from "../../src/workbook/xlsx/xml";
import { loadCalculator } from "../support/calculate";
import { partsOf, renamed } from "../support/files";
import { at, built, cellsOf, find, reopen, type } from "../support/workbook";

const [SCHEDULE] = SCHEDULES;
const withSchedule = () => built(SCHEDULE, SCHEDULE.examples[0].entries, "Schedule");
const packet = (workbook, options) => publish(workbook.save(), loadCalculator, options);
const textIn = ({ bytes }) => Object.values(partsOf(bytes)).join();
const listed = ({ sheets }, name) => sheets.find((sheet) => sheet.name === name);

const HEADINGS = ["Member #", "Status", "Sex", "Birth date", "Service", "Annual pay", "Tier", "Group"];
const census = (service) => [HEADINGS, ["ZZ_1", "A", "F", 30000, service, 61234, "General 2", "General"]];
const RETIREES = [
  ["Name", "Retirement date", "Monthly benefit"],
  ["ZZ_RETIREE", 45000, 5123.45],
];

describe("a sheet that has been read as a census", () => {
  let county;
  beforeAll(async () => {
    const workbook = XlsxWorkbook.blank();
    const definition = DEFINITIONS.find(({ kind }) => kind === "liabilities");
    await build(workbook, { definition, entries: definition.examples[0].entries, sheetName: "Liabilities" });
    await writeCountySheets(workbook);
    await writePlainSheet(workbook, "Data", census(10));
    await writePlainSheet(workbook, "Other data", census(11));
    county = workbook.save();
  });

  /** Nothing but its past says what it is. */
  function disguised(workbook) {
    HEADINGS.forEach((_, column) => type(workbook, "Data", { row: 0, column }, `Field ${column}`));
    return renamed(workbook, "Data", "Bob's notes");
  }

  const [data, other] = [{ sheet: "Data" }, { sheet: "Other data" }];
  test.each(
    Object.entries({
      "valued, and another since": async (session) => {
        await valueCensusIn(session, { source: data });
        await valueCensusIn(await openSession(session.workbook), { source: other });
      },
      "reviewed as last year's, and that undone": async (session) => {
        await reviewCensus(session, { census: other, lastYear: data });
        await undo(await openSession(session.workbook));
      },
      "given to trace": (session) => expect(traceMember(session, "ZZ_1", data)).rejects.toThrow("were valued"),
      studied: (session) =>
        runStudy(session, { sources: [data, other], settings: { decrement: "termination" } }, valueCensus),
    }),
  )("stays behind under a new name and new headings: %s", async (_, read) => {
    const workbook = XlsxWorkbook.open(county);
    await read(await openSession(workbook));
    const copy = await packet(disguised(workbook), { force: true });
    expect(listed(copy, "Bob's notes")).toMatchObject({ goesOut: false, reason: "it has been read as a census" });
    expect(textIn(copy)).not.toMatch(/ZZ_1/);
  });

  test("cannot be included, while a sheet that could not be read as one is not marked", async () => {
    const workbook = await withSchedule();
    await writePlainSheet(workbook, "Data", census(10));
    await writePlainSheet(workbook, "Budget", [["Rent", 100]]);
    const review = async (sheet) =>
      reviewCensus(await openSession(workbook), { census: { sheet }, date: "12/31/2024" });
    await expect(review("Budget")).rejects.toThrow();
    await review("Data");
    expect(listed(await packet(workbook), "Budget").goesOut).toBe(true);
    await expect(packet(workbook, { include: ["data"] })).rejects.toThrow(
      '"data" cannot be included, because it has been read as a census.',
    );
  });

  test("the chart of benefit payments has its data, which is among the workings", async () => {
    const { bytes } = await packet(XlsxWorkbook.open(county));
    const copy = XlsxWorkbook.open(bytes);
    const { row, column } = find(copy, "Benefit payments", "Benefits and refunds");
    const yearly = (workbook) =>
      cellsOf(workbook, "Benefit payments").flatMap(
        (cell) => (cell.row > row && cell.column === column && cell.value) || [],
      );
    const expected = yearly(XlsxWorkbook.open(county));
    const charts = Object.values(partsOf(bytes)).filter((xml) => xml.includes("<c:f>'Benefit payments'!"));
    const plotted = descendants(descendants(parse(charts[0]), "val")[0], "v").map((point) => Number(textOf(point)));
    expect(expected.length).toBeGreaterThan(20);
    expect([yearly(copy), plotted]).toEqual([expected, expected]);
  });
});

describe("a list of people", () => {
  let workbook;
  beforeEach(async () => {
    workbook = await withSchedule();
    await writePlainSheet(workbook, "Retirees", RETIREES);
    await writePlainSheet(workbook, "Memo", [["Memo"]]);
  });

  test("stays behind unless it is named", async () => {
    await writePlainSheet(workbook, "More", RETIREES);
    const [without, withOne] = [await packet(workbook), await packet(workbook, { include: ["retirees"] })];
    expect(textIn(without)).not.toContain("ZZ_");
    expect(textIn(withOne)).toContain("ZZ_RETIREE");
    expect(withOne.sheets.flatMap(({ name, goesOut }) => (goesOut ? name : []))).toEqual([
      "Schedule",
      "Retirees",
      "Memo",
    ]);
    expect(listed(withOne, "More").reason).toMatch(/^it lists people \(.*, from A1\)$/);
  });

  test("a name that is no sheet's, or a hidden sheet's, is refused", async () => {
    await expect(packet(workbook, { include: ["Retires"] })).rejects.toThrow(/no such sheet.* are "Retirees"\./);
    await workbook.apply([{ kind: "showSheet", sheet: "Retirees", visible: false }]);
    await expect(packet(workbook, { include: ["Retirees"] })).rejects.toThrow(/it is hidden\. Unhide it first/);
  });

  test("a cell may show its total, but not one of its rows, by address or through a table", async () => {
    type(workbook, "Retirees", at("C3"), { formula: "SUM(C1:C2)", value: 5123.45 });
    type(workbook, "Memo", at("B1"), { formula: "Retirees!C3*12", value: 61481.4 });
    expect(listed(await packet(workbook), "Memo").goesOut).toBe(true);
    const table = element("table", { displayName: "Paid", ref: "A1:C2" });
    const { book } = workbook;
    book.parts.add(book.sheet("Retirees").path, "xl/tables/table#.xml", "table", "spreadsheetml.table", table);
    type(workbook, "Memo", at("B2"), { formula: "Retirees!C2", value: 5123.45 });
    type(workbook, "Memo", at("B3"), { formula: "INDEX(Paid[Name],1)", value: "ZZ_RETIREE" });
    await expect(packet(workbook)).rejects.toThrow(/member data.*\nMemo!B2\nMemo!B3$/);
  });

  test("is known in a pivot table by the field down its side", async () => {
    const { parts } = workbook.book;
    const fields = element("pivotFields", {}, element("pivotField"), element("pivotField", { axis: "axisRow" }));
    const names = ["Status", "Member #"].map((name) => element("cacheField", { name }));
    const add = (owner, kind, child) => parts.add(owner, `xl/${kind}#.xml`, kind, kind, element(kind, {}, child)).path;
    const pivot = add(workbook.book.sheet("Memo").path, "pivotTable", fields);
    add(pivot, "pivotCacheDefinition", element("cacheFields", {}, ...names));
    expect(listed(await packet(workbook), "Memo")).toMatchObject({ goesOut: false, kind: "people" });
  });
});

test("notes on an exhibit go out and are warned of, beside its workings too, and one on DOB stops nothing", async () => {
  const workbook = await withSchedule();
  const { row } = find(workbook, "Schedule", "Workings (not printed)");
  type(workbook, "Schedule", at("P6"), "Ask the actuary");
  type(workbook, "Schedule", at("Q6"), "re DOB errors");
  type(workbook, "Schedule", { row: row + 1, column: 15 }, "Beside the workings");
  const { bytes, cautions } = await packet(reopen(workbook));
  const below = cellsOf(XlsxWorkbook.open(bytes), "Schedule").filter((cell) => cell.row >= row);
  expect(below).toEqual([{ row: row + 1, column: 15, value: "Beside the workings" }]);
  expect(cautions).toEqual([`"Schedule" has text outside its print area, which is in the copy: P6, Q6, P${row + 2}.`]);
});

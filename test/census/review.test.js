import { writePlainSheet } from "../../src/actions/workbook/plain-sheets";
import { publish } from "../../src/actions/packet/publish";
import { reviewCensus } from "../../src/actions/census/review-census";
import { findingsCsv } from "../../src/actions/census/findings-list";
import { atOnce } from "../../src/core/sliced";
import { serialDate } from "../../src/core/calendar";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { parseDelimited } from "../../src/inputs/tables/delimited";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { loadCalculator } from "../support/calculate";
import { partsOf } from "../support/files";
import {
  at,
  banner,
  below,
  beside,
  cellsOf,
  disagreements,
  find,
  refreshed,
  reopen,
  type,
  valuesOf,
} from "../support/workbook";
import { madeUpCensus } from "../support/made-up-census";

const file = (...rows) => ({
  name: "census.csv",
  bytes: new TextEncoder().encode(["ID,Status,Sex,Birth date,Service,Annual pay,Annual benefit", ...rows].join("\n")),
});
const CENSUS = file(
  "ZQ1,A,M,12/31/1984,10,60000,",
  "ZQ2,A,F,12/31/1974,4.99,80000,",
  "ZQ3,A,F,12/31/1994,20,400000,",
  "ZQ4,R,M,12/31/1954,,,24000",
  "ZQ5,R,F,12/31/1944,,,",
  "ZQ6,?,F,12/31/1944,,,",
  "ZQ4,B,M,1/1/2030,,,6000",
);
const RAW = file("ZQ1,A,M,12/31/1984,10,50000,", "ZQ2,A,F,12/31/1974,4.99,80000.25,", "ZQ9,A,F,12/31/1964,1,50000,");
const LAST_YEAR = file("ZQ1,A,M,12/31/1984,9,1,", "ZQ4,A,M,12/31/1954,9,1,", "ZQ8,R,M,12/31/1930,,,1");
const DATE = serialDate(2024, 12, 31);

async function reviewed(request, workbook = XlsxWorkbook.blank()) {
  await reviewCensus(await openSession(workbook), { date: DATE, ...request });
  return reopen(workbook);
}
function rowOf(workbook, sheet, label, nth) {
  const { row, column } = find(workbook, sheet, label, nth);
  return valuesOf(cellsOf(workbook, sheet).filter((cell) => cell.row === row && cell.column > column)).filter(
    (value) => value !== null && value !== "",
  );
}

// Covers `pairMembers`, `statusMoves`, `statusTotals` and `ageServiceGrid`.
test("a review accounts for every row, and its formulas give the same figures", async () => {
  const workbook = await reviewed({ census: CENSUS, raw: RAW, lastYear: LAST_YEAR });
  const figures = (label, nth) => rowOf(workbook, "Data review", label, nth);
  expect(figures("Census", 1)).toEqual([6, 1, 0, 7]);
  expect(valuesOf(below(workbook, "Data review", "Findings"))).toEqual([1, 1, 1, 1, 0, 1, 1, 3]);
  expect(figures("Active members: average age")).toEqual([40, 50, 0.8, 54]);
  expect(figures("Active members: average annual pay")[0]).toBe(180000);
  expect(figures("Retired members: average monthly benefit")).toEqual(["withheld", 0, "n/a", "withheld"]);
  expect(figures("Annual pay")).toEqual([2, 1, 0.5]);
  expect(figures("Members in the raw data").slice(0, 2)).toEqual([3, 1]);
  expect(rowOf(workbook, "Census tables", "50 to 54")).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 1, "withheld"]);
  expect(rowOf(workbook, "Census tables", "Active", 1)).toEqual([1, 0, 1, 0, 0, 0, 2]);
  expect(rowOf(workbook, "Census tables", "Not in census")).toEqual([2, 0, 1, 0, 1, 0, 4]);
  expect(valuesOf(below(workbook, "Findings by row", "Row")).slice(0, 6)).toEqual([6, 7, 8, 8, 4, 4]);
  expect(await disagreements(workbook)).toEqual([]);
  expect(await banner(workbook, "Data review")).toBe("");
  expect((await refreshed(workbook)).edits).toEqual([]);
});

test("no one's pay can be read from the tables, or worked out from their totals", async () => {
  const actives = (year, ...pays) => pays.map((pay) => `ZQ${pay},A,M,12/31/${year},5,${pay},`);
  const [young, middle] = [actives(1994, 41000, 42000, 43000), actives(1984, 51000, 52000, 53000, 54000)];
  const retired = [11, 12, 13].map((nth) => `ZQ${nth},R,M,12/31/1950,,,${nth}000`);
  const workbook = await reviewed({ census: file(...young, ...middle, ...actives(1954, 77777), ...retired) });
  const ends = (label) => rowOf(workbook, "Census tables", label).slice(8);
  expect(ends("40 to 44")).toEqual([210000, 4, 52500]);
  expect(rowOf(workbook, "Census tables", "30 to 34", 1).slice(8)).toEqual([3, "withheld"]);
  expect(ends("Total")).toEqual([8, 413777 / 8]);
  expect(valuesOf(cellsOf(workbook, "Census tables"))).not.toContain(77777);
  expect(rowOf(workbook, "Data review", "Retired members: average monthly benefit")).toEqual([1000]);
  expect(await disagreements(workbook)).toEqual([]);
});

test("a child is listed, and a long account of the columns is whole", async () => {
  const unused = Array.from({ length: 60 }, (_, nth) => `SYSTEM_FIELD_NO_${nth}`);
  const text = `ID,Status,Sex,Age,Benefit,${unused}\nZQ1,B,F,9,6365\nZQ2,B,F,26,7000`;
  const workbook = XlsxWorkbook.blank();
  const census = { name: "wide.csv", bytes: new TextEncoder().encode(text) };
  const { summary } = await reviewCensus(await openSession(workbook), { date: DATE, census });
  const whole = `Not used: ${unused.map((heading) => `“${heading}”`).join(", ")}.`;
  expect(summary.join()).toContain(whole);
  expect(valuesOf(below(workbook, "Data review", "Note")).join(" ")).toContain(whole);
  expect(valuesOf(below(workbook, "Findings by row", "Member ID"))).toEqual(["ZQ1"]);
  expect(beside(workbook, "Findings by row", "Unlikely for the status").value).toMatch("may be a child");
});

test("a second review leaves nothing of the first, and keeps a note", async () => {
  const first = await reviewed({ census: CENSUS, raw: RAW, lastYear: LAST_YEAR });
  type(first, "Data review", at("J2"), "Ask payroll");
  const workbook = await reviewed({ census: file("ZQ1,A,M,12/31/1984,10,60000,") }, first);
  await refreshed(workbook);
  const words = ["Data review", "Census tables", "Findings by row"].flatMap((sheet) =>
    valuesOf(cellsOf(workbook, sheet)),
  );
  expect(words).toContain("Ask payroll");
  expect(words.filter((word) => /ZQ|Raw data|Not in census|Members in the/.test(word))).toEqual([]);
  expect(await disagreements(workbook)).toEqual([]);
  expect(await banner(workbook, "Data review")).toBe("");
});

test("a note stays beside its finding when others are mended or added", async () => {
  const retirees = (...ids) => file(...ids.map((id) => `${id},R,M,1/1/1950,,,`));
  const first = await reviewed({ census: retirees("ZQ1", "ZQ2", "ZQ3", "ZQ4") });
  const noteOn = (id, note) =>
    type(first, "Findings by row", { ...find(first, "Findings by row", id), column: 9 }, note);
  noteOn("ZQ3", "Suspended");
  noteOn("ZQ2", "Mended");
  const workbook = await reviewed({ census: retirees("ZQ0", "ZQ3", "ZQ5") }, first);
  const rowWith = (word) => find(workbook, "Findings by row", word).row;
  expect(rowWith("Suspended")).toBe(rowWith("ZQ3"));
  expect(["ZQ0", "ZQ3", "ZQ5"].map(rowWith)).not.toContain(rowWith("Mended"));
  expect(await banner(workbook, "Findings by row")).toBe("");
});

test("a flood of one finding hides no other, and the whole list has them all", async () => {
  const flood = Array.from({ length: 2500 }, (_, id) => `ZQ${id},R,M,1/1/1950,,,`);
  const census = file(...flood, "=1+1,A,M,1/1/1980,5,,", "@ZQ,?,M,1/1/1980,5,9000000,");
  const workbook = XlsxWorkbook.blank();
  const { findings, summary } = await reviewCensus(await openSession(workbook), { date: DATE, census });
  const ids = valuesOf(below(workbook, "Findings by row", "Member ID"));
  expect(ids).toHaveLength(2000);
  expect(ids.slice(0, 4)).toEqual(["=1+1", "@ZQ", "@ZQ", "ZQ0"]);
  expect(beside(workbook, "Findings by row", "Further findings, not listed").value).toBe(503);
  expect(rowOf(workbook, "Data review", "Annual benefit is blank.")).toEqual(["Census", 2500, 1997]);
  expect(summary.join()).toMatch(/lists 2,000 of 2,503 findings/);
  expect(summary.join()).not.toMatch(/ZQ/);
  const lines = atOnce(findingsCsv(findings)).trimEnd().split("\n");
  expect(lines).toHaveLength(2504);
  expect(lines[0]).toBe("\ufeffFile,Row,Member ID,Check,Finding,Details");
  expect(lines[1]).toBe(`Census,2502,"'=1+1",Missing field,Annual pay is blank.,Status active`);
  expect(lines[3]).toBe(`Census,2503,"'@ZQ",Outlying amount,"Annual pay is over $1,000,000.","Annual pay $9,000,000"`);
  expect(lines.at(-1)).toMatch(/^Census,2501,ZQ2499,/);
});

test("a record's count weights the counts, averages and tables", async () => {
  const counted = (...rows) => ({
    name: "counted.csv",
    bytes: new TextEncoder().encode(["ID,Status,Sex,Age,Service,Annual pay,Annual benefit,Count", ...rows].join("\n")),
  });
  const workbook = await reviewed({
    census: counted("a,A,M,30,2,40000,,30", "b,A,M,50,12,80000,,10", "c,R,F,70,,,12000,2.5"),
    lastYear: counted("a,A,M,29,1,40000,,25", "b,A,M,49,11,80000,,14"),
  });
  const figures = (label) => rowOf(workbook, "Data review", label);
  expect(figures("Active members: number")).toEqual([40, 39]);
  expect(figures("Active members: average age")).toEqual([35, 36.2]);
  expect(figures("Active members: average service")[0]).toBe(4.5);
  expect(figures("Active members: average annual pay")[0]).toBe(50000);
  expect(figures("Retired members: average monthly benefit")[0]).toBe("withheld");
  expect(rowOf(workbook, "Census tables", "30 to 34", 1)).toEqual([30, 0, 0, 0, 0, 0, 0, 0, 1200000, 30, 40000]);
  expect(rowOf(workbook, "Census tables", "Active", 1)).toEqual([35, 0, 0, 0, 0, 4, 39]);
  expect(rowOf(workbook, "Census tables", "Not in census")).toEqual([5, 0, 2.5, 0, 0, 0, 7.5]);
  expect(await disagreements(workbook)).toEqual([]);
  expect(await banner(workbook, "Census tables")).toBe("");
});

test("reading and checking can be cancelled at any pause, and then nothing is written", async () => {
  const workbook = XlsxWorkbook.blank();
  await writePlainSheet(workbook, "Members", censusGrid(madeUpCensus(1100, 1, DATE)));
  const before = partsOf(workbook.save());
  for (const stage of ["Reading the members", "Reading census.csv", "Checking each record", "Comparing with last"]) {
    const session = await openSession(workbook);
    let [isCancelled, isWriting] = [false, false];
    const stop = () => {
      if (isCancelled) throw new Error("Cancelled");
    };
    workbook.pacer = {
      pause: async (doing) => stop((isCancelled ||= !isWriting && doing.startsWith(stage))),
      beginWriting: () => stop((isWriting = true)),
    };
    const request = { date: DATE, census: { sheet: "Members" }, lastYear: LAST_YEAR };
    await expect(reviewCensus(session, request)).rejects.toThrow("Cancelled");
    workbook.pacer = undefined;
  }
  expect(partsOf(workbook.save())).toEqual(before);
});

describe("publishing", () => {
  async function withMembers() {
    const workbook = XlsxWorkbook.blank();
    const members = madeUpCensus(20, 1, DATE).map((member) => ({ ...member, id: `ZQ${member.row}` }));
    await writePlainSheet(workbook, "Members (2024)", censusGrid(members));
    await writePlainSheet(workbook, "Pay", [
      ...Array(60).fill(["Notes"]),
      ["Employee", "Annual"],
      ["ID", "salary"],
      ["ZQ7", 1],
    ]);
    await writePlainSheet(workbook, "Memo", [["Payroll", "Service"]]);
    await workbook.apply([
      { kind: "addName", name: "People", reference: "'Members (2024)'!$A$2:$A$21", hidden: false },
    ]);
    await reviewed({ census: CENSUS, raw: RAW }, workbook);
    return reviewed({ census: CENSUS }, workbook);
  }

  test("no part of the copy holds an ID, and each sheet left out is named", async () => {
    const workbook = await withMembers();
    type(workbook, "Memo", at("A2"), { formula: "ROUND(COUNTA('Members (2024)'!A2:A21),0)" });
    const { parts, path } = workbook.book;
    const strings = {
      name: "sst",
      attributes: {},
      children: [{ name: "si", attributes: {}, children: [{ name: "t", attributes: {}, children: ["ZQ99"] }] }],
    };
    parts.add(path, "xl/sharedStrings.xml", "sharedStrings", "spreadsheetml.sharedStrings", strings);
    const holding = (bytes) =>
      Object.entries(partsOf(bytes)).flatMap(([part, xml]) => (/ZQ\d|Members \(2024/.test(xml) ? part : []));
    expect(holding(workbook.save()).length).toBeGreaterThanOrEqual(5);
    const { bytes, sheets } = await publish(workbook.save(), loadCalculator);
    expect(holding(bytes)).toEqual([]);
    expect(sheets.flatMap(({ name, holdsMembers }) => (holdsMembers ? name : [])).sort()).toEqual([
      "Findings by row",
      "Members (2024)",
      "Pay",
    ]);
    const copy = XlsxWorkbook.open(bytes);
    expect(copy.book.sheets().map(({ name }) => name)).toEqual(["Memo", "Data review", "Census tables"]);
    expect(copy.contentAt("Memo", at("A2"))).toEqual({ value: 20 });
  });

  test("the whole list of findings, if it is brought into the workbook, is left out too", async () => {
    const workbook = XlsxWorkbook.blank();
    const census = file("ZQ1,R,M,1/1/1950,,,", "ZQ2,R,M,1/1/1950,,,");
    const { findings } = await reviewCensus(await openSession(workbook), { date: DATE, census });
    await writePlainSheet(workbook, "List", parseDelimited("list", atOnce(findingsCsv(findings))));
    const { bytes } = await publish(workbook.save(), loadCalculator);
    expect(Object.values(partsOf(bytes)).join()).not.toMatch(/ZQ\d/);
  });

  test.each(["'Members (2024)'!A2", "INDEX(People,1)", "COUNTA(People)&Pay!A63", "Between!A1"])(
    "a cell that holds =%s is refused, even by force",
    async (formula) => {
      const workbook = await withMembers();
      await writePlainSheet(workbook, "Between", [[1]]);
      type(workbook, "Between", at("A1"), { formula: "Pay!A63" });
      await workbook.apply([{ kind: "showSheet", sheet: "Between", visible: false }]);
      type(workbook, "Memo", at("A2"), { formula });
      await expect(publish(workbook.save(), loadCalculator, { force: true })).rejects.toThrow(
        /member data.*\n'?Memo'?!A2$/,
      );
    },
  );

  test("a chart of members is left out and named, since it keeps a copy of its data", async () => {
    const workbook = await withMembers();
    const words = { title: "Pay", description: "Pay", categoryTitle: "ID", valueTitle: "Pay", numberFormat: "0" };
    const data = {
      dataSheet: "Members (2024)",
      headingRow: 0,
      firstRow: 1,
      lastRow: 20,
      categoryColumn: 0,
      seriesColumns: [8],
    };
    const chart = { type: "line", frame: { top: 3, left: 0, bottom: 15, right: 5 }, ...words, ...data };
    await workbook.apply([{ kind: "addChart", sheet: "Memo", name: "Pay", chart }]);
    const { bytes, leftOut } = await publish(workbook.save(), loadCalculator);
    expect(Object.keys(partsOf(bytes)).filter((part) => part.includes("chart"))).toEqual([]);
    expect(leftOut).toContainEqual(expect.stringMatching(/^Charts.* not in the copy, on "Memo" \(“Pay”\)/));
  });
});

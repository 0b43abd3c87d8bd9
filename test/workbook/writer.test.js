import { build, buildExample } from "../../src/actions/workbook/build";
import { amortization } from "../../src/exhibits/amortization/schedule";
import { defineExhibit, layOut } from "../../src/layout/definition";
import { line, lines } from "../../src/layout/lines";
import { periodsCompared } from "../../src/exhibits/amortization/periods-compared";
import { smoothedAssets } from "../../src/exhibits/assets/smoothed-assets";
import { atOnce } from "../../src/core/sliced";
import { cellAddress } from "../../src/workbook/address";
import { diff } from "../../src/workbook/writer/diff";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { partsOf, patched, renamed } from "../support/files";
import {
  at,
  banner,
  below,
  beside,
  built,
  deleteRows,
  disagreements,
  find,
  insertRows,
  isHidden,
  refreshed,
  reopen,
  setInput,
  type,
  valuesOf,
} from "../support/workbook";

const SHEET = "Exhibit";
const example = (definition, changes) => built(definition, { ...definition.examples[0].entries, ...changes });
const count = (length) => Array.from({ length }, (_, index) => index + 1);

async function expectSettled(workbook) {
  const saved = reopen(workbook);
  expect(await disagreements(saved)).toEqual([]);
  expect(await refreshed(saved)).toMatchObject({ edits: [], typedOver: [] });
}

let workbook;
beforeEach(async () => (workbook = await example(amortization)));

test("a second refresh changes nothing", () => expectSettled(workbook));

test("an example built again is updated in place and keeps its inputs; a form makes a copy", async () => {
  workbook = XlsxWorkbook.blank();
  const [first] = amortization.examples;
  await buildExample(workbook, amortization, first);
  setInput(workbook, "Level dollar", "Years", 25);
  expect(await buildExample(workbook, amortization, first)).toMatchObject({ sheet: "Level dollar", isNew: false });
  expect(valuesOf(below(workbook, "Level dollar", "Year"))).toEqual(count(25));
  expect(await build(workbook, { definition: amortization, ...first })).toMatchObject({
    sheet: "Level dollar (2)",
    isNew: true,
  });
  await expectSettled(workbook);
});

test("a table grows without disturbing notes beside and below it, or formulas that point into it", async () => {
  const total = find(workbook, SHEET, "Total");
  const tenth = below(workbook, SHEET, "Payment")[9];
  type(workbook, SHEET, { row: tenth.row, column: 8 }, "beside");
  type(workbook, SHEET, { row: total.row + 1, column: 0 }, "below");
  workbook.applyEdit({ kind: "addSheet", sheet: "Mine" });
  type(workbook, "Mine", at("A1"), { formula: `Exhibit!C${total.row + 1}+Exhibit!${cellAddress(tenth)}` });
  setInput(workbook, SHEET, "Years", 30);
  await refreshed(workbook);

  expect(valuesOf(below(workbook, SHEET, "Year"))).toEqual(count(30));
  expect(find(workbook, SHEET, "beside").row).toBe(tenth.row);
  expect(find(workbook, SHEET, "below").row).toBe(total.row + 11);
  expect(workbook.contentAt("Mine", at("A1")).formula).toBe(`Exhibit!C${total.row + 11}+Exhibit!${cellAddress(tenth)}`);
  expect(partsOf(workbook.save())["xl/charts/chart1.xml"]).toMatch(
    new RegExp(`\\$F\\$${total.row + 9}</c:f><c:numCache><c:ptCount val="30"/>`),
  );
  workbook.applyEdit({ kind: "deleteSheet", sheet: "Mine" });
  await expectSettled(workbook);
});

test("a table shrinks by hiding rows, except one with a note, and grows back into the same rows", async () => {
  const rows = below(workbook, SHEET, "Year").map(({ row }) => row);
  type(workbook, SHEET, { row: rows[17], column: 8 }, "keep me");
  setInput(workbook, SHEET, "Years", 15);
  await refreshed(workbook);
  expect(valuesOf(below(workbook, SHEET, "Year"))).toEqual(count(15));
  expect(rows.slice(14).map((row) => isHidden(workbook, SHEET, row))).toEqual([false, true, true, false, true, true]);
  await expectSettled(workbook);

  setInput(workbook, SHEET, "Years", 22);
  await refreshed(workbook);
  expect(below(workbook, SHEET, "Year").map(({ row }) => row)).toEqual([...rows, rows[19] + 1, rows[19] + 2]);
  expect(rows.some((row) => isHidden(workbook, SHEET, row))).toBe(false);
  await expectSettled(workbook);
});

test("a renamed sheet and rows inserted inside a table are no edit", async () => {
  const { row } = below(workbook, SHEET, "Year")[5];
  insertRows(workbook, SHEET, row, 2);
  type(workbook, SHEET, { row, column: 0 }, "The board met here");
  insertRows(workbook, SHEET, 0);
  workbook = renamed(workbook, SHEET, "Bob's plan");
  await expectSettled(workbook);

  setInput(workbook, "Bob's plan", "Years", 24);
  expect((await refreshed(workbook)).typedOver).toEqual([]);
  expect(find(workbook, "Bob's plan", "The board met here").row).toBe(row + 1);
  await expectSettled(workbook);
});

test("a deleted row is put back, and the formulas that it broke are mended", async () => {
  deleteRows(workbook, SHEET, below(workbook, SHEET, "Year")[5].row);
  expect((await refreshed(workbook)).typedOver).toEqual([]);
  expect(valuesOf(below(workbook, SHEET, "Year"))).toEqual(count(20));
  await expectSettled(workbook);
});

test("a deleted input is named, and the form restores it", async () => {
  deleteRows(workbook, SHEET, find(workbook, SHEET, "Interest rate").row);
  await expect(refreshed(workbook)).rejects.toThrow(/Interest rate, whose cell was deleted/);
  await build(workbook, { definition: amortization, id: "1", entries: { rate: "7.25%" } });
  expect(beside(workbook, SHEET, "First year's payment").value).toBeWithin(574634, 0.5);
  await expectSettled(workbook);
});

test("a cell that was typed over is reported and kept, until the user says to overwrite it", async () => {
  const cell = below(workbook, SHEET, "Payment")[2];
  type(workbook, SHEET, cell, 600000);
  for (const years of [25, 2, 20]) {
    setInput(workbook, SHEET, "Years", years);
    expect((await refreshed(workbook)).typedOver).toMatchObject([
      { address: `Exhibit!${cellAddress(cell)}`, found: { value: 600000 } },
    ]);
    expect(workbook.contentAt(SHEET, cell)).toEqual({ value: 600000 });
    expect(isHidden(workbook, SHEET, cell.row)).toBe(false);
  }
  await refreshed(workbook, { overwrite: true });
  expect(workbook.contentAt(SHEET, cell).value).toBeWithin(574634, 0.5);
  await expectSettled(workbook);
});

test("the user's format on a cell survives a change of its formula", async () => {
  const cell = below(workbook, SHEET, "Payment")[2];
  workbook.applyEdit({ kind: "format", sheet: SHEET, cells: [{ ...cell, numberFormat: "0.00" }] });
  const styleOf = () => workbook.sheet(SHEET).rows.get(cell.row).cells.get(cell.column).attributes.s;
  const style = styleOf();
  await build(workbook, { definition: amortization, id: "1", entries: { years: 30, rate: 0.06 } });
  expect(styleOf()).toBe(style);
});

test("a form changes only the inputs that were changed in it, and never one that holds a formula", async () => {
  setInput(workbook, SHEET, "Balance to amortize", { formula: "500*2", value: 1000 });
  await build(workbook, { definition: amortization, id: "1", entries: { rate: "0%", years: "10" } });
  expect(beside(workbook, SHEET, "First year's payment").value).toBe(100);
  await expect(build(workbook, { definition: amortization, id: "1", entries: { balance: 5 } })).rejects.toThrow(
    /Exhibit!D5 holds your formula =500\*2/,
  );
});

test("every bad input is named by its cell, and nothing is written", async () => {
  setInput(workbook, SHEET, "Interest rate", 7.25);
  setInput(workbook, SHEET, "Years", "20");
  const before = workbook.save();
  await expect(refreshed(workbook)).rejects.toThrow(
    /Exhibit!D6 \(Interest rate\) is 7\.25.*\nExhibit!D7 \(Years\) is "20"\. The cell holds text/,
  );
  expect(workbook.save()).toEqual(before);
});

test("text that looks like a formula stays text", async () => {
  workbook = await example(amortization, { title: "=SUM(A1)", subtitle: '1-2 <b>&"_x0041_\u0007' });
  expect(workbook.contentAt(SHEET, at("A1"))).toEqual({ value: "=SUM(A1)" });
  expect(workbook.contentAt(SHEET, at("A2"))).toEqual({ value: '1-2 <b>&"_x0041_\u0007' });
});

test("a protected sheet is refused by name", async () => {
  setInput(workbook, SHEET, "Years", 25);
  workbook = patched(
    workbook,
    (parts) =>
      (parts["xl/worksheets/sheet2.xml"] = parts["xl/worksheets/sheet2.xml"].replace(
        "</sheetData>",
        '$&<sheetProtection sheet="1"/>',
      )),
  );
  await expect(refreshed(workbook)).rejects.toThrow(/"Exhibit" is protected.*Unprotect/);
});

test("a deleted exhibit is forgotten, and a workbook from a newer version is refused", async () => {
  await build(workbook, { definition: amortization, ...amortization.examples[1] });
  workbook.applyEdit({ kind: "deleteSheet", sheet: SHEET });
  expect((await openSession(workbook)).records.map(({ id }) => id)).toEqual(["2"]);
  type(workbook, "_PensionFunding", at("B1"), 99);
  await expect(openSession(workbook)).rejects.toThrow(/format 99, from a newer/);
});

describe("a list", () => {
  test("adopts a row that the user inserts and fills", async () => {
    workbook = await example(smoothedAssets);
    const { row } = below(workbook, SHEET, "Period ending")[0];
    insertRows(workbook, SHEET, row);
    type(workbook, SHEET, { row, column: 0 }, 41090);
    type(workbook, SHEET, { row, column: 1 }, 1000);
    setInput(workbook, SHEET, "Valuation date", 41090);
    await refreshed(workbook);
    expect(valuesOf(below(workbook, SHEET, "Not yet recognized"))[0]).toBe(900);
    expect(await banner(workbook, SHEET)).toBe("");
    await expectSettled(workbook);
  });

  test("that gains or loses an option changes the columns and the charts' series", async () => {
    const options = (...periods) => ({ options: periods.map((years) => ({ years, growth: 0 })) });
    const series = () => partsOf(workbook.save())["xl/charts/chart1.xml"].match(/<c:ser>/g).length;
    workbook = await example(periodsCompared, options(10, 15));
    for (const periods of [[10, 15, 20, 25], [12]]) {
      await build(workbook, { definition: periodsCompared, id: "1", entries: options(...periods) });
      expect(series()).toBe(periods.length);
      await expectSettled(workbook);
    }
  });

  test("will not take a new column that holds a note", async () => {
    workbook = await example(periodsCompared, { options: [{ years: 5, growth: 0 }] });
    const { row } = below(workbook, SHEET, "Year")[1];
    type(workbook, SHEET, { row, column: 2 }, "note");
    const entries = { options: [5, 6].map((years) => ({ years, growth: 0 })) };
    await expect(build(workbook, { definition: periodsCompared, id: "1", entries })).rejects.toThrow(
      `Exhibit!C${row + 1} is in the way`,
    );
  });

  test("of dates reads and writes them in the 1904 system", async () => {
    workbook = patched(
      workbook,
      (parts) =>
        (parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("<bookViews>", '<workbookPr date1904="1"/>$&')),
    );
    await buildExample(workbook, smoothedAssets, smoothedAssets.examples[0]);
    expect(beside(workbook, "Smoothed assets", "Valuation date").value).toBe(40908 - 1462);
    await expectSettled(workbook);
  });
});

describe("Excel's limits on a cell", () => {
  const LONG_KEY = "k".repeat(100);
  /** An exhibit whose last line adds up its first, many times over. */
  async function write(terms, label = "One") {
    const figures = [
      line(LONG_KEY, label, "number", "1", 1),
      line("all", "All", "number", Array(terms).fill(`[${LONG_KEY}]`).join("+"), terms),
    ];
    const page = { key: "main", sheetName: SHEET, title: "Long", subtitle: "", widths: [30, 15], valueColumn: 1 };
    const pages = () => [{ ...page, sections: [lines("figures", undefined, figures)] }];
    const exhibit = layOut(defineExhibit({ fields: {}, pages }), {}, "form");
    const { snapshot, records } = await openSession(workbook);
    const change = atOnce(diff(snapshot, records, [{ id: "9", kind: "long", exhibit }], workbook));
    await workbook.apply(change.edits);
    workbook = reopen(workbook);
    return change;
  }

  test("a line of the record that would pass 32,767 characters runs on, and reads back", async () => {
    const label = "\u{1F4B5}".repeat(9000);
    await write(400, label);
    const { rows } = (await workbook.read(["_PensionFunding"])).get("_PensionFunding");
    const texts = [...rows.values()].map((cells) => cells.get(0).value);
    expect(texts.filter((text) => text.length > 32_767 || /\p{Cs}/u.test(text))).toEqual([]);
    expect(texts.filter((text) => text.startsWith("~")).length).toBeGreaterThan(1);
    expect(await write(400, label)).toMatchObject({ edits: [], typedOver: [] });
  });

  test("a formula of over 8,192 characters is refused by its cell", () =>
    expect(write(2000)).rejects.toThrow(/!B\d+ needs a formula of 10000 characters.*combine some/));
});

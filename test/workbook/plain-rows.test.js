// The fast form for a sheet's rows, against the XML library.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { plainRow } from "../../src/workbook/xlsx/plain-rows";
import { parse, parseRows, parseWhole, serialize } from "../../src/workbook/xlsx/xml";
import { partsOf } from "../support/files";

function outcome(read) {
  try {
    return read();
  } catch {
    return "refused";
  }
}

test("every sheet of the sample parses as the library parses it", () => {
  const parts = partsOf(readFileSync("test/formats/format-1-sample.xlsx"));
  const sheets = Object.keys(parts).filter((path) => /worksheets\/sheet\d+\.xml$/.test(path));
  expect(sheets.length).toBeGreaterThan(50);
  expect(sheets.filter((path) => serialize(parse(parts[path])) !== serialize(parseWhole(parts[path])))).toEqual([]);
});

test("rows as Excel writes them take the fast form", () => {
  const xml =
    '<row r="2" spans="1:4" x14ac:dyDescent="0.25"><c r="A2" s="3" t="s"><v>7</v></c><c r="B2" s="1"/>' +
    '<c r="C2"><f t="shared" ref="C2:C9" si="0">A2&amp;"x"</f><v>1.5</v></c><c r="D2"><f t="shared" si="0"/><v>2</v></c></row>';
  expect(plainRow(xml, 0)).toEqual({ row: parseWhole(xml), end: xml.length });
});

test("so does a formula whose result is empty text, as we write it", () => {
  const xml = '<row ht="14" r="3"><c r="A3" s="3" t="str"><f>""</f><v/></c></row>';
  expect(plainRow(xml, 0)).toEqual({ row: parseWhole(xml), end: xml.length });
});

test("odd or damaged rows give what the library gives", () => {
  const words = fc
    .array(fc.constantFrom("a", "1", " ", "\n", '"', "é", "💵", "&amp;", "&lt;", "&quot;", "&apos;", "&gt;", "amp;"))
    .map((parts) => parts.join(""));
  const cell = fc
    .tuple(fc.nat(5), words, words)
    .map(
      ([kind, one, other]) =>
        [
          '<c r="A1" s="2"/>',
          `<c r="B1"><v>${one}</v></c>`,
          `<c r="C1" t="str"><f>${one}</f><v>${other}</v></c>`,
          `<c r="D1" t="inlineStr"><is><t xml:space="preserve">${one}</t></is></c>`,
          `<c s="1" r="E1" cm="1"><f t="array" ref="E1">${one}</f></c>`,
          `<c r="F1" t="str"><f>${one}</f><v/></c>`,
        ][kind],
    );
  const row = fc.array(cell, { maxLength: 3 }).map((cells) => `<row r="1" ht="14.5">${cells.join("")}</row>`);
  const damage = fc.constantFrom("", "<", ">", "&", '"', "\r", "\u0001", "&#65;", "&nope;", "]]>", "<!-- -->", "<b/>");
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 3 }), fc.nat(), damage, (rows, place, added) => {
      const characters = [...rows.join("")];
      characters.splice(place % characters.length, 0, added);
      const xml = characters.join("");
      expect(outcome(() => parseRows(xml, 0, xml.length))).toEqual(
        outcome(() => parseWhole(`<rows>${xml}</rows>`).children),
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});

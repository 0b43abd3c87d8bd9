import fs from "node:fs";
import { liabilitiesIn, liabilityInputs } from "../../src/actions/census/valuation-basis";
import { BASIS_FIELDS } from "../../src/inputs/liabilities/fields";
import { basisPrint } from "../../src/inputs/liabilities/fingerprint";
import { list, optional, text } from "../../src/inputs/values/fields";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";

let saved;
beforeAll(async () => {
  const workbook = XlsxWorkbook.open(new Uint8Array(fs.readFileSync("test/formats/format-1-sample.xlsx")));
  saved = liabilityInputs(liabilitiesIn(await openSession(workbook)));
}, 60_000);

test("the basis of a format-1 workbook has the fingerprint that was saved with its results", () => {
  expect(saved.basisPrint).toMatch(/^fp-/);
  expect(basisPrint(saved)).toBe(saved.basisPrint);
});

test("a later input, list or column counts only once it is entered", () => {
  const word = optional(text("Word"));
  const fields = {
    ...BASIS_FIELDS,
    word,
    words: list("Words", { word }, { most: 9 }),
    merit: { ...BASIS_FIELDS.merit, columns: { word, ...BASIS_FIELDS.merit.columns } },
  };
  const printOf = (entered) => basisPrint({ ...saved, words: [], ...entered }, fields);
  expect(printOf({})).toBe(saved.basisPrint);
  const merit = saved.merit.map((row, index) => (index ? row : { ...row, word: "a" }));
  const prints = [{}, { word: "a" }, { words: [{ word: "a" }] }, { merit }].map(printOf);
  expect(new Set(prints).size).toBe(4);
});

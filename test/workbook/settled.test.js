// A refresh passes over an exhibit, or a whole file, only while nothing that it would mend has changed.
import { unzipSync, zipSync } from "fflate";
import { build } from "../../src/actions/workbook/build";
import { questionsIfUpToDate, upToDateSeal } from "../../src/actions/workbook/file-seal";
import { refresh } from "../../src/actions/workbook/refresh";
import { amortization } from "../../src/exhibits/amortization/schedule";
import { smoothedAssets } from "../../src/exhibits/assets/smoothed-assets";
import { openSession } from "../../src/workbook/writer/session";
import { Package } from "../../src/workbook/xlsx/package";
import { packedFiles } from "../../src/workbook/xlsx/zip-directory";
import { below, beside, built, deleteRows, disagreements, reopen, setInput, type } from "../support/workbook";

let original, workbook;
beforeAll(async () => {
  original = await built(amortization, amortization.examples[0].entries, "Loan");
  await build(original, {
    definition: smoothedAssets,
    entries: smoothedAssets.examples[0].entries,
    sheetName: "Assets",
  });
});
beforeEach(() => (workbook = reopen(original)));

const laidOut = async () => (await refresh(await openSession(workbook))).exhibits.map(({ sheet }) => sheet);
const payment = () => beside(workbook, "Loan", "First year's payment");

test("exhibits that are as they were built are not laid out", async () => expect(await laidOut()).toEqual([]));

test.each([
  ["an input changes", () => setInput(workbook, "Loan", "Years", 25)],
  ["a stored value is wrong", () => type(workbook, "Loan", payment(), { ...payment(), value: 1 })],
  ["a row is deleted", () => deleteRows(workbook, "Loan", below(workbook, "Loan", "Year")[3].row)],
])("when %s, that exhibit alone is laid out, once", async (_, change) => {
  change();
  expect(await laidOut()).toEqual(["Loan"]);
  expect(await disagreements(workbook)).toEqual([]);
  expect(await laidOut()).toEqual([]);
});

test("a cell that is typed over with its own figure is found each time", async () => {
  type(workbook, "Loan", payment(), payment().value);
  for (const turn of [1, 2])
    expect([turn, (await refresh(await openSession(workbook))).diff.typedOver.length]).toEqual([turn, 1]);
});

describe("a file's seal", () => {
  const isSealed = (bytes, words = "Up to date") => Package.open(bytes).seal === words;

  test("holds only for the same words, and is not saved again", () => {
    const sealed = workbook.save("Up to date");
    expect([isSealed(sealed), isSealed(sealed, "Other"), isSealed(Package.open(sealed).save())]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("holds open questions in any alphabet, and is left off if they are too many", () => {
    const question = { key: "payroll:Peñasco", figure: 0.16, text: "“Peñasco” 𝒜 rose by 16", cell: "Plan!B2" };
    expect(upToDateSeal([question])).toMatch(/^[ -~]+$/);
    expect(questionsIfUpToDate(workbook.save(upToDateSeal([question])))).toEqual([question]);
    expect(questionsIfUpToDate(workbook.save(upToDateSeal(Array(1000).fill(question))))).toBeUndefined();
    expect(questionsIfUpToDate(workbook.save("Up to date, by another build"))).toBeUndefined();
  });

  test("lapses when a part changes, even if the comment that holds it is kept", () => {
    const sealed = workbook.save("Up to date");
    const [[first, { comment }]] = packedFiles(sealed);
    const rezipped = (files) => zipSync({ ...files, [first]: [files[first], { comment }] });
    const files = unzipSync(sealed);
    const changed = { ...files, "xl/styles.xml": Buffer.concat([files["xl/styles.xml"], Buffer.from(" ")]) };
    expect([isSealed(rezipped(files)), isSealed(rezipped(changed))]).toEqual([true, false]);
  });
});

test("a part that is not edited is saved still packed, however it was packed", () => {
  const bytes = zipSync(unzipSync(workbook.save()), { level: 9 });
  const packed = (zip) => Buffer.from(packedFiles(zip).get("xl/styles.xml").packed);
  expect(packed(Package.open(bytes).save())).toEqual(packed(bytes));
  expect(unzipSync(Package.open(bytes).save())).toEqual(unzipSync(bytes));
});

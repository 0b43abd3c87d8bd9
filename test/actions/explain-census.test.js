import { valueCensusIn } from "../../src/actions/census/value-census";
import { explanationLines } from "../../src/actions/explain/as-text";
import { Explainer } from "../../src/actions/explain/explainer";
import { build } from "../../src/actions/workbook/build";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { CENSUS_SHEET, COUNTY_LIABILITIES, countyMembers } from "../../src/exhibits/examples/county-benefits";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { liabilities } from "../../src/exhibits/liabilities";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { faultsIn, walk } from "../support/explain-walk";
import { below, beside, reopen, type } from "../support/workbook";

const AAL = "Actuarial accrued liability (AAL)";
const TEST_LIFE = "A test life shows one member's workings.";
const ENTRY_AGE_AAL = "AAL = PVFB − normal cost rate × PVFS";
const NOT_IN_SERVICE = /^AAL = PVFB = refund/;
const HEADLINES = [
  [AAL, ENTRY_AGE_AAL],
  ["Present value of future benefits", "PVFB(x) = Σ"],
  ["Total normal cost", "normal cost = normal cost rate ×"],
  ["Present value of future salaries", "PVFS(x) = Σ"],
];

let workbook, explainer;
beforeAll(async () => {
  workbook = XlsxWorkbook.blank();
  await writeCountySheets(workbook);
  await build(workbook, { definition: liabilities, entries: COUNTY_LIABILITIES.entries, sheetName: "Liabilities" });
  explainer = new Explainer(await openSession(workbook));
});

const on = (sheet, { row, column }) => ({ sheet, row, column });
const headline = (label) => on("Liabilities", beside(workbook, "Liabilities", label));
const explainedIn = async (changed) => new Explainer(await openSession(changed)).explain(headline(AAL));
const rulesBelow = (sheet, heading, nth) =>
  Promise.all(
    below(workbook, sheet, heading, nth).map(async (cell) => (await explainer.explain(on(sheet, cell))).rule?.formula),
  );

test.each(HEADLINES)(
  "%s gives its rule and authority, its census, and the way to a member's workings",
  async (label, formula) => {
    const text = (await explanationLines(explainer, await explainer.explain(headline(label)))).join("\n");
    for (const words of [
      formula,
      "Authority: ASOP 4",
      "written by valuing the census",
      `the sheet “${CENSUS_SHEET}”`,
      TEST_LIFE,
    ])
      expect(text).toContain(words);
    expect(text).not.toMatch(/plain arithmetic|No rule is cited/);
  },
);

test("so does every step from those to the amounts that the valuation wrote", async () => {
  const steps = await walk(
    explainer,
    HEADLINES.map(([label]) => headline(label)),
  );
  const amounts = steps.filter(({ shown }) => shown.includes("$"));
  expect(amounts.filter(({ basis }) => basis === "long calculation").length).toBeGreaterThan(50);
  expect(amounts.flatMap(faultsIn)).toEqual([]);
  const isTold = ({ rule, origin }) =>
    rule?.authority && origin.includes(TEST_LIFE) && origin.join().includes(CENSUS_SHEET);
  expect(amounts.filter((step) => !isTold(step)).map(({ name }) => name)).toEqual([]);
});

test("members who are not in service have their own rule, and so has unit credit", async () => {
  const [active, ...others] = await rulesBelow("Liabilities", "AAL", 1);
  expect(active).toBe(ENTRY_AGE_AAL);
  expect(others).toEqual(Array(4).fill(expect.stringMatching(NOT_IN_SERVICE)));
  for (const heading of ["AAL, unit credit", "Normal cost, unit credit"])
    expect((await rulesBelow("Liabilities", heading)).at(-1)).toContain("÷ service(y)");
});

test("a count of members, and a figure that was typed over, claim no rule", async () => {
  expect((await explainer.explain(headline("Members valued"))).rule).toBeUndefined();
  const changed = reopen(workbook);
  type(changed, "Liabilities", headline(AAL), 5);
  expect(await explainedIn(changed)).toMatchObject({
    rule: undefined,
    origin: [expect.stringMatching(/^It was typed/)],
  });
});

test("a census that was valued from a file is named by it", async () => {
  const changed = reopen(workbook);
  const rows = censusGrid(countyMembers()).map((row) => row.join(","));
  const source = { name: "members.csv", bytes: new TextEncoder().encode(rows.join("\n")) };
  await valueCensusIn(await openSession(changed), { source });
  expect((await explainedIn(changed)).origin).toContain("The census is the file “members.csv”.");
});

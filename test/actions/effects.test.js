import { compareFigures, describeFigures, takeEffects } from "../../src/actions/workbook/effects";
import { importTable } from "../../src/actions/import/table";
import { roll } from "../../src/actions/workbook/roll";
import { reviewUndo } from "../../src/actions/workbook/undo";
import { build } from "../../src/actions/workbook/build";
import { amortization } from "../../src/exhibits/amortization/schedule";
import { valuation } from "../../src/exhibits/plan";
import { parseTableText } from "../../src/inputs/tables/pasted";
import { parseReference } from "../../src/workbook/address";
import { historyOf } from "../../src/workbook/writer/history";
import { openSession, undo } from "../../src/workbook/writer/session";
import { COUNTY } from "../support/report";
import {
  below,
  beside,
  built,
  disagreements,
  entered,
  problems,
  refreshed,
  reopen,
  setInput,
  type,
} from "../support/workbook";

const NOTHING = { figures: [], failures: [], failureCount: 0, mended: [] };
const undone = async (workbook) => (await undo(await openSession(workbook))).change.name;

test("a figure's move agrees with the two figures as they are shown, and rates come first", () => {
  const figures = (amount, rate, years) => [
    { label: "Payment", unit: "dollars", value: amount },
    { label: "Payment", unit: "dollars", value: 5 },
    { label: "Years", unit: "number", value: years },
    { label: "Rate", unit: "rate", value: rate },
  ];
  expect(describeFigures(compareFigures("Plan", figures(100.4, 0.29044, 20), figures(-200.4, 0.34096, 15)))).toEqual([
    "Rate (Plan): 29.04% to 34.10%, up 5.06 points",
    "Payment (Plan): $100 to ($200), down $300",
    "Years (Plan): 20 to 15",
  ]);
});

test("dollars that format 1 recorded as an amount have not moved", () => {
  const figure = { label: "Assets", value: 1000 };
  expect(compareFigures("Plan", [{ ...figure, unit: "amount" }], [{ ...figure, unit: "dollars" }])).toEqual([]);
});

describe("a plan", () => {
  let original, workbook;
  beforeAll(async () => (original = await built(valuation, COUNTY, "Cover")));
  beforeEach(() => (workbook = reopen(original)));

  test("says what a wrong import moved and broke, and Import, Refresh, Check, Undo, Undo takes it back", async () => {
    const grid = parseTableText(
      "T",
      "Rate group,Layer,Balance,Years remaining\nGeneral,Loss,900000000,3\nGeneral,Gain,-5,9",
    );
    const uaal = () => beside(workbook, "Summary", "Employer contributions").value;
    const dollars = (amount) => `$${Math.round(amount).toLocaleString("en-US")}`;
    const before = uaal();
    await importTable(await openSession(workbook), { name: "T", grid, kind: "opening-bases" });
    const after = uaal();
    const { figures, failures } = takeEffects(workbook);
    expect(figures).toContainEqual(expect.stringContaining(`(Cover): ${dollars(before)} to ${dollars(after)}, `));
    expect(figures[0]).toMatch(/% to .*%, (up|down) [\d.]+ points$/);
    expect(failures.length).toBeGreaterThan(0);
    for (const failure of failures) {
      const { sheet, top: row, left } = parseReference(/^A tie-out now fails, at (.*?\d)\. /.exec(failure)[1]);
      expect(workbook.contentAt(sheet, { row, column: left + 1 }).value).toBe("FAILS");
    }
    expect(takeEffects(workbook)).toEqual(NOTHING);

    await refreshed(workbook);
    expect(historyOf((await openSession(workbook)).snapshot)[0].name).toBe("Import of 2 layers");
    const assumed = beside(workbook, "Plan", "Investment return assumption").value;
    setInput(workbook, "Plan", "Investment return assumption", 0.06);
    await refreshed(workbook);
    expect(takeEffects(workbook).failures[0]).toMatch(/^A tie-out still fails/);
    await problems(workbook);
    expect(await undone(workbook)).toBe("Refresh");
    expect(await reviewUndo(workbook)).toEqual([expect.stringMatching(/^What was typed in the inputs is kept/)]);
    takeEffects(workbook);

    setInput(workbook, "Plan", "Investment return assumption", assumed);
    expect(await undone(workbook)).toBe("Import of 2 layers");
    expect(takeEffects(workbook)).toEqual({
      figures: expect.arrayContaining([expect.stringContaining(`${dollars(after)} to ${dollars(before)}`)]),
      failures: [],
      failureCount: 0,
      mended: [expect.stringMatching(/of the plan no longer fails?\.$/)],
    });
    expect(await reviewUndo(workbook)).toEqual([]);
    expect(await entered(workbook)).toEqual(await entered(original));
  }, 120_000);

  test("leaves a refresh nothing to do after an import of the same layers in another order", async () => {
    for (const rows of [
      "General,Loss,900,3\nGeneral,Gain,-5,9",
      "General,New,5,4\nGeneral,Gain,-5,9\nGeneral,Loss,900,3",
    ]) {
      const grid = parseTableText("T", `Rate group,Layer,Balance,Years remaining\n${rows}`);
      await importTable(await openSession(workbook), { name: "T", grid, kind: "opening-bases" });
    }
    expect((await refreshed(workbook)).edits.length).toBe(0);
  }, 120_000);

  test("says that a roll takes its figures away, and that an undo brings them back", async () => {
    await roll(await openSession(workbook));
    expect(takeEffects(workbook).figures).toEqual([expect.stringMatching(/^The plan shows no figures until.*%/)]);
    expect(await undone(workbook)).toBe("Roll to 2026");
    expect(takeEffects(workbook).figures).toEqual([expect.stringMatching(/^The plan shows its figures again/)]);
  }, 120_000);
});

describe("a schedule", () => {
  let workbook;
  beforeEach(async () => (workbook = await built(amortization, amortization.examples[0].entries)));
  const setRate = (book) => build(book, { definition: amortization, id: "1", entries: { rate: 0.01 } });

  test("with a cell typed over says that its figures are the calculated ones", async () => {
    type(workbook, "Exhibit", below(workbook, "Exhibit", "Payment")[0], 5);
    await setRate(workbook);
    expect(takeEffects(workbook).figures.at(-1)).toMatch(/A cell is typed over/);
  });

  test("changed in Excel, and undone in its file, stores the values of its formulas", async () => {
    await setRate(
      Object.assign(Object.create(workbook), { calculates: true, apply: (edits) => workbook.apply(edits) }),
    );
    // This stores what Excel would have calculated.
    await refreshed(workbook);
    await undone(workbook);
    expect(await disagreements(workbook)).not.toEqual([]);
    await reviewUndo(workbook);
    expect(await disagreements(workbook)).toEqual([]);
  });
});

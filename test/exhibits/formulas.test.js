import fc from "fast-check";
import { TIMING_NAMES } from "../../src/core/amortization/timing";
import { addMonths } from "../../src/core/calendar";
import { definitionOf } from "../../src/exhibits";
import {
  banner,
  below,
  beside,
  built,
  disagreements,
  find,
  insertRows,
  recalculated,
  setInput,
  type,
} from "../support/workbook";

const whole = (min, max) => fc.integer({ min, max });
const basisPoints = (min, max) => whole(min, max).map((points) => points / 10_000);
const timing = fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...TIMING_NAMES) }, basisPoints(1, 9999));
const rate = fc.oneof({ weight: 4, arbitrary: basisPoints(-100, 1200) }, fc.constantFrom(0, 0.04));
const growth = fc.oneof(basisPoints(-200, 600), fc.constantFrom(0, 0.04));
const years = fc.oneof(
  whole(1, 40),
  whole(1, 60).map((halves) => halves / 2),
);
const rows = (columns, minLength, maxLength) => fc.array(fc.record(columns), { minLength, maxLength });

const RANDOM_ENTRIES = {
  amortization: fc.record({ balance: whole(-2e9, 2e9), rate, years, growth, timing }),
  installments: fc.record({
    balance: whole(1e6, 2e9),
    rate,
    payments: whole(4, 30),
    firstAt: whole(0, 16).map((quarters) => quarters / 4),
    firstYear: whole(2000, 2050),
    agreed: rows({ amount: whole(0, 2e5) }, 0, 3),
  }),
  "pool-share": fc.record({
    employerAal: whole(0, 1e8),
    poolAal: whole(1e8, 2e9),
    poolVva: whole(1e8, 2e9),
    excluded: rows({ amount: whole(0, 1e7) }, 0, 4),
  }),
  "smoothed-assets": fc
    .record({
      marketValue: whole(1e9, 2e9),
      period: fc.constantFrom("year", "half year"),
      periods: whole(1, 14),
      low: fc.option(basisPoints(9000, 10_000)),
      high: fc.option(basisPoints(10_000, 11_000)),
      reserves: whole(0, 1e7),
      gains: rows({ gain: whole(-1e8, 1e8) }, 1, 12),
    })
    .map((entries) => ({
      ...entries,
      asOf: 45473,
      gains: entries.gains
        .map((row, age) => ({ ...row, date: addMonths(45473, -age * (entries.period === "year" ? 12 : 6)) }))
        .reverse(),
    })),
  "periods-compared": fc.record({ balance: whole(1, 2e9), rate, timing, options: rows({ years, growth }, 1, 4) }),
};

test.each(Object.keys(RANDOM_ENTRIES))("the formulas of %s agree with the core on random inputs", async (kind) => {
  for (const entries of fc.sample(RANDOM_ENTRIES[kind], 25)) {
    const workbook = await built(definitionOf(kind), { ...entries, title: "Random" });
    expect({ entries, faults: await disagreements(workbook), banner: await banner(workbook, "Exhibit") }).toEqual({
      entries,
      faults: [],
      banner: "",
    });
  }
});

describe("with no add-in", () => {
  const example = (kind) => built(definitionOf(kind), definitionOf(kind).examples[0].entries);

  test("fewer years and another timing give the right schedule", async () => {
    const workbook = await example("amortization");
    setInput(workbook, "Exhibit", "Years", 10);
    setInput(workbook, "Exhibit", "Payment timing", " Start ");
    const valueAt = await recalculated(workbook);
    const payment = (6167078 * 0.0725) / (1 - 1.0725 ** -10) / 1.0725;
    expect(below(workbook, "Exhibit", "Payment").map((cell) => valueAt("Exhibit", cell))).toBeWithin(
      [...Array(10).fill(payment), ...Array(10).fill(0)],
      1e-6,
    );
    expect(await banner(workbook, "Exhibit")).toBe("");
  });

  test.each([
    ["amortization", "Years", 20.5, /^Refresh needed/],
    ["amortization", "Years", 0, /correct the input/],
    ["amortization", "Interest rate", 7.25, /correct the input/],
    ["amortization", "Interest rate", null, /correct the input/],
    ["amortization", "Interest rate", "7%", /correct the input/],
    ["amortization", "Payment timing", "sometimes", /correct the input/],
    ["amortization", "Payment timing", 1, /correct the input/],
    ["installments", "Years to the first payment", 2.25, /^Refresh needed/],
    ["installments", "Number of yearly payments", 19.5, /correct the input/],
    ["installments", "Balance to amortize", 1000, /^Refresh needed/],
    ["pool-share", "Pool's AAL", 5, /^Refresh needed/],
    ["smoothed-assets", "Gains are measured each", "year", /^Refresh needed/],
    ["smoothed-assets", "Valuation date", 41274, /^Refresh needed/],
    ["smoothed-assets", "Non-valuation reserves", 9e6, /^Refresh needed/],
  ])("%s warns when %s becomes %j", async (kind, label, entry, warning) => {
    const workbook = await example(kind);
    setInput(workbook, "Exhibit", label, entry);
    expect(await banner(workbook, "Exhibit")).toMatch(warning);
  });

  test("a bad input has its remedy beside it", async () => {
    const workbook = await example("amortization");
    setInput(workbook, "Exhibit", "Interest rate", 7.25);
    const { row, column } = beside(workbook, "Exhibit", "Interest rate");
    expect((await recalculated(workbook))("Exhibit", { row, column: column + 1 })).toMatch(/7\.25% or 0\.0725/);
  });

  test.each([
    ["a longer period", (workbook) => type(workbook, "Exhibit", below(workbook, "Exhibit", "Years")[0], 35)],
    ["growth of 4 for 4%", (workbook) => type(workbook, "Exhibit", below(workbook, "Exhibit", "Payment growth")[1], 4)],
    [
      "a row inserted at the top",
      (workbook) => {
        const row = find(workbook, "Exhibit", "Years").row + 1;
        insertRows(workbook, "Exhibit", row);
        type(workbook, "Exhibit", { row, column: 0 }, 10);
      },
    ],
  ])("a list warns of %s", async (_, change) => {
    const workbook = await example("periods-compared");
    change(workbook);
    expect(await banner(workbook, "Exhibit")).toMatch(/^Refresh needed/);
  });

  test("a figure typed over a formula fails the tie-out", async () => {
    const workbook = await example("amortization");
    type(workbook, "Exhibit", below(workbook, "Exhibit", "Payment")[4], 500000);
    expect(await banner(workbook, "Exhibit")).toMatch(/tie-out fails/);
  });
});

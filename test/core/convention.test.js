import { findConventions, USUAL_TOLERANCE as tolerance } from "../../src/core/amortization/convention";
import tables from "../published/tables-of-bases.json";

const rowsOf = (table) => table.map(([balance, years, payment]) => ({ balance, years, payment }));
const named = ({ fits }) => fits.map(({ rate, growth, timing }) => ({ rate, growth, timing }));

test.each(tables.map((table) => [table.source, table]))(
  "the convention of %s is found, with its rate or without",
  (_, { rate, growth, timing, balanceYearsPayment }) => {
    for (const known of [rate, undefined])
      expect(named(findConventions(rowsOf(balanceYearsPayment), { rate: known, tolerance }))).toContainEqual({
        rate,
        growth,
        timing,
      });
  },
);

test("a long table settles it, and gives each row's ramp", () => {
  const { fits } = findConventions(rowsOf(tables[3].balanceYearsPayment), { tolerance });
  expect(fits).toHaveLength(1);
  expect([0, 3, 20].map((index) => fits[0].rows[index].ramp)).toEqual([
    undefined,
    { shape: "up-down", year: 3, length: 3 },
    { shape: "up-down", year: 1, length: 5 },
  ]);
});

test("ACERA's Attachment B needs payments that grow monthly; without its rate, several conventions fit", () => {
  const rows = rowsOf([[6167078, 20, 439791]]);
  expect(named(findConventions(rows, { rate: 0.0725, tolerance }))).toEqual([
    { rate: 0.0725, growth: 0.035, timing: "monthly-growing" },
  ]);
  expect(findConventions(rows, { tolerance }).fits.length).toBeGreaterThan(1);
});

test("when none fits, the closest shows which row is out", () => {
  const rows = rowsOf(tables[4].balanceYearsPayment);
  rows[2].payment += 900;
  const { fits, closest } = findConventions(rows, { tolerance });
  expect(fits).toEqual([]);
  expect(closest.rows.map((row) => row.difference)).toBeWithin(
    rows.map((_, index) => (index === 2 ? -900 : 0)),
    1,
  );
});

// Spoils good input. FUZZ=20 runs twenty times as many cases, and FUZZ_SEED picks other ones.
import fc from "fast-check";
import { InputError, InputErrors } from "../../src/core/input-error";

export const runs = (count) => ({
  numRuns: count * Number(process.env.FUZZ ?? 1),
  seed: Number(process.env.FUZZ_SEED ?? 1),
});

export const oddCell = fc.constantFrom(
  ...[null, "", " ", true, false, "text", "#N/A", "constructor", "__proto__", "Total", "-", "1e999", "2/30/2025"],
  ...[0, -0, 1, -1, 2, 0.5, -0.5, 0.99, -0.9, 0.01, 100, 120, 1900, 2200, 45838, 1e9, 1e14, -1e14],
  ...[1e-6, 1e-15, 5e-324, -1e-300, 1e308, -1e308],
);

const at = (list, index, change) => list.map((each, place) => (place === index % list.length ? change(each) : each));

const GRID_CHANGES = {
  cell: (grid, { row, column, cell }) => at(grid, row, (cells) => at(cells, column, () => cell)),
  figure: (grid, { row, cell }) => at(grid, row, (cells) => at(cells, cells.length - 1, () => cell)),
  column: (grid, { column, cell }) => grid.map((cells, row) => (row ? at(cells, column, () => cell) : cells)),
  numbers: (grid, { cell }) => grid.map((cells) => cells.map((each) => (typeof each === "number" ? cell : each))),
  ragged: (grid, { row }) => at(grid, row, (cells) => cells.slice(0, -1)),
  cut: (grid, { row }) => grid.slice(0, row % (grid.length + 1)),
  repeated: (grid) => [...grid, ...grid.slice(-1)],
  turned: (grid) => (grid[0] ?? []).map((_, column) => grid.map((cells) => cells[column] ?? null)),
  single: (_, { cell }) => [[cell]],
  hollow: () => [[]],
};

export const mutation = fc.record({
  place: fc.nat(719),
  kind: fc.constantFrom("cell", "cell", "figure", ...Object.keys(GRID_CHANGES)),
  row: fc.nat(200),
  column: fc.nat(59),
  cell: oddCell,
});

export const spoiledGrid = (grid, change) => GRID_CHANGES[change.kind](grid, change);

const fragment = fc.constantFrom(
  ...'",;\t|\n\r ()$%-.<>/&0\u0000\u2014',
  "",
  "Total",
  "1e999",
  "9".repeat(400),
  "sep=",
);

/** Text with pieces cut out and others put in. */
export const spoiledText = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(12), fragment), { minLength: 1, maxLength: 4 })
    .map((edits) => edits.reduce((now, [from, cut, put]) => now.slice(0, from) + put + now.slice(from + cut), text));

function requireFinite(value) {
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`The result holds ${value}`);
  if (value && typeof value === "object") Object.values(value).forEach(requireFinite);
}

/** Whether some work gave a finite result, and not a refusal. Any other outcome is thrown. */
export async function isAccepted(work, refusals = []) {
  try {
    requireFinite(await work());
    return true;
  } catch (error) {
    if (![InputError, InputErrors, ...refusals].some((kind) => error instanceof kind)) throw error;
    if (/\b(?:NaN|undefined)\b|\[object/.test(error.message)) throw error;
    return false;
  }
}

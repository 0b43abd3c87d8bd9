import { parseDelimited, toCsv } from "../../src/inputs/tables/delimited";

test.each([
  ["plain", (row) => `line ${row}`],
  ["quoted", (row) => `line\n"${row}", ${"and so on\n".repeat(row % 7)}`],
  ["longer than a piece", (row) => (row === 9 ? "long,\n".repeat(50_000) : "short")],
])("a file that is read in pieces loses no line: %s", (_, textOf) => {
  const rows = Array.from({ length: 25_000 }, (_, row) => [row, textOf(row), "end"]);
  expect(JSON.stringify(parseDelimited("long.csv", toCsv(rows)))).toBe(JSON.stringify(rows));
});

test("a bad quotation mark is named by its line, however far down", () => {
  const text = `${"some,words,here\n".repeat(20_000)}a,"b,c\n${"some,words,here\n".repeat(20_000)}`;
  expect(() => parseDelimited("long.csv", text)).toThrow("Line 20001 of long.csv is badly quoted");
});

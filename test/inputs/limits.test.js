import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { MOST_CELLS, readTableFile } from "../../src/actions/read-table-file";
import { LARGEST_FILE_MB } from "../../src/inputs/file-size";
import { MOST_YEARS } from "../../src/core/bounds";
import { MOST_MEMBERS } from "../../src/core/liabilities/census-valuation";
import { MOST_TRIALS } from "../../src/core/projection/trials";
import { MOST_PROJECTED_YEARS } from "../../src/core/projection/what-if";
import { MOST_EMPLOYERS as MOST_ACCOUNTING_EMPLOYERS } from "../../src/inputs/accounting/fields";
import { MOST_LINES, MOST_TEXT_CELLS, parseDelimited } from "../../src/inputs/delimited";
import { LONGEST_TABLE_TEXT, parseTableText } from "../../src/inputs/pasted";
import { MOST_EMPLOYERS } from "../../src/inputs/plan/employer-fields";
import { MOST_GROUPS, MOST_LAYERS } from "../../src/inputs/plan/plan-fields";
import { MOST_PLANS } from "../../src/inputs/risk-pool/fields";
import { MOST_TRIAL_YEARS } from "../../src/inputs/risk/trials-range";
import { LARGEST_PARSED_MB, LARGEST_UNPACKED_MB, Package } from "../../src/workbook/xlsx/package";
import { zipOf } from "../support/files";
import { FOREIGN_PARTS } from "../support/foreign-workbook";

const SHEET = "xl/worksheets/sheet1.xml";
const sheetWith = (rows) =>
  zipOf({ ...FOREIGN_PARTS, [SHEET]: FOREIGN_PARTS[SHEET].replace("</sheetData>", `${rows}$&`) });

test("the manual's table gives the limits that the code enforces", () => {
  const [table] = readFileSync("docs/limits.md", "utf8").match(/(?:^\|.*\n)+/m);
  const rows = [...table.matchAll(/^\| (.+?) +\| +([\d,]+) \|$/gm)];
  expect(Object.fromEntries(rows.map(([, what, most]) => [what, Number(most.replaceAll(",", ""))]))).toEqual({
    "Years of amortization": MOST_YEARS,
    "Years of a projection": MOST_PROJECTED_YEARS,
    "Rate groups in a plan": MOST_GROUPS,
    "Layers in a plan": MOST_LAYERS,
    "Employers in a plan": MOST_EMPLOYERS,
    "Employers in the GASB 68 schedules": MOST_ACCOUNTING_EMPLOYERS,
    "Plans in a risk pool": MOST_PLANS,
    "Members in a valuation": MOST_MEMBERS,
    "Trials in a simulation": MOST_TRIALS,
    "Trials times years, in a worksheet function": MOST_TRIAL_YEARS,
    "Cells of a table imported from a sheet": MOST_CELLS,
    "Characters of a table pasted or imported as text": LONGEST_TABLE_TEXT,
    "Lines of a CSV file": MOST_LINES,
    "Cells of a CSV file or a census": MOST_TEXT_CELLS,
    "Megabytes of a file": LARGEST_FILE_MB,
    "Megabytes of a workbook, unpacked": LARGEST_UNPACKED_MB,
    "Megabytes of one sheet that is read whole, unpacked": LARGEST_PARSED_MB,
  });
});

test("text past a limit is refused", () => {
  expect(() => parseDelimited("a.csv", "\n".repeat(MOST_LINES + 1))).toThrow(/a\.csv is over [\d,]+ lines/);
  expect(() => parseTableText("a.txt", "1".repeat(LONGEST_TABLE_TEXT + 1))).toThrow(/over [\d,]+ characters/);
});

test("a small file whose one long line would make a vast table is refused", () => {
  const text = `${"a,".repeat(MOST_TEXT_CELLS / 1000)}a\n${"1,2\n".repeat(1000)}`;
  expect(() => parseDelimited("a.csv", text)).toThrow(/over [\d,]+ cells/);
});

test("a sheet with a cell in the far corner is refused", () => {
  const bytes = sheetWith('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>');
  return expect(readTableFile("a.xlsx", bytes)).rejects.toThrow(/over [\d,]+ cells/);
});

test("a workbook is refused by the unpacked size that it declares", () => {
  const incompressible = new Uint8Array(createHash("shake128", { outputLength: 2 ** 20 }).digest());
  const zip = Buffer.from(zipSync({ [SHEET]: incompressible }));
  const sizeAt = zip.lastIndexOf("PK\x01\x02") + 24;
  zip.writeUInt32LE(LARGEST_UNPACKED_MB * 2 ** 20 + 1, sizeAt);
  expect(() => Package.open(zip)).toThrow(`more than ${LARGEST_UNPACKED_MB} MB`);
});

test("a sheet too large to read whole is refused", () => {
  const parts = Package.empty();
  parts.putText(SHEET, " ".repeat(LARGEST_PARSED_MB * 2 ** 20 + 1));
  expect(() => parts.read(SHEET)).toThrow(`more than ${LARGEST_PARSED_MB} MB`);
});

test("digits that make no finite number stay text", async () => {
  const digits = "9".repeat(400);
  expect(parseDelimited("a.csv", `1,${digits}`)).toEqual([[1, digits]]);
  const grid = await readTableFile("a.xlsx", sheetWith('<row r="7"><c r="A7"><v>1x</v></c></row>'));
  expect(grid[6][0]).toBe("1x");
});

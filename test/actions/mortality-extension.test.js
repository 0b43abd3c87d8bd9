import { valueCensusIn } from "../../src/actions/census/value-census";
import { build } from "../../src/actions/workbook/build";
import { writePlainSheet } from "../../src/actions/workbook/plain-sheets";
import { COUNTY_BENEFITS } from "../../src/exhibits/examples/county-benefits";
import { makehamTable } from "../../src/exhibits/examples/makeham";
import { liabilities } from "../../src/exhibits/liabilities";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { below, beside, disagreements } from "../support/workbook";

jest.setTimeout(60_000);

// Made-up tables with the ages of Pub-2010's. Each is a piece of one whole table, except that Retiree is twice as heavy at
// the ages which it shares with Employee. Rightly extended, the pieces therefore give the whole table's results.
const { rates } = makehamTable("female");
const piece = (first, last, factorAt = () => 1) => [
  ["Age", "Rate"],
  ...rates.map((rate, age) => [age, rate * factorAt(age)]).slice(first, last + 1),
];
const SHEETS = {
  Whole: piece(0, 120),
  Juvenile: piece(0, 17),
  Employee: piece(18, 80),
  Retiree: piece(50, 120, (age) => (age <= 80 ? 2 : 1)),
  Survivor: piece(45, 120),
};
const MEMBERS = {
  "an active member of 81": "1,active,General,General 2,female,1944-12-31,20,60000,",
  "one hired at 17": "2,active,General,General 2,female,1970-12-31,38,60000,",
  "a child survivor": "3,beneficiary,General,General 2,female,2015-12-31,,,9000",
};

async function valued(tables, members = Object.values(MEMBERS)) {
  const workbook = XlsxWorkbook.blank();
  for (const [name, grid] of Object.entries(SHEETS)) await writePlainSheet(workbook, name, grid);
  const mortality = COUNTY_BENEFITS.mortality.flatMap(({ set, sex }) =>
    Object.entries({ all: { table: "Whole" }, ...tables }).map(([status, row]) => ({
      ...{ set, sex, status, multiplier: 1, setBack: 0 },
      ...row,
    })),
  );
  await build(workbook, {
    definition: liabilities,
    entries: { ...COUNTY_BENEFITS, mortality },
    sheetName: "Liabilities",
  });
  const text = ["ID,Status,Group,Tier,Sex,Birth date,Service,Pay,Benefit", ...members].join("\n");
  await valueCensusIn(await openSession(workbook), {
    source: { name: "members.csv", bytes: new TextEncoder().encode(text) },
  });
  return workbook;
}
const aalOf = (workbook) => beside(workbook, "Liabilities", "Actuarial accrued liability (AAL)").value;

test.each([
  ["one hired at 17", { active: { table: "Employee", older: "Retiree" } }, /age 17/],
  ["a child survivor", { beneficiary: { table: "Survivor", younger: "Employee" } }, /age 10/],
])("%s is refused while no sheet has the age", (member, tables, message) =>
  expect(valued(tables, [MEMBERS[member]])).rejects.toThrow(message),
);

test("extended tables value the very old and young, keep actives off retiree rates, and say what served each age", async () => {
  const workbook = await valued({
    active: { table: "Employee", younger: "Juvenile", older: "Retiree" },
    beneficiary: { table: "Survivor", younger: "Employee / Juvenile" },
  });
  expect(aalOf(workbook)).toBeCloseTo(aalOf(await valued({})), 6);
  const listed = (heading) =>
    below(workbook, "Liability detail", heading)
      .slice(1, 4)
      .map(({ value }) => value);
  expect(listed("Ages")).toEqual(["0 to 17", "18 to 80", "81 to 120"]);
  expect(listed("Rates from")).toEqual(["Juvenile", "Employee", "Retiree"]);
  expect(await disagreements(workbook)).toEqual([]);
});

test("a gap between sheets is refused by its cell", () =>
  expect(valued({ beneficiary: { table: "Survivor", younger: "Juvenile" } })).rejects.toThrow(
    /assumptions'!E\d+ \(Mortality: Sheet for younger ages\) is “Juvenile”, of ages 0 to 17, which leaves a gap at age 44/,
  ));

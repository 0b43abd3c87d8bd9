import { strFromU8, unzipSync } from "fflate";
import { traceMember } from "../../src/actions/census/trace-member";
import { valueCensusIn } from "../../src/actions/census/value-census";
import { publish } from "../../src/actions/packet/publish";
import { checkWorkbook } from "../../src/actions/workbook/check";
import { roll } from "../../src/actions/workbook/roll";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { CENSUS_SHEET, COUNTY_BENEFITS } from "../../src/exhibits/examples/county-benefits";
import { liabilities } from "../../src/exhibits/liabilities";
import { openSession } from "../../src/workbook/writer/session";
import { loadCalculator } from "../support/calculate";
import { at, banner, beside, built, reopen, setInput, type } from "../support/workbook";

jest.setTimeout(120_000);

const census = (...rows) => ({
  name: "census.csv",
  bytes: new TextEncoder().encode(["ID,Status,Group,Tier,Sex,Birth date,Service,Pay,Benefit", ...rows].join("\n")),
});
const active = (id, service, tier = 4) => `${id},active,General,General ${tier},F,3/1/1960,${service},87654,`;
const pension = (id, status, benefit) => `${id},${status},General,General 2,F,3/1/1950,,,${benefit}`;

let start, workbook;
const act = async (action, ...request) => action(await openSession(workbook), ...request);
const trace = (...request) => act(traceMember, ...request);
const value = (source) => act(valueCensusIn, { source });
beforeAll(async () => {
  start = await built(liabilities, COUNTY_BENEFITS, "Liabilities");
  await writeCountySheets(start);
});
beforeEach(() => void (workbook = reopen(start)));

test("a member traced again keeps the sheets, another gets new ones, and a published copy has neither", async () => {
  const first = await trace(" ZQ77 ", census(active("ZQ77", 4)));
  const again = await trace("ZQ77", census(active("ZQ77", 7)));
  expect([again.isNew, again.sheet]).toEqual([false, first.sheet]);
  expect(beside(workbook, first.sheet, "Years of service").value).toBe(7);
  expect(await banner(workbook, first.sheet)).toBe("");
  const other = await trace("ZQ78", census(active("ZQ77", 7), active("ZQ78", 2)));
  expect(other.sheet).not.toBe(first.sheet);

  const { bytes } = await publish(workbook.save(), loadCalculator, { force: true });
  const text = Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join();
  expect(text.match(/ZQ7|>87654<|Test life/)?.[0]).toBeUndefined();
});

test("an ID that is not in the census is refused, and not quoted", async () => {
  await expect(trace("ZQ79")).rejects.toThrow(/^The member's ID is not in the census/);
});

test("after a file is valued, only that file is traced", async () => {
  await value(census(active("M000001", 4)));
  await expect(trace("M000001")).rejects.toThrow("is the file “census.csv”");
  for (const other of [{ sheet: CENSUS_SHEET }, census(active("M000001", 4, 2))])
    await expect(trace("M000001", other)).rejects.toThrow("not those that were valued");
  const { sheet } = await trace("M000001", census(active("M000001", 4)));
  const aalOn = (name) => beside(workbook, name, "Actuarial accrued liability (AAL)").value;
  expect(aalOn(sheet)).toBeCloseTo(aalOn("Liabilities"), 4);
});

test.each([
  ["two pensions", [pension("P", "retired", 1000), pension("P", "beneficiary", 300)]],
  ["an active and a deferred record", [active("P", 4), "P,deferred,General,General 2,F,3/1/1970,,,500"]],
])("a person with %s has a test life for each, and they add to the valuation", async (_, rows) => {
  await value(census(...rows));
  const { notes } = await trace("P", census(...rows));
  expect((await trace("P", census(...rows.toReversed()))).notes).toEqual(notes.toReversed());
  const sheets = notes.map((note) => /"(.*)"/.exec(note)[1]);
  const valueOn = (sheet) =>
    beside(
      workbook,
      sheet,
      /pension/.test(sheet)
        ? "Present value of future benefits, which is the AAL"
        : "Actuarial accrued liability (AAL)",
    ).value;
  expect(new Set(sheets).size).toBe(2);
  expect(valueOn(sheets[0]) + valueOn(sheets[1])).toBeCloseTo(valueOn("Liabilities"), 4);
});

test.each([
  ["an assumption", () => setInput(workbook, "Liability inputs", "Wage inflation", 0.04)],
  ["the census", () => type(workbook, CENSUS_SHEET, at("F2"), 30000)],
  ["a mortality table", () => type(workbook, "Makeham male", at("B70"), 0.5)],
])("a test life says that it is out of date once %s changes, until it is traced again", async (_, change) => {
  await value();
  const { sheet } = await trace("M000001");
  const said = async () => [await banner(workbook, sheet), ...(await act(checkWorkbook)).marks];
  const outdated = Array(2).fill(expect.stringContaining("since this member was traced"));
  expect(await said()).toEqual([""]);
  change();
  expect(await said()).toEqual(outdated);
  await expect(trace("M000001")).rejects.toThrow("Out of date");
  await value();
  expect(await said()).toEqual(outdated);
  expect(workbook.contentAt(sheet, at("A3")).value).toMatch("Out of date");
  await trace("M000001");
  expect(await said()).toEqual([""]);
  await act(roll);
  expect(await said()).toEqual(outdated);
});

// One awkward export goes to the review, the valuation, the trace and the study.
import { runStudy } from "../../src/actions/census/experience-study";
import { listUnmapped, proposalOf, startMapping } from "../../src/actions/census/map-census";
import { mappingIn, saveMapping } from "../../src/actions/census/mapping-sheet";
import { NeedsMapping, openCensus, readCensus } from "../../src/actions/census/read-census";
import { reviewCensus } from "../../src/actions/census/review-census";
import { traceMember } from "../../src/actions/census/trace-member";
import { valueCensusIn } from "../../src/actions/census/value-census";
import { publish } from "../../src/actions/packet/publish";
import { build } from "../../src/actions/workbook/build";
import { sheetRows } from "../../src/actions/workbook/read-sheets";
import { roll } from "../../src/actions/workbook/roll";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { allDecrements } from "../../src/core/liabilities/decrements";
import { sumOf } from "../../src/core/money";
import { COUNTY_BENEFITS, countyBasis } from "../../src/exhibits/examples/county-benefits";
import { liabilities } from "../../src/exhibits/liabilities";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { loadCalculator } from "../support/calculate";
import { csvFile, SYSTEM_HEADINGS, systemExport, systemRow } from "../support/system-export";
import { beside, refreshed, reopen } from "../support/workbook";
import { madeUpCensus } from "../support/made-up-census";

jest.setTimeout(60_000);

const SHEET = "Census mapping";
const BASIS = countyBasis();
const MEMBERS = madeUpCensus(60, 9, BASIS.date);
const [ON_LEAVE, DEAD] = [MEMBERS.find(({ status }) => status === "active"), { ...MEMBERS[2], id: "900", code: "DEC" }];
const EXPORT = systemExport([...MEMBERS.map((each) => (each === ON_LEAVE ? { ...each, code: "LOA" } : each)), DEAD]);

const act = async (workbook, action, ...rest) => action(await openSession(workbook), ...rest);
const aalOf = (members) => sumOf(valueCensus({ members, basis: BASIS }).rows, ({ aal }) => allDecrements(aal));
const rowOf = async (workbook, text) => (await sheetRows(workbook, SHEET)).findIndex((row) => row[1] === text);
const enter = async (workbook, text, column, value) =>
  workbook.apply([{ kind: "write", sheet: SHEET, cells: [{ row: await rowOf(workbook, text), column, value }] }]);

let bare, mapped;
beforeAll(async () => {
  bare = XlsxWorkbook.blank();
  await writeCountySheets(bare);
  await build(bare, { definition: liabilities, entries: COUNTY_BENEFITS, sheetName: "Liabilities" });
  mapped = reopen(bare);
  await act(mapped, listUnmapped, EXPORT, true);
  // Nothing can be guessed of a status "1".
  await enter(mapped, "1", 2, "Active");
});

test("an export is refused until it is mapped, and a suggestion has no effect until it is taken", async () => {
  const workbook = reopen(bare);
  const refusal = () => act(workbook, valueCensusIn, { source: EXPORT }).catch((error) => error);
  expect(await refusal()).toBeInstanceOf(NeedsMapping);
  expect(await act(workbook, listUnmapped, EXPORT)).toEqual(
    expect.arrayContaining([
      '  heading "MTH_SAL": perhaps Annual pay, monthly',
      '  status "LOA": perhaps active',
      '  status "1": no suggestion',
    ]),
  );
  expect((await refusal()).message).toContain("no column headed");
  await act(workbook, listUnmapped, EXPORT, true);
  const actives = MEMBERS.filter(({ status }) => status === "active").length - 1;
  expect((await refusal()).message).toMatch(
    RegExp(`^export.csv \\(status, row \\d+\\) is not understood, .* ${actives - 6} more`),
  );
  expect((await sheetRows(workbook, SHEET)).filter((row) => row[1] === "LOA")).toHaveLength(1);
});

describe("once it is mapped", () => {
  test("the review finds nothing wrong, and counts the row that is left out", async () => {
    const { isClean, summary } = await act(reopen(mapped), reviewCensus, { census: EXPORT });
    expect([isClean, summary[0]]).toEqual([true, expect.stringContaining("60 members")]);
    expect(summary.join()).toContain("Rows left out, as the mapping says of the status “DEC”: 1.");
  });

  test("the valuation gives the clean census's liability", async () => {
    const workbook = reopen(mapped);
    const { notices } = await act(workbook, valueCensusIn, { source: EXPORT });
    expect(notices).toContain("export.csv: Rows left out, as the mapping says of the status “DEC”: 1.");
    expect(beside(workbook, "Liabilities", "Actuarial accrued liability (AAL)").value).toBeWithin(aalOf(MEMBERS), 1);
  });

  test("the trace finds a deferred member by an ID without its zeros, and values the pension", async () => {
    const member = MEMBERS.find(({ status }) => status === "deferred");
    const { entries } = await act(reopen(mapped), traceMember, member.id.replace(/^M0+/, ""), EXPORT);
    expect(entries.benefit).toBeGreaterThan(0);
    expect(entries.valuedBenefits).toBeWithin(aalOf([member]), 0.01);
  });

  test("the study follows members whose IDs have lost their zeros, and takes a status as a reason", async () => {
    const [dying, ...living] = MEMBERS.filter(({ status }) => status === "active");
    const retiring = living.sort((one, other) => one.birth - other.birth).slice(0, 1);
    // Most IDs are too long to have a zero to lose, so the two files seem to match.
    const long = (each) => (each === dying || retiring.includes(each) ? each : { ...each, id: `9${each.id}` });
    const before = MEMBERS.map(long).map((each) => systemRow(each));
    const after = MEMBERS.map((each) => {
      if (each === dying) return { ...each, code: "DEC" };
      if (retiring.includes(each)) return { ...each, status: "retired", benefit: 24_000 };
      return { ...long(each), ...(each.status === "active" && { service: each.service + 1 }) };
    }).map((each) => systemRow({ ...each, id: each.id.replace(/^M0+/, "") }, 1));
    const sources = [before, after].map((rows, year) => csvFile([SYSTEM_HEADINGS, ...rows], `${year}.csv`));
    const actual = async (decrement) => {
      const { entries, notes } = await act(
        reopen(mapped),
        runStudy,
        { sources, settings: { decrement } },
        async (request) => valueCensus(request),
      );
      expect(notes).toContain("1.csv: Rows left out, as the mapping says of the status “DEC”: 1.");
      return [sumOf(entries.experience, (row) => row.actual), entries.unexplained];
    };
    expect(await actual("retirement")).toEqual([1, 0]);
    expect(await actual("active death")).toEqual([1, 0]);
  });
});

test("a tier is the plan's in any case and spacing, and an unknown one can be mapped", async () => {
  const file = (tier) => csvFile(["ID,Status,Sex,DOB,Benefit,Tier", `1,R,F,1/1/1950,9,${tier}`]);
  for (const tier of ["GENERAL 2", "general2", "General_2"])
    expect((await readCensus(bare, file(tier), BASIS))[0].tier).toBe("General 2");
  await expect(readCensus(bare, file("Legacy"), BASIS)).rejects.toBeInstanceOf(NeedsMapping);
  const workbook = reopen(bare);
  await saveMapping(workbook, [
    { kind: "tier", text: "legacy", meaning: "Safety 2" },
    { kind: "tier", text: "(blank)", meaning: "General 4" },
  ]);
  expect((await readCensus(workbook, file("Legacy"), BASIS))[0].tier).toBe("Safety 2");
  expect((await readCensus(workbook, file("N/A"), BASIS))[0].tier).toBe("General 4");
});

test("the mapping outlasts a refresh and a later mapping, with the user's notes, and is not published", async () => {
  const workbook = reopen(mapped);
  await enter(workbook, "TRM", 6, "Per the system's letter");
  await act(workbook, valueCensusIn, { source: EXPORT });
  await refreshed(workbook);
  await act(workbook, listUnmapped, systemExport([{ ...MEMBERS[0], code: "MIL" }]), true);
  const mapping = await mappingIn(reopen(workbook));
  expect(["TRM", "MIL"].map((code) => mapping.of("status", code).meaning)).toEqual(["deferred", "active"]);
  expect((await sheetRows(workbook, SHEET))[await rowOf(workbook, "TRM")][6]).toBe("Per the system's letter");
  await act(workbook, valueCensusIn, { source: EXPORT });
  const { bytes } = await publish(workbook.save(), loadCalculator, { force: true });
  expect((await XlsxWorkbook.open(bytes).outline()).sheets.map(({ name }) => name)).not.toContain(SHEET);
});

test("it outlasts a roll, and reads next year's export", async () => {
  const workbook = reopen(mapped);
  await act(workbook, valueCensusIn, { source: EXPORT });
  await act(workbook, roll);
  expect(await sheetRows(workbook, SHEET)).toEqual(await sheetRows(mapped, SHEET));
  expect((await act(reopen(workbook), valueCensusIn, { source: EXPORT })).notes[0]).toMatch("60 members");
});

test("a fault on the sheet is refused by its cell", async () => {
  const workbook = reopen(mapped);
  await enter(workbook, "TRM", 2, "gone");
  await expect(openCensus(workbook, EXPORT)).rejects.toThrow(
    `'Census mapping'!C${(await rowOf(workbook, "TRM")) + 1} (Read as) is "gone". Enter one of: active, deferred,`,
  );
});

test("no member's data is offered as a heading or a code", async () => {
  await expect(
    act(bare, startMapping, csvFile(["Smith,Member,M,1/1/1970", "Jones,Member,F,2/2/1971"])),
  ).rejects.toThrow("no headings");
  const task = await act(bare, startMapping, EXPORT);
  const chosen = new Map([
    ["heading emplnm", { meaning: "Status" }],
    ["heading mbrsts", { meaning: "not used" }],
  ]);
  expect([...proposalOf(task, chosen).codes]).toContainEqual(["status", undefined]);
  expect(JSON.stringify(await sheetRows(mapped, SHEET))).not.toMatch(/Madeup|\d{4}/);
});

import fs from "node:fs";
import { changesFed, feedPlan, withdrawChange } from "../../src/actions/census/feed-plan";
import { dropBase, keepBase, valueCensusIn } from "../../src/actions/census/value-census";
import { build } from "../../src/actions/workbook/build";
import { findProblems } from "../../src/actions/workbook/check";
import { publish } from "../../src/actions/packet/publish";
import { loadCalculator } from "../support/calculate";
import { roll, rollNotes } from "../../src/actions/workbook/roll";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { correctionsFor, planIn } from "../../src/actions/workbook/workbook-exhibits";
import { liabilitiesIn } from "../../src/actions/census/valuation-basis";
import { COUNTY_BENEFITS } from "../../src/exhibits/examples/county-benefits";
import { COUNTY_PLAN } from "../../src/exhibits/examples/county-plan";
import { liabilities } from "../../src/exhibits/liabilities";
import { valuation } from "../../src/exhibits/plan";
import { PLAN_FIELDS } from "../../src/inputs/plan/plan-fields";
import { OTHER } from "../../src/inputs/plan/policy-fields";
import { readEntries } from "../../src/inputs/values/entries";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { beside, cellsOf, disagreements, refreshed, reopen, setInput, valuesOf } from "../support/workbook";

jest.setTimeout(120_000);

/** It has no column of groups. */
const source = {
  name: "members.csv",
  bytes: new TextEncoder().encode(
    `ID,Status,Tier,Sex,Birth date,Service,Pay,Benefit,Count
1,active,General 2,F,1/1/1975,18,110000,,5000
2,active,General 4,M,1/1/1988,6,110000,,5000
3,retired,General 2,F,1/1/1958,,,55000,9000`,
  ),
};
const ONE_GROUP = Object.fromEntries(
  Object.entries(COUNTY_PLAN.entries)
    .filter(([name]) => !name.startsWith(`${OTHER}policy`) && !(name.startsWith(OTHER) && !(name in PLAN_FIELDS)))
    .map(([name, entry]) => [
      name,
      Array.isArray(entry) ? entry.filter(({ group = "General" }) => group === "General") : entry,
    ]),
);

let start, workbook, fedBase;
const act = async (action, ...rest) => action(await openSession(workbook), ...rest);
const plan = async () => readEntries(PLAN_FIELDS, (await act(planIn)).inputs.entries(), "sheet").inputs;
const labels = async () => (await plan()).changes.map(({ label }) => label);
const [RETURN, WAGES] = ["Investment return assumption", "Wage inflation"];
async function valueAt(label, rate) {
  setInput(workbook, "Liability inputs", label, rate);
  await act(valueCensusIn, { source });
}
const feed = async (changeLabel) =>
  (await act(feedPlan, changeLabel && { changeLabel, changeSource: "assumption" })).notes.join("\n");
/** What the year's gain or loss is measured on. */
async function beforeChanges() {
  const { groups, changes } = await plan();
  return changes.reduce((aal, change) => aal - change.aal, groups[0].aal);
}

async function setUp(group) {
  workbook = XlsxWorkbook.blank();
  await writeCountySheets(workbook);
  await build(workbook, { definition: liabilities, entries: COUNTY_BENEFITS, sheetName: "Liabilities" });
  const opening = ONE_GROUP.lastYear[0].vva - COUNTY_PLAN.entries.lastYear.reduce((all, { vva }) => all + vva, 0);
  const statements = ONE_GROUP.statements.map((row) => ({
    ...row,
    opening: row.opening + opening,
    closing: row.closing + opening,
  }));
  const flows = Object.fromEntries(
    ["employer", "members", "benefits"].map((name) => [name, statements[0][name] + statements[1][name]]),
  );
  const entries = { ...ONE_GROUP, statements, cashFlows: [{ group: "General", ...flows }], changes: [], history: [] };
  const renamed = JSON.parse(JSON.stringify(entries).replaceAll('"General"', `"${group}"`));
  await build(workbook, { definition: valuation, entries: renamed });
}

beforeAll(async () => {
  await setUp("General");
  await act(valueCensusIn, { source });
  await feed();
  fedBase = await plan();
  await act(keepBase);
  await valueAt(RETURN, 0.065);
  expect(await feed("Return")).toMatch(/^Added the change “Return” \(\$[\d,]+ more accrued liability for General\)/);
  start = workbook;
}, 120_000);
beforeEach(() => void (workbook = reopen(start)));

test("a census with no groups feeds a plan with one", async () => {
  expect((await plan()).groups).toMatchObject([
    { group: "General", aal: Math.round(beside(workbook, "Liabilities", "Actuarial accrued liability (AAL)").value) },
  ]);
});

test("a census of one named group feeds a plan of all members, as a report makes it", async () => {
  await setUp("All members");
  const text =
    "ID,Status,Group,Tier,Sex,Birth date,Service,Pay,Count\n1,active,City,General 2,F,1/1/1975,18,110000,10000";
  await act(valueCensusIn, { source: { name: "city.csv", bytes: new TextEncoder().encode(text) } });
  await feed();
  expect((await plan()).groups).toMatchObject([{ group: "All members", payroll: 1_100_000_000 }]);
});

test("a change that is revised and renamed takes its own place, and one that is taken out leaves nothing", async () => {
  await valueAt(RETURN, 0.06);
  expect(await feed("Return of 6%")).toMatch(/^Replaced the change “Return” .* with “Return of 6%”/);
  expect([await labels(), await beforeChanges()]).toEqual([["Return of 6%"], fedBase.groups[0].aal]);
  await valueAt(RETURN, 0.0675);
  expect(await feed()).toMatch(/^Removed the change “Return of 6%”/);
  expect(await plan()).toEqual(fedBase);
});

test("it is removed even when its base was dropped, and kept while the results hold it", async () => {
  await act(dropBase);
  expect(await feed()).toMatch(/^Kept the change “Return”/);
  await expect(act(withdrawChange)).rejects.toThrow("Take the change out");
  await valueAt(RETURN, 0.0675);
  await feed();
  expect(await plan()).toEqual(fedBase);
});

test("a withdrawal puts back all that the base gave, with no need to value again", async () => {
  await expect(act(withdrawChange, "Wages")).rejects.toThrow("Enter one that was fed: Return.");
  await act(withdrawChange, "return");
  expect([await plan(), await act(changesFed)]).toEqual([fedBase, []]);
});

test("a second change leaves the first, and each goes with the valuation that held it", async () => {
  const withFirst = await plan();
  await act(keepBase);
  await valueAt(WAGES, 0.035);
  await expect(feed("Return")).rejects.toThrow("The base holds a change of that name");
  await feed("Wages");
  expect([await labels(), await beforeChanges()]).toEqual([["Return", "Wages"], fedBase.groups[0].aal]);
  await expect(act(withdrawChange, "Return")).rejects.toThrow("Take the change out");
  const withBoth = reopen(workbook);
  await act(withdrawChange);
  expect(await plan()).toEqual(withFirst);

  workbook = withBoth;
  setInput(workbook, "Liability inputs", WAGES, 0.03);
  await valueAt(RETURN, 0.0675);
  expect(await feed()).toMatch("so it was dropped");
  expect(await plan()).toEqual(fedBase);
});

describe("a plan that was fed, beside the results", () => {
  const problems = async () => (await act(findProblems)).filter((problem) => problem.startsWith("Liabilities!"));
  const wordsOn = (sheet) => valuesOf(cellsOf(workbook, sheet)).filter(Boolean).join("\n");
  const dollars = (amount) => `$${amount.toLocaleString("en-US")}`;
  const WHY = "Why the plan differs from these results";

  test("a withdrawn change is said not to be in the plan, on the pages and by a roll", async () => {
    expect(wordsOn("Cost of a change")).not.toMatch("does not hold");
    expect((await act(roll, undefined, { force: true })).cautions).toEqual([]);
    workbook = reopen(start);
    await act(withdrawChange);
    for (const sheet of ["Liabilities", "Cost of a change"])
      expect(wordsOn(sheet)).toContain(
        `or was withdrawn. The plan was fed the base's results, with an AAL of ${dollars(fedBase.groups[0].aal)}.`,
      );
    expect(wordsOn("Benefit payments")).toMatch("The plan does not hold these results.");
    expect([await problems(), await disagreements(workbook)]).toEqual([[], []]);
    expect(rollNotes(await act(roll, undefined, { force: true })).join()).toMatch(
      /hold the change “Return” .* next year as a gain or loss/,
    );
  });

  test("results that were not fed fail Check and Publish, until they are", async () => {
    const [{ aal }] = (await plan()).groups;
    await valueAt(RETURN, 0.06);
    const failure = `It was fed an earlier valuation, with an AAL of ${dollars(aal)}. Feed the plan again.`;
    expect(await problems()).toEqual([expect.stringContaining(failure)]);
    await expect(publish(workbook.save(), loadCalculator, {})).rejects.toThrow(failure);
    await feed();
    expect(await problems()).toEqual([]);
  });

  test("so does a figure typed over the plan's, until a reason is given, which the page prints", async () => {
    const { groups } = await plan();
    const entries = { groups: [{ ...groups[0], aal: groups[0].aal + 1000 }] };
    await build(workbook, { definition: valuation, id: (await act(planIn)).record.id, entries });
    await expect(act(roll, ["Liabilities"])).rejects.toThrow("The plan has changed since it was fed");
    await refreshed(workbook);
    const told = `its AAL for General is ${dollars(groups[0].aal + 1000)}, and was fed as ${dollars(groups[0].aal)}`;
    expect(await problems()).toEqual([expect.stringContaining(told)]);
    setInput(workbook, "Liability inputs", WHY, "It adds DROP balances.");
    await refreshed(workbook);
    expect(await problems()).toEqual([]);
    expect(wordsOn("Liabilities")).toContain(`${told}.\nIt adds DROP balances.`);
    await valueAt(RETURN, 0.06);
    expect(await problems()).toHaveLength(1);
  });

  test("a feed that left no record is known by its figures", async () => {
    const { record } = await act(liabilitiesIn);
    const entries = { fedGroups: [], fedPrint: null };
    await build(workbook, { definition: liabilities, id: record.id, entries, replaces: true });
    await valueAt(RETURN, 0.06);
    expect(await problems()).toEqual([expect.stringContaining("an earlier valuation")]);
  });

  test("a plan that was never fed raises nothing", async () => {
    await setUp("General");
    await valueAt(RETURN, 0.0675);
    await valueAt(RETURN, 0.06);
    expect(await problems()).toEqual([]);
    expect(wordsOn("Liabilities")).not.toMatch("The plan");
  });
});

test("a roll makes it a layer that no feed removes", async () => {
  await act(roll, undefined, { force: true });
  expect(await act(changesFed)).toEqual([]);
  await act(valueCensusIn, { source });
  await feed();
  expect((await plan()).layers.filter(({ label }) => label === "Return")).toHaveLength(1);
});

test("a change that has no record, as format 1 left it, is replaced too", async () => {
  const { record } = await act(liabilitiesIn);
  await build(workbook, { definition: liabilities, id: record.id, entries: { fedChanges: [], baseBasis: null } });
  await valueAt(RETURN, 0.06);
  expect(await feed("Return of 6%")).toMatch(/^Replaced the change “Return” [^]* includes the corrections/);
  expect([await labels(), await beforeChanges()]).toEqual([["Return of 6%"], fedBase.groups[0].aal]);
  await valueAt(RETURN, 0.0675);
  await act(dropBase);
  await act(withdrawChange);
  expect(await plan()).toEqual(fedBase);
});

test("a format-1 workbook with results is told to value and feed again", async () => {
  workbook = XlsxWorkbook.open(new Uint8Array(fs.readFileSync("test/formats/format-1-sample.xlsx")));
  const saved = await act(liabilitiesIn);
  const told = (changed) => correctionsFor(saved, { ...saved.inputs.entries(), ...changed });
  expect(told({ entryAge: "last birthday" })).toEqual(Array(4).fill(expect.stringMatching(/feed the plan again\.$/)));
  expect([told({}).length, told({ costs: [] }).length]).toEqual([3, 0]);
});

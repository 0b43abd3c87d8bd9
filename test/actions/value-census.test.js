import { setUpLiabilities } from "../../src/actions/workbook/add";
import { build } from "../../src/actions/workbook/build";
import { findProblems } from "../../src/actions/workbook/check";
import { feedPlan } from "../../src/actions/census/feed-plan";
import { saveMapping } from "../../src/actions/census/mapping-sheet";
import { publish } from "../../src/actions/packet/publish";
import { roll } from "../../src/actions/workbook/roll";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { basisIn, liabilitiesIn, liabilityInputs } from "../../src/actions/census/valuation-basis";
import { currentResults, keepBase, valueCensusIn } from "../../src/actions/census/value-census";
import { planIn } from "../../src/actions/workbook/workbook-exhibits";
import {
  CENSUS_SHEET,
  COUNTY_BENEFITS,
  COUNTY_LIABILITIES,
  countyBasis,
  countyMembers,
} from "../../src/exhibits/examples/county-benefits";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { COUNTY_PLAN } from "../../src/exhibits/examples/county-plan";
import { liabilities } from "../../src/exhibits/liabilities";
import { report } from "../../src/exhibits/report";
import { risk } from "../../src/exhibits/risk";
import { valuation } from "../../src/exhibits/plan";
import { totalOver } from "../../src/core/money";
import { allDecrements } from "../../src/core/liabilities/decrements";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { loadCalculator } from "../support/calculate";
import {
  at,
  banner,
  below,
  beside,
  disagreements,
  entered,
  find,
  refreshed,
  reopen,
  setInput,
  type,
} from "../support/workbook";

jest.setTimeout(120_000);

async function county(entries = COUNTY_LIABILITIES.entries) {
  const workbook = XlsxWorkbook.blank();
  await writeCountySheets(workbook);
  await build(workbook, { definition: liabilities, entries, sheetName: "Liabilities" });
  return reopen(workbook);
}
const act = async (workbook, action, ...rest) => action(await openSession(workbook), ...rest);
const inputsOf = async (workbook) => liabilityInputs(await act(workbook, liabilitiesIn));
const planOf = async (workbook) => (await act(workbook, planIn)).inputs.entries();
const aalOf = (workbook) => beside(workbook, "Liabilities", "Actuarial accrued liability (AAL)").value;
const csv = (members) => ({
  name: "members.csv",
  bytes: new TextEncoder().encode(
    censusGrid(members)
      .map((row) => row.join(","))
      .join("\n"),
  ),
});

describe("valuing a census", () => {
  test("the sheets give the example's results, every formula agrees, and no member's ID is written", async () => {
    const [workbook, example] = [await county(COUNTY_BENEFITS), await county()];
    await expect(act(workbook, keepBase)).rejects.toThrow("no results yet");
    await act(workbook, valueCensusIn);
    expect(aalOf(workbook)).toBeCloseTo(aalOf(example), 4);
    expect((await inputsOf(workbook)).sheetsRead).toEqual((await inputsOf(example)).sheetsRead);
    expect(await disagreements(workbook)).toEqual([]);
    expect(await act(reopen(workbook), findProblems)).toEqual([]);
    expect(await banner(workbook, "Liabilities")).toBeFalsy();
    expect((await entered(workbook)).filter((cell) => /M0000/.test(cell) && !cell.includes(CENSUS_SHEET))).toEqual([]);
  });

  test("a pension from a file is worth what a plain sum over the table gives", async () => {
    const workbook = await county();
    const { date, tiers } = countyBasis();
    const member = {
      id: "1",
      status: "beneficiary",
      group: "General",
      tier: "General 2",
      sex: "female",
      birth: date - 29220,
      benefit: 1000,
    };
    await act(workbook, valueCensusIn, { source: csv([member]) });
    let [expected, alive] = [0, 1];
    tiers[0].mortality.beneficiary.female.table.rates.slice(80).forEach((rate, year) => {
      expected += 1000 * alive * (1.02 / 1.0675) ** year * (13 / 24 + ((11 / 24) * (1 - rate)) / 1.0675);
      alive *= 1 - rate;
    });
    expect(aalOf(workbook)).toBeCloseTo(expected, 6);
    expect(find(workbook, "Liabilities", "The census is the file “members.csv”.")).toBeDefined();
    expect(await disagreements(workbook)).toEqual([]);
  });

  test("once a file is valued, no sheet is taken in its place, even after a roll", async () => {
    const workbook = await county();
    expect((await act(workbook, valueCensusIn)).notes).toEqual([
      `The sheet “${CENSUS_SHEET}” has 26,430 members, in 60 records.`,
    ]);
    const source = csv([{ ...countyMembers()[0], count: 1 }]);
    expect((await act(workbook, valueCensusIn, { source })).notes).toEqual(["The file “members.csv” has 1 member."]);
    await expect(act(workbook, valueCensusIn)).rejects.toThrow("last valued is the file “members.csv”. Say which");
    await act(workbook, roll);
    await expect(act(workbook, valueCensusIn)).rejects.toThrow("There is no census");
  });

  test("children, and how the census was read, are told and kept with the results", async () => {
    const workbook = await county();
    const rows = ["ID,Status,Tier,Sex,Age,Benefit,Continuance,Count", "1,B,General 2,F,9,6365,,2"];
    const text = [...rows, "2,B,General 2,F,26,900,,1", "3,R,General 2,M,70,900,0,1"].join("\n");
    const source = { name: "few.csv", bytes: new TextEncoder().encode(text) };
    const { notices } = await act(workbook, valueCensusIn, { source });
    const told = [
      "Beneficiaries under 26, who are valued for life, though a child's pension may stop at an age: 2. A data review lists them.",
      "Members in pay whose continuance of 0 is read as no survivor's benefit: 1.",
    ];
    expect(notices).toEqual(told.map((words) => `few.csv: ${words}`));
    for (const words of told) expect(find(workbook, "Liability detail", words)).toBeDefined();
    expect(await disagreements(workbook)).toEqual([]);
  });

  test("one refusal has the cells that cannot be read and the amounts that are 0", async () => {
    const rows = ["1,A,General 2,?,40,5,0,", "2,R,General 2,F,70,,,0", "3,A,General 2,F,40,5,lots,"];
    const bytes = new TextEncoder().encode(["ID,Status,Tier,Sex,Age,Service,Pay,Benefit", ...rows].join("\n"));
    const { message } = await act(await county(), valueCensusIn, { source: { name: "c.csv", bytes } }).catch(
      (error) => error,
    );
    expect(message.match(/\(.+?\) is [^.]+/g)).toEqual([
      expect.stringMatching(/sex, row 2\) is (not understood|0 or)/),
      "(annual pay, row 4) is not understood",
      "(annual pay, row 2) is 0 for an active member",
      "(annual benefit, row 3) is 0 for a member in pay",
    ]);
  });

  test("the results say which table serves which ages", async () => {
    const mortality = COUNTY_BENEFITS.mortality.map((row) => ({ ...row, younger: row.table }));
    const workbook = await county({ ...COUNTY_BENEFITS, mortality });
    await act(workbook, valueCensusIn);
    expect((await inputsOf(workbook)).mortalityAges[0].source).toMatch("Makeham male");
    expect(await disagreements(workbook)).toEqual([]);
  });

  test("rows that say the same share one mortality", async () => {
    const { tiers } = await act(await county(), basisIn);
    expect(new Set(tiers.flatMap(({ mortality }) => Object.values(mortality).flatMap(Object.values))).size).toBe(2);
  });

  test("a changed assumption is marked until the census is valued again", async () => {
    const workbook = await county();
    type(workbook, "Liability assumptions", below(workbook, "Liability assumptions", "Increase")[0], 0.05);
    expect(await banner(workbook, "Liabilities")).toMatch("Refresh needed");
    await refreshed(workbook);
    expect(await banner(workbook, "Liability detail")).toMatch("a tier or an assumption has changed");
    expect(await act(workbook, findProblems)).toEqual([
      expect.stringMatching(/!\w+: The tiers or assumptions have changed since the census was valued/),
    ]);
    await expect(act(workbook, keepBase)).rejects.toThrow("Out of date");
    await act(workbook, valueCensusIn);
    expect(await banner(workbook, "Liabilities")).toBeFalsy();
  });

  test.each([
    [CENSUS_SHEET, "F5", 20000],
    [CENSUS_SHEET, "A62", "M9"],
    ["Makeham male", "B70", 0.5],
  ])("a change to %s!%s shows with no refresh", async (sheet, address, value) => {
    const workbook = await county();
    type(workbook, sheet, at(address), value);
    expect(await banner(workbook, "Liabilities")).toMatch(`“${sheet}” has changed`);
    await expect(act(workbook, keepBase)).rejects.toThrow(`“${sheet}” has changed`);
    expect(await act(reopen(workbook), findProblems)).toEqual([expect.stringContaining(`“${sheet}” has changed`)]);
    await expect(publish(workbook.save(), loadCalculator, { force: true })).rejects.toThrow(`“${sheet}” has changed`);
  });

  test.each([
    ["a status", { B2: "deferred" }],
    ["a tier", { D2: "Safety 9" }],
    ["two swapped birth dates", { F2: "F3", F3: "F2" }],
  ])("%s on the census sheet stops Check, Feed and Publish", async (_, edits) => {
    const workbook = await county();
    const held = (entry) => (/^F\d$/.test(entry) ? workbook.contentAt(CENSUS_SHEET, at(entry)).value : entry);
    const typed = Object.entries(edits).map(([address, entry]) => [at(address), held(entry)]);
    for (const [place, value] of typed) type(workbook, CENSUS_SHEET, place, value);
    expect(await act(reopen(workbook), findProblems)).toEqual([
      expect.stringContaining(`“${CENSUS_SHEET}” has changed`),
    ]);
    await expect(act(workbook, currentResults)).rejects.toThrow("has changed");
    await expect(publish(workbook.save(), loadCalculator, { force: true })).rejects.toThrow("has changed");
  });

  test("so do the words above a mortality table", async () => {
    const workbook = await county();
    type(workbook, "Makeham male", at("A1"), "Another table");
    await expect(act(workbook, currentResults)).rejects.toThrow("“Makeham male” has changed");
  });

  test("and a mapping that is made or changed after the valuation", async () => {
    const workbook = await county();
    const map = (meaning) => saveMapping(workbook, [{ kind: "status", text: "ZZ", meaning }]);
    for (const meaning of ["active", "retired"]) {
      await map(meaning);
      await expect(act(workbook, currentResults)).rejects.toThrow("“Census mapping” has changed");
      await act(workbook, valueCensusIn);
      expect(await act(workbook, findProblems)).toEqual([]);
    }
  });

  test("the census is watched by no volatile function, and can be deleted without a warning", async () => {
    const workbook = await county();
    expect((await entered(workbook)).filter((cell) => /INDIRECT|OFFSET/.test(cell))).toEqual([]);
    workbook.applyEdit({ kind: "deleteSheet", sheet: CENSUS_SHEET });
    expect(await banner(workbook, "Liabilities")).toBeFalsy();
    expect((await refreshed(workbook)).typedOver).toEqual([]);
    expect(await act(workbook, findProblems)).toEqual([]);
  });

  test.each([
    ["Liability assumptions", "Rate", 0, 5, /assumptions'!D\d+ \(Retirement: Rate\) is 5. Enter a rate from 0 to 1/],
    ["Liability assumptions", "From age", 0, 50.5, /is 50.5. Enter a whole age/],
    ["Liability assumptions", "From age", 1, 60, /a second row for General, service 0, age 60/],
    ["Liability assumptions", "Assumption set", 2, "Genral", /"Genral". Enter one of the tiers' assumption sets/],
    ["Liability assumptions", "Table's sheet", 0, "Pub", /!D\d+ .* is "Pub". No sheet has that name/],
    ["Liability assumptions", "Scale's sheet (blank: none)", 0, "Makeham male", /needs the table's base year/],
    ["Liability assumptions", "Status", 0, "active", /set General: retired male, disabled male/],
    ["Liability inputs", "Tier", 3, "General 9", /"General 9". Enter one of the tiers/],
  ])("%s, %s: bad input is refused by its cell", async (sheet, heading, nth, value, message) => {
    const workbook = await county(COUNTY_BENEFITS);
    const { row, column } = find(workbook, sheet, heading, nth);
    type(workbook, sheet, { row: row + 1, column }, value);
    await expect(act(workbook, valueCensusIn)).rejects.toThrow(message);
  });

  test("a new exhibit waits for its inputs, and there is only one", async () => {
    const workbook = XlsxWorkbook.blank();
    const { exhibit } = await act(workbook, setUpLiabilities);
    expect(exhibit.missing.map(({ argument }) => argument)).toEqual(
      expect.arrayContaining(["assumed", "decrementTiming", "tiers"]),
    );
    expect(await disagreements(workbook)).toEqual([]);
    await expect(act(workbook, setUpLiabilities)).rejects.toThrow("already has");
  });

  test("a roll moves the date and the pay limit, and clears the results", async () => {
    const workbook = await county();
    await act(workbook, roll);
    const { valuationDate, provisions, results } = await inputsOf(workbook);
    expect([valuationDate - COUNTY_BENEFITS.valuationDate, provisions[1].payLimit, results]).toEqual([
      365,
      164_000,
      [],
    ]);
  });
});

describe("feeding the plan", () => {
  const withPlan = async (entries) => {
    const workbook = await county();
    await build(workbook, { definition: valuation, entries });
    return workbook;
  };
  const timed = (amount, rate) => amount / (((1 + rate) ** -0.25 + (1 + rate) ** -0.75) / 2);

  test("a change of rate, priced for every group, becomes a layer once, however often it is fed", async () => {
    const workbook = await withPlan({
      ...COUNTY_PLAN.entries,
      ...risk.example,
      ...report.example,
      reportFutureMembers: null,
      returnSource: "none",
      scenarios: [],
      scenarioReturns: [],
      policies: [],
      timing: "half-yearly",
    });
    const members = countyMembers();
    const source = csv(members);
    await act(workbook, valueCensusIn, { source });
    await act(workbook, keepBase);
    setInput(workbook, "Liability inputs", "Investment return assumption", 0.065);
    await act(workbook, valueCensusIn, { source });
    await expect(act(workbook, feedPlan)).rejects.toThrow("name the change's layer");
    await expect(act(workbook, feedPlan, { changeLabel: "Return", changeSource: "amendment" })).rejects.toThrow(
      "as an assumption",
    );
    await act(workbook, feedPlan, { changeLabel: "Return", changeSource: "assumption" });
    await act(workbook, feedPlan, { changeLabel: "Return of 6.5%" });

    const plan = await planOf(workbook);
    const [was, now] = [0.0675, 0.065].map((rate) => valueCensus({ members, basis: { ...countyBasis(), rate } }).rows);
    const costOf = (rows, group) => {
      const own = rows.filter((row) => row.group === group);
      return {
        aal: totalOver(own, (row) => allDecrements(row.aal)),
        normalCost: totalOver(own, (row) => allDecrements(row.normalCost)),
        members: totalOver(own, (row) => row.members),
        payroll: totalOver(own, (row) => row.payroll),
      };
    };
    const prices = plan.groups.map(({ group }) => ({ group, before: costOf(was, group), after: costOf(now, group) }));
    const changes = plan.changes.filter(({ label }) => /^Return( of.*)?$/.test(label));
    expect(changes.map(({ label }) => label)).toEqual(Array(3).fill("Return of 6.5%"));
    for (const { group, before, after } of prices) {
      const [fed, change] = [plan.groups, changes].map((rows) => rows.find((row) => row.group === group));
      expect(fed).toMatchObject({
        aal: Math.round(after.aal),
        normalCost: Math.round(timed(after.normalCost, 0.065)),
        members: Math.round(timed(after.members, 0.065)),
        payroll: Math.round(after.payroll),
      });
      expect(fed.aal - change.aal).toBe(Math.round(before.aal));
      expect(fed.normalCost - change.normalCost).toBe(Math.round(timed(before.normalCost, 0.0675)));
    }
    expect([plan.assumed, plan.activeMembers + plan.inactiveMembers]).toEqual([0.065, 26_430]);
    expect(plan.reportCounts.reduce((total, { count }) => total + count, 0)).toBe(26_430);
    expect(plan.projectedCosts.filter(({ benefits }) => benefits)).toHaveLength(15);
    expect(plan.lowRisk).toBeGreaterThan(prices.reduce((total, { after }) => total + after.aal, 0));
    expect(await act(workbook, findProblems)).toEqual([]);
  });

  test("the sample's census feeds the sample's plan, whose employers and tiers follow", async () => {
    const workbook = await withPlan(valuation.examples[0].entries);
    const before = await planOf(workbook);
    await act(workbook, feedPlan);
    const after = await planOf(workbook);
    expect(await act(workbook, findProblems)).toEqual([]);
    before.groups.forEach((was, index) => {
      const now = after.groups[index];
      const employers = after.employers.filter(({ group }) => group === now.group);
      for (const figure of ["aal", "payroll"]) {
        expect(now[figure] / was[figure]).toBeWithin(1, 0.02);
        expect(totalOver(employers, (row) => row[figure])).toBe(now[figure]);
      }
    });
    expect(after.employers[1].aal).toBe(Math.round((after.groups[0].aal * 623_500) / 9_041_000));
    const legacy = countyMembers().filter(
      ({ group, tier, status }) => group === "General" && tier === "General 2" && status === "active",
    );
    expect(after.tiers[0].payroll).toBeWithin(
      totalOver(legacy, ({ count, pay }) => count * pay),
      1,
    );
  });

  test("costs go to the timing at which they are stated, and payroll is as valued", async () => {
    const workbook = await withPlan({ ...COUNTY_PLAN.entries, normalCostTiming: "end", paidTiming: "mid" });
    await act(workbook, feedPlan);
    const [general] = (await planOf(workbook)).groups;
    const rows = valueCensus({ members: countyMembers(), basis: countyBasis() }).rows.filter(
      ({ group }) => group === general.group,
    );
    expect(general.normalCost).toBe(Math.round(1.0675 * totalOver(rows, (row) => allDecrements(row.normalCost))));
    expect(general.payroll).toBe(Math.round(totalOver(rows, (row) => row.payroll)));
  });

  test("a census of some groups leaves the rest, and what does not fit the plan is refused", async () => {
    const workbook = await withPlan(COUNTY_PLAN.entries);
    const before = await planOf(workbook);
    await act(workbook, valueCensusIn, { source: csv(countyMembers().filter(({ group }) => group !== "Districts")) });
    expect((await act(workbook, feedPlan)).notes.at(-1)).toMatch("no one in Districts");
    const after = await planOf(workbook);
    expect([after.lowRisk, after.groups[2]]).toEqual([before.lowRisk, before.groups[2]]);

    await act(workbook, keepBase);
    await act(workbook, valueCensusIn, { source: csv(countyMembers().slice(1)) });
    await expect(act(workbook, feedPlan)).rejects.toThrow("another census");
    await act(workbook, valueCensusIn, { source: csv(countyMembers().map((each) => ({ ...each, group: "Courts" }))) });
    await expect(act(workbook, feedPlan)).rejects.toThrow("without Courts");
    await act(workbook, valueCensusIn, {
      source: csv(countyMembers().map((each) => ({ ...each, group: "All members" }))),
    });
    await expect(act(workbook, feedPlan)).rejects.toThrow('Add a column headed "Group"');
    setInput(workbook, "Liability inputs", "Investment return assumption", 0.07);
    await act(workbook, valueCensusIn, { source: { sheet: CENSUS_SHEET } });
    await act(workbook, keepBase);
    await expect(act(workbook, feedPlan)).rejects.toThrow("is 6.75%. The census was valued at 7.00%");
    setInput(workbook, "Liability inputs", "Valuation date", COUNTY_BENEFITS.valuationDate + 1);
    await act(workbook, valueCensusIn);
    await expect(act(workbook, feedPlan)).rejects.toThrow("valued as of 1/1/2026");
  });
});

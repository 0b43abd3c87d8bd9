import { runStudy } from "../../src/actions/census/experience-study";
import { feedPlan } from "../../src/actions/census/feed-plan";
import { priceProposals } from "../../src/actions/census/price-proposals";
import { liabilitiesIn } from "../../src/actions/census/valuation-basis";
import { keepBase, valueCensusIn } from "../../src/actions/census/value-census";
import { build } from "../../src/actions/workbook/build";
import { writePlainSheet } from "../../src/actions/workbook/plain-sheets";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { planIn } from "../../src/actions/workbook/workbook-exhibits";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { allDecrements } from "../../src/core/liabilities/decrements";
import { sumOf } from "../../src/core/money";
import { COUNTY_BENEFITS, countyBasis, countyMembers } from "../../src/exhibits/examples/county-benefits";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { COUNTY_PLAN } from "../../src/exhibits/examples/county-plan";
import { experienceStudy, USUAL_STUDY } from "../../src/exhibits/experience/study";
import { liabilities } from "../../src/exhibits/liabilities";
import { valuation } from "../../src/exhibits/plan";
import { openSession } from "../../src/workbook/writer/session";
import { simulatedCensuses } from "../support/studies";
import {
  at,
  banner,
  below,
  built,
  cellsOf,
  disagreements,
  find,
  refreshed,
  reopen,
  setInput,
  type,
} from "../support/workbook";

jest.setTimeout(240_000);

const PAGE = "Cost of the proposals";
const act = async (workbook, action, ...rest) => action(await openSession(workbook), ...rest);
const price = (workbook, settings, more) => act(workbook, priceProposals, { settings, ...more }, valueCensus);
const figure = ({ exhibit }, label) => exhibit.headlines.find((each) => each.label === label).value;
const blockOf = ({ exhibit }, key) => exhibit.pages[0].blocks.find((block) => block.key === key);
const rowOf = (result, block, key) => blockOf(result, block).rows.find((row) => row.key === key).cells;

/** A few members whose dollars are multiplied up to the county's liabilities, so that the plan has a UAAL to amortize. */
const MEMBERS = COUNTY_PLAN.entries.groups.flatMap(({ group, aal }) => {
  const set = group === "Safety" ? group : "General";
  const members = countyMembers()
    .filter((each) => each.group === set)
    .map((each) => ({ ...each, id: group + each.id, group, tier: `${set} 2` }));
  const times = aal / sumOf(valueCensus({ members, basis: countyBasis() }).rows, (row) => allDecrements(row.aal));
  const scaled = (amount) => amount && Math.round(amount * times);
  return members.map(({ pay, balance, benefit, ...each }) => ({
    ...each,
    ...{ pay: scaled(pay), balance: scaled(balance), benefit: scaled(benefit) },
  }));
});

/** A typed study whose proposal multiplies a table by `factor`. */
const scaling = (workbook, sheetName, decrement, factor, scope) =>
  build(workbook, {
    definition: experienceStudy,
    sheetName,
    entries: {
      ...{ ...USUAL_STUDY, title: sheetName, decrement, by: "age", proposal: "scale", share: 1, ...scope },
      experience: [{ at: 50, lives: 1000, expected: 100, actual: 100 * factor }],
    },
  });

let studied;
beforeAll(async () => {
  const workbook = await built(liabilities, { ...COUNTY_BENEFITS, censusSheet: "Members" }, "Liabilities");
  await writeCountySheets(workbook);
  await writePlainSheet(workbook, "Members", censusGrid(MEMBERS));
  await scaling(workbook, "Termination study", "termination", 0.5);
  await scaling(workbook, "Disability study", "disability", 2, { tier: "Safety 2" });
  studied = reopen(workbook);
});

test("the page gives what the plan shows once the proposals are adopted and fed", async () => {
  const workbook = reopen(studied);
  // The new layer's period differs from a loss's, so that a change taken for a loss would show.
  await build(workbook, {
    definition: valuation,
    entries: { ...COUNTY_PLAN.entries, assumptionYears: 12, phaseYears: 3 },
  });
  await act(workbook, valueCensusIn);
  const before = (await act(workbook, feedPlan)).built;
  const settings = { assumed: "6.5%", wageInflation: "2.75%", cola: "1.5%", payGrowth: "2.75%" };
  const priced = await price(workbook, { ...settings, memberRates: "half of normal cost" });
  expect(priced.notes).toEqual([]);

  // The user retypes the assumptions.
  await act(workbook, keepBase);
  const { record, inputs } = await act(workbook, liabilitiesIn);
  const old = inputs.entries();
  const newRates = new Map(priced.entries.tierRates.map(({ tier, proposed }) => [tier, proposed]));
  const entries = {
    ...{ assumed: 0.065, wageInflation: 0.0275, cola: 0.015 },
    contributions: old.contributions.map((row) => ({ ...row, memberRate: newRates.get(row.tier) })),
    termination: old.termination.map((row) => ({ ...row, rate: row.rate / 2 })),
    disability: old.disability.map((row) => ({ ...row, rate: row.rate * (row.set === "Safety" ? 2 : 1) })),
  };
  await build(workbook, { definition: liabilities, id: record.id, entries });
  await act(workbook, valueCensusIn);
  await act(workbook, feedPlan, { changeLabel: "Study", changeSource: "assumption" });
  const { id } = (await act(workbook, planIn)).record;
  const after = await build(workbook, { definition: valuation, id, entries: { payGrowth: 0.0275 } });

  const summaryOf = ({ exhibit }) =>
    exhibit.pages.flatMap(({ blocks }) => blocks).find(({ key }) => key === "position");
  for (const [column, plan] of Object.entries({ current: before, proposed: after }))
    for (const key of ["employerRate", "memberRate", "uaal", "funded", "employer"]) {
      const { value } = summaryOf(plan).rows.find((row) => row.key === key).cells.now;
      expect([key, rowOf(priced, "overview", key)[column].value]).toEqual([
        key,
        expect.closeTo(value, Math.abs(value) > 100 ? 2 : 12),
      ]);
    }
  const steps = blockOf(priced, "effects").rows.filter(({ key }) => /^\d/.test(key));
  expect(steps.map(({ cells }) => cells.label.value)).toEqual([
    "Termination",
    "Disability (Safety 2)",
    "Wage inflation, 3.00% to 2.75%",
    "COLA, 2.50% to 1.50%",
    "Investment return, 6.75% to 6.50%",
    "Member rates, half of normal cost",
    "Payroll growth, 3.00% to 2.75%",
  ]);
  expect(rowOf(priced, "overview", "recommendedRate").proposed.value).toBeCloseTo(
    figure(after, "Recommended rate"),
    12,
  );
  const moved = (label) => figure(after, label) - figure(before, label);
  expect(Math.abs(moved("Employer rate"))).toBeGreaterThan(0.001);
  expect(rowOf(priced, "effects", "#total").employer.value).toBeCloseTo(moved("Employer rate"), 12);
  expect(rowOf(priced, "effects", "#total").liability.value).toBeCloseTo(moved("Unfunded liability (UAAL)"), 2);
});

test("certified figures do not hide the cost, and a plan of another date gives the reason", async () => {
  const workbook = reopen(studied);
  const certifiedFigures = ["General", "Safety", "Districts"].map((group) => ({ group, rate: 0.3 }));
  const entries = { ...COUNTY_PLAN.entries, governs: "certified", certifiedFigures };
  await price(workbook, { memberRates: "fixed" });
  await build(workbook, { definition: valuation, entries });
  const priced = await price(workbook, { memberRates: "fixed", assumed: 0.06 });
  expect(priced.notes).toEqual([expect.stringMatching("once fed"), expect.stringMatching("both recalculated")]);
  expect(rowOf(priced, "overview", "employerRate").change.value).toBeGreaterThan(0.05);
  // The page was first written with no plan, and its columns have stayed within it.
  expect(find(workbook, PAGE, "Funded ratio", 1).column).toBe(4);

  setInput(workbook, "Liability inputs", "Valuation date", COUNTY_BENEFITS.valuationDate + 1);
  expect((await price(workbook, {})).notes).toEqual([expect.stringMatching("make the two dates agree")]);
});

test("a plan that starts from one report amortizes the change as its policy says", async () => {
  const workbook = reopen(studied);
  const { groups, valuationDate } = COUNTY_PLAN.entries;
  const entries = {
    ...COUNTY_PLAN.entries,
    ...Object.fromEntries(
      ["lastYear", "cashFlows", "layers", "deferrals", "changes", "sources"].map((list) => [list, []]),
    ),
    ...{
      startsFrom: "one report",
      governs: "certified",
      timing: "start",
      normalCostTiming: "start",
      lagMonths: 0,
      assumptionYears: 12,
    },
    ...{ openingContingency: 0, openingSrbr: 0, otherReserves: 0 },
    statements: [{ date: valuationDate, benefits: 6e8, closing: 0.7 * sumOf(groups, ({ aal }) => aal) }],
    certifiedFigures: groups.map(({ group, aal }) => ({ group, vva: 0.7 * aal })),
    certifiedLayers: groups.map(({ group, aal }) => ({ group, label: "Old", balance: 0.3 * aal, years: 20 })),
  };
  await build(workbook, { definition: valuation, entries });
  const { figures } = (await price(workbook, { memberRates: "fixed", cola: 0.015 }, { studies: [] })).entries;
  const [before, after] = figures.filter(({ group }) => group === "General");
  const moved = (amount) => after[amount] - before[amount];
  const annuity = sumOf([...Array(12).keys()], (year) => (1.03 / 1.0675) ** year);
  expect(moved("aal")).toBeLessThan(-1e8);
  expect(moved("employer")).toBeWithin(moved("normalCost") - moved("members") + moved("aal") / annuity, 2);
});

test("with no plan it gives the census's figures, and says what the rest needs", async () => {
  const workbook = reopen(studied);
  await expect(price(workbook, {})).rejects.toThrow("Say how member rates respond");
  const fixed = await price(workbook, { memberRates: "fixed" });
  expect(fixed.notes).toEqual([expect.stringMatching(/^The employer rate, .* Set up the plan/)]);
  const rise = (result, label) => figure(result, `${label}, proposed`) - figure(result, `${label}, current`);
  expect(rise(fixed, "Total normal cost")).toBeGreaterThan(0.005);
  // Fewer members leave during the year, so a little more of the payroll is paid on.
  expect(rise(fixed, "Member rate")).toBeWithin(0, 5e-4);
  const shared = await price(workbook, { memberRates: "half of normal cost" });
  expect(rise(shared, "Member rate") / rise(fixed, "Total normal cost")).toBeWithin(0.5, 0.05);
  expect(await disagreements(workbook)).toEqual([]);
  expect(await banner(workbook, PAGE)).toBeFalsy();
});

test("proposals that overlap, and one whose assumption has changed since it was studied, are refused", async () => {
  const workbook = reopen(studied);
  const settings = { memberRates: "fixed" };
  await scaling(workbook, "General disability", "disability", 2, { group: "General" });
  await price(workbook, settings);
  await scaling(workbook, "Safety disability", "disability", 2, { group: "Safety", sex: "male" });
  await expect(price(workbook, settings)).rejects.toThrow("“Disability study” and “Safety disability” both propose");
  await expect(price(workbook, settings, { studies: [] })).rejects.toThrow("nothing to price");

  const sources = simulatedCensuses(150, 1).map(({ name, members }) => {
    const grid = censusGrid(members.map((member) => ({ ...member, tier: `${member.group} 2` })));
    return { name: `${name}.csv`, bytes: new TextEncoder().encode(grid.map((row) => row.join(",")).join("\n")) };
  });
  const { sheet } = await act(workbook, runStudy, { sources, settings: { decrement: "merit" } }, valueCensus);
  await price(workbook, settings, { studies: [sheet] });
  type(workbook, "Liability assumptions", below(workbook, "Liability assumptions", "Increase")[0], 0.05);
  await expect(price(workbook, settings, { studies: [sheet] })).rejects.toThrow(
    "merit rates under Liabilities have changed",
  );
});

describe("the page says what has changed since it was priced", () => {
  let priced;
  beforeAll(async () => {
    const workbook = reopen(studied);
    await price(workbook, { memberRates: "fixed" });
    priced = reopen(workbook);
  });
  const stored = (workbook) => cellsOf(workbook, PAGE).find(({ value }) => /^Out of date/.test(value))?.value;

  test.each([
    [
      "“Termination study”",
      true,
      (book) => setInput(book, "Study inputs", "Share of the way (blank: the credibility)", 0.5),
    ],
    ["tiers or assumptions", true, (book) => setInput(book, "Liability inputs", "Wage inflation", 0.031)],
    ["“Members”", true, (book) => type(book, "Members", at("F5"), 20000)],
    ["“Makeham male”", true, (book) => type(book, "Makeham male", at("B70"), 0.5)],
    ["“Termination study”", false, (book) => setInput(book, "Study inputs", "Sex (blank: both)", "male")],
    ["economic assumptions", false, (book) => setInput(book, "Proposals priced", "COLA (blank: no change)", 0.01)],
  ])("%s", async (words, isLive, edit) => {
    const workbook = reopen(priced);
    edit(workbook);
    if (isLive) expect(await banner(workbook, PAGE)).toMatch(/^Out of date/);
    await refreshed(workbook);
    expect(stored(workbook)).toMatch(words);
    await price(workbook, {});
    await refreshed(workbook);
    expect(stored(workbook)).toBeUndefined();
  });
});

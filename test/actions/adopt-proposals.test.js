import { adoptProposals } from "../../src/actions/census/adopt-proposals";
import { runStudy } from "../../src/actions/census/experience-study";
import { priceProposals } from "../../src/actions/census/price-proposals";
import { liabilitiesIn } from "../../src/actions/census/valuation-basis";
import { valueCensusIn } from "../../src/actions/census/value-census";
import { publish } from "../../src/actions/packet/publish";
import { build } from "../../src/actions/workbook/build";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { DECREMENTS } from "../../src/core/liabilities/decrements";
import { sumOf } from "../../src/core/money";
import { COUNTY_BENEFITS } from "../../src/exhibits/examples/county-benefits";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { liabilities } from "../../src/exhibits/liabilities";
import { openSession, undo } from "../../src/workbook/writer/session";
import { loadCalculator } from "../support/calculate";
import { simulatedCensuses } from "../support/studies";
import { banner, built, cellsOf, entered, problems, refreshed, reopen, setInput } from "../support/workbook";

jest.setTimeout(120_000);

const censuses = simulatedCensuses(200, 1);
/** Each record stands for some hundreds of members. The rate group Districts shares the tier General 2. */
const sources = censuses.map(({ name, members }) => {
  const placed = members.map((member) => {
    const number = Number(member.id.slice(1));
    const group = member.group === "General" && number % 10 === 1 ? "Districts" : member.group;
    return { ...member, group, tier: `${member.group} ${number % 7 < 4 ? 2 : 4}` };
  });
  const lines = censusGrid(placed).map((row, index) => [...row, index ? 300 : "Count"].join(","));
  return { name: `${name}.csv`, bytes: new TextEncoder().encode(lines.join("\n")) };
});
const source = sources.at(-1);

const act = async (workbook, action, ...rest) => action(await openSession(workbook), ...rest);
const study = (workbook, decrement, settings) =>
  act(workbook, runStudy, { sources, settings: { decrement, band: 5, share: 0.5, ...settings } }, valueCensus);
const price = (workbook, settings) => act(workbook, priceProposals, { source, settings }, valueCensus);
async function valued(workbook) {
  const { results, costs } = (await act(workbook, valueCensusIn, { source })).entries;
  const total = (rows, part) => sumOf(rows, (row) => sumOf(DECREMENTS, (each) => row[each + part]));
  return { aal: total(results, "Aal"), normalCost: total(costs, "Cost"), members: sumOf(costs, (row) => row.members) };
}
const wordsOn = (workbook, sheet) =>
  cellsOf(workbook, sheet)
    .map(({ value }) => value)
    .join("\n");

let start;
beforeAll(async () => {
  const dutyDisability = [{ set: "Safety", age: 30, rate: 0.004 }];
  const workbook = await built(liabilities, { ...COUNTY_BENEFITS, dutyDisability }, "Liabilities");
  await writeCountySheets(workbook);
  await valued(workbook);
  start = reopen(workbook);
});

test.each([
  ["retirement", {}],
  ["termination", { tier: "General 2", sex: "female" }],
  ["merit", { group: "Safety" }],
  ["disability", {}],
  ["retired death", { proposal: "scale", sex: "male", tier: "General 4" }],
  ["retired death", { group: "Safety" }],
])("adopting a study of %s %j, and valuing, gives its price", async (decrement, settings) => {
  const workbook = reopen(start);
  const { sheet, entries } = await study(workbook, decrement, settings);
  expect(Math.abs(sumOf(entries.prices, (row) => row.proposedAal - row.aal))).toBeGreaterThan(1000);
  await act(workbook, adoptProposals, [sheet]);
  const { aal, normalCost } = await valued(reopen(workbook));
  expect(aal - sumOf(entries.prices, (row) => row.proposedAal)).toBeWithin(0, 0.1);
  expect(normalCost - sumOf(entries.prices, (row) => row.proposedNormalCost)).toBeWithin(0, 0.1);
});

test("all that was priced is adopted as one change, and its pages are then a record", async () => {
  const workbook = reopen(start);
  await study(workbook, "termination", { sex: "male" });
  await study(workbook, "termination", { sex: "female", tier: "Safety 2" });
  const { entries, sheet } = await price(workbook, { memberRates: "half of normal cost", assumed: "6.5%" });
  expect(wordsOn(workbook, sheet)).toContain(`${COUNTY_BENEFITS.planName}. As if applied`);
  const before = await entered(workbook);
  await act(workbook, adoptProposals);
  const adopted = reopen(workbook);
  await act(workbook, undo);
  expect(await entered(workbook)).toEqual(before);

  const last = entries.figures.filter(({ step }) => step === entries.steps.length);
  expect((await valued(adopted)).aal - sumOf(last, (row) => row.aal)).toBeWithin(0, 0.1);
  expect(wordsOn(adopted, "Cost of a change")).toContain("Experience study");
  expect(await problems(adopted)).toEqual([]);
  for (const page of [sheet, "Termination study"]) expect(wordsOn(adopted, page)).toContain("proposes was adopted.");
  await publish(adopted.save(), loadCalculator, {});
  await expect(act(adopted, adoptProposals)).rejects.toThrow("is marked as adopted");
  await expect(act(adopted, adoptProposals, ["Termination study"])).rejects.toThrow("counted twice");
});

test("studies of two sexes are adopted one after the other, and a rival is not", async () => {
  const workbook = reopen(start);
  const sheets = [];
  for (const sex of ["male", "female", null]) sheets.push((await study(workbook, "termination", { sex })).sheet);
  await expect(act(workbook, adoptProposals, sheets)).rejects.toThrow("both propose");
  await act(workbook, adoptProposals, [sheets[0]]);
  await act(workbook, adoptProposals, [sheets[1]]);
  await expect(act(workbook, adoptProposals, [sheets[2]])).rejects.toThrow("rates under Liabilities have changed");
  await valued(workbook);
  expect(await problems(workbook)).toEqual([]);
});

test("a proposal for a rate group that shares a tier is refused", async () => {
  const workbook = reopen(start);
  const { sheet } = await study(workbook, "termination", { group: "Districts" });
  await expect(act(workbook, adoptProposals, [sheet])).rejects.toThrow(/shares the tier General . with General/);
});

test("pages that are out of date fail the check and are not published, until they are a record", async () => {
  const workbook = reopen(start);
  await study(workbook, "retirement");
  await price(workbook, { memberRates: "fixed" });
  setInput(workbook, "Liability inputs", "Wage inflation", 0.031);
  await valued(workbook);
  await refreshed(workbook);
  expect(await problems(workbook)).toEqual([
    expect.stringMatching(/^Retirement study: Out of date: the tiers or assumptions/),
    expect.stringMatching(/^Cost of the proposals: Out of date/),
  ]);
  expect(wordsOn(workbook, "Retirement study")).toContain("Out of date");
  await expect(publish(workbook.save(), loadCalculator, { force: true })).rejects.toThrow("Retirement study: Out of");
  await expect(act(workbook, adoptProposals, ["Retirement study"])).rejects.toThrow("Out of date");

  const nextYear = reopen(workbook);
  setInput(nextYear, "Liability inputs", "Valuation date", COUNTY_BENEFITS.valuationDate + 365);
  await valued(nextYear);
  await refreshed(nextYear);
  expect(await problems(nextYear)).toEqual([]);
  expect(await banner(nextYear, "Cost of the proposals")).toBeFalsy();
  expect(wordsOn(nextYear, "Retirement study")).toContain("The page is a record");

  for (const sheet of ["Study inputs", "Proposals priced"])
    setInput(workbook, sheet, "Outcome (blank: still proposed)", "not adopted");
  await refreshed(workbook);
  expect(await problems(workbook)).toEqual([]);
});

test("members at or past the last age are left out, and the page says how many", async () => {
  const workbook = reopen(start);
  const { record, inputs } = await act(workbook, liabilitiesIn);
  const tiers = inputs.entries().tiers.map((row) => ({ ...row, lastAge: 60, deferredAge: 60 }));
  await build(workbook, { definition: liabilities, id: record.id, entries: { tiers } });
  const { sheet, entries } = await study(workbook, "retirement");
  const ageOf = ({ birth }) => Math.round((COUNTY_BENEFITS.valuationDate - birth) / 365.25 - 1);
  const old = censuses[0].members.filter(
    (each) => each.status === "active" && ageOf(each) >= 60 && each.service >= tiers[0].vesting,
  );
  expect(old.length).toBeGreaterThan(0);
  expect(entries.experience.at(-1).at).toBe(55);
  expect(wordsOn(workbook, sheet)).toContain(`are left out: ${(300 * old.length).toLocaleString("en-US")}, of which`);
});

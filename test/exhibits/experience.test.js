import { expectedUnder } from "../../src/core/experience/expected";
import { exposuresOf } from "../../src/core/experience/exposures";
import { returnAssumption } from "../../src/exhibits/experience/return-assumption";
import { experienceStudy } from "../../src/exhibits/experience/study";
import { basisWith, LAST, simulatedCensuses } from "../support/studies";
import { layOut } from "../../src/layout/definition";
import { beside, built, cellsOf, disagreements, find, valuesOf } from "../support/workbook";

const EXAMPLE = experienceStudy.examples[0].entries;
const MIX = returnAssumption.examples[0].entries;

test("the example's ratio is its actual over its expected decrements", async () => {
  const workbook = await built(experienceStudy, EXAMPLE);
  expect(beside(workbook, "Exhibit", "Actual to expected").value).toBeWithin(388 / 357.7, 1e-12);
  expect(await disagreements(workbook)).toEqual([]);
});

test.each([
  ["retirement", "count", "part way", null],
  ["retired death", "amount", "scale", null],
  ["merit", "amount", "part way", null],
  ["merit", "count", "scale", 0.4],
])("the formulas agree with the core for %s by %s, %s", async (decrement, weight, proposal, share) => {
  const scope = { decrement, weight, by: "age", band: 5 };
  const { rows } = exposuresOf(simulatedCensuses(600, 2), LAST, scope, expectedUnder(basisWith(), decrement));
  const experience = rows.map(({ exposure, size, ...row }) => ({
    ...row,
    ...(weight === "amount" && { amount: exposure, size }),
  }));
  const workbook = await built(experienceStudy, { ...EXAMPLE, ...scope, proposal, share, experience });
  expect(await disagreements(workbook)).toEqual([]);
});

test("the prior study's rates stand beside this one's, in a table and the chart", async () => {
  const prior = [
    { at: 45, actual: 0.01 },
    { at: 60, actual: 0.155, assumed: 0.12 },
  ];
  const workbook = await built(experienceStudy, { ...EXAMPLE, prior });
  const { row } = find(workbook, "Exhibit", "60–64", 1);
  const rates = cellsOf(workbook, "Exhibit").filter((cell) => cell.row === row && typeof cell.value === "number");
  expect(valuesOf(rates)).toBeWithin([0.12, 0.155, 163 / 960, 0.14, (163 / 960 + 0.14) / 2], 1e-12);
  expect(await disagreements(workbook)).toEqual([]);
  const { chart } = layOut(experienceStudy, { ...EXAMPLE, prior }, "form").pages[0].blocks.find((block) => block.chart);
  expect(chart.series).toEqual(["actualRate", "currentRate", "proposedRate", "actualBefore", "assumedBefore"]);
  await expect(built(experienceStudy, { ...EXAMPLE, prior: [{ at: 62, actual: 0.1 }] })).rejects.toThrow("such as 60");
});

test("more decrements than exposures are refused, and none expected gives no ratio", async () => {
  const withRow = (row) => built(experienceStudy, { ...EXAMPLE, proposal: "scale", experience: [{ at: 50, ...row }] });
  await expect(withRow({ lives: 5, actual: 6, expected: 1 })).rejects.toThrow("Experience: Actual is 6");
  const workbook = await withRow({ lives: 5, actual: 1, expected: 0 });
  expect(beside(workbook, "Exhibit", "Actual to expected").value).toBe("n/a");
  expect(await disagreements(workbook)).toEqual([]);
});

test.each(["arithmetic", "geometric"])("the return's formulas agree with the core for %s means", async (meanKind) => {
  const workbook = await built(returnAssumption, { ...MIX, meanKind });
  expect(await disagreements(workbook)).toEqual([]);
  // 2.5% + (4.2% + 0.5% + 0.75%) - 0.4%
  const mean = beside(workbook, "Exhibit", "Mean return for one year").value;
  expect(Math.abs(mean - 0.0755) < 1e-12).toBe(meanKind === "arithmetic");
});

test("a missing correlation is refused by name", async () => {
  const entries = { ...MIX, correlations: MIX.correlations.slice(1) };
  await expect(built(returnAssumption, entries)).rejects.toThrow("missing Equity with Bonds");
});

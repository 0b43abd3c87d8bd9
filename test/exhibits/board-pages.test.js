// The pages that a trustee reads. LACERS' figures are from Segal's valuation as of June 30, 2016.
import { COUNTY_PLAN } from "../../src/exhibits/examples/county-plan";
import { valuation } from "../../src/exhibits/plan";
import { readEntries } from "../../src/inputs/values/entries";
import { layOut } from "../../src/layout/definition";
import { HEADING, isDataRow, TOTAL } from "../../src/layout/model";
import { paginate } from "../../src/layout/pagination";
import { display } from "../../src/layout/units";
import { exampleEntries } from "../support/examples";
import { banner, below, built, cellsOf, disagreements, recalculated, setInput, type } from "../support/workbook";

const LACERS = exampleEntries("lacers-2016");
const pagesOf = (entries, mayWait) => layOut(valuation, entries, "sheet", mayWait).pages;
const [lacers, county] = [LACERS, COUNTY_PLAN.entries].map((entries) => pagesOf(entries));
const blockOf = (pages, key) => pages.flatMap(({ blocks }) => blocks).find((block) => block.key === key);
const cellsIn = (pages, key, column) =>
  blockOf(pages, key).rows.flatMap((row) => (isDataRow(row.key) || row.key === TOTAL ? (row.cells[column] ?? []) : []));
const valuesIn = (...column) => cellsIn(...column).map(({ value }) => value);

/** A page's rows that are printed, as they read. */
const linesOn = (pages, key) =>
  pages
    .find((page) => page.key === key)
    .blocks.filter((block) => !block.unprinted)
    .flatMap(({ rows, columns }) =>
      rows
        .filter((row) => !row.hidden)
        .map(({ cells }) =>
          columns.flatMap(({ key }) => (cells[key] ? display(cells[key].value, cells[key].unit) : [])).join(" | "),
        ),
    );

function expectNear(values, published, tolerance) {
  expect(values).toHaveLength(published.length);
  values.forEach((value, index) => expect(value).toBeWithin(published[index], tolerance));
}

test("the board's pages follow the cover, and At a glance is one portrait page", () => {
  expect(county.slice(0, 5).map(({ key, sheetName }) => `${key}: ${sheetName}`)).toEqual([
    "cover: Cover",
    "glance: At a glance",
    "changes: What changed",
    "toAdopt: Rates to adopt",
    "assetHistory: Assets over time",
  ]);
  expect([county[1].landscape, paginate(county[1]).onePage]).toEqual([false, true]);
  expect(lacers.map(({ key }) => key)).not.toContain("assetHistory");
});

test("LACERS' UAAL moves by the steps on PDF page 47", () => {
  const published = [
    5182835002,
    5241190130 - 5182835002,
    53562466,
    -8193722,
    -115585774,
    -183080033,
    -2146944,
    4985746123,
  ];
  expectNear(valuesIn(lacers, "uaalSteps", "step"), published, 1);
});

test("LACERS' rate moves by the steps of its reconciliation, each within a hundredth of a percent", () => {
  const published = [0.2365, 0.0029, 0.0013, 0.0023, -0.0004, -0.005, -0.0079, -0.0001, 0.2296];
  expectNear(valuesIn(lacers, "rateSteps", "step"), published, 0.00015);
});

// GRS's valuation as of August 31, 2024: a one-time appropriation of $5 billion paid for the new benefits.
test("what Texas' employers paid above their fixed rate is a step of its own, and nothing is recommended", () => {
  const texas = pagesOf(exampleEntries("texas-trs-2024"));
  const steps = valuesIn(texas, "uaalSteps", "step");
  expect(steps[2]).toBeWithin(-(10672553584 - 5431791536) * 1.035, 1);
  expect(steps.slice(0, -1).reduce((total, step) => total + step)).toBeWithin(steps.at(-1), 0.01);
  const words = ["glance", "toAdopt", "summary"].flatMap((key) => linesOn(texas, key)).join("\n");
  expect(words).toMatch(/at the fixed rate for .* is \$5,786,473,445,/);
  expect(words).toMatch(/28 years\. It grows to \$63\.\d\d billion before it falls/);
  expect(words).toMatch(/It has \$212\.52 billion of valuation assets/);
  expect(words).not.toMatch(/recommended|to adopt|layers/i);
});

test("LACERS' return on its average valuation assets is that on page 28", () => {
  expect(linesOn(lacers, "assets")).toContain("Return on average valuation assets | 7.05%");
});

test("LACERS' members pay 11% of their pay, and Delray's pay no interest for the employer's lag", () => {
  expect(linesOn(lacers, "cover").join("\n")).toContain("Members pay 11.00%.");
  expect(linesOn(lacers, "toAdopt").join("\n")).toMatch(/^Tier 1 \| 11\.00% /m);
  // GRS expects $587,502 of a payroll of $15,787,245.
  expect(linesOn(pagesOf(exampleEntries("delray-2015")), "cover").join("\n")).toContain("Members pay 3.72%.");
});

test("the steps of a plan with several groups add up", () => {
  for (const [key, tolerance] of [
    ["uaalSteps", 0.01],
    ["rateSteps", 1e-6],
  ]) {
    const steps = valuesIn(county, key, "step");
    expect(steps.slice(0, -1).reduce((total, step) => total + step)).toBeWithin(steps.at(-1), tolerance);
  }
});

test("LACERS' rates to adopt are Segal's, with no total of its one group", () => {
  const lines = linesOn(lacers, "toAdopt");
  expect(lines).toContain("Retirement plan | 22.96% | 23.65% | (0.69%) | $451,967,009 | $451,219,804 | $747,205");
  expect(lines.join("\n")).toMatch(/^Tier 1 .* \$446,164,686\nTier 3 .* 5,802,323$/m);
  expect(lines.join("\n")).not.toMatch(/^Total/m);
});

test("last year's rate is the one that was adopted, with its dollars on that year's payroll", () => {
  const adopted = [{ group: "Retirement plan", from: "2016-07-01", rate: 0.22 }];
  const pages = pagesOf(exampleEntries("lacers-2016", { adopted }));
  expect(valuesIn(pages, "adopting", "lastRate")[0]).toBe(0.22);
  expect(valuesIn(pages, "adopting", "lastDollars")[0]).toBeWithin(0.22 * 1907664598, 0.01);
});

test("At a glance names the largest causes, and ranks them again as the inputs change", async () => {
  const workbook = await built(valuation, LACERS, "Cover");
  const why = cellsOf(workbook, "At a glance").find(({ value }) => /^The unfunded liability fell/.test(value));
  expect(why.value).toBe(
    "The unfunded liability fell by $197.1 million. The largest cause was plan experience (COLA), which took off $183.1 million. Next came plan experience (Pay), which took off $115.6 million.",
  );
  // Of the $300.8 million of experience, $1 million is now from pay, which leaves $116.7 million unexplained.
  type(
    workbook,
    "This year",
    cellsOf(workbook, "This year").find(({ value }) => value === -115585774),
    -1e6,
  );
  expect((await recalculated(workbook))("At a glance", why)).toMatch(
    /Next came other plan experience, which took off \$116\.7 million\.$/,
  );
});

test("with one rate group, nothing repeats the whole plan, and reserves that it lacks are out of sight", async () => {
  const words = ["summary", "assets", "gainLoss", "layers"].flatMap((key) => linesOn(lacers, key)).join("\n");
  expect(words).not.toMatch(/by rate group|All rate groups|contingency reserve|supplemental retiree/i);
  expect(linesOn(county, "summary")).toContain("By rate group");
  const workbook = await built(valuation, LACERS, "Cover");
  setInput(workbook, "Opening position", "Contingency reserve", 1e6);
  expect(await banner(workbook, "Assets")).toMatch(/^Refresh needed: “Less the contingency reserve” is hidden/);
});

test("a test of a range does not say that it ties", () => {
  const lines = linesOn(lacers, "reconciliation").join("\n");
  expect(lines).toMatch(/^The opening layers add up to last year's UAAL .* Ties$/m);
  expect(lines).toMatch(/^The actuarial value of assets is near market value .* In range$/m);
});

describe("assets over time", () => {
  const withHistory = (changed) =>
    pagesOf({ ...COUNTY_PLAN.entries, history: COUNTY_PLAN.entries.history.map(changed) });
  const columnsOf = (pages, key) =>
    Object.values(blockOf(pages, key).rows.find((row) => row.key === HEADING).cells).map(({ value }) => value);

  test("its formulas give the core's values, and its title counts the years that met the assumption", async () => {
    const workbook = await built(valuation, COUNTY_PLAN.entries, "Cover");
    expect(await disagreements(workbook)).toEqual([]);
    expect(below(workbook, "Assets over time", "Actuarial value")[0].value).toBe(7_990e6 + 1_010e6);
    expect(linesOn(county, "assetHistory")).toContain(
      "The return on market value met or beat the assumption in 5 of 6 years",
    );
  });

  test("what is not known is left out", () => {
    const pages = withHistory((row) => ({ ...row, reserves: null, actuarialReturn: null }));
    expect(columnsOf(pages, "assetValues")).toEqual(["Year", "Market value"]);
    expect(columnsOf(pages, "assetReturns")).toEqual([
      "Year",
      "Return on market value",
      "Investment return assumption",
      "Market return less the assumption",
    ]);
  });

  test("a roll enters the year's returns, and the charts keep their places while the plan waits", () => {
    const roll = (entries) => ({
      ...entries,
      ...valuation.roll(readEntries(valuation.fields, entries, "sheet").inputs, entries),
    });
    // The plan's market value went from 11,920,570,019 to 11,809,329,415, with a net cash flow of -123,394,205.
    const earned = 11809329415 - 11920570019 + 123394205;
    const row = roll(LACERS).history.at(-1);
    expect(row.marketReturn).toBeWithin(earned / (11920570019 - 123394205 / 2), 1e-9);
    expect(row.assumedReturn).toBe(0.075);
    const charts = (pages) =>
      pages.slice(0, 5).flatMap(({ blocks }) => blocks.flatMap(({ key, chart }) => (chart ? key : [])));
    expect(charts(pagesOf(roll(COUNTY_PLAN.entries), true))).toEqual(charts(county));
  });
});

test("the board is told when the contribution is paid, and which way each gain or loss went", () => {
  const atStart = pagesOf(exampleEntries("lacers-2016", { paidTiming: "start" }));
  for (const key of ["cover", "glance", "toAdopt", "summary"]) {
    expect(linesOn(atStart, key).join("\n")).toContain("is assumed to be paid at the start of each year.");
    expect(linesOn(lacers, key).join("\n")).toContain("is assumed to be paid in the middle of each year.");
  }
  // Segal's page 47 has an investment loss, and a gain from contributions.
  for (const key of ["uaalSteps", "rateSteps"])
    expect(valuesIn(lacers, key, "meaning").join("\n")).toMatch(/^Returns below the assumption.*\nMore was paid/m);
  expect(linesOn(lacers, "glance").join("\n")).toMatch(/return on market value was 0\.\d\d%, against 7\.50% assumed/);
  const runOff = linesOn(lacers, "runOff").join("\n");
  // The UAAL of $4,985,746,123, and $17,920,713 of GASB 25/27 layers.
  expect(runOff).toContain(
    "The layers' balance is $5.00 billion at the valuation date, with those that are paid outside",
  );
  expect(runOff).not.toContain("open layer");
  expect(linesOn(pagesOf(exampleEntries("lacers-2016", { periods: "open" })), "runOff").join()).toContain("open layer");
});

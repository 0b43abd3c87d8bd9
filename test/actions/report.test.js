import { recordReason } from "../../src/actions/plan/reasons";
import { standingOf } from "../../src/actions/plan/standing";
import { importReport } from "../../src/actions/report/import-report";
import { startFromReport } from "../../src/actions/report/start-from-report";
import { buildIn } from "../../src/actions/workbook/build";
import { checkWorkbook } from "../../src/actions/workbook/check";
import { explain } from "../../src/actions/explain/explainer";
import { roll } from "../../src/actions/workbook/roll";
import { planIn } from "../../src/actions/workbook/workbook-exhibits";
import { PRESETS } from "../../src/core/funding/presets";
import { valuation } from "../../src/exhibits/plan";
import { acceptedAsRead } from "../../src/inputs/reports/accepted";
import { proseOf, statedPayIncreases } from "../../src/inputs/reports/candidates/prose";
import { parseReference } from "../../src/workbook/address";
import { openSession, undo } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { COUNTY_BASES, countyReport, districtReport, TOWN_BASES, townReport } from "../support/made-up-reports";
import { banner, beside, cellsOf, disagreements, find, refreshed, setInput } from "../support/workbook";
import { accepted, paymentsOf, planned, started, withFigure } from "../support/plans-of-reports";

const paying = (report, value) => withFigure(withFigure(report, "employerRate"), "employerContribution", { value });

/** Normal cost, less what members pay, with the payments on the bases. */
const COUNTY_PAYS = 1000 * (85_392 - 33_652 + paymentsOf(Object.values(COUNTY_BASES).flat()));
const TOWN_PAYS = 1_402_660 - 594_600 + paymentsOf(TOWN_BASES);
const county = () => paying(accepted(countyReport()), COUNTY_PAYS);
/** The town's report prints no payroll growth, so the user types it. */
const town = () => withFigure(paying(accepted(townReport()), TOWN_PAYS), "payrollGrowth", { value: "3%", doubts: [] });

function withBases(...rows) {
  const report = town();
  const tables = report.tables.map((table) =>
    table.kind === "bases" ? { ...table, grid: [...table.grid, ...rows] } : table,
  );
  return { ...report, tables };
}

describe("a plan from one report", () => {
  test("lists its question in the pane, and takes a reason for it", async () => {
    const workbook = await started(county());
    const standing = async () => standingOf(await openSession(workbook));
    expect(await standing()).toMatchObject({ questions: [{ key: "inferredPolicy" }], lag: undefined });
    await recordReason(await openSession(workbook), "inferredPolicy", "The actuary has checked it.");
    expect(await standing()).toMatchObject({ questions: [], lag: undefined });
    expect(await checkWorkbook(await openSession(workbook))).toMatchObject({ problems: [], questions: [] });
  });

  test("a report in thousands needs nothing typed, and shows its own results", () => {
    const { entries, missing, failed, questions, headlines } = planned(county());
    expect({ missing, failed, questions }).toEqual({ missing: [], failed: [], questions: ["inferredPolicy"] });
    expect(entries).toMatchObject({ pattern: "level percent", timing: "mid", smoothingYears: 5, amendmentYears: 5 });
    expect(entries.certifiedLayers.at(-1).label).toBe("Safety Members: Actuarial loss");
    expect(entries.history.map(({ aal }) => aal)).toEqual([2590e6, 2861e6]);
    expect(headlines["Unfunded liability (UAAL)"]).toBe(612_481_000);
    expect(headlines["Employer contributions"]).toBe(COUNTY_PAYS);
  });

  test("the convention and the terms of payment are found from the payments and the contribution", () => {
    const { entries, notes, failed, headlines } = planned(town());
    expect(entries).toMatchObject({ assetMethod: "market value", pattern: "level dollar", timing: "start" });
    expect(notes).toContain("follows if “The employer pays at least” is zero");
    expect(failed).toEqual([]);
    expect(headlines["Employer contributions"]).toBe(TOWN_PAYS);
  });

  test("interest to the day of payment is found", () => {
    const paid = Math.round(TOWN_PAYS * 1.07 ** 1.5);
    const report = paying(town(), paid);
    expect(planned(report)).toMatchObject({ entries: { paidTiming: "mid", carry: "with interest" }, failed: [] });
  });

  test("a contribution that nothing reproduces fails its tie-out, and with a doubt is left out and asked for", () => {
    const unlike = paying(town(), 701_234);
    expect(planned(unlike).failed).toEqual([expect.stringContaining("employer's contribution")]);
    expect(planned(unlike).notes).toMatch(
      /^The report's contribution is \$701,234.*“Employers pay at” \(on Policy\).*“Expenses, in dollars” \(on This year\)/,
    );
    const doubted = planned(withFigure(unlike, "employerContribution", { doubts: ["Nothing confirms it."] }));
    expect(doubted.notes).toContain("$701,234, is left out");
    expect(doubted).toMatchObject({ failed: [], questions: ["inferredPolicy", "untiedContribution"] });
  });

  test("a figure that was worked out neither ties nor shows the terms of payment", () => {
    const paid = paying(town(), Math.round(TOWN_PAYS * 1.07 ** 1.5));
    const workedOut = planned(withFigure(paid, "employerContribution", { isWorkedOut: true }));
    expect(workedOut.entries.carry).toBeFalsy();
    expect(workedOut).toMatchObject({ failed: [], questions: ["inferredPolicy", "untiedContribution"] });
    expect(planned(withFigure(paid, "normalCost", { isWorkedOut: true })).entries.carry).toBeFalsy();
    const rate = { value: Number((COUNTY_PAYS / Number(county().figures.payroll.value)).toFixed(4)), doubts: [] };
    const tiedOut = (figure) =>
      planned(withFigure(county(), "employerRate", figure)).entries.published.map((row) => row.figure);
    expect(tiedOut(rate)).toContain("employer rate");
    expect(tiedOut({ ...rate, isWorkedOut: true })).not.toContain("employer rate");
  });

  test("a base that is paid off is left out, and one that no convention fits fails alone", () => {
    const { entries, notes, missing, failed } = planned(
      withBases(["Paid off", "2005-01-01", 0, 0, 0], ["Phased in", "2020-01-01", 20_700, 9, 1_234]),
    );
    expect(entries).toMatchObject({ pattern: "level dollar", timing: "start", certifiedLayers: { length: 5 } });
    expect(notes).toContain("but for 1,");
    expect(missing).toEqual([]);
    expect(failed).toContain("All members, payments: largest difference");
  });

  test("a payment that is listed as a base is billed for the coming year", () => {
    const { entries, missing } = planned(withBases(["1/1/2025 Payment", "", 20_700, "", ""]));
    expect(entries).toMatchObject({ lag: "rolled", lagMonths: 12 });
    expect(entries.certifiedLayers.map(({ comingPayment }) => comingPayment)).toEqual([0, 0, 0, 0, 20_700]);
    expect(missing).toEqual([]);
  });

  test("a round figure does not widen the tolerance until a wrong contribution ties", () => {
    expect(planned(paying(county(), COUNTY_PAYS - 900_000)).failed).toEqual([expect.stringMatching(/contribution/i)]);
  });

  test("what the report lacks is on the checklist, and is not assumed", () => {
    expect(planned(accepted(districtReport())).missing.sort()).toEqual(
      ["assumed", "gainYears", "groups.members", "groups.normalCost", "payGrowth"].sort(),
    );
  });

  test("a figure that the plan refuses is left out, with the reason, and the rest is kept", () => {
    const { notes, missing } = planned(withFigure(town(), "memberContributions", { value: 5_946_000 }));
    expect(notes).toMatch(/“Member contributions” is left out.* is \$5,946,000.*total normal cost, \$1,402,660/);
    expect(notes).toMatch(/Members pay \$4,543,340 more.*enter \$1,402,660 as “Member contributions” on This year/);
    expect(missing).toEqual(["groups.members"]);
  });

  test("bases that follow those which add up to the UAAL are kept apart from it", () => {
    const { entries, failed } = planned(withBases(["Old shortfall", "2020-01-01", 20_700, 1, 20_700]));
    expect(entries.certifiedLayers.map(({ apart }) => apart)).toEqual([null, null, null, null, "from the UAAL"]);
    expect(failed.filter((label) => /balance/.test(label))).toEqual([]);
  });

  test("the report's rate groups and a preset can be chosen", () => {
    const { entries, missing } = planned(accepted(countyReport()), { byGroup: true, policy: PRESETS[3] });
    expect(entries).toMatchObject({ policyName: "SCERS 2021", smoothingYears: 7 });
    expect(entries.groups.map(({ group }) => group)).toEqual(["General Members", "Safety Members"]);
    expect(missing.filter((path) => path === "groups.aal")).toHaveLength(2);
  });

  test("a report with no date is refused by name", () => {
    expect(() => planned(withFigure(town(), "valuationDate"))).toThrow("The valuation date of report.pdf");
  });
});

test("a plan that is incomplete has its doubts in the notes, since it asks no questions yet", () => {
  const doubted = withFigure(town(), "payroll", { doubts: ["Page 9 gives more."] });
  expect(planned(doubted).notes).not.toContain("Page 9");
  expect(planned(withFigure(doubted, "normalCost")).notes).toContain("“Payroll”, from page 2, has a doubt. Page 9");
});

describe("the year that pays", () => {
  const saying = (...lines) => planned({ ...town(), payingYear: accepted([...townReport(), { lines }]).payingYear });

  test.each([
    [0, "The required contribution for the year beginning January 1, 2025 is below."],
    [18, "This sets the appropriation for the fiscal year ending June 30, 2027."],
    [24, "Contribution rates of 10.74% apply in the fiscal year 1/1/2027 - 12/31/2027."],
  ])("is %i months on, by the report's words", (lagMonths, words) => {
    const { entries, notes } = saying(words, "The actual contribution for the year ending June 30, 2026 is less.");
    expect(entries.lagMonths).toBe(lagMonths);
    expect(notes).toMatch(new RegExp(`Page 5 says “.*“Months until new rates start” on Policy is ${lagMonths}\\.`));
  });

  test("is said to be assumed if the words give two years", () =>
    expect(
      saying(...[2025, 2027].map((year) => `See the contribution for the year beginning January 1, ${year}.`)).notes,
    ).toMatch(/from 1\/1\/2026 to 12\/31\/2026 is assumed.*“Months until new rates start”/));
});

describe("administrative expenses", () => {
  function printing(...lines) {
    const pages = townReport();
    pages[1].lines.splice(6, 5, ...lines, ["EXPECTED EMPLOYEE CONTRIBUTIONS", "594,600"]);
    return accepted(pages).figures.expenses;
  }
  const [cost, expenses] = [
    ["TOTAL NORMAL COST", "1,402,660"],
    ["ADMINISTRATIVE EXPENSES", "61,250"],
  ];

  test("are read beside the normal cost, and not if they are a part of it", () => {
    expect(printing(cost, expenses, ["SUM", "1,463,910"])).toMatchObject({ value: 61_250, doubts: [] });
    expect(printing(cost, expenses).doubts).toHaveLength(1);
    expect(printing(["BENEFITS", "1,341,410"], expenses, cost)).toBeUndefined();
  });

  test.each([
    [61_250, [], 61_250],
    [61_250, ["Unconfirmed."], 61_250],
    [0, [], undefined],
    [77_777, ["Unconfirmed."], undefined],
  ])("with %i more in the contribution and the doubts %j, are entered as %s", (more, doubts, entered) => {
    const { entries, failed } = planned(
      withFigure(paying(town(), TOWN_PAYS + more), "expenses", { value: 61_250, doubts }),
    );
    expect(entries.groups[0].expenses ?? undefined).toBe(entered);
    expect(failed).toHaveLength(more === 77_777 ? 1 : 0);
  });
});

const rowAt = (workbook, sheet, words) => {
  const { row } = find(workbook, sheet, words);
  return cellsOf(workbook, sheet).flatMap((cell) => (cell.row === row && cell.value !== null ? cell.value : []));
};

test("Tie-outs and Explain give a figure's file and page, and a doubt is a question until the figure changes", async () => {
  const workbook = await started(withFigure(town(), "assumedReturn", { doubts: ["Page 9 gives 7.50%."] }));
  const questions = async () => (await checkWorkbook(await openSession(workbook))).questions.map(({ text }) => text);
  const explained = async () =>
    explain(await openSession(workbook), "Plan", beside(workbook, "Plan", "Investment return assumption"));
  expect(rowAt(workbook, "Tie-outs", "Payroll")).toEqual(["Payroll", "report.pdf, PDF page 2", 6_000_000, "Same"]);
  expect(await disagreements(workbook)).toEqual([]);
  expect(await banner(workbook, "Summary")).toBe("");
  expect((await explained()).origin[1]).toBe("Taken from report.pdf, PDF page 2, with a doubt. Page 9 gives 7.50%.");
  expect(await questions()).toContainEqual(expect.stringContaining("Page 9 gives 7.50%."));
  expect(await questions()).toContainEqual(expect.stringMatching(/1\/1\/2026 to 12\/31\/2026, since “Months until/));

  setInput(workbook, "Plan", "Investment return assumption", 0.075);
  await refreshed(workbook);
  expect(rowAt(workbook, "Tie-outs", "Investment return assumption").at(-1)).toBe("Differs");
  expect((await explained()).origin[1]).toContain("but the plan now has another figure");
  expect(await questions()).not.toContainEqual(expect.stringContaining("Page 9"));
});

test("Explain credits the report with its own rows, and with none that is added or changed", async () => {
  const workbook = await started(county());
  const sourceOf = async (path) => {
    const session = await openSession(workbook);
    const { sheet, top: row, left: column } = parseReference(planIn(session).inputs.addressOf(path));
    return (await explain(session, sheet, { row, column })).origin[1];
  };
  const session = await openSession(workbook);
  const { record, inputs } = planIn(session);
  const { history, certifiedLayers, certifiedGains, statements } = inputs.entries();
  const [first, second] = history;
  const rows = [
    { ...first, payroll: 4e8 },
    { ...second, vva: 2e9 },
    { key: "9", date: 40_359, aal: 1e9, vva: 9e8 },
  ];
  await buildIn(session, { definition: valuation, id: record.id, entries: { history: rows }, replaces: true });
  for (const path of [
    `history.aal@${first.key}`,
    `certifiedLayers.balance@${certifiedLayers[0].key}`,
    `certifiedGains.unrecognized@${certifiedGains[0].key}`,
    `statements.benefits@${statements[0].key}`,
  ])
    expect([path, await sourceOf(path)]).toEqual([path, expect.stringMatching(/^Its row was read from report.pdf/)]);
  for (const path of [`history.payroll@${first.key}`, `history.vva@${second.key}`, "history.aal@9"])
    expect(await sourceOf(path)).not.toContain("report.pdf");
});

test("the remedy for a contribution that does not tie comes first, with its cells", async () => {
  const workbook = XlsxWorkbook.blank();
  const { notes } = await startFromReport(await openSession(workbook), paying(town(), 701_234));
  const { row } = find(workbook, "Policy", "Employers pay at (blank: the payment timing)");
  expect(notes[0]).toContain(`“Employers pay at” (Policy!B${row + 1})`);
  expect(notes[0]).toContain("“Interest to that time” (on Policy, once “Employers pay at” is set)");
  expect(notes[0]).toContain("“Expenses, in dollars” ('This year'!G6)");
});

test("a contribution that is loaded for pay and expenses, less members' as paid, is reproduced", () => {
  const [cost, expenses, members] = [14_026_601, 60_400, 5_946_003];
  const paid = Math.round((cost + expenses + paymentsOf(TOWN_BASES)) * 1.0615 * (1 + 0.07 / 2) - members);
  const statement = { opening: 48_000_001, employer: 650_100, members: 590_200, benefits: 2_500_300, expenses };
  const row = { ...statement, income: 3_014_600, closing: 49_694_201 };
  const { tables } = acceptedAsRead("", {
    figures: { valuationDate: town().figures.valuationDate },
    tables: [{ kind: "statements", rows: [row], chosen: true, places: [{ page: 7 }], doubts: [] }],
  });
  const costed = withFigure(withFigure(paying(town(), paid), "normalCost", { value: cost }), "memberContributions", {
    value: members,
  });
  const figures = { ...costed.figures, payroll: { ...costed.figures.payroll, value: 60_000_001 } };
  const report = {
    ...costed,
    figures,
    tables: [...costed.tables.filter(({ kind }) => kind !== "statements"), ...tables],
  };
  const payIncreases = [0.05, 0.0615].map((value) => ({ value, page: 18 }));
  const { entries, failed, notes } = planned({ ...report, payIncreases });
  expect(failed).toEqual([]);
  expect(entries).toMatchObject({
    carry: "with payroll",
    paidTiming: "mid",
    paidInterest: "simple",
    payIncrease: 0.0615,
    groups: [{ expenses, members: null, fiscalMembers: members }],
  });
  expect(notes).toMatch(/6\.15%, a rate on page 18.*That is inferred/);
  // A rate that the report does not print is never made up to fit.
  expect(planned(report).failed).toHaveLength(1);
});

test("the rates that a sentence gives for pay are read", () => {
  const lines = [
    { text: "Salary: a full year at the average assumption of 6.15%. Interest is 7.00%.", cells: [], box: {} },
  ];
  expect(statedPayIncreases([proseOf(18, lines)])).toEqual([{ value: 0.0615, page: 18 }]);
});

/** The town's next year, worked out here: its bases roll at 7%, and there is a change of assumptions and a gain. */
function nextTownReport() {
  const annuity = (years) => (1 - 1.07 ** -years) / (1 - 1 / 1.07);
  const base = (name, year, balance, years) => ({
    name,
    established: `${year}-01-01`,
    balance,
    years,
    payment: Math.round(balance / annuity(years)),
  });
  const rows = [
    ...TOWN_BASES.map(({ year, balance, payment, years }) =>
      base(`1/1/${year}`, year, Math.round((balance - payment) * 1.07), years - 1),
    ),
    base("Assumption change", 2026, 900_123, 12),
    base("Actuarial gain", 2026, -250_456, 20),
  ];
  const total = (key) => rows.reduce((sum, row) => sum + row[key], 0);
  const statement = { opening: 49_694_201, employer: 650_100, members: 590_200, benefits: 2_500_300, expenses: 60_400 };
  const closing = 49_694_201 + 650_100 + 590_200 - 2_500_300 - 60_400 + 3_600_777;
  const figures = {
    valuationDate: "2026-01-01",
    accruedLiability: closing + total("balance"),
    valuationAssets: closing,
    marketValue: closing,
    uaal: total("balance"),
    payroll: 6_150_321,
    normalCost: 1_450_222,
    memberContributions: 609_497,
    employerContribution: 1_450_222 - 609_497 + total("payment"),
  };
  const table = (kind, each) => ({ kind, rows: each, chosen: true, places: [{ page: 7 }], doubts: [] });
  return acceptedAsRead("next.pdf", {
    figures: Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, { value, page: 4, doubts: [] }])),
    tables: [table("bases", rows), table("statements", [{ ...statement, income: 3_600_777, closing }])],
  });
}

test("next year's report fills a rolled plan, as one change that can be undone", async () => {
  const workbook = await started(town());
  const next = nextTownReport();
  await expect(importReport(await openSession(workbook), next)).rejects.toThrow(
    /next.pdf is a valuation as of 1\/1\/2026.*Roll the plan/,
  );
  await expect(
    importReport(await openSession(workbook), withFigure(next, "valuationDate", { value: "2026-06-30" })),
  ).rejects.toThrow("may be another plan's");
  await roll(await openSession(workbook));
  const entries = async () => planIn(await openSession(workbook)).inputs.entries();
  const rolled = await entries();
  expect(rolled.readings.filter(({ file }) => file)).toEqual([]);

  const { built, notes } = await importReport(
    await openSession(workbook),
    withFigure(next, "payroll", { doubts: ["Page 9 gives more."] }),
  );
  expect(notes).toEqual([
    expect.stringMatching(
      /^Entered from next.pdf: .*Normal cost.*\(page 4\); Fund statement, Amortization bases \(page 7\)/,
    ),
    expect.stringContaining("“Assumption change”, $900,123"),
    "“Payroll”, from page 4, has a doubt. Page 9 gives more.",
  ]);
  expect((await checkWorkbook(await openSession(workbook))).problems).toEqual([]);
  const contribution = built.exhibit.headlines.find(({ label }) => label === "Employer contributions");
  expect(contribution.value).toBe(next.figures.employerContribution.value);
  expect(rowAt(workbook, "Tie-outs", "Amortization bases")).toContain("next.pdf, PDF page 7");

  await undo(await openSession(workbook));
  expect(await entries()).toEqual(rolled);
});

// Slips in typing tiers and assumptions, each made in the sample's.
import { readFileSync } from "node:fs";
import { exportLiabilities, importLiabilities } from "../../src/actions/census/liabilities-file";
import { recordReason } from "../../src/actions/plan/reasons";
import { checkWorkbook } from "../../src/actions/workbook/check";
import { COUNTY_BENEFITS } from "../../src/exhibits/examples/county-benefits";
import { liabilities } from "../../src/exhibits/liabilities";
import { basisQuestions } from "../../src/exhibits/liabilities/questions";
import { readEntries } from "../../src/inputs/values/entries";
import { openSession } from "../../src/workbook/writer/session";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { built } from "../support/workbook";

jest.setTimeout(60_000);

const act = async (workbook, action, ...rest) => action(await openSession(workbook), ...rest);
const asked = (changes) =>
  basisQuestions(readEntries(liabilities.fields, { ...COUNTY_BENEFITS, ...changes }, "sheet").inputs);
const [set, tier] = ["General", "General 2"];
const by = (axis, rates, more = { set }) =>
  Object.entries(rates).map(([from, rate]) => ({ ...more, [axis]: Number(from), rate }));
const [male, female] = ["male", "female"].map((sex) => ({ set, sex }));
const [provisions, ...otherProvisions] = COUNTY_BENEFITS.provisions;

// prettier-ignore
test.each([
  ["falling:earlyFactors:General 2", "for a reduction of 25%, enter 75%", { earlyFactors: by("age", { 50: 0.5, 55: 0.25, 59: 0.05 }, { tier }) }],
  ["size:earlyFactors:General 2", "and not the reduction", { earlyFactors: [{ tier, rate: 0.03 }] }],
  ["lostSign:earlyFactors:General 2", "enter −20", { earlyFactors: by("fromNormal", { 20: 0, 0: 1 }, { tier }) }],
  ["size:disability:General", "If 0.18% is meant", { disability: by("age", { 0: 0.0017, 35: 0.18, 40: 0.002 }) }],
  ["size:merit:General", "If 0.4% is meant", { merit: by("service", { 0: 0.3, 5: 0.4 }) }],
  ["size:factors:General 2", "If 2.6% is meant", { factors: [{ tier, rate: 0.00026 }] }],
  ["outOfLine:disability:General", "1.8% at age 35, beside 0.17% and 0.2%", { disability: by("age", { 0: 0.0017, 35: 0.018, 40: 0.002 }) }],
  ["outOfLine:termination:General", "0.1% at service 0, beside 8%", { termination: by("service", { 0: 0.001, 1: 0.08, 2: 0.07 }) }],
  ["lateStart:termination:General", "starts at age 30", { termination: [{ set, service: 0, rate: 0.1 }, ...by("age", { 30: 0.07 }, { set, service: 5 })] }],
  ["lateStart:merit:General", "starts at service 1", { merit: by("service", { 1: 0.04 }) }],
  ["oneSex:retirement:General", "only 1 for female", { retirement: [...by("age", { 50: 0.05, 60: 0.4 }, male), ...by("age", { 65: 1 })] }],
  ["wrongColumn:retirement:General", "from 67 years of service", { retirement: by("service", { 55: 0.05, 67: 1 }) }],
  ["wrongColumn:termination:General", "from age 5", { termination: by("age", { 0: 0.1, 5: 0.05 }) }],
  ["oneSex:mortality:General:disabled", "disabled female members take the row for “all”", { mortality: [...COUNTY_BENEFITS.mortality, { ...COUNTY_BENEFITS.mortality[0], status: "disabled" }] }],
  ["noPension:disability:General 2", "up to 0.2%", { provisions: [{ ...provisions, disabilityBenefit: null }, ...otherProvisions] }],
  ["noPension:dutyDeathShare:General 2", "a share of 10%", { leavingTerms: [{ tier, dutyDeathShare: 0.1 }] }],
])("%s says “%s”", (key, words, changes) => {
  expect(asked(changes)).toMatchObject([{ key, text: expect.stringContaining(words) }]);
});

test.each([
  ["the sample", {}],
  ["retirement by service from 20 years", { retirement: by("service", { 20: 0.4, 21: 0.1, 35: 1 }) }],
  ["a first row that says 0", { termination: by("age", { 30: 0, 35: 0.05 }) }],
  [
    "one sex's row beside a like row for both",
    {
      merit: [
        { set, rate: 0.01 },
        { ...female, rate: 0.02 },
      ],
    },
  ],
])("nothing is asked of %s", (_, changes) => expect(asked(changes)).toEqual([]));

test.each(["texas-trs-2024", "lacers-2016"])("nothing is asked of %s", (name) => {
  expect(asked({ ...JSON.parse(readFileSync(`examples/liabilities/${name}.json`, "utf8")) })).toEqual([]);
});

test("a question names its cell, and a reason answers it until the figure changes", async () => {
  const rates = (rate) => [
    { set, rate },
    { set: "Safety", rate: 0 },
  ];
  const workbook = await built(liabilities, { ...COUNTY_BENEFITS, disability: rates(0.18) }, "Liabilities");
  const key = "size:disability:General";
  expect((await act(workbook, checkWorkbook)).questions).toMatchObject([
    { key, cell: expect.stringMatching(/^'Liability assumptions'!D\d+$/) },
  ]);
  await act(workbook, recordReason, key, "From the study");
  expect(await act(workbook, checkWorkbook)).toMatchObject({ problems: [], questions: [] });

  const file = JSON.parse((await act(workbook, exportLiabilities)).text);
  expect(file).not.toHaveProperty("reasons");
  const bytes = new TextEncoder().encode(JSON.stringify({ ...file, disability: rates(0.2) }));
  const saved = XlsxWorkbook.open(workbook.save());
  await act(saved, importLiabilities, { name: "basis.json", bytes });
  expect((await act(saved, checkWorkbook)).questions[0].text).toContain("“From the study”, was given for another");
});

import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { FUNCTIONS } from "../../functions/registry";
import { filledCells, importLifeTable, readLifeTable, readScale } from "../../src/actions/census/life-tables";
import { writePlainSheet } from "../../src/actions/workbook/plain-sheets";
import { readLifeFile } from "../../src/actions/census/read-life-file";
import { extendTable } from "../../src/core/life/extension";
import { mortalityRate } from "../../src/core/life/mortality";
import { ultimateScale } from "../../src/core/life/tables";
import { MAKEHAM_SHEETS, makehamTable } from "../../src/exhibits/examples/makeham";
import { headedRates } from "../../src/inputs/life/table-sheet";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";

const read = (name, text, options) => readLifeFile(name, new TextEncoder().encode(text), options);
const ys = (from, rates) => `<Axis>${rates.map((rate, n) => `<Y t="${from + n}">${rate}</Y>`).join("")}</Axis>`;
const table = (description, axes, values, more = "") =>
  `<Table><MetaData><TableDescription>${description}</TableDescription>${more}${axes
    .map((axis) => `<AxisDef><AxisName>${axis}</AxisName></AxisDef>`)
    .join("")}</MetaData><Values>${values}</Values></Table>`;
const xtbml = (type, ...tables) =>
  `\ufeff<?xml version="1.0"?><XTbML><ContentClassification><TableIdentity>2010</TableIdentity><ContentType>${type}</ContentType><TableName>Made up</TableName></ContentClassification>${tables.join("")}</XTbML>`;
const NESTED = (from) => `<Axis t="60">${ys(from, [0.01, 0.02])}</Axis><Axis t="61">${ys(from, [0.03, -0.01])}</Axis>`;

test("a table goes on a sheet that says where it came from, and a select table beside it is listed as unusable", async () => {
  const [select, ultimate] = await read(
    "t1.xml",
    xtbml(
      "Mortality",
      table("Select", ["Age", "Duration"], NESTED(1)),
      table("=Ultimate", ["Age"], ys(60, ["9E-05", 1])),
    ),
  );
  expect(select.fault.message).toMatch(/^Select is a table by age and duration/);
  const workbook = XlsxWorkbook.blank();
  const sheet = await importLifeTable(workbook, ultimate, new Date(2025, 5, 30));
  const saved = XlsxWorkbook.open(workbook.save());
  expect(filledCells((await saved.read([sheet])).get(sheet)).map(([first]) => first)).toEqual([
    "=Ultimate",
    "Table ID: 2010",
    "File: t1.xml",
    "Imported: 6/30/2025",
    "Age",
    60,
    61,
  ]);
  expect(await readLifeTable(saved, sheet)).toEqual({ name: sheet, firstAge: 60, rates: [0.00009, 1] });
  await expect(readScale(saved, sheet)).rejects.toThrow('The sheet "=Ultimate" is a mortality table');
  await expect(readScale(saved, "Lost")).rejects.toThrow('The sheet "Lost" is not in this workbook');
});

test.each([
  [
    ["Age", "Year"],
    NESTED(2011),
    [
      [0.01, 0.02],
      [0.03, -0.01],
    ],
  ],
  [["Age"], ys(60, [0.01, 0.02]), [[0.01], [0.02]]],
])("a scale by %j is kept as a scale", async (axes, values, rates) => {
  const [scale] = await read("s.xml", xtbml("Projection Scale", table("", axes, values)));
  const workbook = XlsxWorkbook.blank();
  const sheet = await importLifeTable(workbook, scale);
  expect(await readScale(workbook, sheet)).toMatchObject({ firstAge: 60, rates });
  await expect(readLifeTable(workbook, sheet)).rejects.toThrow("is an improvement scale");
});

test("columns side by side are each a table, named by their group", async () => {
  const tables = await read(
    "p.csv",
    "Made up,,,,\n,All; Females,,All; Males,\nAge,Employee,Retiree,Employee,Retiree\n60,0.1,,0.2,\n61,0.3,0.4,0.5,0.6\n62,,1,,1\n",
  );
  expect(tables.map(({ table }) => table)).toEqual([
    { name: "Made up Female Employee", firstAge: 60, rates: [0.1, 0.3] },
    { name: "Made up Female Retiree", firstAge: 61, rates: [0.4, 1] },
    { name: "Made up Male Employee", firstAge: 60, rates: [0.2, 0.5] },
    { name: "Made up Male Retiree", firstAge: 61, rates: [0.6, 1] },
  ]);
});

test("CSV may have a space after each comma", async () =>
  expect((await read("t.csv", "Age, Rate\n60, 0.5\n61, 1"))[0].table.rates).toEqual([0.5, 1]));

test("the sample's tables are read back from their sheets", async () => {
  const workbook = XlsxWorkbook.blank();
  await writePlainSheet(workbook, "Makeham female", MAKEHAM_SHEETS["Makeham female"]);
  expect(await readLifeTable(workbook, "Makeham female")).toEqual(makehamTable("female"));
});

test.each([
  [/not sound XML/, "<XTbML><Table>"],
  [/no XTbML table/, "<html></html>"],
  [/ScalingFactor/, xtbml("Mortality", table("", ["Age"], ys(60, [0.5, 1]), "<ScalingFactor>3</ScalingFactor>"))],
  [/\(age 61\) is 12/, "Age,Rate\n60,0.9\n61,12"],
  [/\(age 60, 2013\) is blank/, "Age,2011,2012,2013\n60,0.01,0.01,\n61,0.01,0.01,"],
  [/not a table by age/, ""],
])("a file is refused: %s", (message, text) => expect(read("file", text)).rejects.toThrow(message));

// Covers `filledGeometrically`.
describe("a table at sample ages", () => {
  const SAMPLES = "Age,Male,Female\n60,0.01,0.004\n62,0.04,\n65,0.32,0.128";

  test("is refused unless filling is asked for", () =>
    expect(read("Plan.csv", SAMPLES)).rejects.toThrow(/missing age 61.* can be filled in on import/));

  test("is filled in geometrically, and its sheet says so", async () => {
    const [male, female] = await read("Plan.csv", SAMPLES, { fill: true });
    expect(female.table.rates).toBeWithin([0.004, 0.008, 0.016, 0.032, 0.064, 0.128], 1e-15);
    const workbook = XlsxWorkbook.blank();
    const sheet = await importLifeTable(workbook, male);
    expect(filledCells((await workbook.read([sheet])).get(sheet))[1][0]).toBe(
      "Filled in geometrically: the source gives rates only at ages 60, 62, 65",
    );
    const { firstAge, rates } = await readLifeTable(workbook, sheet);
    expect([firstAge, ...rates]).toBeWithin([60, 0.01, 0.02, 0.04, 0.08, 0.16, 0.32], 1e-15);
  });

  test("has no note if nothing was filled in", async () =>
    expect((await read("Plan.csv", "Age,Rate\n60,0.5\n61,1", { fill: true }))[0].notes).toEqual(["File: Plan.csv"]));

  test.each([
    [/\(age 60\) is 0. To fill in/, "Age,Rate\n60,0\n70,0.1\n80,0.2"],
    [/age 60 twice/, "Age,Rate\n60,0.1\n60,0.2\n70,0.3"],
    [/missing age 61/, "Age,2011,2012\n60,0.01,0.01\n70,0.01,0.01"],
  ])("is refused even so: %s", (message, text) => expect(read("file", text, { fill: true })).rejects.toThrow(message));
});

// The Society's tables may not be redistributed, so these run only where a copy lies beside the repository.
const SHARED = path.join(__dirname, "../../../shared");
(existsSync(path.join(SHARED, "mortality")) ? describe : describe.skip)("the Society of Actuaries' files", () => {
  const life = (name, ...args) => FUNCTIONS.get(`LIFE.${name}`)(...args);
  const tablesIn = (name) => readLifeFile(name, readFileSync(path.join(SHARED, "mortality", name)));
  let workbookTables;
  const pub2010 = () => (workbookTables ??= tablesIn("pub-2010-amount-mort-rates.xlsx"));
  const byId = async (id) => headedRates((await tablesIn(`t${id}.xml`))[0].table);
  const example = (id) => {
    const examples = JSON.parse(readFileSync(path.join(SHARED, "cases/worked-examples.json"), "utf8"));
    return examples.find((each) => each.id === id);
  };

  test.each([
    ["F", 3397, 3399, 3481],
    ["M", 3398, 3400, 3482],
  ])("give the Pub-2010 report's deferred annuities, %s", async (sex, ...ids) => {
    const { inputs, published } = example("soa-PubG-2010-mp2017");
    const [employee, retiree, scale] = await Promise.all(ids.map(byId));
    const joined = life("JOIN", employee, retiree, 62);
    const values = inputs.ages.map((age) =>
      life("PENSION", life("GENERATIONAL", joined, scale, 2010, 2018 - age), age, 0.05, 12, 62, 0, 0, 0.07),
    );
    expect(values).toBeWithin(published[sex], 5e-5);
  });

  test.each([
    ["F", 3, 3389, 3481, 3388, 3390, 3404, 3482],
    ["M", -3, 3390, 3482, 3387, 3389, 3403, 3481],
  ])("give the report's joint and survivor annuities, %s", async (sex, older, ...ids) => {
    const { inputs, published } = example("soa-PubT-joint100-mp2017");
    const [member, scale, employee, retiree, survivor, spouseScale] = await Promise.all(ids.map(byId));
    const values = inputs.ages.map((age) => {
      const [spouse, widowed] = [life("JOIN", employee, retiree), survivor].map((each) =>
        life("GENERATIONAL", each, spouseScale, 2010, 2018 - age - older),
      );
      const own = life("GENERATIONAL", member, scale, 2010, 2018 - age);
      return life("JOINT", own, age, spouse, age + older, 0.05, 1, 12, 0, widowed);
    });
    expect(values).toBeWithin(published[sex], 5e-5);
  });

  test("hold the same rates as a workbook and as XTbML, and each gets a sheet name of its own", async () => {
    const tables = await pub2010();
    for (const [name, id] of [
      ["PubG-2010 Female Employee", 3397],
      ["PubG-2010 Male Healthy Retiree", 3400],
      ["PubS-2010 Male Disabled Retiree", 3396],
      ["PubT-2010 Female Contingent Survivor", 3403],
    ])
      expect(
        headedRates(tables.find((each) => each.name === name).table)
          .flat()
          .slice(2),
      ).toBeWithin((await byId(id)).flat().slice(2), 1e-12);
    const workbook = XlsxWorkbook.blank();
    for (const each of [...tables, ...(await tablesIn("t3123.xml"))])
      expect(await importLifeTable(workbook, each)).toMatch(/(?:Employee|Retiree|Disabled|Survivor|[Mm]ale)$/);
  });

  // The 2024 valuation of the Teacher Retirement System of Texas, Appendix 2: ages 20, 30 and so on to 90.
  // A man of 80 is left out. He is set forward to 82, just past the Employee table, where the report's rate is 22% below the
  // Retiree table's, and the report does not say how it passes from one table to the other.
  test.each([
    ["Male", -2, 2023, [243, 285, 561, 1508, 3629, 9714, null, 157653]],
    ["Male", -2, 2053, [162, 190, 373, 1003, 2414, 6742, null, 134016]],
    ["Female", 0, 2023, [109, 142, 335, 779, 1710, 5238, 20075, 95668]],
    ["Female", 0, 2053, [72, 95, 223, 518, 1137, 3602, 14406, 79145]],
  ])("give Texas's printed rates for active members: %s, set back %i, in %i", async (sex, setBack, year, printed) => {
    const tables = await pub2010();
    const named = (status) => tables.find(({ name }) => name === `PubT-2010(B) ${sex} ${status}`).table;
    const [{ table: scale }] = await tablesIn(`mp-2021-${sex.toLowerCase()}.csv`);
    const { table } = extendTable(named("Employee"), {
      younger: { tables: [] },
      older: { tables: [named("Healthy Retiree")] },
    });
    const mortality = { table, setBack, improvement: { scale: ultimateScale(scale), baseYear: 2010 } };
    for (const [place, rate] of printed.entries())
      if (rate) expect(1e6 * mortalityRate(mortality, 20 + 10 * place, year)).toBeWithin(rate, 0.5);
  });

  test("give a scale from a workbook", async () => {
    const [{ table }] = await tablesIn("scale-mp-2020-rates.xlsx");
    expect([table.firstAge, table.firstYear, table.rates[0][0], table.rates[0][2036 - 1951]]).toEqual([
      20, 1951, -0.0149, 0.0135,
    ]);
  });
});

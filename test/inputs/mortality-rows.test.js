// Covers `extendTable`, `ultimateScale`, `mortalityRate` and `improvementFactor`. All of the tables are made up.
import { mortalityRate } from "../../src/core/life/mortality";
import { checkMortality } from "../../src/inputs/liabilities/check-mortality";
import { mortalityBySet } from "../../src/inputs/liabilities/mortality";
import { mortalityAges } from "../../src/inputs/liabilities/mortality-ages";
import { MORTALITY_FIELDS } from "../../src/inputs/liabilities/mortality-fields";
import { checkSheetNames, checkTables } from "../../src/inputs/liabilities/mortality-sheets";
import { readEntries } from "../../src/inputs/values/entries";

/** A rate shows where it came from: 0.2081 is table 2's at age 81. */
const table = (name, digit, firstAge, last, end) => {
  const rates = Array.from({ length: last - firstAge + 1 }, (_, place) => (digit * 1000 + firstAge + place) / 10_000);
  return [name, { name, firstAge, rates: end ? [...rates, end] : rates }];
};
const SCALE = { name: "Scale", firstAge: 60, firstYear: 2011, rates: [0.02, 0.03].map((last) => [0.1, 0.05, last]) };
const SHEETS = {
  tables: new Map([
    table("Juvenile", 0, 0, 17),
    table("Employee", 1, 18, 80),
    table("Retiree", 2, 50, 119, 1),
    table("Survivor", 3, 45, 119, 1),
    table("Unclosed", 4, 50, 119),
  ]),
  scales: new Map([["Scale", SCALE]]),
};

function inputsOf(row, more = {}) {
  const base = { set: "All", status: "all", table: "Employee", multiplier: 1, setBack: 0, ...row };
  const mortality = ["male", "female"].map((sex) => ({ ...base, sex }));
  const { inputs, faults } = readEntries(MORTALITY_FIELDS, { mortality, ...more }, "sheet");
  expect(faults).toEqual([]);
  return { ...inputs, tiers: [{ set: "All" }] };
}
function ratesAt(ages, row, { year = 2025, ...more } = {}) {
  const { male } = mortalityBySet(inputsOf(row, more), SHEETS)("All").active;
  return ages.map((age) => mortalityRate(structuredClone(male), age, year));
}
function firstFault(row, more) {
  const inputs = inputsOf(row, more);
  const sheets = [...SHEETS.tables.keys(), "Scale"];
  return (checkMortality(inputs)[0] ?? checkSheetNames(inputs, sheets)[0] ?? checkTables(inputs, SHEETS)[0])?.message;
}
const EXTENDED = { younger: "Juvenile", older: "Retiree" };
const blendOf = (weights) => ({
  blends: Object.entries(weights).map(([sheet, weight]) => ({ blend: "Mixed", table: sheet, weight })),
});

describe("ages beyond a table", () => {
  test("have no rate unless the row says so", () => expect(ratesAt([17, 81], {})).toEqual([NaN, NaN]));

  test("take other sheets' rates, and the table keeps all of its own", () =>
    expect(ratesAt([0, 17, 18, 50, 80, 81, 119, 120], EXTENDED)).toEqual([
      0, 0.0017, 0.1018, 0.105, 0.108, 0.2081, 0.2119, 1,
    ]));

  test.each(["Employee / Juvenile", "Juvenile/Employee"])("take several sheets: %s", (younger) =>
    expect(ratesAt([17, 18, 44, 45], { table: "Survivor", younger })).toEqual([0.0017, 0.1018, 0.1044, 0.3045]),
  );

  test("take the first sheet named, where two have a rate", () =>
    expect(ratesAt([44, 45, 49, 50], { table: "Retiree", younger: "Survivor / Employee" })).toEqual([
      0.1044, 0.3045, 0.3049, 0.205,
    ]));

  test.each([
    ["younger ages", [0.1018, 0.1018, NaN, NaN]],
    ["older ages", [NaN, NaN, 0.108, 0.108]],
    ["both", [0.1018, 0.1018, 0.108, 0.108]],
  ])("take the nearest rate for %s", (nearest, rates) => expect(ratesAt([0, 17, 81, 119], { nearest })).toEqual(rates));

  test("take the nearest rate only after the other sheets", () =>
    expect(ratesAt([5, 30], { table: "Retiree", younger: "Employee", nearest: "both" })).toEqual([0.1018, 0.103]));

  test("move with a setback, which stops at age 0", () => {
    expect(ratesAt([1, 3, 19, 20, 82, 83, 119, 120], { ...EXTENDED, setBack: 2 })).toEqual([
      0, 0.0001, 0.0017, 0.1018, 0.108, 0.2081, 0.2117, 1,
    ]);
    expect(ratesAt([0, 19], { nearest: "younger ages", setBack: 2 })).toEqual([0.1018, 0.1018]);
  });

  test.each([
    [{ table: "Retiree" }, 0.2119],
    [{ table: "Unclosed" }, 0.4119],
    [{ nearest: "older ages" }, 0.108],
  ])("end in certain death under a set-forward: %j", (row, last) =>
    expect(ratesAt([112, 113, 119], { ...row, setBack: -7, multiplier: 0.5 })).toEqual([last / 2, 1, 1]),
  );

  test("are listed by the lives' own ages", () => {
    const listed = (row, more) =>
      mortalityAges(inputsOf(row, more), SHEETS)
        .filter(({ lives }) => lives === "All, all, male")
        .map(({ ages, source }) => `${ages}: ${source}`);
    expect(listed({})).toEqual([]);
    expect(listed({ older: "Retiree", nearest: "younger ages", setBack: -2 })).toEqual([
      "0 to 15: Employee, whose rate at age 18 holds as the nearest",
      "16 to 78: Employee, set forward 2 years",
      "79 to 120: Retiree, set forward 2 years",
    ]);
    expect(listed({ table: "Mixed" }, blendOf({ Retiree: 0.4, Survivor: 0.6 }))).toEqual([
      "50 to 120: Mixed (40% of Retiree and 60% of Survivor)",
    ]);
  });
});

describe("adjustments", () => {
  const improved = { scale: "Scale", baseYear: 2010 };

  test.each([
    [2009, 1],
    [2012, 0.9 * 0.95],
    [2015, 0.9 * 0.95 * 0.98 * 0.98 * 0.98],
  ])("a scale improves by year, to %i", (year, factor) =>
    expect(ratesAt([60], improved, { year })).toBeWithin([0.106 * factor], 1e-15),
  );

  test("one scale serves two base years", () => {
    const rates = [2010, 2011, 2020].flatMap((baseYear) => ratesAt([60], { ...improved, baseYear }, { year: 2021 }));
    expect(rates).toBeWithin([0.106 * 0.9 * 0.95 * 0.98 ** 9, 0.106 * 0.95 * 0.98 ** 9, 0.106 * 0.98], 1e-15);
  });

  test("ultimate rates serve every year", () =>
    expect(ratesAt([60, 61], { ...improved, scaleRates: "ultimate" }, { year: 2012 })).toBeWithin(
      [0.106 * 0.98 * 0.98, 0.1061 * 0.97 * 0.97],
      1e-15,
    ));

  test("the least rate holds after improvement, and supplies no missing age", () => {
    const row = { ...improved, floor: 0.095 };
    expect(ratesAt([50, 60], row, { year: 2011 })).toBeWithin([0.095, 0.106 * 0.9], 1e-15);
    expect(ratesAt([17], row)).toEqual([NaN]);
  });

  test("a blend weights its sheets, and can be extended", () =>
    expect(
      ratesAt(
        [49, 60, 81],
        { table: "mixed", younger: "Employee", older: "Retiree" },
        blendOf({ Employee: 0.2, Retiree: 0.3, Survivor: 0.5 }),
      ),
    ).toBeWithin([0.1049, 0.2 * 0.106 + 0.3 * 0.206 + 0.5 * 0.306, 0.2081], 1e-15));
});

const selectOf = (...rows) => ({
  selectMortality: rows.map(([sex, year, factor, set = "All"]) => ({ set, status: "disabled", sex, year, factor })),
});

test("select factors go to their status and sex, in the order of their years", () => {
  const inputs = inputsOf({}, selectOf(["all", 2, 1.5], ["all", 1, 2.5], ["female", 1, 3]));
  const { disabled, retired } = mortalityBySet(inputs, SHEETS)("all");
  expect([disabled.male.select, disabled.female.select, retired.male.select]).toEqual([[2.5, 1.5], [3], undefined]);
});

test.each(
  [
    [
      /^mortality.younger@1 is “Juvenile”, of ages 0 to 17, which leaves a gap at age 44/,
      { table: "Survivor", younger: "Juvenile" },
    ],
    [/^mortality.older@1 is “Retiree”.* gap at age 18/, { table: "Juvenile", older: "Retiree", nearest: "both" }],
    [/^mortality.younger@1 is “Retiree”.* no age younger than those of “Employee”/, { younger: "Retiree" }],
    [/^mortality.older@1 is "Retired". No sheet/, { older: "Survivor / Retired" }],
    [/put a slash between/, { younger: "Employee, Juvenile" }],
    [/each side of a slash/, { younger: "Juvenile /" }],
    [/^mortality.scale@1 is blank/, { scaleRates: "ultimate" }],
    [/year@2 is 3, and year 2 has no row/, {}, selectOf(["all", 1, 2], ["all", 3, 1.2])],
    [/a second row for All, disabled, all, 1/, {}, selectOf(["all", 1, 2], ["all", 1, 1.2])],
    [/"Al". Enter one of the mortality rows' sets/, {}, selectOf(["all", 1, 2, "Al"])],
    [/weight@2 is the last of weights that add to 90%/, {}, blendOf({ Retiree: 0.4, Survivor: 0.5 })],
    [/^blends.blend@1 .* no age in common/, {}, blendOf({ Juvenile: 0.5, Retiree: 0.5 })],
    [/A sheet has that name/, {}, { blends: [{ blend: "retiree", table: "Survivor", weight: 1 }] }],
  ].map(([message, row, more = {}]) => [message, row, more]),
)("a fault is named by its cell: %s", (message, row, more) => expect(firstFault(row, more)).toMatch(message));

import { testLifeFor } from "../../src/actions/census/trace-member";
import { build } from "../../src/actions/workbook/build";
import { refresh } from "../../src/actions/workbook/refresh";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { allDecrements } from "../../src/core/liabilities/decrements";
import { layOut } from "../../src/layout/definition";
import { widthInPoints } from "../../src/layout/pagination";
import { openSession } from "../../src/workbook/writer/session";
import { asFormat1 } from "../support/bills";
import { BASIS, bornAt, randomMembers } from "../support/liabilities";
import { plainValuation } from "../support/plain-valuation";
import { randomProvisions } from "../support/random-provisions";
import {
  banner,
  beside,
  built,
  cellsOf,
  disagreements,
  expectSound,
  recalculated,
  refreshed,
  setInput,
  visibleSheets,
} from "../support/workbook";

const ACTIVE = {
  row: 2,
  id: "=A1",
  status: "active",
  group: "General",
  tier: "Reform",
  sex: "male",
  birth: bornAt(58),
  service: 9.25,
  pay: 140_000,
};
const INACTIVE = { ...ACTIVE, tier: "Legacy", birth: bornAt(55) };
const traced = (member, basis = BASIS) => {
  const { definition, entries } = testLifeFor(member, basis);
  return built(definition, entries, "Trace");
};

// Covers `traceCareer` and `tracePension`.
test.each(["start", "middle"])(
  "with decrements at the %s, members of every status tie to the valuation",
  (decrementTiming) => {
    const edges = [
      { ...ACTIVE, birth: bornAt(74) },
      { ...ACTIVE, birth: bornAt(72), service: 0.5 },
      { ...INACTIVE, status: "deferred", service: 2, balance: 900 },
    ];
    for (const member of [...randomMembers(25, 4).slice(7), ...edges]) {
      const { definition, entries } = testLifeFor(member, { ...BASIS, decrementTiming });
      const { tieOuts, pages } = layOut(definition, entries, "form");
      for (const { difference } of tieOuts) expect(difference).toBeWithin(0, 1e-6);
      expect(pages.every((page) => page.holdsMembers)).toBe(true);
    }
  },
);

test.each([
  ["an active member near the pay limit", ACTIVE, "middle"],
  ["an active member with a balance", { ...ACTIVE, tier: "Legacy", service: 31, balance: 150_000 }, "start"],
  ["a deferred member", { ...INACTIVE, status: "deferred", reciprocal: true }, "middle"],
  ["a retired member", { ...INACTIVE, status: "retired", benefit: 48_000, spouseBirth: bornAt(44) }, "middle"],
])("the formulas for %s give the core's figures", async (_, member, decrementTiming) => {
  const workbook = await traced(member, { ...BASIS, decrementTiming });
  expect(await disagreements(workbook)).toEqual([]);
  expect(await banner(workbook, "Trace")).toBe("");
});

test("a changed input moves the formulas as it moves the plain valuation, and fails the tie-out", async () => {
  const member = { ...ACTIVE, tier: "Legacy" };
  const workbook = await traced(member);
  setInput(workbook, "Trace", "Pay for the coming year", 99_000);
  setInput(workbook, "Trace", "Pay limit for the coming year", 100_000);
  const tiers = BASIS.tiers.map((tier) => ({ ...tier, payLimit: 100_000 }));
  const { aal } = plainValuation({ ...member, pay: 99_000 }, { ...BASIS, tiers }).at(BASIS.rate);
  const cell = beside(workbook, "Trace", "Actuarial accrued liability (AAL)");
  expect((await recalculated(workbook))("Trace", cell)).toBeWithin(aal, 1e-5);
  expect(await banner(workbook, "Trace")).toMatch(/a tie-out fails/);
  setInput(workbook, "Trace", "Entry age", 30);
  await expect(refreshed(workbook)).rejects.toThrow(/Give the ages from 29 to 71/);
});

describe("under random provisions and conventions", () => {
  const SEEDS = Array.from({ length: Number(process.env.LIVES ?? 60) }, (_, index) => index + 1);
  /** 10-point type prints at 8 on this many points of paper. */
  const ROOM = { false: 518 / 0.8, true: 698 / 0.8 };

  test("each life ties to the valuation, and prints at 8 points", () => {
    for (const seed of SEEDS) {
      const { basis, active, inactive } = randomProvisions(seed);
      for (const member of [active, inactive]) {
        const { definition, entries } = testLifeFor(member, basis);
        const { tieOuts, pages } = layOut(definition, entries, "form");
        const tooWide = pages.filter(
          ({ widths, printedColumns, landscape }) =>
            widths.slice(0, printedColumns).reduce((total, width) => total + widthInPoints(width), 0) > ROOM[landscape],
        );
        const faults = [...tieOuts.filter(({ difference }) => !(Math.abs(difference) < 1e-6)), ...tooWide];
        expect([seed, member.status, faults.map(({ key }) => key)]).toEqual([seed, member.status, []]);
      }
    }
  });

  test.each(SEEDS.slice(0, SEEDS.length / 6))(
    "the cells of case %i, recalculated, equal the valuation",
    async (seed) => {
      const { basis, active, inactive } = randomProvisions(seed);
      for (const [member, label] of [
        [active, "Actuarial accrued liability (AAL)"],
        [inactive, "Present value of future benefits, which is the AAL"],
      ]) {
        const workbook = await traced(member, basis);
        const valueAt = await recalculated(workbook);
        const [{ aal, count }] = valueCensus({ members: [member], basis }).rows;
        expect(valueAt("Trace", beside(workbook, "Trace", label))).toBeWithin(allDecrements(aal) / count, 1e-5);
        expect(await disagreements(workbook, valueAt)).toEqual([]);
        const formulas = [...(await visibleSheets(workbook)).keys()]
          .flatMap((sheet) => cellsOf(workbook, sheet))
          .map(({ formula = "" }) => formula.replace(/"[^"]*"|'[^']*'!/g, ""));
        expect(formulas.filter(({ length }) => length > 300)).toEqual([]);
      }
    },
  );
});

test("a record with a count is traced as one of its members, and says so", async () => {
  const workbook = await traced({ ...ACTIVE, count: 250 });
  const { aal } = plainValuation(ACTIVE, BASIS).at(BASIS.rate);
  expect(beside(workbook, "Trace", "Members in the record, of whom this is one").value).toBe(250);
  expect(beside(workbook, "Trace", "Actuarial accrued liability").value).toBeWithin(aal, 1e-5);
});

test("a simple tier has only the usual tables", () => {
  const { definition, entries } = testLifeFor(ACTIVE, BASIS);
  const tables = layOut(definition, entries, "form")
    .pages.slice(1)
    .map(({ blocks }) => blocks.filter(({ kind }) => kind !== "lines").map(({ key }) => key));
  expect(tables).toEqual([
    ["rates", "raises"],
    ["benefits", "exits", "fromEntry", "fromToday"],
  ]);
});

test("a life of format 1 keeps its figures, until it is traced again on other provisions", async () => {
  const member = { ...ACTIVE, tier: "Legacy", birth: bornAt(66), service: 4.25 };
  const { definition, entries } = testLifeFor(member, BASIS);
  const workbook = await asFormat1(await built(definition, entries));
  const { notices } = await refresh(await openSession(workbook));
  expect(notices).toEqual([expect.stringContaining("keeps its figures until")]);
  // As release 940e9da gave them, with deaths before retirement at 70.
  expect(beside(workbook, "Exhibit", "Actuarial accrued liability (AAL)").value).toBeWithin(183_014.65, 0.005);
  expect(beside(workbook, "Exhibit", "Normal cost, member's and employer's").value).toBeWithin(37902.31, 0.005);

  for (const { basis, active } of [randomProvisions(2), randomProvisions(7), { basis: BASIS, active: member }]) {
    await build(workbook, { ...testLifeFor(active, basis), id: "1", replaces: true });
    await expectSound(workbook);
  }
});

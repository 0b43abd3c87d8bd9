import { documentOf } from "../../src/actions/packet/document";
import { planOfRefresh } from "../../src/actions/packet/packet-pages";
import { release } from "../../src/actions/packet/release";
import { importReport } from "../../src/actions/report/import-report";
import { roll } from "../../src/actions/workbook/roll";
import { valuation } from "../../src/exhibits/plan";
import { openSession, undo } from "../../src/workbook/writer/session";
import { childrenOf } from "../../src/workbook/xlsx/xml";
import { loadCalculator } from "../support/calculate";
import { agencyBasesAfter, agencyReport } from "../support/made-up-rolled";
import { accepted, started } from "../support/plans-of-reports";
import { built } from "../support/workbook";

const released = (workbook, packet) => release(workbook.save(), loadCalculator, { packet, force: true });
const tablesIn = (made) =>
  documentOf(made, {}).chapters.flatMap(({ title, items }) =>
    items.flatMap(({ rows = [] }) => rows.map(({ cells }) => [title, ...cells.map(({ text }) => text)].join(" | "))),
  );
const mergesOn = (workbook, sheet) =>
  childrenOf(workbook.sheet(sheet).part("mergeCells"))
    .map(({ attributes }) => attributes.ref)
    .sort();

test("a plan that is rolled from a report prints the tables of the same plan built anew", async () => {
  const workbook = await started(accepted(agencyReport()));
  await roll(await openSession(workbook));
  const merges = mergesOn(workbook, "Rates to adopt");
  const opening = 96_400_300 + 3_100_450 + 1_050_220 - 6_200_310 + 4_510_206;
  const expected = opening * 0.07 + (3_100_450 + 1_050_220 - 6_200_310) * (Math.sqrt(1.07) - 1);
  const bases = agencyBasesAfter(-610_204, Math.round(expected - 5_020_118));
  const next = accepted(agencyReport({ year: 2021, bases, opening, income: 5_020_118 }));
  await importReport(await openSession(workbook), next);

  const board = await released(workbook, "Board");
  expect(tablesIn(board)).toContain(
    "Contribution rates to adopt | Rate group | Rate | Last year's rate | Change | Contribution | Last year's contribution | Change",
  );
  const anew = await built(valuation, planOfRefresh(board.refreshed).entries, "Cover");
  expect(tablesIn(await released(workbook, "Valuation report"))).toEqual(
    tablesIn(await released(anew, "Valuation report")),
  );

  await undo(await openSession(workbook));
  expect(mergesOn(workbook, "Rates to adopt")).toEqual(expect.arrayContaining(merges.filter((at) => at[0] === "B")));
});

import { runStudy } from "../../src/actions/census/experience-study";
import { writeCountySheets } from "../../src/actions/workbook/sample";
import { valueCensus } from "../../src/core/liabilities/census-valuation";
import { COUNTY_LIABILITIES } from "../../src/exhibits/examples/county-benefits";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { liabilities } from "../../src/exhibits/liabilities";
import { openSession } from "../../src/workbook/writer/session";
import { simulatedCensuses } from "../support/studies";
import { beside, built, disagreements, entered, find, recalculated, reopen, setInput } from "../support/workbook";

jest.setTimeout(120_000);

const censuses = simulatedCensuses(300, 2);
const sources = censuses.map(({ name, members }) => {
  const grid = censusGrid(members.map((member) => ({ ...member, tier: `${member.group} 2` })));
  return { name: `${name}.csv`, bytes: new TextEncoder().encode(grid.map((row) => row.join(",")).join("\n")) };
});

test("a study writes only totals, says when its cost is out of date, and is priced again", async () => {
  let workbook = await built(liabilities, COUNTY_LIABILITIES.entries, "Liabilities");
  await writeCountySheets(workbook);
  const study = async (request) => {
    const result = await runStudy(await openSession(workbook), request, valueCensus);
    workbook = reopen(workbook);
    return result;
  };
  const { sheet, notes } = await study({ sources, settings: { decrement: "retired death", band: 10, share: "50%" } });
  const retired = censuses.map(
    ({ members }) => new Set(members.filter((m) => m.status === "retired").map((m) => m.id)),
  );
  const deaths = [0, 1].flatMap((year) => [...retired[year]].filter((id) => !retired[year + 1].has(id))).length;
  expect(notes).toEqual([`Missing with no reason, and taken to have died: ${deaths}.`]);
  expect(beside(workbook, sheet, "All").value).toBe(retired[0].size + retired[1].size);
  expect((await entered(workbook)).filter((cell) => cell.includes("study") && / M\d+$/.test(cell))).toEqual([]);

  const { row } = find(workbook, sheet, "Total");
  const note = async () => (await recalculated(workbook))(sheet, { row: row + 2, column: 0 });
  expect(await note()).toBe("");
  setInput(workbook, "Study inputs", "Share of the way (blank: the credibility)", 1);
  expect(await note()).toMatch("changed since they were priced");
  await study({ sources: sources.slice(-1), settings: {}, sheet });
  expect(await note()).toBe("");

  const later = { sources, settings: { decrement: "retired death", band: 10 }, prior: sheet };
  const { entries } = await study(later);
  const { lives, actual } = entries.experience[0];
  expect(entries.prior[0].actual).toBeWithin(actual / lives, 1e-12);
  await expect(study({ ...later, settings: { decrement: "retirement" } })).rejects.toThrow("a prior study like it");
  expect(await disagreements(workbook)).toEqual([]);
});

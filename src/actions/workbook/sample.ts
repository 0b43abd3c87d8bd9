import { DEFINITIONS } from "../../exhibits";
import { CENSUS_SHEET, countySheets } from "../../exhibits/examples/county-benefits";
import { atOnce } from "../../core/sliced";
import type { Edit, Workbook } from "../../workbook/port";
import { diff } from "../../workbook/writer/diff";
import { diffWatched } from "../../workbook/writer/diff-watched";
import { openSession } from "../../workbook/writer/session";
import { markAsCensus } from "../census/census-marks";
import { writePlainSheet } from "./plain-sheets";
import { layOutFor } from "./workbook-exhibits";

/** The made-up census and mortality tables that the example of liabilities was valued on. */
export async function writeCountySheets(workbook: Workbook): Promise<void> {
  const sheets = countySheets();
  for (const [sheet, grid] of Object.entries(sheets))
    await writePlainSheet(
      workbook,
      sheet,
      grid,
      grid
        .at(-1)!
        .map((_, column) => (sheet === CENSUS_SHEET ? Math.max(11, String(grid[0]![column]).length + 1) : 13)),
    );
  await markAsCensus(workbook, CENSUS_SHEET);
  await workbook.apply(
    Object.keys(sheets).flatMap((sheet): Edit[] => [
      { kind: "setUpPage", sheet, landscape: sheet === CENSUS_SHEET },
      {
        kind: "paginate",
        sheet,
        paging: {
          onePage: false,
          breaks: [],
          repeatRow: sheet === CENSUS_SHEET ? 0 : sheets[sheet]!.findIndex(([first]) => first === "Age"),
        },
      },
    ]),
  );
}

/** Fills a blank workbook with every example of every exhibit. There is nothing to undo, so nothing is journalled. */
export async function writeSample(blank: Workbook): Promise<void> {
  const examples = DEFINITIONS.flatMap((definition) =>
    definition.examples.map((example) => ({ definition, ...example })),
  );
  const builds = examples.map(({ definition, entries, sheetName }, index) => ({
    id: String(index + 1),
    kind: definition.kind,
    example: sheetName,
    sheetName,
    exhibit: layOutFor(definition, entries),
  }));
  await blank.apply(atOnce(diff((await openSession(blank)).snapshot, [], builds, blank)).edits);
  await writeCountySheets(blank);
  const watched = builds.flatMap(({ exhibit }) => exhibit.watched);
  await blank.apply(diffWatched(await blank.outline(), watched).map(({ edit }) => edit));
}

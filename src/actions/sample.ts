import { DEFINITIONS } from "../exhibits";
import { countySheets } from "../exhibits/examples/county-benefits";
import type { Workbook } from "../workbook/port";
import { diff } from "../workbook/writer/diff";
import { openSession } from "../workbook/writer/session";
import { writePlainSheet } from "./plain-sheets";
import { layOutFor } from "./workbook-exhibits";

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
  await blank.apply(diff((await openSession(blank)).snapshot, [], builds, blank).edits);
  for (const [sheet, grid] of Object.entries(countySheets())) await writePlainSheet(blank, sheet, grid);
}

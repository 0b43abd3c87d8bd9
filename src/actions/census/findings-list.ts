import { progressOf, type Sliced } from "../../core/sliced";
import type { FindingRow, Findings } from "../../exhibits/census/findings";
import { REVIEW_FIELDS } from "../../inputs/census/review-fields";
import { toCsv } from "../../inputs/tables/delimited";
import type { CellValue } from "../../inputs/values/cells";

const { columns } = REVIEW_FIELDS.findings;
const KEYS = Object.keys(columns) as (keyof FindingRow)[];
const ROWS_A_SLICE = 1000;

/** Every finding, as CSV under the sheet's headings. Its first character tells Excel that it is UTF-8. */
export function* findingsCsv(findings: Findings): Sliced<string> {
  const { count } = findings;
  const pieces: string[] = [];
  let rows: CellValue[][] = [KEYS.map((key) => columns[key].label)];
  for (const row of findings.all()) {
    if (rows.length === ROWS_A_SLICE) {
      pieces.push(toCsv(rows));
      rows = [];
      yield progressOf("Listing every finding", pieces.length * ROWS_A_SLICE, count);
    }
    rows.push(KEYS.map((key) => row[key]));
  }
  return `\ufeff${[...pieces, toCsv(rows)].join("\n")}\n`;
}

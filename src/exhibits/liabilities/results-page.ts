import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { basisPrint } from "../../inputs/liabilities/fingerprint";
import { valuationPrint } from "../../inputs/liabilities/results";
import type { PageSpec } from "../../layout/definition";
import { quote } from "../../layout/formula";
import { inputTable } from "../../layout/input-table";
import { line, lines } from "../../layout/lines";
import type { Block } from "../../layout/model";
import { paragraphs } from "../../layout/prose";
import { type Section, unprinted } from "../../layout/section";
import { firstWarning } from "../../layout/title";

/** The defined name of the cell by which a test life tells whether its valuation is still the workbook's. */
export const VALUATION_NAME = "CensusValuation";
const IN_DOUBT = "out of date";

/** It comes last, to see every warning. */
function valuationCell(inputs: LiabilityInputs): Section {
  return (context) => {
    const print = valuationPrint(basisPrint(inputs), inputs.recordsPrint, inputs.sheetsRead);
    const formula = `IF(COUNTIF([warnings.value],"?*")>0,${quote(IN_DOUBT)},${quote(print)})`;
    const label = "Fingerprint of the valuation, for test lives";
    const figure = line("valuationPrint", label, "text", formula, firstWarning(context) ? IN_DOUBT : print);
    const block = lines("forTestLives", undefined, [figure])(context) as Block;
    const rows = block.rows.map((row) =>
      row.key === figure.key
        ? { ...row, cells: { ...row.cells, value: { ...row.cells.value!, name: VALUATION_NAME } } }
        : row,
    );
    return { ...block, rows };
  };
}

export function resultsPage(inputs: LiabilityInputs): Omit<PageSpec, "subtitle"> {
  const baseLists = inputs.baseResults.length ? ["baseResults", "baseCosts", "basePayments"] : [];
  return {
    key: "results",
    sheetName: "Liability results",
    title: "Liabilities: results as valued",
    widths: Array<number>(14).fill(14),
    valueColumn: 3,
    landscape: true,
    sections: [
      paragraphs("resultNotes", undefined, "note", {
        words: "Valuing a census writes this sheet, and the other pages are formulas on it. Do not type here.",
      }),
      lines("valued", "The valuation", [
        "valuedDate",
        "valuedRate",
        "valuedLowRisk",
        "duration",
        "normalCostDuration",
        "censusPrint",
        "recordsPrint",
        "basisPrint",
        "baseRate",
        "baseCensus",
      ]),
      ...["results", "costs", "base"].map((name) => inputTable(name)),
      inputTable("sheetsRead", { spans: { sheet: 2, holds: 5 } }),
      unprinted(
        inputTable("entryRates"),
        inputTable("payments"),
        inputTable("mortalityAges", { spans: { lives: 2, source: 6 } }),
        inputTable("censusNotes", { spans: { words: 9 } }),
        inputTable("fedGroups"),
        lines("lastFed", "The last feed", ["fedPrint", "planChanged"]),
        inputTable("fedChanges", { spans: { label: 2 } }),
        lines("baseKept", "The base in full", ["baseBasis", "baseLowRisk", "baseDuration", "baseCostDuration"]),
        ...baseLists.map((name) => inputTable(name)),
        valuationCell(inputs),
      ),
    ],
  };
}

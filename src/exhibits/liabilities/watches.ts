import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { censusValued, isStale } from "../../inputs/liabilities/results";
import { ALPHABET, changedWords, TOTAL_NOISE } from "../../inputs/liabilities/sheet-totals";
import { fx } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import { paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { sentence } from "../../layout/sentence";

export const STALE = "Out of date: a tier or an assumption has changed since the census was valued. Value it again.";

const PARTS = Math.round(1 / TOTAL_NOISE);

/** The cell forms of `SheetTotals`: each is true once the range differs from its row among the sheets that were read. */
function differences({ key, letters, weighted }: LiabilityInputs["sheetsRead"][number], range: string) {
  const read = (column: string): Formula => `[sheetsRead.${column}@${key}]`;
  const moved = fx`SUM(${range})-${read("total")}`;
  const place = fx`ROW(${range})+COLUMN(${range})`;
  // LibreOffice cannot FIND an empty cell's text.
  const ending = fx`RIGHT("."&${range})`;
  const last = fx`FIND(${ending},"${ALPHABET}"&${ending})`;
  // With LEN in it, a calculator that has no arrays gives an error, and not a wrong sum.
  const counts = fx`(LEN(${range})>0)*(${range}<>1)`;
  return {
    sheet: fx`OR(MIN(ABS(${moved}),ABS(${moved}-${read("trues")}))>ABS(${read("total")})/${PARTS},COUNTA(${range})<>${read("filled")})`,
    ...(letters !== undefined && {
      words: fx`SUMPRODUCT(ISTEXT(${range})*LEN(${range})*${last}*${place})<>${read("letters")}`,
    }),
    ...(weighted !== undefined && {
      places: fx`ABS(SUMPRODUCT(${range},${counts}*${place})-${read("weighted")})>ABS(${read("weighted")})/${PARTS}`,
    }),
  };
}

/** Warns of a sheet that no longer holds what was read from it. `prefix` starts the hidden name of each. */
export function watchSheets(
  sheetsRead: LiabilityInputs["sheetsRead"],
  prefix: string,
  wordsFor: (sheet: string) => string,
): Section {
  return ({ warnings }) => {
    for (const row of sheetsRead) {
      const { key, sheet, cells } = row;
      if (cells === undefined) continue;
      const name = prefix + key;
      for (const [what, differs] of Object.entries(differences(row, name)))
        warnings.push({
          key: what + key,
          kind: "input",
          // The census may have been deleted from a copy that is handed on.
          when: `IFERROR(${differs},FALSE)`,
          message: wordsFor(sheet),
          ...(what === "sheet" && { watches: { name, sheet, cells } }),
        });
    }
    return [];
  };
}

/** Warns of that, and of inputs that differ from those valued. */
export function watchForChanges(inputs: LiabilityInputs): Section {
  return (context) => {
    if (isStale(inputs))
      context.warnings.push({ key: "stale", kind: "input", when: "TRUE", message: STALE, holds: true });
    return watchSheets(inputs.sheetsRead, "_PensionFundingRead_", changedWords)(context);
  };
}

/** A line that says which census the results are of. */
export function censusNamed(inputs: LiabilityInputs): Section[] {
  const census = censusValued(inputs);
  if (!census) return [];
  const name = { formula: `[sheetsRead.sheet@${census.key}]`, value: census.sheet };
  const words =
    census.cells === undefined
      ? sentence`The census is the file “${name}”.`
      : sentence`The census is the sheet “${name}”.`;
  return [paragraphs("censusNamed", undefined, "note", { words })];
}

// The sheets that the mortality rows name, and the faults that show only once those are at hand.
import { sameName } from "../../core/collections";
import { faultsIn, InputError } from "../../core/input-error";
import { listPath } from "../values/entries";
import { type LifeSheets, type MortalityInputs, sheetNames, tableNamed, tableOfRow } from "./mortality";

export interface NamedSheet {
  readonly sheet: string;
  readonly isScale: boolean;
  /** The input that names it. */
  readonly path: string;
}

/** Each mention of a sheet. A blend's name is not one, and its rows' sheets are. */
export function sheetsNamed({ mortality, blends }: MortalityInputs): NamedSheet[] {
  const ofRows = mortality.flatMap((row) => {
    const { key, table, younger, older, scale } = row;
    const names = {
      table: [table],
      younger: sheetNames(younger),
      older: sheetNames(older),
      scale: scale ? [scale] : [],
    };
    return Object.entries(names).flatMap(([column, sheets]) =>
      sheets.map((sheet) => ({ sheet, isScale: column === "scale", path: listPath("mortality", column, key) })),
    );
  });
  return [
    ...ofRows.filter(({ sheet, isScale }) => isScale || !blends.some(({ blend }) => sameName(blend, sheet))),
    ...blends.map(({ key, table }) => ({ sheet: table, isScale: false, path: listPath("blends", "table", key) })),
  ];
}

/** Names that are not among the workbook's sheets, and blends' names that are. */
export function checkSheetNames(inputs: MortalityInputs, sheets: readonly string[]): InputError[] {
  const isSheet = (named: string): boolean => sheets.some((name) => sameName(name, named));
  const remedyFor = (sheet: string): string =>
    /[,;]/.test(sheet)
      ? "No sheet has that name. For younger or older ages, put a slash between two names."
      : "No sheet has that name. Import the table, or correct it.";
  return [
    ...sheetsNamed(inputs)
      .filter(({ sheet }) => !isSheet(sheet))
      .map(({ sheet, path }) => new InputError(path, sheet, remedyFor(sheet))),
    ...inputs.blends
      .filter(({ blend }) => isSheet(blend))
      .map(
        ({ key, blend }) =>
          new InputError(listPath("blends", "blend", key), blend, "A sheet has that name. Give the blend another."),
      ),
  ];
}

/** Tables that cannot be blended, or else those that do not extend their row's own. */
export function checkTables(inputs: MortalityInputs, sheets: LifeSheets): InputError[] {
  const { blends, mortality } = inputs;
  const unblended = blends
    .filter((row) => row === blends.find(({ blend }) => sameName(blend, row.blend)))
    .flatMap(({ key, blend }) =>
      faultsIn(() => tableNamed(blend, inputs, sheets)).map(
        ({ message }) => new InputError(listPath("blends", "blend", key), blend, message),
      ),
    );
  if (unblended.length) return unblended;
  return mortality.flatMap((row) =>
    faultsIn(() => tableOfRow(row, inputs, sheets)).map((fault) =>
      fault.renamed(listPath("mortality", fault.argument, row.key)),
    ),
  );
}

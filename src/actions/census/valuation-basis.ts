import { sameName } from "../../core/collections";
import type { ValuationBasis } from "../../core/liabilities/basis";
import type { ImprovementScale, RateTable } from "../../core/life/mortality";
import { readEntries } from "../../inputs/values/entries";
import { basisOf } from "../../inputs/liabilities/basis";
import type { LifeSheets } from "../../inputs/liabilities/mortality";
import { checkSheetNames, checkTables, sheetsNamed } from "../../inputs/liabilities/mortality-sheets";
import { checkBasis } from "../../inputs/liabilities/check";
import { CENSUS_VALUATION_FIELDS, LIABILITIES_KIND, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { fileValued } from "../../inputs/liabilities/results";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { readLifeTable, readScale } from "./life-tables";
import { type Instance, instanceOf, plainSheetsIn, refuseLocated } from "../workbook/workbook-exhibits";

export function findLiabilities(session: Session): Instance | undefined {
  const record = session.records.find(({ kind }) => kind === LIABILITIES_KIND);
  return record && instanceOf(session, record);
}

export function liabilitiesIn(session: Session): Instance {
  const found = findLiabilities(session);
  if (found) return found;
  throw new WorkbookError(
    "This workbook holds no tiers or assumptions. Set them up under Liabilities in the pane, or with “add liabilities”.",
  );
}

/** The exhibit's inputs as its cells hold them now. Every fault is refused at once, each by its cell. */
export function liabilityInputs({ definition, inputs: cells }: Instance): LiabilityInputs {
  const { inputs, faults } = readEntries(CENSUS_VALUATION_FIELDS, cells.entries(), "sheet");
  refuseLocated([...faults, ...checkBasis(inputs)], definition, cells);
  return inputs;
}

/** Reads each sheet that the mortality rows name, once, and refuses by its cell any that does not fit its row. */
export async function lifeSheetsIn({ workbook, snapshot }: Session, instance: Instance): Promise<LifeSheets> {
  const inputs = liabilityInputs(instance);
  const sheetNames = snapshot.sheets.map(({ name }) => name);
  refuseLocated(checkSheetNames(inputs, sheetNames), instance.definition, instance.inputs);
  const tables = new Map<string, RateTable>();
  const scales = new Map<string, ImprovementScale>();
  for (const { sheet: named, isScale } of sheetsNamed(inputs)) {
    if ((isScale ? scales : tables).has(named)) continue;
    const sheet = sheetNames.find((name) => sameName(name, named))!;
    if (isScale) scales.set(named, await readScale(workbook, sheet));
    else tables.set(named, await readLifeTable(workbook, sheet));
  }
  refuseLocated(checkTables(inputs, { tables, scales }), instance.definition, instance.inputs);
  return { tables, scales };
}

/** The tiers and assumptions in the workbook, with their mortality tables. */
export async function basisIn(session: Session): Promise<ValuationBasis> {
  const instance = liabilitiesIn(session);
  return basisOf(liabilityInputs(instance), await lifeSheetsIn(session, instance));
}

/** Every sheet that a mortality row or a blend names. Any input may be undefined. */
export function mortalitySheets(inputs: LiabilityInputs): string[] {
  return [...new Set(sheetsNamed(inputs).flatMap(({ sheet }) => sheet ?? []))];
}

/** The inputs that can be read, with undefined for the others. */
export function inputsSoFar(session: Session): LiabilityInputs {
  return readEntries(CENSUS_VALUATION_FIELDS, findLiabilities(session)?.inputs.entries() ?? {}, "sheet").inputs;
}

/** The user's own sheets that may hold a census. */
export function censusChoicesIn(session: Session): string[] {
  const tables = mortalitySheets(inputsSoFar(session));
  return plainSheetsIn(session).filter((sheet) => !tables.some((table) => sameName(table, sheet)));
}

/** The name of the file that the results are of, unless they are of a sheet. */
export const censusFileIn = (session: Session): string | undefined => fileValued(inputsSoFar(session));

/** The sheet that the inputs name as the census, if they name one and a file has not been valued in its place. */
export function censusSheetIn(session: Session): string | undefined {
  const inputs = inputsSoFar(session);
  return fileValued(inputs) === undefined ? inputs.censusSheet : undefined;
}

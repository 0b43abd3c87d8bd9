import { sameName } from "../../core/collections";
import { InputError, InputErrors } from "../../core/input-error";
import type { ValuationBasis } from "../../core/liabilities/basis";
import type { ImprovementScale, RateTable } from "../../core/life/mortality";
import { listPath, readEntries } from "../../inputs/values/entries";
import { basisOf } from "../../inputs/liabilities/basis";
import type { LifeSheets } from "../../inputs/liabilities/mortality";
import { checkBasis } from "../../inputs/liabilities/check";
import { CENSUS_VALUATION_FIELDS, LIABILITIES_KIND, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { readLifeTable, readScale } from "./life-tables";
import { type Instance, instanceOf, located } from "../workbook/workbook-exhibits";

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
  const all = [...faults, ...checkBasis(inputs)];
  if (all.length) throw new InputErrors(all.map((fault) => located(fault, definition, cells)));
  return inputs;
}

/** Reads each sheet that the mortality rows name, once. */
export async function lifeSheetsIn({ workbook, snapshot }: Session, instance: Instance): Promise<LifeSheets> {
  const tables = new Map<string, RateTable>();
  const scales = new Map<string, ImprovementScale>();
  for (const row of liabilityInputs(instance).mortality)
    for (const column of ["table", "younger", "scale"] as const) {
      const named = row[column];
      if (named === undefined || (column === "scale" ? scales : tables).has(named)) continue;
      const sheet = snapshot.sheets.find(({ name }) => sameName(name, named))?.name;
      if (sheet === undefined) {
        const fault = new InputError(
          listPath("mortality", column, row.key),
          named,
          "No sheet has that name. Import the table, or correct it.",
        );
        throw located(fault, instance.definition, instance.inputs);
      }
      if (column === "scale") scales.set(named, await readScale(workbook, sheet));
      else tables.set(named, await readLifeTable(workbook, sheet));
    }
  return { tables, scales };
}

/** The tiers and assumptions in the workbook, with their mortality tables. */
export async function basisIn(session: Session): Promise<ValuationBasis> {
  const instance = liabilitiesIn(session);
  return basisOf(liabilityInputs(instance), await lifeSheetsIn(session, instance));
}

/** The sheet that the inputs name as the census, if they name one. */
export function censusSheetIn(session: Session): string | undefined {
  const named = findLiabilities(session)?.inputs.entries().censusSheet;
  return String(named ?? "").trim() || undefined;
}

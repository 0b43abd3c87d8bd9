import { remembered, sameName } from "../../core/collections";
import { MORTALITY_STATUSES, type MortalityStatus } from "../../core/liabilities/basis";
import { type Sex, SEXES } from "../../core/liabilities/member";
import { type ExtendedTable, extendTable, type Extension, type Side } from "../../core/life/extension";
import type { ImprovementScale, Mortality, RateTable } from "../../core/life/mortality";
import { blendTables, ultimateScale } from "../../core/life/tables";
import type { Inputs } from "../values/entries";
import { BETWEEN_SHEETS, EITHER, type MORTALITY_FIELDS } from "./mortality-fields";

/** The tables and scales that the mortality rows name, by their sheets as spelled there. */
export interface LifeSheets {
  readonly tables: ReadonlyMap<string, RateTable>;
  readonly scales: ReadonlyMap<string, ImprovementScale>;
}

export type MortalityInputs = Inputs<typeof MORTALITY_FIELDS>;
export type MortalityRow = MortalityInputs["mortality"][number];
type SetMortality = Record<MortalityStatus, Record<Sex, Mortality>>;

export function mortalityRow(
  rows: readonly MortalityRow[],
  set: string,
  status: MortalityStatus,
  sex: Sex,
): MortalityRow | undefined {
  const own = rows.filter((row) => sameName(row.set, set) && row.sex === sex);
  return own.find((row) => row.status === status) ?? own.find((row) => row.status === EITHER);
}

/** The names in a cell that may hold several. */
export const sheetNames = (cell: string | undefined): string[] =>
  cell?.split(BETWEEN_SHEETS).map((name) => name.trim()) ?? [];

/** The table of a blend, or else of a sheet. */
export function tableNamed(name: string, { blends }: MortalityInputs, { tables }: LifeSheets): RateTable {
  const parts = blends.filter(({ blend, weight }) => sameName(blend, name) && weight > 0);
  if (!parts.length) return tables.get(name)!;
  const { table } = parts
    .map(({ table: sheet, weight }) => ({ table: tables.get(sheet)!, weight }))
    .reduce((all, part) => {
      const weight = all.weight + part.weight;
      return { table: blendTables(all.table, part.table, all.weight / weight), weight };
    });
  return { ...table, name: parts[0]!.blend };
}

/** A row's own table, with whatever it names for younger and older ages. */
export function tableOfRow(row: MortalityRow, inputs: MortalityInputs, sheets: LifeSheets): ExtendedTable {
  const extension = (side: Side): Extension => ({
    tables: sheetNames(row[side]).map((name) => tableNamed(name, inputs, sheets)),
    holdsNearest: row.nearest === "both" || row.nearest === `${side} ages`,
  });
  return extendTable(tableNamed(row.table, inputs, sheets), {
    younger: extension("younger"),
    older: extension("older"),
  });
}

function selectFactors(inputs: MortalityInputs, set: string, status: MortalityStatus, sex: Sex): number[] | undefined {
  const rows = inputs.selectMortality.filter((row) => sameName(row.set, set) && row.status === status);
  return [sex, EITHER]
    .map((each) => rows.filter((row) => row.sex === each))
    .find(({ length }) => length)
    ?.sort((one, other) => one.year - other.year)
    .map(({ factor }) => factor);
}

/**
 * The mortality of each status and sex in an assumption set, from inputs that have passed their checks. Rows that say the
 * same get one object, because the engine remembers its work by identity.
 */
export function mortalityBySet(inputs: MortalityInputs, sheets: LifeSheets): (set: string) => SetMortality {
  const made = new Map<string, Mortality>();
  const scaleOf = ({ scale, scaleRates }: MortalityRow): ImprovementScale =>
    scaleRates === "ultimate" ? ultimateScale(sheets.scales.get(scale!)!) : sheets.scales.get(scale!)!;
  const mortalityOf = (set: string, status: MortalityStatus, sex: Sex): Mortality => {
    const row = mortalityRow(inputs.mortality, set, status, sex)!;
    const { scale, baseYear, staticYear, multiplier, setBack, floor } = row;
    const select = selectFactors(inputs, set, status, sex);
    return remembered(made, JSON.stringify({ ...row, key: "", set: "", status: "", sex: "", select }), () => ({
      table: tableOfRow(row, inputs, sheets).table,
      improvement: scale === undefined ? undefined : { scale: scaleOf(row), baseYear: baseYear!, staticYear },
      multiplier,
      setBack,
      floor,
      select,
    }));
  };
  const bySex = (set: string, status: MortalityStatus) =>
    Object.fromEntries(SEXES.map((sex) => [sex, mortalityOf(set, status, sex)]));
  return (set) => Object.fromEntries(MORTALITY_STATUSES.map((status) => [status, bySex(set, status)])) as SetMortality;
}

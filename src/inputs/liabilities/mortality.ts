import { sameName } from "../../core/collections";
import type { MortalityStatus } from "../../core/liabilities/basis";
import type { Sex } from "../../core/liabilities/member";
import type { ImprovementScale, Mortality, RateTable } from "../../core/life/mortality";
import { joinTables } from "../../core/life/tables";
import type { BasisInputs } from "./fields";
import { EITHER } from "./mortality-fields";

/** The tables and scales that the mortality rows name, by their sheets as spelled there. */
export interface LifeSheets {
  readonly tables: ReadonlyMap<string, RateTable>;
  readonly scales: ReadonlyMap<string, ImprovementScale>;
}

export type MortalityRow = BasisInputs["mortality"][number];

export function mortalityRow(
  rows: readonly MortalityRow[],
  set: string,
  status: MortalityStatus,
  sex: Sex,
): MortalityRow | undefined {
  const own = rows.filter((row) => sameName(row.set, set) && row.sex === sex);
  return own.find((row) => row.status === status) ?? own.find((row) => row.status === EITHER);
}

/** Rows that say the same get one object, because the engine remembers its work by identity. */
export function mortalities({ tables, scales }: LifeSheets): (row: MortalityRow) => Mortality {
  const made = new Map<string, Mortality>();
  return ({ table, younger, scale, baseYear, staticYear, multiplier, setBack }) => {
    const key = JSON.stringify([table, younger, scale, baseYear, staticYear, multiplier, setBack]);
    if (!made.has(key))
      made.set(key, {
        table: younger === undefined ? tables.get(table)! : joinTables(tables.get(younger)!, tables.get(table)!),
        improvement: scale === undefined ? undefined : { scale: scales.get(scale)!, baseYear: baseYear!, staticYear },
        multiplier,
        setBack,
      });
    return made.get(key)!;
  };
}

import type { RateTable } from "../../core/life/mortality";
import type { Library, Proposed } from "../../inputs/experience/adoption";
import type { LifeSheets } from "../../inputs/liabilities/mortality";
import { tableGrid } from "../../inputs/life/table-sheet";
import type { Grid } from "../../inputs/values/cells";
import { freeSheetName } from "../../workbook/address";
import { openSession, type Session } from "../../workbook/writer/session";
import { writePlainSheet } from "../workbook/plain-sheets";

/** The workbook's mortality tables, with those that an adoption adds. Nothing is written until `writtenFor`. */
export class NewTables implements Library {
  readonly tables: Map<string, RateTable>;
  readonly scales: LifeSheets["scales"];
  private readonly grids = new Map<string, Grid>();

  constructor(
    private readonly session: Session,
    { tables, scales }: LifeSheets,
  ) {
    this.tables = new Map(tables);
    this.scales = scales;
  }

  get sheets(): string[] {
    return [...this.grids.keys()];
  }

  add(revised: RateTable, wanted: string, proposed: Proposed): string {
    const name = freeSheetName(wanted, [...this.session.snapshot.sheets.map((sheet) => sheet.name), ...this.sheets]);
    const table = { ...revised, name };
    this.tables.set(name, table);
    this.grids.set(name, tableGrid(table, [`${proposed.name}, applied to ${revised.name}`]));
    return name;
  }

  /** Writes the new sheets, and then makes the change that names them. If that fails, they are taken away again. */
  async writtenFor<T>(change: (session: Session) => Promise<T>): Promise<T> {
    if (!this.grids.size) return change(this.session);
    const { workbook } = this.session;
    const written: string[] = [];
    try {
      for (const [name, grid] of this.grids) written.push(await writePlainSheet(workbook, name, grid));
      return await change(await openSession(workbook, this.session.runJob));
    } catch (error) {
      await workbook.apply(written.map((sheet) => ({ kind: "deleteSheet", sheet }))).catch(() => undefined);
      throw error;
    }
  }
}

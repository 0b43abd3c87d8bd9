import { type Reference, replaceReferences } from "../../layout/formula";
import { CLOSING, type Formula, GAP, HEADING, isDataRow } from "../../layout/model";
import { splitPath } from "../../inputs/values/entries";
import { type Area, areaAddress, type Place, sheetPrefix } from "../address";
import { type BlockRecord, type ExhibitRecord, extent, placeOf } from "./record";

interface IndexedBlock {
  readonly sheet: string;
  readonly prefix: string;
  readonly isTable: boolean;
  readonly columns: Map<string, number | undefined>;
  readonly rows: Map<string, number | undefined>;
  readonly previous: Map<string, string>;
  readonly range: [number, number] | undefined;
}

export interface Target {
  readonly block: string;
  readonly column: string;
  /** Absent for a whole column. */
  readonly row?: string;
}

function index(block: BlockRecord): IndexedBlock {
  const live = block.rows.filter((row) => isDataRow(row.key) && !row.retired).map((row) => row.key);
  // A table with no rows also starts at its heading, since some engines take a range of one cell for a value.
  const fromHeading = block.kind === "list" || !block.rows.some((row) => isDataRow(row.key));
  const last = block.kind === "lines" ? GAP : CLOSING;
  const inRange = (key: string): boolean => isDataRow(key) || key === last || (key === HEADING && fromHeading);
  return {
    sheet: block.sheet,
    prefix: sheetPrefix(block.sheet),
    isTable: block.kind !== "lines",
    columns: new Map(block.columns.map(({ key, at }) => [key, at])),
    rows: new Map(block.rows.map(({ key, at }) => [key, at])),
    previous: new Map(live.map((key, place) => [key, live[place - 1] ?? HEADING])),
    range: extent(block.rows.filter((row) => inRange(row.key))),
  };
}

/** Turns an exhibit's keys into today's addresses. */
export class Resolver {
  private readonly blocks = new Map<string, BlockRecord>();
  private readonly indexes = new Map<string, IndexedBlock>();
  private readonly lines = new Map<string, string>();
  private last?: Record<"formula" | "block" | "row" | "rendered", string>;

  constructor(record: ExhibitRecord) {
    for (const block of record.blocks) {
      this.blocks.set(block.key, block);
      if (block.kind !== "lines") continue;
      for (const { key, retired } of block.rows) if (!retired || !this.lines.has(key)) this.lines.set(key, block.key);
    }
  }

  /** Most uses reach only a few of an exhibit's blocks. */
  private indexed(key: string): IndexedBlock | undefined {
    if (!this.indexes.has(key) && this.blocks.has(key)) this.indexes.set(key, index(this.blocks.get(key)!));
    return this.indexes.get(key);
  }

  /** What a reference means when it is written in a given row. */
  target({ table, column, row, previous }: Reference, block: string, ownRow: string): Target {
    if (table !== undefined) return { block: table || block, column, row: row === "" ? ownRow : row };
    const own = this.indexed(block)!;
    if (own.columns.has(column))
      return { block, column, row: previous ? (own.previous.get(ownRow) ?? HEADING) : ownRow };
    return { block: this.lines.get(column) ?? "", column: "value", row: column };
  }

  /** Undefined if the target is not, or is no longer, in the workbook. */
  locate({ block, column, row }: Target): (Area & { sheet: string }) | undefined {
    const found = this.indexed(block);
    const left = found?.columns.get(column);
    const top = row === undefined ? found?.range?.[0] : found?.rows.get(row);
    const bottom = row === undefined ? found?.range?.[1] : top;
    if (!found || left === undefined || top === undefined || bottom === undefined) return undefined;
    return { sheet: found.sheet, top, bottom, left, right: left };
  }

  /** The cell of a single input, or of any other line. */
  line(key: string): (Place & { sheet: string }) | undefined {
    const area = this.locate({ block: this.lines.get(key) ?? "", column: "value", row: key });
    return area && { sheet: area.sheet, row: area.top, column: area.left };
  }

  /** The cell of a line, as `[key]`, or of a table, as `[table.column@row]`. */
  cell(reference: Formula): (Place & { sheet: string }) | undefined {
    const { field, column, row } = splitPath(reference.slice(1, -1));
    if (column === undefined) return this.line(field);
    const area = this.locate({ block: field, column, row });
    return area && { sheet: area.sheet, row: area.top, column: area.left };
  }

  /** A formula with addresses. References within a table are relative, so it can be filled down. */
  formula(formula: Formula, block: string, row: string): string {
    // A cell's old and new formulas are asked for in turn, and are mostly one.
    const { last } = this;
    if (last?.formula === formula && last.block === block && last.row === row) return last.rendered;
    this.last = { formula, block, row, rendered: this.render(formula, block, row) };
    return this.last.rendered;
  }

  private render(formula: Formula, block: string, row: string): string {
    const own = this.blocks.get(block)!;
    return replaceReferences(formula, (reference) => {
      const target = this.target(reference, block, row);
      const area = this.locate(target);
      if (!area) return "#REF!";
      const { prefix, isTable } = this.indexed(target.block)!;
      return (area.sheet === own.sheet ? "" : prefix) + areaAddress(area, target.row === undefined || !isTable);
    });
  }
}

/** A table from its heading to its closing row. */
export function tableArea(block: BlockRecord): Area | undefined {
  const top = placeOf(block.rows, HEADING);
  const bottom = placeOf(block.rows, CLOSING);
  const columns = extent(block.columns);
  return top === undefined || bottom === undefined || !columns
    ? undefined
    : { top, bottom, left: columns[0], right: columns[1] };
}

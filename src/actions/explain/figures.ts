import { remembered } from "../../core/collections";
import type { CellValue } from "../../inputs/values/cells";
import type { Unit } from "../../inputs/values/fields";
import { CAPTION, HEADING, isDataRow, TOTAL } from "../../layout/model";
import { display } from "../../layout/units";
import { fullAddress } from "../../workbook/address";
import { sameContent } from "../../workbook/compare";
import { toCellValue } from "../../workbook/dates";
import type { Content } from "../../workbook/port";
import {
  type BlockRecord,
  type ExhibitRecord,
  placeOf,
  type RowRecord,
  type Written,
} from "../../workbook/writer/record";
import { Resolver } from "../../workbook/writer/resolver";
import { valueOnSheet } from "../workbook/figures-shown";
import type { NamedFigure, SheetCell } from "./model";
import type { SheetReader } from "./sheet-reader";

/** Where a cell stands in an exhibit. */
export interface Slot {
  readonly record: ExhibitRecord;
  readonly block: BlockRecord;
  readonly row: RowRecord;
  readonly column: string;
  readonly written: Written | undefined;
}

const ZEROS: Partial<Record<Unit, string>> = { dollars: "$0", rate: "0.00%", count: "0" };

/** A value away from its page: to the dollar, with its own dollar sign, and with a zero in place of a dash. */
export function shownAlone(value: CellValue, unit: Unit = "number"): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return value || "blank";
  const own = /^(dollars|amount)/.test(unit) ? "dollars" : unit;
  return (value === 0 && ZEROS[own]) || display(value, own);
}

/** Headings that mean nothing away from their table. */
const VAGUE = /^(This year|Last year|Total|As certified|Amount|Year \d+)$/;

/** Workings whose labels lean on their caption, each with the words that take its place. */
const LEANING: readonly (readonly [key: RegExp, name: (label: string) => string])[] = [
  [/(^|_)stated$/, (label) => `${label}, as stated`],
  [
    /(^|_)(d|(prior|cost|layer|paid)D)iscount$/,
    (label) => label.replace(/^(At|When) /, (word) => `Timing factor ${word.toLowerCase()}`),
  ],
  [/(^|_)toEnd_/, (label) => `Interest factor for ${label.toLowerCase()}`],
];

const OF_EMPLOYER = /^(gasb|opeb)_[a-zA-Z]+?Of(.+)$/;

const standingAlone = (key: string, label: string): string =>
  (LEANING.find(([keys]) => keys.test(key))?.[1](label) ?? label).replace(/ \(blank [^)]*\)$/, "");

/** Names each cell of the workbook by the labels around it. */
export class Figures {
  private readonly rows = new Map<string, Map<number, Omit<Slot, "column" | "written">>>();
  private readonly resolvers = new Map<ExhibitRecord, Resolver>();
  private readonly rowNames = new Map<BlockRecord, Map<RowRecord, string>>();
  private readonly employers = new Map<BlockRecord, string>();

  constructor(
    readonly reader: SheetReader,
    readonly records: readonly ExhibitRecord[],
  ) {
    for (const record of records)
      for (const block of record.blocks)
        for (const row of block.rows)
          if (row.at !== undefined)
            remembered(this.rows, block.sheet, () => new Map()).set(row.at, { record, block, row });
  }

  resolverOf(record: ExhibitRecord): Resolver {
    return remembered(this.resolvers, record, () => new Resolver(record));
  }

  slotOf(cell: SheetCell): Slot | undefined {
    const found = this.rows.get(cell.sheet)?.get(cell.row);
    const column = found?.block.columns.find(({ at }) => at === cell.column)?.key;
    return found && column !== undefined ? { ...found, column, written: found.row.cells[column] } : undefined;
  }

  cellIn(block: BlockRecord, row: RowRecord | undefined, key: string): SheetCell | undefined {
    const column = placeOf(block.columns, key);
    return row?.at === undefined || column === undefined ? undefined : { sheet: block.sheet, row: row.at, column };
  }

  /** Whether a cell is one of a table's captions, headings or spacers, which a range may take in. */
  isFrame(cell: SheetCell): boolean {
    const row = this.slotOf(cell)?.row;
    return !!row && !isDataRow(row.key) && row.key !== TOTAL && typeof this.valueOf(cell) !== "number";
  }

  /** What we last wrote in a calculated cell. */
  oursIn({ record, block, row, written }: Slot): Content | undefined {
    if (!written || written.input) return undefined;
    return {
      value: toCellValue(written.value ?? null, written.unit, this.reader.snapshot),
      formula: written.formula && this.resolverOf(record).formula(written.formula, block.key, row.key),
    };
  }

  isTypedOver(cell: SheetCell): boolean {
    const slot = this.slotOf(cell);
    const ours = slot && this.oursIn(slot);
    return !!ours && !sameContent(this.reader.contentOf(cell), ours, cell.sheet);
  }

  unitOf(cell: SheetCell): Unit | undefined {
    return this.slotOf(cell)?.written?.unit;
  }

  valueOf(cell: SheetCell): CellValue {
    return valueOnSheet(this.reader.snapshot, cell, this.unitOf(cell));
  }

  /** A cell of a block as it reads, or nothing if the block has no such cell. */
  textIn(block: BlockRecord, row: RowRecord | string, column: string): string {
    const found = typeof row === "string" ? block.rows.find(({ key }) => key === row) : row;
    const cell = this.cellIn(block, found, column);
    return cell ? display(this.valueOf(cell), this.unitOf(cell)).replace(/\s+/g, " ").trim() : "";
  }

  captionOf(block: BlockRecord): string {
    return this.textIn(block, CAPTION, block.columns[0]!.key).replace(/ \(not printed\)$/, "");
  }

  /** The heading over a cell of a table. */
  headingOver(cell: SheetCell): string | undefined {
    const slot = this.slotOf(cell);
    return slot?.block.kind === "lines" ? undefined : slot && this.textIn(slot.block, HEADING, slot.column);
  }

  /** A row goes by its label or its first cell. Where several share that, the next cell tells them apart. */
  private rowName(block: BlockRecord, row: RowRecord): string {
    if (row.key === TOTAL) return "Total";
    const names = remembered(this.rowNames, block, () => {
      const keys = block.columns.map(({ key }) => key);
      const [first, second] = keys.includes("label") ? ["label", ...keys.filter((key) => key !== "label")] : keys;
      const said = (each: RowRecord, key: string | undefined): string => {
        const text = key ? this.textIn(block, each, key) : "";
        return /^[\d/.]+$/.test(text) ? `${this.textIn(block, HEADING, key!)} ${text}`.trim() : text;
      };
      const rows = block.rows.filter(({ key, retired }) => isDataRow(key) && !retired);
      const plain = rows.map((each) => said(each, first));
      const counts = new Map<string, number>();
      for (const name of plain) counts.set(name, (counts.get(name) ?? 0) + 1);
      return new Map(
        rows.map((each, index) => {
          const name = plain[index]!;
          const isTold = counts.get(name) === 1 || /^(dollars|amount)/.test(each.cells[second ?? ""]?.unit ?? "");
          return [each, [name, isTold ? "" : said(each, second)].filter(Boolean).join(", ") || `Row ${index + 1}`];
        }),
      );
    });
    return names.get(row) ?? `Row ${row.at! + 1}`;
  }

  private namesIn({ block, row, column }: Slot): Pick<NamedFigure, "name" | "of"> {
    if (block.kind === "lines") return { name: standingAlone(row.key, this.textIn(block, row, "label")) };
    const heading = this.textIn(block, HEADING, column);
    const rowName = this.rowName(block, row);
    const areRowsMeasures = !this.textIn(block, HEADING, block.columns[0]!.key);
    if (areRowsMeasures) return { name: rowName, of: heading || undefined };
    const caption = VAGUE.test(heading) && this.captionOf(block);
    const first = block.columns[0]!.key;
    const isWholePlan = first === "group" && this.rowNames.get(block)?.size === 1;
    return {
      name: standingAlone(block.key, caption ? `${caption}: ${heading.toLowerCase()}` : heading),
      of: isWholePlan || column === first ? undefined : rowName,
    };
  }

  /** The tables of one employer's GASB statement have its key at the end of theirs, and do not repeat its name. */
  private employerOf({ record, block }: Slot): string {
    return remembered(this.employers, block, () => {
      const [, prefix, key] = OF_EMPLOYER.exec(block.key) ?? [];
      const listed = key && record.blocks.find((each) => each.key === `${prefix}_byEmployer`);
      return key && listed ? this.textIn(listed, key, "employer") : "";
    });
  }

  /** A cell of the user's goes by the nearest words on its left, or else by its address. */
  private ownName(cell: SheetCell): string {
    for (let column = cell.column - 1; column >= 0; column--) {
      const { value } = this.reader.contentOf({ ...cell, column });
      if (typeof value === "string" && value.trim()) return value.trim();
    }
    return fullAddress(cell.sheet, cell);
  }

  named(cell: SheetCell): NamedFigure {
    const slot = this.slotOf(cell);
    const value = this.valueOf(cell);
    const names = slot && this.namesIn(slot);
    const employer = slot && this.employerOf(slot);
    const caption = slot && this.captionOf(slot.block);
    return {
      cell,
      ...(names?.name ? names : { name: this.ownName(cell) }),
      ...(employer ? { of: [employer, names?.of].filter(Boolean).join(", ") } : {}),
      where: caption && caption !== cell.sheet ? `${cell.sheet}: ${caption}` : cell.sheet,
      value,
      shown: shownAlone(value, slot?.written?.unit),
    };
  }
}

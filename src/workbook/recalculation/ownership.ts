import { remembered } from "../../core/collections";
import { areaAt, type Place } from "../address";
import { toCellValue } from "../dates";
import { contentAt, type Snapshot } from "../port";
import { sameResult } from "../writer/changes";
import { areaOf, type BlockRecord, type ExhibitRecord, type Written } from "../writer/record";
import { Resolver } from "../writer/resolver";
import type { Formula } from "./cells";
import { holds, placesIn, type Region } from "./region";

interface Recorded extends Place {
  readonly written: Written;
  readonly resolver: Resolver;
  readonly block: BlockRecord;
  readonly rowKey: string;
}

/** Tells our formulas, whose values are the core's, from the user's. One typed over ours is the user's. */
export class Ownership {
  private readonly sheets = new Map<string, Recorded[][]>();
  private readonly intact = new Map<Recorded, boolean>();
  private readonly lists: Region[] = [];

  constructor(
    records: readonly ExhibitRecord[],
    private readonly snapshot: Snapshot,
  ) {
    for (const record of records) {
      const resolver = new Resolver(record);
      for (const block of record.blocks) {
        const { sheet } = block;
        const rows = remembered(this.sheets, sheet, () => []);
        if (block.kind === "list") this.lists.push({ ...areaOf(block)!, sheet });
        for (const { key: rowKey, at: row, cells } of block.rows)
          for (const { key, at: column } of block.columns) {
            const written = cells[key];
            if (!written || row === undefined || column === undefined) continue;
            (rows[row] ??= [])[column] = { written, resolver, block, rowKey, row, column };
          }
      }
    }
  }

  private at(sheet: string, { row, column }: Place): Recorded | undefined {
    return this.sheets.get(sheet)?.[row]?.[column];
  }

  /** Whether a cell still holds what we wrote. */
  private isIntact(cell: Recorded): boolean {
    return remembered(this.intact, cell, () => {
      const { written, resolver, block, rowKey } = cell;
      const formula = written.formula && resolver.formula(written.formula, block.key, rowKey);
      const value = toCellValue(written.value ?? null, written.unit, this.snapshot);
      return sameResult(contentAt(this.snapshot, block.sheet, cell), { value, formula }, block.sheet);
    });
  }

  /** The cells of our sheets that hold a formula where we wrote none. */
  addedFormulas(): Region[] {
    const added: Region[] = [];
    for (const [sheet, recorded] of this.sheets)
      this.snapshot.data.get(sheet)?.rows.forEach((cells, row) =>
        cells.forEach(({ formula }, column) => {
          if (formula !== undefined && !recorded[row]?.[column]?.written.formula)
            added.push({ ...areaAt({ row, column }), sheet });
        }),
      );
    return added;
  }

  isOurs(formula: Formula): boolean {
    const cell = this.at(formula.sheet, formula);
    return !!cell?.written.formula && this.isIntact(cell);
  }

  /** Whether a formula is a link in an input cell, or in a row that was added to a list of inputs. */
  isInput({ sheet, area }: Formula): boolean {
    const isOne = (place: Place): boolean => {
      const cell = this.at(sheet, place);
      return cell ? !!cell.written.input : this.lists.some((list) => list.sheet === sheet && holds(list, place));
    };
    return this.sheets.has(sheet) && [...placesIn(area)].some(isOne);
  }

  holdsInput({ sheet, top, left, bottom, right }: Region): boolean {
    const rows = this.sheets.get(sheet)?.slice(top, bottom + 1) ?? [];
    return rows.some((cells) => cells.slice(left, right + 1).some(({ written }) => written.input));
  }

  /** Whether a cell is one of our formulas for an amount of money. */
  isAmount(sheet: string, place: Place): boolean {
    const written = this.at(sheet, place)?.written;
    return !!written?.formula && /^(dollars|amount)/.test(written.unit ?? "");
  }

  /** If so, the core's values are no longer what our formulas give. */
  isAnyTypedOver(): boolean {
    return [...this.sheets.values()].some((rows) =>
      rows.some((cells) => cells.some((cell) => !cell.written.input && !this.isIntact(cell))),
    );
  }
}

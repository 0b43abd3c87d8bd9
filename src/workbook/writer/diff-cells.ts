import type { Block, Cell, Row } from "../../layout/model";
import { fullAddress } from "../address";
import { sameContent, sameValue } from "../compare";
import { toCellValue } from "../dates";
import { beyondExcel } from "../formula-limits";
import { type Content, contentAt, EMPTY, isEmpty, WorkbookError } from "../port";
import { type Changes, sameResult, type Slot } from "./changes";
import { formatCell, narrowMerge, unformatCell } from "./diff-formats";
import { type BlockRecord, isOutOfSight, type RowRecord, type Written } from "./record";
import type { Resolver } from "./resolver";

/** An exhibit's keys as addresses: the old record today, the same once rows are inserted, and the new record. */
export interface Resolvers {
  readonly before?: Resolver;
  readonly shifted?: Resolver;
  readonly after: Resolver;
}

/** A column of the sheet, with the keys that the block has there now and had before. */
interface SheetColumn {
  readonly column: number;
  readonly key: string | undefined;
  readonly oldKey: string | undefined;
}

/** How many columns a cell may take. Those of an older sheet can stand closer together than the layout has them. */
function roomIn(columns: readonly SheetColumn[], { cells }: Row, from: number): number {
  let room = Infinity;
  for (const { column, key } of columns) if (column > from && key && cells[key]) room = Math.min(room, column - from);
  return room;
}

/** Decides, cell by cell, what to write in one block. It never writes over what someone else put there. */
export class BlockDiff {
  constructor(
    private readonly changes: Changes,
    private readonly resolvers: Resolvers,
    /** The block was last laid out in an earlier format. */
    private readonly isUpgrade: boolean,
  ) {}

  /** Gives back the block's record, with the state of its retired rows settled. */
  run(record: BlockRecord, old: BlockRecord | undefined, block: Block | undefined): BlockRecord {
    const oldRows = new Map(old?.rows.map((row) => [row.key, row]));
    const newRows = new Map(block?.rows.map((row) => [row.key, row]));
    const oldKeys = new Map(old?.columns.map(({ key, at }) => [at, key]));
    const vacated = [...oldKeys.keys()].filter(
      (at) => at !== undefined && !record.columns.some((now) => now.at === at),
    );
    const columns = [...record.columns, ...vacated.map((at) => ({ key: undefined, at }))].map(
      ({ key, at }): SheetColumn => ({ column: at!, key, oldKey: oldKeys.get(at) }),
    );
    const rows = record.rows.map((row) => {
      const oldRow = oldRows.get(row.key);
      return this.row(record, columns, row, oldRow?.at === undefined ? undefined : oldRow, newRows.get(row.key));
    });
    return { ...record, rows };
  }

  private row(
    block: BlockRecord,
    columns: readonly SheetColumn[],
    row: RowRecord,
    old: RowRecord | undefined,
    laidOut: Row | undefined,
  ): RowRecord {
    const { snapshot } = this.changes;
    const { sheet } = block;
    const cells = { ...row.cells };
    const ours = new Set<number>();
    for (const { column, key, oldKey } of columns) {
      const written = oldKey === undefined ? undefined : old?.cells[oldKey];
      const cell = key === undefined ? undefined : laidOut?.cells[key];
      if (!written && !cell) continue;
      const before = old ? contentAt(snapshot, sheet, { row: old.at!, column }) : EMPTY;
      const slot = {
        sheet,
        row: row.at!,
        oldRow: old?.at,
        column,
        before,
        block,
        rowKey: row.key,
        old: written,
        cell,
        columnIsNew: key !== oldKey,
      };
      // A list loses a row only when an action, such as a roll, takes it out.
      const isOurs = cell?.input || (written?.input && block.kind === "list") ? this.input(slot) : this.generated(slot);
      if (isOurs) ours.add(column);
      if (written && slot.columnIsNew) unformatCell(this.changes, slot, written);
      const room = laidOut && (cell?.span || written?.span) ? roomIn(columns, laidOut, column) : Infinity;
      const span = cell?.span && Math.min(cell.span, room);
      const merged = written && !slot.columnIsNew ? narrowMerge(this.changes, slot, room) : span;
      if (cell) formatCell(this.changes, slot, cell, span, this.isUpgrade);
      else if (slot.columnIsNew) continue;
      // Recorded as empty, so that it keeps the user's format if it comes back into use.
      else if (isOurs) cells[key!] = { unit: written!.unit };
      // Still recorded, so that it is still reported: a total may take it in.
      else if (written && !written.input) cells[key!] = written;
      if (block.kind === "table" && merged && cells[key!]) cells[key!] = { ...cells[key!], span: merged };
    }

    const data = snapshot.data.get(sheet);
    const holdsUsers = (): boolean =>
      !!old &&
      (data!.commentedRows.has(old.at!) ||
        [...(data!.rows.get(old.at!) ?? [])].some(([column, content]) => !ours.has(column) && !isEmpty(content)));
    const settled: RowRecord = {
      ...row,
      cells,
      retired: row.retired && (holdsUsers() ? "shown" : "hidden"),
      hidden: (laidOut?.hidden && !holdsUsers()) || undefined,
    };
    this.size(sheet, settled, old);
    return settled;
  }

  /** A row that the user hid or showed stays so, until the exhibit changes its own mind. */
  private size(sheet: string, row: RowRecord, old: RowRecord | undefined): void {
    const { rows, turnedRows, reversals, snapshot } = this.changes;
    const wish = isOutOfSight(row);
    if (!old) return void rows.push({ sheet, row: row.at!, height: row.height, hidden: wish });
    const isNewWish = wish !== isOutOfSight(old);
    if (!isNewWish && row.height === old.height) return;
    const isHidden = snapshot.data.get(sheet)!.isRowHidden.get(old.at!) ?? isOutOfSight(old);
    rows.push({ sheet, row: row.at!, height: row.height, hidden: isNewWish ? wish : isHidden });
    if (isNewWish && wish !== isHidden) turnedRows.push({ sheet, hidden: wish });
    reversals.push({ kind: "sizeRows", sheet, rows: [{ row: old.at!, height: old.height, hidden: isHidden }] });
  }

  private render(
    { formula, value = null, unit }: Written | Cell,
    resolver: Resolver,
    { block, rowKey }: Slot,
  ): Content {
    const shown = toCellValue(value, unit, this.changes.snapshot);
    return formula === undefined
      ? { value: shown }
      : { value: shown, formula: resolver.formula(formula, block.key, rowKey) };
  }

  /** An input differs from its cell only when the user has asked, through a form or an action, to change it. */
  private input(slot: Slot): boolean {
    const { before, cell, old } = slot;
    const after = cell ? this.render(cell, this.resolvers.after, slot) : EMPTY;
    const isUnlinked = before.formula !== undefined && this.changes.options.unlinks?.includes(addressOf(slot));
    if (cell && !old?.formula && !isUnlinked && sameValue(before.value, after.value)) return true;
    if (!old?.input) return this.generated(slot);
    if (before.formula !== undefined && !this.changes.options.replacesLinks)
      throw new WorkbookError(
        `${addressOf(slot)} holds your formula =${before.formula}, which would be lost. Change that input on the sheet.`,
      );
    if (before.formula !== undefined)
      this.changes.replacedLinks.push({ address: addressOf(slot), found: before, ours: after });
    this.changes.write({ ...slot, after }, before);
    return true;
  }

  /** Whether the cell was, or is now, ours. */
  private generated(slot: Slot): boolean {
    const { changes, resolvers } = this;
    const { before, old, cell, sheet } = slot;
    const after = cell ? this.render(cell, resolvers.after, slot) : EMPTY;
    if (after.formula?.includes("#REF!"))
      throw new Error(`${slot.block.key} refers to a key that is not laid out: ${cell!.formula}`);
    const excess = after.formula && beyondExcel(after.formula);
    if (excess)
      throw new WorkbookError(
        `Nothing was changed: ${addressOf(slot)} needs ${excess}. It adds up too many rows: combine some, or split their group.`,
      );
    const last = old && !old.input ? this.render(old, resolvers.before!, slot) : EMPTY;

    const isSameAs = cell?.input || old?.input ? sameContent : sameResult;
    if (isSameAs(before, last, sheet)) {
      const moved = last.formula !== undefined && resolvers.shifted !== resolvers.before;
      changes.write({ ...slot, after }, moved ? this.render(old!, resolvers.shifted!, slot) : before, isSameAs);
      return true;
    }
    const standing = changes.shifted(before, sheet);
    const brokenAlike = before.formula?.includes("#REF!") && last.formula?.includes("#REF!");
    if (!brokenAlike && !sameContent(standing, after, sheet) && !(isEmpty(before) && !cell)) {
      if (old?.input || (!cell && isEmpty(last))) return false;
      if (slot.columnIsNew)
        throw new WorkbookError(
          `The exhibit needs a new column, but ${addressOf(slot)} is in the way. Move what it holds further right.`,
        );
      changes.typedOver.push({ address: addressOf(slot), found: before, ours: after });
      if (!changes.options.overwrite) return false;
    }
    changes.write({ ...slot, after }, standing);
    return true;
  }
}

function addressOf({ sheet, row, oldRow = row, column }: Slot): string {
  return fullAddress(sheet, { row: oldRow, column });
}

import type { SheetData } from "../port";
import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { cellAddress, columnOf, type Place } from "../address";
import type { Package } from "./package";
import {
  childOf,
  childrenOf,
  type Element,
  element,
  ensureChild,
  insertInOrder,
  MAIN_NAMESPACE,
  remove,
  textOf,
} from "./xml";

const ORDER = (
  "sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges scenarios autoFilter " +
  "sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks printOptions " +
  "pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing " +
  "legacyDrawingHF drawingHF picture oleObjects controls AlternateContent webPublishItems tableParts extLst"
).split(" ");

/** The file's width counts the five pixels of padding that Excel's dialog leaves out. */
export const COLUMN_PADDING = 0.7109375;

export function blankSheet(widths: readonly number[] = []): Element {
  const columns = widths.map((width, index) =>
    element("col", { min: index + 1, max: index + 1, width: width + COLUMN_PADDING, customWidth: 1 }),
  );
  return element(
    "worksheet",
    { xmlns: MAIN_NAMESPACE },
    element("sheetViews", {}, element("sheetView", { showGridLines: 0, workbookViewId: 0 })),
    columns.length > 0 && element("cols", {}, ...columns),
    element("sheetData"),
  );
}

export interface SheetRow {
  readonly node: Element;
  readonly cells: Map<number, Element>;
}

const keysInOrder = (items: Map<number, unknown>): number[] => [...items.keys()].sort((one, other) => one - other);

/** A worksheet part, with its rows and cells indexed. `flush` puts them back in the part. */
export class Sheet {
  rows = new Map<number, SheetRow>();
  /** What the rows hold, once they have been read and until the sheet is edited. */
  contents: Pick<SheetData, "rows" | "isRowHidden"> | undefined;
  private changed = false;

  constructor(
    readonly parts: Package,
    readonly path: string,
  ) {
    let row = -1;
    for (const node of childrenOf(this.part("sheetData"), "row")) {
      row = node.attributes.r ? Number(node.attributes.r) - 1 : row + 1;
      const cells = new Map<number, Element>();
      let column = -1;
      for (const cell of childrenOf(node, "c"))
        cells.set((column = columnOf(cell.attributes.r ?? "") ?? column + 1), cell);
      this.rows.set(row, { node, cells });
    }
    this.unshareFormulas();
  }

  *cells(): Generator<[Place, Element]> {
    for (const [row, { cells }] of this.rows) for (const [column, cell] of cells) yield [{ row, column }, cell];
  }

  /** The `f` of each cell that has one. */
  formulas(): Element[] {
    const formulas: Element[] = [];
    for (const { cells } of this.rows.values())
      for (const cell of cells.values()) {
        const formula = childOf(cell, "f");
        if (formula) formulas.push(formula);
      }
    return formulas;
  }

  /** Excel stores a filled-down formula once. Each cell gets its own, so that one can change without the rest. */
  private unshareFormulas(): void {
    if (!this.formulas().some(({ attributes }) => attributes.t === "shared")) return;
    const shared = new Map<string | undefined, string>();
    for (const [place, cell] of this.cells()) {
      const formula = childOf(cell, "f");
      if (formula?.attributes.t !== "shared") continue;
      const { si } = formula.attributes;
      const text = textOf(formula);
      if (text) shared.set(si, translateFormulaToR1C1(text, cellAddress(place)));
      else if (shared.has(si)) formula.children = [translateFormulaToA1(shared.get(si)!, cellAddress(place))];
      for (const name of ["t", "si", "ref"]) delete formula.attributes[name];
    }
  }

  part(name: string): Element | undefined {
    return childOf(this.parts.read(this.path), name);
  }

  edit(): Element {
    this.changed = true;
    this.contents = undefined;
    return this.parts.edit(this.path);
  }

  editPart(name: string): Element {
    return ensureChild(this.edit(), name, ORDER);
  }

  addPart(part: Element): void {
    insertInOrder(this.edit(), part, ORDER);
  }

  removePart(name: string): void {
    remove(this.edit(), (child) => child.name === name);
  }

  editRow(row: number): SheetRow {
    this.edit();
    if (!this.rows.has(row)) this.rows.set(row, { node: element("row"), cells: new Map() });
    return this.rows.get(row)!;
  }

  editCell({ row, column }: Place): Element {
    const { cells } = this.editRow(row);
    if (!cells.has(column)) cells.set(column, element("c", { r: cellAddress({ row, column }) }));
    return cells.get(column)!;
  }

  flush(): void {
    if (!this.changed) return;
    this.removePart("dimension");
    this.editPart("sheetData").children = keysInOrder(this.rows).map((row) => {
      const { node, cells } = this.rows.get(row)!;
      node.attributes.r = String(row + 1);
      delete node.attributes.spans;
      node.children = keysInOrder(cells).map((column) => {
        const cell = cells.get(column)!;
        cell.attributes.r = cellAddress({ row, column });
        return cell;
      });
      return node;
    });
    this.changed = false;
  }
}

import { isLiteralNode, isReferenceNode, type Node } from "@borgar/fx";
import { remembered, sameName } from "../../core/collections";
import { areaAt, type Place } from "../../workbook/address";
import { type Content, contentAt, type Snapshot } from "../../workbook/port";
import type { Calculator } from "../../workbook/recalculation/calculator";
import type { CellReader, Formula } from "../../workbook/recalculation/cells";
import { Evaluation } from "../../workbook/recalculation/evaluation";
import type { Operand } from "../../workbook/recalculation/functions/definition";
import { resolve, type Site } from "../../workbook/recalculation/references";
import { heightOf, keyOf, Reference, type Region, widthOf } from "../../workbook/recalculation/region";
import { treeOf } from "../../workbook/recalculation/syntax";
import { Matrix, scalarOf, Unsupported } from "../../workbook/recalculation/values";
import { type Session, withSheets } from "../../workbook/writer/session";
import type { SheetCell } from "./model";

/** A figure's value is on its sheet already, so the library of finance is never loaded to explain one. */
const NO_CALCULATOR: Calculator = {
  callExcel: () => undefined,
  ours: {
    parametersOf: () => [],
    call(name) {
      throw new Unsupported(name);
    },
  },
};

export const argumentsOf = (node: Node): Node[] =>
  ((node as { arguments?: (Node | null)[] }).arguments ?? []).map(
    (each) => each ?? ({ type: "Literal", value: 0, raw: "0" } as Node),
  );

export const isNumber = (node: Node | undefined, value?: number): boolean =>
  isLiteralNode(node) && typeof node.value === "number" && node.value === (value ?? node.value);

/** The sheets as they stand, on either host, in the form that the calculator of formulas reads. */
export class SheetReader implements CellReader {
  readonly sheets: readonly string[];
  readonly date1904: boolean;
  readonly tables = [];
  snapshot: Snapshot;
  private readonly trees = new Map<string, Node | undefined>();
  private readonly matrices = new Map<string, Matrix>();

  constructor(private readonly session: Session) {
    this.snapshot = session.snapshot;
    this.sheets = this.snapshot.sheets.map(({ name }) => name);
    this.date1904 = this.snapshot.date1904;
  }

  contentOf(cell: SheetCell): Content {
    return contentAt(this.snapshot, cell.sheet, cell);
  }

  /** Reads a cell's sheet, and each that its formula names. A session holds only the sheets of exhibits. */
  async reach(cell: SheetCell): Promise<void> {
    await this.read([cell.sheet]);
    const { formula } = this.contentOf(cell);
    const named = (node: Node | undefined, site: Site): string[] => {
      if (!isReferenceNode(node)) return node ? argumentsOf(node).flatMap((each) => named(each, site)) : [];
      const target = resolve(node.value, this, site);
      if (target instanceof Reference) return target.regions.map(({ sheet }) => sheet);
      return target ? named(target.tree, target.site) : [];
    };
    if (formula) await this.read(named(this.treeOf(formula), cell));
  }

  private async read(sheets: readonly string[]): Promise<void> {
    if (sheets.every((sheet) => this.snapshot.data.has(sheet))) return;
    const { data } = await withSheets(this.session.workbook, this.snapshot, sheets);
    this.snapshot = { ...this.snapshot, data: new Map([...this.snapshot.data, ...data]) };
  }

  /** What a part of a formula gives, or undefined if only a spreadsheet program could say. */
  calculate(node: Node, site: Site): Operand | undefined {
    try {
      return new Evaluation(this, NO_CALCULATOR).partOf(node, site);
    } catch (error) {
      if (error instanceof Unsupported) return undefined;
      throw error;
    }
  }

  sheetNamed(name: string): string | undefined {
    return this.sheets.find((sheet) => sameName(sheet, name));
  }

  definitionOf(name: string): string | undefined {
    return [...this.snapshot.names].find(([each]) => sameName(each, name))?.[1].replace(/^=/, "");
  }

  treeOf(formula: string): Node | undefined {
    return remembered(this.trees, formula, () => treeOf(formula));
  }

  matrixOf(region: Region): Matrix {
    return remembered(this.matrices, keyOf(region), () => {
      const { sheet, top, left } = region;
      const rows = this.snapshot.data.get(sheet)?.rows;
      if (!rows) throw new Unsupported("a sheet that the formula does not name");
      let height = 0;
      let width = 0;
      for (const [row, cells] of rows) {
        if (row < top || row > region.bottom) continue;
        height = Math.max(height, row - top + 1);
        for (const column of cells.keys()) if (column <= region.right) width = Math.max(width, column - left + 1);
      }
      const at = (down: number, across: number) => scalarOf(rows.get(top + down)?.get(left + across)?.value ?? null);
      return new Matrix(heightOf(region), widthOf(region), at, height, width);
    });
  }

  formulasOn(sheet: string): { at(place: Place): Formula | undefined } {
    return {
      at: (place) => {
        const { formula: text } = this.contentOf({ ...place, sheet });
        return text === undefined ? undefined : { ...place, sheet, text, kind: "single", area: areaAt(place) };
      },
    };
  }

  hiddenRowsIn({ sheet, top, bottom }: Region): number[] {
    const rows = [...(this.snapshot.data.get(sheet)?.isRowHidden ?? [])];
    return rows.flatMap(([row, isHidden]) => (isHidden && row >= top && row <= bottom ? row : []));
  }

  mayBeFiltered(): boolean {
    return true;
  }
}

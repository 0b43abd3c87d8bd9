import { isArrayNode, isBinaryNode, isCallNode, isLiteralNode, isUnaryNode, type Node } from "@borgar/fx";
import type { Unit } from "../../inputs/values/fields";
import { isOneCell, Reference, type Region } from "../../workbook/recalculation/region";
import { calledBy } from "../../workbook/recalculation/syntax";
import { Matrix, type Scalar } from "../../workbook/recalculation/values";
import { taken } from "./choices";
import { extreme, extremeRow, isOneRow } from "./extremes";
import { type Figures, shownAlone } from "./figures";
import { fullName, type Part, type SheetCell } from "./model";
import { matched, picked } from "./picks";
import { cornerOf, Ranges } from "./ranges";
import { argumentsOf, isNumber } from "./sheet-reader";
import { counted, summed, totalOf } from "./totals";
import { binary, called, type Phrase, unary, whole } from "./wording";

/** Reads one formula as it was calculated. Each method that gives a phrase adds the cells that it meets to `found`. */
export class Reading {
  readonly reasons = new Set<string>();
  readonly deciders: Part[] = [];
  readonly cells: Part[] = [];
  isArithmetic = true;
  readonly ranges: Ranges;
  /** What each MAX or MIN took, for one that it is an argument of. */
  readonly winners = new Map<Phrase, { phrase: Phrase; unit: Unit | undefined }>();

  constructor(
    readonly figures: Figures,
    readonly site: SheetCell,
    /** Names that several of the formula's cells share, and that need their rows to tell them apart. */
    private readonly shared: ReadonlySet<string>,
  ) {
    this.ranges = new Ranges(figures, site);
  }

  valueOf(node: Node): Scalar | undefined {
    const { reader } = this.figures;
    const operand = reader.calculate(node, this.site);
    const matrix = operand instanceof Reference ? reader.matrixOf(operand.regions[0]!) : operand;
    return matrix instanceof Matrix ? (matrix.isSingle ? matrix.at(0, 0) : undefined) : matrix;
  }

  use(part: Part, found: Part[]): Phrase {
    found.push(part);
    if (part.cell) this.cells.push(part);
    const name = this.shared.has(part.name) ? fullName(part) : part.name;
    const shown = typeof part.value === "string" ? `“${part.shown}”` : part.shown.replace(/^\((.*)\)$/, "(−$1)");
    return whole(name, shown);
  }

  decidedBy(node: Node): Phrase {
    const { isArithmetic } = this;
    const phrase = this.phrase(node, this.deciders);
    this.isArithmetic = isArithmetic;
    return phrase;
  }

  phrase(written: Node, found: Part[]): Phrase {
    const node = taken(this, written);
    const args = argumentsOf(node);
    if (isLiteralNode(node)) return whole(typeof node.value === "string" ? `“${node.value}”` : shownAlone(node.value));
    if (isArrayNode(node))
      return whole(
        `{${node.elements
          .flat()
          .map((each) => this.phrase(each, found).words)
          .join(", ")}}`,
      );
    if (isUnaryNode(node)) return unary(node.operator, this.phrase(args[0]!, found));
    if (isCallNode(node)) return this.call(node, found);
    const regions = this.ranges.regionsOf(node);
    if (regions) return this.ofRegions(regions, found);
    if (!isBinaryNode(node)) return whole(String((node as { value?: string }).value ?? "…"));
    if ("+-".includes(node.operator) && isNumber(args[1], 0)) return this.phrase(args[0]!, found);
    if (node.operator === "-" && isNumber(args[0], 0)) return unary("-", this.phrase(args[1]!, found));
    if (!"+-*/".includes(node.operator)) this.isArithmetic = false;
    return binary(node.operator, this.phrase(args[0]!, found), this.phrase(args[1]!, found));
  }

  ofRegions(regions: readonly Region[], found: Part[]): Phrase {
    const { ranges } = this;
    const phrases = regions.map((each) =>
      this.use(isOneCell(each) ? ranges.partAt(cornerOf(each)) : ranges.list(each), found),
    );
    return phrases.length === 1 ? phrases[0]! : called("", phrases);
  }

  private call(node: Node, found: Part[]): Phrase {
    const name = calledBy(node)!;
    const args = argumentsOf(node);
    const total = totalOf(this, name, args);
    if (total) return this.use(total, found);
    if (name === "SUM" && args.length > 1)
      return args.map((arg) => this.phrase(summed(this, arg), found)).reduce((sum, each) => binary("+", sum, each));
    const isExtreme = name === "MAX" || name === "MIN";
    if (isExtreme && args.length === 1 && isOneRow(this, args[0]!)) return this.phrase(args[0]!, found);
    if (name !== "ROUND" && name !== "SUM") this.isArithmetic = false;
    const special = picked(this, node, found) ?? matched(this, node, found) ?? counted(this, name, args, found);
    if (special) return special;
    if (isExtreme && args.length === 1) extremeRow(this, node, found);
    const phrases = args.map((arg) => this.phrase(arg, found));
    if (isExtreme) return extreme(this, node, phrases);
    const count = name.startsWith("COUNT") && this.valueOf(node);
    return { ...called(name, phrases), ...(typeof count === "number" && { amounts: String(count) }) };
  }
}

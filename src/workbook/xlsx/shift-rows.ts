import { sameName } from "../../core/collections";
import { parseReference } from "../address";
import { WorkbookError } from "../port";
import { type RowShift, shiftFormula } from "../row-shift";
import type { Book } from "./book";
import { chartPaths } from "./charts";
import type { Package } from "./package";
import type { Sheet } from "./sheet";
import { childOf, childrenOf, descendants, type Element, localName, remove, textOf } from "./xml";

const FORMULA_ELEMENTS = /^(f|formula[12]?|calculatedColumnFormula|totalsRowFormula|definedName)$/;
const REFERRING_TAG = /<(\w+:)?(f|formula[12]?|hyperlink)[\s>/]/;
const RANGE_ATTRIBUTES = ["ref", "sqref", "r1", "r2"];
const LISTS = ["mergeCells", "dataValidations", "hyperlinks", "rowBreaks", "ignoredErrors", "protectedRanges"];

/** Shifts every formula in a part, and says whether any changed. */
function shiftFormulas(nodes: readonly Element[], shifts: readonly RowShift[], home?: string): boolean {
  let changed = false;
  for (const node of nodes) {
    const { location } = node.attributes;
    const isFormula = FORMULA_ELEMENTS.test(localName(node)) && !childrenOf(node).length;
    const text = isFormula ? textOf(node) : localName(node) === "hyperlink" ? location : undefined;
    const shifted = text && shiftFormula(text, home, shifts);
    if (!shifted || shifted === text) continue;
    if (isFormula) node.children = [shifted];
    else node.attributes.location = shifted;
    changed = true;
  }
  return changed;
}

function shiftRanges(ranges: string, shift: RowShift): string {
  const moved = ranges.split(" ").map((range) => shift.formula(range, shift.sheet));
  return moved.filter((range) => !range.includes("#REF!")).join(" ");
}

/** Moves whatever is pinned to cells by a range, and removes it if the cells are gone. */
function shiftPinned(parent: Element, shift: RowShift): void {
  remove(parent, (node) => {
    if (localName(node) === "sheetData" || localName(node) === "sheetViews") return false;
    for (const name of RANGE_ATTRIBUTES) {
      const ranges = node.attributes[name];
      if (ranges && !(node.attributes[name] = shiftRanges(ranges, shift))) return true;
    }
    if (localName(node) === "sqref") node.children = [shiftRanges(textOf(node), shift)];
    shiftPinned(node, shift);
    return false;
  });
}

/** A drawing keeps its place against the cells, and a one-cell drawing its size too. */
function shiftAnchors(root: Element, shift: RowShift): void {
  for (const anchor of descendants(root).filter((node) => childOf(node, "from"))) {
    const [from, to] = ["from", "to"].map((corner) => childOf(childOf(anchor, corner), "row"));
    if (!from || anchor.attributes.editAs === "absolute") continue;
    const top = Number(textOf(from));
    const bottom = Number(textOf(to));
    const moved = nearestRow(shift, top);
    from.children = [String(moved)];
    if (to)
      to.children = [String(anchor.attributes.editAs === "oneCell" ? bottom + moved - top : nearestRow(shift, bottom))];
  }
}

function nearestRow(shift: RowShift, row: number): number {
  return shift.row(row) ?? nearestRow(shift, row + 1);
}

/** Notes are drawn in VML, which is not always well-formed XML, so it is patched as text. */
function shiftNoteShapes(parts: Package, path: string, shift: RowShift): void {
  const shifted = parts.text(path).replace(/<(\w+:)?ClientData\b[^]*?<\/(\w+:)?ClientData>/g, (shape) => {
    const row = Number(/:?Row>\s*(\d+)/.exec(shape)?.[1]);
    if (Number.isNaN(row)) return shape;
    const distance = nearestRow(shift, row) - row;
    const move = (item: string, index: number): string =>
      index === 2 || index === 6 ? ` ${Math.max(0, Number(item) + distance)}` : item;
    return shape
      .replace(/(Row>)\s*\d+/, `$1${row + distance}`)
      .replace(/(Anchor>)([^<]+)/, (_, tag: string, corners: string) => tag + corners.split(",").map(move).join(","));
  });
  parts.putText(path, shifted);
}

function heightOf(range: string): number {
  const area = parseReference(range);
  return area ? area.bottom - area.top : 0;
}

function shiftCells(sheet: Sheet, shift: RowShift): void {
  for (const formula of sheet.formulas()) {
    const range = formula.attributes.ref;
    if (!range) continue;
    const moved = shiftRanges(range, shift);
    if (moved && heightOf(moved) !== heightOf(range))
      throw new WorkbookError(
        `Rows must go in through your array formula at ${shift.sheet}!${range}. Move it above or below the table.`,
      );
    formula.attributes.ref = moved;
  }
  sheet.rows = new Map(
    [...sheet.rows].flatMap(([row, content]) =>
      shift.row(row) === undefined ? [] : [[shift.row(row)!, content] as const],
    ),
  );
}

function shiftOwnSheet(sheet: Sheet, shift: RowShift): void {
  const { parts, path } = sheet;
  const root = sheet.edit();
  shiftCells(sheet, shift);
  shiftPinned(root, shift);
  for (const name of ["oleObjects", "controls", "AlternateContent"])
    for (const node of childrenOf(root, name)) shiftAnchors(node, shift);
  for (const { attributes } of childrenOf(sheet.part("rowBreaks")))
    attributes.id = String(nearestRow(shift, Number(attributes.id)));
  remove(root, (node) => LISTS.includes(node.name) && !childrenOf(node).length);
  for (const list of childrenOf(root).filter((node) => LISTS.includes(node.name) && node.attributes.count))
    list.attributes.count = String(childrenOf(list).length);

  for (const link of parts.related(path)) {
    if (link.type === "drawing") shiftAnchors(parts.edit(link.path), shift);
    else if (link.type === "vmlDrawing") shiftNoteShapes(parts, link.path, shift);
    else if (["comments", "threadedComment", "table", "pivotTable"].includes(link.type)) {
      const part = parts.edit(link.path);
      shiftPinned({ name: "", attributes: {}, children: [part] }, shift);
      shiftFormulas(descendants(part), [shift], shift.sheet);
    }
  }
}

/** Inserts or deletes whole rows, and mends every reference to those sheets as Excel would. */
export function shiftRows(book: Book, sheetNamed: (name: string) => Sheet, shifts: readonly RowShift[]): void {
  const { parts } = book;
  for (const shift of shifts) shiftOwnSheet(sheetNamed(shift.sheet), shift);
  // A name's longest plain part is spelled the same in XML and in a formula.
  const clues = shifts.map(({ sheet }) => sheet.split(/[^\w ]/).sort((one, other) => other.length - one.length)[0]!);
  for (const { name, path, type } of book.sheets()) {
    if (type !== "worksheet" || !parts.mightHold(path, REFERRING_TAG)) continue;
    if (!clues.some((clue) => parts.mightHold(path, clue))) continue;
    const sheet = sheetNamed(name);
    const elsewhere = childrenOf(parts.read(path)).flatMap((node) =>
      node.name === "sheetData" ? [] : descendants(node),
    );
    if (shiftFormulas([...sheet.formulas(), ...elsewhere], shifts, name)) sheet.edit();
  }
  for (const path of [book.path, ...chartPaths(parts)])
    if (shiftFormulas(descendants(parts.read(path)), shifts)) parts.edit(path);
  for (const path of parts.paths().filter((each) => /pivotCacheDefinition[^/]*\.xml$/.test(each)))
    for (const { attributes } of descendants(parts.read(path), "worksheetSource")) {
      const shift = shifts.find(({ sheet }) => sameName(attributes.sheet ?? "", sheet));
      if (attributes.ref && shift) {
        parts.edit(path);
        attributes.ref = shiftRanges(attributes.ref, shift);
      }
    }
}

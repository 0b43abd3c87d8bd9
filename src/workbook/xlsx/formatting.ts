import { MARGIN_POINTS } from "../../exhibits/layout/pagination";
import { areaAddress, areaAt, cellAddress, fixedReference, parseReference, sheetPrefix } from "../address";
import { FOOTER } from "../looks";
import type { EditOf, FormatAt } from "../port";
import { type Validation, validationOf } from "../validation";
import type { Book } from "./book";
import type { Sheet } from "./sheet";
import type { Styles } from "./styles";
import { append, childrenOf, descendants, type Element, element, ensureChild } from "./xml";

function validationNode(sqref: string, validation: Validation): Element {
  const common = {
    allowBlank: 1,
    showErrorMessage: validation.strict ? 1 : undefined,
    error: validation.message,
    sqref,
  };
  if ("list" in validation)
    return element("dataValidation", { type: "list", ...common }, element("formula1", {}, `"${validation.list}"`));
  const limits = [validation.min, validation.max].map((limit, index) =>
    element(`formula${index + 1}`, {}, String(limit).toUpperCase()),
  );
  return element("dataValidation", { type: validation.whole ? "whole" : "decimal", ...common }, ...limits);
}

/** Whether a list of ranges, such as the merges, already covers a cell. Excel refuses a file in which two overlap. */
function covering(list: Element | undefined, attribute: string): (cell: FormatAt) => boolean {
  const areas = childrenOf(list).flatMap((node) =>
    (node.attributes[attribute] ?? "").split(" ").flatMap((each) => parseReference(each) ?? []),
  );
  return ({ row, column, span = 1 }) =>
    areas.some(
      ({ top, bottom, left, right }) => row >= top && row <= bottom && column + span > left && column <= right,
    );
}

export function formatCells(sheet: Sheet, styles: Styles, cells: readonly FormatAt[]): void {
  const isMerged = covering(sheet.part("mergeCells"), "ref");
  const isValidated = covering(sheet.part("dataValidations"), "sqref");
  const validated = new Map<string, string[]>();
  for (const cell of cells) {
    const { row, column, numberFormat, look, span = 1 } = cell;
    for (let offset = 0; offset < span; offset++) {
      const { attributes } = sheet.editCell({ row, column: column + offset });
      attributes.s = styles.styleFor(numberFormat, look, attributes.s);
    }
    if (span > 1 && !isMerged(cell))
      append(sheet.editPart("mergeCells"), element("mergeCell", { ref: areaAddress(areaAt(cell, span)) }));
    const rule = JSON.stringify(validationOf(cell.accepts));
    if (rule && !isValidated(cell)) validated.set(rule, [...(validated.get(rule) ?? []), cellAddress(cell)]);
  }
  for (const [rule, addresses] of validated)
    append(sheet.editPart("dataValidations"), validationNode(addresses.join(" "), JSON.parse(rule) as Validation));
}

export function sizeRows(sheet: Sheet, { rows }: EditOf<"sizeRows">): void {
  for (const { row, height, hidden } of rows) {
    const { attributes } = sheet.editRow(row).node;
    Object.assign(attributes, { ht: String(height), customHeight: "1", hidden: "1" });
    if (!hidden) delete attributes.hidden;
  }
}

export function shade(sheet: Sheet, styles: Styles, { area, formula }: EditOf<"shade">): void {
  const priority =
    Math.max(0, ...descendants(sheet.edit(), "cfRule").map(({ attributes }) => Number(attributes.priority) || 0)) + 1;
  const rule = element(
    "cfRule",
    { type: "expression", dxfId: styles.shadeId(), priority },
    element("formula", {}, formula),
  );
  sheet.addPart(element("conditionalFormatting", { sqref: areaAddress(area) }, rule));
}

export function setUpPage(sheet: Sheet, { landscape }: EditOf<"setUpPage">): void {
  const margin = (MARGIN_POINTS / 72).toFixed(3);
  sheet.editPart("printOptions").attributes.horizontalCentered = "1";
  sheet.editPart("pageMargins").attributes = {
    left: margin,
    right: margin,
    top: margin,
    bottom: margin,
    header: "0.3",
    footer: "0.3",
  };
  Object.assign(sheet.editPart("pageSetup").attributes, {
    paperSize: "1",
    orientation: landscape ? "landscape" : "portrait",
  });
  sheet.editPart("headerFooter").children = [element("oddFooter", {}, `&L${FOOTER.left}&R${FOOTER.right}`)];
}

export function setPrintArea(book: Book, { sheet, area }: EditOf<"setPrintArea">): void {
  book.setName("_xlnm.Print_Area", fixedReference(sheet, area), { sheet });
}

export function paginate(book: Book, sheet: Sheet, { sheet: name, paging }: EditOf<"paginate">): void {
  const { onePage, breaks, repeatRow } = paging;
  ensureChild(sheet.editPart("sheetPr"), "pageSetUpPr", ["tabColor", "outlinePr", "pageSetUpPr"]).attributes.fitToPage =
    "1";
  Object.assign(sheet.editPart("pageSetup").attributes, { fitToWidth: "1", fitToHeight: onePage ? "1" : "0" });
  sheet.removePart("rowBreaks");
  const manual = breaks.map((id) => element("brk", { id, max: 16383, man: 1 }));
  if (manual.length)
    sheet.addPart(element("rowBreaks", { count: manual.length, manualBreakCount: manual.length }, ...manual));
  book.setName(
    "_xlnm.Print_Titles",
    repeatRow === undefined ? undefined : `${sheetPrefix(name)}$${repeatRow + 1}:$${repeatRow + 1}`,
    { sheet: name },
  );
}

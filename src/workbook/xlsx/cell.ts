import type { CellValue } from "../../inputs/values/cells";
import { parseDate } from "../../inputs/values/date";
import type { Content } from "../port";
import { childOf, childrenOf, decodeCellText, type Element, element, encodeCellText, localName, textOf } from "./xml";

/** The words of a string item, without its phonetic guides. */
export function stringItemText(item: Element | undefined): string {
  let text = "";
  for (const part of childrenOf(item))
    text += textOf(localName(part) === "t" ? part : localName(part) === "r" ? childOf(part, "t") : undefined);
  return decodeCellText(text);
}

function valueOf(cell: Element, sharedString: (index: number) => string): CellValue {
  const type = cell.attributes.t;
  if (type === "inlineStr") return stringItemText(childOf(cell, "is"));
  const stored = childOf(cell, "v");
  const text = textOf(stored);
  if (stored && (type === "str" || type === "e")) return decodeCellText(text);
  if (text === "") return null;
  if (type === "d") return parseDate(text) ?? text;
  if (type === "s") return sharedString(Number(text));
  if (type === "b") return text === "1";
  const number = Number(text);
  return Number.isFinite(number) ? number : text;
}

export function readCell(cell: Element, sharedString: (index: number) => string): Content {
  const value = valueOf(cell, sharedString);
  const formula = textOf(childOf(cell, "f"));
  return formula ? { value, formula } : { value };
}

/** Replaces a cell's content and keeps its style. Text is stored as text, so it is never taken for a formula. */
export function writeCell(cell: Element, { value, formula }: Content): void {
  if (typeof value === "number" && !Number.isFinite(value))
    throw new Error(`${value} cannot be written to ${cell.attributes.r}`);
  const { r, s } = cell.attributes;
  const isText = typeof value === "string";
  const t = isText ? (formula === undefined ? "inlineStr" : "str") : typeof value === "boolean" ? "b" : undefined;
  const stored =
    t === "inlineStr"
      ? element("is", {}, element("t", { "xml:space": "preserve" }, encodeCellText(value as string)))
      : value !== null && element("v", {}, isText ? encodeCellText(value) : String(Number(value)));
  Object.assign(cell, element("c", { r, s, t }, formula !== undefined && element("f", {}, formula), stored));
}

/** Replaces the value stored beside a formula, or in another cell of its array, and keeps the formula as it is. */
export function writeResult(cell: Element, value: CellValue, isError = false): void {
  const formula = childOf(cell, "f");
  const { cm } = cell.attributes;
  writeCell(cell, { value, formula: "" });
  cell.children.splice(0, 1, ...(formula ? [formula] : []));
  if (cm) cell.attributes.cm = cm;
  if (isError) cell.attributes.t = "e";
}

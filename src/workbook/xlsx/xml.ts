import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { plainRow } from "./plain-rows";
import { rowRuns } from "./rows-xml";

/** A mutable XML element. Names keep their prefixes, so what we do not understand is written back as it came. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
}

type Attributes = Record<string, string | number | undefined>;
type Child = Element | string | false | undefined;

export function element(name: string, attributes: Attributes = {}, ...children: Child[]): Element {
  const present: Record<string, string> = {};
  for (const key in attributes) if (attributes[key] !== undefined) present[key] = String(attributes[key]);
  return { name, attributes: present, children: children.filter((child) => child !== false && child !== undefined) };
}

const isKept = (node: unknown): node is XmlElement | XmlText => node instanceof XmlElement || node instanceof XmlText;

/** The copies are a third of the size of the parser's own attributes and lists. Spreading would be slower. */
function adopt({ name, attributes, children }: XmlElement): Element {
  const copied: Element["attributes"] = {};
  for (const key in attributes) copied[key] = attributes[key]!;
  const kept = children.every(isKept) ? children : children.filter(isKept);
  return {
    name,
    attributes: copied,
    children: kept.map((child) => (child instanceof XmlElement ? adopt(child) : child.text)),
  };
}

export const parseWhole = (text: string): Element => adopt(parseXml(text).root!);

const ROW_END = "</row>";

/** Whole rows of a sheet. The library takes each that is not plain, and all the rest if it cannot tell where that ends. */
export function parseRows(xml: string, from: number, to: number): Element["children"] {
  const rows: Element["children"] = [];
  for (let at = from; at < to;) {
    const plain = plainRow(xml, at);
    const closing = plain ? at : xml.indexOf(ROW_END, at);
    const next = plain ? plain.end : closing + ROW_END.length;
    const end = plain || (closing >= 0 && next <= to && !/<[!?]/.test(xml.slice(at, next))) ? next : to;
    if (plain) rows.push(plain.row);
    else for (const row of parseWhole(`<rows>${xml.slice(at, end)}</rows>`).children) rows.push(row);
    at = end;
  }
  return rows;
}

/** The library's own tree is large, so a sheet's rows are parsed a run at a time. */
function parseInRuns(text: string): Element {
  const runs = rowRuns(text);
  if (!runs?.length) return parseWhole(text);
  const root = parseWhole(text.slice(0, runs[0]![0]) + text.slice(runs.at(-1)![1]));
  childOf(root, "sheetData")!.children = runs.flatMap(([from, to]) => parseRows(text, from, to));
  return root;
}

export const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

export function parse(text: string): Element {
  const root = parseInRuns(text);
  // Some programs write `x:row` for `row`. Making that namespace the default lets one set of names serve.
  const [prefix, local] = root.name.split(":");
  if (local && root.attributes[`xmlns:${prefix}`] === MAIN_NAMESPACE) {
    root.attributes.xmlns = MAIN_NAMESPACE;
    for (const node of descendants(root)) if (node.name.startsWith(`${prefix}:`)) node.name = localName(node);
  }
  return root;
}

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\n": "&#10;",
  "\r": "&#13;",
  "\t": "&#9;",
};
const entity = (character: string): string => ENTITIES[character]!;

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, entity);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\n\r\t]/g, entity);
}

export function serialize(node: Element | string): string {
  if (typeof node === "string") return escapeText(node);
  let xml = `<${node.name}`;
  for (const key in node.attributes) xml += ` ${key}="${escapeAttribute(node.attributes[key]!)}"`;
  if (!node.children.length) return `${xml}/>`;
  return `${xml}>${node.children.map(serialize).join("")}</${node.name}>`;
}

export function localName({ name }: Element): string {
  return name.slice(name.indexOf(":") + 1);
}

export function childrenOf(parent: Element | undefined, local?: string): Element[] {
  return (parent?.children ?? []).filter(
    (node): node is Element => typeof node !== "string" && (!local || localName(node) === local),
  );
}

export function childOf(parent: Element | undefined, local: string): Element | undefined {
  return parent?.children.find((node): node is Element => typeof node !== "string" && localName(node) === local);
}

/** An element and all within it, or those of one local name. */
export function descendants(root: Element, local?: string, found: Element[] = []): Element[] {
  if (!local || localName(root) === local) found.push(root);
  for (const child of root.children) if (typeof child !== "string") descendants(child, local, found);
  return found;
}

export function textOf(node: Element | undefined): string {
  return (
    node?.children.reduce<string>((text, child) => text + (typeof child === "string" ? child : textOf(child)), "") ?? ""
  );
}

export function remove(parent: Element | undefined, isUnwanted: (child: Element) => boolean): void {
  if (parent) parent.children = parent.children.filter((child) => typeof child === "string" || !isUnwanted(child));
}

/** Adds a child where the schema wants it: Excel refuses a file whose elements are out of order. */
export function insertInOrder(parent: Element, child: Element, order: readonly string[]): Element {
  const rank = order.indexOf(localName(child));
  const next = parent.children.findIndex(
    (other) => typeof other !== "string" && order.indexOf(localName(other)) > rank,
  );
  parent.children.splice(next < 0 ? parent.children.length : next, 0, child);
  return child;
}

export function ensureChild(parent: Element, name: string, order: readonly string[]): Element {
  return childOf(parent, name) ?? insertInOrder(parent, element(name), order);
}

/** Sets a list's `count`, and gives the index of the item added. */
export function append(list: Element, item: Element): number {
  list.children.push(item);
  const count = childrenOf(list).length;
  list.attributes.count = String(count);
  return count - 1;
}

/** Text as a workbook stores it: characters that XML forbids become `_x0001_`. */
export function encodeCellText(text: string): string {
  return text.replace(
    /_(?=x[0-9a-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

export function decodeCellText(text: string): string {
  if (!text.includes("_x") && !text.includes("_X")) return text;
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

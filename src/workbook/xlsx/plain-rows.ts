// The fast form of `parse` for a sheet's rows, which are nearly all of a workbook. It takes only the markup that Excel
// and we write for ordinary cells, and leaves anything else, sound or not, to the XML library.
import type { Element } from "./xml";

/** Any character of XML, but none of markup, no entity, and no carriage return, which XML reads as a line feed. */
const CHARACTER = "[^<>&\\r\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]";
const TEXT = `(${CHARACTER}*(?:&(?:amp|lt|gt|quot|apos);${CHARACTER}*)*)`;
const MORE_ATTRIBUTES = `((?: [a-z][\\w:]*="[\\w .:$-]*")*)`;

const ROW = new RegExp(`<row${MORE_ATTRIBUTES}(/?)>`, "y");
const CELL = new RegExp(
  `<c r="(\\w+)"(?: s="(\\d+)")?(?: t="(\\w+)")?(?:/>|>(?:<f${MORE_ATTRIBUTES}(?:/>|>${TEXT}</f>))?` +
    `(?:<v>${TEXT}</v>|(<v/>)|<is><t( xml:space="preserve")?>${TEXT}</t></is>)?</c>)`,
  "y",
);
const ROW_END = "</row>";

/** A stored value is replaced whole and never edited, so all can share these. */
const NONE = Object.freeze({});
const KEEPS_SPACE = Object.freeze({ "xml:space": "preserve" });

const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'" };

function textElement(name: string, text: string | undefined, attributes: Element["attributes"]): Element {
  const words = text?.includes("&") ? text.replace(/&\w+;/g, (entity) => ENTITIES[entity]!) : text;
  return { name, attributes, children: words ? [words] : [] };
}

function attributesIn(markup: string): Element["attributes"] {
  const attributes: Element["attributes"] = {};
  const parts = markup.split('"');
  for (let at = 1; at < parts.length; at += 2) attributes[parts[at - 1]!.slice(1, -1)] = parts[at]!;
  return attributes;
}

function cellOf(match: RegExpExecArray): Element {
  const { 1: r, 2: s, 3: t, 4: ofFormula, 5: formula, 6: value, 7: noValue, 8: keepsSpace, 9: words } = match;
  const attributes: Element["attributes"] = { r: r! };
  if (s) attributes.s = s;
  if (t) attributes.t = t;
  const f = ofFormula === undefined ? undefined : textElement("f", formula, ofFormula ? attributesIn(ofFormula) : {});
  const stored =
    words !== undefined
      ? { name: "is", attributes: NONE, children: [textElement("t", words, keepsSpace ? KEEPS_SPACE : NONE)] }
      : value !== undefined || noValue
        ? textElement("v", value, NONE)
        : undefined;
  return { name: "c", attributes, children: f && stored ? [f, stored] : f ? [f] : stored ? [stored] : [] };
}

/** The row that starts at a place in a sheet's XML, and where it ends. Undefined unless it is all plain. */
export function plainRow(xml: string, from: number): { row: Element; end: number } | undefined {
  ROW.lastIndex = from;
  const opening = ROW.exec(xml);
  if (!opening) return undefined;
  const row: Element = { name: "row", attributes: attributesIn(opening[1]!), children: [] };
  let end = ROW.lastIndex;
  if (opening[2]) return { row, end };
  CELL.lastIndex = end;
  for (let cell; (cell = CELL.exec(xml)); end = CELL.lastIndex) row.children.push(cellOf(cell));
  return xml.startsWith(ROW_END, end) ? { row, end: end + ROW_END.length } : undefined;
}

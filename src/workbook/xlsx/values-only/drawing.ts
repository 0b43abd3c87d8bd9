import { type Area, areaAt } from "../../address";
import { isOn } from "../book";
import { childOf, childrenOf, descendants, type Element, element, localName, remove, textOf } from "../xml";
import { allowed, declared, withUsualPrefixes } from "./allow-list";
import { chartToCopy } from "./chart";
import type { Copy, WantedSheet } from "./copy";
import { CHART_SHAPES, SHEET_SHAPES } from "./drawing-markup";
import { printedCells } from "./printing";
import { rangesOf } from "./references";
import { copyTheme } from "./theme";

const KINDS: Record<string, string> = {
  sp: "Shape",
  cxnSp: "Connector",
  pic: "Picture",
  grpSp: "Group",
  graphicFrame: "Chart",
};
const OUT_OF_SIGHT = "Shapes, text boxes and pictures that are hidden, or are in hidden rows or columns";
const WITHOUT_DATA = "Charts and linked text boxes whose data is not in the copy";
const UNKNOWN = "Slicers, controls, linked pictures, SmartArt and the charts new in Excel 2016";

const isShape = (node: Element): boolean => localName(node) in KINDS;
const propertiesOf = (shape: Element): Element["attributes"] => descendants(shape, "cNvPr")[0]?.attributes ?? {};

function nameOf(shape: Element, { titles }: Pick<WantedSheet, "titles"> = {}): string {
  const name = propertiesOf(shape).name || "Unnamed";
  return `“${titles?.get(name) || name}”`;
}

/** The cells that an anchor covers. It covers none if hiding rows or columns has squeezed it flat. */
function areaOf(anchor: Element): Area | "flat" | undefined {
  const [from, to = from] = [childOf(anchor, "from"), childOf(anchor, "to")];
  const size = childOf(anchor, "ext")?.attributes;
  if (!childOf(from, "row")) return undefined;
  const span = (name: string, length: string | undefined): [number, number] | undefined => {
    const [start, startOffset, end, endOffset] = [from, to].flatMap((corner) =>
      [name, `${name}Off`].map((part) => Number(textOf(childOf(corner, part)))),
    ) as [number, number, number, number];
    const isFlat = from === to ? length === "0" : start === end && startOffset === endOffset;
    return isFlat ? undefined : [start, Math.max(start, endOffset ? end : end - 1)];
  };
  const rows = span("row", size?.cy);
  const columns = span("col", size?.cx);
  return rows && columns ? { top: rows[0], bottom: rows[1], left: columns[0], right: columns[1] } : "flat";
}

/** Picks the shapes of one drawing that go out. */
class Shapes {
  /** By the ID of the link to each, in the source. */
  readonly charts = new Map<string, { from: string; root: Element }>();

  constructor(
    private readonly copy: Copy,
    private readonly sheet: WantedSheet,
    private readonly path: string,
  ) {}

  private drop(shape: Element, why: string): false {
    this.copy.leftOut.add(why, this.sheet.name, nameOf(shape, this.sheet));
    return false;
  }

  keepsAnchor(anchor: Element): boolean {
    const shape = childrenOf(anchor).find(isShape);
    if (!shape) return this.drop(anchor, UNKNOWN);
    const area = areaOf(anchor);
    const shown = this.copy.shown(this.sheet.name);
    const hasWords = descendants(shape, "t").some(textOf);
    // A straight line is flat too.
    if (area === "flat")
      return hasWords || !/^(sp|cxnSp)$/.test(localName(shape)) ? this.drop(shape, OUT_OF_SIGHT) : this.keeps(shape);
    const corner = area && { row: area.top, column: area.left };
    if (area && shown?.isHidden(hasWords ? areaAt(corner!) : area)) return this.drop(shape, OUT_OF_SIGHT);
    if (!this.keeps(shape)) return false;
    const prints = isOn(childOf(anchor, "clientData")?.attributes.fPrintsWithSheet ?? "1");
    if (hasWords && (!prints || (corner && !printedCells(this.copy.source.book, this.sheet.name)(corner))))
      this.copy.cautions.push(
        `The text box ${nameOf(shape)} on "${this.sheet.name}" does not print, but is in the copy.`,
      );
    return true;
  }

  private keeps(shape: Element): boolean {
    if (isOn(propertiesOf(shape).hidden)) return this.drop(shape, OUT_OF_SIGHT);
    switch (localName(shape)) {
      case "grpSp":
        for (const wrapped of childrenOf(shape, "AlternateContent")) this.drop(wrapped, UNKNOWN);
        remove(shape, (member) => isShape(member) && !this.keeps(member));
        return childrenOf(shape).some(isShape);
      case "graphicFrame":
        return this.keepsChart(shape);
      case "pic":
        return this.keepsPicture(shape);
      default:
        return this.keepsWords(shape);
    }
  }

  private keepsChart(frame: Element): boolean {
    const { parts } = this.copy.source.book;
    const id = descendants(frame).find(({ name }) => name === "c:chart")?.attributes["r:id"];
    const from = parts.related(this.path, "chart").find((link) => link.id === id)?.path;
    if (!from || !parts.has(from)) return this.drop(frame, UNKNOWN);
    const root = chartToCopy(this.copy, from, this.sheet.name);
    if (root) this.charts.set(id!, { from, root });
    return !!root || this.drop(frame, WITHOUT_DATA);
  }

  private keepsPicture(picture: Element): boolean {
    const id = descendants(picture, "blip")[0]?.attributes["r:embed"];
    if (descendants(picture, "cameraTool").length || !this.copy.pictures.find(this.path, id))
      return this.drop(picture, UNKNOWN);
    if (
      descendants(picture, "srcRect").some(({ attributes }) => Object.values(attributes).some((cut) => Number(cut) > 0))
    )
      this.copy.cautions.push(
        `The picture ${nameOf(picture)} on "${this.sheet.name}" is cropped, and the copy holds all of it.`,
      );
    return true;
  }

  /** A text box that is linked to a cell saves that cell's words. They are read again. */
  private keepsWords(shape: Element): boolean {
    const { textlink } = shape.attributes;
    if (!textlink) return true;
    const [range] = rangesOf(this.copy.source.book, textlink.replace(/^=/, ""), this.sheet.name) ?? [];
    const shown = this.copy.shown(range?.sheet);
    const place = range && { row: range.top, column: range.left };
    if (!place || !shown || shown.removalsIn(areaAt(place)).length) return this.drop(shape, WITHOUT_DATA);
    const body = childOf(shape, "txBody");
    const first = childOf(body, "p");
    if (!first) return true;
    const run = element("a:r", {}, descendants(first, "rPr")[0], element("a:t", {}, shown.textAt(place)));
    first.children = [...descendants(first, "pPr").slice(0, 1), run];
    remove(body, (child) => child.name === "a:p" && child !== first);
    return true;
  }
}

/** A shape's name and alt text are words that no one sees on the page, and often a file's path. */
function renameShapes(copy: Copy, sheet: WantedSheet, root: Element): void {
  for (const shape of descendants(root).filter(isShape)) {
    const properties = propertiesOf(shape);
    if (properties.descr && !sheet.descriptions.includes(properties.descr)) {
      copy.leftOut.add("Alt text, other than that of the exhibits' charts", sheet.name, nameOf(shape, sheet));
      delete properties.descr;
    }
    properties.name = `${KINDS[localName(shape)]} ${properties.id ?? ""}`;
  }
}

const DRAWINGS = {
  drawing: { list: SHEET_SHAPES, contentType: "drawing" },
  chartUserShapes: { list: CHART_SHAPES, contentType: "drawingml.chartshapes" },
};

/** Copies what is drawn on a sheet, or inside a chart. Gives the ID of the link to it, unless nothing is left. */
export function copyDrawing(
  copy: Copy,
  sheet: WantedSheet,
  type: keyof typeof DRAWINGS,
  from: string,
  to: string,
): string | undefined {
  const { parts: source } = copy.source.book;
  const path = source.related(from, type)[0]?.path;
  if (!path || !source.has(path)) return undefined;
  const drawn = withUsualPrefixes(source.read(path));
  const shapes = new Shapes(copy, sheet, path);
  remove(drawn, (anchor) => !shapes.keepsAnchor(anchor));
  if (!childrenOf(drawn).length) return undefined;
  if (descendants(drawn, "hlinkClick").length) copy.leftOut.add("Hyperlinks that lead out of the copy", sheet.name);
  const root = declared(allowed(drawn, DRAWINGS[type].list));
  renameShapes(copy, sheet, root);
  const link = copy.parts.add(to, "xl/drawings/drawing#.xml", type, DRAWINGS[type].contentType, root);
  copy.pictures.follow(path, link.path);

  for (const { attributes } of descendants(root, "chart")) {
    const { from: original, root: chart } = shapes.charts.get(attributes["r:id"]!)!;
    const added = copy.parts.add(link.path, "xl/charts/chart#.xml", "chart", "drawingml.chart", chart);
    attributes["r:id"] = added.id;
    copy.pictures.follow(original, added.path);
    copyTheme(copy, "themeOverride", original, added.path);
    remove(chart, ({ name }) => name === "c:userShapes");
    const inside = copyDrawing(copy, sheet, "chartUserShapes", original, added.path);
    if (inside) chart.children.push(element("c:userShapes", { "r:id": inside }));
  }
  return link.id;
}

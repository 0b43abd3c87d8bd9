import type { CellValue } from "../../inputs/values/cells";
import { parseReference, type Place } from "../address";
import type { PlacedChart } from "../port";
import { categoryRotation, chartAnchor, chartSpace, DRAWING_ML } from "./chart-xml";
import { linkedId, type Package, type Relationship, RELATIONSHIPS } from "./package";
import type { Sheet } from "./sheet";
import {
  childOf,
  childrenOf,
  descendants,
  type Element,
  element,
  encodeCellText,
  localName,
  remove,
  serialize,
  textOf,
} from "./xml";

interface DrawnChart {
  readonly name: string;
  readonly drawing: string;
  readonly anchor: Element;
  readonly link: Relationship;
}

export function chartsOn({ parts, path }: Sheet): DrawnChart[] {
  return parts.related(path, "drawing").flatMap(({ path: drawing }) =>
    childrenOf(parts.read(drawing)).flatMap((anchor) => {
      const [chart] = descendants(anchor, "chart");
      const link = chart && parts.related(drawing).find(({ id }) => id === linkedId(chart));
      return link ? { name: descendants(anchor, "cNvPr")[0]?.attributes.name ?? "", drawing, anchor, link } : [];
    }),
  );
}

function drawingOf(sheet: Sheet): string {
  const { parts, path } = sheet;
  const [existing] = parts.related(path, "drawing");
  if (existing) return existing.path;
  const root = element("xdr:wsDr", { "xmlns:xdr": `${DRAWING_ML}/spreadsheetDrawing` });
  const link = parts.add(path, "xl/drawings/drawing#.xml", "drawing", "drawing", root);
  sheet.addPart(element("drawing", { "xmlns:r": RELATIONSHIPS, "r:id": link.id }));
  return link.path;
}

export function addChart(sheet: Sheet, name: string, chart: PlacedChart): void {
  const drawing = drawingOf(sheet);
  const { id } = sheet.parts.add(drawing, "xl/charts/chart#.xml", "chart", "drawingml.chart", chartSpace(chart));
  const root = sheet.parts.edit(drawing);
  const shapeId = Math.max(1, ...descendants(root, "cNvPr").map(({ attributes }) => Number(attributes.id))) + 1;
  root.children.push(chartAnchor(chart, name, shapeId, id, RELATIONSHIPS));
}

export function deleteChart(sheet: Sheet, name: string): void {
  for (const { drawing, anchor, link } of chartsOn(sheet).filter((chart) => chart.name === name)) {
    remove(sheet.parts.edit(drawing), (child) => child === anchor);
    sheet.parts.drop(drawing, link);
  }
}

const formulaOf = (series: Element, tag: string): Element | undefined =>
  childrenOf(series, tag).flatMap((node) => descendants(node, "f"))[0];

/** The sheet and column that a series plots. */
function sourceOf(series: Element): string {
  const area = parseReference(textOf(formulaOf(series, "val")));
  return JSON.stringify([area?.sheet, area?.left, !formulaOf(series, "tx")]);
}

/** LibreOffice saves a series whose rows are all hidden, as they are after a roll, with a number in place of its cells. */
const hasLostItsCells = (series: Element): boolean => /^\d+$/.test(textOf(formulaOf(series, "val")));

/** Points our series at their tables' rows, and moves their labels. The user's formatting and own series stay. */
export function pointChart(sheet: Sheet, name: string, chart: PlacedChart): void {
  const { drawing, anchor, link } = chartsOn(sheet).find((each) => each.name === name)!;
  sheet.parts.edit(drawing);
  descendants(anchor, "cNvPr")[0]!.attributes.descr = chart.description;
  const root = sheet.parts.edit(link.path);
  for (const { attributes } of descendants(root, "catAx").flatMap((axis) => descendants(axis, "bodyPr")))
    if (attributes.rot === "0" || attributes.rot === "1") attributes.rot = String(categoryRotation(chart));
  const fresh = chartSpace(chart);
  const wanted = new Map(descendants(fresh, "ser").map((series) => [sourceOf(series), series]));
  const drawn = descendants(root, "ser");
  const isDrawn = (source: string): boolean => drawn.some((series) => sourceOf(series) === source);
  if (drawn.some(hasLostItsCells) && ![...wanted.keys()].every(isDrawn)) return void Object.assign(root, fresh);
  for (const series of drawn) {
    const ours = wanted.get(sourceOf(series));
    if (!ours) continue;
    for (const tag of ["cat", "val"]) {
      const formula = formulaOf(series, tag);
      if (formula) formula.children = formulaOf(ours, tag)!.children;
    }
    const labels = childOf(series, "dLbls");
    if (!labels || !chart.labels) continue;
    labels.children = childOf(ours, "dLbls")?.children ?? labels.children;
    Object.assign(root.attributes, fresh.attributes);
  }
}

export function chartPaths(parts: Package): string[] {
  return parts.paths().filter((path) => /charts\/chart[^/]*\.xml$/.test(path));
}

const MOST_CACHED_POINTS = 10_000;

function cacheFor(
  reference: Element,
  valueAt: (sheet: string, place: Place) => CellValue | undefined,
): Element | undefined {
  const area = parseReference(textOf(childOf(reference, "f")));
  if (!area?.sheet) return undefined;
  const width = area.right - area.left + 1;
  const count = (area.bottom - area.top + 1) * width;
  if (count > MOST_CACHED_POINTS) return undefined;
  const values = Array.from({ length: count }, (_, index) =>
    valueAt(area.sheet!, { row: area.top + Math.floor(index / width), column: area.left + (index % width) }),
  );
  if (values.includes(undefined)) return undefined;
  const kind = localName(reference) === "numRef" ? "num" : "str";
  const tag = (local: string): string => reference.name.replace(/\w+$/, local);
  const points = values.flatMap((value, idx) =>
    value === null || (kind === "num" && typeof value !== "number")
      ? []
      : element(tag("pt"), { idx }, element(tag("v"), {}, encodeCellText(String(value)))),
  );
  return element(
    tag(`${kind}Cache`),
    {},
    childOf(childOf(reference, "numCache"), "formatCode"),
    element(tag("ptCount"), { val: count }),
    ...points,
  );
}

/** Brings the values stored in every chart up to date, for viewers that do not recalculate. */
export function refreshChartCaches(
  parts: Package,
  valueAt: (sheet: string, place: Place) => CellValue | undefined,
): void {
  for (const path of chartPaths(parts))
    for (const reference of descendants(parts.read(path)).filter((node) => /^(num|str)Ref$/.test(localName(node)))) {
      const cache = cacheFor(reference, valueAt);
      const old = cache && childOf(reference, localName(cache));
      if (!cache || (old && serialize(old) === serialize(cache))) continue;
      parts.edit(path);
      reference.children = [childOf(reference, "f")!, cache, ...childrenOf(reference, "extLst")];
    }
}

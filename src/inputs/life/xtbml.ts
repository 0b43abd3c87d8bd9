import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { Described, InputError } from "../../core/input-error";
import { lastAge } from "../../core/life/tables";
import { type Grid, tidy } from "../values/cells";
import { findAgeRows } from "./age-rows";
import { listed, type ListedTable } from "./listed-tables";
import { ratesIn, scaleIn } from "./rates";
import type { LifeTable } from "./table-sheet";

/** The elements at the end of a path of names, whatever their prefixes. */
function under(parent: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (parents, name) =>
      parents
        .flatMap(({ children }) => children)
        .filter((node): node is XmlElement => node instanceof XmlElement && node.name.split(":").at(-1) === name),
    [parent],
  );
}

const textAt = (parent: XmlElement, ...path: string[]): string => tidy(under(parent, ...path)[0]?.text);
const labelOf = (node: XmlElement): string => tidy(node.attributes.t);

/** Values nested by two axes, with the outer one down the side. */
function nestedGrid(name: string, table: XmlElement): Grid {
  const lines = under(table, "Values", "Axis").map((axis) => ({ axis, values: under(axis, "Axis", "Y") }));
  const labels = lines[0]?.values.map(labelOf) ?? [];
  const rows = lines.map(({ axis, values }) => {
    const byLabel = new Map(values.map((value) => [labelOf(value), value.text]));
    if (values.length !== labels.length)
      throw new InputError(name, new Described(`uneven at ${labelOf(axis)}`), "Give every age the same years.");
    return [labelOf(axis), ...labels.map((label) => byLabel.get(label) ?? null)];
  });
  return [["Age", ...labels], ...rows];
}

function readTable(name: string, table: XmlElement, isScale: boolean): LifeTable {
  const axes = under(table, "MetaData", "AxisDef");
  const names = axes.map((axis) => (textAt(axis, "AxisName") || tidy(axis.attributes.id)).toLowerCase());
  const ages = axes[names.findIndex((each) => /\bage\b/.test(each))];
  const isByYear = axes.length === 2 && names.some((each) => /^(?:calendar )?year$/.test(each)) && isScale;
  if (!ages || (axes.length > 1 && !isByYear))
    throw new InputError(
      name,
      new Described(`a table by ${names.join(" and ") || "nothing"}`),
      names.includes("duration")
        ? "Select rates cannot be imported. Import the ultimate rates, and enter factors on them under “Select mortality”."
        : "Choose a table by age alone, or a scale by age and year.",
    );
  const scaling = textAt(table, "MetaData", "ScalingFactor");
  if (Number(scaling)) throw new InputError(`The ScalingFactor of ${name}`, scaling, "Import the plain rates as CSV.");

  const grid = isByYear
    ? nestedGrid(name, table)
    : [["Age", "Rate"], ...under(table, "Values", "Axis", "Y").map((value) => [labelOf(value), value.text])];
  const found = findAgeRows(name, grid);
  const first = textAt(ages, "MinScaleValue");
  const last = textAt(ages, "MaxScaleValue");
  const held = [found.firstAge, lastAge({ firstAge: found.firstAge, rates: found.rows })];
  if (first && last && (Number(first) < held[0]! || Number(last) > held[1]!))
    throw new InputError(
      name,
      new Described(`a table of ages ${held.join(" to ")} that says it covers ${first} to ${last}`),
      "Download the file again.",
    );
  return isScale ? scaleIn(name, found) : ratesIn(name, found, found.columns[0]!);
}

function rootOf(file: string, text: string): XmlElement {
  try {
    return parseXml(text.trim()).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new InputError(file, new Described(`not sound XML at line ${error.line}`), "Download the file again.");
  }
}

/** The tables in the Society of Actuaries' XML format. */
export function tablesInXtbml(file: string, text: string): ListedTable[] {
  const root = rootOf(file, text);
  const tables = under(root, "Table");
  const about = (name: string): string => textAt(root, "ContentClassification", name);
  if (!tables.length || !under(root, "ContentClassification").length)
    throw new InputError(file, new Described("XML with no XTbML table"), "Choose the table's XTbML file.");
  const isScale = /projection scale|improvement/i.test(about("ContentType"));
  return tables.map((table) => {
    const description = textAt(table, "MetaData", "TableDescription");
    const name = (tables.length > 1 && description) || about("TableName") || file;
    const notes = Object.entries({
      Description: description === name ? "" : description,
      Provider: [about("ProviderName"), about("ProviderDomain")].filter(Boolean).join(", "),
      "Table ID": about("TableIdentity"),
    }).flatMap(([label, words]) => (words ? `${label}: ${words}` : []));
    return listed(name, notes, () => readTable(name, table, isScale));
  });
}

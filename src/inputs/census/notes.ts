// What a reader of the review is told about how a census was read.
import type { Headings } from "../tables/headings";
import type { ColumnReader } from "./cells";
import { type CensusColumn, columnFor, fieldName } from "./columns";
import { CODED_COLUMNS, HEADING, type Mapping } from "./mapping";
import type { Census } from "./members";
import { suggestedColumn } from "./suggestions";

type Found = Headings<CensusColumn>;

export function cellNotes({ findings, unknownTiers, columns }: Census, placeholders: number): string[] {
  const hasUnknown = (key: CensusColumn): boolean =>
    key === "tier"
      ? unknownTiers.length > 0 && columns.includes(key)
      : findings.some(({ check, field }) => check === "unreadable" && field === fieldName(key));
  const unknown = CODED_COLUMNS.filter(hasUnknown).map(fieldName);
  return [
    unknown.length &&
      `Some codes are unknown (${unknown.join(", ")}). Map them in the pane, or with the command “map”.`,
    placeholders && `Placeholders such as N/A or 1900-01-01, read as blank: ${placeholders.toLocaleString("en-US")}.`,
  ].filter((note) => typeof note === "string");
}

export function columnNotes(
  { texts, columns }: Found,
  readers: readonly ColumnReader[],
  absent: Readonly<Record<"group" | "tier", string>>,
): string[] {
  const unused = texts.filter((text, place) => text && !readers.some((reader) => reader.place === place));
  return [
    ...readers
      .filter(({ key, place, note }) => note ?? texts[place]!.toLowerCase() !== fieldName(key).toLowerCase())
      .map(({ key, place, note }) => `“${texts[place]}” is read as ${fieldName(key)}${note ? `, ${note}` : ""}.`),
    ...(["group", "tier"] as const)
      .filter((key) => columns[key] === undefined)
      .map((key) => `No column gives the ${key}, so it is “${absent[key]}”.`),
    ...(unused.length ? [`Not used: ${unused.map((text) => `“${text}”`).join(", ")}.`] : []),
  ];
}

/** The columns that are not read, though each looks like one that the census lacks, and no mapping speaks of them. */
export function passedOver({ texts, columns }: Found, mapping: Mapping): string[] {
  const used = Object.values(columns);
  return texts.flatMap((text, place) => {
    const key = used.includes(place) || mapping.of(HEADING, text) ? undefined : suggestedColumn(text);
    return key && !(key in columns) && !(columnFor(key) in columns)
      ? `“${text}” is not used. If it is the ${fieldName(key)}, map it.`
      : [];
  });
}

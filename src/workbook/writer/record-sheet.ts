import { FORMAT_VERSION } from "../../layout/model";
import { type Area, fixedReference, parseReference } from "../address";
import { sameContent } from "../compare";
import { type Content, contentAt, EMPTY, type Snapshot, WorkbookError } from "../port";
import { SHEET_ROWS } from "../row-shift";
import { areaOf, type BlockRecord, type ExhibitRecord, type RowRecord, type Written } from "./record";

/**
 * The hidden sheet that records what is ours; docs/workbook-format.md describes it. Column A holds a line of JSON.
 * Beside each row or column of a block, column B holds a formula that points at it. Excel keeps that formula true
 * through every insertion, deletion, move and rename, which a name for the whole block could not tell apart.
 */
export const RECORD_SHEET = "_PensionFunding";
const BANNER = "Pension Funding keeps its record of this workbook here. Do not edit. Format version:";

/** Stands for a cell written just as the one above it. */
const DITTO = 0;

/** Text goes to Excel as a formula does, and a formula may have 8,192 characters. */
export const CHARACTERS_A_CELL = 8_000;

/** A longer line runs on in the rows below, after this mark. */
const RUNS_ON = "~";
/** It leaves room for the mark, and for the second half of a character that counts twice. */
const PART = new RegExp(`[^]{1,${CHARACTERS_A_CELL - 2}}[\\udc00-\\udfff]?`, "g");

function rowsOfLine(line: string, pointer: Content): Content[][] {
  if (line.length <= CHARACTERS_A_CELL) return [[{ value: line }, pointer]];
  const [first, ...rest] = line.match(PART)!;
  return [[{ value: first }, pointer], ...rest.map((part) => [{ value: RUNS_ON + part }, EMPTY])];
}

type Line =
  | ({ is: "exhibit" } & Omit<ExhibitRecord, "blocks" | "deletedBlocks" | "format"> & { format?: number })
  | ({ is: "block" } & Pick<BlockRecord, "key" | "kind" | "page" | "chart" | "name">)
  | { is: "column"; key: string }
  | ({ is: "row"; cells: Record<string, Written | typeof DITTO> } & Omit<RowRecord, "at" | "cells">);

function pointer(measure: "ROWS" | "COLUMNS", sheet: string, area: Area | undefined): Content {
  return area ? { formula: `${measure}(${fixedReference(sheet, area)})`, value: 1 } : EMPTY;
}

/** It must compare every field of `Written`: a cell that passes is recorded as the one above. */
function isAlike({ formula, value, input, unit, name, span }: Written, other: Written | undefined): boolean {
  return (
    !!other &&
    formula === other.formula &&
    value === other.value &&
    input === other.input &&
    unit === other.unit &&
    name === other.name &&
    span === other.span
  );
}

/** A list is read in the order of its sheet, so in any other order its lines would change at the next refresh. */
function rowsInOrder({ kind, rows }: BlockRecord): readonly RowRecord[] {
  const rank = ({ at = SHEET_ROWS }: RowRecord): number => at;
  return kind === "list" ? [...rows].sort((one, other) => rank(one) - rank(other)) : rows;
}

function blockLines(block: BlockRecord): [Line, Content][] {
  const { key, kind, page, chart, name, sheet } = block;
  const area = areaOf(block);
  const lines: [Line, Content][] = [[{ is: "block", key, kind, page, chart, name }, EMPTY]];
  for (const { key, at } of block.columns)
    lines.push([
      { is: "column", key },
      pointer("COLUMNS", sheet, at === undefined ? at : area && { ...area, left: at, right: at }),
    ]);
  let above: RowRecord["cells"] = {};
  for (const { key, at, height, retired, hidden, cells } of rowsInOrder(block)) {
    const brief: Record<string, Written | typeof DITTO> = {};
    for (const column in cells) brief[column] = isAlike(cells[column]!, above[column]) ? DITTO : cells[column]!;
    lines.push([
      { is: "row", key, height, retired, hidden, cells: brief },
      pointer("ROWS", sheet, at === undefined ? at : area && { ...area, top: at, bottom: at }),
    ]);
    above = cells;
  }
  return lines;
}

/** The sheet's rows, two cells each. */
export function recordRows(records: readonly ExhibitRecord[]): Content[][] {
  const lines = records.flatMap(
    ({
      blocks,
      deletedBlocks = [],
      id,
      kind,
      format,
      example,
      incomplete,
      headlines,
      failures,
      seal,
      pages,
    }): [Line, Content][] => [
      [{ is: "exhibit", id, kind, format, example, incomplete, headlines, failures, seal, pages }, EMPTY],
      ...[...blocks, ...deletedBlocks].flatMap(blockLines),
    ],
  );
  return [
    [{ value: BANNER }, { value: FORMAT_VERSION }],
    ...lines.flatMap(([line, place]) => rowsOfLine(JSON.stringify(line), place)),
  ];
}

export function pointedAt({ formula = "" }: Content): ReturnType<typeof parseReference> {
  return parseReference(/^\w+\((.*)\)$/.exec(formula)?.[1] ?? "");
}

/** `sameContent` for this sheet. One new line moves thousands of pointers, which are told apart by their places alone. */
export function sameInRecord(one: Content, other: Content): boolean {
  if (one.formula !== other.formula) {
    const here = pointedAt(one);
    const there = pointedAt(other);
    if (here?.top !== there?.top || here?.left !== there?.left) return false;
  }
  return sameContent(one, other, RECORD_SHEET);
}

type Draft<T> = { -readonly [K in keyof T]: T[K] extends readonly (infer Item)[] ? Item[] : T[K] };

function* linesOn(snapshot: Snapshot): Generator<[Line, Content]> {
  const textAt = (row: number): string => String(contentAt(snapshot, RECORD_SHEET, { row, column: 0 }).value ?? "");
  for (let row = 1, text; (text = textAt(row));) {
    const pointer = contentAt(snapshot, RECORD_SHEET, { row, column: 1 });
    while (textAt(++row).startsWith(RUNS_ON)) text += textAt(row).slice(RUNS_ON.length);
    yield [JSON.parse(text) as Line, pointer];
  }
}

function parseLines(snapshot: Snapshot): ExhibitRecord[] {
  const records: Draft<ExhibitRecord>[] = [];
  let block!: Draft<BlockRecord>;
  for (const [line, pointer] of linesOn(snapshot)) {
    const target = pointedAt(pointer);
    if (target?.sheet) block.sheet ||= target.sheet;
    const place = target?.sheet === block?.sheet ? target : undefined;
    if (line.is === "exhibit") records.push({ format: 1, ...line, pages: [...line.pages], blocks: [] });
    else if (line.is === "block") {
      const { key, kind, page, chart, name } = line;
      records.at(-1)!.blocks.push((block = { key, kind, page, chart, name, sheet: "", columns: [], rows: [] }));
    } else if (line.is === "column") block.columns.push({ key: line.key, at: place?.left });
    else {
      const above = block.rows.at(-1)?.cells ?? {};
      const cells: Record<string, Written> = {};
      for (const column in line.cells) {
        const cell = line.cells[column]!;
        cells[column] = cell === DITTO ? above[column]! : cell;
      }
      block.rows.push({
        key: line.key,
        height: line.height,
        retired: line.retired,
        hidden: line.hidden,
        at: place?.top,
        cells,
      });
    }
  }
  return records;
}

export function requireKnownFormat(snapshot: Snapshot): void {
  const version = contentAt(snapshot, RECORD_SHEET, { row: 0, column: 1 }).value;
  if (typeof version === "number" && version > FORMAT_VERSION)
    throw new WorkbookError(
      `This workbook is in format ${version}, from a newer Pension Funding. This one reads formats up to ${FORMAT_VERSION}: upgrade it.`,
    );
}

/** A file is opened several times in one action, and its record changes only when it is written. */
const parsed = new WeakMap<object, ExhibitRecord[]>();

function withNoPlace(block: BlockRecord): BlockRecord {
  const unplaced = <T>(item: T): T => ({ ...item, at: undefined });
  return { ...block, rows: block.rows.map(unplaced), columns: block.columns.map(unplaced) };
}

/** The exhibits in a workbook. Blocks that the user deleted are set apart, and an exhibit with none left is left out. */
export function readRecords(snapshot: Snapshot): ExhibitRecord[] {
  const data = snapshot.data.get(RECORD_SHEET)?.rows;
  if (!data?.size) return [];
  try {
    const exists = (block: BlockRecord): boolean =>
      !!areaOf(block) && snapshot.sheets.some(({ name }) => name === block.sheet);
    if (!parsed.has(data)) parsed.set(data, parseLines(snapshot));
    return parsed
      .get(data)!
      .map((record) => ({
        ...record,
        blocks: record.blocks.filter(exists),
        deletedBlocks: record.blocks.filter((block) => !exists(block)).map(withNoPlace),
      }))
      .filter((record) => record.blocks.length);
  } catch (cause) {
    throw new WorkbookError(
      `The hidden sheet ${RECORD_SHEET} has been edited and cannot be read. Go back to an earlier copy of the workbook.`,
      { cause },
    );
  }
}

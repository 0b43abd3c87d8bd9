// The sheet that keeps a workbook's mapping. It is a plain sheet, so no refresh or roll touches it.
import { sameName } from "../../core/collections";
import { Described, InputError, InputErrors } from "../../core/input-error";
import { CENSUS_COLUMNS } from "../../inputs/census/columns";
import {
  CODED_COLUMNS,
  codeOf,
  HEADING,
  HEADING_MEANINGS,
  keyOfRow,
  Mapping,
  type MappingRow,
  MEANINGS,
  unitsOf,
} from "../../inputs/census/mapping";
import { nameKey } from "../../inputs/census/words";
import { type Grid, isBlank, tidy } from "../../inputs/values/cells";
import { fitsDropDown } from "../../inputs/values/choice";
import type { Style } from "../../layout/model";
import { cellAddress, freeSheetName, sheetPrefix } from "../../workbook/address";
import { type Look, lookOf } from "../../workbook/looks";
import { type Edit, type FormatAt, type Outline, type Workbook, WorkbookError } from "../../workbook/port";
import { sheetRows } from "../workbook/read-sheets";
import { markedSheets, markOf } from "./census-marks";

const MAPPING_SHEET = "Census mapping";
/** The hidden name that follows the sheet through a rename. */
const MAPPING_MARK = "_PensionFundingMapping";

const HEADINGS = ["Kind", "In the census", "Read as", "Unit", "Suggestion"];
const WIDTHS = [13, 28, 24, 22, 24];
const ABOUT = [
  "The review, the valuation, the test life and the study all read a census by these rows.",
  "A row with nothing under “Read as” has no effect. A suggestion counts only once it is entered there.",
];
const KINDS = new Map<MappingRow["kind"], string>([
  [HEADING, "Heading"],
  ...CODED_COLUMNS.map((key) => [key, CENSUS_COLUMNS[key].heading] as const),
]);

/** A row of the sheet, with its index. */
type Placed = MappingRow & { readonly row: number };

interface Kept {
  readonly sheet: string;
  readonly rows: readonly Placed[];
  /** The index of the first row below all that the sheet holds. */
  readonly end: number;
}

/** The sheet that is marked or else, as when it was copied from another workbook, the one that has the name. */
export function mappingSheetIn({ names, sheets }: Pick<Outline, "names" | "sheets">): string | undefined {
  const wanted = [...markedSheets(names, MAPPING_MARK), MAPPING_SHEET];
  return wanted.flatMap((name) => sheets.find((sheet) => sameName(sheet.name, name))?.name ?? [])[0];
}

const choicesOf = (kind: MappingRow["kind"]): readonly string[] | undefined =>
  kind === HEADING ? HEADING_MEANINGS : MEANINGS[kind];

function rowsOn(sheet: string, grid: Grid): Placed[] {
  const isHeadings = (cells: Grid[number]): boolean =>
    HEADINGS.slice(0, 4).every((heading, column) => sameName(tidy(cells[column]), heading));
  const top = grid.findIndex(isHeadings);
  if (top < 0)
    throw new WorkbookError(
      `The sheet "${sheet}" has lost its headings. Put ${HEADINGS.slice(0, 4).join(", ")} back in columns A to D, or delete the sheet.`,
    );
  const faults: InputError[] = [];
  const meant = new Map<string, Placed>();
  const rows = grid.flatMap((cells, row): Placed | [] => {
    if (row <= top || cells.slice(1, 4).every(isBlank)) return [];
    const at = (column: number): string => `${sheetPrefix(sheet)}${cellAddress({ row, column })} (${HEADINGS[column]})`;
    const chosen = (column: number, choices: readonly string[] | undefined, isNeeded = false): string | undefined => {
      const word = tidy(cells[column]);
      const choice = choices ? choices.find((each) => nameKey(each) === nameKey(word)) : word || undefined;
      if (!choice && (word || isNeeded))
        faults.push(
          new InputError(at(column), word, choices?.length ? `Enter one of: ${choices.join(", ")}.` : "Clear it."),
        );
      return choice;
    };
    const label = chosen(0, [...KINDS.values()], true);
    const kind = [...KINDS.keys()].find((key) => KINDS.get(key) === label);
    if (!kind) return [];
    const meaning = chosen(2, choicesOf(kind));
    const unit = meaning && chosen(3, unitsOf({ kind, meaning }));
    const placed = { row, kind, text: kind === HEADING ? tidy(cells[1]) : codeOf(cells[1]), meaning, unit };
    if (isBlank(cells[1])) faults.push(new InputError(at(1), null, 'Enter the heading or the code, or "(blank)".'));
    const twin = meaning ? meant.get(keyOfRow(placed)) : undefined;
    if (twin && (twin.meaning !== meaning || twin.unit !== unit))
      faults.push(new InputError(at(1), new Described(`mapped otherwise in row ${twin.row + 1}`), "Keep one of them."));
    if (meaning) meant.set(keyOfRow(placed), placed);
    return placed;
  });
  if (faults.length) throw new InputErrors(faults);
  return rows;
}

async function keptIn(workbook: Workbook, outline: Outline): Promise<Kept | undefined> {
  const sheet = mappingSheetIn(outline);
  if (!sheet) return undefined;
  const grid = await sheetRows(workbook, sheet);
  const end = grid.reduce((last, cells, row) => (cells.every(isBlank) ? last : row + 1), 0);
  return { sheet, rows: rowsOn(sheet, grid), end };
}

/** The workbook's mapping, which is empty if it has none. A fault on its sheet is refused by cell. */
export async function mappingIn(workbook: Workbook): Promise<Mapping> {
  return new Mapping((await keptIn(workbook, await workbook.outline()))?.rows);
}

const look = (style: Style, inTable = true): Look =>
  lookOf({ style, unit: "text" } as Parameters<typeof lookOf>[0], inTable, true);

function newSheet(sheet: string, { names }: Outline): Edit[] {
  const lines: [Style, string[]][] = [
    ["title", [MAPPING_SHEET]],
    ...ABOUT.map((line): [Style, string[]] => ["subtitle", [line]]),
    ["body", []],
    ["heading", HEADINGS],
  ];
  const cells = lines.flatMap(([style, values], row) => values.map((value, column) => ({ row, column, value, style })));
  return [
    { kind: "addSheet", sheet, widths: WIDTHS },
    { kind: "write", sheet, cells: cells.map(({ row, column, value }) => ({ row, column, value })) },
    {
      kind: "format",
      sheet,
      cells: cells.map(({ row, column, style }) => ({
        row,
        column,
        numberFormat: "General",
        look: look(style, style === "heading"),
      })),
    },
    { kind: "sizeRows", sheet, rows: [{ row: 0, height: 24, hidden: false }] },
    { kind: "freezeRows", sheet, count: lines.length },
    { kind: "setUpPage", sheet, landscape: true },
    { ...markOf(MAPPING_MARK, sheet), kind: names.has(MAPPING_MARK) ? "pointName" : "addName" },
  ];
}

function formatsOf(placed: Placed): FormatAt[] {
  const units = unitsOf({ ...placed, meaning: placed.meaning ?? placed.suggestion });
  const choices = [undefined, undefined, choicesOf(placed.kind), units.length ? units : undefined, undefined];
  return choices.map((words, column) => ({
    row: placed.row,
    column,
    numberFormat: "General",
    look: look(column === 2 || words ? "input" : "body"),
    ...(words && fitsDropDown(words) && { accepts: { choices: words } }),
  }));
}

/**
 * Puts rows in the mapping, each in the place of any for the same heading or code. All else on the sheet stays, such as
 * the rows for last year's codes and the user's notes beside them. Gives the sheet's name.
 */
export async function saveMapping(workbook: Workbook, rows: readonly MappingRow[]): Promise<string> {
  const outline = await workbook.outline();
  const kept = await keptIn(workbook, outline);
  const sheet =
    kept?.sheet ??
    freeSheetName(
      MAPPING_SHEET,
      outline.sheets.map(({ name }) => name),
    );
  if (kept ? outline.sheets.some((each) => each.name === sheet && each.protected) : outline.structureProtected)
    throw new WorkbookError(
      `The mapping cannot be saved while ${kept ? `the sheet "${sheet}"` : "the workbook"} is protected. Unprotect it first.`,
    );
  let end = kept?.end ?? ABOUT.length + 3;
  const placed = rows.flatMap((each): Placed[] => {
    const old = kept?.rows.filter((other) => keyOfRow(other) === keyOfRow(each)) ?? [];
    return old.length ? old.map(({ row }) => ({ ...each, row })) : [{ ...each, row: end++ }];
  });
  const cells = placed.flatMap(({ row, kind, text, meaning, unit, suggestion }) =>
    [KINDS.get(kind), text, meaning, unit, meaning ? undefined : suggestion].map((value = "", column) => ({
      row,
      column,
      value: value || null,
    })),
  );
  await workbook.apply([
    ...(kept ? [] : newSheet(sheet, outline)),
    { kind: "write", sheet, cells },
    { kind: "format", sheet, cells: placed.flatMap(formatsOf) },
  ]);
  return sheet;
}

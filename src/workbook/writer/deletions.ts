import { CAPTION, CLOSING, type Exhibit, GAP, HEADING, isDataRow, TOTAL, WATCH } from "../../layout/model";
import { listPath } from "../../inputs/values/entries";
import { type BlockRecord, type ExhibitRecord, type RowRecord, type Written } from "./record";

// What the user has deleted from an exhibit. Its record still says what each row and column held.

/** Something of an exhibit that is gone. */
interface Piece {
  readonly words: string;
  readonly heldInputs: boolean;
}

const MOST_NAMED = 4;
const FRAME_ROWS: Readonly<Record<string, string>> = {
  [CAPTION]: "the caption",
  [HEADING]: "the headings",
  [CLOSING]: "the thin closing row",
  [TOTAL]: "the total",
};

const inUse = ({ rows }: BlockRecord): RowRecord[] => rows.filter(({ retired, key }) => !retired && key !== GAP);
const holdsInputs = ({ cells }: RowRecord): boolean => Object.values(cells).some(({ input }) => input);
const quoted = (cell: Written | undefined): string | undefined =>
  typeof cell?.value === "string" && cell.value ? `“${cell.value}”` : undefined;

function captionOf(block: BlockRecord): string | undefined {
  return quoted(Object.values(block.rows.find(({ key }) => key === CAPTION)?.cells ?? {})[0]);
}

function nameOf(block: BlockRecord): string {
  return (
    captionOf(block) ?? { lines: "some lines", chart: "a chart's rows", table: "a table", list: "a table" }[block.kind]
  );
}

function deletedColumns(block: BlockRecord): Piece[] {
  const rows = inUse(block);
  return block.columns.flatMap(({ key, at }) => {
    if (at !== undefined || key === WATCH) return [];
    const cells = rows.flatMap((row) => row.cells[key] ?? []);
    if (!cells.length) return [];
    const heading = quoted(rows.find((row) => row.key === HEADING)?.cells[key]);
    const column = heading ? `the column ${heading}` : key === "label" ? "the labels" : "a column";
    return { words: `${column} of ${nameOf(block)}`, heldInputs: cells.some(({ input }) => input) };
  });
}

function deletedRows(block: BlockRecord): Piece[] {
  // Deleting a row of a list is how an entry is removed.
  const gone = inUse(block).filter(({ key, at }) => at === undefined && !(block.kind === "list" && isDataRow(key)));
  return gone.map((row) => {
    const label = block.kind === "lines" && quoted(row.cells.label);
    const words = label ? `the row ${label}` : `${FRAME_ROWS[row.key] ?? "a row"} of ${nameOf(block)}`;
    return { words, heldInputs: holdsInputs(row) };
  });
}

function deletedBlock(block: BlockRecord): Piece {
  return {
    words: captionOf(block) ? `all of ${nameOf(block)}` : nameOf(block),
    heldInputs: inUse(block).some(holdsInputs),
  };
}

function listed(pieces: readonly Piece[]): string {
  // An input is named before anything that a refresh can work out again.
  const ordered = [...pieces].sort((one, other) => Number(other.heldInputs) - Number(one.heldInputs));
  const words = [...new Set(ordered.map((piece) => piece.words))];
  const more = words.length - MOST_NAMED;
  return new Intl.ListFormat("en-US").format(more > 1 ? [...words.slice(0, MOST_NAMED), `${more} more`] : words);
}

function outcome(pieces: readonly Piece[]): string {
  return pieces.some(({ heldInputs }) => heldInputs)
    ? "A refresh restores the cells, but not what was entered in them: enter it again, or go back to an earlier copy of the workbook."
    : "A refresh restores what is gone. To leave something out, hide it.";
}

/** A sheet of inputs that only some workbooks have, such as a plan's part, is removed by deleting it. */
function removedSheet(blocks: readonly BlockRecord[]): string[] {
  if (!blocks.flatMap(inUse).some(holdsInputs)) return [];
  const title = quoted(Object.values(blocks[0]!.rows[0]!.cells)[0]);
  return [
    `${title ? `The sheet titled ${title}` : "A sheet of inputs"} was deleted. A refresh hides the pages that drew on it, which can be added again.`,
  ];
}

/** For each sheet, whole sentences that say what is gone, and what laying out `exhibit` does about it. */
export function deletionsIn(record: ExhibitRecord, exhibit: Exhibit): string[] {
  const gone = (record.deletedBlocks ?? []).filter((block) => inUse(block).length);
  return record.pages.flatMap(({ key }) => {
    const isOnPage = ({ page }: BlockRecord): boolean => page === key;
    const left = record.blocks.filter(isOnPage);
    const page = exhibit.pages.find((each) => each.key === key);
    if (!page) return left.length ? [] : removedSheet(gone.filter(isOnPage));
    const pieces = [
      ...gone.filter(isOnPage).map(deletedBlock),
      ...left.flatMap(deletedColumns),
      ...left.flatMap(deletedRows),
    ];
    if (!pieces.length) return [];
    return left[0]
      ? `Deleted from "${left[0].sheet}": ${listed(pieces)}. ${outcome(pieces)}`
      : `The sheet "${page.sheetName}" was deleted. ${outcome(pieces)}`;
  });
}

function inputsLostFrom(block: BlockRecord, isWhole: boolean): string[] {
  const rows = inUse(block).filter(holdsInputs);
  const columns = block.columns.filter(
    ({ key, at }) => at === undefined && rows.some(({ cells }) => cells[key]?.input),
  );
  if (block.kind === "lines")
    return rows.filter(({ at }) => isWhole || at === undefined || columns.length).map(({ key }) => key);
  if (isWhole) return rows.length ? [block.key] : [];
  return rows
    .filter(({ at }) => at !== undefined)
    .flatMap((row) => columns.map((column) => listPath(block.key, column.key, row.key)));
}

/** The paths of the inputs whose cells were deleted. */
export function deletedInputs({ blocks, deletedBlocks = [] }: ExhibitRecord): string[] {
  return [
    ...blocks.flatMap((block) => inputsLostFrom(block, false)),
    ...deletedBlocks.flatMap((block) => inputsLostFrom(block, true)),
  ];
}

import type { Sliced } from "../../core/sliced";
import { contentAt, type Edit, EMPTY, type Snapshot, WorkbookError } from "../port";
import { type CellChange, Changes, groupBySheet, type TypedOver } from "./changes";
import { BlockDiff } from "./diff-cells";
import { diffCharts } from "./diff-charts";
import { diffNames } from "./diff-names";
import { addPages, diffPages } from "./diff-pages";
import { diffShading } from "./diff-shading";
import { diffWatched } from "./diff-watched";
import { type Build, placeExhibit, Room } from "./placement";
import { type BlockRecord, type ExhibitRecord, type RowRecord, type Shifts, shiftRecord } from "./record";
import { RECORD_SHEET, recordRows, sameInRecord } from "./record-sheet";
import { Resolver } from "./resolver";
import { sealOf } from "./settled";

/** All that would change. Preview, `check`, the write itself, undo and recovery each use this one result. */
export interface Diff {
  readonly edits: readonly Edit[];
  readonly addedSheets: readonly string[];
  /** Rows inserted in sheets that were there before. */
  readonly shifts: Shifts;
  readonly cells: readonly CellChange[];
  readonly turnedRows: Readonly<Changes["turnedRows"]>;
  readonly reversals: readonly Edit[];
  readonly typedOver: readonly TypedOver[];
  readonly keepsTypedOver: boolean;
  readonly replacedLinks: readonly TypedOver[];
  readonly detours: readonly string[];
  readonly records: readonly ExhibitRecord[];
}

/** Whether every key has the same address in both, as after most refreshes. */
function standsAlike(one: ExhibitRecord, other: ExhibitRecord): boolean {
  type Placed = Pick<RowRecord, "key" | "at" | "retired">;
  const alike = <T>(these: readonly T[], those: readonly T[], isAlike: (one: T, other: T) => boolean): boolean =>
    these.length === those.length && these.every((each, index) => isAlike(each, those[index]!));
  const inPlace = (a: Placed, b: Placed): boolean => a.key === b.key && a.at === b.at && !a.retired === !b.retired;
  return alike(
    one.blocks,
    other.blocks,
    (a, b) =>
      a.key === b.key &&
      a.kind === b.kind &&
      a.sheet === b.sheet &&
      alike(a.columns, b.columns, inPlace) &&
      alike(a.rows, b.rows, inPlace),
  );
}

function* diffExhibit(
  changes: Changes,
  { exhibit, entries }: Build,
  placed: ExhibitRecord,
  old: ExhibitRecord | undefined,
): Sliced<ExhibitRecord> {
  const firstCell = changes.cells.length;
  const before = old && new Resolver(old);
  const moved = old && shiftRecord(old, changes.shifts);
  const differ = new BlockDiff(
    changes,
    {
      before,
      shifted: moved === old ? before : new Resolver(moved!),
      after: old && standsAlike(old, placed) ? before! : new Resolver(placed),
    },
    !!old && old.format < placed.format,
  );
  const laidOut = new Map(exhibit.pages.flatMap((page) => page.blocks).map((block) => [block.key, block]));
  const olds = new Map(old?.blocks.map((block) => [block.key, block]));
  const blocks: BlockRecord[] = [];
  for (const block of placed.blocks) {
    yield `Comparing “${block.sheet}”`;
    blocks.push(differ.run(block, olds.get(block.key), laidOut.get(block.key)));
  }
  const record = { ...placed, blocks };
  yield "Fitting the pages";
  diffNames(changes, record, old);
  for (const { edit, reversal } of diffWatched(changes.snapshot, exhibit.watched)) {
    changes.fittings.push(edit);
    changes.reversals.push(reversal);
  }
  const toldBefore = changes.detours.length;
  const drawn = diffCharts(changes, record, old);
  const hasChartToDraw = changes.detours.length > toldBefore;
  diffShading(changes, exhibit, record, old);
  // A new seal is not worth a change of its own, which the user would be told of and could undo.
  const isSame =
    changes.cells.slice(firstCell).every(({ valueOnly }) => valueOnly) &&
    JSON.stringify(old?.headlines) === JSON.stringify(record.headlines);
  const seal = isSame ? old?.seal : entries && sealOf(exhibit, entries, changes.snapshot);
  return {
    ...record,
    blocks: drawn,
    seal: hasChartToDraw ? undefined : seal,
    pages: diffPages(changes, exhibit, record, old),
  };
}

export function diffRecordSheet(changes: Changes, records: readonly ExhibitRecord[]): void {
  const rows = recordRows(records);
  const existing = changes.snapshot.data.get(RECORD_SHEET)?.rows;
  for (let row = 0; row < Math.max(rows.length, existing?.size ?? 0); row++)
    for (const column of [0, 1]) {
      const before = contentAt(changes.snapshot, RECORD_SHEET, { row, column });
      const change = {
        sheet: RECORD_SHEET,
        row,
        oldRow: existing && row,
        column,
        before,
        after: rows[row]?.[column] ?? EMPTY,
      };
      changes.write(change, changes.shifted(before, RECORD_SHEET), sameInRecord);
    }
}

export function requireUnprotected(snapshot: Snapshot, edits: readonly Edit[]): void {
  const touched = new Set(edits.map((edit) => "sheet" in edit && edit.sheet));
  const locked = snapshot.sheets
    .filter((sheet) => sheet.protected && touched.has(sheet.name))
    .map(({ name }) => `"${name}"`);
  if (locked.length)
    throw new WorkbookError(
      `Nothing was changed: ${locked.join(", ")} is protected. Choose Review > Unprotect Sheet, then try again.`,
    );
  if (snapshot.structureProtected && edits.some(({ kind }) => kind.endsWith("Sheet")))
    throw new WorkbookError(
      "Nothing was changed: the workbook's structure is protected. Turn off Review > Protect Workbook, then try again.",
    );
}

/** Works out, without touching the workbook, the edits that make it hold these exhibits. */
export function* diff(
  snapshot: Snapshot,
  records: readonly ExhibitRecord[],
  builds: readonly Build[],
  options: Changes["options"],
): Sliced<Diff> {
  const oldOf = ({ id }: { id: string }): ExhibitRecord | undefined => records.find((record) => record.id === id);
  const sheets = snapshot.sheets.map(({ name }) => name);
  const room = new Room();
  const placed: ReturnType<typeof placeExhibit>[] = [];
  for (const build of builds) {
    yield "Fitting the pages";
    placed.push(placeExhibit(build, oldOf(build), sheets, room));
  }
  room.settle();
  const addedSheets = sheets.slice(snapshot.sheets.length);
  const shifts = new Map([...room.shifts].filter(([sheet]) => !addedSheets.includes(sheet)));

  const changes = new Changes(snapshot, shifts, options);
  const built: ExhibitRecord[] = [];
  for (const [index, build] of builds.entries()) {
    yield "Fitting the pages";
    built.push(yield* diffExhibit(changes, build, placed[index]!(changes), oldOf(build)));
  }
  yield "Listing the changes";
  const kept = records.map((old) => built.find(({ id }) => id === old.id) ?? shiftRecord(old, shifts));
  const all = [...kept, ...built.filter((record) => !oldOf(record))];
  if (all.length) diffRecordSheet(changes, all);

  yield "Listing the changes";
  const order = snapshot.sheets.map(({ name }) => name);
  const additions = builds.flatMap(({ exhibit }, index) => addPages(exhibit, built[index]!, order));
  if (all.length && !sheets.includes(RECORD_SHEET)) {
    addedSheets.push(RECORD_SHEET);
    additions.push({ kind: "addSheet", sheet: RECORD_SHEET, secret: true });
  }
  return diffOf(changes, all, additions, addedSheets);
}

/** Some changes as edits, after which the workbook holds these records. */
export function diffOf(
  changes: Changes,
  records: readonly ExhibitRecord[],
  additions: readonly Edit[] = [],
  addedSheets: readonly string[] = [],
): Diff {
  const { shifts, options } = changes;
  const unformatting = (all: Changes["unformatted"]): Edit[] =>
    groupBySheet(all).map(([sheet, cells]) => ({ kind: "unformat", sheet, cells }));
  const edits: Edit[] = [
    ...additions,
    ...[...shifts].map(([sheet, { runs }]): Edit => ({ kind: "insertRows", sheet, runs })),
    ...groupBySheet(changes.narrowed).map(([sheet, cells]): Edit => ({ kind: "merge", sheet, cells })),
    ...unformatting(changes.unformatted),
    ...groupBySheet(changes.formats).map(([sheet, cells]): Edit => ({ kind: "format", sheet, cells })),
    ...groupBySheet(changes.cells).map(([sheet, cells]): Edit => ({
      kind: "write",
      sheet,
      cells: cells.map(({ row, column, after }) => ({ row, column, ...after })),
    })),
    ...groupBySheet(changes.rows).map(([sheet, rows]): Edit => ({ kind: "sizeRows", sheet, rows })),
    ...changes.fittings,
  ];
  const reversals = [...unformatting(changes.newlyFormatted), ...changes.reversals];
  const { cells, turnedRows, typedOver, replacedLinks, detours } = changes;
  const keepsTypedOver = typedOver.length > 0 && !options.overwrite;
  return {
    edits,
    addedSheets,
    shifts,
    cells,
    turnedRows,
    reversals,
    typedOver,
    keepsTypedOver,
    replacedLinks,
    detours,
    records,
  };
}

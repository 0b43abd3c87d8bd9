import type { CellValue } from "../../inputs/values/cells";
import { MOST_TEXT_CELLS } from "../../inputs/tables/delimited";
import { atOnce, type Sliced } from "../../core/sliced";
import { parseReference, type Place } from "../address";
import { DAYS_TO_1904 } from "../dates";
import type { Pacer } from "../pacer";
import {
  type Content,
  type Edit,
  EMPTY,
  isEmpty,
  type Outline,
  type Piece,
  type SheetData,
  type Workbook,
  WorkbookError,
} from "../port";
import { RowShift } from "../row-shift";
import { Book, isHidden, isOn } from "./book";
import { readCell, stringItemText, writeCell } from "./cell";
import { addChart, chartsOn, deleteChart, pointChart, refreshChartCaches } from "./charts";
import { columnWidths, sizeColumns } from "./columns";
import {
  formatCells,
  freezeRows,
  frozenRowsOf,
  merge,
  paginate,
  setPrintArea,
  setUpPage,
  shade,
  sizeRows,
  unformat,
} from "./formatting";
import { Package } from "./package";
import { piecesOfXml, requireFewCells } from "./pieces";
import { countFilled, type Filled } from "./rows-xml";
import { blankSheet, Sheet } from "./sheet";
import { shiftRows } from "./shift-rows";
import { readMarks } from "./stale-marks";
import { Styles } from "./styles";
import { childrenOf, descendants, type Element } from "./xml";

const FORMULA = /<(\w+:)?f[\s>/]/;

/** The user knows nothing of our hidden sheets. */
const inWords = (sheet: string): string => (sheet.startsWith("_") ? "the workbook" : `“${sheet}”`);

/** An .xlsx file. It patches the parts that an edit touches, and leaves the rest of the file as it came. */
export class XlsxWorkbook implements Workbook {
  readonly calculates = false;
  private readonly sheets = new Map<string, Sheet>();
  private cachedStyles?: Styles;
  private strings?: string[];
  private original?: XlsxWorkbook;
  isChanged = false;
  pacer?: Pacer;
  /** Each insertion or deletion of rows since the file was opened. */
  readonly shifts: RowShift[] = [];

  private constructor(readonly book: Book) {}

  static open(bytes: Uint8Array): XlsxWorkbook {
    return new XlsxWorkbook(new Book(Package.open(bytes)));
  }

  static blank(): XlsxWorkbook {
    return new XlsxWorkbook(Book.blank());
  }

  /** The file before any edit. */
  asOpened(): XlsxWorkbook {
    const parts = this.book.parts.asOpened();
    return (this.original ??= parts ? new XlsxWorkbook(new Book(parts)) : XlsxWorkbook.blank());
  }

  /** Whether a sheet is known to hold no formula. */
  isData(sheet: string): boolean {
    return !this.book.parts.mightHold(this.book.sheet(sheet).path, FORMULA);
  }

  private get styles(): Styles {
    return (this.cachedStyles ??= new Styles(this.book));
  }

  readonly sheet = (name: string): Sheet => {
    if (!this.sheets.has(name)) {
      const { name: spelling, path } = this.book.sheet(name);
      if (spelling !== name) return this.sheet(spelling);
      this.sheets.set(name, new Sheet(this.book.parts, path));
    }
    return this.sheets.get(name)!;
  };

  private readonly sharedString = (index: number): string => {
    const { parts, path } = this.book;
    this.strings ??= parts
      .related(path, "sharedStrings")
      .flatMap((link) => childrenOf(parts.read(link.path), "si").map(stringItemText));
    return this.strings[index] ?? "";
  };

  editCell(sheet: string, place: Place): Element {
    this.isChanged = true;
    return this.sheet(sheet).editCell(place);
  }

  contentAt(sheet: string, { row, column }: Place): Content {
    const cell = this.sheet(sheet).rows.get(row)?.cells.get(column);
    return cell ? readCell(cell, this.sharedString) : EMPTY;
  }

  /** A cell's value, with a date in the 1900 system whichever the workbook uses. */
  shownValue(sheet: string, place: Place): CellValue {
    const { value } = this.contentAt(sheet, place);
    if (!this.book.date1904 || typeof value !== "number") return value;
    return this.styles.isDate(this.sheet(sheet).rows.get(place.row)?.cells.get(place.column)?.attributes.s)
      ? value + DAYS_TO_1904
      : value;
  }

  async outline(): Promise<Outline> {
    const { book } = this;
    const sheets = book.sheets().map(({ name, path }) => ({
      name,
      protected:
        book.parts.mightHold(path, "sheetProtection") &&
        isOn(this.sheet(name).part("sheetProtection")?.attributes.sheet),
      isData: !book.parts.mightHold(path, FORMULA),
    }));
    const { structureProtected, date1904 } = book;
    return { sheets, names: book.names(), structureProtected, date1904, stale: readMarks(this) };
  }

  async read(sheets: readonly string[]): Promise<Map<string, SheetData>> {
    const data = new Map<string, SheetData>();
    for (const name of sheets) {
      if (this.pacer) await this.pacer.pause(`Reading ${inWords(name)}`);
      data.set(name, this.dataOf(this.sheet(name)));
    }
    return data;
  }

  async *pieces(name: string): AsyncGenerator<Piece> {
    for (const piece of this.piecesOf(name)) {
      yield piece;
      await this.pacer?.pause(`Reading ${inWords(name)}`);
    }
  }

  *piecesOf(name: string): Generator<Piece> {
    const { parts } = this.book;
    const { path } = this.book.sheet(name);
    const valueOf = (cell: Element): CellValue => readCell(cell, this.sharedString).value;
    if (!parts.isParsed(path)) {
      // A cell takes more than a byte, so a smaller sheet need not be counted first.
      if (parts.sizeOf(path) > MOST_TEXT_CELLS) requireFewCells(name, this.filledOn(name).cells);
      return yield* piecesOfXml(name, parts.text(path), valueOf);
    }
    const rows: CellValue[][] = [];
    for (const [{ row, column }, cell] of this.sheet(name).cells()) {
      while (rows.length <= row) rows.push([]);
      while (rows[row]!.length < column) rows[row]!.push(null);
      rows[row]![column] = valueOf(cell);
    }
    yield { top: 0, rows, share: 1 };
  }

  /** Of a sheet as the file came, and found without parsing it, so that one past a limit is refused soon. */
  filledOn(name: string): Filled {
    return countFilled(this.book.parts.textInRuns(this.book.sheet(name).path));
  }

  private contentsOf(sheet: Sheet): NonNullable<Sheet["contents"]> {
    const rows = new Map<number, Map<number, Content>>();
    const isRowHidden = new Map<number, boolean>();
    sheet.rows.forEach(({ node, cells }, row) => {
      const contents = new Map<number, Content>();
      cells.forEach((cell, column) => {
        const content = readCell(cell, this.sharedString);
        if (!isEmpty(content)) contents.set(column, content);
      });
      if (contents.size) rows.set(row, contents);
      isRowHidden.set(row, isOn(node.attributes.hidden));
    });
    return { rows, isRowHidden };
  }

  private dataOf(sheet: Sheet): SheetData {
    const comments = sheet.parts
      .related(sheet.path, "comments")
      .flatMap(({ path }) => descendants(sheet.parts.read(path), "comment"));
    return {
      ...(sheet.contents ??= this.contentsOf(sheet)),
      commentedRows: new Set(comments.flatMap(({ attributes }) => parseReference(attributes.ref ?? "")?.top ?? [])),
      charts: chartsOn(sheet).map((chart) => chart.name),
      pageBreaks: childrenOf(sheet.part("rowBreaks")).map(({ attributes }) => Number(attributes.id)),
      widths: columnWidths(sheet),
      frozenRows: frozenRowsOf(sheet),
    };
  }

  async apply(edits: readonly Edit[]): Promise<void> {
    const shifts: RowShift[] = [];
    this.pacer?.beginWriting();
    for (const [index, edit] of edits.entries()) {
      if (this.pacer) await this.pacer.pause(`Writing, ${Math.floor((100 * index) / edits.length)}%`);
      if (edit.kind !== "insertRows") this.applyEdit(edit);
      else shifts.push(new RowShift(edit.sheet, edit.runs));
      // Every formula is looked at once for a run of insertions, and not once for each sheet.
      if (shifts.length && edits[index + 1]?.kind !== "insertRows") this.shiftRows(shifts.splice(0));
    }
  }

  private shiftRows(shifts: readonly RowShift[]): void {
    this.isChanged = true;
    this.shifts.push(...shifts);
    shiftRows(this.book, this.sheet, shifts);
  }

  applyEdit(edit: Edit): void {
    const { book, sheet } = this;
    this.isChanged = true;
    switch (edit.kind) {
      case "addSheet":
        book.addSheet(edit.sheet, blankSheet(edit.widths), !!edit.secret);
        return edit.position === undefined ? undefined : book.moveSheet(edit.sheet, edit.position);
      case "deleteSheet":
        this.sheets.delete(edit.sheet);
        return book.deleteSheet(edit.sheet);
      case "showSheet":
        return book.showSheet(edit.sheet, edit.visible);
      case "insertRows":
      case "deleteRows":
        return this.shiftRows([new RowShift(edit.sheet, edit.runs, edit.kind === "deleteRows")]);
      case "write":
        return edit.cells.forEach((cell) => writeCell(sheet(edit.sheet).editCell(cell), cell));
      case "format":
        return formatCells(sheet(edit.sheet), this.styles, edit.cells);
      case "unformat":
        return unformat(sheet(edit.sheet), edit.cells);
      case "merge":
        return merge(sheet(edit.sheet), edit.cells);
      case "sizeColumns":
        return sizeColumns(sheet(edit.sheet), edit);
      case "sizeRows":
        return sizeRows(sheet(edit.sheet), edit);
      case "shade":
        return shade(sheet(edit.sheet), this.styles, edit);
      case "addChart":
        return addChart(sheet(edit.sheet), edit.name, edit.chart);
      case "pointChart":
        return pointChart(sheet(edit.sheet), edit.name, edit.chart);
      case "deleteChart":
        return deleteChart(sheet(edit.sheet), edit.name);
      case "setUpPage":
        return setUpPage(sheet(edit.sheet), edit);
      case "freezeRows":
        return freezeRows(sheet(edit.sheet), edit);
      case "setPrintArea":
        return setPrintArea(book, edit);
      case "paginate":
        return paginate(book, sheet(edit.sheet), edit);
      case "addName":
      case "pointName":
        return book.setName(edit.name, edit.reference, edit);
      case "deleteName":
        return book.setName(edit.name, undefined);
    }
  }

  save(seal?: string): Uint8Array {
    return atOnce(this.saving(seal));
  }

  *saving(seal?: string): Sliced<Uint8Array> {
    const { book } = this;
    if (book.sheets().every(isHidden))
      throw new WorkbookError("The workbook has no sheet to show yet. Build an exhibit first.");
    book.openOnVisibleSheet();
    if (this.isChanged) {
      book.requestRecalculation();
      refreshChartCaches(book.parts, (sheet, place) =>
        this.sheets.has(sheet) ? this.contentAt(sheet, place).value : undefined,
      );
    }
    for (const sheet of this.sheets.values()) {
      yield "Saving";
      sheet.flush();
    }
    return yield* book.parts.saving(seal);
  }
}

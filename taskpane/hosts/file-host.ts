import { EditQueue } from "../../src/actions/sheets/edit-queue";
import { paced } from "../../src/workbook/pacer";
import type { Edit, Workbook } from "../../src/workbook/port";
import { staleLines } from "../../src/workbook/stale";
import type { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { PanePacer } from "../jobs/pane-pacer";
import { bytesOf } from "./chosen-file";
import { loadCalculator } from "./calculator";
import { downloadWorkbook } from "./download";
import type { Host } from "./host";
import { Selection } from "./selection";
import { TypingWriter } from "./typing-writer";

async function adapter(): Promise<typeof XlsxWorkbook> {
  return (await import(/* webpackChunkName: "xlsx" */ "../../src/workbook/xlsx/xlsx-workbook")).XlsxWorkbook;
}

const fileTools = () => import(/* webpackChunkName: "xlsx" */ "../../src/actions/workbook/refresh-file");
const recalculation = () => import(/* webpackChunkName: "xlsx" */ "../../src/actions/workbook/recalculate");

/** A workbook held in the browser's memory. It never leaves the machine. */
export class FileHost implements Host {
  readonly pacer = new PanePacer();
  readonly selection = new Selection();
  name = "Pension Funding.xlsx";
  private readonly writer = new TypingWriter(this.pacer, {
    workbook: () => this.typedIn!,
    version: () => this.version,
    catchUp: () => this.catchUp(),
  });
  /** What is typed in the view of the sheets. */
  readonly edits = new EditQueue(this.writer);
  /** Only for showing the sheets. Every change goes through `workbook`. */
  file?: XlsxWorkbook;
  private watched?: Workbook;
  /** The same workbook, for the writer of typing. Its reads do not wait for a write to end. */
  private typedIn?: Workbook;
  private version = 0;
  private isChanged = false;
  private isCalculated = true;
  /** Whether the action in progress has opened, changed or saved the file. */
  private isNews = false;

  get unsaved(): boolean {
    return this.isChanged || this.edits.current().pending.length > 0;
  }

  current(): Workbook | undefined {
    return this.watched;
  }

  async workbook(): Promise<Workbook> {
    return this.watched ?? this.hold((await adapter()).blank());
  }

  async goTo(sheet: string, address = "A1"): Promise<void> {
    this.selection.set({ sheet, address });
  }

  async open(file: File): Promise<void> {
    const opened = (await adapter()).open(await bytesOf(file));
    opened.pacer = this.pacer;
    await (await fileTools()).openFileSession(opened, loadCalculator);
    this.hold(opened);
    this.name = file.name;
    this.isChanged = false;
    this.isCalculated = this.isNews = true;
  }

  private async calculate(): Promise<void> {
    if (!this.isCalculated) await (await recalculation()).recalculate(this.file!, loadCalculator);
    this.isCalculated = true;
  }

  async catchUp(): Promise<string[]> {
    if (!this.isNews) return [];
    this.isNews = false;
    await this.calculate();
    return staleLines((await this.file!.outline()).stale);
  }

  async bytes(): Promise<Uint8Array> {
    await this.calculate();
    return paced(this, this.file!.saving());
  }

  async save(): Promise<void> {
    downloadWorkbook(this.name, await this.bytes());
    this.isChanged = false;
    this.isNews = true;
  }

  async deliver(suffix: string, bytes: Uint8Array): Promise<string> {
    const name = this.name.replace(/(\.xls[xm])?$/i, ` ${suffix}.xlsx`);
    downloadWorkbook(name, bytes);
    return `${name} is in your downloads.`;
  }

  private hold(file: XlsxWorkbook): Workbook {
    const apply = (edits: readonly Edit[]): Promise<void> => {
      this.pacer.beginWriting();
      this.version++;
      this.isChanged = this.isNews = true;
      this.isCalculated = false;
      return file.apply(edits);
    };
    file.pacer = this.pacer;
    this.file = file;
    this.version++;
    this.edits.forget();
    this.selection.set(undefined);
    this.typedIn = {
      calculates: false,
      pacer: this.pacer,
      outline: () => file.outline(),
      read: (sheets) => file.read(sheets),
      pieces: (sheet) => file.pieces(sheet),
      apply,
    };
    return (this.watched = this.writer.betweenWrites(this.typedIn));
  }
}

import type { Edit, Workbook } from "../../src/workbook/port";
import type { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import type { Host } from "./host";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

async function adapter(): Promise<typeof XlsxWorkbook> {
  return (await import(/* webpackChunkName: "xlsx" */ "../../src/workbook/xlsx/xlsx-workbook")).XlsxWorkbook;
}

export function download(name: string, bytes: Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: XLSX_TYPE }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A workbook held in the browser's memory. It never leaves the machine. */
export class FileHost implements Host {
  name = "Pension Funding.xlsx";
  unsaved = false;
  private file?: XlsxWorkbook;
  private watched?: Workbook;

  current(): Workbook | undefined {
    return this.watched;
  }

  async workbook(): Promise<Workbook> {
    return this.watched ?? this.hold((await adapter()).blank());
  }

  async open(file: File): Promise<void> {
    this.hold((await adapter()).open(new Uint8Array(await file.arrayBuffer())));
    this.name = file.name;
    this.unsaved = false;
  }

  save(): void {
    if (this.file) download(this.name, this.file.save());
    this.unsaved = false;
  }

  private hold(file: XlsxWorkbook): Workbook {
    const apply = (edits: readonly Edit[]): Promise<void> => {
      this.unsaved = true;
      return file.apply(edits);
    };
    this.file = file;
    return (this.watched = {
      calculates: false,
      outline: () => file.outline(),
      read: (sheets) => file.read(sheets),
      apply,
    });
  }
}

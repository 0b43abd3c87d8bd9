import type { Edit, EditOf, Outline, Piece, SheetData, Workbook } from "../port";
import { inExcel } from "./batch";
import { stepsOf } from "./edits";
import { readPiece, usedArea } from "./pieces";
import { readOutline, readSheets } from "./read";

/** Excel on the web refuses a request over 5 MB. */
const LARGEST_REQUEST_BYTES = 4_000_000;

/** The workbook that is open in Excel. */
export class ExcelWorkbook implements Workbook {
  readonly calculates = true;

  outline(): Promise<Outline> {
    return inExcel(readOutline);
  }

  read(sheets: readonly string[]): Promise<Map<string, SheetData>> {
    return readSheets(sheets);
  }

  async *pieces(sheet: string): AsyncGenerator<Piece> {
    const used = await inExcel((context) => usedArea(context, sheet));
    for (let top = used.top; top <= used.bottom;) {
      const piece = await inExcel((context) => readPiece(context, sheet, used, top));
      top += piece.rows.length;
      yield piece;
    }
  }

  async apply(edits: readonly Edit[]): Promise<void> {
    await this.send(edits);
    const charts = edits.filter((edit): edit is EditOf<"addChart"> => edit.kind === "addChart");
    // A chart has alternative text only as a shape, and not every Excel lists charts among its shapes.
    if (charts.length)
      await inExcel(async ({ workbook }) => {
        for (const { sheet, name, chart } of charts)
          workbook.worksheets.getItem(sheet).shapes.getItem(name).altTextDescription = chart.description;
      }).catch(() => undefined);
  }

  private send(edits: readonly Edit[]): Promise<void> {
    return inExcel(async (context) => {
      let bytes = 0;
      for (const step of edits.flatMap((edit) => stepsOf(context.workbook, edit))) {
        if (bytes && bytes + step.bytes > LARGEST_REQUEST_BYTES) {
          // eslint-disable-next-line office-addins/no-context-sync-in-loop -- only when a request is full
          await context.sync();
          bytes = 0;
        }
        step.queue();
        bytes += step.bytes;
      }
    });
  }
}

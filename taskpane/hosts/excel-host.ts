import { Watched } from "../../src/core/watched";
import { cellAddress } from "../../src/workbook/address";
import { listen } from "../../src/workbook/excel/events";
import { ExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { openCopy, workbookBytes } from "../../src/workbook/excel/file";
import { activeCell, enterFormula, goTo, selectedValues } from "../../src/workbook/excel/selection";
import { PanePacer } from "../jobs/pane-pacer";
import { downloadWorkbook } from "./download";
import type { Host } from "./host";
import { answerRibbon } from "./ribbon";
import { Selection } from "./selection";

/** Whether Office has opened this page, by the signs that office.js itself looks for. They are there without it. */
export function isInOffice(): boolean {
  return (
    location.search.includes("_host_Info=") ||
    window.name.includes('"hostInfo"') ||
    "agaveHost" in window ||
    "GetHostInfo" in (window.external ?? {})
  );
}

async function deliver(suffix: string, bytes: Uint8Array): Promise<string> {
  const refusal = await openCopy(bytes);
  if (refusal === undefined) return "It has opened as a new workbook, for you to save. It may be behind this window.";
  downloadWorkbook(`${suffix}.xlsx`, bytes);
  return `${refusal} So it was downloaded as ${suffix}.xlsx. If it is not in your downloads, save this workbook and do the same in a browser.`;
}

/** Follows the selection only while a view shows it, since each move costs a request. */
function excelSelection(): { selection: Selection; onSelect(): void } {
  const read = (): void =>
    void activeCell().then(
      (cell) => selection.set({ sheet: cell.sheet, address: cellAddress(cell) }),
      // A chart or a picture is selected, and the last cell stands.
      () => undefined,
    );
  const selection = new Selection(read);
  return { selection, onSelect: () => (selection.isWatched ? read() : selection.set(undefined)) };
}

/** The host for live Excel, if office.js has loaded and says that this is Excel. */
export async function excelHost(): Promise<Host | undefined> {
  if (typeof Office === "undefined") return undefined;
  answerRibbon();
  if ((await Office.onReady()).host !== Office.HostType.Excel) return undefined;
  const { selection, onSelect } = excelSelection();
  const edits = new Watched<void>(undefined);
  // If Excel refuses, the pane still reads the workbook afresh for each action.
  listen({ onSelect, onEdit: () => edits.set() }).catch(() => undefined);
  const pacer = new PanePacer();
  const workbook = new ExcelWorkbook(pacer);
  return {
    pacer,
    selection,
    goTo,
    current: () => workbook,
    workbook: async () => workbook,
    bytes: workbookBytes,
    deliver,
    live: {
      onEdit: edits.subscribe,
      selectedValues,
      enterFormula,
      takeCautions: () => workbook.takeCautions(),
    },
  };
}

/** Whether Office's own theme is dark, where Office says. */
export function isOfficeDark(): boolean | undefined {
  try {
    const green = parseInt(Office.context.officeTheme.bodyBackgroundColor.slice(-4, -2), 16);
    return Number.isNaN(green) ? undefined : green < 128;
  } catch {
    // There is no Office in a browser, and in some versions of Excel merely reading the theme throws.
    return undefined;
  }
}

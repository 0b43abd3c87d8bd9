import { ExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { activeCell, enterFormula, goTo, selectedValues } from "../../src/workbook/excel/selection";
import type { Host } from "./host";

/** The host for live Excel, if office.js has loaded and says that this is Excel. */
export async function excelHost(): Promise<Host | undefined> {
  if (typeof Office === "undefined" || (await Office.onReady()).host !== Office.HostType.Excel) return undefined;
  const workbook = new ExcelWorkbook();
  return {
    current: () => workbook,
    workbook: async () => workbook,
    live: { selectedValues, activeCell, enterFormula, goTo },
  };
}

/** Whether Office's own theme is dark, where Office says. */
export function isOfficeDark(): boolean | undefined {
  const background = typeof Office === "undefined" ? undefined : Office.context?.officeTheme?.bodyBackgroundColor;
  return background ? parseInt(background.slice(-4, -2), 16) < 128 : undefined;
}

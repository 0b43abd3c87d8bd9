import { DAYS_TO_1904 } from "../dates";
import { type Content, type Outline, type SheetData, WorkbookError } from "../port";

const JANUARY_1_2000 = 36526;

export async function readOutline(context: Excel.RequestContext): Promise<Outline> {
  const { worksheets, names, protection, functions } = context.workbook;
  worksheets.load("items/name,items/protection/protected");
  names.load("items/name,items/formula");
  protection.load("protected");
  // The flag for the 1904 date system is only in preview, but a known date gives it away.
  const probe = functions.date(2000, 1, 1).load("value");
  await context.sync();
  return {
    sheets: worksheets.items.map((sheet) => ({ name: sheet.name, protected: sheet.protection.protected })),
    names: new Map(names.items.map(({ name, formula }) => [name, String(formula).replace(/^=/, "")])),
    structureProtected: protection.protected,
    date1904: probe.value === JANUARY_1_2000 - DAYS_TO_1904,
  };
}

function rowsOf(name: string, used: Excel.Range): SheetData["rows"] {
  const { values, formulas, rowIndex, columnIndex } = used;
  if (!values || !formulas)
    throw new WorkbookError(
      `"${name}" is too large for Excel to hand over. Move what lies far from the exhibit to another sheet.`,
    );
  const rows = new Map<number, Map<number, Content>>();
  formulas.forEach((row, down) => {
    const cells = new Map<number, Content>();
    row.forEach((entered: unknown, across) => {
      const value = values[down]![across] as Content["value"];
      // Text that starts with "=" is its own value; a formula never is.
      const isFormula = typeof entered === "string" && entered.startsWith("=") && entered !== value;
      if (isFormula || value !== "")
        cells.set(columnIndex + across, isFormula ? { value, formula: entered.slice(1) } : { value });
    });
    if (cells.size) rows.set(rowIndex + down, cells);
  });
  return rows;
}

/** One round trip, and one more if any sheet has comments. */
export async function readSheets(
  context: Excel.RequestContext,
  names: readonly string[],
): Promise<Map<string, SheetData>> {
  const loading = names.map((name) => {
    const sheet = context.workbook.worksheets.getItem(name);
    return {
      name,
      used: sheet.getUsedRange(true).load("values,formulas,rowIndex,columnIndex"),
      charts: sheet.charts.load("items/name"),
      breaks: sheet.horizontalPageBreaks.load("items/rowIndex"),
      comments: sheet.comments.load("items/id"),
    };
  });
  await context.sync();
  const commented = loading.map(({ comments }) =>
    comments.items.map((comment) => comment.getLocation().load("rowIndex")),
  );
  if (commented.some((cells) => cells.length)) await context.sync();
  return new Map(
    loading.map(({ name, used, charts, breaks }, index) => [
      name,
      {
        rows: rowsOf(name, used),
        commentedRows: new Set(commented[index]!.map((cell) => cell.rowIndex)),
        charts: charts.items.map((chart) => chart.name),
        pageBreaks: breaks.items.map((each) => each.rowIndex),
      },
    ]),
  );
}

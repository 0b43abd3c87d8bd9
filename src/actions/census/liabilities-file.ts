// Tiers and assumptions as a file, with a census or a report's grids. It names its mortality sheets, and holds no rates.
import { sameName } from "../../core/collections";
import { Described, faultsIn, InputError } from "../../core/input-error";
import { liabilities } from "../../exhibits/liabilities";
import { GRID_HEADINGS, gridCensus, requireTiers } from "../../inputs/census/grid";
import { GRID_FIELDS } from "../../inputs/census/grid/fields";
import { CENSUS_VALUATION_FIELDS } from "../../inputs/liabilities/fields";
import { RESULT_FIELDS } from "../../inputs/liabilities/result-fields";
import { parseJson } from "../../inputs/plan-file/json";
import { faultInFile, isObject, readStated } from "../../inputs/plan-file/read";
import { type Schema, schemaOf } from "../../inputs/plan-file/schema";
import { shown } from "../../inputs/plan-file/values";
import { planFileText } from "../../inputs/plan-file/write";
import { decodeText } from "../../inputs/tables/delimited";
import type { Grid } from "../../inputs/values/cells";
import { type Entries, listPath, readEntries } from "../../inputs/values/entries";
import { type Field, type Fields, isListField, list, name, text } from "../../inputs/values/fields";
import { checked } from "../../layout/definition";
import { freeSheetName } from "../../workbook/address";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { type ExportedPlan, fileNameOf } from "../plan/export-plan";
import { PlanFileErrors } from "../plan/read-plan-file";
import { buildIn, type Built } from "../workbook/build";
import { writePlainSheet } from "../workbook/plain-sheets";
import { sheetRows } from "../workbook/read-sheets";
import { markAsCensus } from "./census-marks";
import { GRID_SHEET, GRID_WIDTHS, raiseOf, requireNewIds } from "./import-grid";
import { findLiabilities, liabilitiesIn, liabilityInputs, mortalitySheets } from "./valuation-basis";

/** A valuation's results stay with its workbook, and so do its reasons and the words of a change that is being priced. */
const INPUT_FIELDS: Fields = Object.fromEntries(
  Object.entries(CENSUS_VALUATION_FIELDS).filter(
    ([key]) => !(key in RESULT_FIELDS || /^(change[A-Z]|reasons$|planDiffers$)/.test(key)),
  ),
);
const TABLE: Field<string> = { ...text("The table's lines"), read: (_, cell) => String(cell) };
const OWN_FIELDS = {
  sheets: list("Mortality sheets", { sheet: name("Sheet"), holds: text("What to import") }, { most: 200 }),
  grids: list("Grids", { ...GRID_FIELDS, table: TABLE }, { most: 200 }),
};
const FILE_FIELDS = { ...INPUT_FIELDS, ...OWN_FIELDS };
const DATES_1904 = "This workbook counts its dates from 1904, so a census cannot pass between it and a file.";

const isCell = (value: unknown): boolean => value === null || typeof value !== "object";
const isRows = (value: unknown): value is Grid =>
  Array.isArray(value) && value.length > 1 && value.every((row) => Array.isArray(row) && row.every(isCell));

/** A table may be a list of its lines, which is easier to read than one text. */
const withLinesJoined = (grid: unknown): unknown =>
  isObject(grid) && Array.isArray(grid.table) && grid.table.every((line) => typeof line === "string")
    ? { ...grid, table: grid.table.join("\n") }
    : grid;

function readFile(fileName: string, bytes: Uint8Array) {
  const { value, faults } = parseJson(fileName, decodeText(bytes));
  if (!isObject(value) || !("mortality" in value))
    throw new InputError(fileName, new Described("not a file of liabilities"), "Choose one with tiers and mortality.");
  const { census, grids = null, ...rest } = value;
  const file = { ...rest, grids: Array.isArray(grids) ? grids.map(withLinesJoined) : grids };
  const { stated, faults: misread } = readStated(FILE_FIELDS, fileName, file, "a file of liabilities");
  faults.push(...misread);
  if (census !== undefined && (grids || !isRows(census)))
    faults.push(new InputError("census", shown(census), "Give either grids, or a list of rows with headings first."));
  const own = readEntries(OWN_FIELDS, stated, "sheet");
  const reported = new Set(faults.map(({ argument }) => argument));
  const others = [...own.faults, ...faultsIn(() => checked(liabilities, stated, "sheet"))];
  faults.push(
    ...others.map((fault) => faultInFile(FILE_FIELDS, fault)).filter(({ argument }) => !reported.has(argument)),
  );
  if (faults.length) throw new PlanFileErrors(faults);

  const { inputs } = readEntries(CENSUS_VALUATION_FIELDS, stated, "sheet");
  const raise = raiseOf(() => inputs);
  const notes: string[] = [];
  let rows: Grid = [GRID_HEADINGS];
  for (const [index, grid] of own.inputs.grids.entries()) {
    const found = faultsIn(() => {
      requireTiers(grid, inputs.tiers);
      const made = gridCensus(`grids[${index}].table`, grid.table, grid, raise);
      requireNewIds(made.rows, rows);
      rows = [...rows, ...made.rows];
      notes.push([...made.notes, ...made.cautions].join(" "));
    });
    const inFile = (fault: InputError): InputError =>
      faultInFile(FILE_FIELDS, fault.renamed(listPath("grids", fault.argument, grid.key)));
    faults.push(...found.map((fault) => (fault.argument in GRID_FIELDS ? inFile(fault) : fault)));
  }
  if (faults.length) throw new PlanFileErrors(faults);
  return {
    stated,
    inputs,
    sheets: own.inputs.sheets,
    notes,
    isOfGrids: rows.length > 1,
    rows: (census as Grid) ?? rows,
  };
}

/** The JSON Schema of a liabilities file. */
export function liabilitiesFileSchema(): Schema {
  const { properties, ...schema } = schemaOf(FILE_FIELDS, () => true, {}, "Pension Funding liabilities file");
  const { grids } = properties as { grids: { items: { properties: Schema } } };
  const lines = { type: "array", items: { type: "string" } };
  grids.items.properties.table = { title: TABLE.label, anyOf: [{ type: "string" }, lines] };
  const census = { title: "Census, in place of grids: rows, with the headings first", type: "array", minItems: 2 };
  return { ...schema, properties: { ...(properties as Schema), census: { ...census, items: { type: "array" } } } };
}

/** Takes the place of any tiers and assumptions that the workbook has. A bad file changes nothing. */
export async function importLiabilities(
  session: Session,
  { name: fileName, bytes }: { name: string; bytes: Uint8Array },
): Promise<{ built: Built; notes: string[] }> {
  const { workbook, snapshot } = session;
  const { stated, inputs, sheets, notes, rows, isOfGrids } = readFile(fileName, bytes);
  const hasCensus = rows.length > 1;
  if (hasCensus && !isOfGrids && snapshot.date1904) throw new WorkbookError(DATES_1904);
  const found = findLiabilities(session);
  const entries: Entries = Object.fromEntries(
    Object.entries(INPUT_FIELDS).map(([key, field]) => [key, stated[key] ?? (isListField(field) ? [] : null)]),
  );
  const taken = snapshot.sheets.map((sheet) => sheet.name);
  const censusSheet = hasCensus
    ? freeSheetName(inputs.censusSheet ?? GRID_SHEET, taken)
    : (found?.inputs.entries().censusSheet ?? entries.censusSheet);
  const built = await buildIn(session, {
    definition: liabilities,
    id: found?.record.id,
    entries: { ...entries, censusSheet },
    mayWait: true,
    name: "Import of tiers and assumptions",
  });
  if (hasCensus) {
    const sheet = await writePlainSheet(workbook, String(censusSheet), rows, isOfGrids ? GRID_WIDTHS : undefined);
    await markAsCensus(workbook, sheet);
    notes.push(`The census is on the sheet "${sheet}".`);
  }
  if (found) notes.push("The file's tiers and assumptions replace the workbook's. Undo takes that back.");
  const lacking = mortalitySheets(inputs).filter((each) => !taken.some((sheet) => sameName(sheet, each)));
  const toImport = lacking.map((named) => {
    const holds = sheets.find(({ sheet }) => sameName(sheet, named))?.holds;
    return `Before you value, import a table as the sheet "${named}"${holds ? `: ${holds}` : "."}`;
  });
  return { built, notes: [...toImport, ...notes] };
}

/** The census is left out unless it is asked for, since it may be members' own data. */
export async function exportLiabilities(session: Session, withCensus = false): Promise<ExportedPlan> {
  const instance = liabilitiesIn(session);
  const inputs = liabilityInputs(instance);
  let content = planFileText(INPUT_FIELDS, instance.inputs.entries(), {});
  if (withCensus) {
    const sheet = session.snapshot.sheets.find((each) => sameName(each.name, inputs.censusSheet ?? ""))?.name;
    if (sheet === undefined)
      throw new WorkbookError(`There is no census. Name its sheet in ${instance.inputs.addressOf("censusSheet")}.`);
    if (session.snapshot.date1904) throw new WorkbookError(DATES_1904);
    const lines = (await sheetRows(session.workbook, sheet)).map((row) => `    ${JSON.stringify(row)}`);
    content = `${content.trimEnd().slice(0, -2)},\n  "census": [\n${lines.join(",\n")}\n  ]\n}\n`;
  }
  const named = mortalitySheets(inputs).map((sheet) => `"${sheet}"`);
  return {
    name: fileNameOf({ ...inputs, planName: `${inputs.planName} liabilities` }),
    text: content,
    notes: [
      withCensus ? "The file holds every row of the census. Guard it as you do that." : "The file holds no census.",
      `It names these sheets, and holds none of their rates: ${named.join(", ")}.`,
    ],
  };
}

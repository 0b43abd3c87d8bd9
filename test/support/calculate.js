import { readFileSync } from "node:fs";
import * as ironCalc from "@ironcalc/wasm";
import { ironCalculator } from "../../src/workbook/recalculation/calculator";

const wasm = readFileSync(require.resolve("@ironcalc/wasm/wasm_bg.wasm"));
ironCalc.initSync({ module: wasm });

/** What the command and the pane load. Our own functions need their catalog, which is slow to make. */
export const calculatorWith = (ours) => ironCalculator(ironCalc, wasm, ours);
export const loadCalculator = async () => calculatorWith({ parametersOf: () => undefined });

const CELL_TYPE = { number: 1, boolean: 4 };
/** IronCalc gives only formatted text, so it is asked for every digit. */
const ALL_DIGITS = "0.00000000000000E+00";

function wordsInFormulas(sheets, names) {
  const cells = [...sheets.values()].flatMap(({ rows }) => [...rows.values()].flatMap((row) => [...row.values()]));
  return [...cells.map(({ formula = "" }) => formula), ...[...names].map(([, reference]) => reference)]
    .join(" ")
    .toUpperCase();
}

/**
 * Calculates a whole workbook in IronCalc, which shares no code with the core. It takes each sheet's cells and the
 * defined names, and gives the value of any cell.
 */
export function calculate(sheets, names) {
  const model = new ironCalc.Model("workbook", "en", "UTC", "en");
  const numbered = [...sheets].map(([name, { rows }], index) => ({ name, rows, sheet: index + 1 }));
  model.pauseEvaluation();
  model.renameSheet(0, "(no sheet of the workbook)");
  for (const { sheet } of numbered) {
    model.newSheet();
    model.renameSheet(sheet, `(${sheet})`);
  }
  for (const { sheet, name } of numbered) model.renameSheet(sheet, name);
  const words = wordsInFormulas(sheets, names);
  for (const [name, reference] of names)
    try {
      // IronCalc reads every name again for each one that is added, so it is given only those in use.
      if (words.includes(name.toUpperCase())) model.newDefinedName(name, null, reference);
    } catch {
      // IronCalc takes only names of ranges. A formula that uses any other gives #NAME?.
    }

  const formulas = [];
  for (const { name, sheet, rows } of numbered)
    for (const [down, cells] of rows)
      for (const [across, { value, formula }] of cells) {
        const [row, column] = [down + 1, across + 1];
        const entry =
          formula !== undefined
            ? `=${formula.replace(/\b_xl(?:fn|ws)\./g, "")}`
            : typeof value === "string"
              ? `'${value}`
              : String(value ?? "");
        model.setUserInput(sheet, row, column, entry);
        if (formula === undefined) continue;
        model.updateRangeStyle({ sheet, row, column, width: 1, height: 1 }, "num_fmt", ALL_DIGITS);
        formulas.push({ name, sheet, row, column });
      }
  model.resumeEvaluation();
  model.evaluate();

  const values = new Map();
  for (const { name, sheet, row, column } of formulas) {
    const [type, text] = [model.getCellType(sheet, row, column), model.getFormattedCellValue(sheet, row, column)];
    values.set(
      `${row - 1} ${column - 1} ${name}`,
      type === CELL_TYPE.number ? Number(text) : type === CELL_TYPE.boolean ? text === "TRUE" : text,
    );
  }
  model.free();
  return (sheet, { row, column }) =>
    values.get(`${row} ${column} ${sheet}`) ?? sheets.get(sheet)?.rows.get(row)?.get(column)?.value ?? null;
}

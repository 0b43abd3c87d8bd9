// Evaluates a workbook's formulas with IronCalc, an engine that shares no code with the core.
import { readFileSync } from "node:fs";
import { initSync, Model } from "@ironcalc/wasm";

initSync({ module: readFileSync(require.resolve("@ironcalc/wasm/wasm_bg.wasm")) });

const CELL_TYPE = { number: 1, boolean: 4 };

/** Takes each sheet's rows by name, and gives a function for the calculated value of any cell. */
export function calculate(sheets, names = new Map()) {
  const model = new Model("test", "en", "UTC", "en");
  const order = [...sheets.keys()];
  model.pauseEvaluation();
  model.renameSheet(0, "(unused)");
  order.forEach((name, index) => {
    model.newSheet();
    model.renameSheet(index + 1, name);
  });
  for (const [name, reference] of names)
    if (/^[a-z]/i.test(name) && !reference.includes("#")) model.newDefinedName(name, null, reference);
  order.forEach((name, index) => {
    for (const [row, cells] of sheets.get(name).rows)
      for (const [column, { value, formula }] of cells) {
        model.setUserInput(
          index + 1,
          row + 1,
          column + 1,
          formula ? `=${formula}` : typeof value === "string" ? `'${value}` : String(value),
        );
        // IronCalc gives only formatted text.
        model.updateRangeStyle(
          { sheet: index + 1, row: row + 1, column: column + 1, width: 1, height: 1 },
          "num_fmt",
          "0.00000000000000E+00",
        );
      }
  });
  model.resumeEvaluation();
  model.evaluate();

  const values = new Map();
  order.forEach((name, index) => {
    for (const [row, cells] of sheets.get(name).rows)
      for (const column of cells.keys()) {
        const [type, text] = [
          model.getCellType(index + 1, row + 1, column + 1),
          model.getFormattedCellValue(index + 1, row + 1, column + 1),
        ];
        values.set(
          `${row} ${column} ${name}`,
          type === CELL_TYPE.number ? Number(text) : type === CELL_TYPE.boolean ? text === "TRUE" : text,
        );
      }
  });
  model.free();
  return (sheet, { row, column }) => values.get(`${row} ${column} ${sheet}`) ?? null;
}

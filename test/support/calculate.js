import { readFileSync } from "node:fs";
import * as ironCalc from "@ironcalc/wasm";
import { ironCalculator } from "../../src/workbook/calculator";

export const calculate = ironCalculator(ironCalc, readFileSync(require.resolve("@ironcalc/wasm/wasm_bg.wasm")));
export const loadCalculator = async () => calculate;

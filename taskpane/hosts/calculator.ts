import type { LoadCalculator } from "../../src/actions/recalculate";
import { ironCalculator } from "../../src/workbook/calculator";

export const loadCalculator: LoadCalculator = async () => {
  const [engine, wasm] = await Promise.all([
    import(/* webpackChunkName: "ironcalc" */ "@ironcalc/wasm"),
    fetch("ironcalc.wasm"),
  ]);
  return ironCalculator(engine, new Uint8Array(await wasm.arrayBuffer()));
};

// What a script can import from the package. Every name here is a promise.
export { PRESETS } from "./core/funding/presets";
export { positionOf } from "./core/projection/position";
export { lognormal } from "./core/projection/returns";
export { simulate } from "./core/projection/simulation";
export { valueCensus } from "./core/liabilities/census-valuation";

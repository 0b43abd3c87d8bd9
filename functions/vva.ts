import { smoothAssets } from "../src/core/assets/smoothing";
import { POSITIVE_AMOUNT } from "../src/core/bounds";
import { sumOf } from "../src/core/money";
import { readGains } from "../src/inputs/gains";
import { readDeduction } from "../src/inputs/list";
import { readNumber } from "../src/inputs/number";
import { readCorridor, readRecognition } from "../src/inputs/smoothing";

/**
 * The valuation value of assets: market value less deferred gains, within a corridor, less non-valuation reserves.
 * @customfunction VVA.SMOOTH
 * @param marketValue The market value of assets.
 * @param gains Investment gains, with losses negative: a row or column, oldest first; or dates and amounts; or a table headed Amount, Years left, Period.
 * @param periods How many periods a gain is spread over (10 for five years by halves), or a range of weights.
 * @param [corridor] 40% for 60% to 140% of market value, or two cells, low and high. Blank is no corridor.
 * @param [reserves] Non-valuation reserves, subtracted after the corridor.
 * @returns The valuation value of assets, unrounded.
 * @example =VVA.SMOOTH(5052289, {67289,-168393,-553808,-1318200,-39514,478545,-268336,517825,97328,-409527}, 10)
 * gives 5,441,119
 */
export function smooth(
  marketValue: any,
  gains: any[][],
  periods: any[][],
  corridor?: any[][],
  reserves?: any[][],
): number {
  const market = readNumber("marketValue", marketValue, POSITIVE_AMOUNT);
  const deferred = sumOf(readGains(gains ?? [], readRecognition("periods", periods)), (gain) => gain.deferred);
  return smoothAssets(market, deferred, readCorridor(corridor), readDeduction("reserves", reserves)).valuation;
}

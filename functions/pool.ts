import { HOLDING, POSITIVE_AMOUNT } from "../src/core/bounds";
import { poolShare } from "../src/core/employers/pool-share";
import { readDeduction } from "../src/inputs/list";
import { readNumber } from "../src/inputs/number";

/**
 * An employer's share of a pool's assets and unfunded liability, in proportion to its accrued liability.
 * @customfunction POOL.SHARE
 * @param employerAal The employer's actuarial accrued liability.
 * @param poolAal The whole pool's actuarial accrued liability, the employer's included.
 * @param poolVva The pool's valuation value of assets.
 * @param [excluded] Assets in the pool that belong to other employers alone, such as bond proceeds.
 * @returns A table headed Item, Value, with the rows Employer AAL, Pool AAL, Share of AAL, Pool VVA, Excluded assets, Net pool VVA, Allocated VVA and Allocated UAAL.
 * @example =POOL.SHARE(4676346, 6447588000, 5152443000, {524178000;51485000})
 * gives an Allocated UAAL of 1,356,871
 */
export function share(employerAal: any, poolAal: any, poolVva: any, excluded?: any[][]): any[][] {
  const aal = readNumber("employerAal", employerAal, HOLDING);
  const pool = {
    aal: readNumber("poolAal", poolAal, POSITIVE_AMOUNT),
    vva: readNumber("poolVva", poolVva, POSITIVE_AMOUNT),
    excluded: readDeduction("excluded", excluded),
  };
  const result = poolShare(aal, pool);
  return [
    ["Item", "Value"],
    ["Employer AAL", aal],
    ["Pool AAL", pool.aal],
    ["Share of AAL", result.share],
    ["Pool VVA", pool.vva],
    ["Excluded assets", pool.excluded],
    ["Net pool VVA", result.netVva],
    ["Allocated VVA", result.allocatedVva],
    ["Allocated UAAL", result.allocatedUaal],
  ];
}

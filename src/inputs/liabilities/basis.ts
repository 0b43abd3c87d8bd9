import { sameName } from "../../core/collections";
import type { BenefitTier, ValuationBasis } from "../../core/liabilities/basis";
import { DECREMENTS } from "../../core/liabilities/decrements";
import type { BasisInputs } from "./fields";
import { type LifeSheets, mortalityBySet } from "./mortality";

/** A row's terms, without what only places it on the sheet. */
function termsOf<T extends object>(row: T): Omit<T, "key" | "set" | "tier"> {
  const isTerm = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && !["key", "set", "tier"].includes(name);
  return Object.fromEntries(Object.entries(row).filter(isTerm)) as Omit<T, "key" | "set" | "tier">;
}

/** The engine's basis, from inputs that `checkBasis` has passed. */
export function basisOf(inputs: BasisInputs, sheets: LifeSheets): ValuationBasis {
  const mortalityOf = mortalityBySet(inputs, sheets);
  const tiers = inputs.tiers.map((row): BenefitTier => {
    const { tier, set } = row;
    const ofTier = <T extends { tier: string }>(rows: readonly T[]) =>
      rows.filter((each) => sameName(each.tier, tier)).map(termsOf);
    const ofSet = <T extends { set: string }>(rows: readonly T[]) =>
      rows.filter((each) => sameName(each.set, set)).map(termsOf);
    const provisions = ofTier(inputs.provisions)[0]!;
    const { memberRate, refundInterest, annuityFactor, annuityAge } = ofTier(inputs.contributions)[0]!;
    return {
      ...termsOf(row),
      ...provisions,
      ...ofTier(inputs.paymentTerms)[0],
      ...ofTier(inputs.leavingTerms)[0],
      tier,
      memberRate,
      refundInterest,
      payLimitGrowth: provisions.payLimitGrowth ?? 0,
      memberAnnuity: annuityFactor === undefined ? undefined : { factor: annuityFactor, age: annuityAge! },
      factors: ofTier(inputs.factors),
      eligibility: ofTier(inputs.eligibility),
      earlyFactors: ofTier(inputs.earlyFactors),
      vestedShares: ofTier(inputs.vestedShares),
      pensions: ofTier(inputs.pensions),
      lumpSums: ofTier(inputs.lumpSums),
      merit: ofSet(inputs.merit),
      retirement: ofSet(inputs.retirement),
      termination: ofSet(inputs.termination),
      refundElection: ofSet(inputs.refundElection),
      disability: ofSet(inputs.disability),
      dutyDisability: ofSet(inputs.dutyDisability),
      mortality: mortalityOf(set),
    };
  });
  const { lowRiskRate, cola, wageInflation, reciprocalShare, reciprocalGrowth, entryAge } = inputs;
  const { decrementTiming, ratesCombined, payTiming, pensionTiming } = inputs;
  return {
    lowRiskRate,
    cola,
    wageInflation,
    reciprocalShare,
    reciprocalGrowth,
    entryAge,
    decrementTiming,
    ratesCombined,
    payTiming,
    pensionTiming,
    payroll: inputs.payrollOf,
    tiers,
    date: inputs.valuationDate,
    rate: inputs.assumed,
    married: { male: inputs.marriedMen, female: inputs.marriedWomen },
    spouseOlder: { male: inputs.wifeOlder, female: inputs.husbandOlder },
    timings: Object.fromEntries(DECREMENTS.map((each) => [each, inputs[`${each}Timing`]])),
  };
}

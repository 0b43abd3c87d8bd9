import { sameName } from "../../core/collections";
import {
  type BenefitTier,
  type DemographicAssumptions,
  type BandedRates,
  type ValuationBasis,
} from "../../core/liabilities/basis";
import type { BasisInputs } from "./fields";
import { type LifeSheets, mortalityBySet } from "./mortality";

const steps = <K extends string>(rows: readonly Record<K | "rate", number>[], by: K): BandedRates =>
  rows.map((row) => ({ from: row[by], rate: row.rate })).sort((one, other) => one.from - other.from);

function decrementsOf(
  inputs: BasisInputs,
  set: string,
  mortality: DemographicAssumptions["mortality"],
): DemographicAssumptions {
  const own = <T extends { set: string }>(rows: readonly T[]): T[] => rows.filter((row) => sameName(row.set, set));
  const retirement = own(inputs.retirement);
  const bands = [...new Set(retirement.map((row) => row.service))].sort((one, other) => one - other);
  return {
    merit: steps(own(inputs.merit), "service"),
    retirement: bands.map((fromService) => ({
      fromService,
      rates: steps(
        retirement.filter((row) => row.service === fromService),
        "age",
      ),
    })),
    termination: steps(own(inputs.termination), "service"),
    refundElection: steps(own(inputs.refundElection), "service"),
    disability: steps(own(inputs.disability), "age"),
    mortality,
  };
}

/** The engine's basis, from inputs that `checkBasis` has passed. */
export function basisOf(inputs: BasisInputs, sheets: LifeSheets): ValuationBasis {
  const mortalityOf = mortalityBySet(inputs, sheets);
  const tiers = inputs.tiers.map(({ tier, set, ...eligibility }): BenefitTier => {
    const isOwn = (row: { tier: string }): boolean => sameName(row.tier, tier);
    const provisions = inputs.provisions.find(isOwn)!;
    const { memberRate, refundInterest, annuityFactor, annuityAge } = inputs.contributions.find(isOwn)!;
    return {
      ...eligibility,
      ...provisions,
      ...decrementsOf(inputs, set, mortalityOf(set)),
      tier,
      memberRate,
      refundInterest,
      payLimitGrowth: provisions.payLimitGrowth ?? 0,
      factors: steps(inputs.factors.filter(isOwn), "age"),
      memberAnnuity: annuityFactor === undefined ? undefined : { factor: annuityFactor, age: annuityAge! },
    };
  });
  const { lowRiskRate, cola, wageInflation, reciprocalShare, reciprocalGrowth, decrementTiming, entryAge } = inputs;
  return {
    lowRiskRate,
    cola,
    wageInflation,
    reciprocalShare,
    reciprocalGrowth,
    decrementTiming,
    entryAge,
    tiers,
    date: inputs.valuationDate,
    rate: inputs.assumed,
    married: { male: inputs.marriedMen, female: inputs.marriedWomen },
    spouseOlder: { male: inputs.wifeOlder, female: inputs.husbandOlder },
  };
}

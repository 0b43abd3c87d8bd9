import { sameName } from "../../core/collections";
import {
  type BenefitTier,
  type DemographicAssumptions,
  MORTALITY_STATUSES,
  type MortalityStatus,
  type BandedRates,
  type ValuationBasis,
} from "../../core/liabilities/basis";
import { SEXES } from "../../core/liabilities/member";
import type { Mortality } from "../../core/life/mortality";
import type { BasisInputs } from "./fields";
import { type LifeSheets, mortalities, type MortalityRow, mortalityRow } from "./mortality";

const steps = <K extends string>(rows: readonly Record<K | "rate", number>[], by: K): BandedRates =>
  rows.map((row) => ({ from: row[by], rate: row.rate })).sort((one, other) => one.from - other.from);

function decrementsOf(
  inputs: BasisInputs,
  set: string,
  mortalityOf: (row: MortalityRow) => Mortality,
): DemographicAssumptions {
  const own = <T extends { set: string }>(rows: readonly T[]): T[] => rows.filter((row) => sameName(row.set, set));
  const retirement = own(inputs.retirement);
  const bands = [...new Set(retirement.map((row) => row.service))].sort((one, other) => one - other);
  const bySex = (status: MortalityStatus) =>
    Object.fromEntries(SEXES.map((sex) => [sex, mortalityOf(mortalityRow(inputs.mortality, set, status, sex)!)]));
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
    mortality: Object.fromEntries(
      MORTALITY_STATUSES.map((status) => [status, bySex(status)]),
    ) as DemographicAssumptions["mortality"],
  };
}

/** The engine's basis, from inputs that `checkBasis` has passed. */
export function basisOf(inputs: BasisInputs, sheets: LifeSheets): ValuationBasis {
  const mortalityOf = mortalities(sheets);
  const tiers = inputs.tiers.map(({ tier, set, ...eligibility }): BenefitTier => {
    const isOwn = (row: { tier: string }): boolean => sameName(row.tier, tier);
    const provisions = inputs.provisions.find(isOwn)!;
    const { memberRate, refundInterest, annuityFactor, annuityAge } = inputs.contributions.find(isOwn)!;
    return {
      ...eligibility,
      ...provisions,
      ...decrementsOf(inputs, set, mortalityOf),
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

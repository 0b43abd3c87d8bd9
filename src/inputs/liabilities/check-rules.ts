import { sameName } from "../../core/collections";
import { Described, InputError } from "../../core/input-error";
import { listPath } from "../values/entries";
import type { BasisInputs } from "./fields";
import { RULE_FIELDS } from "./tier-fields";

const quoted = (list: keyof typeof RULE_FIELDS): string => `“${RULE_FIELDS[list].label}”`;
const ofTier = <T extends { tier: string }>(rows: readonly T[], tier: string): T[] =>
  rows.filter((row) => sameName(row.tier, tier));

function* retirement({ tiers, eligibility, earlyFactors }: BasisInputs): Iterable<InputError> {
  for (const { key, tier, retireAge, retireService, anyAgeService, lastAge, deferredAge = Infinity } of tiers) {
    const conditions = ofTier(eligibility, tier);
    const hasOthers = anyAgeService !== undefined || conditions.length > 0;
    if (retireAge === undefined && (retireService !== undefined || !hasOthers))
      yield new InputError(listPath("tiers", "retireAge", key), null, `Enter it, or use ${quoted("eligibility")}.`);
    if (retireAge !== undefined && retireService === undefined)
      yield new InputError(listPath("tiers", "retireService", key), null, "Enter the service needed: 0 for none.");
    if (retireAge !== undefined && lastAge < retireAge)
      yield new InputError(
        listPath("tiers", "lastAge", key),
        lastAge,
        `Enter ${retireAge}, when members may retire, or more.`,
      );
    const isReduced = conditions.some(({ kind }) => kind === "reduced");
    const [earlyFactor] = ofTier(earlyFactors, tier);
    if (isReduced && !earlyFactor)
      yield new InputError("earlyFactors", null, `Enter rows for the tier ${tier}, which has a reduced pension.`);
    const defersEarly = [retireAge, ...conditions.map(({ age }) => age)].some((age = 0) => deferredAge < age);
    if (earlyFactor && !isReduced && !defersEarly)
      yield new InputError(
        listPath("earlyFactors", "tier", earlyFactor.key),
        new Described(`"${tier}", none of whose pensions is reduced`),
        `List its early retirement as reduced under ${quoted("eligibility")}. The ages in its own row are unreduced.`,
      );
  }
  for (const { key, age, service, points } of eligibility)
    if ((age ?? service ?? points) === undefined)
      yield new InputError(listPath("eligibility", "age", key), null, "Enter an age, service or their sum.");
}

function* accrual({ tiers, factors, vestedShares }: BasisInputs): Iterable<InputError> {
  for (const { key, tier, factorSpan } of tiers) {
    if (factorSpan === undefined && ofTier(factors, tier).some(({ service }) => service))
      yield new InputError(
        listPath("tiers", "factorSpan", key),
        null,
        "This tier's factors run by service. Choose whether each is for all service, or only for its own years.",
      );
    const last = ofTier(vestedShares, tier).sort((one, other) => other.service - one.service)[0];
    if (last && last.rate < 1)
      yield new InputError(listPath("vestedShares", "rate", last.key), last.rate, "Add the row at which it is 100%.");
  }
}

function* disabilityAndDeath({ provisions, pensions, lumpSums }: BasisInputs): Iterable<InputError> {
  for (const { key, tier, disabilityBenefit, deathBenefit } of provisions) {
    const causes = [...ofTier(pensions, tier), ...ofTier(lumpSums, tier)].map(({ on }) => on ?? "");
    const death = listPath("provisions", "deathBenefit", key);
    if (deathBenefit === undefined && !causes.some((on) => on.endsWith("death")))
      yield new InputError(death, null, `Enter it, as 0% for only a refund, or use ${quoted("pensions")}.`);
    if (deathBenefit && disabilityBenefit === undefined && !causes.includes("disability"))
      yield new InputError(
        death,
        deathBenefit,
        `The tier has no ordinary disability pension to take a share of. Clear it, and use ${quoted("pensions")}.`,
      );
  }
  for (const { key, perYear, projectedTo, least, most, servicePension } of pensions) {
    if (perYear === undefined && (projectedTo !== undefined || (least ?? servicePension) === undefined))
      yield new InputError(listPath("pensions", "perYear", key), null, "Enter what this row pays for each year.");
    if (most !== undefined && least !== undefined && most < least)
      yield new InputError(listPath("pensions", "most", key), most, "Enter no less than this row's least pension.");
  }
  for (const row of lumpSums) {
    const { key, on, timesBalance, timesPay, dollars } = row;
    if ((timesBalance ?? timesPay ?? dollars) === undefined)
      yield new InputError(listPath("lumpSums", "dollars", key), null, "Enter a multiple or an amount.");
    for (const column of ["service", "timesBalance", "timesPay", "most"] as const)
      if (on === "death in retirement" && row[column] !== undefined)
        yield new InputError(
          listPath("lumpSums", column, key),
          row[column],
          "Clear it: a lump sum on a death in retirement can only be in dollars.",
        );
  }
}

/** A service-connected benefit that no one is assumed to get would add nothing, and nothing would say so. */
function* neverPaid({ tiers, leavingTerms, dutyDisability, pensions, lumpSums }: BasisInputs): Iterable<InputError> {
  for (const [list, rows] of Object.entries({ pensions, lumpSums }))
    for (const { key, tier, on } of rows) {
      const [terms] = ofTier(leavingTerms, tier);
      const hasRates = dutyDisability.some(({ set }) => sameName(set, ofTier(tiers, tier)[0]?.set));
      const isUnassumed =
        on === "service-connected death"
          ? terms?.dutyDeathShare === undefined
          : on === "service-connected disability" && terms?.dutyDisabilityShare === undefined && !hasRates;
      if (isUnassumed)
        yield new InputError(
          listPath(list, "on", key),
          new Described(`"${on}", which no one in this tier is assumed to have`),
          `Enter the share that is service-connected under ${quoted("leavingTerms")}.`,
        );
    }
}

/** Faults between a tier's conditions for retirement, and between its benefits on disability and death. */
export const checkRules = (inputs: BasisInputs): InputError[] => [
  ...retirement(inputs),
  ...accrual(inputs),
  ...disabilityAndDeath(inputs),
  ...neverPaid(inputs),
];

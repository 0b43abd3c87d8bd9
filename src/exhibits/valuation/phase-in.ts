import type { SmoothedGroup, Valuation } from "../../core/funding/valuation";
import type { Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { money } from "../layout/table";
import { BEFORE, byGroup, lastYear, ofPayroll } from "./shared";

export const FORGONE =
  "What is forgone this year and in the rest of the phase-in is amortized as a loss, which raises later rates and costs interest.";

export function smoothingTable({ groups, policy, before }: Valuation): Section {
  const rateBefore = `[${before ? BEFORE : ""}adc.rate@]`;
  const phased = (group: SmoothedGroup): Formula => {
    const left = lastYear("phaseLeft", group);
    const earlier = group.prior.phaseLeft ? `+${lastYear("phasedRate", group)}*(${left}-1)/${left}` : "";
    return `([adc.rate@]-${rateBefore})*([phaseYears]-1)/[phaseYears]${earlier}`;
  };
  const recommended = (group: SmoothedGroup): Formula => {
    const last = group.lastAdopted ? `[adopted.rate@${group.lastAdopted.key}]` : "[rateMoves.from@]";
    const lowest = group.contribution.floor === "zero" ? "0" : "([adc.normalCost@]+[adc.expenses@])/[groups.payroll@]";
    return `MAX(${lowest},${policy.collar === undefined ? "[rate]-[phased]" : `MEDIAN([rate]-[phased],${last}-[collar],${last}+[collar])`})`;
  };
  const forgone = ({ smoothed }: SmoothedGroup): Formula =>
    `([rate]-[recommended]+[phased]*${Math.max(0, smoothed.phaseLeft - 1)}/2)*[groups.payroll@]`;
  return byGroup<SmoothedGroup>("smoothing", "Phase-in and collar, and their long-run cost", groups, [
    ofPayroll(groups, "rate", "Calculated rate", "[adc.rate@]", ({ contribution }) => contribution.rate),
    ofPayroll(groups, "phased", "Not yet phased in", phased, ({ smoothed }) => smoothed.phasedRate),
    ofPayroll(
      groups,
      "recommended",
      "Rate to adopt",
      recommended,
      ({ smoothed }) => smoothed.recommended,
      "The rate after the phase-in, held within the collar around the last adopted rate, and not below the floor.",
    ),
    money("forgone", "Contributions forgone", forgone, ({ smoothed }) => smoothed.forgone, FORGONE),
    ofPayroll(
      groups,
      "later",
      "Rise in later rates",
      "[forgone]/[basis.lossFactor@]/[groups.payroll@]",
      ({ smoothed }) => smoothed.laterRate,
      FORGONE,
    ),
    money(
      "interest",
      "Extra interest",
      "[forgone]/[basis.lossFactor@]*FV([basis.growth@],[gainYears],-1)-[forgone]",
      ({ smoothed }) => smoothed.interest,
      FORGONE,
    ),
  ]);
}

export function isSmoothed({ policy, groups }: Valuation): boolean {
  return policy.phaseYears > 1 || policy.collar !== undefined || groups.some(({ prior }) => prior.phaseLeft);
}

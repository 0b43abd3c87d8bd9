import { sameName } from "../../core/collections";
import type { BasisInputs } from "../../inputs/liabilities/fields";
import { EITHER } from "../../inputs/liabilities/mortality-fields";
import { RULE_FIELDS } from "../../inputs/liabilities/tier-fields";
import { listPath } from "../../inputs/values/entries";
import type { Question } from "../../layout/model";
import { finePercent, rateQuestions } from "./rate-questions";

const ADD_A_PENSION = `Add a row under “${RULE_FIELDS.pensions.label}”`;

function mortalityOfOneSex(inputs: BasisInputs): Question[] {
  return (["mortality", "selectMortality"] as const).flatMap((list) => {
    const rows: readonly { key: string; set: string; status: string; sex: string }[] = inputs[list];
    return rows.flatMap((row) => {
      const { key, set, status, sex } = row;
      const alike = rows.filter((each) => sameName(each.set, set) && each.status === status);
      if (row !== alike[0] || [status, sex].includes(EITHER) || alike.some((each) => each.sex !== sex)) return [];
      const other = sex === "male" ? "female" : "male";
      const [what, instead] =
        list === "mortality" ? ["a mortality row", `take the row for “${EITHER}”`] : ["select mortality", "have none"];
      return {
        key: `oneSex:${list}:${set}:${status}`,
        figure: alike.length,
        text: `The set ${set} has ${what} for ${status} ${sex} members only, so ${status} ${other} members ${instead}. Add theirs.`,
        input: listPath(list, "sex", key),
      };
    });
  });
}

/** Members who are assumed to leave by a cause for which their tier lists no pension. */
function missingPensions(inputs: BasisInputs): Question[] {
  return inputs.tiers.flatMap(({ tier, set }) => {
    const ofTier = <T extends { tier: string }>(rows: readonly T[]): T[] =>
      rows.filter((row) => sameName(row.tier, tier));
    const highest = (list: "disability" | "dutyDisability"): number =>
      Math.max(0, ...inputs[list].filter((row) => sameName(row.set, set)).map(({ rate }) => rate));
    const causes: string[] = [...ofTier(inputs.pensions), ...ofTier(inputs.lumpSums)].map(({ on }) => on);
    const [provisions] = ofTier(inputs.provisions);
    const [terms] = ofTier(inputs.leavingTerms);
    const questions: Question[] = [];

    const paysDisability = provisions!.disabilityBenefit !== undefined || causes.includes("disability");
    const paysDuty = causes.includes("service-connected disability");
    const unpaid = Math.max(
      paysDuty && terms?.dutyDisabilityShare === 1 ? 0 : highest("disability"),
      paysDuty ? 0 : highest("dutyDisability"),
    );
    if (unpaid && !paysDisability)
      questions.push({
        key: `noPension:disability:${tier}`,
        figure: unpaid,
        text: `The tier ${tier} has disability rates of up to ${finePercent(unpaid)} with no pension for them, so those members get only a refund. ${ADD_A_PENSION}, or enter a flat share of pay.`,
        input: listPath("provisions", "disabilityBenefit", provisions!.key),
      });
    for (const [column, cause] of [
      ["dutyDisabilityShare", "service-connected disability"],
      ["dutyDeathShare", "service-connected death"],
    ] as const) {
      const share = terms?.[column];
      if (share && !causes.includes(cause))
        questions.push({
          key: `noPension:${column}:${tier}`,
          figure: share,
          text: `The tier ${tier} has a share of ${finePercent(share)} for ${cause}, but no benefit for it, so the share changes nothing. ${ADD_A_PENSION}, or clear the share.`,
          input: listPath("leavingTerms", column, terms.key),
        });
    }
    return questions;
  });
}

/** What is unusual in tiers and assumptions that have passed their checks. */
export function basisQuestions(inputs: BasisInputs): Question[] {
  return [...rateQuestions(inputs), ...mortalityOfOneSex(inputs), ...missingPensions(inputs)];
}

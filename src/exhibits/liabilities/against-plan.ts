// What the pages say when a plan that was fed does not hold their results.
import { totalOver } from "../../core/money";
import { lastFed } from "../../inputs/liabilities/fed-results";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../inputs/liabilities/fields";
import type { TieOut } from "../../layout/model";
import { paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { tieOut } from "../../layout/tie-outs";
import { display } from "../../layout/units";

/** Undefined if the plan holds the results, or was never fed. */
export function notInPlan(inputs: LiabilityInputs): string | undefined {
  const fed = lastFed(inputs);
  if (!fed) return undefined;
  const aal = totalOver(inputs.fedGroups, (row) => row.aal);
  const withAal = `with an AAL of ${display(aal, "dollars")}`;
  const sentences = [
    fed === "base" &&
      `The plan does not hold the change that is priced here: it has not been fed, or was withdrawn. The plan was fed the base's results, ${withAal}.`,
    fed === "others" && `The plan does not hold these results. It was fed an earlier valuation, ${withAal}.`,
    inputs.planChanged && `The plan has changed since it was fed: ${inputs.planChanged}.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

export function notInPlanNote(key: string, inputs: LiabilityInputs): Section[] {
  const words = notInPlan(inputs);
  const reason = inputs.planDiffers && { reason: { formula: "[planDiffers]", value: inputs.planDiffers } };
  return words ? [paragraphs(key, undefined, "alert", { words, ...reason })] : [];
}

/** A change that is being priced passes, and so does a difference that is explained, since the pages tell of both. */
export function fedTieOuts(inputs: LiabilityInputs): TieOut[] {
  const fed = lastFed(inputs);
  if (!fed) return [];
  const fails = +((fed === "others" || !!inputs.planChanged) && !inputs.planDiffers);
  const label = "The plan holds these results, or this page says why not";
  const failure = `${notInPlan(inputs)} Feed the plan again. If it is to keep other figures, fill in “${CENSUS_VALUATION_FIELDS.planDiffers.label}” on Liability inputs.`;
  return [{ ...tieOut("fed", label, String(fails), fails), ...(fails > 0 && { failure }) }];
}

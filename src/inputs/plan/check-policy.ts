import { Described, InputError } from "../../core/input-error";
import { round } from "../../core/money";
import { listPath } from "../entries";
import type { Field } from "../fields";
import { totalOf } from "./footing";
import { policyOf } from "./plan";
import type { PlanInputs } from "./plan-fields";
import { POLICY_FIELDS, SETTINGS } from "./policy-fields";

export function* checkPolicy(inputs: PlanInputs, prefix = ""): Iterable<InputError> {
  const policy = policyOf(inputs, prefix);
  const { assetMethod, measured, weights } = policy;
  if (prefix && policy.policyName === undefined) return;
  for (const setting of prefix ? SETTINGS : [])
    if (policy[setting] === undefined && !(POLICY_FIELDS[setting] as Field).optional)
      yield new InputError(prefix + setting, null, "Enter it, or clear the name of the policy to compare.");
  if (measured === "half year" && inputs.statements.length === 1)
    yield new InputError(
      `${prefix}measured`,
      measured,
      'That needs a fund statement for each half year: add one, or choose "year".',
    );
  if (measured === "half year" && ["share of the gap", "offsetting", "graded"].includes(assetMethod))
    yield new InputError(
      `${prefix}measured`,
      measured,
      `The method "${assetMethod}" works by the year: choose "year".`,
    );
  if (measured === "year" && policy.sharesExcess === "yes")
    yield new InputError(`${prefix}measured`, measured, 'An SRBR is credited half-yearly: choose "half year".');
  if (assetMethod !== "graded") return;
  if (Math.abs(totalOf(weights) - 1) > 1e-9)
    yield new InputError(
      "weights",
      new Described(`${round(totalOf(weights) * 100, 4)}% in all`),
      "Make them add to 100%.",
    );
  if (inputs.repatternYears !== undefined)
    yield new InputError("repatternYears", inputs.repatternYears, "Graded weights cannot be re-patterned: clear it.");
  for (const { key, yearsLeft } of inputs.deferrals)
    if (yearsLeft % 1 || yearsLeft >= weights.length)
      yield new InputError(
        listPath("deferrals", "yearsLeft", key),
        yearsLeft,
        `With graded weights, enter whole years under ${weights.length}.`,
      );
}

export function* checkBoardActions({
  restart,
  restartYears,
  layers,
  repatternYears,
  assetMethod,
}: PlanInputs): Iterable<InputError> {
  if (restart && restart !== "none" && restartYears === undefined)
    yield new InputError("restartYears", null, "Enter the period of the restart.");
  if (restart === "combine marked" && !layers.some((layer) => layer.combine === "yes"))
    yield new InputError("restart", restart, 'No layer is marked: enter "yes" under Combine for each one.');
  if (repatternYears !== undefined && (assetMethod === "market value" || assetMethod === "share of the gap"))
    yield new InputError(
      "repatternYears",
      repatternYears,
      `The method "${assetMethod}" has no pattern to change: clear it.`,
    );
}

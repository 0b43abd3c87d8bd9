import { sameName } from "../../core/collections";
import { Described, InputError } from "../../core/input-error";
import { dollarsText, sum } from "../../core/money";
import { listPath } from "../entries";
import { repeats, unknownNames } from "../repeats";
import { checkAdoptedRates, checkCertifiedDates, checkDeferredGains, checkOpeningPosition } from "./check-opening";
import { checkBoardActions, checkPolicy } from "./check-policy";
import { checkCashFlows, checkStatements } from "./check-statements";
import { differ, totalOf } from "./footing";
import type { PlanInputs } from "./plan-fields";
import { OTHER } from "./policy-fields";

/** Each check skips inputs that are undefined, since they are reported already. */
type Check = (inputs: PlanInputs) => Iterable<InputError>;

const groupNames: Check = function* (inputs) {
  const names = inputs.groups.flatMap(({ group }) => group ?? []);
  for (const list of ["groups", "cashFlows", "lastYear"] as const)
    yield* repeats<{ key: string; group: string }>(list, "group", inputs[list], (row) => row.group);
  if (!names.length || names.length < inputs.groups.length) return;
  for (const list of ["cashFlows", "changes", "tiers", "lastYear", "adopted", "layers", "certifiedLayers"] as const)
    yield* unknownNames(list, "group", inputs[list], names, "rate groups");
  for (const list of ["cashFlows", "lastYear"] as const)
    for (const name of inputs[list].length ? names : [])
      if (!inputs[list].some(({ group }) => sameName(group, name)))
        yield new InputError(list, new Described(`missing ${name}`), "Add its row.");
};

const memberContributions: Check = function* ({ groups, tiers }) {
  for (const tier of tiers)
    for (const cost of tier.kind === "earlier" ? (["cola", "terminalPay"] as const) : [])
      if (tier[cost] === undefined)
        yield new InputError(listPath("tiers", cost, tier.key), null, "Enter it, or 0% if there is none.");
  for (const { key, group, members, normalCost, payroll } of groups) {
    const own = tiers.filter((tier) => sameName(tier.group, group));
    const tierPayroll = totalOf(own.map((tier) => tier.payroll));
    if (members === undefined && !own.length)
      yield new InputError(listPath("groups", "members", key), null, "Enter them, or the group's tiers.");
    if (members! > normalCost)
      yield new InputError(
        listPath("groups", "members", key),
        members,
        `Enter no more than the total normal cost, ${dollarsText(normalCost)}.`,
      );
    if (own.length && differ(tierPayroll, payroll))
      yield new InputError(
        listPath("groups", "payroll", key),
        payroll,
        `The group's tiers add to ${dollarsText(tierPayroll)}: make them agree.`,
      );
  }
};

const payrolls: Check = function* (inputs) {
  for (const list of ["groups", "lastYear"] as const)
    if (inputs[list].length && inputs[list].every(({ payroll }) => payroll === 0))
      yield new InputError(
        listPath(list, "payroll", inputs[list][0]!.key),
        0,
        "At least one rate group needs a payroll.",
      );
};

const extraPayments: Check = function* ({ layers, cashFlows }) {
  for (const { key, extra, balance } of layers)
    if (extra && balance <= 0)
      yield new InputError(
        listPath("layers", "extra", key),
        extra,
        "That layer is a credit. Apply the payment to a positive layer.",
      );
  for (const { key, group, employer, extra = 0 } of cashFlows) {
    const applied = sum([extra, ...layers.map((layer) => (sameName(layer.group, group) ? (layer.extra ?? 0) : 0))]);
    if (applied > employer)
      yield new InputError(
        listPath("cashFlows", "employer", key),
        employer,
        `Include the extra payments of ${dollarsText(applied)} that are applied to its layers.`,
      );
  }
};

/** Every fault between a plan's inputs. */
export function checkPlan(inputs: PlanInputs): InputError[] {
  const checks = [
    groupNames,
    memberContributions,
    checkStatements,
    checkCashFlows,
    checkAdoptedRates,
    checkOpeningPosition,
    checkDeferredGains,
    checkCertifiedDates,
    payrolls,
    extraPayments,
    checkBoardActions,
  ];
  return [...checks.flatMap((check) => [...check(inputs)]), ...checkPolicy(inputs), ...checkPolicy(inputs, OTHER)];
}

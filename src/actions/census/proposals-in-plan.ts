// Each step of a pricing as the plan would show it once fed. Nothing is written to the plan.
import { chargedOnPayroll } from "../../core/funding/contributions";
import { hasFixedContributions } from "../../core/funding/policy";
import { fundingPeriodOf } from "../../core/funding/run-off";
import { underOtherPolicy, type Valuation, valuePlan } from "../../core/funding/valuation";
import { faultsOf } from "../../core/input-error";
import type { ValuationBasis } from "../../core/liabilities/basis";
import type { Liability } from "../../core/liabilities/census-valuation";
import { sumOf } from "../../core/money";
import { valuation } from "../../exhibits/plan";
import { partOf } from "../../exhibits/plan-parts";
import { isSmoothed } from "../../exhibits/valuation/phase-in";
import type { Amount, CostSettings } from "../../inputs/experience/cost-fields";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { groupsOf, resultEntries } from "../../inputs/liabilities/results";
import { planOf } from "../../inputs/plan/plan";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import { type Entries, readEntries, rowsOf } from "../../inputs/values/entries";
import { readInputs } from "../../layout/definition";
import { display } from "../../layout/units";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { type Instance, located, planIn, planRecordIn } from "../workbook/workbook-exhibits";
import { entriesIfFed } from "./feed-entries";

/** The census after a step. The first stage is the current basis. */
export interface Stage {
  readonly label: string;
  readonly basis: ValuationBasis;
  readonly rows: readonly Liability[];
}

interface Proposals {
  readonly inputs: LiabilityInputs;
  readonly censusPrint: string;
  readonly stages: readonly Stage[];
  readonly settings: CostSettings;
}

type GroupFigures = { readonly group: string } & Partial<Record<Amount, number>>;

export interface Funded {
  readonly priced: readonly { readonly label: string; readonly groups: readonly GroupFigures[] }[];
  /** What the employer rate needs, if the plan cannot give it. */
  readonly lacking?: string;
  readonly remarks: string[];
}

const LAYER = "The proposed assumptions, as priced";
const LONGEST_REASON = 700;

/** The liabilities' inputs as they would be, had the census just been valued at a stage. */
function valuedAt({ inputs, censusPrint }: Proposals, { basis, rows }: Stage): LiabilityInputs {
  const results = resultEntries(inputs, basis, [], { rows, payments: [], duration: 0, normalCostDuration: 0 });
  const read: Record<string, unknown> = readEntries(CENSUS_VALUATION_FIELDS, results, "sheet").inputs;
  const given = Object.fromEntries(Object.keys(results).map((name) => [name, read[name]]));
  return { ...inputs, ...given, censusPrint, assumed: basis.rate };
}

/** The plan's entries once it is fed with each stage. Any change that it has already keeps its own layer. */
function fedAtEach(session: Session, proposals: Proposals): Entries[] {
  const [now, ...later] = proposals.stages.map((stage) => valuedAt(proposals, stage));
  const current = entriesIfFed(session, now!);
  const base = groupsOf(now!).map((each, index) => ({ ...each, key: String(index + 1) }));
  const priced = { base, baseRate: now!.assumed, baseCensus: now!.censusPrint, fedChanges: [] };
  const withLayer = (inputs: LiabilityInputs): Entries => {
    const entries = entriesIfFed(session, { ...inputs, ...priced, changeLabel: LAYER, changeSource: "assumption" });
    const layers = rowsOf(entries, "changes")
      .filter(({ label }) => label === LAYER)
      .map(({ group, label, source, aal, normalCost, members }) => ({
        group,
        label,
        source,
        aal,
        normalCost,
        members,
      }));
    return { ...entries, changes: [...rowsOf(current, "changes"), ...layers] };
  };
  return [current, ...later.map(withLayer)];
}

/** The faults that leave the plan with no valuation. Those of its parts do not. */
function faultsIn(plan: Instance, entries: Entries): string[] {
  const { asked, between } = readInputs(valuation, entries, "sheet");
  return [...asked, ...between]
    .filter(({ argument }) => !partOf(argument))
    .map((fault) => located(fault, valuation, plan.inputs).message);
}

function valued(entries: Entries): Valuation {
  const { opening, year, policy } = planOf(readEntries(valuation.fields, entries, "sheet").inputs as PlanInputs);
  return valuePlan(opening, year, policy);
}

/** Certified figures are of the current assumptions, and would hide the change. */
const isCertified = ({ year: { certified } }: Valuation): boolean =>
  !!certified?.govern && certified.layers.length + (certified.figures?.length ?? 0) > 0;

const recalculated = (plan: Valuation): Valuation => (isCertified(plan) ? underOtherPolicy(plan, plan.policy) : plan);

function figuresOf(plan: Valuation, showsRecommended: boolean): GroupFigures[] {
  return plan.groups.map(({ group: { group, aal, normalCost, payroll }, assets, contribution, smoothed }) => ({
    group,
    aal,
    normalCost,
    payroll,
    members: contribution.members,
    assets: assets.vva,
    employer: contribution.employer,
    paying: contribution.payroll,
    charged: chargedOnPayroll(contribution),
    recommended: showsRecommended ? chargedOnPayroll({ ...contribution, rate: smoothed.recommended }) : undefined,
  }));
}

const isFed = (standing: Entries, current: Entries): boolean =>
  rowsOf(current, "groups").every((row, index) =>
    ["aal", "normalCost", "payroll"].every((key) => row[key] === rowsOf(standing, "groups")[index]?.[key]),
  );

function periodWords({ groups }: Valuation): string {
  const years = fundingPeriodOf(groups);
  return years === undefined ? "no end" : `${display(years, "number")} years`;
}

function inPlan(session: Session, proposals: Proposals): Funded {
  const plan = planIn(session);
  const { stages, settings } = proposals;
  const fed = fedAtEach(session, proposals);
  const [fault] = faultsIn(plan, fed[0]!);
  if (fault) throw new WorkbookError(fault);
  const labels = stages.map(({ label }) => label);
  const growth = Number(fed[0]!.payGrowth);
  const { payGrowth = growth } = settings;
  if (payGrowth !== growth) {
    fed.push({ ...fed.at(-1)!, payGrowth });
    labels.push(`Payroll growth, ${display(growth, "percent")} to ${display(payGrowth, "percent")}`);
  }
  const asFed = fed.map(valued);
  const plans = asFed.map(recalculated);
  const current = plans[0]!;
  const proposed = plans.at(-1)!;
  const showsRecommended = plans.some(isSmoothed);
  const unvalued = current.groups.filter(
    ({ group }, index) => sumOf(plans, (each) => +(each.groups[index]!.group.aal !== group.aal)) === 0,
  );
  const remarks = [
    !isFed(plan.inputs.entries(), fed[0]!) &&
      "The plan does not yet hold this census's results. The current figures are those that it would show once fed.",
    isCertified(asFed[0]!) &&
      "Certified figures cannot be priced, so the current and the proposed figures are both recalculated.",
    unvalued.length > 0 &&
      `No proposal changes the liabilities of ${unvalued.map(({ group }) => group.group).join(", ")}.`,
    stages[0]!.basis.wageInflation !== stages.at(-1)!.basis.wageInflation &&
      payGrowth === growth &&
      `The plan's payroll growth assumption stays at ${display(growth, "percent")}.`,
    hasFixedContributions(current.policy) &&
      `The policy fixes the employer's contribution. The funding period goes from ${periodWords(current)} to ${periodWords(proposed)}.`,
  ];
  return {
    priced: plans.map((each, index) => ({ label: labels[index]!, groups: figuresOf(each, showsRecommended) })),
    remarks: remarks.filter((remark) => remark !== false),
  };
}

function ofCensus(proposals: Proposals, need: string): Funded {
  return {
    priced: proposals.stages.map((stage) => ({
      label: stage.label,
      groups: groupsOf(valuedAt(proposals, stage)).map(({ group, aal, normalCost, members, payroll }) => ({
        group,
        aal,
        normalCost,
        members,
        payroll,
      })),
    })),
    lacking: `The employer rate, the UAAL and the funded ratio need the plan's assets and funding policy. ${need.slice(0, LONGEST_REASON)}`,
    remarks: proposals.settings.payGrowth === undefined ? [] : ["The proposed payroll growth is not priced."],
  };
}

/** The figures of each step under the plan's funding policy or, if there is no plan that can take them, the census's alone. */
export function fundingOf(session: Session, proposals: Proposals): Funded {
  if (!planRecordIn(session)) return ofCensus(proposals, "Set up the plan in this workbook, and price again.");
  try {
    return inPlan(session, proposals);
  } catch (error) {
    const reason = error instanceof WorkbookError ? error.message : faultsOf(error)[0]!.message;
    return ofCensus(proposals, `The plan cannot take these results yet. ${reason}`);
  }
}

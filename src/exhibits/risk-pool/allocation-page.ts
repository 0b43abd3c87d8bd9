import { timingFactor } from "../../core/amortization/timing";
import { DAYS_A_YEAR } from "../../core/calendar";
import { TIMING } from "../../core/employers/risk-pool/layers";
import { type Source, SOURCE_NAMES, SOURCES } from "../../core/employers/risk-pool/pool";
import type { PlanResult, PoolResult } from "../../core/employers/risk-pool/step";
import { allocate, sumOf } from "../../core/money";
import { sumFormula } from "../layout/formula";
import { line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { refreshWhen, type Section, unprinted } from "../layout/section";
import { sentence } from "../layout/sentence";
import { REMAINDER_RULE, shareColumns } from "../layout/shares";
import { money, table, totalOf, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { spoken } from "../layout/units";
import { timingFormula } from "../valuation/layer-formulas";
import { planTable, scheduleOf } from "./shared";

type Plan = PlanResult;

const POOLED = { investment: "[poolInvestment]", experience: "[poolExperience]", assumptions: "[poolAssumptions]" };

/** The table that holds a plan's amount from a source. */
export const tableOf = (source: Source): string => (source in POOLED ? "shares" : "own");

function poolLines({ year, uaal, uaalBefore, change }: PoolResult): Section {
  return lines("pool", "The pool's change", [
    line("shownAal", "Actuarial accrued liability (AAL)", "dollars", "[poolAal]", year.aal),
    line("shownAssets", "Market value of assets", "amount", "[poolAssets]", year.assets),
    line("poolUaal", "Pool's unfunded liability (UAAL)", "dollars", "[shownAal]-[shownAssets]", uaal, {
      emphasis: "headline",
    }),
    line("poolBefore", "Of which the plans' layers and own changes", "amount", totalOf("own", "before"), uaalBefore),
    line("shownInvestment", "Investment loss (gain), shared by assets", "amount", POOLED.investment, change.investment),
    line(
      "shownAssumptions",
      "Assumptions and methods, shared by AAL",
      "amount",
      POOLED.assumptions,
      change.assumptions,
    ),
    line(
      "poolExperience",
      "Other loss (gain), shared by AAL",
      "amount",
      "[poolUaal]-[poolBefore]-[shownInvestment]-[shownAssumptions]",
      change.experience,
      { rule: "The balancing item: what is left of the pool's UAAL." },
    ),
  ]);
}

function ownChanges({ plans }: PoolResult): Section {
  const ofLayers = (name: string): Formula => `SUMIF([rolled.number],[number],[rolled.${name}])`;
  const own = (source: keyof Plan["own"], formula: (plan: Plan) => Formula) =>
    money<Plan>(source, SOURCES[source].label, formula, (each) => each.own[source]);
  const paid = ({ plan }: Plan): Formula => (plan.paid === undefined ? "MAX(0,[due])" : "[plans.paid@]");
  return planTable("own", "What belongs to each plan alone", plans, [
    money("opening", "Layers at the last valuation", ofLayers("opening"), (each) => each.opening),
    money("due", "Less the year's payments due", ofLayers("due"), (each) => each.due),
    money("extra", "Less extra payments, with interest", ofLayers("extra"), (each) => each.extra),
    money(
      "interest",
      "Interest",
      "[carried]-[opening]+[due]+[extra]",
      (each) => each.carried - each.opening + each.due + each.extra,
    ),
    money("carried", "Layers rolled forward", ofLayers("balance"), (each) => each.carried),
    own("benefit", () => "N([plans.benefit@])"),
    own("incentive", () => "N([plans.incentive@])"),
    own("contribution", (each) => `ROUND(([due]-${paid(each)})*[priorDiscount]*(1+[priorAssumed]),0)`),
    money(
      "before",
      "UAAL before the pool's change",
      "[carried]+[benefit]+[incentive]+[contribution]",
      (each) => each.uaalBefore,
    ),
    working("number", "Plan number", "number", undefined, (_, index) => index + 1),
  ]);
}

const WEIGHTS = { aal: ({ plan }: Plan) => plan.aal, assetsBefore: ({ assetsBefore }: Plan) => assetsBefore };

function allocation({ plans, change, year }: PoolResult): Section {
  const shared = (Object.keys(POOLED) as (keyof typeof POOLED)[]).map((source) => {
    const by = source === "investment" ? "assetsBefore" : "aal";
    const amount = { formula: POOLED[source], value: change[source] };
    const nameOf = ({ plan }: Plan): string => plan.name;
    return shareColumns(source, SOURCES[source].label, { items: plans, amount, by, weightOf: WEIGHTS[by], nameOf });
  });
  const unscheduled = ({ changes }: Plan): Formula =>
    sumFormula(SOURCE_NAMES.filter((source) => !changes[source]).map((each) => `ABS([${tableOf(each)}.${each}@])`));
  return planTable("shares", "Each plan's share", plans, [
    money("aal", "AAL", "[plans.aal@]", WEIGHTS.aal),
    money("before", "UAAL before the pool's change", "[own.before@]", (each) => each.uaalBefore),
    money("assetsBefore", "Assets before the pool's change", "[aal]-[before]", WEIGHTS.assetsBefore),
    ...shared.map(([, share]) => share!),
    money("uaal", "UAAL", "[before]+[investment]+[experience]+[assumptions]", (each) => each.uaal),
    money("assets", "Assets", "[aal]-[uaal]", (each) => each.assets),
    {
      ...working<Plan>("funded", "Funded ratio", "share", 'IF([aal]=0,"",[assets]/[aal])', ({ plan, assets }) =>
        plan.aal ? assets / plan.aal : "",
      ),
      total: { formula: "[assets]/[aal]", value: year.assets / year.aal },
    },
    ...shared.map(([rounded]) => rounded!),
    working("unscheduled", "Changes with no layer", "amount", unscheduled, () => 0),
  ]);
}

function workings({ plans, year }: PoolResult): Section {
  const items = plans.flatMap(({ rolled }, index) => rolled.map((layer) => ({ ...layer, number: index + 1 })));
  type Item = (typeof items)[number];
  const extra = ({ prior: { extras = [] } }: Item): Formula =>
    sumFormula(
      extras.map(
        ({ key }) =>
          `ROUND([extras.amount@${key}]*(1+[priorAssumed])^(([valuationDate]-[extras.date@${key}])/${DAYS_A_YEAR}),0)`,
      ),
    );
  const discount = (key: string, label: string, rate: Formula, value: number) =>
    line(key, label, "factor", timingFormula(TIMING, rate), timingFactor(TIMING, value));
  return unprinted(
    lines("workings", "Workings (not printed)", [
      discount("priorDiscount", "Value of 1 paid mid-year, at last year's return", "[priorAssumed]", year.priorRate),
      discount("discount", "Value of 1 paid mid-year", "[assumed]", year.rate),
    ]),
    table<Item>("rolled", {
      caption: "Last year's layers, rolled forward",
      items,
      keyOf: ({ prior }) => prior.key,
      columns: [
        working("layer", "Layer", "text", "TRIM([layers.layer@])", ({ prior }) => prior.name),
        working("number", "Plan number", "number", undefined, (item) => item.number),
        money("opening", "Last year's balance", "[layers.balance@]", ({ prior }) => prior.balance),
        money("due", "Payment due", "[layers.first@]", ({ prior }) => prior.payments[0]),
        money("extra", "Extra payments, with interest", extra, (item) => item.extra),
        money(
          "balance",
          "Balance",
          "ROUND(([opening]-[due]*[priorDiscount])*(1+[priorAssumed]),0)-[extra]",
          (item) => item.balance,
        ),
      ],
    }),
  );
}

/** The edits that the formulas cannot follow, and those that a refresh would refuse. */
function watches({ plans }: PoolResult): Section[] {
  const names = plans.map(({ plan }) => plan.name);
  const overtaken = Object.entries(WEIGHTS).flatMap(([by, weightOf]) => {
    const largest = plans[allocate(0, plans.map(weightOf), "whole dollars", names).largest]!;
    const equals = plans.filter((each) => weightOf(each) === weightOf(largest)).length;
    const cell = `[shares.${by}@${largest.plan.key}]`;
    return [`${cell}<MAX([shares.${by}])`, `COUNTIF([shares.${by}],${cell})<>${equals}`];
  });
  return [
    refreshWhen("plansAal", "SUM([plans.aal])<>[poolAal]", "the plans' AALs no longer sum to the pool's."),
    refreshWhen("noAssets", "MIN([shares.assetsBefore])<0", "a plan's layers exceed its AAL."),
    refreshWhen(
      "overpaid",
      'COUNTIFS([rolled.extra],">0",[rolled.balance],"<0")>0',
      "an extra payment exceeds its layer.",
    ),
    refreshWhen("newLayer", "SUM([shares.unscheduled])>0", "a plan has a change that needs a new layer."),
    refreshWhen("largest", `OR(${overtaken.join(",")})`, "the plan that takes the rounding may have changed."),
  ];
}

export function allocationSections(pool: PoolResult, sourceNote: string | undefined): Section[] {
  const { plans, change, uaal, year } = pool;
  const layers = plans.map((each) => totalOf(scheduleOf(each), "balance"));
  const shared = Object.entries(POOLED) as [keyof typeof POOLED, Formula][];
  return [
    poolLines(pool),
    ownChanges(pool),
    allocation(pool),
    footnotes({
      method: sentence`Layers earn last year's assumed return, ${spoken("[priorAssumed]", year.priorRate, "percent")}, and are paid in the middle of the year. A contribution loss is what was due less what was paid, with interest. ${REMAINDER_RULE}`,
      source: { formula: '[source]&""', value: sourceNote ?? "" },
    }),
    tieOuts([
      tieOut(
        "shared",
        "The shares of each change sum to the pool's",
        shared.map(([source, cell]) => `ABS(${totalOf("shares", source)}-${cell})`).join("+"),
        sumOf(shared, ([source]) => Math.abs(sumOf(plans, (each) => each.changes[source]) - change[source])),
      ),
      tieOut(
        "layers",
        "The layers on the statements sum to the pool's UAAL",
        `SUM(${layers.join(",")})-[poolUaal]`,
        sumOf(plans, (each) => each.uaal) - uaal,
      ),
      tieOut(
        "assets",
        "The plans' assets sum to the pool's",
        `${totalOf("shares", "assets")}-[poolAssets]`,
        sumOf(plans, (each) => each.assets) - year.assets,
      ),
    ]),
    ...watches(pool),
    workings(pool),
  ];
}

import { logGrowthRatio } from "../../core/amortization/annuity";
import { HALF_CENT } from "../../core/amortization/schedule";
import { timingFactor } from "../../core/amortization/timing";
import type { Origin, ValuedLayer } from "../../core/funding/layers";
import type { Change } from "../../core/funding/plan";
import { PERIOD_SETTINGS, type Policy } from "../../core/funding/policy";
import { separateLayers } from "../../core/funding/rate-reconciliation";
import { amortizesNegatively } from "../../core/funding/review";
import { patternOf, type RolledLayer } from "../../core/funding/rolled-layers";
import { billedLayers } from "../../core/funding/run-off";
import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { geometricSumFormula } from "../factor-workings";
import { booked, sumFormula } from "../layout/formula";
import { line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import { FIRST_COPY } from "../layout/second-copy";
import { refreshWhen, type Section } from "../layout/section";
import { money, table, type TableColumn, working } from "../layout/table";
import { factorOfLayer, timingFormula } from "./layer-formulas";
import { byGroup, cashFlow, lastYear } from "./shared";

/** Rows are added up by their group's number, since SUMIF would take "*" or ">" in a name for a pattern. */
export function sumOfGroup(table: string, by: string, name: string): Formula {
  return `SUMIF([${table}.${by}],[basis.number@],[${table}.${name}])`;
}

export function sumOfChanges(changes: readonly Change[], name: string): Formula {
  return sumFormula(changes.map(({ key }) => `[changes.${name}@${key}]`));
}

const isLevelPercent = ({ group }: GroupValuation, policy: Policy): boolean =>
  patternOf(group, policy) === "level percent";

/** Each group's liabilities and costs on this basis, and where it stands against the surplus rules. */
export function basisSections({ groups, policy, year, opening }: Basis): Section[] {
  const less = (entered: Formula, name: string, { leftOut }: GroupValuation): Formula =>
    leftOut.length ? `${entered}-${sumOfChanges(leftOut, name)}` : entered;
  const members = (group: GroupValuation): Formula =>
    less(
      group.group.members === undefined
        ? sumFormula(group.tiers.map(({ tier }) => `[memberRates.contributions@${tier.key}]`))
        : "[groups.members@]",
      "members",
      group,
    );
  const growth = (group: GroupValuation): number => (isLevelPercent(group, policy) ? year.growth : 0);
  const moved = (group: GroupValuation): Formula => {
    const { inSurplus, pastThreshold } = group.amortization;
    const tests = [
      `[allocation.vva@]>[aal]`,
      `[allocation.vva@]>[aal]*[threshold]`,
      `${lastYear("vva", group)}>${lastYear("aal", group)}`,
      "[groups.payroll@]>0",
      `${lastYear("payroll", group)}>0`,
    ];
    return `IF(AND(${[inSurplus, pastThreshold, group.gainLoss.priorUaal < 0, group.group.payroll > 0, group.prior.payroll > 0].map((holds, index) => (holds ? tests[index] : `NOT(${tests[index]})`)).join(",")}),0,1)`;
  };
  return [
    lines("timingFactors", "Value at the start of a year of 1 paid during it (not printed)", [
      line(
        "priorDiscount",
        "At last year's assumed return",
        "factor",
        timingFormula(policy.timing, "[priorAssumed]"),
        timingFactor(policy.timing, opening.rate),
      ),
      line(
        "discount",
        "At the assumed return",
        "factor",
        timingFormula(policy.timing, "[assumed]"),
        timingFactor(policy.timing, year.rate),
      ),
    ]),
    byGroup<GroupValuation>("basis", "Rate groups (not printed)", groups, [
      working("number", "Number", "year", undefined, (_, index) => index + 1),
      money(
        "aal",
        "Accrued liability",
        (group) => less("[groups.aal@]", "aal", group),
        ({ group }) => group.aal,
      ),
      money(
        "uaal",
        "UAAL",
        "[aal]-[allocation.vva@]",
        ({ gainLoss }) => gainLoss.uaal,
        "The unfunded actuarial accrued liability is the accrued liability less the valuation value of assets.",
      ),
      money(
        "normalCost",
        "Total normal cost",
        (group) => less("[groups.normalCost@]", "normalCost", group),
        ({ group }) => group.normalCost,
      ),
      money("members", "Member contributions", members, ({ contribution }) => contribution.members),
      working(
        "growth",
        "Payment growth",
        "percent",
        (group) => (isLevelPercent(group, policy) ? "[payGrowth]" : "0"),
        growth,
      ),
      working(
        "yearLog",
        "Half log of growth over interest",
        "factor",
        "LN((1+[growth])/(1+[assumed]))/2",
        (group) => logGrowthRatio(year.rate, growth(group)) / 2,
      ),
      working(
        "lossFactor",
        "Factor for a gain or loss",
        "factor",
        `${geometricSumFormula("[yearLog]", "[gainYears]")}*[discount]`,
        ({ contribution }) => contribution.lossFactor,
      ),
      working("moved", "Has crossed a surplus line", "amount", moved, () => 0),
    ]),
    refreshWhen(
      "standing",
      "SUM([basis.moved])>0",
      "a rate group has moved into or out of surplus, or its payroll to or from zero.",
    ),
  ];
}

interface OldRow {
  readonly group: GroupValuation;
  readonly number: number;
  readonly rolled: RolledLayer;
}

export function hasExtra(groups: readonly GroupValuation[]): boolean {
  return groups.some(
    ({ assets, rolled }) => assets.flows.extra !== undefined || rolled.some(({ layer }) => layer.extra !== undefined),
  );
}

function extraColumns({ rounding }: Policy): TableColumn<OldRow>[] {
  const room = "IF([opening]>0,MAX(0,[opening]/[priorDiscount]-[payment]),0)";
  const proRata = ({ group }: OldRow): Formula =>
    `IF([left]=0,0,[left]*MIN(1,${cashFlow("extra", group)}/SUMIF([.number],[number],[.left])))`;
  const rule =
    "An extra payment goes to the layer that it was made for, or pro rata to the positive layers. What is beyond them is a gain.";
  return [
    working("chosen", "Extra paid for it", "amount", `MIN(${room},[layers.extra@]+0)`, ({ rolled }) => rolled.chosen),
    working("left", "Left to pay", "amount", `${room}-[chosen]`, ({ rolled }) => rolled.left),
    working(
      "extra",
      "Extra applied",
      "amount",
      (row) => booked(`[chosen]+${proRata(row)}`, rounding),
      ({ rolled }) => rolled.extra,
      rule,
    ),
  ];
}

/** With `asBilled`, last year's payments are those of the valuation in force, whatever policy this copy is under. */
export function rolledTable({ groups, policy }: Basis, asBilled = false): Section {
  const items = groups.flatMap((group, index) =>
    group.rolled.map((rolled): OldRow => ({ group, number: index + 1, rolled })),
  );
  const growth = ({ group, rolled }: OldRow): Formula =>
    rolled.layer.growth !== undefined ? "[layers.growth@]" : isLevelPercent(group, policy) ? "[priorPayGrowth]" : "0";
  const payment = ({ rolled }: OldRow): Formula =>
    asBilled
      ? `[${FIRST_COPY}rolled.payment@]`
      : rolled.layer.payment === undefined
        ? booked("[opening]/[factor]", policy.rounding)
        : "[layers.payment@]";
  return table<OldRow>("rolled", {
    caption: "Last year's layers, rolled forward (not printed)",
    items,
    keyOf: ({ rolled }) => rolled.layer.key,
    columns: [
      working("label", "Layer", "text", "[layers.label@]", ({ rolled }) => rolled.layer.label),
      working("number", "Rate group", "year", undefined, (row) => row.number),
      working("kept", "Rate group, if it is kept", "count", undefined, ({ group, rolled, number }) =>
        rolled.isSpent || group.amortization.wiped ? 0 : number,
      ),
      working("opening", "Last year's balance", "amount", "[layers.balance@]", ({ rolled }) => rolled.layer.balance),
      working("years", "Years it had left", "number", "[layers.years@]", ({ rolled }) => rolled.layer.years),
      working("growth", "Growth", "percent", growth, ({ rolled }) => rolled.terms.growth),
      ...factorOfLayer<OldRow>("[priorAssumed]", "[priorDiscount]", (row) => row.rolled),
      working("payment", "Last year's payment", "amount", payment, ({ rolled }) => rolled.payment),
      working(
        "balance",
        "Balance now",
        "amount",
        booked(
          `([opening]-${hasExtra(groups) ? "([payment]+[extra])" : "[payment]"}*[priorDiscount])*(1+[priorAssumed])`,
          policy.rounding,
        ),
        ({ rolled }) => rolled.balance,
        "Last year's balance, less last year's payment, with interest at last year's assumed return.",
      ),
      ...(hasExtra(groups) ? extraColumns(policy) : []),
    ],
  });
}

interface LayerRow {
  readonly group: GroupValuation;
  readonly number: number;
  readonly layer: ValuedLayer;
}

export const valued = (name: string, { key }: ValuedLayer): Formula => `[valued.${name}@${key}]`;

/** The cell where a layer's figure was typed, if it is last year's layer or a certified one. */
export function enteredAs(name: string, origin: Origin): Formula | undefined {
  if (origin.is === "certified") return `[certifiedLayers.${name}@${origin.row.key}]`;
  return origin.is === "rolled" ? `[layers.${name}@${origin.rolled.layer.key}]` : undefined;
}

function balanceFormula({ group, layer: { origin } }: LayerRow, policy: Policy): Formula {
  const of = (table: string, name: string): Formula => `[${table}.${name}@${group.key}]`;
  const balances = (layers: readonly ValuedLayer[]): Formula =>
    sumFormula(layers.map((layer) => valued("balance", layer)));
  switch (origin.is) {
    case "rolled":
      return `[rolled.balance@${origin.rolled.layer.key}]`;
    case "change":
      return `[changes.aal@${origin.change.key}]`;
    case "certified":
      return `[certifiedLayers.balance@${origin.row.key}]`;
    case "investment":
      return of("experience", "investment");
    case "surplus":
      return policy.surplusRule === "the excess"
        ? booked(`${of("basis", "aal")}*[threshold]-${of("allocation", "vva")}`, policy.rounding)
        : of("basis", "uaal");
    case "restart":
      return balances(group.amortization.combined);
    case "balancing": {
      const opened = separateLayers(group).filter(
        (layer) => layer.origin.is === "change" || layer.origin.is === "investment",
      );
      return `${of("basis", "uaal")}-SUMIF([rolled.kept],[number],[rolled.balance])-${balances(opened)}`;
    }
  }
}

/** Every layer of this valuation, with those that a restart has replaced. */
export function valuedTable({ groups, policy, year }: Basis): Section {
  const items = groups.flatMap((group, index) =>
    [...group.amortization.combined, ...group.amortization.recalculated, ...group.amortization.certified].map(
      (layer): LayerRow => ({
        group,
        number: index + 1,
        layer,
      }),
    ),
  );
  const label = ({ layer: { origin } }: LayerRow): Formula | undefined =>
    origin.is === "change" ? `[changes.label@${origin.change.key}]` : enteredAs("label", origin);
  const years = ({ layer: { origin, source } }: LayerRow): Formula => {
    if (origin.is === "rolled")
      return `[layers.years@${origin.rolled.layer.key}]${policy.periods === "open" ? "" : "-1"}`;
    if (origin.is === "certified") return enteredAs("years", origin)!;
    if (origin.is !== "restart") return `[${PERIOD_SETTINGS[source as keyof typeof PERIOD_SETTINGS]}]`;
    return year.restart !== "none"
      ? "[restartYears]"
      : origin.yearsOf
        ? valued("years", origin.yearsOf)
        : "[gainYears]";
  };
  const growth = ({ group, layer: { origin, growth } }: LayerRow): Formula => {
    if (growth === undefined) return `[basis.growth@${group.key}]`;
    if (origin.is === "certified" && origin.row.growth === undefined) return valued("growth", origin.match!);
    return enteredAs("growth", origin) ?? (year.restartPattern === "level dollar" ? "0" : "[payGrowth]");
  };
  const payment = ({ layer: { origin } }: LayerRow): Formula =>
    origin.is === "certified" && origin.row.payment !== undefined
      ? enteredAs("payment", origin)!
      : booked("[balance]/[factor]", policy.rounding);
  const billed = new Set(groups.flatMap(billedLayers));
  const balanceRule =
    "An old layer is rolled forward, a change is entered, and the gain or loss is whatever makes the layers add up to the UAAL.";
  return table<LayerRow>("valued", {
    caption: "This year's layers (not printed)",
    items,
    keyOf: ({ layer }) => layer.key,
    columns: [
      working("label", "Layer", "text", label, ({ layer }) => layer.label),
      working("number", "Rate group", "year", undefined, (row) => row.number),
      working("billed", "Rate group, if it is billed", "count", undefined, ({ layer, number }) =>
        billed.has(layer) ? number : 0,
      ),
      working(
        "balance",
        "Balance",
        "amount",
        (row) => balanceFormula(row, policy),
        ({ layer }) => layer.balance,
        balanceRule,
      ),
      working("years", "Years left", "number", years, ({ layer }) => layer.years),
      working("growth", "Growth", "percent", growth, ({ layer }) => layer.terms.growth),
      ...factorOfLayer<LayerRow>("[assumed]", "[discount]", (row) => row.layer),
      working(
        "payment",
        "Payment",
        "amount",
        payment,
        ({ layer }) => layer.payment,
        "Each year the payment is solved again, as the balance over its factor.",
      ),
      working(
        "grows",
        "It grows next year",
        "count",
        `IF(ABS([balance]-[payment]*[discount])*(1+[assumed])>ABS([balance])+${HALF_CENT},1,0)`,
        ({ layer }) => Number(amortizesNegatively(layer)),
      ),
    ],
  });
}

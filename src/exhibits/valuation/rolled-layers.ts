import type { Policy } from "../../core/funding/policy";
import type { RolledLayer } from "../../core/funding/rolled-layers";
import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { factorOfLayer } from "../layer-formulas";
import { booked } from "../layout/formula";
import type { Formula } from "../layout/model";
import { FIRST_COPY } from "../layout/second-copy";
import type { Section } from "../layout/section";
import { table, type TableColumn, working } from "../layout/table";
import { isLevelPercent } from "./basis-workings";
import { cashFlow } from "./shared";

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

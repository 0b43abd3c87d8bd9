import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { againstBase, isUncorrected } from "../../inputs/liabilities/results";
import { withoutNoise } from "../../layout/formula";
import { footnotes, paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { column, money, table } from "../../layout/table";
import { spoken } from "../../layout/units";
import { notInPlanNote } from "./against-plan";
import { across, START_OF_YEAR } from "./summary-columns";

export const OTHER_CENSUS =
  "The base is of another census or date, so the difference is not the cost of a change. Keep a new base, or drop it.";

export const UNCORRECTED_BASE =
  "The base was valued by an earlier release, so this price includes the corrections made since. For the change's cost alone, take the change out, value, keep a new base, and price it again. If it has been taken out for good, drop the base and withdraw it.";

export const hasUncorrectedBase = (inputs: LiabilityInputs): boolean =>
  inputs.base.length > 0 && inputs.baseBasis === undefined && !isUncorrected(inputs);

const MEASURES = {
  aal: "Actuarial accrued liability",
  normalCost: "Total normal cost",
  members: "Member contributions",
} as const;

export function priceSections(inputs: LiabilityInputs): Section[] {
  const groups = againstBase(inputs);
  if (!groups) return [paragraphs("noPrice", undefined, "alert", { why: OTHER_CENSUS })];
  type Group = (typeof groups)[number];
  const tableOf = (part: keyof typeof MEASURES): Section => {
    const change = (each: Group): number => each[part] - each.base[part];
    const now = ({ rows, costs }: Group) =>
      part === "aal" ? across("detail", part, rows) : across("tierCosts", part, costs);
    return table<Group>(`${part}Price`, {
      caption: MEASURES[part],
      items: groups,
      columns: [
        column("group", "Rate group", "text", "[groups.group@]", ({ group }) => group),
        money(
          "before",
          "Base",
          ({ base }) => `[base.${part}@${base.key}]`,
          ({ base }) => base[part],
        ),
        money("after", "With the change", now, (each) => each[part]),
        money("change", "Increase (decrease)", withoutNoise("[after]-[before]"), (each) =>
          Math.abs(change(each)) < 0.005 ? 0 : change(each),
        ),
      ],
    });
  };
  return [
    paragraphs("priced", undefined, "strong", {
      label: { formula: '[changeLabel]&""', value: inputs.changeLabel ?? "" },
    }),
    ...notInPlanNote("priceNotInPlan", inputs),
    ...(hasUncorrectedBase(inputs) ? [paragraphs("oldBase", undefined, "alert", { why: UNCORRECTED_BASE })] : []),
    ...(["aal", "normalCost", "members"] as const).map(tableOf),
    footnotes({
      ...(inputs.baseRate !== undefined && {
        base: sentence`The base was valued at an investment return assumption of ${spoken("[baseRate]", inputs.baseRate, "percent")}.`,
      }),
      layer:
        "The same members are valued both ways. Feeding the plan makes each group's change in the accrued liability a layer of its own.",
      timing: START_OF_YEAR,
    }),
  ];
}

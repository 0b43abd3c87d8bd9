import { haveRatesChanged, RATES_CHANGED, type StudyInputs, type StudyProposal } from "../../inputs/experience/fields";
import { fx } from "../../layout/formula";
import { paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { column, money, table, totalOf } from "../../layout/table";

/** What the proposal costs, once it has been priced. The cost does not follow the rates, so a red line says when they differ. */
export function costSections(inputs: StudyInputs, proposal: StudyProposal): Section[] {
  const { prices } = inputs;
  if (!prices.length) return [];
  type Price = (typeof prices)[number];
  const pair = (key: "aal" | "normalCost", proposed: "proposedAal" | "proposedNormalCost", name: string) => [
    { ...money<Price>(key, `Current ${name}`, `[prices.${key}@]`, (row) => row[key]), span: 2 },
    {
      ...money<Price>(
        `${key}Change`,
        `Change in ${name}`,
        `[prices.${proposed}@]-[${key}]`,
        (row) => row[proposed] - row[key],
      ),
      span: 2,
    },
  ];
  const stale = {
    formula: fx`IF(ABS(${totalOf("rates", "check")}-[priced])>0.0000001,"${RATES_CHANGED}","")`,
    value: haveRatesChanged(inputs, proposal) ? RATES_CHANGED : "",
  };
  return [
    table<Price>("cost", {
      caption: "Cost of the proposal",
      items: prices,
      keyOf: (row) => row.key,
      columns: [
        column("group", "Rate group", "text", undefined, (row) => row.group, { span: 3 }),
        ...pair("aal", "proposedAal", "AAL"),
        ...pair("normalCost", "proposedNormalCost", "normal cost"),
      ],
    }),
    paragraphs("pricing", undefined, "alert", { stale }),
  ];
}

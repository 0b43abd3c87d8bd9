import { applyPayment } from "../../core/employers/extra-payment";
import { InputError } from "../../core/input-error";
import { debtFaults, debtOf } from "../../inputs/extra-payment";
import { DISTRICT_PAYMENT } from "../examples/employers";
import { checklist } from "../layout/checklist";
import { defineExhibit, type PageSpec, TITLED } from "../layout/definition";
import { inputTable } from "../layout/input-table";
import { lines } from "../layout/lines";
import { footnotes } from "../layout/prose";
import type { Section } from "../layout/section";
import { FIELDS } from "./fields";
import { resultSections } from "./results";
import { workingSections } from "./workings";

function sheets(results: readonly Section[], workings: readonly Section[]): PageSpec[] {
  const sections = [
    lines("settings", "The payment", [
      "valuationDate",
      "payment",
      "method",
      "effect",
      "rate",
      "timing",
      "discountRate",
    ]),
    lines("options", "Optional", ["gainYears", "gainGrowth", "targetBill", "targetRatio", "aal"]),
    inputTable("layers", { totals: ["balance"], room: 5 }),
    ...workings,
  ];
  return [
    { ...TITLED, sheetName: "Extra payment", widths: [28, 15, 15, 15, 15, 15], valueColumn: 3, sections: results },
    {
      key: "inputs",
      sheetName: "Extra payment inputs",
      title: "Inputs for the extra payment",
      subtitle: "Balances are at the valuation date",
      widths: [28, 17, 15, 12, 12, 11, 11, 11],
      valueColumn: 2,
      sections,
    },
  ];
}

export const extraPayment = defineExhibit({
  kind: "extra-payment",
  name: "Extra payment",
  summary: "What a payment toward the UAAL saves, where it does most, and what reaches a target.",
  fields: FIELDS,
  examples: [DISTRICT_PAYMENT],
  starting: { title: "An extra payment toward the UAAL", method: "pro rata", effect: "lower payments" },

  check: (inputs) => [
    ...debtFaults(inputs),
    ...(inputs.targetRatio && !inputs.aal ? [new InputError("aal", null, "A funded ratio needs the AAL.")] : []),
  ],

  waiting: (_, missing) => sheets([checklist(missing), footnotes({ source: { input: "source" } })], []),

  pages(inputs) {
    const debt = debtOf(inputs);
    const result = applyPayment(debt, inputs.payment, inputs.effect);
    return sheets(resultSections(inputs, debt, result), workingSections(inputs, debt, result));
  },
});

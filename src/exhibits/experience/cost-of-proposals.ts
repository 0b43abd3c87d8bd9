import { sameName } from "../../core/collections";
import type { MemberResponse } from "../../core/experience/member-response";
import { Described, InputError } from "../../core/input-error";
import {
  AMOUNTS,
  changedSincePriced,
  COST_FIELDS,
  COST_KIND,
  COST_SETTINGS,
  type CostInputs,
} from "../../inputs/experience/cost-fields";
import { defineExhibit } from "../../layout/definition";
import { fx } from "../../layout/formula";
import { inputTable } from "../../layout/input-table";
import { lines } from "../../layout/lines";
import { footnotes, paragraphs, ROUNDING_NOTE } from "../../layout/prose";
import { type Section, unprinted } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { spoken } from "../../layout/units";
import { watchSheets } from "../liabilities/watches";
import { groupsTable, headlinesOf, isOfPlan, overviewTable, stepsTable, wholePlanTable } from "./cost-tables";
import { outcomeSections, warnOf } from "./outcome";

const MEMBER_NOTES: Record<MemberResponse, string> = {
  fixed: "Each tier's member rate is fixed, so employers bear the whole change.",
  "by entry age": "Each tier's member rate moves by the change in its rates by entry age, averaged over members' pay.",
  "half of normal cost": "Each tier's member rate moves by half of the change in its normal cost rate.",
};

const sheetChanged = (sheet: string): string => changedSincePriced(`the sheet “${sheet}”`);

/** A refresh notices any change, and enters it in `changed`. Until then, formulas notice a change in the numbers. */
function watchSources({ sources }: CostInputs): Section {
  return ({ warnings }) => {
    for (const { key, sheet, cells } of sources) {
      if (sheet === undefined || cells === undefined) continue;
      const name = `_PensionFundingPriced_${key}`;
      const total = `[sources.total@${key}]`;
      warnings.push({
        key: `source${key}`,
        kind: "input",
        when: fx`IFERROR(ABS(SUM(${name})-${total})>0.0000001,FALSE)`,
        message: sheetChanged(sheet),
        watches: { name, sheet, cells },
      });
    }
    return [];
  };
}

function checkFigures({ steps, figures }: CostInputs): InputError[] {
  const isWhole = [{ step: 0 }, ...steps].every(({ step }) =>
    figures.every(({ group }) => figures.some((row) => row.step === step && sameName(row.group, group))),
  );
  return isWhole ? [] : [new InputError("figures", new Described("short of a row"), "Price the proposals again.")];
}

export const costOfProposals = defineExhibit({
  kind: COST_KIND,
  name: "Cost of the proposals",
  summary: "What the studies' proposals and new economic assumptions cost together.",
  fields: COST_FIELDS,
  examples: [],
  check: checkFigures,

  pages(inputs) {
    const { planName, pricedDate, lacking, memberRates, remarks, outcome, changed } = inputs;
    const subtitle = sentence`${planName ? `${planName}. ` : ""}As if applied to the valuation of ${spoken("[pricedDate]", pricedDate, "date")}`;
    const notes = {
      rates: isOfPlan(inputs)
        ? "Rates are percents of payroll. The employer rate follows the plan's funding policy, with the change in the UAAL as a new assumption layer. The funded ratio is on the valuation value of assets."
        : "Rates are percents of payroll. The UAAL would change by as much as the AAL.",
      members: `${MEMBER_NOTES[memberRates]} The average rate can also move slightly with interest.`,
      order: "Each step is measured after those above it, so the steps add up to the whole and depend on their order.",
      ...Object.fromEntries(remarks.map(({ key, words }) => [`remark${key}`, words])),
      source: { input: "source" },
    };
    return [
      {
        key: "main",
        sheetName: "Cost of the proposals",
        title: { input: "title" },
        subtitle,
        widths: [34, 13, 16, 17, 18],
        valueColumn: 2,
        roundingNote: ROUNDING_NOTE,
        headlines: headlinesOf(inputs),
        sections: [
          ...(outcome
            ? outcomeSections(outcome)
            : [
                warnOf(changed && changedSincePriced(changed)),
                watchSources(inputs),
                watchSheets(inputs.sheetsRead, "_PensionFundingPricedOn_", sheetChanged),
              ]),
          ...(lacking ? [paragraphs("needs", undefined, "body", { plan: lacking })] : []),
          overviewTable(inputs),
          stepsTable(inputs),
          ...groupsTable(inputs),
          footnotes(notes),
        ],
      },
      {
        key: "data",
        sheetName: "Proposals priced",
        title: "Inputs and workings of the cost of the proposals",
        subtitle,
        widths: [10, 16, ...Object.keys(AMOUNTS).map(() => 16)],
        landscape: true,
        valueColumn: 3,
        sections: [
          lines("settings", "What is proposed, besides the studies' rates", [...Object.keys(COST_SETTINGS), "outcome"]),
          inputTable("tierRates", { spans: { tier: 2 } }),
          inputTable("steps", { spans: { label: 4 } }),
          inputTable("figures"),
          wholePlanTable(inputs),
          unprinted(
            lines("pricing", "The pricing", ["planName", "pricedDate", "lacking", "changed"]),
            inputTable("remarks", { spans: { words: 8 } }),
            inputTable("sources"),
            inputTable("sheetsRead"),
          ),
        ],
      },
    ];
  },
});

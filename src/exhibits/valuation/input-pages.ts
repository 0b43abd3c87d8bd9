import type { PlanInputs } from "../../inputs/plan/plan-fields";
import { OTHER, POLICY_SECTIONS } from "../../inputs/plan/policy-fields";
import type { PageSpec } from "../layout/definition";
import { inputTable } from "../layout/input-table";
import { lines } from "../layout/lines";
import { footnotes } from "../layout/prose";
import type { Section } from "../layout/section";
import { column } from "../layout/table";
import { subtitleOf } from "./shared";

const PLAN_FORMAT = 1;
export const ADD_ROWS = "To add to a table, fill a blank row or insert one, then refresh.";
const SETTINGS_PAGE = { widths: [50, 22, 26], valueColumn: 1 };

function policySections(prefix: string): Section[] {
  return Object.entries(POLICY_SECTIONS).map(([caption, fields]) =>
    lines(
      `${prefix}settings${caption}`,
      caption,
      Object.keys(fields).map((name) => prefix + name),
    ),
  );
}

/** The sheets that the user types in. */
export function inputPages(inputs: PlanInputs): PageSpec[] {
  const subtitle = subtitleOf(inputs);
  const room = (rows: readonly unknown[]): number => (rows.length ? 1 : 2);
  const pages: Omit<PageSpec, "subtitle">[] = [
    {
      key: "plan",
      sheetName: "Plan",
      title: "Inputs: the plan and its assumptions",
      ...SETTINGS_PAGE,
      sections: [
        lines("identity", "The plan", [
          "planName",
          "valuationDate",
          { key: "planFormat", label: "Format version", unit: "number", value: PLAN_FORMAT },
        ]),
        lines("assumptions", "Assumptions", ["assumed", "payGrowth", "expenseRate", "prepayDays"]),
        lines("presentation", "Presentation", ["units"]),
        lines("actions", "The board's actions this year", [
          "restart",
          "restartYears",
          "restartPattern",
          "repatternYears",
          "findings",
        ]),
      ],
    },
    {
      key: "thisYear",
      sheetName: "This year",
      title: "Inputs: this year's liabilities and fund statements",
      widths: [22, 17, 15, 15, 15, 15, 15, 16, 17, 13],
      valueColumn: 3,
      landscape: true,
      sections: [
        inputTable("groups", { totals: ["aal", "normalCost", "payroll"], room: room(inputs.groups) }),
        inputTable("statements", { room: 2 }),
        inputTable("cashFlows", { totals: ["employer", "members", "benefits"] }),
        inputTable("changes", { spans: { label: 2 }, room: room(inputs.changes) }),
        inputTable("tiers", { room: room(inputs.tiers) }),
        lines("otherFigures", "Other figures", ["otherReserves", "setAside", "colaContribution", "lowRisk"]),
        footnotes({
          amounts: "Normal cost, payroll and member contributions are for the year after the valuation date.",
          rows: ADD_ROWS,
        }),
      ],
    },
    {
      key: "opening",
      sheetName: "Opening position",
      title: "Inputs: where the last valuation left the plan",
      widths: [22, 17, 17, 15, 15, 15, 15, 12, 11],
      valueColumn: 3,
      landscape: true,
      sections: [
        lines("priorAssumptions", "Last year's assumptions", ["priorAssumed", "priorPayGrowth", "priorExpenseRate"]),
        inputTable("lastYear", { totals: ["aal", "vva", "normalCost", "payroll", "members", "employer"] }),
        lines("priorReserves", "Non-valuation reserves", [
          "openingContingency",
          "openingSrbr",
          "openingOther",
          "openingShortfall",
        ]),
        inputTable("deferrals", { totals: ["unrecognized"], room: room(inputs.deferrals) }),
        inputTable("adopted", { room: room(inputs.adopted) }),
        inputTable("history", { room: room(inputs.history) }),
        footnotes({
          adopted:
            "Unless the adopted rates cover the past year, the effect of the lag is not shown apart from other contributions.",
          rows: ADD_ROWS,
        }),
      ],
    },
    {
      key: "openingLayers",
      sheetName: "Opening layers",
      title: "Inputs: the layers at the last valuation",
      widths: [18, 27, 11, 15, 10, 14, 12, 8, 9, 7, 7, 10, 13],
      valueColumn: 3,
      landscape: true,
      sections: [
        inputTable("layers", { totals: ["balance"], room: room(inputs.layers) }),
        footnotes({ rows: ADD_ROWS }),
      ],
    },
    {
      key: "certifiedInputs",
      sheetName: "Certified",
      title: "Inputs: the actuary's certified figures for this valuation",
      widths: [18, 27, 11, 15, 10, 14, 12, 8, 9, 7, 7],
      valueColumn: 3,
      landscape: true,
      sections: [
        lines("certification", "Use", ["governs", "tolerance"]),
        inputTable("certifiedGains", { totals: ["unrecognized"] }),
        inputTable("certifiedLayers", { totals: ["balance", "payment"] }),
        footnotes({ blank: "A rate group with no certified layers is shown as recalculated.", rows: ADD_ROWS }),
      ],
    },
    {
      key: "policy",
      sheetName: "Policy",
      title: "Inputs: the funding policy",
      ...SETTINGS_PAGE,
      sections: [
        ...policySections(""),
        inputTable("weights", {
          items: inputs.weights,
          columns: [column("year", "Year", "year", undefined, (_, index) => index + 1)],
        }),
        footnotes({
          unused: "The share of the gap and the graded weights count only under the asset methods of those names.",
        }),
      ],
    },
    {
      key: "otherPolicy",
      sheetName: "Policy to compare",
      title: "Inputs: a policy to compare",
      ...SETTINGS_PAGE,
      sections: [...policySections(OTHER), footnotes({ blank: "Leave the name blank for no comparison." })],
    },
  ];
  return pages.map((page) => ({ ...page, subtitle }));
}

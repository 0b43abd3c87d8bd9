import { paidAt } from "../../core/liabilities/basis";
import { DECREMENTS } from "../../core/liabilities/decrements";
import { type Status, STATUSES } from "../../core/liabilities/member";
import { round, totalOver } from "../../core/money";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import {
  aalOf,
  benefitsOf,
  type GroupResults,
  groupsOf,
  isStale,
  normalCostOf,
  type ResultRow,
} from "../../inputs/liabilities/results";
import { capitalized } from "../../layout/capitalized";
import { fx } from "../../layout/formula";
import { line, lines } from "../../layout/lines";
import { footnotes } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { column, money, table, totalOf } from "../../layout/table";
import { tieOut, tieOuts } from "../../layout/tie-outs";
import { spoken } from "../../layout/units";
import { fedTieOuts } from "./against-plan";
import { across, rateColumn, START_OF_YEAR } from "./summary-columns";

function headlines(inputs: LiabilityInputs): Section {
  const { results, costs, valuedRate = 0, valuedLowRisk, duration, normalCostDuration } = inputs;
  const untilPaid = paidAt(inputs);
  const normalCost = totalOver(costs, normalCostOf);
  const payroll = totalOver(costs, (row) => row.payroll);
  const headline = { emphasis: "headline" } as const;
  const years = (key: string, label: string, name: string, value = 0) =>
    line(key, label, "number", `ROUND([${name}],1)`, round(value, 1));
  return lines("headlines", undefined, [
    line(
      "allMembers",
      "Members valued",
      "count",
      totalOf("groups", "count"),
      totalOver(results, (row) => row.count),
    ),
    line(
      "allBenefits",
      "Present value of future benefits",
      "dollars",
      totalOf("groups", "benefits"),
      totalOver(results, benefitsOf),
    ),
    line(
      "allAal",
      "Actuarial accrued liability (AAL)",
      "dollars",
      totalOf("groups", "aal"),
      totalOver(results, aalOf),
      headline,
    ),
    line("allCost", "Total normal cost", "dollars", totalOf("groups", "normalCost"), normalCost, headline),
    line(
      "allRate",
      "Normal cost, as a percent of payroll",
      "rate",
      totalOf("groups", "rate"),
      payroll && normalCost / payroll,
      headline,
    ),
    ...(untilPaid
      ? [
          line(
            "paidRate",
            "The same, with interest until pay is paid",
            "rate",
            fx`[allRate]*(1+[valuedRate])^${untilPaid}`,
            payroll && (normalCost / payroll) * (1 + valuedRate) ** untilPaid,
            headline,
          ),
        ]
      : []),
    line(
      "allFuturePay",
      "Present value of future salaries",
      "dollars",
      "SUM([costs.futurePay])",
      totalOver(costs, (row) => row.futurePay),
    ),
    ...(valuedLowRisk === undefined
      ? []
      : [
          line(
            "allLowRisk",
            sentence`Low-default-risk obligation measure at ${spoken("[valuedLowRisk]", valuedLowRisk, "percent")}`,
            "dollars",
            "SUM([results.lowRisk])",
            totalOver(results, (row) => row.lowRisk),
          ),
        ]),
    years("aalYears", "Duration of the AAL, in years", "duration", duration),
    years("costYears", "Duration of the normal cost, in years", "normalCostDuration", normalCostDuration),
  ]);
}

function byGroup(groups: readonly GroupResults[]): Section[] {
  type Group = GroupResults;
  const name = column<Group>(
    "group",
    "Rate group",
    "text",
    ({ rows }) => `[detail.group@${rows[0]!.key}]`,
    ({ group }) => group,
  );
  const ofRows = (key: string, heading: string, amountOf: (row: ResultRow) => number) =>
    money<Group>(
      key,
      heading,
      ({ rows }) => across("detail", key, rows),
      ({ rows }) => totalOver(rows, amountOf),
    );
  const ofCosts = (key: "payroll" | "normalCost", heading: string) =>
    money<Group>(
      key,
      heading,
      ({ costs }) => across("tierCosts", key, costs),
      (each) => each[key],
    );
  const unitCost = ({ costs }: Group): number => totalOver(costs, (row) => row.unitCost);
  return [
    table<Group>("groups", {
      caption: "By rate group",
      items: groups,
      columns: [
        name,
        { ...ofRows("count", "Members", (row) => row.count), unit: "count" },
        ofRows("benefits", "Present value of future benefits", benefitsOf),
        ofRows("aal", "AAL", aalOf),
        ofCosts("payroll", "Payroll"),
        ofCosts("normalCost", "Normal cost"),
        rateColumn(
          "rate",
          "Normal cost rate",
          groups,
          ["[normalCost]", (each) => each.normalCost],
          ["[payroll]", (each) => each.payroll],
        ),
      ],
    }),
    table<Group>("methods", {
      caption: "Entry age beside projected unit credit",
      items: groups,
      columns: [
        { ...name, span: 2 },
        money("aal", "AAL, entry age", "[groups.aal@]", (each) => each.aal),
        ofRows("unitAal", "AAL, unit credit", (row) => row.unitAal),
        money("normalCost", "Normal cost, entry age", "[groups.normalCost@]", (each) => each.normalCost),
        money("unitCost", "Normal cost, unit credit", ({ costs }) => across("costs", "unitCost", costs), unitCost),
      ],
    }),
  ];
}

function byStatus({ results }: LiabilityInputs): Section {
  const summed = (key: string, heading: string, amountOf: (row: ResultRow) => number) =>
    money<Status>(key, heading, `SUMIF([detail.status],[status],[detail.${key}])`, (status) =>
      totalOver(
        results.filter((row) => row.status === status),
        amountOf,
      ),
    );
  return table<Status>("statuses", {
    caption: "By status",
    items: STATUSES,
    columns: [
      column("status", "Status", "text", undefined, capitalized),
      { ...summed("count", "Members", (row) => row.count), unit: "count" },
      summed("benefits", "Present value of future benefits", benefitsOf),
      summed("aal", "AAL", aalOf),
    ],
  });
}

function byDecrement({ results, costs }: LiabilityInputs): Section {
  return table<(typeof DECREMENTS)[number]>("decrements", {
    caption: "By decrement",
    items: DECREMENTS,
    columns: [
      column("decrement", "Benefits on", "text", undefined, capitalized, { span: 2 }),
      money(
        "benefits",
        "Present value of future benefits",
        (each) => `SUM([results.${each}Benefits])`,
        (each) => totalOver(results, (row) => row[`${each}Benefits`]),
      ),
      money(
        "aal",
        "AAL",
        (each) => `SUM([results.${each}Aal])`,
        (each) => totalOver(results, (row) => row[`${each}Aal`]),
      ),
      money(
        "normalCost",
        "Normal cost",
        (each) => `SUM([costs.${each}Cost])`,
        (each) => totalOver(costs, (row) => row[`${each}Cost`]),
      ),
    ],
  });
}

function checks(inputs: LiabilityInputs): Section {
  const { payments, results, valuedRate = 0 } = inputs;
  const discounted = payments.reduce(
    (total, { benefits, late }, year) => total + (benefits - late + late / (1 + valuedRate)) / (1 + valuedRate) ** year,
    0,
  );
  const formula =
    "NPV([valuedRate],[payments.benefits])*(1+[valuedRate])-NPV([valuedRate],[payments.late])*[valuedRate]";
  const changes = +isStale(inputs);
  return tieOuts([
    tieOut(
      "paid",
      "Yearly payments, discounted, equal the present value of future benefits",
      fx`${formula}-[allBenefits]`,
      discounted - totalOver(results, benefitsOf),
    ),
    {
      ...tieOut("current", "The census was valued on the tiers and assumptions now entered", String(changes), changes),
      failure: "The tiers or assumptions have changed since the census was valued. Value it again.",
    },
    ...fedTieOuts(inputs),
  ]);
}

const PAYROLL_WORDS = {
  "all members": "It is a full year's pay for every active member.",
  "less decrements": "It leaves out the pay that the year's decrements are expected to take off.",
};

export function summarySections(inputs: LiabilityInputs): Section[] {
  const [groups, methods] = byGroup(groupsOf(inputs));
  return [
    headlines(inputs),
    groups!,
    byStatus(inputs),
    byDecrement(inputs),
    methods!,
    checks(inputs),
    footnotes({
      method:
        "The method is individual entry age, as a level percent of pay. A member who is no longer in service counts under the decrement that the status arose from.",
      timing: `${START_OF_YEAR} ${PAYROLL_WORDS[inputs.payrollOf ?? "all members"]}`,
      ...(inputs.source && { source: { formula: "[source]", value: inputs.source } }),
    }),
  ];
}

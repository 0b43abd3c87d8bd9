import type { EmployerResult } from "../../core/employers/plan-employers";
import { rateOfPay } from "../../core/funding/contributions";
import { sumOf } from "../../core/money";
import type { Formula } from "../layout/model";
import { paragraphs } from "../layout/prose";
import { onNewPage, type Section } from "../layout/section";
import { sentence } from "../layout/sentence";
import { column, money, table, totalOf, working } from "../layout/table";
import { spoken, type Text } from "../layout/units";
import type { PartPage } from "../valuation/part";
import { GROUP_COLUMN, ofPool, rateOfPayFormula } from "./shared";

const METHOD =
  "Rates are shares of pay for the coming year, before any phase-in or collar. Normal cost is the employer's part, with expenses. " +
  "The UAAL rate is net of the employer's own credit.";

function tierRates(key: string, rows: readonly EmployerResult[], expenseRate: number): Section {
  const items = rows
    .filter((row) => row.payroll)
    .flatMap((row) =>
      row.pool.tiers.length
        ? row.pool.tiers.map(({ tier, rate }) => ({
            row,
            key: `${row.key}_${tier.key}`,
            label: { formula: `[tiers.label@${tier.key}]`, value: tier.label },
            cost: {
              formula: `[memberRates.employer@${tier.key}]+[expenseRate]`,
              value: tier.normalCost - rate + expenseRate,
            },
          }))
        : {
            row,
            key: row.key,
            label: { formula: ofPool("groups.group", row), value: row.pool.group.group },
            cost: {
              formula: `[costWork.normalCost@${row.key}]/[costWork.payroll@${row.key}]`,
              value: row.normalCost / row.payroll,
            },
          },
    );
  type Item = (typeof items)[number];
  const of = (name: string, { row }: Item): Formula => `[${name}@${row.key}]`;
  const uaal = ({ row }: Item): number => row.uaalPayment / row.payroll;
  if (!items.length) return () => [];
  return table<Item>(key, {
    caption: "Rates by tier",
    items,
    keyOf: (item) => item.key,
    columns: [
      working(
        "label",
        "Tier",
        "text",
        ({ label }) => label.formula,
        ({ label }) => label.value,
      ),
      working(
        "cost",
        "Normal cost",
        "rate",
        ({ cost }) => cost.formula,
        ({ cost }) => cost.value,
      ),
      working(
        "uaal",
        "UAAL",
        "rate",
        (item) => `(${of("costWork.pooled", item)}-${of("employerWork.credit", item)})/${of("costWork.payroll", item)}`,
        uaal,
      ),
      working("rate", "Employer's rate", "rate", "[cost]+[uaal]", (item) => item.cost.value + uaal(item)),
    ],
  });
}

function statement(rows: readonly EmployerResult[], expenseRate: number, subtitle?: Text): Section {
  const { key, employer } = rows[0]!;
  const [owed, pays] = [`owedBy${key}`, `paidBy${key}`];
  const total = (name: "contribution" | "uaal" | "payroll"): number => sumOf(rows, (row) => row[name]);
  const common = { items: rows, keyOf: (row: EmployerResult) => row.key };
  const allTiers = {
    formula: rateOfPayFormula(totalOf(pays, "contribution"), totalOf(pays, "payroll")),
    value: rateOfPay(total("contribution"), total("payroll")),
  };
  const name = { formula: `[employers.employer@${key}]`, value: employer };
  return onNewPage(
    paragraphs(`statementOf${key}`, sentence`Statement for ${name}`, "body", {
      ...(subtitle && { plan: subtitle }),
      brief: sentence`The contribution for the coming year is ${spoken(totalOf(pays, "contribution"), total("contribution"), "dollars")}. The employer's share of the unfunded liability is ${spoken(totalOf(owed, "uaal"), total("uaal"), "dollars")}.`,
    }),
    table<EmployerResult>(owed, {
      ...common,
      caption: "Share of the plan",
      columns: [
        GROUP_COLUMN,
        money("aal", "Accrued liability", "[employerShares.aal@]", (row) => row.aal),
        money("shared", "Shared assets", "[employerShares.shared@]", (row) => row.shared),
        money("own", "Own assets", "[employerShares.own@]", (row) => row.own),
        money("uaal", "UAAL", "[aal]-[shared]-[own]", (row) => row.uaal),
      ],
    }),
    table<EmployerResult>(pays, {
      ...common,
      caption: "Contribution",
      columns: [
        GROUP_COLUMN,
        money("payroll", "Projected payroll", "[employerWork.payroll@]", (row) => row.payroll),
        money("normalCost", "Normal cost", "[employerRates.normalCost@]", (row) => row.normalCost),
        money("uaal", "UAAL payment", "[employerRates.pooled@]-[employerRates.credit@]", (row) => row.uaalPayment),
        money("contribution", "Contribution", "[normalCost]+[uaal]", (row) => row.contribution),
        column(
          "rate",
          "Rate of pay",
          "rate",
          rateOfPayFormula("[contribution]", "[payroll]"),
          (row) => rateOfPay(row.contribution, row.payroll),
          { total: allTiers },
        ),
      ],
    }),
    tierRates(`tiersOf${key}`, rows, expenseRate),
    paragraphs(`notesOf${key}`, undefined, "note", { method: METHOD }),
  );
}

/** A printed page for each employer, over all the rate groups that it is in. */
export function statementsPage(rows: readonly EmployerResult[], expenseRate: number, subtitle: Text): PartPage {
  const employers = new Map<string, EmployerResult[]>();
  for (const row of rows.filter(({ restOf }) => !restOf))
    employers.set(row.employer.toLowerCase(), [...(employers.get(row.employer.toLowerCase()) ?? []), row]);
  return [
    {
      key: "statementsPage",
      sheetName: "Employer statements",
      title: "Employers' statements",
      rule: METHOD,
      widths: [22, 15, 15, 15, 15, 9],
      valueColumn: 2,
      scale: "dollars",
    },
    // The first statement is under the sheet's own subtitle.
    [...employers.values()].map((own, index) => statement(own, expenseRate, index ? subtitle : undefined)),
  ];
}

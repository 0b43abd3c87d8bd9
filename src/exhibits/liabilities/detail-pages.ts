import { sameName } from "../../core/collections";
import { DECREMENTS } from "../../core/liabilities/decrements";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { aalOf, benefitsOf, type CostRow, normalCostOf, type ResultRow } from "../../inputs/liabilities/results";
import { capitalized } from "../../layout/capitalized";
import { joined } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import { footnotes, paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { column, money, table, type TableColumn, working } from "../../layout/table";
import { rateColumn, START_OF_YEAR } from "./summary-columns";

const keyOf = ({ key }: { key: string }): string => key;
const allOf = (list: string, part: string): Formula =>
  joined(
    "+",
    DECREMENTS.map((each) => `[${list}.${each}${part}@]`),
  );

function names<T extends { group: string; tier: string }>(list: string): TableColumn<T>[] {
  return [
    column<T>("group", "Rate group", "text", `[${list}.group@]`, (row) => row.group),
    column<T>("tier", "Tier", "text", `[${list}.tier@]`, (row) => row.tier),
  ];
}

function mortalityByAge(rows: LiabilityInputs["mortalityAges"]): Section[] {
  const copied = (key: "lives" | "ages" | "source", heading: string, span: number) =>
    column<(typeof rows)[number]>(key, heading, "text", `[mortalityAges.${key}@]`, (row) => row[key], { span });
  const columns = [
    copied("lives", "Set, status and sex", 2),
    copied("ages", "Ages", 1),
    copied("source", "Rates from", 5),
  ];
  return rows.length ? [table("tablesByAge", { caption: "Mortality tables by age", items: rows, keyOf, columns })] : [];
}

function howRead(notes: LiabilityInputs["censusNotes"]): Section[] {
  const copied = notes.map(({ key, words }) => [key, { formula: `[censusNotes.words@${key}]`, value: words }]);
  return notes.length ? [paragraphs("howRead", "How the census was read", "body", Object.fromEntries(copied))] : [];
}

export function detailSections({
  results,
  costs,
  sheetsRead,
  censusNotes,
  mortalityAges,
  valuedLowRisk,
}: LiabilityInputs): Section[] {
  const copied = (key: "count" | "unitAal" | "lowRisk", heading: string) =>
    money<ResultRow>(key, heading, `[results.${key}@]`, (row) => row[key]);
  const cost = (key: "payroll" | "futurePay" | "members", heading: string) =>
    money<CostRow>(key, heading, `[costs.${key}@]`, (row) => row[key]);
  const payroll = ["[payroll]", (row: CostRow) => row.payroll] as const;
  return [
    table<ResultRow>("detail", {
      caption: "Present values",
      items: results,
      keyOf,
      columns: [
        ...names<ResultRow>("results"),
        column("status", "Status", "text", undefined, (row) => capitalized(row.status)),
        { ...copied("count", "Members"), unit: "count" },
        money("benefits", "Present value\nof future benefits", allOf("results", "Benefits"), benefitsOf),
        money("aal", "AAL", allOf("results", "Aal"), aalOf),
        copied("unitAal", "AAL, unit credit"),
        ...(valuedLowRisk === undefined ? [] : [copied("lowRisk", "Low-default-risk obligation measure (LDROM)")]),
      ],
    }),
    table<CostRow>("tierCosts", {
      caption: "Active members",
      items: costs,
      keyOf,
      columns: [
        ...names<CostRow>("costs"),
        cost("payroll", "Payroll"),
        cost("futurePay", "Present value\nof future salaries"),
        money("normalCost", "Normal cost", allOf("costs", "Cost"), normalCostOf),
        cost("members", "Member\ncontributions"),
        rateColumn("rate", "Normal cost\nrate", costs, ["[normalCost]", normalCostOf], payroll),
        rateColumn("memberRate", "Member rate", costs, ["[members]", (row) => row.members], payroll),
      ],
    }),
    table<(typeof sheetsRead)[number]>("sources", {
      caption: "Sources of the census and of mortality",
      items: sheetsRead,
      keyOf,
      columns: [
        column("sheet", "Sheet or file", "text", "[sheetsRead.sheet@]", (row) => row.sheet, { span: 2 }),
        column("holds", "Holds", "text", "[sheetsRead.holds@]", (row) => row.holds, { span: 6 }),
      ],
    }),
    ...howRead(censusNotes),
    ...mortalityByAge(mortalityAges),
    footnotes({ timing: START_OF_YEAR }),
  ];
}

export function entryRateSections({ entryRates, contributions }: LiabilityInputs): Section[] {
  type Row = (typeof entryRates)[number];
  // A tier may have been renamed since the census was valued.
  const termsOf = ({ tier }: Row) => contributions.find((row) => sameName(row.tier, tier));
  const methodOf = (row: Row): string =>
    !termsOf(row) ? "" : termsOf(row)!.annuityFactor === undefined ? "Half of normal cost" : "Cost of member annuity";
  const copied = (key: "normalCost" | "memberRate", heading: string) =>
    working<Row>(key, heading, "rate", `[entryRates.${key}@]`, (row) => row[key]);
  return [
    paragraphs("ratesShown", undefined, "body", {
      words:
        "This page shows what members would pay if their rates were set by entry age. The valuation uses each tier's own rate, in the last column.",
    }),
    table<Row>("byEntryAge", {
      items: entryRates,
      keyOf,
      columns: [
        column("tier", "Tier", "text", "[entryRates.tier@]", (row) => row.tier),
        working("age", "Entry age", "number", "[entryRates.age@]", (row) => row.age),
        copied("normalCost", "Total\nnormal cost"),
        copied("memberRate", "Member rate, if set by entry age"),
        column("method", "Which is", "text", undefined, methodOf),
        working(
          "ownRate",
          "Tier's own member rate",
          "rate",
          (row) => (termsOf(row) ? `[contributions.memberRate@${termsOf(row)!.key}]` : "0"),
          (row) => termsOf(row)?.memberRate ?? 0,
        ),
      ],
    }),
    footnotes({
      rates:
        "Rates are for a member who enters today below any pay limit, averaged over men and women. The cost of a member annuity is the basic rate that funds it.",
    }),
  ];
}

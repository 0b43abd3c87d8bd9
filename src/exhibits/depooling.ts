import { POSITIVE_AMOUNT } from "../core/bounds";
import { depool, type Depooled, type GroupYear } from "../core/employers/depooling";
import { InputError } from "../core/input-error";
import { subtract, sum } from "../core/money";
import { historyFaults, type HistoryYear, POOL_HISTORY, yearsOf } from "../inputs/depooling";
import { type Inputs, isBlankRow, keyMaker, rowsOf } from "../inputs/entries";
import * as field from "../inputs/fields";
import { THREE_GROUPS } from "./examples/employers";
import { checklist } from "./layout/checklist";
import { defineExhibit, type PageSpec, TITLED, WORDING } from "./layout/definition";
import { inputTable } from "./layout/input-table";
import { lines } from "./layout/lines";
import type { Formula } from "./layout/model";
import { footnotes } from "./layout/prose";
import { refreshWhen, type Section } from "./layout/section";
import { REMAINDER_RULE, shareColumns } from "./layout/shares";
import { money, table, type TableColumn, working } from "./layout/table";
import { tieOut, tieOuts } from "./layout/tie-outs";

const FIELDS = {
  openingAssets: field.dollars("Pool's assets at the start", POSITIVE_AMOUNT, { hint: "When the first year begins." }),
  poolAssets: field.dollars("Pool's assets now", POSITIVE_AMOUNT, { hint: "When the last year ends." }),
  ...POOL_HISTORY,
  ...WORDING,
};
type Group = Inputs<typeof FIELDS>["groups"][number];

const WIDTHS = [24, 15, 15, 15, 15, 15, 15];
const SOURCE = { source: { input: "source" } };

function sheets(results: readonly Section[]): PageSpec[] {
  const sections = [
    lines("pool", "The pool", ["openingAssets", "poolAssets"]),
    inputTable("groups", { totals: ["openingAal", "aal"], room: 2 }),
    inputTable("earnings", { totals: ["amount"] }),
    inputTable("flows", { totals: ["contributions", "benefits"], room: 2 }),
  ];
  const subtitle = "Each group needs a row of cash flows for each year";
  return [
    { ...TITLED, sheetName: "Depooling", widths: WIDTHS, valueColumn: 2, sections: results },
    {
      key: "inputs",
      sheetName: "Depooling inputs",
      title: "Inputs for depooling",
      subtitle,
      widths: [28, 18, 18, 18],
      valueColumn: 1,
      sections,
    },
  ];
}

/** A row for each group. The column of shares is placed among the others, and its workings go past the page's edge. */
function groupTable(
  key: string,
  caption: string,
  groups: readonly Group[],
  sharing: { heading: string; formula: Formula; value: number; by: string; weights: readonly number[] },
  columns: (share: TableColumn<Group>) => TableColumn<Group>[],
): Section {
  const [rounded, share] = shareColumns<Group>("share", sharing.heading, {
    items: groups,
    amount: sharing,
    by: sharing.by,
    weightOf: (group) => sharing.weights[groups.indexOf(group)]!,
    nameOf: ({ name }) => name,
  });
  const shown = columns(share!);
  const label = working<Group>("name", "Group", "text", undefined, ({ name }) => name);
  return table<Group>(key, {
    caption,
    items: groups,
    keyOf: (group) => group.key,
    columns: [{ ...label, span: WIDTHS.length - shown.length }, ...shown, rounded!],
  });
}

function yearTable(
  groups: readonly Group[],
  { year, key, earnings, flows }: HistoryYear,
  rows: readonly GroupYear[],
  opening: Formula,
): Section {
  const figure = (name: keyof GroupYear, heading: string, formula: TableColumn<Group>["formula"]) =>
    money<Group>(name, heading, formula, (_, index) => rows[index]![name]);
  const flow = (name: string) => (_: Group, index: number) => `[flows.${name}@${flows[index]!.key}]`;
  const weights = rows.map((row) => row.average);
  const sharing = { heading: "Earnings", formula: `[earnings.amount@${key}]`, value: earnings, by: "average", weights };
  return groupTable(`year${year}`, `Year ${year}`, groups, sharing, (share) => [
    figure("opening", "Opening assets", opening),
    figure("contributions", "Contributions", flow("contributions")),
    figure("benefits", "Less benefits", flow("benefits")),
    share,
    figure("closing", "Closing assets", "[opening]+[contributions]-[benefits]+[share]"),
    figure("average", "Average assets", "[opening]+([contributions]-[benefits])/2"),
  ]);
}

function resultTable(groups: readonly Group[], { assets, byAal }: Depooled, year: number): Section {
  const weights = groups.map(({ aal }) => aal);
  const sharing = {
    heading: "Assets shared by AAL",
    formula: `[year${year}.closing@#total]`,
    value: sum(assets),
    by: "aal",
    weights,
  };
  return groupTable("results", `At the end of ${year}`, groups, sharing, (share) => [
    money("aal", "AAL", "[groups.aal@]", ({ aal }) => aal),
    money("assets", "Depooled assets", `[year${year}.closing@]`, (_, index) => assets[index]!),
    share,
    money("difference", "Gain from depooling", "[assets]-[share]", (_, index) =>
      subtract(assets[index]!, byAal[index]!),
    ),
    money("uaal", "Depooled UAAL", "[aal]-[assets]", ({ aal }, index) => subtract(aal, assets[index]!)),
    working("ratio", "Depooled funded ratio", "share", 'IF([aal]=0,"No AAL",[assets]/[aal])', ({ aal }, index) =>
      aal ? assets[index]! / aal : "No AAL",
    ),
  ]);
}

export const depooling = defineExhibit<typeof FIELDS>({
  kind: "depooling",
  name: "Depooling",
  summary: "Part a pool's assets by replaying each group's own cash flows from an earlier date.",
  fields: FIELDS,
  examples: [THREE_GROUPS],
  starting: { title: "Assets by group, depooled" },
  check: historyFaults,
  waiting: (_, missing) => sheets([checklist(missing), footnotes(SOURCE)]),

  roll({ groups, earnings }, entries) {
    const year = Math.max(...earnings.map((row) => row.year)) + 1;
    const extended = (name: "earnings" | "flows", added: readonly Record<string, string | number>[]) => {
      const rows = rowsOf(entries, name);
      const nextKey = keyMaker(rows.map((row) => row.key));
      return [
        ...rows.filter((row) => !isBlankRow(FIELDS[name], row)),
        ...added.map((row) => ({ ...row, key: nextKey() })),
      ];
    };
    return {
      poolAssets: null,
      groups: rowsOf(entries, "groups").map((row) => ({ ...row, aal: null })),
      earnings: extended("earnings", [{ year }]),
      flows: extended(
        "flows",
        groups.map(({ name }) => ({ group: name, year })),
      ),
    };
  },

  pages(inputs) {
    const { openingAssets, poolAssets, groups } = inputs;
    const years = yearsOf(inputs);
    const result = depool(openingAssets, groups, years);
    const total = sum(result.assets);
    if (Math.abs(total - poolAssets) > 0.5)
      throw new InputError(
        "poolAssets",
        poolAssets,
        `The assets at the start, cash flows and earnings add to ${total}: mend one or the other.`,
      );
    const weights = groups.map((group) => group.openingAal);
    const sharing = { heading: "Assets", formula: "[openingAssets]", value: openingAssets, by: "aal", weights };
    const pages = sheets([
      resultTable(groups, result, years.at(-1)!.year),
      groupTable("start", `At the start of ${years[0]!.year}, shared by AAL`, groups, sharing, (share) => [
        money("aal", "AAL", "[groups.openingAal@]", (group) => group.openingAal),
        share,
      ]),
      ...years.map((each, index) =>
        yearTable(groups, each, result.years[index]!, index ? `[year${each.year - 1}.closing@]` : "[start.share@]"),
      ),
      footnotes({
        method:
          "Each year's earnings are shared by average assets, with contributions and benefits taken to fall in mid-year. A group with negative assets owes the pool, and is charged its return.",
        remainder: REMAINDER_RULE,
        ...SOURCE,
      }),
      tieOuts([
        tieOut(
          "pool",
          "The groups' assets add to the pool's",
          "SUM([results.assets])-[poolAssets]",
          total - poolAssets,
        ),
      ]),
      refreshWhen(
        "assets",
        `MIN(${years.map(({ year }) => `[year${year}.average@#total]`).join(",")})<=0`,
        "the pool has no assets in one of the years.",
      ),
    ]);
    const headlines = groups.map(({ name }, index) => ({
      label: name,
      value: result.assets[index]!,
      unit: "dollars" as const,
    }));
    return [{ ...pages[0]!, headlines }, ...pages.slice(1)];
  },
});

import { FEWEST_SHOWN } from "../../core/census/small-cells";
import { STATUSES } from "../../core/liabilities/member";
import { sumOf } from "../../core/money";
import { REVIEW_FIELDS, type ReviewInputs, SERVICE_COLUMNS } from "../../inputs/census/review-fields";
import { defineExhibit, type PageSpec, TITLED } from "../../layout/definition";
import { fx, joined, quote } from "../../layout/formula";
import { inputTable } from "../../layout/input-table";
import { lines } from "../../layout/lines";
import type { Formula } from "../../layout/model";
import { footnotes, paragraphs } from "../../layout/prose";
import { unprinted } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { column, type TableColumn, totalOf } from "../../layout/table";
import { tieOut, tieOuts } from "../../layout/tie-outs";
import { spoken } from "../../layout/units";
import { averages, WITHHELD, WITHHELD_NOTE } from "./averages";
import type { ReviewedFile } from "./findings";
import { limitsOf } from "./review-limits";

/** A row's total, across some of its columns. */
function across<K extends string>(heading: string, keys: readonly K[]): TableColumn<Record<K, number>> {
  const formula = `SUM([${keys[0]}]:[${keys.at(-1)}])`;
  return column("all", heading, "count", formula, (row) => sumOf(keys, (key) => row[key]), { total: "sum" });
}

const ROW_KINDS = ["members", "unread", "skipped"] as const;
const DESTINATIONS = [...STATUSES, "gone"] as const;

/** How many members a file's records stand for. A review from before records had counts has no totals of last year. */
function membersIn(file: ReviewedFile, { files, totals }: ReviewInputs): { formula: Formula; value: number } {
  const own = totals.filter((row) => row.file === file);
  const read = files.find((row) => row.file === file) ?? files[0]!;
  return own.length
    ? { formula: `SUMIF([totals.file],"${file}",[totals.count])`, value: sumOf(own, ({ count }) => count) }
    : { formula: `[files.members@${read.key}]`, value: read.members };
}

function summaryPage(inputs: ReviewInputs): PageSpec {
  const { files, checks, kinds, records, totals, reading, readings } = inputs;
  const agreeing = column<ReviewInputs["records"][number]>(
    "agreeing",
    "Agreeing",
    "rate",
    "IF([compared]=0,0,1-[differing]/[compared])",
    ({ compared, differing }) => compared && 1 - differing / compared,
  );
  return {
    ...TITLED,
    sheetName: "Data review",
    widths: [42, 12, 12, 14, 10],
    valueColumn: 1,
    headlines: [
      { label: "Members", value: membersIn("Census", inputs).value, unit: "count" },
      { label: "Findings", value: sumOf(checks, ({ found }) => found), unit: "count" },
    ],
    sections: [
      lines("dated", "Census", ["valuationDate"]),
      inputTable("files", { items: files, columns: [{ ...across("All rows", ROW_KINDS), total: undefined }] }),
      inputTable("checks", { items: checks, totals: ["found"] }),
      ...(kinds.length ? [inputTable("kinds", { items: kinds, totals: ["found", "listed"] })] : []),
      averages(totals),
      ...(records.length ? [inputTable("records", { items: records, columns: [agreeing] })] : []),
      ...(readings.length ? [inputTable("readings", { items: readings, spans: { words: 4 } })] : []),
      footnotes({
        scope:
          "Figures are those of the last review: run it again after the census changes. Findings count rows, and members are weighted by any count on their records. A row that could not be read is checked as far as it can be, and counts as no member. A blank field counts as 0 in an average. Ratios are of unrounded averages.",
        ...(totals.some(({ pay }) => pay === undefined) && { withheld: WITHHELD_NOTE }),
        ...(reading !== undefined && { reading: { input: "reading" } }),
        source: { input: "source" },
      }),
      paragraphs("limits", "What each check questions", "note", limitsOf(checks.map(({ check }) => check))),
    ],
  };
}

const AVERAGE = "IF([all]=0,0,[pay]/[all])";

const WITHHELD_ROWS = `Pay is withheld at ages with fewer than ${FEWEST_SHOWN} members, and at one more if the total would give theirs away. The average of all includes them.`;

function tablesPage(inputs: ReviewInputs): PageSpec {
  const { valuationDate, files, totals, moves, grid } = inputs;
  const count = across("All", SERVICE_COLUMNS);
  const countOf = (row: ReviewInputs["grid"][number]): number => sumOf(SERVICE_COLUMNS, (key) => row[key]!);
  const actives = sumOf(grid, countOf);
  const active = totals.find(({ file, status }) => file === "Census" && status === "active");
  const isWhole = grid.every(({ pay }) => pay !== undefined);
  const overall =
    isWhole || !active
      ? { formula: AVERAGE, value: actives && sumOf(grid, ({ pay = 0 }) => pay) / actives }
      : active.pay === undefined
        ? { formula: quote(WITHHELD), value: WITHHELD }
        : { formula: `[totals.pay@${active.key}]/[all]`, value: active.pay / actives };
  const average = column<ReviewInputs["grid"][number]>(
    "average",
    "Average pay",
    "dollars",
    ({ pay }) => (pay === undefined ? quote(WITHHELD) : AVERAGE),
    (row) => (row.pay === undefined ? WITHHELD : countOf(row) && row.pay / countOf(row)),
    { total: overall },
  );
  const thisYear = membersIn("Census", inputs);
  const lastYear = files.some(({ file }) => file === "Last year") && membersIn("Last year", inputs);
  const before = moves.slice(0, -1);
  const checks = [
    tieOut(
      "grid",
      "The grid holds every active member",
      fx`${totalOf("grid", "all")}-${active ? `[totals.count@${active.key}]` : 0}`,
      actives - (active?.count ?? 0),
    ),
    ...(lastYear && before.length
      ? [
          tieOut(
            "lastYear",
            "The reconciliation starts with all of last year's members",
            fx`${joined(
              "+",
              before.map(({ key }) => `[moves.all@${key}]`),
            )}-${lastYear.formula}`,
            sumOf(before, (row) => sumOf(DESTINATIONS, (key) => row[key])) - lastYear.value,
          ),
          tieOut(
            "thisYear",
            "It ends with all of this year's",
            fx`${totalOf("moves", "all")}-${totalOf("moves", "gone")}-${thisYear.formula}`,
            sumOf(moves, (row) => sumOf(STATUSES, (key) => row[key])) - thisYear.value,
          ),
        ]
      : []),
  ];
  return {
    key: "tables",
    sheetName: "Census tables",
    title: "Census tables",
    subtitle: sentence`As of ${spoken("[valuationDate]", valuationDate, "date")}, from the last data review`,
    landscape: true,
    widths: [14, ...Array<number>(SERVICE_COLUMNS.length).fill(10.5), 16, 9, 12],
    valueColumn: 1,
    sections: [
      inputTable("grid", {
        items: grid,
        totals: [...SERVICE_COLUMNS, ...(isWhole ? ["pay"] : [])],
        columns: [count, average],
      }),
      ...(isWhole ? [] : [paragraphs("withheld", undefined, "note", { why: WITHHELD_ROWS })]),
      ...(moves.length
        ? [inputTable("moves", { items: moves, totals: DESTINATIONS, columns: [across("All", DESTINATIONS)] })]
        : []),
      tieOuts(checks),
      ...(moves.length && files.some(({ file, unread }) => unread && file !== "Raw data")
        ? [footnotes({ unread: "A member whose row could not be read in one year's census counts as not in it." })]
        : []),
      unprinted(inputTable("totals", { items: totals, spans: { pay: 2, benefit: 2 } })),
    ],
  };
}

const SOME_LISTED =
  "Some of every kind are listed. For all of them, choose Export findings after a review, or give the command --findings.";

function findingsPage({ findings, unlisted }: ReviewInputs): PageSpec {
  return {
    key: "rows",
    sheetName: "Findings by row",
    title: "Findings by row",
    subtitle: `Member data, which no published copy has. ${unlisted ? SOME_LISTED : "Every finding is listed."}`,
    landscape: true,
    holdsMembers: true,
    widths: [10, 8, 14, 25, 48, 50],
    valueColumn: 3,
    sections: [lines("rest", undefined, ["unlisted"]), inputTable("findings", { items: findings })],
  };
}

export const dataReview = defineExhibit({
  kind: "data-review",
  name: "Data review",
  summary: "Check a census, and compare it with the raw data and with last year's.",
  fields: REVIEW_FIELDS,
  examples: [],
  pages: (inputs) => [summaryPage(inputs), tablesPage(inputs), findingsPage(inputs)],
});

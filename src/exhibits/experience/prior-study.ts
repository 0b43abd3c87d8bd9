import type { StudyInputs, StudyProposal } from "../../inputs/experience/fields";
import type { ChartSpec } from "../../layout/chart";
import type { Section } from "../../layout/section";
import { column, table } from "../../layout/table";
import { bandLabel } from "./rates-table";

const PRIOR_COLUMNS = { actual: "Prior actual rate", assumed: "Prior assumed rate" } as const;

/** What the chart draws instead, once the prior study's rates are entered. */
export function priorSeries({ prior }: StudyInputs): Partial<ChartSpec> {
  if (!prior.length) return {};
  const entered = (["actual", "assumed"] as const).filter((key) => prior.some((row) => row[key] !== undefined));
  return {
    title: "Actual, current and proposed rates, beside the prior study's",
    description: "The actual, current and proposed rates of the tables below, with those of the prior study.",
    table: "compared",
    series: ["actualRate", "currentRate", "proposedRate", ...entered.map((key) => `${key}Before`)],
  };
}

/** It has a row for each age or service that either study has. */
export function priorTable({ prior, by, band }: StudyInputs, { rows }: StudyProposal): Section[] {
  if (!prior.length) return [];
  const items = [...new Set([...rows, ...prior].map(({ at }) => at))]
    .sort((one, other) => one - other)
    .map((at) => ({ at, now: rows.find((row) => row.at === at), then: prior.find((row) => row.at === at) }));
  type Item = (typeof items)[number];
  const before = (key: keyof typeof PRIOR_COLUMNS) =>
    column<Item>(
      `${key}Before`,
      PRIOR_COLUMNS[key],
      "rate",
      ({ then }) => `[prior.${key}@${then!.key}]`,
      ({ then }) => then?.[key] ?? null,
      { span: 2 },
    );
  const present = (key: "actualRate" | "currentRate" | "proposedRate", heading: string) =>
    column<Item>(
      key,
      heading,
      "rate",
      ({ now }) => `[rates.${key}@${now!.key}]`,
      ({ now }) => now?.[key] ?? null,
      { span: 2 },
    );
  return [
    table<Item>("compared", {
      caption: "Beside the prior study",
      items,
      keyOf: ({ at }) => String(at),
      columns: [
        column("label", by === "age" ? "Age" : "Service", "text", undefined, ({ at }) => bandLabel(at, band)),
        before("assumed"),
        before("actual"),
        present("actualRate", "Actual rate"),
        present("currentRate", "Current rate"),
        present("proposedRate", "Proposed rate"),
      ],
    }),
  ];
}

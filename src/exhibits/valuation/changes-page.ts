import { hasFixedContributions } from "../../core/funding/policy";
import type { Valuation } from "../../core/funding/valuation";
import { dollarAxis } from "../../layout/chart";
import { footnotes } from "../../layout/prose";
import { onNewPage, type Section } from "../../layout/section";
import { either, sentence, textContent, wordsOf } from "../../layout/sentence";
import { column, table, totalOf } from "../../layout/table";
import type { Text } from "../../layout/units";
import { waterfall, type WaterfallSpec } from "../../layout/waterfall";
import { type Cause, type Movement, rateMovement, uaalMovement } from "./causes";
import type { Frame } from "./frame";
import { isSmoothed } from "./phase-in";

const NOTES = {
  steps: "Gains and decreases are in parentheses, and a step that is nil is left out.",
  smoothed: "The rate is the actuarially determined one, before any phase-in or collar.",
};

export const CHANGES: Frame = {
  key: "changes",
  sheetName: "What changed",
  title: "What changed since last year",
  rule: "Each step is a figure of Gain and loss or of Rate change, for the whole plan. Steps that are nil, and the smallest if there are more than seven, are put together.",
  widths: [22, 55, 17],
  valueColumn: 2,
};

const CHART_HEIGHT = 280;

const MEASURES = {
  uaal: {
    caption: "From last year's unfunded liability (UAAL) to this year's",
    description: "The steps from last year's unfunded liability to this year's.",
    heading: "Amount",
    unit: "dollars",
  },
  rate: {
    caption: "From last year's employer rate to this year's",
    description: "The steps from last year's actuarially determined contribution rate to this year's.",
    heading: "Percent of payroll",
    unit: "rate",
  },
} as const;
type Measure = keyof typeof MEASURES;

const RATE_AXIS = { valueTitle: "Percent of payroll", unit: "rate" } as const;

function chartOf(measure: Measure, spec: Omit<WaterfallSpec, "description">): Section {
  return waterfall(`${measure}Waterfall`, { ...spec, description: MEASURES[measure].description }, CHART_HEIGHT);
}

function meaningOf({ meaning, value }: Cause): Text {
  return typeof meaning === "string" ? meaning : either(["[.step@]<0", value < 0], meaning.ifGain, meaning.ifLoss);
}

function movementSections(measure: Measure, subject: string, { from, to, causes, finding }: Movement): Section[] {
  const { caption, heading, unit } = MEASURES[measure];
  const key = `${measure}Steps`;
  const rows: Cause[] = [{ key: "from", label: "Last year", words: "", meaning: "", ...from }, ...causes];
  const text = (name: string, title: string, of: (row: Cause) => Text) =>
    column<Cause>(
      name,
      title,
      "text",
      (row) => textContent(of(row)).formula,
      (row) => wordsOf(of(row)) || null,
    );
  const steps = [
    ...rows.map((row) => ({ ...row, formula: `[${key}.step@${row.key}]` })),
    { key: "to", label: "This year", formula: totalOf(key, "step"), value: to.value },
  ];
  const axis = measure === "rate" ? RATE_AXIS : dollarAxis(Math.max(...steps.map(({ value }) => Math.abs(value))));
  return [
    chartOf(measure, { title: sentence`${subject} ${finding}`, steps, ...axis }),
    table<Cause>(key, {
      caption,
      items: rows,
      keyOf: (row) => row.key,
      totalLabel: "This year",
      columns: [
        text("label", "Step", (row) => row.label),
        text("meaning", "What it is", meaningOf),
        column(
          "step",
          heading,
          unit,
          (row) => row.formula,
          (row) => row.value,
          { total: to },
        ),
      ],
    }),
  ];
}

export function changeSections(valuation: Valuation): Section[] {
  const smoothed = isSmoothed(valuation);
  const subject = smoothed ? "The actuarially determined rate" : "The employers' rate";
  return [
    ...movementSections("uaal", "The unfunded liability", uaalMovement(valuation)),
    ...(hasFixedContributions(valuation.policy)
      ? []
      : [onNewPage(...movementSections("rate", subject, rateMovement(valuation)))]),
    footnotes({ steps: NOTES.steps, ...(smoothed && { smoothed: NOTES.smoothed }) }),
  ];
}

/** The charts keep their places while the plan waits for inputs. */
export function emptyWaterfalls(hasRate: boolean): Section[] {
  return [
    chartOf("uaal", { title: "Change in the unfunded liability", steps: [], ...dollarAxis(0) }),
    ...(hasRate ? [chartOf("rate", { title: "Change in the employers' rate", steps: [], ...RATE_AXIS })] : []),
  ];
}

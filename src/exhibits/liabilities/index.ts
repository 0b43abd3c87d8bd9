import { addMonths } from "../../core/calendar";
import { InputError } from "../../core/input-error";
import { checkBasis } from "../../inputs/liabilities/check";
import { CENSUS_VALUATION_FIELDS, LIABILITIES_KIND, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { fileValued, NO_BASE, NO_RESULTS } from "../../inputs/liabilities/results";
import { COUNTY_LIABILITIES } from "../examples/county-benefits";
import { checklist } from "../../layout/checklist";
import { defineExhibit, type PageSpec } from "../../layout/definition";
import { paragraphs, ROUNDING_NOTE } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { spoken, type Text } from "../../layout/units";
import { QUESTIONS, questionSections } from "../valuation/questions-page";
import { notInPlan, notInPlanNote } from "./against-plan";
import { detailSections, entryRateSections } from "./detail-pages";
import { INPUT_PAGES } from "./input-pages";
import { PAYMENT_WIDTHS, paymentSections } from "./payments-page";
import { priceSections } from "./price-page";
import { basisQuestions } from "./questions";
import { resultsPage } from "./results-page";
import { summarySections } from "./summary-page";
import { CORRECTIONS, migrate } from "./upgrades";
import { censusNamed, watchForChanges } from "./watches";

function subtitleOf(inputs: LiabilityInputs): Text {
  const { planName, valuedDate, valuedRate } = inputs;
  if (planName === undefined) return "";
  const plan = { formula: "[planName]", value: planName };
  if (valuedDate === undefined || valuedRate === undefined) return plan;
  const date = spoken("[valuedDate]", valuedDate, "date");
  const rate = spoken("[valuedRate]", valuedRate, "percent");
  return notInPlan(inputs)
    ? sentence`${plan}, valued as of ${date} at ${rate}. The plan does not hold these results.`
    : sentence`${plan}, valued as of ${date} at ${rate}`;
}

interface ResultPage extends Pick<PageSpec, "key" | "sheetName" | "title" | "widths" | "landscape" | "roundingNote"> {
  sectionsOf(inputs: LiabilityInputs): Section[];
}

const RESULT_PAGES: readonly ResultPage[] = [
  {
    key: "summary",
    sheetName: "Liabilities",
    title: "Liabilities and normal cost",
    widths: [18, 10, 16, 16, 16, 15, 10],
    roundingNote: ROUNDING_NOTE,
    sectionsOf: (inputs) => [
      watchForChanges(inputs),
      ...censusNamed(inputs),
      ...notInPlanNote("notInPlan", inputs),
      ...summarySections(inputs),
    ],
  },
  {
    key: "tiered",
    sheetName: "Liability detail",
    title: "Liabilities by group, tier and status",
    widths: [16, 16, 16, 17, 17, 17, 17, 17],
    landscape: true,
    roundingNote: ROUNDING_NOTE,
    sectionsOf: detailSections,
  },
  {
    key: "paying",
    sheetName: "Benefit payments",
    title: "Expected benefit payments",
    widths: PAYMENT_WIDTHS,
    sectionsOf: paymentSections,
  },
  {
    key: "entering",
    sheetName: "Rates by entry age",
    title: "Member rates by entry age",
    widths: [20, 10, 13, 16, 24, 13],
    sectionsOf: entryRateSections,
  },
];
const PRICE_PAGE: ResultPage = {
  key: "pricing",
  sheetName: "Cost of a change",
  title: "Cost of a change",
  widths: [26, 20, 20, 20],
  roundingNote: ROUNDING_NOTE,
  sectionsOf: priceSections,
};

/** With `instead`, the pages stay and have no figures. It goes on the first. */
function pagesOf(inputs: LiabilityInputs, instead?: Section, isComplete = true): PageSpec[] {
  const results = [...RESULT_PAGES, ...(inputs.base.length ? [PRICE_PAGE] : [])].map(
    ({ sectionsOf, ...frame }, index) => ({
      ...frame,
      valueColumn: 3,
      sections: !instead ? sectionsOf(inputs) : index ? [] : [instead],
    }),
  );
  const sections = questionSections(isComplete ? basisQuestions(inputs) : [], inputs, isComplete);
  const questions = sections.length
    ? [{ ...QUESTIONS, sheetName: "Liability questions", widths: [46, 36, 15, 38, 10], sections }]
    : [];
  return [...results, ...INPUT_PAGES, resultsPage(inputs), ...questions].map((each) => ({
    ...each,
    subtitle: subtitleOf(inputs),
  }));
}

const NOT_VALUED = paragraphs("notValued", undefined, "body", {
  next: "No census has been valued yet. Value one under Liabilities in the pane, or with the command “value”.",
});

export const liabilities = defineExhibit({
  kind: LIABILITIES_KIND,
  name: "Liabilities",
  summary: "Value a census by entry age, on your own tiers and assumptions, and feed the plan.",
  fields: CENSUS_VALUATION_FIELDS,
  examples: [COUNTY_LIABILITIES],
  starting: { firstEntryAge: 20, lastEntryAge: 60, entryAgeStep: 5 },
  check: (inputs) => [
    ...checkBasis(inputs),
    ...(inputs.lastEntryAge < inputs.firstEntryAge
      ? [new InputError("lastEntryAge", inputs.lastEntryAge, "Enter the first entry age or a later one.")]
      : []),
  ],
  pages: (inputs) => pagesOf(inputs, inputs.results.length ? undefined : NOT_VALUED),
  waiting: (inputs, missing) => pagesOf(inputs, checklist(missing, [...INPUT_PAGES, resultsPage(inputs)]), false),
  migrate,
  corrections: CORRECTIONS,

  roll: ({ valuationDate, provisions, sheetsRead }) => ({
    ...NO_RESULTS,
    ...NO_BASE,
    valuationDate: addMonths(valuationDate, 12),
    ...(fileValued({ sheetsRead }) !== undefined && { censusSheet: null }),
    planDiffers: null,
    lowRiskRate: null,
    provisions: provisions.map((row) => ({
      ...row,
      payLimit: row.payLimit && Math.round(row.payLimit * (1 + row.payLimitGrowth!)),
    })),
  }),
});

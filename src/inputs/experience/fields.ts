import { AMOUNT, type Bounds, HEADCOUNT, HOLDING, POSITIVE_AMOUNT, SHARE } from "../../core/bounds";
import { CONFIDENCE, MARGIN, type Proposal, PROPOSALS, propose } from "../../core/experience/credibility";
import { AXES, type ExposureRow, STUDIED, STUDY_KINDS, WEIGHTS } from "../../core/experience/exposures";
import type { Revision } from "../../core/experience/pricing";
import { InputError } from "../../core/input-error";
import { SEXES } from "../../core/liabilities/member";
import { type Inputs, listPath, type ListRow } from "../values/entries";
import { choice, date, dollars, formerlyLabelled, list, name, number, optional, rate, text } from "../values/fields";
import { repeats } from "../values/repeats";
import { STANDING_FIELDS } from "./outcome";

const AGE: Bounds = { min: 0, max: 120, whole: true, remedy: "Enter whole years from 0 to 120." };
const BAND: Bounds = { min: 1, max: 20, whole: true, remedy: "Enter whole years from 1 to 20." };
const LIVES: Bounds = { min: 0.01, max: 1e9, remedy: "Enter the years of exposure, above 0." };
const SPREAD: Bounds = { min: 0, max: 1000, remedy: "Enter a standard deviation, such as 4%." };
const PRIOR_RATE: Bounds = { min: -1, max: 1, remedy: "Enter a rate up to 100%: 5% or 0.05, not 5." };
const FIXED = { fixed: true };

/** What is studied. */
export const SCOPE_FIELDS = {
  decrement: choice("Assumption studied", STUDY_KINDS),
  by: choice("Rows are by", AXES),
  band: number("Years in a row", "year", BAND, FIXED),
  weight: choice("Weighted by", WEIGHTS, { hint: "An amount is pay, or the benefit in payment." }),
  tier: optional(name("Tier (blank: all)")),
  group: optional(name("Rate group (blank: all)")),
  sex: optional(choice("Sex (blank: both)", SEXES)),
};

export const PROPOSAL_FIELDS = {
  confidence: number("Confidence", "share", CONFIDENCE),
  margin: number("Margin for full credibility", "share", MARGIN),
  proposal: choice("Proposal", PROPOSALS, { hint: "Move each row part way, or scale the whole table." }),
  share: optional(number("Share of the way (blank: the credibility)", "share", SHARE)),
};

/** What a study asks for besides its censuses. */
export const STUDY_SETTINGS = {
  ...SCOPE_FIELDS,
  by: optional({
    ...SCOPE_FIELDS.by,
    label: "Rows are by (blank: the usual)",
    hint: "The usual is service for termination and merit, and age for the others.",
  }),
  ...PROPOSAL_FIELDS,
  to: optional(date("Date of the last census (blank: the valuation date)")),
  wageInflation: optional(rate("For merit, the period's wage inflation (blank: as assumed)")),
};

export const EXPERIENCE = list(
  "Experience",
  {
    at: number("Age or service", "year", AGE, { ...FIXED, synonyms: [/^age$/, /^service$/] }),
    lives: number("Exposures", "count", LIVES),
    actual: number("Actual", "number", AMOUNT),
    expected: number("Expected", "number", AMOUNT),
    amount: optional(dollars("Amount exposed", POSITIVE_AMOUNT, { hint: "Only for a study by amount." })),
    size: optional(
      dollars("Typical amount", POSITIVE_AMOUNT, {
        hint: "Only by amount: the sum of rate times amount squared, over the sum of rate times amount.",
      }),
    ),
    deviation: optional(
      formerlyLabelled(
        "Deviation of increases",
        number("Standard deviation of increases", "rate", SPREAD, { hint: "Only for merit." }),
      ),
    ),
  },
  { least: 1, most: 121 },
);

const PRIOR = list(
  "The prior study's rates, if any",
  {
    at: EXPERIENCE.columns.at,
    actual: optional(number("Prior actual rate", "percent", PRIOR_RATE)),
    assumed: optional(
      number("Prior assumed rate", "percent", PRIOR_RATE, { hint: "The rate that the prior study tested." }),
    ),
  },
  { most: 121 },
);

export const STUDY_KIND = "experience-study";

export const STUDY_FIELDS = {
  ...SCOPE_FIELDS,
  ...PROPOSAL_FIELDS,
  from: optional(date("First census", FIXED)),
  to: optional(date("Last census", FIXED)),
  wageInflation: optional(rate("Wage inflation taken off pay increases", FIXED)),
  unexplained: optional(number("Missing from the next census, with no reason", "year", HEADCOUNT)),
  ineligible: optional(number("Decrements outside the rules of eligibility", "year", HEADCOUNT)),
  experience: EXPERIENCE,
  prices: list(
    "The last census on both bases",
    {
      group: name("Rate group"),
      aal: dollars("Current AAL", AMOUNT),
      proposedAal: dollars("Proposed AAL", AMOUNT),
      normalCost: dollars("Current normal cost", HOLDING),
      proposedNormalCost: dollars("Proposed normal cost", HOLDING),
    },
    { most: 100 },
  ),
  priced: optional(number("Check figure of the rates that were priced", "factor", AMOUNT)),
  prior: PRIOR,
  studiedPrint: optional(text("Fingerprint of the assumption that was studied")),
  pastLastAge: optional(number("Exposures at or past the last age", "year", HEADCOUNT, FIXED)),
  leftPastLastAge: optional(number("Decrements among them", "year", HEADCOUNT, FIXED)),
  studiedFor: optional(date("Valuation date when it was run", FIXED)),
  pricedPrint: optional(text("Fingerprint of the basis that was priced")),
  ...STANDING_FIELDS,
};
export type StudyInputs = Inputs<typeof STUDY_FIELDS>;
type Row = ListRow<typeof EXPERIENCE.columns>;
export type StudyProposal = Proposal<ExposureRow & { key: string }>;
type Terms = Pick<StudyInputs, "experience" | "weight" | "decrement" | "band">;

export function* checkExperience({ experience, weight, decrement, band }: Terms): Iterable<InputError> {
  yield* repeats("experience", "at", experience, ({ at }) => at?.toString());
  for (const row of experience) {
    const fault = (column: Exclude<keyof Row, "key">, remedy: string): InputError =>
      new InputError(listPath("experience", column, row.key), row[column] ?? null, remedy);
    if (experience.some(({ at }) => at < row.at && row.at < at + band))
      yield fault("at", `Start each row at least ${band} years after the last, or change the years in a row.`);
    for (const column of ["amount", "size"] as const)
      if (weight && (weight === "amount") === (row[column] === undefined))
        yield fault(column, weight === "amount" ? "Enter it for a study by amount." : "Clear it, or weight by amount.");
    if (decrement === "merit") {
      if (row.deviation === undefined) yield fault("deviation", "Enter it for a study of merit increases.");
      continue;
    }
    const exposure = (weight === "amount" ? row.amount : row.lives) ?? Infinity;
    for (const column of ["actual", "expected"] as const)
      if (row[column] < 0 || row[column] > exposure) yield fault(column, "Enter from 0 up to what was exposed.");
  }
}

/** The prior study's rows must line up with this one's. */
export function* checkPrior({ prior, experience, decrement, band }: StudyInputs): Iterable<InputError> {
  yield* repeats("prior", "at", prior, ({ at }) => at?.toString());
  for (const row of prior) {
    const near = experience.find(({ at }) => at !== row.at && Math.abs(at - row.at) < band);
    if (near)
      yield new InputError(
        listPath("prior", "at", row.key),
        row.at,
        `Start it where a row of this study starts, such as ${near.at}.`,
      );
    for (const column of ["actual", "assumed"] as const)
      if (decrement !== "merit" && row[column]! < 0)
        yield new InputError(listPath("prior", column, row.key), row[column], "Enter a rate from 0% to 100%.");
  }
}

export function proposalOf(inputs: Terms & Inputs<typeof PROPOSAL_FIELDS>): StudyProposal {
  const rows = [...inputs.experience]
    .sort((one, other) => one.at - other.at)
    .map(({ amount, size = 1, deviation, ...row }) => ({
      ...row,
      exposure: amount ?? row.lives,
      size,
      deviation: inputs.decrement === "merit" ? deviation : undefined,
    }));
  return propose(rows, inputs);
}

/** What a study's proposal does to its table. Undefined if its rows do not run as the table does, and so cannot be priced. */
export function revisionOf(
  { proposal, by, decrement }: Pick<StudyInputs, "proposal" | "by" | "decrement">,
  { factor, rows }: StudyProposal,
): Revision | undefined {
  if (proposal === "scale") return { factor };
  if (by !== STUDIED[decrement].by) return undefined;
  return { rows: rows.map(({ at, currentRate, proposedRate }) => ({ at, currentRate, proposedRate })) };
}

export const changedSinceStudied = (what: string): string =>
  `Out of date: ${what} changed after this study was run. Run it again, or enter its outcome on its inputs sheet.`;

export const RATES_CHANGED =
  "The proposed rates have changed since they were priced. Price them again before using these figures.";

export const haveRatesChanged = ({ prices, priced = 0 }: StudyInputs, proposal: StudyProposal): boolean =>
  prices.length > 0 && Math.abs(checkFigure(proposal) - priced) > 1e-7;

/** It changes when any proposed rate does. */
export function checkFigure({ rows }: StudyProposal): number {
  return rows.reduce((total, { at, proposedRate }) => total + (at + 1) * proposedRate, 0);
}

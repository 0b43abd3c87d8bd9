import { fullCredibility } from "../../core/experience/credibility";
import type { Entries } from "../../inputs/values/entries";
import {
  changedSinceStudied,
  checkExperience,
  checkPrior,
  PROPOSAL_FIELDS,
  proposalOf,
  SCOPE_FIELDS,
  STUDY_FIELDS,
  STUDY_KIND,
  type StudyInputs,
  type StudyProposal,
} from "../../inputs/experience/fields";
import { chart } from "../../layout/chart";
import { defineExhibit, WORDING } from "../../layout/definition";
import { fx } from "../../layout/formula";
import { inputTable } from "../../layout/input-table";
import { type Line, line, lines } from "../../layout/lines";
import { footnotes } from "../../layout/prose";
import { unprinted } from "../../layout/section";
import { totalOf } from "../../layout/table";
import { outcomeSections, warnOf } from "./outcome";
import { priorSeries, priorTable } from "./prior-study";
import { costSections } from "./proposal-cost";
import { ratesTable } from "./rates-table";
import { scopeWords, studyNotes } from "./study-notes";

/** The settings that a new study starts with. Each is then in an input cell. */
export const USUAL_STUDY = { band: 1, weight: "count", confidence: 0.9, margin: 0.05, proposal: "part way" };

const EXAMPLE: Entries = {
  ...USUAL_STUDY,
  title: "Retirement experience",
  source: "These figures are made up.",
  decrement: "retirement",
  by: "age",
  band: 5,
  share: 0.5,
  experience: [
    { at: 50, lives: 1840, actual: 46, expected: 55.2 },
    { at: 55, lives: 1510, actual: 83, expected: 90.6 },
    { at: 60, lives: 960, actual: 163, expected: 134.4 },
    { at: 65, lives: 310, actual: 96, expected: 77.5 },
  ],
};

/** The cell form of `fullCredibility`. */
function summary(inputs: StudyInputs, { score, total, factor }: StudyProposal): Line[] {
  const { decrement, confidence, margin, proposal, share, unexplained, ineligible } = inputs;
  const ratio = totalOf("rates", "ratio");
  const credibility = totalOf("rates", "credibility");
  const actual = totalOf("rates", "actual");
  const expected = totalOf("rates", "expected");
  const moved = `IF(ISNUMBER([share]),[share],${credibility})`;
  const isScaled = proposal === "scale";
  const overall = total.expected > 0 ? total.actual / total.expected : "n/a";
  const shares = `IF(ISNUMBER([share]),[share],"Credibility")`;
  return [
    line("overall", "Actual to expected", "share", ratio, overall, { emphasis: "headline" }),
    line("level", "Confidence of the ranges", "share", "[confidence]", confidence),
    decrement !== "merit" &&
      line(
        "standard",
        "Decrements for full credibility",
        "count",
        "([score]/[margin])^2",
        fullCredibility(score, margin),
      ),
    line(
      "moved",
      "Share of the way that the proposal moves toward experience",
      "share",
      shares,
      share ?? "Credibility",
    ),
    isScaled &&
      line(
        "factor",
        "Factor for the whole table",
        "share",
        fx`IF(${expected}=0,1,1+${moved}*(${actual}/${expected}-1))`,
        factor,
      ),
    unexplained !== undefined &&
      line(
        "missing",
        "Members missing from the next census, with no reason given",
        "count",
        "[unexplained]",
        unexplained,
      ),
    !!ineligible &&
      line("outside", "Decrements by members who were not exposed, left out", "count", "[ineligible]", ineligible),
  ].filter((each) => each !== false);
}

const FEW = 3;

/** Whether a row of dollars is so thin that one member's pay or benefit could be read from it. */
function showsOneMember({ weight, experience }: StudyInputs): boolean {
  return (
    weight === "amount" &&
    experience.some(({ lives, actual, size = 0 }) => lives < FEW || (actual > 0 && actual < FEW * size))
  );
}

export const experienceStudy = defineExhibit({
  kind: STUDY_KIND,
  name: "Experience study",
  summary: "Compare actual with expected decrements or pay increases, and propose new rates.",
  fields: { ...STUDY_FIELDS, title: WORDING.title, source: WORDING.source },
  examples: [{ sheetName: "Retirement study", entries: EXAMPLE }],
  check: (inputs) => [...checkExperience(inputs), ...checkPrior(inputs)],

  pages(inputs) {
    const proposal = proposalOf(inputs);
    const byWhat = inputs.by === "age" ? "Age" : "Years of service";
    const subtitle = scopeWords(inputs);
    const holdsMembers = showsOneMember(inputs);
    const amounts = inputs.weight === "amount" ? 13 : 9.5;
    const results = [
      warnOf(inputs.outcome ? undefined : inputs.changed && changedSinceStudied(inputs.changed)),
      ...outcomeSections(inputs.outcome),
      lines("summary", undefined, summary(inputs, proposal)),
      chart(
        "ratesChart",
        {
          type: "line",
          title: "Actual, current and proposed rates",
          description: "The actual, current and proposed rates of the table below.",
          table: "rates",
          categories: "label",
          series: ["actualRate", "currentRate", "proposedRate"],
          categoryTitle: byWhat,
          valueTitle: "Yearly rate",
          unit: "share",
          ...priorSeries(inputs),
        },
        inputs.prior.length ? 300 : 230,
      ),
      ratesTable(inputs, proposal),
      ...priorTable(inputs, proposal),
      ...costSections(inputs, proposal),
      footnotes(studyNotes(inputs)),
      unprinted(
        lines("workings", "Workings", [
          line("score", "Standard deviations on each side", "factor", "NORMSINV((1+[confidence])/2)", proposal.score),
        ]),
      ),
    ];
    const data = [
      lines("scope", "What is studied", ["planName", ...Object.keys(SCOPE_FIELDS)]),
      lines("terms", "The proposal", [...Object.keys(PROPOSAL_FIELDS), "outcome"]),
      lines("files", "From the censuses, if any", [
        "from",
        "to",
        "wageInflation",
        "unexplained",
        "ineligible",
        "pastLastAge",
        "leftPastLastAge",
        "priced",
        "studiedPrint",
        "pricedPrint",
        "studiedFor",
        "changed",
      ]),
      inputTable("experience"),
      inputTable("prices"),
      inputTable("prior"),
    ];
    return [
      {
        key: "main",
        sheetName: "Experience study",
        title: { input: "title" },
        subtitle,
        widths: [8, 10, amounts, amounts + 1, 10, 9, 9, 10, 7.5, 8, 10],
        valueColumn: 7,
        holdsMembers,
        sections: results,
      },
      {
        key: "data",
        sheetName: "Study inputs",
        title: "Inputs of the experience study",
        subtitle,
        widths: [14, 16, 16, 16, 16, 14, 12],
        valueColumn: 3,
        holdsMembers,
        sections: data,
      },
    ];
  },
});

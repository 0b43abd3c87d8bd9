import type { Valuation } from "../../core/funding/valuation";
import { keyMaker, listPath } from "../../inputs/values/entries";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import type { Reason, ReasonInputs } from "../../inputs/plan/reason-fields";
import type { ReportInputs } from "../../inputs/report/fields";
import type { Question } from "../../layout/model";
import { wordsToReview } from "../report/review-question";
import { notesToReview } from "./cover-notes";
import { questionsOf } from "./questions";

export type QuestionedInputs = PlanInputs & Partial<ReasonInputs & ReportInputs>;

/** To fewer digits than any spreadsheet keeps, so that saving a workbook cannot make a reason lapse. */
const asKept = (figure: number): number => Number(figure.toPrecision(12));

/** Whether a row of the list is for this question, at this figure. */
export function isFor(row: Reason, { key, figure }: Question): boolean {
  return row.question === key && row.figure !== undefined && asKept(row.figure) === asKept(figure);
}

export const FORCED_ROLL =
  "Last year was rolled by force over a failed check, so this year's opening position may be wrong.";

function forcedRoll({ forcedOver = [] }: QuestionedInputs): Question[] {
  const [first] = forcedOver;
  if (!first) return [];
  return [
    {
      key: "forcedRoll",
      figure: forcedOver.length,
      text: FORCED_ROLL,
      input: listPath("forcedOver", "failure", first.key),
    },
  ];
}

/** Every question of the plan, as its rule words it. Until the plan is `valued`, only a forced roll is asked about. */
export function askedOf(inputs: QuestionedInputs, valued?: Valuation): Question[] {
  if (!valued) return forcedRoll(inputs);
  return [...forcedRoll(inputs), ...questionsOf(inputs, valued), ...notesToReview(inputs), ...wordsToReview(inputs)];
}

/** A question with the reason that holds for it, or else with word of the last one that has lapsed. */
export function withReason(question: Question, { reasons = [] }: Partial<ReasonInputs>): Question {
  const given = reasons.filter((row) => row.question === question.key && row.reason !== undefined);
  const holding = given.find((row) => isFor(row, question));
  if (holding) return { ...question, reason: holding.reason };
  const lapsed = given.at(-1);
  return lapsed
    ? { ...question, text: `${question.text} The earlier reason, “${lapsed.reason}”, was given for another figure.` }
    : question;
}

/**
 * The list as the sheet shows it. A row that has a reason stays, with the figure that it was given for. Each question
 * without one has a row that waits for it, and whose figure follows the plan: so to type a reason is to record both.
 */
export function reasonRows(questions: readonly Question[], { reasons = [] }: Partial<ReasonInputs>): Reason[] {
  const nextKey = keyMaker(reasons.map((row) => row.key));
  const rows = new Map(reasons.map((row) => [row.key, row.reason === undefined ? undefined : row]));
  for (const question of questions) {
    const row =
      reasons.find((each) => each.reason !== undefined && isFor(each, question)) ??
      reasons.find((each) => each.reason === undefined && each.question === question.key);
    const key = row?.key ?? nextKey();
    const figure = asKept(question.figure);
    rows.set(key, { key, asked: question.text, reason: row?.reason, question: question.key, figure });
  }
  return [...rows.values()].filter((row) => row !== undefined);
}

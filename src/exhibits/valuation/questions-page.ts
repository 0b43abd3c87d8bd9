import type { Valuation } from "../../core/funding/valuation";
import { listPath, rowsOf } from "../../inputs/values/entries";
import { type Reason, REASON_FIELDS, type ReasonInputs } from "../../inputs/plan/reason-fields";
import type { PageSpec } from "../../layout/definition";
import type { Block, Cell, Question } from "../../layout/model";
import { footnotes, paragraphs } from "../../layout/prose";
import { type Context, inputCell, type Section } from "../../layout/section";
import { tableFrame } from "../../layout/table";
import { askedOf, FORCED_ROLL, isFor, type QuestionedInputs, reasonRows, withReason } from "./reasons";
import { subtitleOf } from "./frame";

export const QUESTIONS = {
  key: "questions",
  sheetName: "Questions",
  title: "Questions about unusual figures",
  widths: [46, 44, 17, 21, 14],
  valueColumn: 1,
  landscape: true,
};

const NOTES = {
  typing: "Type each reason in the shaded cell beside its question. A question stops nothing.",
  lapsing:
    "A reason holds for the figure beside it. If a refresh finds another figure, the reason is kept as lapsed and the question is asked again. Clear a reason to remove it.",
};
const MOST_ON_COVER = 3;
/** Excel's limit, in points. */
const TALLEST_ROW = 409;

function stateOf(row: Reason, questions: readonly Question[], isValued: boolean): Pick<Cell, "value" | "formula"> {
  if (questions.some((question) => isFor(row, question)))
    return { formula: 'IF(TRIM([reason])="","Open","Answered")', value: row.reason ? "Answered" : "Open" };
  if (questions.some(({ key }) => key === row.question)) return { value: "Lapsed: given for another figure" };
  return { value: isValued ? "No longer asked" : "Waits for the plan's inputs" };
}

function listBlock(key: string, frame: Pick<Block, "columns" | "rows">): Block {
  const rows = frame.rows.map((row) => ({ ...row, height: Math.min(row.height, TALLEST_ROW) }));
  return { key, kind: "list", columns: frame.columns, rows };
}

/** The wording, key and figure are inputs that the layout fills in, so only the reason is shaded. */
function reasonsTable(rows: readonly Reason[], questions: readonly Question[], isValued: boolean): Section {
  const { columns } = REASON_FIELDS.reasons;
  const shape = (key: keyof typeof columns) => ({ key, heading: columns[key].label, unit: columns[key].unit });
  const state = { key: "state", heading: "State", unit: "text" } as const;
  const shapes = [shape("asked"), shape("reason"), state, shape("question"), shape("figure")];
  return (context: Context) => {
    // As they were typed, so that a reason that is a number or a link is left alone.
    const typed = new Map(rowsOf(context.entries, "reasons").map((row) => [row.key, row.reason]));
    const body = rows.map((row) => {
      const filled = (key: keyof typeof columns): Cell => ({
        ...inputCell(columns[key], listPath("reasons", key, row.key), row[key] ?? null),
        style: "body",
      });
      const cells: Record<string, Cell> = {
        asked: filled("asked"),
        reason: { ...filled("reason"), value: typed.get(row.key) ?? null, style: "input" },
        state: { ...stateOf(row, questions, isValued), style: "strong", unit: "text" },
        question: filled("question"),
        figure: filled("figure"),
      };
      return { key: row.key, cells };
    });
    return listBlock("reasons", tableFrame(context, { columns: shapes }, body, {}));
  };
}

function failuresTable({ forcedOver = [] }: Partial<ReasonInputs>): Section {
  const { label, columns } = REASON_FIELDS.forcedOver;
  const span = QUESTIONS.widths.length;
  const shapes = [{ key: "failure", heading: columns.failure.label, unit: columns.failure.unit, span }];
  const body = forcedOver.map(({ key, failure }) => {
    const cell = inputCell(columns.failure, listPath("forcedOver", "failure", key), failure);
    return { key, cells: { failure: { ...cell, style: "body" as const, span } } };
  });
  return (context) =>
    body.length ? listBlock("forcedOver", tableFrame(context, { caption: label, columns: shapes }, body, {})) : [];
}

function forcedMark({ forcedOver = [] }: QuestionedInputs): Section[] {
  if (!forcedOver.length) return [];
  const listed = forcedOver.slice(0, MOST_ON_COVER).map(({ failure }, index) => [`failure${index}`, failure]);
  const more = forcedOver.length > MOST_ON_COVER && { more: "The page of questions lists the rest." };
  return [
    paragraphs("forcedRoll", undefined, "alert", { mark: `${FORCED_ROLL} These failed in last year's workbook:` }),
    paragraphs("forcedRollFailures", undefined, "body", { ...Object.fromEntries(listed), ...more }),
  ];
}

/** The sections of an exhibit's page of questions, or none if it has no question and no reason. */
export function questionSections(
  questions: readonly Question[],
  inputs: Partial<ReasonInputs>,
  isValued: boolean,
): Section[] {
  const rows = reasonRows(questions, inputs);
  if (!rows.length) return [];
  const report: Section = (context) => {
    context.questions.push(...questions.map((question) => withReason(question, inputs)));
    return [];
  };
  return [report, reasonsTable(rows, questions, isValued), failuresTable(inputs), footnotes(NOTES)];
}

/**
 * The plan's pages, cover first, with the page of questions if it has a question or a reason, and with the mark of a
 * forced roll on the cover. Leave out `valued` while the plan waits for inputs: its reasons are kept meanwhile.
 */
export function withQuestions(
  pages: readonly PageSpec[],
  inputs: QuestionedInputs,
  valued?: Valuation,
  ofParts: readonly Question[] = [],
): PageSpec[] {
  const sections = questionSections([...askedOf(inputs, valued), ...ofParts], inputs, !!valued);
  if (!sections.length) return [...pages];
  const mark = forcedMark(inputs);
  return [
    ...pages.map((page, index) => (index ? page : { ...page, sections: [...mark, ...page.sections] })),
    { ...QUESTIONS, subtitle: subtitleOf(inputs), sections },
  ];
}

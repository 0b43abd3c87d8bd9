import { valuePlan, type Valuation } from "../../core/funding/valuation";
import { faultsOf, InputError } from "../../core/input-error";
import { readInputs } from "../../layout/definition";
import type { Question } from "../../layout/model";
import { liabilities } from "../../exhibits/liabilities";
import { basisQuestions } from "../../exhibits/liabilities/questions";
import { valuation } from "../../exhibits/plan";
import { partOf, questionsOfParts } from "../../exhibits/plan-parts";
import { askedOf, isFor, type QuestionedInputs, reasonRows, withReason } from "../../exhibits/valuation/reasons";
import { isBlank } from "../../inputs/values/cells";
import { readChoice } from "../../inputs/values/choice";
import { type Entries, rowsOf } from "../../inputs/values/entries";
import { planOf } from "../../inputs/plan/plan";
import { REASON_FIELDS, type ReasonInputs } from "../../inputs/plan/reason-fields";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import type { InputPlaces } from "../../workbook/writer/sheet-inputs";
import { findLiabilities } from "../census/valuation-basis";
import { buildIn, type Built } from "../workbook/build";
import { type Instance, layOutFor, planIn, planRecordIn } from "../workbook/workbook-exhibits";

/** A question that has no reason yet. */
export interface OpenQuestion extends Pick<Question, "key" | "figure" | "text"> {
  /** The sheet and cell of the input to look at first. */
  readonly cell?: string;
}

export function stillOpen(questions: readonly Question[], { inputs }: { inputs: InputPlaces }): OpenQuestion[] {
  return questions
    .filter(({ reason }) => reason === undefined)
    .map(({ key, figure, text, input }) => ({ key, figure, text, cell: input && inputs.addressOf(input) }));
}

export function describeQuestion({ cell, text }: OpenQuestion): string {
  return `Question${cell ? ` about ${cell}` : ""}: ${text}`;
}

interface Sound {
  readonly inputs: QuestionedInputs;
  readonly valued?: Valuation;
  /** The inputs that only its parts wait for. */
  readonly missing?: readonly InputError[];
}

/** The plan's inputs and, unless one that it needs is missing or bad, their valuation. */
export function valuedIfSound(entries: Entries): Sound {
  const { inputs, asked, between } = readInputs(valuation, entries, "sheet");
  const isWaitingPart = ({ argument, value }: InputError): boolean => value === null && !!partOf(argument);
  const missing = [...asked, ...between];
  if (!missing.every(isWaitingPart)) return { inputs };
  try {
    const { opening, year, policy } = planOf(inputs);
    return { inputs, missing, valued: valuePlan(opening, year, policy) };
  } catch (error) {
    faultsOf(error);
    return { inputs };
  }
}

/** A fault that only a part's pages find hides that part's questions, and a refresh reports it. */
function allAsked({ inputs, valued, missing = [] }: Sound): Question[] {
  try {
    return [...askedOf(inputs, valued), ...(valued ? questionsOfParts(inputs, valued, missing) : [])];
  } catch (error) {
    faultsOf(error);
    return askedOf(inputs, valued);
  }
}

/** The plan's open questions, from its cells as they are now. It lays nothing out, so it runs no simulation. */
export function openQuestionsOf(plan: Instance, sound: Sound): OpenQuestion[] {
  const questions = allAsked(sound).map((question) => withReason(question, sound.inputs));
  return stillOpen(questions, plan);
}

/** An exhibit with its questions. A bad or missing input hides them, and then it is not sound. */
interface Asking {
  readonly instance: Instance;
  readonly inputs: Partial<ReasonInputs>;
  readonly questions: readonly Question[];
  readonly isSound: boolean;
}

function askingPlan(instance: Instance): Asking {
  const sound = valuedIfSound(instance.inputs.entries());
  return { instance, inputs: sound.inputs, questions: allAsked(sound), isSound: !!sound.valued };
}

function askingBasis(instance: Instance): Asking {
  const { inputs, asked, between } = readInputs(liabilities, instance.inputs.entries(), "sheet");
  const isSound = !asked.length && !between.length;
  return { instance, inputs, questions: isSound ? basisQuestions(inputs) : [], isSound };
}

/** The open questions about the tiers and assumptions, from their cells as they are now. */
export function openBasisQuestions(instance: Instance): OpenQuestion[] {
  const { inputs, questions } = askingBasis(instance);
  return stillOpen(
    questions.map((question) => withReason(question, inputs)),
    instance,
  );
}

/**
 * Records a reason for a question at its present figure, as one change. `seen` is the figure that the user was shown:
 * if the cells have changed it since, the reason is refused.
 */
export async function recordReason(session: Session, key: string, reason: string, seen?: number): Promise<Built> {
  if (isBlank(reason)) throw new InputError("The reason", null, "Say why the figure is right.");
  REASON_FIELDS.reasons.columns.reason.read("The reason", reason);
  const basis = findLiabilities(session);
  const all = [
    ...(basis && !planRecordIn(session) ? [] : [askingPlan(planIn(session))]),
    ...(basis ? [askingBasis(basis)] : []),
  ];
  const keys = all.flatMap(({ questions }) => questions.map((each) => each.key));
  // A bad input hides the questions, so it is what must be reported.
  if (!keys.includes(key))
    for (const { instance } of all.filter(({ isSound }) => !isSound))
      layOutFor(instance.definition, instance.inputs.entries(), instance.inputs, instance.record.incomplete);
  if (!keys.length) throw new WorkbookError("The plan has no question to give a reason for.");
  const chosen = readChoice("The question", key, keys);
  const { instance, inputs, questions } = all.find((each) => each.questions.some((one) => one.key === chosen))!;
  const question = questions.find((each) => each.key === chosen)!;
  if (seen !== undefined && seen !== question.figure)
    throw new WorkbookError(`Nothing was recorded: the figure has changed. ${question.text}`);

  const answered = { ...reasonRows(questions, inputs).find((row) => isFor(row, question))!, reason };
  const rows = new Map(rowsOf(instance.inputs.entries(), "reasons").map((row) => [row.key, row]));
  return buildIn(session, {
    definition: instance.definition,
    id: instance.record.id,
    entries: { reasons: [...rows.set(answered.key, answered).values()] },
    replaces: true,
    name: "Recording of a reason",
  });
}

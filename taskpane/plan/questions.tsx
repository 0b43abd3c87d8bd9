import { Button, Field, Subtitle2, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { describeQuestion, type OpenQuestion, recordReason } from "../../src/actions/plan/reasons";
import { QUESTIONS } from "../../src/exhibits/valuation/questions-page";
import { sheetOfPage } from "../../src/workbook/writer/record";
import { openSession } from "../../src/workbook/writer/session";
import { Section } from "../home/section";
import { useAfresh, usePane } from "../pane-context";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { Bullets } from "../views/bullets";
import { LinkedText } from "../views/linked-text";

/** One slip can raise several questions for each of a hundred rate groups. */
const MOST_FORMS = 10;

function ReasonForm({ question }: { question: OpenQuestion }): ReactElement {
  const layout = useLayout();
  const { host } = usePane();
  const afresh = useAfresh();
  const [reason, setReason] = useState("");
  const record = afresh(async (fresh) => {
    const built = await recordReason(fresh, question.key, reason, question.figure);
    const { records } = await openSession(fresh.workbook);
    const sheet = sheetOfPage(
      records.find(({ id }) => id === built.id),
      QUESTIONS.key,
    );
    return announce(host, built, { done: `The reason is recorded on “${sheet}”.`, sheet });
  });
  const words = describeQuestion(question);
  return (
    <div role="group" aria-label={words} className={layout.stack}>
      <p style={{ overflowWrap: "anywhere" }}>
        <LinkedText>{words}</LinkedText>
      </p>
      <Field label="Reason">
        <Textarea value={reason} resize="vertical" onChange={(_, { value }) => setReason(value)} />
      </Field>
      <div className={layout.row}>
        <Button disabledFocusable={!reason.trim()} onClick={record}>
          Record the reason
        </Button>
      </div>
    </div>
  );
}

/** An exhibit's open questions, each with a box for its reason. */
export function OpenQuestions({ questions }: { questions: readonly OpenQuestion[] }): ReactElement | null {
  if (!questions.length) return null;
  return (
    <Section title="Open questions">
      <p>A question stops nothing. Correct the input, or record why it is right.</p>
      {questions.slice(0, MOST_FORMS).map((question) => (
        <ReasonForm key={question.key} question={question} />
      ))}
      {questions.length > MOST_FORMS && (
        <p>
          These are the first {MOST_FORMS} of {questions.length}. Check lists them all.
        </p>
      )}
    </Section>
  );
}

/** The open questions, to be read before a step that they do not stop. */
export function QuestionList({ questions }: { questions: readonly OpenQuestion[] }): ReactElement | null {
  if (!questions.length) return null;
  return (
    <>
      <Subtitle2 as="h3">Open questions</Subtitle2>
      <Bullets items={questions.map(describeQuestion)} />
    </>
  );
}

import { Checkbox, Subtitle2 } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { checkForRoll, roll, type RollCheck, rollNotes, yearlyIn } from "../../src/actions/workbook/roll";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane } from "../pane-context";
import { announce } from "../views/built-notice";
import { Bullets } from "../views/bullets";
import { QuestionList } from "./questions";

const STEPS = [
  "This year's results become the opening position.",
  "The dates move on, and any history gains a year.",
  "This year's inputs are cleared, and the exhibits show no figures until next year's are entered.",
];

/** A button's handler, which checks each yearly exhibit and opens the form. */
export function useRoll(): () => void {
  const { open } = usePane();
  return useAfresh()(async (fresh) =>
    open(<RollForm checks={await Promise.all(yearlyIn(fresh).map((each) => checkForRoll(fresh, each)))} />),
  );
}

function RollForm({ checks }: { checks: readonly RollCheck[] }): ReactElement {
  const { host, open } = usePane();
  const afresh = useAfresh();
  const [chosen, setChosen] = useState(checks);
  const [force, setForce] = useState(false);
  const failures = chosen.flatMap((check) => check.failures);
  const refusals = chosen.flatMap(({ refusal }) => refusal?.split("\n") ?? []);
  const canRoll = chosen.length > 0 && !refusals.length && (force || !failures.length);
  const rollIt = afresh(async (fresh) => {
    const sheets = chosen.map(({ yearly }) => yearly.sheet);
    const rolled = await roll(fresh, sheets, { force });
    open();
    const done =
      chosen.length > 1
        ? `${chosen.length} exhibits are rolled, each with its own checklist. For the first,`
        : `“${chosen[0]!.yearly.definition.name}” is rolled.`;
    const notes = rollNotes(rolled);
    return announce(host, rolled, { done, notes, warns: notes.length > 0 });
  });
  return (
    <FormFrame title="Roll to next year" submitLabel="Roll" canSubmit={canRoll} onSubmit={rollIt}>
      <Bullets items={STEPS} />
      {checks.length > 1 && (
        <div role="group" aria-label="What to roll" style={{ display: "grid" }}>
          {checks.map((each) => (
            <Checkbox
              key={each.yearly.record.id}
              label={`${each.yearly.definition.name}, on “${each.yearly.sheet}”`}
              checked={chosen.includes(each)}
              onChange={(_, { checked }) =>
                setChosen(checks.filter((other) => (other === each ? checked : chosen.includes(other))))
              }
            />
          ))}
        </div>
      )}
      {refusals.length > 0 && (
        <>
          <Subtitle2 as="h3">Not ready to roll</Subtitle2>
          <Bullets items={refusals} />
        </>
      )}
      {failures.length > 0 && (
        <>
          <Subtitle2 as="h3">Failed checks</Subtitle2>
          <Bullets items={failures} />
          <Checkbox
            label="Roll by force over these. The plan's new cover will say so."
            checked={force}
            onChange={(_, { checked }) => setForce(!!checked)}
          />
        </>
      )}
      {chosen
        .flatMap((check) => check.cautions)
        .map((caution) => (
          <p key={caution} role="alert">
            {caution}
          </p>
        ))}
      <QuestionList questions={chosen.flatMap((check) => check.questions)} />
      <p>Keep a copy of this year's workbook first.</p>
    </FormFrame>
  );
}

import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { roll } from "../../src/actions/roll";
import type { Instance } from "../../src/actions/workbook-exhibits";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane } from "../pane-context";
import { announce } from "../views/built-notice";
import { Bullets } from "../views/bullets";

const STEPS = [
  "This year's results become the opening position.",
  "The dates move on, and any history gains a year.",
  "This year's inputs are cleared, and the exhibits show no figures until next year's are entered.",
];

export function RollForm({ yearly }: { yearly: readonly Instance[] }): ReactElement {
  const { host, open } = usePane();
  const afresh = useAfresh();
  const [chosen, setChosen] = useState(yearly);
  const rollIt = afresh(async (fresh) => {
    const sheets = chosen.map(({ sheet }) => sheet);
    const rolled = await roll(fresh, sheets);
    open();
    const done =
      chosen.length > 1
        ? `${chosen.length} exhibits are rolled, each with its own checklist. For the first,`
        : `“${chosen[0]!.definition.name}” is rolled.`;
    return announce(host, rolled, { done });
  });
  return (
    <FormFrame title="Roll to next year" submitLabel="Roll" canSubmit={chosen.length > 0} onSubmit={rollIt}>
      <Bullets items={STEPS} />
      {yearly.length > 1 && (
        <div role="group" aria-label="What to roll" style={{ display: "grid" }}>
          {yearly.map((each) => (
            <Checkbox
              key={each.record.id}
              label={`${each.definition.name}, on “${each.sheet}”`}
              checked={chosen.includes(each)}
              onChange={(_, { checked }) =>
                setChosen(yearly.filter((other) => (other === each ? checked : chosen.includes(other))))
              }
            />
          ))}
        </div>
      )}
      <p>Keep a copy of this year's workbook first.</p>
    </FormFrame>
  );
}

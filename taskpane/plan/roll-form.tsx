import type { ReactElement } from "react";
import { roll } from "../../src/actions/roll";
import { openSession } from "../../src/workbook/writer/session";
import { FormFrame } from "../form/form-frame";
import { usePane } from "../pane-context";
import { announce } from "../views/built-notice";
import { Bullets } from "../views/bullets";

const STEPS = [
  "This year's results, layers and deferred gains become the opening position.",
  "The history gains a year, and the dates move on.",
  "This year's inputs are cleared, and the exhibits show no figures until next year's are entered.",
];

export function RollForm(): ReactElement {
  const { host, run, open } = usePane();
  const rollIt = (): void =>
    run(async () => {
      const rolled = await roll(await openSession(await host.workbook()));
      open();
      return announce(host, rolled, "The plan is rolled.");
    });
  return (
    <FormFrame title="Roll to next year" submitLabel="Roll" canSubmit onSubmit={rollIt}>
      <Bullets items={STEPS} />
      <p>Keep a copy of this year's workbook first.</p>
    </FormFrame>
  );
}

import { type ReactElement, useState } from "react";
import { buildIn } from "../../src/actions/build";
import { planIn } from "../../src/actions/workbook-exhibits";
import type { Policy } from "../../src/core/funding/policy";
import { PRESETS } from "../../src/core/funding/presets";
import { OTHER, policyEntries } from "../../src/inputs/plan/policy-fields";
import { openSession } from "../../src/workbook/writer/session";
import { FormFrame } from "../form/form-frame";
import { usePane } from "../pane-context";
import { announce } from "../views/built-notice";
import { Chooser } from "./chooser";

export function PresetChooser({ policy, onChange }: { policy: Policy; onChange(policy: Policy): void }): ReactElement {
  const names = Object.fromEntries(PRESETS.map(({ policyName }) => [policyName, policyName]));
  const choose = (name: string): void => onChange(PRESETS.find(({ policyName }) => policyName === name)!);
  return (
    <Chooser
      label="Policy to start from"
      hint={`${policy.citation}. Every setting can be changed on its sheet.`}
      choices={names}
      value={policy.policyName}
      onChange={choose}
    />
  );
}

const USES = { compare: "The policy to compare", replace: "The policy in force" };

export function PolicyForm(): ReactElement {
  const { host, run } = usePane();
  const [policy, setPolicy] = useState(PRESETS[0]!);
  const [use, setUse] = useState<keyof typeof USES>("compare");
  const load = (): void =>
    run(async () => {
      const session = await openSession(await host.workbook());
      const { definition, record } = planIn(session);
      const built = await buildIn(session, {
        definition,
        id: record.id,
        entries: policyEntries(policy, use === "compare" ? OTHER : ""),
      });
      return announce(host, built, `Loaded ${policy.policyName}.`);
    });
  return (
    <FormFrame title="Load a policy" submitLabel="Load" canSubmit onSubmit={load}>
      <PresetChooser policy={policy} onChange={setPolicy} />
      <Chooser<keyof typeof USES>
        label="Load it as"
        hint={`This replaces every setting on the sheet “${use === "compare" ? "Policy to compare" : "Policy"}”.`}
        choices={USES}
        value={use}
        onChange={setUse}
      />
    </FormFrame>
  );
}

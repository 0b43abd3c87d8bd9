import { Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { CensusSource } from "../../src/actions/census/read-census";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane } from "../pane-context";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { CensusPicker } from "./census-picker";

export function TraceMember(): ReactElement {
  const layout = useLayout();
  const afresh = useAfresh();
  const { host } = usePane();
  const [id, setId] = useState("");
  const [census, setCensus] = useState<CensusSource>();
  const trace = afresh(async (session) => {
    const { traceMember } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/census/trace-member");
    const traced = await traceMember(session, id, census);
    return announce(host, traced, { notes: traced.notes });
  });
  return (
    <FormFrame title="Test life" submitLabel="Trace" canSubmit={!!id.trim()} onSubmit={trace}>
      <p>Works out one member's liability year by year, in native formulas that tie to the valuation.</p>
      <Field label="Member's ID" hint="As the census has it.">
        <Input value={id} autoComplete="off" onChange={(_, { value }) => setId(value)} />
      </Field>
      <CensusPicker
        label="Census"
        hint="With none chosen, it is the sheet that was valued. If a file was valued, choose it again."
        value={census}
        onChange={setCensus}
      />
      <p className={layout.quiet}>The new sheets hold this member's data. A published copy leaves them out.</p>
    </FormFrame>
  );
}

import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane } from "../pane-context";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { FileButton } from "../views/file-button";

export function TraceMember(): ReactElement {
  const [layout, afresh, { host }] = [useLayout(), useAfresh(), usePane()];
  const [id, setId] = useState("");
  const [file, setFile] = useState<File>();
  const trace = afresh(async (session) => {
    const { traceMember } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/trace-member");
    const census = file && { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    return announce(host, await traceMember(session, id, census));
  });
  return (
    <FormFrame title="Test life" submitLabel="Trace" canSubmit={!!id.trim()} onSubmit={trace}>
      <p>Works out one member's liability year by year, in native formulas that tie to the valuation.</p>
      <Field label="Member's ID" hint="As the census has it.">
        <Input value={id} autoComplete="off" onChange={(_, { value }) => setId(value)} />
      </Field>
      <p>Census: {file ? file.name : "the sheet that the liabilities name"}.</p>
      <div className={layout.row}>
        <FileButton label="Choose a census file" accept=".csv,.txt,.tsv,.xlsx" onFile={setFile} />
        {file && (
          <Button size="small" onClick={() => setFile(undefined)}>
            Use the sheet
          </Button>
        )}
      </div>
      <p className={layout.quiet}>The new sheets hold this member's data. A published copy leaves them out.</p>
    </FormFrame>
  );
}

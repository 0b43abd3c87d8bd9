import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { CensusSource } from "../../src/actions/census/read-census";
import { censusChoicesIn } from "../../src/actions/census/valuation-basis";
import { instancesIn } from "../../src/actions/workbook/workbook-exhibits";
import { experienceStudy, USUAL_STUDY } from "../../src/exhibits/experience/study";
import { cellOf, type Entries, readEntries } from "../../src/inputs/values/entries";
import { STUDY_SETTINGS } from "../../src/inputs/experience/fields";
import { contentsOf, TABLE_FILES } from "../hosts/chosen-file";
import { ExhibitForm } from "../form/exhibit-form";
import { FieldInputs } from "../form/field-inputs";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane, useSession } from "../pane-context";
import { Chooser } from "../form/chooser";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { FileButton } from "../views/file-button";
import { ListedRow } from "../views/listed-row";

const STARTING: Entries = { ...USUAL_STUDY, decrement: "retirement" };
const TYPED: Entries = { ...STARTING, by: "age", title: "Retirement experience", experience: [{}] };

export function ExperienceStudy(): ReactElement {
  const layout = useLayout();
  const { session } = useSession();
  const afresh = useAfresh();
  const { host, run, open, runInWorker } = usePane();
  const [sources, setSources] = useState<readonly CensusSource[]>([]);
  const [sheet, setSheet] = useState("");
  const [prior, setPrior] = useState("");
  const [changes, setChanges] = useState<Entries>({});
  const [written, setWritten] = useState({ sources, changes });
  const studies = session ? instancesIn(session).filter(({ definition }) => definition === experienceStudy) : [];
  const study = studies.find((each) => each.sheet === sheet);
  const entries = { ...(study?.inputs.entries() ?? STARTING), ...changes };
  const { faults } = readEntries(STUDY_SETTINGS, entries, "form");
  const { wageInflation, ...fields } = STUDY_SETTINGS;

  const add = (source: CensusSource): void => setSources((all) => [...all, source]);
  const addFile = (file: File): void => run(async () => add(await contentsOf(file)));
  const write = afresh(async (fresh) => {
    const { runStudy } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/census/experience-study");
    const request = { sources, settings: study ? changes : entries, sheet: study?.sheet, prior: prior || undefined };
    const built = await runStudy(fresh, request, (census) => runInWorker({ name: "census", request: census }));
    setWritten({ sources, changes });
    return announce(host, built, { notes: built.notes, warns: built.notes.length > 0 });
  });
  return (
    <FormFrame
      title="Experience study"
      submitLabel={study && sources.length === 1 ? "Price" : "Study and price"}
      canSubmit={!faults.length && sources.length >= (study ? 1 : 2)}
      isUnwritten={written.sources !== sources || written.changes !== changes}
      onSubmit={write}
    >
      <p className={layout.quiet}>
        Add a census for each year, oldest first. The expected rates are the assumptions under Liabilities. Only totals
        are written to the workbook.
      </p>
      {sources.map((source, index) => (
        <ListedRow
          key={index}
          name={"sheet" in source ? source.sheet : source.name}
          note={`Census ${index + 1} of ${sources.length}`}
          verb="Remove"
          onClick={() => setSources(sources.filter((each) => each !== source))}
        />
      ))}
      <div className={layout.row}>
        <FileButton label="Add a census file" accept={TABLE_FILES} onFile={addFile} />
        <Button
          size="small"
          onClick={() => open(<ExhibitForm draft={{ definition: experienceStudy, entries: TYPED }} />)}
        >
          Type exposures instead
        </Button>
      </div>
      <Chooser<string>
        label="Or add a sheet"
        blank="Choose a sheet"
        choices={session ? censusChoicesIn(session) : []}
        value=""
        onChange={(name) => name && add({ sheet: name })}
      />
      <Chooser
        label="Write to"
        hint="To price an existing study as it stands, add only the last census."
        blank="A new study"
        choices={studies.map((each) => each.sheet)}
        value={sheet}
        onChange={(name) => {
          setSheet(name);
          setPrior("");
          setChanges({});
        }}
      />
      <FieldInputs
        fields={cellOf(entries, "decrement") === "merit" ? { ...fields, wageInflation } : fields}
        entries={entries}
        faults={faults}
        onChange={(changed) => setChanges((all) => ({ ...all, ...changed }))}
      />
      <Chooser
        label="Prior study"
        hint="Its rates stand beside this study's. You can also type them on the study's inputs sheet."
        blank="None, or as typed"
        choices={studies.filter((each) => each !== study).map((each) => each.sheet)}
        value={prior}
        onChange={setPrior}
      />
    </FormFrame>
  );
}

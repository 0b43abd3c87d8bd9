import { type ReactElement, useState } from "react";
import { setUpLiabilities } from "../../src/actions/workbook/add";
import type { CensusSource } from "../../src/actions/census/read-census";
import { censusChoicesIn, censusSheetIn, findLiabilities } from "../../src/actions/census/valuation-basis";
import { valueCensusIn } from "../../src/actions/census/value-census";
import { openBasisQuestions } from "../../src/actions/plan/reasons";
import { liabilities } from "../../src/exhibits/liabilities";
import { readEntries } from "../../src/inputs/values/entries";
import { CENSUS_VALUATION_FIELDS } from "../../src/inputs/liabilities/fields";
import { fileValued } from "../../src/inputs/liabilities/results";
import { sameName } from "../../src/core/collections";
import { contentsOf, TABLE_FILES } from "../hosts/chosen-file";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane, useSession } from "../pane-context";
import { Chooser } from "../form/chooser";
import { OpenQuestions } from "../plan/questions";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { FileButton } from "../views/file-button";
import { CensusResults } from "./census-results";

export function ValueCensus(): ReactElement {
  const layout = useLayout();
  const { session, isReading } = useSession();
  const afresh = useAfresh();
  const { host, runInWorker } = usePane();
  const [chosen, setChosen] = useState<string>();
  const found = session && findLiabilities(session);

  if (isReading) return <p>Reading the workbook…</p>;
  if (!found)
    return (
      <FormFrame
        title={liabilities.name}
        submitLabel="Set up the sheets"
        canSubmit
        onSubmit={afresh(async (fresh) => announce(host, await setUpLiabilities(fresh)))}
      >
        <p>{liabilities.summary}</p>
        <p className={layout.quiet}>
          Tiers and assumptions are entered on sheets. The sample workbook has a made-up set to follow.
        </p>
      </FormFrame>
    );

  // The actions report the inputs that cannot be read.
  const { inputs } = readEntries(CENSUS_VALUATION_FIELDS, found.inputs.entries(), "sheet");
  const file = fileValued(inputs);
  const sheets = censusChoicesIn(session);
  const sheet = sheets.find((name) => sameName(name, chosen ?? censusSheetIn(session) ?? "")) ?? "";
  const value = (sourceOf: () => Promise<CensusSource>): void =>
    afresh(async (fresh) => {
      const built = await valueCensusIn(fresh, { source: await sourceOf(), run: runInWorker });
      setChosen(undefined);
      const warns = built.exhibit.questions.some(({ reason }) => reason === undefined);
      const [census, ...notes] = built.notes;
      if (warns) notes.push("Some tiers or assumptions are unusual. Read “Open questions” before you use the results.");
      return announce(host, built, { done: `The census is valued, on “${built.sheet}”. ${census}`, notes, warns });
    })();
  return (
    <FormFrame
      title={liabilities.name}
      submitLabel="Value"
      canSubmit={sheet !== ""}
      onSubmit={() => value(async () => ({ sheet }))}
    >
      {file !== undefined && <p>The file “{file}” was valued last. Choose it again, another file, or a sheet.</p>}
      <Chooser
        label="Census sheet"
        hint="Only totals are written. Member data stays on this computer."
        blank="Choose a sheet"
        choices={sheets}
        value={sheet}
        onChange={setChosen}
      />
      <div className={layout.row}>
        <FileButton
          label={file === undefined ? "Value a file instead" : "Value a file"}
          accept={TABLE_FILES}
          onFile={(file) => value(() => contentsOf(file))}
        />
      </div>
      <OpenQuestions questions={openBasisQuestions(found)} />
      {inputs.results.length > 0 && <CensusResults inputs={inputs} session={session} />}
    </FormFrame>
  );
}

import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { CensusSource } from "../../src/actions/census/read-census";
import { censusFileIn, censusSheetIn } from "../../src/actions/census/valuation-basis";
import { instancesIn } from "../../src/actions/workbook/workbook-exhibits";
import { costOfProposals } from "../../src/exhibits/experience/cost-of-proposals";
import { experienceStudy } from "../../src/exhibits/experience/study";
import { COST_SETTINGS } from "../../src/inputs/experience/cost-fields";
import { isStillProposed } from "../../src/inputs/experience/outcome";
import { isBlank } from "../../src/inputs/values/cells";
import { cellOf, type Entries, readEntries } from "../../src/inputs/values/entries";
import { FieldInputs } from "../form/field-inputs";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane, useSession } from "../pane-context";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { CensusPicker } from "./census-picker";

export function CostOfProposals(): ReactElement {
  const layout = useLayout();
  const { session } = useSession();
  const afresh = useAfresh();
  const { host, runInWorker } = usePane();
  const [source, setSource] = useState<CensusSource>();
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const [changes, setChanges] = useState<Entries>({});
  const [written, setWritten] = useState(changes);
  const instances = session ? instancesIn(session) : [];
  const studies = instances
    .filter(({ definition, inputs }) => definition === experienceStudy && isStillProposed(inputs.entries()))
    .map(({ sheet }) => sheet);
  const entries = {
    ...instances.find(({ definition }) => definition === costOfProposals)?.inputs.entries(),
    ...changes,
  };
  const { faults } = readEntries(COST_SETTINGS, entries, "form");
  const file = session && censusFileIn(session);
  const named = session && censusSheetIn(session);
  const census = source ?? (named ? { sheet: named } : undefined);

  const write = afresh(async (fresh) => {
    const { priceProposals } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/census/price-proposals");
    const request = { source: census, settings: changes, studies: studies.filter((each) => !leftOut.includes(each)) };
    const built = await priceProposals(fresh, request, (job) => runInWorker({ name: "census", request: job }));
    setWritten(changes);
    return announce(host, built, { notes: [...built.summary, ...built.notes], warns: built.notes.length > 0 });
  });
  return (
    <FormFrame
      title="Cost of the proposals"
      submitLabel="Price together"
      canSubmit={!faults.length && !!census}
      isUnwritten={written !== changes}
      onSubmit={write}
    >
      <p className={layout.quiet}>
        Price the studies' proposals and any new economic assumptions together, on one page for the board. The
        assumptions and the plan stay as they are.
      </p>
      <div role="group" aria-label="Studies to price" className={layout.tight}>
        {!studies.length && <p>The workbook has no study that is still proposed.</p>}
        {studies.map((sheet) => (
          <Checkbox
            key={sheet}
            label={sheet}
            checked={!leftOut.includes(sheet)}
            onChange={(_, { checked }) =>
              setLeftOut(checked ? leftOut.filter((each) => each !== sheet) : [...leftOut, sheet])
            }
          />
        ))}
      </div>
      <CensusPicker label="Census" value={census} onChange={setSource} />
      {file && !source && (
        <p className={layout.quiet}>The liabilities were valued on the file “{file}”. Choose it again.</p>
      )}
      <FieldInputs
        fields={COST_SETTINGS}
        entries={entries}
        faults={faults.filter(({ argument }) => !isBlank(cellOf(entries, argument)))}
        onChange={(changed) => setChanges((all) => ({ ...all, ...changed }))}
      />
    </FormFrame>
  );
}

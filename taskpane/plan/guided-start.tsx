import { type ReactElement, useMemo, useState } from "react";
import { printedList } from "../../src/actions/import-kinds";
import { previewImport } from "../../src/actions/import-preview";
import { withGroups } from "../../src/actions/import-rows";
import { startPlan } from "../../src/actions/start-plan";
import { PRESETS } from "../../src/core/funding/presets";
import { tidy } from "../../src/inputs/cells";
import { type Entries, readEntries } from "../../src/inputs/entries";
import * as field from "../../src/inputs/fields";
import type { Corrections } from "../../src/inputs/preview";
import { openSession } from "../../src/workbook/writer/session";
import { FieldInputs } from "../form/field-inputs";
import { FormFrame } from "../form/form-frame";
import { usePane } from "../pane-context";
import { announce } from "../views/built-notice";
import { ConventionFinder } from "./convention-finder";
import { PresetChooser } from "./policy-form";
import { TablePreview } from "./table-preview";
import { type Source, TableSource } from "./table-source";

const FIELDS = {
  planName: field.text("Plan"),
  valuationDate: field.date("Date of the valuation to be made", { hint: "Such as 6/30/2025: a year after the last." }),
  assumed: field.rate("Assumed return at the last valuation", { hint: "Such as 7%." }),
  payGrowth: field.rate("Payroll growth at the last valuation"),
  groups: field.text("Rate groups", {
    hint: "Separate them with commas. With several, the table of bases names them in a column or in lines of their own.",
  }),
};

export function GuidedStart(): ReactElement {
  const { host, run, showWorkbook } = usePane();
  const [entries, setEntries] = useState<Entries>({});
  const [policy, setPolicy] = useState(PRESETS[0]!);
  const [source, setSource] = useState<Source>();
  const [corrections, setCorrections] = useState<Corrections>({});
  const [isTried, setIsTried] = useState(false);
  const { inputs, faults } = readEntries(FIELDS, entries, "form");
  const { valuationDate } = inputs;
  const preview = useMemo(
    () => source && previewImport({ valuationDate }, { ...source, kind: "opening-bases", corrections }),
    [valuationDate, source, corrections],
  );

  const start = (): void => {
    setIsTried(true);
    if (faults.length) return;
    run(async () => {
      const groups = inputs.groups.split(",").flatMap((name) => tidy(name) || []);
      const layers = preview ? withGroups(source!.name, preview, groups, undefined) : [];
      const built = await startPlan(await openSession(await host.workbook()), { ...inputs, policy, groups, layers });
      showWorkbook();
      return announce(host, built, "The plan is set up.");
    });
  };
  const take = (next: Source | undefined): void => {
    setSource(next);
    setCorrections({});
  };

  return (
    <FormFrame title="Set up a plan" submitLabel="Set up" canSubmit={!preview?.faults.length} onSubmit={start}>
      <p>This makes the plan's sheets, with a checklist of the figures to enter next.</p>
      <FieldInputs
        fields={FIELDS}
        entries={entries}
        faults={faults.filter(({ value }) => isTried || value !== null)}
        onChange={(change) => setEntries((all) => ({ ...all, ...change }))}
      />
      <PresetChooser policy={policy} onChange={setPolicy} />
      <TableSource label="Last year's table of bases (optional)" onChange={take} />
      {preview && (
        <TablePreview
          list={printedList("opening-bases")}
          preview={preview}
          corrections={corrections}
          onChange={setCorrections}
        />
      )}
      {preview && <ConventionFinder preview={preview} rate={inputs.assumed} />}
    </FormFrame>
  );
}

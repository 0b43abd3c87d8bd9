import { Field, Input } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { addGridRows, GRID_SHEET, previewGrid } from "../../src/actions/census/import-grid";
import { faultsOf, type InputError } from "../../src/core/input-error";
import type { GridCensus } from "../../src/inputs/census/grid";
import { GRID_FIELDS } from "../../src/inputs/census/grid/fields";
import type { Entries } from "../../src/inputs/values/entries";
import { WorkbookError } from "../../src/workbook/port";
import { FieldInputs } from "../form/field-inputs";
import { FormFrame } from "../form/form-frame";
import { useAfresh, useSession } from "../pane-context";
import { type Source, TableSource } from "../plan/table-source";
import { Bullets } from "../views/bullets";

function attempt(preview: () => GridCensus): { made?: GridCensus; faults?: readonly InputError[]; refusal?: string } {
  try {
    return { made: preview() };
  } catch (error) {
    return error instanceof WorkbookError ? { refusal: error.message } : { faults: faultsOf(error) };
  }
}

/** Takes a report's table of members, shows how it reads, and adds its rows to a census. */
export function ImportGrid(): ReactElement {
  const { session } = useSession();
  const afresh = useAfresh();
  const [source, setSource] = useState<Source>();
  const [entries, setEntries] = useState<Entries>({});
  const [sheet, setSheet] = useState(GRID_SHEET);
  const [added, setAdded] = useState<Source>();
  const table = source?.text ?? source?.grid;
  const {
    made,
    faults = [],
    refusal,
  } = useMemo(
    () => (session && table ? attempt(() => previewGrid(session, "the table", table, entries)) : {}),
    [session, table, entries],
  );
  const others = [
    refusal ?? [],
    faults.flatMap((fault) => (fault.argument in GRID_FIELDS ? [] : fault.message)),
  ].flat();
  const add = afresh(async (fresh) => {
    const { rows } = previewGrid(fresh, "the table", table!, entries);
    const name = await addGridRows(fresh, sheet.trim(), rows).catch((error: unknown) => {
      const [fault] = faultsOf(error);
      throw fault!.renamed(`“${GRID_FIELDS.label.label}”`);
    });
    setAdded(source);
    // The form goes on showing how the table was read.
    return { intent: "success", title: `The rows are on the sheet “${name}”.` };
  });
  return (
    <FormFrame
      title="Age and service grid"
      submitLabel="Add to the census"
      canSubmit={!!made && !!sheet.trim()}
      isUnwritten={!!source && source !== added}
      onSubmit={add}
    >
      <p>Turns a report's table of members into rows of a census. Add one table at a time to the same sheet.</p>
      <TableSource label="Members by age, or by age and service" onChange={setSource} />
      <FieldInputs
        fields={GRID_FIELDS}
        entries={entries}
        faults={faults}
        onChange={(change) => setEntries((before) => ({ ...before, ...change }))}
      />
      <Field label="Census sheet">
        <Input value={sheet} autoComplete="off" onChange={(_, { value }) => setSheet(value)} />
      </Field>
      <div role="status">
        <Bullets items={made ? [...made.cautions, ...made.notes] : others} />
      </div>
    </FormFrame>
  );
}

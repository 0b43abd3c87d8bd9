import { Button, Checkbox, Subtitle2 } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { exportLiabilities, importLiabilities } from "../../src/actions/census/liabilities-file";
import { findLiabilities } from "../../src/actions/census/valuation-basis";
import { FormFrame } from "../form/form-frame";
import { contentsOf } from "../hosts/chosen-file";
import { useAfresh, usePane, useSession } from "../pane-context";
import { fetched, useExamples } from "../plan/plan-files";
import { SavePlanFile } from "../plan/save-plan-file";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { FileButton } from "../views/file-button";
import { ListedRow } from "../views/listed-row";

/** Loads tiers and assumptions from the user's file or an example, and saves the workbook's. */
export function LiabilitiesFile(): ReactElement {
  const layout = useLayout();
  const { session } = useSession();
  const { host, open } = usePane();
  const afresh = useAfresh();
  const { examples, fault } = useExamples("examples/liabilities.json");
  const [withCensus, setWithCensus] = useState(false);
  const hasOwn = !!session && !!findLiabilities(session);
  const load = (fileOf: () => File | Promise<File>): void =>
    afresh(async (fresh) => {
      const file = await contentsOf(await fileOf());
      const { built, notes } = await importLiabilities(fresh, file);
      return announce(host, built, { done: `Loaded the tiers and assumptions from ${file.name}.`, notes });
    })();
  const save = afresh(async (fresh) =>
    open(<SavePlanFile title="Save the liabilities as a file" plan={await exportLiabilities(fresh, withCensus)} />),
  );
  return (
    <FormFrame title="Liabilities file" canSubmit={false} onSubmit={() => undefined}>
      <p>
        The file holds tiers and assumptions as JSON, and may hold a census or a report's grids. It names its mortality
        tables, which you import. {hasOwn && "Opening one replaces this workbook's tiers and assumptions."}
      </p>
      <div className={layout.row}>
        <FileButton label="Choose a file" accept=".json" onFile={(file) => load(() => file)} />
      </div>
      {hasOwn && (
        <div className={layout.row}>
          <Button onClick={save}>Save as a file</Button>
          <Checkbox
            label="With the census"
            checked={withCensus}
            onChange={(_, { checked }) => setWithCensus(!!checked)}
          />
        </div>
      )}
      {fault && <p role="alert">{fault}</p>}
      {examples.length > 0 && <Subtitle2 as="h3">Examples</Subtitle2>}
      {examples.map(({ file, title }) => (
        <ListedRow key={file} name={title} note={undefined} verb="Open" onClick={() => load(() => fetched(file))} />
      ))}
    </FormFrame>
  );
}

import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { FormFrame } from "../form/form-frame";
import { loadCalculator } from "../hosts/calculator";
import { usePane } from "../pane-context";

export function PublishForm(): ReactElement {
  const { host, run } = usePane();
  const [force, setForce] = useState(false);
  const publishIt = (): void =>
    run(async () => {
      const { publish } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/publish");
      const { bytes, warnings } = await publish(await host.bytes(), loadCalculator, { force });
      return {
        intent: warnings.length ? "warning" : "success",
        title: `Published. ${await host.deliver("published", bytes)}`,
        details: warnings,
      };
    });
  return (
    <FormFrame title="Publish" submitLabel="Publish a copy" canSubmit onSubmit={publishIt}>
      <p>Makes a refreshed copy for the public record, with values and charts. This workbook is not changed.</p>
      <p>
        The copy has no formulas, comments, workings, or hidden sheets, rows or columns. Every visible sheet is in it,
        so hide any that should not be.
      </p>
      <Checkbox
        label="Publish even if a tie-out fails or a cell was typed over"
        checked={force}
        onChange={(_, { checked }) => setForce(!!checked)}
      />
    </FormFrame>
  );
}

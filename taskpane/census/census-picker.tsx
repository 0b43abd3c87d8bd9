import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { CensusSource } from "../../src/actions/census/read-census";
import { censusChoicesIn } from "../../src/actions/census/valuation-basis";
import { contentsOf, TABLE_FILES } from "../hosts/chosen-file";
import { usePane, useSession } from "../pane-context";
import { Chooser } from "../form/chooser";
import { useLayout } from "../theme";
import { FileButton } from "../views/file-button";
import { MAP_LABEL, useMapping } from "./with-mapping";

interface Props {
  readonly label: string;
  readonly hint?: string;
  readonly value: CensusSource | undefined;
  onChange(source: CensusSource | undefined): void;
}

/** No sheet's name has a colon, and the colon keeps names such as "2024" in the workbook's order. */
const keyOf = (source: CensusSource | undefined): string =>
  !source ? "" : "sheet" in source ? `sheet:${source.sheet}` : "file";

/** Picks a census: one of the user's own sheets, or a file, which is read here and goes nowhere. */
export function CensusPicker({ label, hint, value, onChange }: Props): ReactElement {
  const layout = useLayout();
  const { run } = usePane();
  const openMapping = useMapping();
  const { session } = useSession();
  const sheets = session ? censusChoicesIn(session) : [];
  const sources: CensusSource[] = [...sheets.map((sheet) => ({ sheet })), ...(value ? [value] : [])];
  const choices = Object.fromEntries(
    sources.map((source) => [keyOf(source), "sheet" in source ? `Sheet “${source.sheet}”` : source.name]),
  );
  return (
    <div className={layout.tight}>
      <Chooser
        label={label}
        hint={hint}
        blank="None chosen"
        choices={choices}
        value={keyOf(value)}
        onChange={(key) => onChange(sources.find((source) => keyOf(source) === key))}
      />
      <div className={layout.row} role="group" aria-label={`${label}, from a file`}>
        <FileButton
          label="Choose a file"
          accept={TABLE_FILES}
          onFile={(file) => run(async () => onChange(await contentsOf(file)))}
        />
        {value && openMapping && (
          <Button size="small" onClick={() => openMapping(value)}>
            {MAP_LABEL}
          </Button>
        )}
      </div>
    </div>
  );
}

import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { importLifeTable } from "../../src/actions/census/life-tables";
import { describeListed, type ListedTable } from "../../src/inputs/life/listed-tables";
import { bytesOf, TABLE_FILES } from "../hosts/chosen-file";
import { FormFrame } from "../form/form-frame";
import { usePane } from "../pane-context";
import { useLayout } from "../theme";
import { FileButton } from "../views/file-button";

/** Lists the tables in a file, and puts each one that is ticked on a sheet. */
export function LifeTables(): ReactElement {
  const layout = useLayout();
  const { host, run } = usePane();
  const [file, setFile] = useState<{ name: string; tables: readonly ListedTable[] }>();
  const [chosen, setChosen] = useState<File>();
  const [fill, setFill] = useState(false);
  const [ticked, setTicked] = useState<readonly ListedTable[]>([]);
  const tick = (table: ListedTable, isTicked: boolean): void =>
    setTicked((before) => (isTicked ? [...before, table] : before.filter((each) => each !== table)));
  const read = (source: File, options = { fill }): void =>
    run(async () => {
      setChosen(source);
      setFile(undefined);
      setTicked([]);
      const { readLifeFile } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/census/read-life-file");
      const tables = await readLifeFile(source.name, await bytesOf(source), options);
      setFile({ name: source.name, tables });
      if (tables.length === 1) setTicked(tables);
    });
  const submit = (): void =>
    run(async () => {
      const workbook = await host.workbook();
      const details: string[] = [];
      for (const table of file!.tables.filter((each) => ticked.includes(each))) {
        details.push(`${table.name} is on the sheet "${await importLifeTable(workbook, table)}".`);
        tick(table, false);
      }
      return {
        intent: "success",
        title: `Imported ${details.length} ${details.length > 1 ? "tables" : "table"}.`,
        details,
      };
    });
  return (
    <FormFrame
      title="Mortality tables"
      submitLabel="Import"
      canSubmit={ticked.length > 0}
      isUnwritten={ticked.length > 0}
      onSubmit={submit}
    >
      <p>
        Choose a table or an improvement scale as the Society of Actuaries gives it, in XTbML or a workbook, or as CSV.
        Each goes on a sheet of its own, which says where it came from.
      </p>
      <Checkbox
        label="Fill in the ages between a table's sample ages, geometrically"
        checked={fill}
        onChange={(_, { checked }) => {
          setFill(!!checked);
          if (chosen) read(chosen, { fill: !!checked });
        }}
      />
      <div className={layout.row}>
        <FileButton label="Choose a file" accept={`.xml,${TABLE_FILES}`} onFile={(source) => read(source)} />
        {file && <span className={layout.quiet}>{file.name}</span>}
      </div>
      {file && (
        <div role="group" aria-label="Tables in the file" className={layout.tight}>
          {file.tables.map((table, place) => (
            <Checkbox
              key={place}
              disabled={!table.table}
              checked={ticked.includes(table)}
              onChange={(_, { checked }) => tick(table, !!checked)}
              label={
                <>
                  {table.name}
                  <br />
                  <span className={layout.quiet}>{describeListed(table)}</span>
                </>
              }
            />
          ))}
        </div>
      )}
    </FormFrame>
  );
}

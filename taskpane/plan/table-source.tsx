import { Button, Field, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { isKnownTable } from "../../src/actions/import/detect";
import { faultsOf } from "../../src/core/input-error";
import type { Grid } from "../../src/inputs/values/cells";
import { parseTableText } from "../../src/inputs/tables/pasted";
import { Chooser } from "../form/chooser";
import { bytesOf, TABLE_FILES } from "../hosts/chosen-file";
import { usePane } from "../pane-context";
import { useLayout } from "../theme";
import { FileButton } from "../views/file-button";

export interface Source {
  readonly name: string;
  readonly grid: Grid;
  /** As it was pasted, or as a text file has it. */
  readonly text?: string;
  readonly notes?: readonly string[];
}

/** Takes a table by paste, from a file or, in Excel, from the selection. */
export function TableSource({
  label,
  onChange,
}: {
  label: string;
  onChange(source: Source | undefined): void;
}): ReactElement {
  const layout = useLayout();
  const { host, run } = usePane();
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string>();
  const [taken, setTaken] = useState<string>();
  const [book, setBook] = useState<{ file: File; sheet: string; sheets: readonly string[] }>();
  const paste = (pasted: string): void => {
    setBook(undefined);
    setText(pasted);
    setFault(undefined);
    setTaken(undefined);
    try {
      onChange(
        pasted.trim()
          ? { name: "The pasted table", grid: parseTableText("the pasted table", pasted), text: pasted }
          : undefined,
      );
    } catch (error) {
      setFault(faultsOf(error)[0]!.message);
      onChange(undefined);
    }
  };
  const take = (name: string, read: () => Promise<Omit<Source, "name">>): void =>
    run(async () => {
      paste("");
      onChange({ name, ...(await read()) });
      setTaken(name);
    });
  const readFile = (file: File, named?: string): void =>
    take(file.name, async () => {
      const { tableInFile } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/import/read-table-file");
      const { sheet, sheets = [], ...table } = await tableInFile(file.name, await bytesOf(file), named, isKnownTable);
      if (sheet && sheets.length > 1) setBook({ file, sheet, sheets });
      return table;
    });
  return (
    <div className={layout.tight}>
      <Field
        label={label}
        hint="Copy it from a PDF or a spreadsheet, with its headings and total."
        validationMessage={fault}
      >
        <Textarea
          rows={4}
          resize="vertical"
          size="small"
          textarea={{ wrap: "off" }}
          value={text}
          onChange={(_, { value }) => paste(value)}
        />
      </Field>
      <div className={layout.row}>
        <FileButton label="Choose a file" accept={TABLE_FILES} onFile={(file) => readFile(file)} />
        {host.live && (
          <Button
            size="small"
            onClick={() => take("The selection", async () => ({ grid: await host.live!.selectedValues() }))}
          >
            From selected range
          </Button>
        )}
        {taken && <span className={layout.quiet}>{taken} is read.</span>}
      </div>
      {book && (
        <Chooser
          label="Sheet to read"
          choices={book.sheets}
          value={book.sheet}
          onChange={(sheet) => readFile(book.file, sheet)}
        />
      )}
    </div>
  );
}

import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface Props<T extends string> {
  readonly label: string;
  readonly hint?: string;
  /** What each choice is called, by its value. */
  readonly choices: Readonly<Record<T, string>>;
  readonly value: T;
  onChange(value: T): void;
}

export function Chooser<T extends string>({ label, hint, choices, value, onChange }: Props<T>): ReactElement {
  return (
    <Field label={label} hint={hint}>
      <Select value={value} select={{ style: { width: "100%" } }} onChange={(_, data) => onChange(data.value as T)}>
        {Object.entries<string>(choices).map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}

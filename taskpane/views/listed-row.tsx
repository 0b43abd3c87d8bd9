import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useLayout } from "../theme";

interface Props {
  readonly name: string;
  readonly note: string | undefined;
  /** What its button says. Without it there is none. */
  readonly verb: string | undefined;
  onClick(): void;
}

export function ListedRow({ name, note, verb, onClick }: Props): ReactElement {
  const layout = useLayout();
  return (
    <div className={layout.row}>
      <div className={layout.grow}>
        <p>{name}</p>
        <p className={layout.quiet}>{note}</p>
      </div>
      {verb && (
        <Button size="small" aria-label={`${verb} ${name}`} onClick={onClick}>
          {verb}
        </Button>
      )}
    </div>
  );
}

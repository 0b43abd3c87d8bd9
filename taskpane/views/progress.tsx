import { ProgressBar } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { usePane } from "../pane-context";
import { useLayout } from "../theme";

const PATIENCE_MS = 2500;

/** Shown while an action runs. Excel holds a request until the cell being edited is left, so a long wait says so. */
export function Progress(): ReactElement {
  const layout = useLayout();
  const { host } = usePane();
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsSlow(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <>
      <ProgressBar aria-label="Working" />
      {isSlow && host.live && (
        <p role="alert" className={layout.quiet} style={{ padding: "4px 12px" }}>
          Waiting for Excel. If you are editing a cell, press Enter or Esc there.
        </p>
      )}
    </>
  );
}

import type { ReactElement } from "react";

export function ValueCensus(): ReactElement {
  return <></>;
}

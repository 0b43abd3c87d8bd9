import type { ReactElement } from "react";

export function LifeTables(): ReactElement {
  return <></>;
}

import type { ReactElement } from "react";

export function TraceMember(): ReactElement {
  return <></>;
}

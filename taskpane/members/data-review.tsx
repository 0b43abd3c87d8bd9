import type { ReactElement } from "react";

export function DataReview(): ReactElement {
  return <></>;
}

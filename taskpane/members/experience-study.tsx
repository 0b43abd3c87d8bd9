import type { ReactElement } from "react";

export function ExperienceStudy(): ReactElement {
  return <></>;
}

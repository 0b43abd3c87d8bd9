import { Utilities } from "@microsoft/office-js-helpers";

/** Which Excel this is, for a report of a fault. */
export function describePlatform(): string {
  return `${Utilities.host} on ${Utilities.platform}, version ${Office.context.diagnostics?.version ?? "unknown"}`;
}

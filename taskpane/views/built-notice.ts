import type { Built } from "../../src/actions/build";
import { describeLink, describeTypedOver } from "../../src/actions/refresh";
import type { Host } from "../hosts/host";
import type { Notice } from "../pane-context";

/** Shows the sheet that was built, where there is one to show, and says what happened. */
export async function announce(
  host: Host,
  built: Built,
  done = `${built.isNew ? "Built" : "Updated"} “${built.sheet}”.`,
  sheet = built.sheet,
): Promise<Notice> {
  // The exhibit is built even if its sheet is hidden and cannot be shown.
  await host.live?.goTo(sheet).catch(() => undefined);
  const needed = built.exhibit.missing.length;
  const waiting = needed ? ` ${needed} inputs are still needed: the checklist is on “${built.sheet}”.` : "";
  const details = [
    ...built.replacedLinks.map(describeLink),
    ...built.typedOver.map((cell) => `${describeTypedOver(cell)}, and was kept.`),
  ];
  return {
    intent: details.length ? "warning" : "success",
    title: `${done}${waiting}${host.live ? "" : " Save the workbook to see it."}`,
    details,
  };
}

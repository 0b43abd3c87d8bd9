import type { Built } from "../../src/actions/build";
import { describeTypedOver } from "../../src/actions/refresh";
import type { Host } from "../hosts/host";
import type { Notice } from "../pane-context";

/** Shows the sheet that was built, where there is one to show, and says what happened. */
export async function announce(host: Host, { sheet, isNew, typedOver }: Built): Promise<Notice> {
  // The exhibit is built even if its sheet is hidden and cannot be shown.
  await host.live?.goTo(sheet).catch(() => undefined);
  const title = `${isNew ? "Built" : "Updated"} “${sheet}”.${host.live ? "" : " Save the workbook to see it."}`;
  if (!typedOver.length) return { intent: "success", title };
  return {
    intent: "warning",
    title: `${title} These cells were typed over, and were kept:`,
    details: typedOver.map(describeTypedOver),
  };
}

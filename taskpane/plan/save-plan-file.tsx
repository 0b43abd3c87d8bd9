import { Button, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ExportedPlan } from "../../src/actions/plan/export-plan";
import { FormFrame } from "../form/form-frame";
import { download } from "../hosts/download";
import { usePane } from "../pane-context";
import { Bullets } from "../views/bullets";
import { copyNotice } from "../views/copy-notice";

export function SavePlanFile({
  plan: { name, text, notes },
  title = "Save as a plan file",
}: {
  plan: ExportedPlan;
  title?: string;
}): ReactElement {
  const { host, run, notify } = usePane();
  const save = (): void => {
    download(name, text, "application/json");
    const otherwise = host.live ? " If Excel did not save it, copy the text into a file of that name." : "";
    notify({ intent: "success", title: `Look for ${name} in your downloads.${otherwise}` });
  };
  return (
    <FormFrame
      title={title}
      submitLabel="Download"
      canSubmit
      otherActions={<Button onClick={() => run(() => copyNotice("text", text))}>Copy</Button>}
      onSubmit={save}
    >
      <p>The file holds the plan's inputs, and none of your own cells or formats. This workbook is not changed.</p>
      <Bullets items={notes} />
      <Textarea readOnly rows={12} value={text} aria-label="Text of the plan file" />
    </FormFrame>
  );
}

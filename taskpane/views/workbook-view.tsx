import { Button, Subtitle2 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describeTypedOver, refresh } from "../../src/actions/refresh";
import { instancesIn } from "../../src/actions/workbook-exhibits";
import { definitionOf } from "../../src/exhibits";
import { canUndo, openSession, undo } from "../../src/workbook/writer/session";
import type { Draft } from "../form/exhibit-form";
import { usePane, useSession } from "../pane-context";
import { useLayout } from "../theme";

export function WorkbookView({ onEdit }: { onEdit(draft: Draft): void }): ReactElement {
  const layout = useLayout();
  const { host, run } = usePane();
  const session = useSession();
  if (!session?.records.length) return <p>This workbook has no exhibits yet. Choose one under Exhibits.</p>;

  const refreshAll = (): void =>
    run(async () => {
      const { typedOver, edits } = (await refresh(await openSession(session.workbook))).diff;
      const title = edits.length ? "Every exhibit is refreshed." : "Every exhibit was already up to date.";
      if (!typedOver.length) return { intent: "success", title };
      return {
        intent: "warning",
        title: `${title} These cells were typed over, and were kept:`,
        details: typedOver.map(describeTypedOver),
      };
    });
  const undoLast = (): void =>
    run(async () => {
      await undo(await openSession(session.workbook));
      return { intent: "success", title: "The last change is undone." };
    });
  const edit = (id: string): void =>
    run(async () => {
      const instance = instancesIn(await openSession(await host.workbook())).find(({ record }) => record.id === id);
      if (instance)
        onEdit({
          definition: instance.definition,
          entries: instance.inputs.entries(),
          existing: { id, sheet: instance.sheet },
        });
    });

  return (
    <>
      <div className={layout.row}>
        <Button appearance="primary" onClick={refreshAll}>
          Refresh
        </Button>
        <Button disabled={!canUndo(session)} onClick={undoLast}>
          Undo last change
        </Button>
      </div>
      <Subtitle2 as="h2">In this workbook</Subtitle2>
      {session.records.map(({ id, kind, blocks }) => (
        <div key={id} className={layout.row}>
          <div className={layout.grow}>
            <p>{blocks[0]!.sheet}</p>
            <p className={layout.quiet}>{definitionOf(kind)?.name}</p>
          </div>
          <Button size="small" aria-label={`Edit ${blocks[0]!.sheet}`} onClick={() => edit(id)}>
            Edit
          </Button>
        </div>
      ))}
    </>
  );
}

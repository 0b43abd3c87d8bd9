import { Button, Subtitle2 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { findProblems } from "../../src/actions/check";
import { prepareRefresh } from "../../src/actions/refresh";
import { instancesIn, planIn } from "../../src/actions/workbook-exhibits";
import { definitionOf } from "../../src/exhibits";
import { valuation } from "../../src/exhibits/valuation";
import { canUndo, openSession, type Session, undo } from "../../src/workbook/writer/session";
import { ExhibitForm } from "../form/exhibit-form";
import { type Notice, usePane, useSession } from "../pane-context";
import { Explain } from "../plan/explain";
import { ImportForm } from "../plan/import-form";
import { PolicyForm } from "../plan/policy-form";
import { PublishForm } from "../plan/publish-form";
import { RefreshPreview } from "../plan/refresh-preview";
import { RollForm } from "../plan/roll-form";
import { useLayout } from "../theme";
import { Figures } from "./figures";

export function WorkbookView(): ReactElement {
  const layout = useLayout();
  const { run, open } = usePane();
  const session = useSession();
  if (!session?.records.length) return <p>This workbook has no exhibits yet. Choose one under Exhibits.</p>;

  // The user may have typed since the view was drawn, so each action reads the workbook afresh.
  const afresh = (action: (fresh: Session) => Promise<Notice | void> | Notice | void) => () =>
    run(async () => action(await openSession(session.workbook)));
  const preview = afresh((fresh) => {
    const prepared = prepareRefresh(fresh);
    if (!prepared.diff.edits.length && !prepared.keepsTypedOver)
      return { intent: "success", title: "Every exhibit is already up to date." };
    open(<RefreshPreview prepared={prepared} />);
  });
  const check = afresh((fresh) => {
    const details = findProblems(fresh);
    return details.length
      ? { intent: "warning", title: "These need attention:", details }
      : { intent: "success", title: "Every input is sound, and every tie-out holds." };
  });
  const undoLast = afresh((fresh) =>
    undo(fresh).then(() => ({ intent: "success", title: "The last change is undone." })),
  );
  const edit = (id: string) =>
    afresh((fresh) => {
      const instance = instancesIn(fresh).find(({ record }) => record.id === id);
      if (instance)
        open(
          <ExhibitForm
            draft={{
              definition: instance.definition,
              entries: instance.inputs.entries(),
              existing: { id, sheet: instance.sheet },
            }}
          />,
        );
    });
  const plan = session.records.find(({ kind }) => kind === valuation.kind);
  const schedules = session.records.filter((record) => record !== plan);

  return (
    <>
      <div className={layout.row}>
        <Button appearance="primary" onClick={preview}>
          Refresh
        </Button>
        <Button onClick={check}>Check</Button>
        <Button onClick={() => open(<PublishForm />)}>Publish</Button>
        <Button onClick={() => open(<Explain />)}>Explain a figure</Button>
        <Button disabled={!canUndo(session)} onClick={undoLast}>
          Undo last change
        </Button>
      </div>
      {plan && (
        <>
          <Subtitle2 as="h2">The plan, as last refreshed</Subtitle2>
          {plan.incomplete ? (
            <p>Incomplete. Its checklist is on “{plan.blocks[0]!.sheet}”.</p>
          ) : (
            <Figures figures={plan.headlines ?? []} />
          )}
          <div className={layout.row}>
            <Button onClick={afresh((fresh) => open(<ImportForm entries={planIn(fresh).inputs.entries()} />))}>
              Import a table
            </Button>
            <Button onClick={() => open(<RollForm />)}>Roll to next year</Button>
            <Button onClick={() => open(<PolicyForm />)}>Load a policy</Button>
          </div>
        </>
      )}
      {schedules.length > 0 && <Subtitle2 as="h2">Schedules</Subtitle2>}
      {schedules.map(({ id, kind, blocks }) => (
        <div key={id} className={layout.row}>
          <div className={layout.grow}>
            <p>{blocks[0]!.sheet}</p>
            <p className={layout.quiet}>{definitionOf(kind)?.name}</p>
          </div>
          <Button size="small" aria-label={`Edit ${blocks[0]!.sheet}`} onClick={edit(id)}>
            Edit
          </Button>
        </div>
      ))}
    </>
  );
}

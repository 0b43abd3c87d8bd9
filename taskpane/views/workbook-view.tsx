import { Button, Subtitle2 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { findProblems } from "../../src/actions/check";
import { prepareRefresh } from "../../src/actions/refresh";
import { yearlyIn } from "../../src/actions/roll";
import { instancesIn } from "../../src/actions/workbook-exhibits";
import { definitionOf } from "../../src/exhibits";
import { valuation } from "../../src/exhibits/valuation";
import { canUndo, undo } from "../../src/workbook/writer/session";
import { ExhibitForm } from "../form/exhibit-form";
import { useAfresh, usePane, useSession } from "../pane-context";
import { Explain } from "../plan/explain";
import { PublishForm } from "../plan/publish-form";
import { RefreshPreview } from "../plan/refresh-preview";
import { RollForm } from "../plan/roll-form";
import { useLayout } from "../theme";
import { ListedRow } from "./listed-row";
import { PlanPanel } from "./plan-panel";

export function WorkbookView(): ReactElement {
  const layout = useLayout();
  const { open } = usePane();
  const afresh = useAfresh();
  const session = useSession();
  if (!session?.records.length) return <p>This workbook has no exhibits yet. Choose one under Exhibits.</p>;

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
  const others = session.records.filter((record) => record !== plan);

  return (
    <>
      <div className={layout.buttons}>
        <Button appearance="primary" onClick={preview}>
          Refresh
        </Button>
        <Button onClick={check}>Check</Button>
        <Button onClick={() => open(<PublishForm />)}>Publish</Button>
        <Button onClick={() => open(<Explain />)}>Explain a figure</Button>
        {session.records.some(({ kind }) => definitionOf(kind)?.roll) && (
          <Button onClick={afresh((fresh) => open(<RollForm yearly={yearlyIn(fresh)} />))}>Roll to next year</Button>
        )}
        <Button disabled={!canUndo(session)} onClick={undoLast}>
          Undo last change
        </Button>
      </div>
      {plan && <PlanPanel session={session} plan={plan} />}
      {others.length > 0 && <Subtitle2 as="h2">{plan ? "Other exhibits" : "Exhibits"}</Subtitle2>}
      {others.map(({ id, kind, blocks, incomplete }) => {
        const { name, starting } = definitionOf(kind) ?? {};
        const note = incomplete
          ? `${name}. Incomplete: see its checklist.`
          : starting
            ? `${name}. Change it on its sheets.`
            : name;
        return (
          <ListedRow
            key={id}
            name={blocks[0]!.sheet}
            note={note}
            verb={starting ? undefined : "Edit"}
            onClick={edit(id)}
          />
        );
      })}
    </>
  );
}

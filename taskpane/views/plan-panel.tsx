import { Button, Subtitle2 } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { addPart } from "../../src/actions/add";
import { draftsIn, PLAN_STUDIES } from "../../src/actions/from-plan";
import { outsetIn } from "../../src/actions/what-if";
import { instanceOf, planIn } from "../../src/actions/workbook-exhibits";
import { project } from "../../src/core/projection/projection";
import { PARTS, partsIn } from "../../src/exhibits/valuation/parts";
import type { ExhibitRecord } from "../../src/workbook/writer/record";
import type { Session } from "../../src/workbook/writer/session";
import { useAfresh, usePane } from "../pane-context";
import { ImportForm } from "../plan/import-form";
import { PolicyForm } from "../plan/policy-form";
import { StudyForm } from "../plan/study-form";
import { WhatIfView } from "../plan/what-if";
import { useLayout } from "../theme";
import { announce } from "./built-notice";
import { Figures } from "./figures";
import { ListedRow } from "./listed-row";

/** The plan's main figures, what can be done with it, and the parts that it does not have yet. */
export function PlanPanel({ session, plan }: { session: Session; plan: ExhibitRecord }): ReactElement {
  const layout = useLayout();
  const { host, open } = usePane();
  const afresh = useAfresh();
  const present = useMemo(() => partsIn(instanceOf(session, plan).inputs.entries()), [session, plan]);
  const absent = PARTS.filter((part) => !present.includes(part));
  const studies = PLAN_STUDIES.filter(({ needs }) => !needs || present.includes(needs));
  const whatIf = afresh((fresh) => {
    const outset = outsetIn(fresh);
    open(<WhatIfView outset={outset} baseline={project(outset.position, outset.basis)} />);
  });
  return (
    <>
      <Subtitle2 as="h2">The plan, as last refreshed</Subtitle2>
      {plan.incomplete ? (
        <p>Incomplete. Its checklist is on “{plan.blocks[0]!.sheet}”.</p>
      ) : (
        <Figures figures={plan.headlines ?? []} />
      )}
      <Button appearance="primary" size="large" onClick={whatIf}>
        What if…
      </Button>
      <div className={layout.buttons}>
        <Button onClick={afresh((fresh) => open(<ImportForm entries={planIn(fresh).inputs.entries()} />))}>
          Import a table
        </Button>
        <Button onClick={() => open(<PolicyForm />)}>Load a policy</Button>
        {studies.map((study) => (
          <Button
            key={study.definition.kind}
            onClick={afresh((fresh) => open(<StudyForm study={study} drafts={draftsIn(fresh, study)} />))}
          >
            {study.action}
          </Button>
        ))}
      </div>
      {absent.length > 0 && <Subtitle2 as="h2">Add to the plan</Subtitle2>}
      {absent.map((part) => (
        <ListedRow
          key={part.key}
          name={part.name}
          note={part.summary}
          verb="Add"
          onClick={afresh(async (fresh) => announce(host, await addPart(fresh, part), `Added “${part.name}”.`))}
        />
      ))}
    </>
  );
}

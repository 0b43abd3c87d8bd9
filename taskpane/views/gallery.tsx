import { Button, Card, Subtitle2 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { buildExample } from "../../src/actions/build";
import { SCHEDULES } from "../../src/exhibits";
import type { Definition } from "../../src/exhibits/layout/definition";
import { valuation } from "../../src/exhibits/valuation";
import { ExhibitForm } from "../form/exhibit-form";
import { usePane } from "../pane-context";
import { GuidedStart } from "../plan/guided-start";
import { useLayout } from "../theme";
import { announce } from "./built-notice";

function Choice({
  definition,
  label,
  task,
}: {
  definition: Definition;
  label: string;
  task: ReactElement;
}): ReactElement {
  const layout = useLayout();
  const { host, run, open } = usePane();
  const { name, summary, examples } = definition;
  const buildIt = (): void =>
    run(async () => announce(host, await buildExample(await host.workbook(), definition, examples[0]!)));
  return (
    <Card size="small" appearance="outline" aria-label={name}>
      <div className={layout.tight}>
        <Subtitle2 as="h2">{name}</Subtitle2>
        <p>{summary}</p>
      </div>
      <div className={layout.row}>
        <Button size="small" appearance="primary" onClick={() => open(task)}>
          {label}
        </Button>
        <Button size="small" onClick={buildIt}>
          Build the example
        </Button>
      </div>
    </Card>
  );
}

export function Gallery(): ReactElement {
  return (
    <>
      {SCHEDULES.map((definition) => {
        const entries = { ...definition.examples[0]!.entries, title: definition.name, subtitle: null, source: null };
        return (
          <Choice
            key={definition.kind}
            definition={definition}
            label="Enter figures"
            task={<ExhibitForm draft={{ definition, entries }} />}
          />
        );
      })}
      <Choice definition={valuation} label="Set up a plan" task={<GuidedStart />} />
    </>
  );
}

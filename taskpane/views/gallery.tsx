import { Button, Card, Subtitle2 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { buildExample } from "../../src/actions/build";
import { SCHEDULES } from "../../src/exhibits";
import type { Draft } from "../form/exhibit-form";
import { usePane } from "../pane-context";
import { useLayout } from "../theme";
import { announce } from "./built-notice";

export function Gallery({ onOpen }: { onOpen(draft: Draft): void }): ReactElement {
  const layout = useLayout();
  const { host, run } = usePane();
  return (
    <>
      {SCHEDULES.map((definition) => {
        const { kind, name, summary, examples } = definition;
        const example = examples[0]!;
        const blank = { ...example.entries, title: name, subtitle: null, source: null };
        return (
          <Card key={kind} size="small" appearance="outline" aria-label={name}>
            <div className={layout.tight}>
              <Subtitle2 as="h2">{name}</Subtitle2>
              <p>{summary}</p>
            </div>
            <div className={layout.row}>
              <Button size="small" appearance="primary" onClick={() => onOpen({ definition, entries: blank })}>
                Enter figures
              </Button>
              <Button
                size="small"
                onClick={() =>
                  run(async () => announce(host, await buildExample(await host.workbook(), definition, example)))
                }
              >
                Build the example
              </Button>
            </div>
          </Card>
        );
      })}
    </>
  );
}

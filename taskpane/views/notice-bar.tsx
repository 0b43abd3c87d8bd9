import { Button, makeStyles, MessageBar, MessageBarActions, MessageBarBody, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Notice, usePane } from "../pane-context";
import { Bullets } from "./bullets";

const useStyles = makeStyles({
  bar: { margin: tokens.spacingHorizontalS },
  body: { maxHeight: "40vh", overflowY: "auto", overflowWrap: "anywhere" },
});

export function NoticeBar({ notice }: { notice: Notice | undefined }): ReactElement {
  const styles = useStyles();
  const { notify } = usePane();
  return (
    <div role="status">
      {notice && (
        <MessageBar intent={notice.intent} layout="multiline" className={styles.bar}>
          <MessageBarBody className={styles.body} tabIndex={0}>
            {notice.title}
            <Bullets items={notice.details ?? []} />
          </MessageBarBody>
          <MessageBarActions
            containerAction={
              <Button
                appearance="transparent"
                size="small"
                icon={<span aria-hidden>×</span>}
                aria-label="Dismiss"
                onClick={() => notify(undefined)}
              />
            }
          />
        </MessageBar>
      )}
    </div>
  );
}

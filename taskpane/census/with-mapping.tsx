import { createContext, type ReactElement, type ReactNode, useContext, useState } from "react";
import { type MappingTask, startMapping } from "../../src/actions/census/map-census";
import { type CensusSource, NeedsMapping } from "../../src/actions/census/read-census";
import { openSession } from "../../src/workbook/writer/session";
import { type Notice, noticeOf, type Pane, PaneContext, usePane } from "../pane-context";
import { MappingForm } from "./mapping-form";

export const MAP_LABEL = "Map headings and codes";

type Action = Parameters<Pane["run"]>[0];

const OpensMapping = createContext<((source: CensusSource) => void) | undefined>(undefined);

/** Opens the mapping of a census over the form in hand. */
export const useMapping = (): ((source: CensusSource) => void) | undefined => useContext(OpensMapping);

/**
 * Surrounds a form that reads a census. When one is refused for its headings or codes, the notice offers the mapping.
 * The form keeps its entries meanwhile, and what was refused is tried again once the mapping is saved.
 */
export function WithMapping({ children }: { readonly children: ReactNode }): ReactElement {
  const pane = usePane();
  const [shown, setShown] = useState<{ task: MappingTask; retry?: Action }>();

  const show = async (source: CensusSource, retry?: Action): Promise<void> => {
    setShown({ task: await startMapping(await openSession(await pane.host.workbook()), source), retry });
    window.scrollTo(0, 0);
  };
  const offering =
    (action: Action): Action =>
    async () => {
      try {
        return await action();
      } catch (error) {
        if (!(error instanceof NeedsMapping)) throw error;
        return { ...noticeOf(error), choices: [{ label: MAP_LABEL, choose: () => show(error.source, action) }] };
      }
    };
  const saved = async (sheet: string): Promise<Notice | void> => {
    setShown(undefined);
    const title = `The mapping is kept on the sheet “${sheet}”.`;
    const notice = shown?.retry && (await offering(shown.retry)().catch(noticeOf));
    return notice ? { ...notice, details: [...(notice.details ?? []), title] } : { intent: "success", title };
  };

  return (
    <>
      <div style={{ display: shown ? "none" : "contents" }}>
        <PaneContext value={{ ...pane, run: (action) => pane.run(offering(action)) }}>
          <OpensMapping value={(source) => pane.run(() => show(source))}>{children}</OpensMapping>
        </PaneContext>
      </div>
      {shown && (
        <PaneContext value={{ ...pane, open: () => setShown(undefined) }}>
          <MappingForm task={shown.task} submitLabel={shown.retry ? "Map and try again" : "Map"} onSaved={saved} />
        </PaneContext>
      )}
    </>
  );
}

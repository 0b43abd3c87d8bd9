import { Watched } from "../../src/core/watched";

/** The manifest's buttons name these as their functions. */
const COMMANDS = ["refresh", "check", "report", "explain"] as const;
export type Command = (typeof COMMANDS)[number];

/** The command that Excel's ribbon has asked for, until the pane takes it up. */
export const asked = new Watched<Command | undefined>(undefined);

/** A button may be what starts the add-in, so this must be called before the page has finished loading. */
export function answerRibbon(): void {
  for (const command of COMMANDS)
    Office.actions.associate(command, (event: Office.AddinCommands.Event) => {
      asked.set(command);
      void Office.addin.showAsTaskpane().finally(() => event.completed());
    });
}

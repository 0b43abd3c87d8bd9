import { Command } from "commander";
import manifest from "../../package.json";
import { NeedsMapping } from "../actions/census/read-census";
import { InputError, InputErrors } from "../core/input-error";
import { WorkbookError } from "../workbook/port";
import { addCallCommand } from "./call-command";
import { addCensusCommands } from "./census-commands";
import { addLifeTableCommand } from "./life-table-command";
import { addManifestCommand } from "./manifest-command";
import { addMapCommand, HOW_TO_MAP } from "./map-command";
import { addPlanFileCommands } from "./plan-file-commands";
import { addReadCommand } from "./read-command";
import { addReplicationCommands } from "./replication-commands";
import { addServeCommand } from "./serve-command";
import { addStudyCommand } from "./study-command";
import { addWorkbookCommands } from "./workbook-commands";

const program = new Command("pension-funding")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError()
  .enablePositionalOptions();

addWorkbookCommands(program.commandsGroup("A year's workbook:"));
addPlanFileCommands(program.commandsGroup("A plan as a file:"));
addReadCommand(program.commandsGroup("An actuary's report:"));
addLifeTableCommand(program.commandsGroup("Liabilities from a census:"));
addMapCommand(program);
addCensusCommands(program);
addReplicationCommands(program);
addStudyCommand(program);
addCallCommand(program.commandsGroup("Functions and hosting:"));
addServeCommand(program, __dirname);
addManifestCommand(program, __dirname);
program.helpCommand(true);

program.parseAsync().catch((error: unknown) => {
  const isExplained = error instanceof InputError || error instanceof InputErrors || error instanceof WorkbookError;
  console.error(isExplained ? error.message : error);
  if (error instanceof NeedsMapping) console.error(HOW_TO_MAP);
  process.exitCode = 1;
});

import type { Command } from "commander";

export function addCensusCommands(program: Command): void {
  void program;
}

import type { Command } from "commander";

export function addLiabilityCommands(program: Command): void {
  void program;
}

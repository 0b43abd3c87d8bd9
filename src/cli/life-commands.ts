import type { Command } from "commander";

export function addLifeCommands(program: Command): void {
  void program;
}

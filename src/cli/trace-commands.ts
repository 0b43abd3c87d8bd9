import type { Command } from "commander";

export function addTraceCommands(program: Command): void {
  void program;
}

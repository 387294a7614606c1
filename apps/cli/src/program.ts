import { printable } from "@oos/model/text";
import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { decisionCommands } from "./commands/decision-commands.js";
import { experimentCommands } from "./commands/experiment-commands.js";
import { fileCommands } from "./commands/file-commands.js";
import { learningCommands } from "./commands/learning-commands.js";
import { planCommands } from "./commands/plan-commands.js";
import { researchCommands } from "./commands/research-commands.js";

/** Every command's definition. The work behind a command is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command("oos")
    .description("Whom to approach, in what order and at what price, when launching a product into a social network.")
    .version(manifest.version)
    .addHelpText("after", "\nExample:\n  oos solve examples/ties.csv --agents examples/agents.csv --cost 10");
  const commands = [
    ...planCommands(),
    ...learningCommands(),
    ...fileCommands(),
    ...decisionCommands(),
    ...researchCommands(),
    ...experimentCommands(),
  ];
  for (const command of commands) program.addCommand(command);
  throwInsteadOfExiting(program, "oos");
  return program;
}

function throwInsteadOfExiting(command: Command, invocation: string): void {
  command.exitOverride().configureOutput({
    outputError: (text, write) => {
      const message = text
        .replace(/^error: /, "")
        .trim()
        .replaceAll("\n", " ");
      write(`oos: ${printable(message)} (see ${invocation} --help)\n`);
    },
  });
  for (const child of command.commands) throwInsteadOfExiting(child, `${invocation} ${child.name()}`);
}

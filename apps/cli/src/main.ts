import type { Command } from "commander";
import { exitStatusOf } from "./failure.js";
import { checkArguments } from "./input.js";
import { filesMayNotFit, withMemoryRemedy } from "./memory/heap.js";
import { type InputStart, readInputStart, STANDARD_INPUT } from "./memory/standard-input.js";
import { isSupervised, NeedsSupervisor, runSupervised, startIfSupervised, superviseIf } from "./memory/supervisor.js";
import { endQuietlyOnClosedPipe } from "./output.js";
import { createProgram } from "./program.js";

async function main(): Promise<void> {
  let out: string[] = [];
  let input: InputStart | undefined;
  let saveSettings: (() => Promise<void>) | undefined;
  const beforeWork = async (program: Command, command: Command): Promise<void> => {
    // Experiments work on threads, whose lack of memory is an ordinary error.
    if (command.parent !== program) return;
    const { settings, saveSettings: saved } = command.opts();
    const applied =
      (settings ?? saved) === undefined ? undefined : await (await import("./settings.js")).applySettings(command);
    checkArguments(command);
    saveSettings = applied?.save;
    if (isSupervised) return;
    applied?.tell();
    const { out: written = [], ...others } = command.opts();
    out = [written].flat();
    // Any word may name an input, and most that do not name nothing.
    const words = [
      ...command.processedArgs.filter((word) => typeof word === "string"),
      ...Object.values(others).filter((value) => typeof value === "string"),
    ];
    if (words.some((word) => STANDARD_INPUT.includes(word))) input = await readInputStart();
    superviseIf(() => filesMayNotFit(words, input));
  };
  try {
    await createProgram().hook("preAction", beforeWork).parseAsync();
    await saveSettings?.();
  } catch (error) {
    if (!(error instanceof NeedsSupervisor)) throw error;
    process.exitCode = await runSupervised(out, input);
  }
}

startIfSupervised();
endQuietlyOnClosedPipe();
main().catch((error: unknown) => {
  process.exitCode = exitStatusOf(withMemoryRemedy(error));
});

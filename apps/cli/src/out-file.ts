import { statSync } from "node:fs";
import { checkAnswersKept, checkWritable, writeFileSafely } from "@oos/io/node";
import { InputError } from "@oos/model";
import { orList } from "@oos/model/text";
import { endIfOrphaned } from "./memory/supervisor.js";

export interface Output<Format> {
  readonly path: string;
  readonly format: Format;
}

/** Throws if replacing a file would lose answers. */
export type Guard = (path: string) => Promise<void>;

/** Every `--out` is written here, so that none replaces answers that it does not keep, even those saved a moment ago. */
export async function writeOutput(
  path: string,
  content: Iterable<string>,
  guard: Guard = checkAnswersKept,
): Promise<void> {
  await guard(path);
  endIfOrphaned();
  await writeFileSafely(path, content);
}

/** Throws what `writeOutput` would, before any long work. */
export async function checkOutput(path: string, inputs: readonly (string | undefined)[] = []): Promise<void> {
  await checkWritable(path);
  refuseToReplaceInput(path, inputs);
  await checkAnswersKept(path);
}

/**
 * Checks every `--out`, and finds the format that each one's name asks for.
 *
 * @param keepsAnswers whether a CSV will hold answers, so that what it would lose is not known yet
 */
export async function outputsOf<Format extends string>(
  flags: { readonly out?: readonly string[]; readonly agents?: string; readonly answers?: string },
  formats: readonly Format[],
  inputs: readonly (string | undefined)[],
  { keepsAnswers = false } = {},
): Promise<Output<Format>[]> {
  const outputs: Output<Format>[] = [];
  for (const path of new Set(flags.out)) {
    const ending = /\.(\w+?)(\.gz)?$/i.exec(path)?.[1].toLowerCase();
    const format = formats.find((name) => name === (ending === "htm" ? "html" : ending));
    if (format === undefined) {
      const endings = orList(formats.map((name) => `.${name}`));
      throw new InputError("The name does not say what to write.", `End it in ${endings}.`, { file: path });
    }
    if (keepsAnswers && format === "csv") {
      await checkWritable(path);
      refuseToReplaceInput(path, [...inputs, flags.agents]);
    } else await checkOutput(path, [...inputs, flags.agents, flags.answers]);
    outputs.push({ path, format });
  }
  return outputs;
}

/** Refuses an `--out` that is one of the input files, under whatever name or link. */
function refuseToReplaceInput(out: string, inputs: readonly (string | undefined)[]): void {
  if (inputs.some((input) => isSameFile(out, input))) {
    throw new InputError("Writing here would replace an input.", "Give --out another name.", { file: out });
  }
}

export function isSameFile(path: string, other: string | undefined): boolean {
  const identity = identityOf(path);
  return identity !== undefined && identity === identityOf(other);
}

function identityOf(path: string | undefined): string | undefined {
  if (path === undefined || path === "-") return undefined;
  try {
    const stats = statSync(path, { bigint: true });
    // A terminal or a pipe can be both read and written without loss.
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // What is wrong with the path is for its reader or writer to say.
    return undefined;
  }
}

import { type WriteFormat, withAssumptions, writeNetwork, writeNoticeOf } from "@oos/io";
import { formatOfPath, isStandardOutput } from "@oos/io/node";
import { InputError } from "@oos/model";
import { count } from "@oos/model/text";
import { type InputOptions, readInput } from "../input.js";
import type { JsonOption } from "../options.js";
import { checkOutput, writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";

export interface ConvertOptions extends InputOptions, JsonOption {
  readonly out: string;
  readonly to?: WriteFormat;
}

export async function convert(file: string, options: ConvertOptions): Promise<void> {
  const { out, json } = options;
  const format = formatOfPath(out, options.to);
  const piped = isStandardOutput(out);
  if (piped && json && format !== "json") {
    throw new InputError(`Standard output cannot hold both ${format} and JSON.`, "Drop --json, or give --out a file.");
  }
  await checkOutput(out, [file, options.agents]);
  const { network, report } = await readInput(file, options);
  await writeOutput(out, writeNetwork(withAssumptions(network, report), format));
  const lost = writeNoticeOf(network, format);
  if (lost) notice(lost);
  if (piped) return;
  const [agents, ties] = [network.ids.length, network.source.length];
  if (json) await printJson({ out, format, agents, ties });
  else await printLines([`Wrote ${count(agents, "agent")} and ${count(ties, "tie")} to ${out}.`]);
}

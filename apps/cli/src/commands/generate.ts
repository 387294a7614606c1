import { type GenerateOptions, generate, type Kind, resolveOptions } from "@oos/generators";
import { type WriteFormat, writeNetwork, writeNoticeOf } from "@oos/io";
import { formatOfPath, isStandardOutput } from "@oos/io/node";
import { InputError } from "@oos/model";
import { count } from "@oos/model/text";
import { networkMayNotFit } from "../memory/heap.js";
import { superviseIf } from "../memory/supervisor.js";
import type { JsonOption } from "../options.js";
import { checkOutput, writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";

export interface GenerateCommandOptions extends Omit<GenerateOptions, "kind">, JsonOption {
  readonly out?: string;
  readonly to?: WriteFormat;
}

export async function generateNetwork(kind: string, options: GenerateCommandOptions): Promise<void> {
  const { out = "-", to, json, ...stated } = options;
  const generator = resolveOptions({ kind: kind as Kind, ...stated });
  const format = formatOfPath(out, to);
  if (isStandardOutput(out) && json && format !== "json") {
    throw new InputError(`--json and --to ${format} both ask for standard output.`, "Drop --json, or add --out.");
  }
  await checkOutput(out);
  const agents = generator.agents ?? 0;
  // Only small networks are sure to fit, since the number of ties depends on the kind.
  superviseIf(() => networkMayNotFit(agents, agents ** 2));
  const network = generate(generator);
  await writeOutput(out, writeNetwork(network, format));
  // The user has just typed the options that the `generator` attribute records, so its loss is no news.
  const lost = writeNoticeOf({ ...network, attributes: undefined }, format);
  if (lost) notice(lost);
  if (isStandardOutput(out)) return;
  const { cost, ids, source } = network;
  const size = `${count(ids.length, "agent")} and ${count(source.length, "tie")}`;
  if (json) await printJson({ out, format, agents: ids.length, ties: source.length, cost, generator });
  else await printLines([`Wrote ${size}, at unit cost ${cost}, to ${out}.`]);
}

import { statSync } from "node:fs";
import { writeNetwork } from "@oos/io";
import { formatOfPath, isStandardOutput, readNetworkFile } from "@oos/io/node";
import { type CompactNetwork, InputError } from "@oos/model";
import { count } from "@oos/model/text";
import { type MastAnswer, reduceMast, type SearchOptions, solveMast } from "@oos/reductions";
import { type InputOptions, readInput } from "../input.js";
import { interruptible } from "../interrupt.js";
import type { JsonOption } from "../options.js";
import { checkOutput, writeOutput } from "../out-file.js";
import { notice, printJson, printLines } from "../output.js";
import { ProgressLine } from "../progress-line.js";

export interface MastCommandOptions extends InputOptions, SearchOptions, JsonOption {
  readonly theta: number;
  readonly out?: string;
}

export async function mast(file: string, options: MastCommandOptions): Promise<void> {
  const { theta, out, timeLimit, workLimit, seed, threads } = options;
  if (out !== undefined) await checkOut(out, file);
  const tournament = await readArcs(file, options);
  const { network } = inFile(file, () => reduceMast(tournament, theta));
  if (isWeighted(tournament)) notice("The weights are ignored: every arc counts once.");
  if (out !== undefined) await writeOutput(out, writeNetwork(network, formatOfPath(out)));

  const line = new ProgressLine();
  const onProgress: SearchOptions["onProgress"] = ({ seconds, profit, upperBound }) =>
    line.show(`${seconds.toFixed(1)} s  backward arcs ${profit}  bound ${upperBound}  θ ${theta}`);
  const answer = await interruptible((signal) =>
    solveMast(tournament, theta, { timeLimit, workLimit, seed, threads, signal, onProgress }),
  ).finally(() => line.clear());
  const [nodes, arcs] = [network.ids.length, network.source.length];
  const { satisfiable, ...found } = answer;
  if (options.json) await printJson({ satisfiable, theta, nodes, arcs, ...found });
  else await printLines(explain(answer, theta, arcs));
}

async function checkOut(out: string, file: string): Promise<void> {
  if (isStandardOutput(out)) throw new InputError("Standard output is taken by the answer.", "Give --out a file.");
  formatOfPath(out);
  await checkOutput(out, [file]);
}

/** A plain list of pairs is directed here, but edges that the file itself calls undirected are no arcs. */
async function readArcs(file: string, options: InputOptions): Promise<CompactNetwork> {
  const { network, report } = await readInput(file, { ...options, directed: true });
  if (!report.forcedDirections) return network;
  // Read as declared, the file gets its refusal with the pair's names. A pipe cannot be read twice.
  if (file !== "-" && statSync(file).isFile())
    return (await readNetworkFile(file, { ...options, reverse: false })).network;
  throw new InputError("The graph has undirected edges.", "A tournament has one directed arc between each two nodes.");
}

function inFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || file === "-") throw error;
    throw new InputError(error.problem, error.remedy, { ...error.place, file });
  }
}

function isWeighted({ forward, backward }: CompactNetwork): boolean {
  const weights = forward.phiBB.map((weight, tie) => weight + backward.phiBB[tie]);
  return weights.some((weight) => weight !== weights[0]);
}

function explain(answer: MastAnswer, theta: number, arcs: number): string[] {
  if (answer.satisfiable) {
    const ranking = answer.ranking.map((id) => (/^[^\s,"]+$/.test(id) ? id : JSON.stringify(id))).join(", ");
    return [`Yes. This ranking has ${count(answer.backwardArcs, "backward arc")} out of ${arcs}:`, ranking];
  }
  const goal = `${count(theta, "backward arc")} out of ${arcs}`;
  if (answer.satisfiable === false) return [`No. It is proven that no ranking has ${goal}.`];
  return [`Undecided. No ranking with ${goal} was found, and none was ruled out. Try a longer --time-limit.`];
}

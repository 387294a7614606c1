import { join } from "node:path";
import type { SolveResult } from "@oos/general";
import { inChunks } from "@oos/io/internal";
import { writeFileSafely } from "@oos/io/node";
import { type CompactNetwork, TieKind, verifyPlan } from "@oos/model";
import { expectEqual } from "./benchmark.js";
import { type Measured, runOos } from "./command.js";

export type TimedResult = SolveResult & { readonly seconds: { readonly read: number; readonly solve: number } };

function* table(header: string, rows: number, rowAt: (at: number) => string): Generator<string> {
  yield header;
  for (let at = 0; at < rows; at++) yield rowAt(at);
}

/** Writes ties.csv and agents.csv of a network without an incumbent. Returns the arguments that read them. */
export async function writeTables(folder: string, network: CompactNetwork): Promise<string[]> {
  const { ids, inB, source, target, kind, forward, backward } = network;
  const tieRows = (tie: number): string => {
    const [one, other] = [ids[source[tie]], ids[target[tie]]];
    const back = kind[tie] === TieKind.bothWays ? `${other},${one},${backward.phiBB[tie]}\n` : "";
    return `${one},${other},${forward.phiBB[tie]}\n${back}`;
  };
  await writeFileSafely(join(folder, "ties.csv"), inChunks(table("source,target,weight\n", source.length, tieRows)));
  await writeFileSafely(
    join(folder, "agents.csv"),
    inChunks(table("id,value\n", ids.length, (agent) => `${ids[agent]},${inB[agent]}\n`)),
  );
  return [
    "ties.csv",
    "--agents",
    "agents.csv",
    ...(kind.some((stated) => stated !== TieKind.undirected) ? ["--directed"] : []),
  ];
}

/** Runs `oos solve` in a fresh process, and replays its plan on the network. */
export function solveAndVerify(
  folder: string,
  network: CompactNetwork,
  args: readonly (string | number)[],
): Measured<TimedResult> {
  const measured = runOos<TimedResult>(folder, ["solve", ...args, "--cost", network.cost]);
  expectEqual("the plan's first fault", verifyPlan(network, measured.answer).faults[0]?.message, undefined);
  return measured;
}

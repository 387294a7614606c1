import { open, stat } from "node:fs/promises";
import { InputError } from "@oos/model";
import { CHUNK_BYTES } from "../bytes/chunks.js";
import { checkReadOptions, type ReadOptions, type Source } from "../options.js";
import { type ReadResult, readNetwork } from "../read-network.js";
import type { PlanFile, PlanOptions } from "../read-plan.js";
import { fileFault } from "./faults.js";

export interface ReadFileOptions extends Omit<ReadOptions, "agents"> {
  /** The path of an agents table. */
  readonly agents?: string;
}

const STANDARD_INPUT = ["-", "/dev/stdin"];

/** A file as a source, opened when it is first read. "-" is standard input. */
export async function fileSource(path: string): Promise<Source> {
  if (STANDARD_INPUT.includes(path)) return { name: "standard input", data: standardInput() };
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) throw { code: "EISDIR" };
    return { name: path, data: fileChunks(path, stats.isFile()), size: stats.isFile() ? stats.size : undefined };
  } catch (error) {
    throw fileFault(error, "read", path);
  }
}

async function* standardInput(): AsyncGenerator<Uint8Array> {
  try {
    yield* process.stdin;
  } catch (error) {
    throw fileFault(error, "read", "standard input");
  }
}

/** @param readAhead whether to read on while a chunk is in use. A pipe could keep such a read waiting for ever. */
async function* fileChunks(path: string, readAhead: boolean): AsyncGenerator<Uint8Array> {
  try {
    const file = await open(path, "r");
    try {
      const buffers = [0, 1].map(() => new Uint8Array(4 * CHUNK_BYTES));
      let ahead: Promise<{ bytesRead: number }> | undefined;
      for (let turn = 0; ; turn ^= 1) {
        const { bytesRead } = await (ahead ?? file.read(buffers[turn]));
        if (bytesRead === 0) return;
        ahead = readAhead ? file.read(buffers[turn ^ 1]) : undefined;
        // Its failure is met when it is awaited, if it ever is.
        ahead?.catch(() => {});
        yield buffers[turn].subarray(0, bytesRead);
      }
    } finally {
      await file.close();
    }
  } catch (error) {
    throw fileFault(error, "read", path);
  }
}

/**
 * Reads a network from a file, or from standard input if the path is "-".
 *
 * @example
 * const { network } = await readNetworkFile("ties.csv", { agents: "agents.csv", cost: 3 });
 */
export async function readNetworkFile(path: string, { agents, ...options }: ReadFileOptions = {}): Promise<ReadResult> {
  checkReadOptions("readNetworkFile", options);
  if (STANDARD_INPUT.includes(path) && STANDARD_INPUT.includes(agents ?? "")) {
    throw new InputError("The network and the agents cannot both come from standard input.", "Put one in a file.");
  }
  const source = await fileSource(path);
  return readNetwork(source, { ...options, agents: agents === undefined ? undefined : await fileSource(agents) });
}

/** Reads a JSON or CSV plan from a file, or from standard input if the path is "-". */
export async function readPlanFile(path: string, options?: PlanOptions): Promise<PlanFile> {
  const { readPlan } = await import("../read-plan.js");
  return readPlan(await fileSource(path), options);
}

// Reads one file in a fresh process: reading-run.js FILE
import { readNetworkFile } from "@oos/io/node";
import { sumOf } from "@oos/model/internal/arrays";

export interface ReadingRun {
  readonly rows: number;
  readonly weight: number;
  /** From the path to the columns. Loading the library is left out. */
  readonly seconds: number;
}

const started = performance.now();
const weights = (await readNetworkFile(process.argv[2])).network.forward.phiBB;
const seconds = (performance.now() - started) / 1000;
console.log(JSON.stringify({ rows: weights.length, weight: sumOf(weights), seconds } satisfies ReadingRun));

import { fileURLToPath } from "node:url";
import type { CompactNetwork } from "@oos/model";
import { sumOf } from "@oos/model/internal/arrays";
import { expectEqual } from "./benchmark.js";
import { type Measured, runNode } from "./command.js";
import type { ReadingRun } from "./reading-run.js";

const SCRIPTS = { oos: "reading-run.js", duckdb: "duckdb-run.js" };

/** Reads a file in a fresh process, and checks that it held the network's ties and weights. */
export function timeReading(
  folder: string,
  network: CompactNetwork,
  reader: keyof typeof SCRIPTS,
  file: string,
): Measured<ReadingRun> {
  const measured = runNode<ReadingRun>(folder, [fileURLToPath(new URL(SCRIPTS[reader], import.meta.url)), file]);
  expectEqual(`${reader}'s count of rows`, measured.answer.rows, network.source.length);
  // The last digits of a sum depend on its order.
  const share = measured.answer.weight / sumOf(network.forward.phiBB);
  expectEqual(`${reader}'s share of the weights`, Number(share.toFixed(9)), 1);
  return measured;
}

import { generate } from "@oos/generators";
import { type Benchmark, median } from "../benchmark.js";
import { timeReading } from "../reading.js";
import { writeTables } from "../workload.js";

const ROUNDS = 5;
const PEERS = ["udsv, columns", "udsv, rows", "udsv and ids"] as const;
const READERS = ["oos", ...PEERS] as const;

// OOS parses the rows, numbers the agents and looks for repeated ties. udsv does the first of these, into typed columns
// or into rows of strings, and with a Map of ids the first two.
export default {
  title: "Reading a numeric edge list, in millions of rows a second",
  columns: ["Rows", "Reading", "OOS", ...PEERS.flatMap((peer) => [peer, "Ratio"]), "Peak MB of each"],
  async *run({ folder, quick }) {
    for (const agents of quick ? [100_000] : [100_000, 1_000_000]) {
      const network = generate({ kind: "communities", agents, seed: 1 });
      const rows = network.source.length;
      await writeTables(folder, network);
      for (const times of agents > 100_000 ? [1] : [1, 5]) {
        const rounds = Array.from({ length: quick ? 1 : ROUNDS }, () =>
          READERS.map((reader) => timeReading(folder, network, [reader, "ties.csv", times])),
        );
        const [ours, ...theirs] = READERS.map((_, side) =>
          median(rounds.map((round) => rows / 1e6 / round[side].answer.seconds[times - 1])),
        );
        yield [
          rows.toLocaleString("en"),
          times === 1 ? "first in its process" : "fifth in its process",
          ...[ours, ...theirs.flatMap((speed) => [speed, ours / speed])].map((figure) => figure.toFixed(1)),
          rounds[0].map(({ megabytes }) => megabytes.toFixed(0)).join(", "),
        ];
      }
    }
  },
} satisfies Benchmark;

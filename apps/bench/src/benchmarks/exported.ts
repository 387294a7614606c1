import { statSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@oos/generators";
import { type Benchmark, median } from "../benchmark.js";
import { timeReading } from "../reading.js";
import { solveAndVerify, writeTables } from "../workload.js";

export default {
  title: "Reading and solving files as pandas exports them, at cost 135",
  columns: ["Agents", "Ids", "MB", "Read, s", "DuckDB, s", "Ratio", "Solve, s", "Whole command, s", "Peak MB"],
  async *run({ folder, quick }) {
    for (const agents of quick ? [100_000] : [100_000, 1_000_000]) {
      const whole = { ...generate({ kind: "communities", agents, seed: 1 }), cost: 135 };
      // Each weight changes by up to a tenth, which gives it 16 or 17 digits.
      const phi = { phiBB: whole.forward.phiBB.map((amount, tie) => amount * (1 + Math.sin(tie) / 10)) };
      const names = { numerals: "", "e-mail": "user", ...(agents < 1_000_000 && { accented: "rené" }) };
      for (const [kind, name] of Object.entries(names)) {
        const network = name
          ? { ...whole, ids: whole.ids.map((id) => `${name}${id}@example.com`), forward: phi, backward: phi }
          : whole;
        const args = await writeTables(folder, network);
        const bytes = statSync(join(folder, "ties.csv")).size + statSync(join(folder, "agents.csv")).size;
        const runs = Array.from({ length: quick ? 1 : agents < 1_000_000 ? 5 : 3 }, () => {
          const { answer, seconds, megabytes } = solveAndVerify(folder, network, args);
          const peer = timeReading(folder, network, "duckdb", "ties.csv").answer.seconds;
          return { ...answer.seconds, command: seconds, megabytes, peer };
        });
        const [read, peer, solve, command, megabytes] = (
          ["read", "peer", "solve", "command", "megabytes"] as const
        ).map((key) => median(runs.map((run) => run[key])));
        const figures = [read, peer, read / peer, solve, command].map((figure) => figure.toFixed(2));
        yield [agents.toLocaleString("en"), kind, (bytes / 1e6).toFixed(0), ...figures, megabytes.toFixed(0)];
      }
    }
  },
} satisfies Benchmark;

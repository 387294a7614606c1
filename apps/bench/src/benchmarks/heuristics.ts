import type { CampaignOptions } from "@oos/campaign";
import { HEURISTICS, planWithWins } from "@oos/campaign/internal";
import { generate } from "@oos/generators";
import type { Benchmark } from "../benchmark.js";
import { percent } from "../searching.js";

const ERRORS = { valueError: 0.2, influenceError: 0.2 };
const RULES: readonly CampaignOptions[] = [
  {},
  { waves: 30 },
  { tiers: 1 },
  { tiers: 3 },
  { prices: [0, 100, 150, 250] },
  { budget: 2000 },
];

export default {
  title: "Each heuristic's share of the new best plans, on generated networks under several rules",
  columns: ["Heuristic", "For certain", "Under error"],
  async *run({ quick }) {
    const totals = [new Map<string, number>(), new Map<string, number>()];
    const networks = [30, ...(quick ? [] : [3000])].flatMap((agents) =>
      (["symmetric", "asymmetric"] as const).map((utilities) =>
        generate({ kind: "communities", agents, utilities, cost: 100, seed: 1 }),
      ),
    );
    for (const network of networks) {
      for (const rules of quick ? RULES.slice(0, 1) : RULES) {
        for (const [kind, errors] of [
          [0, {}],
          [1, ERRORS],
          [1, { valueError: 0.02 }],
        ] as const) {
          const options = { ...rules, ...errors, workLimit: quick ? 1000 : 60_000, threads: 1 };
          const first = await planWithWins(network, options);
          const second = await planWithWins(network, { ...options, workLimit: 0, start: first.plan });
          const wins = [
            ...first.wins.flatMap(Object.entries),
            ...second.wins.flatMap(Object.entries).filter(([name]) => name === "given start"),
          ];
          for (const [name, count] of wins) totals[kind].set(name, (totals[kind].get(name) ?? 0) + count);
        }
      }
    }
    const sums = totals.map((wins) => [...wins.values()].reduce((sum, count) => sum + count, 0));
    for (const name of HEURISTICS)
      yield [name, ...totals.map((wins, kind) => percent((wins.get(name) ?? 0) / sums[kind], 1))];
  },
} satisfies Benchmark;

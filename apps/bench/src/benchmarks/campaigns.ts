import type { Benchmark } from "../benchmark.js";
import { planPublic } from "../planning.js";
import type { PublicInstance } from "../public-data.js";
import { nameOf, percent } from "../searching.js";

const FACEBOOK = { path: "networks/facebook_combined.txt.gz", reading: "undirected", cost: 30 } as const;
const TWITCH = { path: "networks/musae_twitch_ENGB_edges.csv", reading: "undirected", cost: 4 } as const;

/** The costs and rules are ours, and no bound may be below the profit that a separate search once found. */
const CASES: readonly [network: Omit<PublicInstance, "best">, rules: string, best: number][] = [
  [FACEBOOK, "--waves 2", 2609],
  [FACEBOOK, "--waves 4", 12172],
  [FACEBOOK, "--waves 12", 18566],
  [FACEBOOK, "--waves 6 --prices 0,30,60,110", 11020],
  [FACEBOOK, "--waves 6 --max-price 60", 10194],
  [TWITCH, "--waves 6", 13380],
  [TWITCH, "--waves 6 --prices 0,5,10,25", 10219],
  [TWITCH, "--waves 6 --tiers 4", 10219],
  [TWITCH, "--waves 6 --budget 500", 12977],
  [{ path: "networks/ca-GrQc.txt", reading: "undirected", cost: 3 }, "--waves 6", 3577],
  [{ path: "networks/email-Eu-core.txt", reading: "directed", cost: 8 }, "--waves 8", 7876],
  [{ path: "networks/soc-sign-bitcoinotc.csv", reading: "reverse", cost: 4 }, "--waves 6 --min-price 0", 19917],
];

export default {
  title: "Plans under launch rules, 10 s each",
  columns: ["Network", "Cost", "Rules", "Profit", "Bound", "Ceiling", "Proven gap"],
  async *run(context) {
    for (const [network, rules, best] of CASES) {
      const instance = { ...network, best };
      const { cost, profit, upperBound, ceiling } = await planPublic(context, instance, rules);
      yield [nameOf(instance), cost, `\`${rules}\``, profit, upperBound, ceiling, percent(1 - profit / upperBound, 1)];
    }
  },
} satisfies Benchmark;

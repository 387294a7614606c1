import type { ExpectedCampaign } from "@oos/campaign";
import { generate } from "@oos/generators";
import type { Benchmark } from "../benchmark.js";
import { runOos } from "../command.js";
import { planAndVerify } from "../planning.js";
import { open, type PublicInstance } from "../public-data.js";
import { nameOf } from "../searching.js";
import { writeTables } from "../workload.js";

const FACEBOOK = { path: "networks/facebook_combined.txt.gz", reading: "undirected", cost: 30 } as const;
const TWITCH = { path: "networks/musae_twitch_ENGB_edges.csv", reading: "undirected", cost: 4 } as const;
const ERRORS = ["--value-error", "20%", "--influence-error", "20%"];

const CASES: readonly [instance: Omit<PublicInstance, "best">, waves: number][] = [
  [FACEBOOK, 8],
  [FACEBOOK, 30],
  [TWITCH, 8],
];

interface Stressed {
  readonly recommended: { readonly mean: number };
  readonly offers: readonly { readonly wave: number }[];
}

export default {
  title: "Plans for 20% error in values and influence",
  columns: ["Network", "Waves", "Plan, s", "Expected profit", "Discounted optimum", "Its waves", "Ceiling", "Peak MB"],
  async *run(context) {
    const { folder, quick } = context;
    const generated = generate({ kind: "communities", agents: quick ? 5000 : 100_000, cost: 135, seed: 1 });
    const rowFor = (
      name: string,
      network: typeof generated,
      args: string[],
      waves: number,
      limit: number,
    ): (string | number)[] => {
      const flags = [...args, ...ERRORS, "--time-limit", quick ? 1 : limit];
      const { answer, megabytes } = planAndVerify<ExpectedCampaign>(folder, network, [...flags, "--waves", waves]);
      const { recommended, offers } = runOos<Stressed>(folder, [
        "stress",
        ...args,
        ...ERRORS,
        "--cost",
        network.cost,
        "--draws",
        200,
      ]).answer;
      const expected = `${Math.round(answer.expectedProfit)} ± ${Math.ceil(answer.standardError)}`;
      const discounted = [Math.round(recommended.mean), offers.at(-1)?.wave ?? 0];
      return [
        name,
        waves,
        answer.seconds.solve.toFixed(1),
        expected,
        ...discounted,
        answer.ceiling,
        megabytes.toFixed(0),
      ];
    };
    yield rowFor(
      `${generated.ids.length.toLocaleString("en-US")} generated agents`,
      generated,
      await writeTables(folder, generated),
      6,
      30,
    );
    for (const [instance, waves] of CASES) {
      const { network, args } = await open(context, instance);
      yield rowFor(nameOf(instance), network, args, waves, 10);
    }
  },
} satisfies Benchmark;

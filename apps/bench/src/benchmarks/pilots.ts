import { type Belief, fitAnswers, type Posterior } from "@oos/campaign";
import { generate } from "@oos/generators";
import { InputError } from "@oos/model";
import { type Benchmark, median } from "../benchmark.js";
import { Market, SEGMENTS, SPREAD } from "../market.js";
import { percent } from "../searching.js";

const added = (friends: number): number => 5 * Math.log2(1 + friends);
const WAVES = 3;
const DESIGNS = {
  "oos pilot": (market: Market, size: number) => market.pilot(size, WAVES),
  "both ends of ties": (market: Market, size: number) => market.plainPilot(size, WAVES, true),
  "agents at random": (market: Market, size: number) => market.plainPilot(size, WAVES, false),
};
const FIGURES: readonly [name: string, truth: number, of: (posterior: Posterior) => Belief][] = [
  ["Value", SEGMENTS.keen, ({ values }) => values.keen],
  ["Spread", SPREAD, ({ valueSd }) => valueSd],
  ["One friend", added(1), ({ curve }) => curve[0]],
  ["Three friends", added(3), ({ curve }) => curve[2]],
];

export default {
  title: "What a pilot of a given size can tell",
  columns: [
    "Asked",
    "Chosen by",
    ...FIGURES.map(([name]) => name),
    "Influence told from 0",
    "Refused",
    "Intervals that cover",
  ],
  async *run({ quick }) {
    const shape = generate({ kind: "small-world", agents: quick ? 2000 : 20_000, seed: 1 });
    const pilots = quick ? 3 : 100;
    const designs = [100, 200, 500, 1000, 2000].map((size): [number, keyof typeof DESIGNS] => [size, "oos pilot"]);
    designs.push([500, "both ends of ties"], [500, "agents at random"]);
    for (const [size, design] of quick ? designs.slice(1, 2) : designs) {
      const fits = Array.from({ length: pilots }, (_, seed) => {
        const market = new Market(shape, { added, taste: 0 }, seed);
        try {
          return [fitAnswers(market.network, DESIGNS[design](market, size), { by: "segment" }).posterior as Posterior];
        } catch (error) {
          if (error instanceof InputError) return [];
          throw error;
        }
      }).flat();
      const intervals = FIGURES.map(([, , of]) => fits.map((fit) => of(fit).interval));
      const covers = intervals.flatMap((all, at) =>
        all.map(([low, high]) => low <= FIGURES[at][1] && FIGURES[at][1] <= high),
      );
      yield [
        size.toLocaleString("en"),
        design,
        ...intervals.map((all) => `±${median(all.map(([low, high]) => (high - low) / 2)).toFixed(1)}`),
        percent(fits.filter(({ influence }) => influence.interval[0] > 0).length / pilots, 0),
        percent(1 - fits.length / pilots, 0),
        percent(covers.filter(Boolean).length / covers.length, 0),
      ];
    }
  },
} satisfies Benchmark;

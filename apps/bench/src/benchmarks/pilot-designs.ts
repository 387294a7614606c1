import { applyFit, drawPilot, fitAnswers, planCampaign } from "@oos/campaign";
import { meanOf } from "@oos/campaign/internal";
import { generate } from "@oos/generators";
import { type Answer, profitOfAnswers } from "@oos/model";
import type { Benchmark } from "../benchmark.js";
import { COST, KINDS, Market } from "../market.js";

const [AGENTS, SIZE, PILOT_WAVES, WAVES, LAUNCHES, GUESS] = [2000, 400, 3, 6, 20, 30];
const DESIGNS: Readonly<Record<string, (market: Market, seed: number) => Answer[]>> = {
  "Both ends of random ties": (market) => market.plainPilot(SIZE, PILOT_WAVES, true),
  "oos pilot, at the same prices": (market) => market.pilot(SIZE, PILOT_WAVES),
  "oos pilot, at its own": (market, seed) => {
    const guessed = { ...market.network, inB: market.network.inB.map(() => GUESS) };
    return market.respond(drawPilot(guessed, { size: SIZE, seed, outlook: false }).offers, []);
  },
};

/** The pilot's profit, and the mean profit of the plan that is made on its fit. */
async function wholeProfit(market: Market, answers: Answer[], workLimit: number): Promise<number> {
  const fitted = applyFit(market.network, fitAnswers(market.network, answers, { by: "segment" }));
  const { offers } = await planCampaign(fitted, { answers, waves: WAVES, priceStep: 1, workLimit, draws: 100 });
  const launches = Float64Array.from({ length: LAUNCHES }, () =>
    profitOfAnswers(market.respond(offers, answers), COST),
  );
  return profitOfAnswers(answers, COST) + meanOf(launches).mean;
}

export default {
  title: "The whole campaign's profit, by how its pilot was drawn",
  columns: ["Market", ...Object.keys(DESIGNS)],
  async *run({ quick }) {
    for (const kind of quick ? KINDS.slice(0, 1) : KINDS) {
      const profits: number[][] = Object.values(DESIGNS).map(() => []);
      for (let seed = 1; seed <= (quick ? 2 : 24); seed++) {
        const market = new Market(generate({ ...kind.network, agents: AGENTS, seed }), kind, seed);
        for (const [at, design] of Object.values(DESIGNS).entries())
          profits[at].push(await wholeProfit(market, design(market, seed), quick ? 200 : 4000));
      }
      const cells = profits.map((all) => {
        const { mean, standardError } = meanOf(Float64Array.from(all));
        return `${Math.round(mean).toLocaleString("en-US")} ± ${Math.round(standardError)}`;
      });
      yield [kind.name, ...cells];
    }
  },
} satisfies Benchmark;

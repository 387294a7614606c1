import { applyFit, type CampaignOptions, type ExpectedCampaign, fitAnswers, planCampaign } from "@oos/campaign";
import { generate } from "@oos/generators";
import { type Answer, type CompactNetwork, profitOfAnswers } from "@oos/model";
import type { Benchmark } from "../benchmark.js";
import { COST, KINDS, Market, SPREAD } from "../market.js";
import { percent } from "../searching.js";

const [AGENTS, PILOT, PILOT_WAVES, WAVES, LAUNCHES] = [2000, 400, 2, 6, 50];

export default {
  title: "Forecasts against simulated customers",
  columns: ["Market", "Planned on", "Forecast", "Earned", "Inside the range", "Losses", "Earned if planned each wave"],
  async *run({ quick }) {
    const truths = quick ? 1 : 12;
    const settings = { waves: WAVES, priceStep: 1, workLimit: quick ? 500 : 10_000, draws: 400 };
    const plan = (network: CompactNetwork, options: CampaignOptions): Promise<ExpectedCampaign> =>
      planCampaign(network, { ...settings, ...options }) as Promise<ExpectedCampaign>;
    type Planner = (market: Market, answers: Answer[]) => Promise<ExpectedCampaign>;
    const fitting =
      (doubts: boolean): Planner =>
      ({ network }, answers) => {
        const { posterior, ...plain } = fitAnswers(network, answers, { by: "segment" });
        return plan(applyFit(network, doubts ? { ...plain, posterior } : plain), { answers });
      };
    for (const kind of quick ? KINDS.slice(0, 1) : KINDS) {
      const [influence = 0, influenceExponent] = kind.known ?? [];
      const informed: Planner = ({ network, means }, answers) => {
        const ties = { phiBB: network.forward.phiBB.map(() => influence) };
        return plan(
          { ...network, inB: means, valueSd: means.map(() => SPREAD), forward: ties, backward: ties },
          { answers, influenceExponent },
        );
      };
      const planners = {
        "the posterior": fitting(true),
        "the additive fit": fitting(false),
        ...(kind.known && { "the truth": informed }),
      };
      for (const [turn, [name, planner]] of Object.entries(planners).entries()) {
        const totals = { forecast: 0, earned: 0, inside: 0, losses: 0, adaptive: 0 };
        for (let seed = 1; seed <= truths; seed++) {
          const market = new Market(generate({ ...kind.network, agents: AGENTS, seed }), kind, seed);
          const answers = market.pilot(PILOT, PILOT_WAVES);
          let next = await planner(market, answers);
          totals.forecast += next.expectedProfit;
          for (let launch = 0; launch < LAUNCHES; launch++) {
            const profit = profitOfAnswers(market.respond(next.offers, answers), COST);
            totals.earned += profit / LAUNCHES;
            totals.inside += +(next.p5 <= profit && profit <= next.p95) / LAUNCHES;
            totals.losses += +(profit < 0) / LAUNCHES;
          }
          while (next.offers.length > 0) {
            const { wave } = next.offers[0];
            const sent = market.respond(
              next.offers.filter((offer) => offer.wave === wave),
              answers,
            );
            totals.adaptive += profitOfAnswers(sent, COST);
            answers.push(...sent);
            if (wave === WAVES) break;
            next = await planner(market, answers);
          }
        }
        const [forecast, earned, inside, losses, adaptive] = Object.values(totals).map((total) => total / truths);
        const money = (amount: number): string => Math.round(amount).toLocaleString("en-US");
        yield [
          turn === 0 ? kind.name : "",
          name,
          money(forecast),
          money(earned),
          percent(inside, 0),
          percent(losses, 0),
          money(adaptive),
        ];
      }
    }
  },
} satisfies Benchmark;

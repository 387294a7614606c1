import type { Steps } from "@oos/model/internal/budget";
import { Random } from "@oos/model/internal/random";
import { FORECAST_STREAM } from "../expected/forecast.js";
import { scheduleIn, type UncertainPart } from "../expected/part.js";
import { averageResponseOf } from "../response/average-response.js";
import { chanceOf, MIN_CHANCE } from "../response/chance.js";
import { Pricer } from "../response/pricer.js";
import { drawsFrom } from "../response/scenario.js";
import { Simulator } from "../response/simulator.js";
import { meanOf } from "../response/statistics.js";
import { ADDITIVE, VARIANCE } from "../response/value-model.js";
import { ascending } from "../search/tiers.js";
import { NO_PRICE, priceAbove, priceNear } from "../terms.js";
import type { Baseline } from "./baselines.js";

// Prices are tried on a sample of a segment: so many across the range, and as many again around the best.
const SEARCH = { agents: 1000, prices: 24 };

/**
 * Asks everyone at once who is worth an offer at their segment's best price, as far as the cap allows. It is judged on the
 * same scenarios as a plan.
 *
 * @param members the agents of each segment
 */
export function* expectedBaseline(part: UncertainPart, members: readonly Int32Array[], draws: number): Steps<Baseline> {
  const { terms, model, offerCost } = part;
  const response = averageResponseOf(model);
  const [mean, sd, markup, earned] = Array.from({ length: 4 }, () => new Float64Array(part.margin.length));
  for (let agent = 0; agent < mean.length; agent++) {
    response.read(agent, model.sums[ADDITIVE].initial[agent], model.sums[VARIANCE].initial[agent], 0);
    [mean[agent], sd[agent]] = [response.mean, response.sd];
  }
  const earnings = (agent: number, price: number): number => {
    const chance = chanceOf(mean[agent] + terms.cost - price, sd[agent]);
    return chance < MIN_CHANCE ? 0 : Math.max(0, chance * (price - terms.cost) - offerCost);
  };
  const pricer = new Pricer(terms);
  const prices = members.map((all) => {
    const stride = Math.ceil(all.length / SEARCH.agents);
    const sample = all.filter((_, at) => at % stride === 0);
    const allowed = Math.ceil((terms.maxOffers * sample.length) / mean.length);
    const totalAt = (price: number): number =>
      Float64Array.from(sample, (agent) => earnings(agent, price))
        .sort()
        .slice(-allowed)
        .reduce((sum, amount) => sum + amount, 0);
    const ideals = Array.from(sample).flatMap((agent) =>
      pricer.best(mean[agent], sd[agent], 0) > 0 ? [pricer.markup + terms.cost] : [],
    );
    if (ideals.length === 0) return NO_PRICE;
    let [low, high, best] = [Math.min(...ideals), Math.max(...ideals), NO_PRICE];
    for (let pass = 0; pass < 2; pass++) {
      const step = (high - low) / SEARCH.prices;
      const near = Array.from({ length: SEARCH.prices + 1 }, (_, at) => priceNear(terms, low + at * step));
      const tried = ascending([...near, priceAbove(terms, near[SEARCH.prices]), Math.max(best, near[0])]);
      const totals = tried.map(totalAt);
      best = Math.max(...totals) > 0 ? tried[totals.indexOf(Math.max(...totals))] : NO_PRICE;
      if (best === NO_PRICE || step === 0) break;
      [low, high] = [best - step, best + step];
    }
    return best;
  });
  for (const [segment, all] of members.entries()) {
    if (prices[segment] === NO_PRICE) continue;
    for (const agent of all)
      [markup[agent], earned[agent]] = [prices[segment] - terms.cost, earnings(agent, prices[segment])];
  }
  const asked = Int32Array.from(earned.keys()).filter((agent) => earned[agent] > 0);
  const wave = new Int32Array(mean.length).fill(terms.waves);
  for (const agent of asked.sort((one, other) => earned[other] - earned[one]).slice(0, terms.maxOffers))
    wave[agent] = 0;
  const schedule = scheduleIn(part, wave);
  const [{ expectedProfits }] = yield* new Simulator(schedule).run({
    markups: [Float64Array.from(schedule.agents, (agent) => markup[agent])],
    offerCost,
    nextDraw: drawsFrom(new Random(part.seed, FORECAST_STREAM), "judging"),
    isEnough: (made) => made >= draws,
  });
  return { prices, profit: meanOf(expectedProfits).mean };
}

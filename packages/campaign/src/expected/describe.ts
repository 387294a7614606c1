// Puts a plan's figures into money, and gives its offers their agents' ids.
import { type CanonicalForm, fromUnits } from "@oos/model";
import { sumOf } from "@oos/model/internal/arrays";
import type { Steps } from "@oos/model/internal/budget";
import { listWaves, NO_OFFER } from "../price-waves.js";
import { wordsIn } from "../response/columns.js";
import { storedPosteriorOf } from "../response/posterior.js";
import { valuesIn } from "../response/schedule.js";
import { NO_PRICE } from "../terms.js";
import { baselineOf } from "./baselines.js";
import type { Forecast } from "./forecast.js";
import type { UncertainPart } from "./part.js";
import type { Baselines, ExpectedCampaign } from "./result.js";

const MAX_SEGMENTS = 100;

/** An estimate in money: to the unit, but with at least cents and three digits. */
export function estimateIn({ unit }: CanonicalForm, units: number): number {
  const more = Math.max(0, 2 - unit.decimals, units === 0 ? 0 : 2 - Math.floor(Math.log10(Math.abs(units))));
  return more > 9 ? 0 : fromUnits(Math.round(units * 10 ** more), { decimals: unit.decimals + more });
}

/** @param agents the number in the whole network of each agent of the part */
export function describe(
  form: CanonicalForm,
  agents: Int32Array,
  { plan, schedule, chances, draws, mean, standardError, p5, p95, lossChance }: Forecast,
  offerCost: number,
): Omit<ExpectedCampaign, "ceiling" | "rules" | "errors" | "stoppedBy" | "threadFallback"> {
  const wave = new Int32Array(form.margin.length).fill(NO_OFFER);
  const [value, price, chance] = [0, 1, 2].map(() => new Float64Array(wave.length));
  const values = valuesIn(schedule).mean;
  for (const [offer, own] of schedule.agents.entries()) {
    const agent = agents[own];
    wave[agent] = plan.wave[own];
    value[agent] = Math.round(values[offer]) + form.cost;
    price[agent] = plan.markup[own] + form.cost;
    chance[agent] = chances[offer];
  }
  const { campaign, order } = listWaves(form, wave, value, price);
  const money = (units: number): number => estimateIn(form, units);
  const rounded = (amount: number, decimals: number): number => Number(amount.toFixed(decimals));
  let listed = 0;
  const waves = campaign.waves.map((totals) => {
    const members = order.slice(listed, listed + totals.offers);
    listed += totals.offers;
    const sales = sumOf(Float64Array.from(members, (agent) => chance[agent]));
    const earned = sumOf(Float64Array.from(members, (agent) => chance[agent] * (price[agent] - form.cost) - offerCost));
    return { ...totals, expectedSales: rounded(sales, 2), expectedProfit: money(earned) };
  });
  return {
    expectedProfit: money(mean),
    standardError: money(standardError),
    p5: money(p5),
    p95: money(p95),
    lossChance,
    expectedSales: rounded(sumOf(chances), 2),
    draws,
    ...campaign,
    waves,
    offers: campaign.offers.map((offer, at) => Object.assign(offer, { chance: rounded(chance[order[at]], 4) })),
  };
}

/** @param agents the number in the whole network of each agent of the part */
export function* baselinesOf(
  form: CanonicalForm,
  part: UncertainPart,
  agents: Int32Array,
  draws: number,
): Steps<Baselines> {
  const { network, unit } = form;
  const all = yield* baselineOf(part, [Int32Array.from(agents.keys())], draws);
  const onePrice = {
    ...(all.prices[0] > NO_PRICE && { price: fromUnits(all.prices[0], unit) }),
    expectedProfit: estimateIn(form, all.profit),
  };
  const hasSegments = network.agentAttributes?.some((attributes) => attributes?.segment !== undefined);
  const words = wordsIn(
    network,
    storedPosteriorOf(network)?.draws.columns[0].name ?? (hasSegments ? "segment" : undefined),
  );
  const members = new Map<string, number[]>();
  for (const [own, agent] of agents.entries())
    if (!members.get(words[agent])?.push(own)) members.set(words[agent], [own]);
  if (members.size < 2 || members.size > MAX_SEGMENTS) return { onePrice };
  const names = [...members.keys()].sort();
  const each = yield* baselineOf(
    part,
    names.map((name) => Int32Array.from(members.get(name) ?? [])),
    draws,
  );
  const prices = names.flatMap((name, at) =>
    each.prices[at] > NO_PRICE ? [[name, fromUnits(each.prices[at], unit)]] : [],
  );
  return { onePrice, bySegment: { prices: Object.fromEntries(prices), expectedProfit: estimateIn(form, each.profit) } };
}

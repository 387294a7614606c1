// Puts a plan's figures into money, and gives its offers their agents' ids.
import { type CanonicalForm, fromUnits } from "@oos/model";
import { sumOf } from "@oos/model/internal/arrays";
import { listWaves, NO_OFFER } from "../price-waves.js";
import { valuesIn } from "../response/schedule.js";
import type { Forecast } from "./forecast.js";
import type { ExpectedCampaign } from "./result.js";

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

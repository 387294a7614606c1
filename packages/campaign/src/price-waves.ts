import { type CanonicalForm, fromUnits } from "@oos/model";
import { currencyIn } from "@oos/model/internal/network";
import { offerTo, totalsOf } from "@oos/model/internal/pricing";
import { marginsIn } from "./part.js";
import type { Campaign, CampaignOffer, WaveTotals } from "./result.js";
import { priceFor, type Terms } from "./terms.js";

/** The wave of an agent who gets no offer, which is after every other. */
export const NO_OFFER = 2 ** 31 - 1;

type Listing = Omit<Campaign, "rules" | "ceiling" | "stoppedBy">;

/** Asks each agent the highest allowed price that it accepts in its wave. */
export function priceWaves(form: CanonicalForm, terms: Terms, wave: Int32Array): Listing {
  const value = marginsIn(form, wave).map((margin) => margin + form.cost);
  return listWaves(
    form,
    wave,
    value,
    value.map((its) => priceFor(terms, its)),
  ).campaign;
}

/**
 * The offers and totals for each agent's wave, value and price, and the agents in the order of the offers. Empty waves
 * are closed up. A wave's cheapest offers come first, so that the deepest outlay holds in whatever order it answers.
 */
export function listWaves(
  form: CanonicalForm,
  wave: Int32Array,
  value: Float64Array,
  asked: Float64Array,
): { campaign: Listing; order: number[] } {
  const { network, unit, cost } = form;
  const money = (units: number): number => fromUnits(units, unit);
  const members = new Map<number, number[]>();
  for (let agent = 0; agent < wave.length; agent++) {
    if (wave[agent] === NO_OFFER) continue;
    if (!members.get(wave[agent])?.push(agent)) members.set(wave[agent], [agent]);
  }
  const order: number[] = [];
  const offers: CampaignOffer[] = [];
  const waves: WaveTotals[] = [];
  let cash = 0;
  let budgetUsed = 0;
  for (const [, agents] of [...members].sort(([one], [other]) => one - other)) {
    const before = { offers: offers.length, cash };
    for (const agent of agents.sort((one, other) => asked[one] - asked[other] || value[one] - value[other])) {
      const price = asked[agent];
      const offer = offerTo(network, agent, money(price), waves.length + 1);
      offers.push(Object.assign(offer, { value: money(value[agent]), margin: money(price - cost) }));
      order.push(agent);
      cash += price - cost;
      budgetUsed += Math.max(0, cost - price);
    }
    waves.push({
      wave: waves.length + 1,
      offers: agents.length,
      lowestPrice: offers[before.offers].price,
      highestPrice: offers[offers.length - 1].price,
      profit: money(cash - before.cash),
      cash: money(cash),
    });
  }
  const prices = order.map((agent) => asked[agent]);
  return {
    campaign: { ...totalsOf(prices, cost, unit), ...currencyIn(network), budgetUsed: money(budgetUsed), waves, offers },
    order,
  };
}

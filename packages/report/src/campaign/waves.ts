import type { CampaignResult, WaveTotals } from "@oos/campaign";
import { sumMoney } from "@oos/model";
import { count } from "@oos/model/text";
import { waveColor } from "../colors.js";
import { type Content, html } from "../html.js";
import { tableOf } from "../page/page.js";
import { figure, type Money, moneyOf, roughly } from "../text.js";

// A plan may have a wave for each agent, and the page has to stay small.
const MAX_STEPS = 12;
const MAX_ROWS = 100;

/** Ends a heading above figures that leave out the answered offers. */
export function toCome({ soFar }: CampaignResult): string {
  return soFar?.offers ? ", to come" : "";
}

function pricesOf({ lowestPrice, highestPrice }: WaveTotals, { price }: Money): string {
  return [...new Set([lowestPrice, highestPrice])].map(price).join(" to ");
}

function restOf(waves: readonly unknown[], listed: number): Content {
  return (
    waves.length > listed && html`<p>${count(waves.length - listed, "more wave follows", "more waves follow")}.</p>`
  );
}

/** The waves as steps to take. */
export function scheduleSection({ waves, offers, cost, currency }: CampaignResult): Content {
  const money = moneyOf({ currency });
  if (waves.length === 0) return undefined;
  const last = waves[waves.length - 1].wave;
  const steps = waves.slice(0, MAX_STEPS).map((totals) => {
    const subsidised = offers.filter(({ wave, price }) => wave === totals.wave && price < cost).length;
    const below = subsidised > 0 && ` (${subsidised === totals.offers ? "all" : figure(subsidised)} below cost)`;
    return html`<li><i style="background:${waveColor(totals.wave, last)}"></i><b>Wave ${totals.wave}</b> <span>${count(totals.offers, "offer")} at ${pricesOf(totals, money)}${below}</span></li>`;
  });
  return html`<section><h2>What to do</h2><p>Send each wave once the one before has answered. <a href="#offers">The offers</a> are listed below.</p><ol class="steps">${steps}</ol>${restOf(waves, MAX_STEPS)}</section>\n`;
}

export function wavesSection(campaign: CampaignResult): Content {
  const { waves, profitSoFar = 0 } = campaign;
  if (waves.length === 0) return undefined;
  const money = moneyOf(campaign);
  const [headings, outcomes] =
    campaign.expectedProfit === undefined
      ? [
          ["Profit", "Cash so far"],
          campaign.waves.map(({ profit, cash }) => [profit, sumMoney([profitSoFar, cash])].map(money.total)),
        ]
      : [
          ["Expected sales", "Expected profit", "If all accept"],
          campaign.waves.map((wave) => [
            roughly(wave.expectedSales, 3),
            money.estimate(wave.expectedProfit),
            money.total(wave.profit),
          ]),
        ];
  const columns = ["Wave", "Offers", "Prices", ...headings];
  const rows = waves
    .slice(0, MAX_ROWS)
    .map((totals, at) => [figure(totals.wave), figure(totals.offers), pricesOf(totals, money), ...outcomes[at]]);
  return html`<section><h2>By wave${toCome(campaign)}</h2>${tableOf({ columns, rows })}${restOf(waves, MAX_ROWS)}</section>\n`;
}

export function answersSection({ soFar, currency }: CampaignResult): Content {
  const money = moneyOf({ currency });
  if (!soFar) return undefined;
  const hasForecast = soFar.waves.some(({ forecast }) => forecast);
  const columns = [
    "Wave",
    "Offers",
    "Sales",
    ...(hasForecast ? ["Forecast beforehand"] : []),
    "Expected sales",
    "Profit",
    "Expected profit",
  ];
  const rows = soFar.waves
    .slice(0, MAX_ROWS)
    .map(({ wave, offers, sales, forecast, expectedSales, profit, expectedProfit }) => [
      ...[wave, offers, sales].map(figure),
      ...(hasForecast ? [forecast?.map(figure).join(" to ") ?? ""] : []),
      roughly(expectedSales, 3),
      money.total(profit),
      money.estimate(expectedProfit),
    ]);
  return html`<section><h2>The answers so far</h2>${tableOf({ columns, rows })}${restOf(soFar.waves, MAX_ROWS)}</section>\n`;
}

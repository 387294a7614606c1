import type { Campaign, Outcome } from "@oos/campaign";
import type { WholeCampaign } from "@oos/model";
import { count, formatNumber, formatPercent } from "@oos/model/text";
import { table } from "../table.js";
import { type MoneyText, moneyOf } from "./money-text.js";

const MAX_WAVES_LISTED = 12;

/** The whole campaign, and the answered waves beside what was expected of them, above the plan for the rest. */
export function describeSoFar({ soFar, rules, currency }: Campaign, whole?: WholeCampaign): string[] {
  if (!soFar || !whole) return [];
  const money = moneyOf({ currency });
  const hasForecast = soFar.waves.some(({ forecast }) => forecast);
  const rowOf = (
    name: string,
    { offers, sales, expectedSales, profit, expectedProfit }: Outcome,
    forecast?: readonly number[],
  ): string[] => [
    name,
    `${offers}`,
    `${sales}`,
    ...(hasForecast ? [forecast?.join(" to ") ?? ""] : []),
    formatNumber(expectedSales, { digits: 3 }),
    money.exact(profit),
    money.estimate(expectedProfit),
  ];
  const rows = soFar.waves.map((outcome) => rowOf(`${outcome.wave}`, outcome, outcome.forecast));
  if (rows.length > MAX_WAVES_LISTED) rows.splice(0, rows.length - MAX_WAVES_LISTED, ["…"]);
  if (rows.length > 1) rows.push(rowOf("All", soFar));
  const budget =
    rules.budget === undefined
      ? ""
      : `, with ${money.exact(soFar.budgetUsed)} spent of a budget of ${money.exact(rules.budget)}`;
  const { pilot } = whole;
  return [
    describeWhole(whole, money),
    `So far: a profit of ${money.exact(soFar.profit)} from ${count(soFar.offers, "answered offer")}${budget}.`,
    ...(pilot ? [`Of which the pilot: ${money.exact(pilot.profit)} from ${count(pilot.offers, "offer")}.`] : []),
    ...table(
      [["Wave", "Offers", "Accepted", ...(hasForecast ? ["Forecast"] : []), "Expected", "Profit", "Expected"], ...rows],
      "rrrrrrr",
    ),
    "",
    "Still to come:",
  ];
}

function describeWhole(
  { expectedProfit, p5 = 0, p95 = 0, lossChance }: WholeCampaign,
  { exact, estimate }: MoneyText,
): string {
  return lossChance !== undefined
    ? `Whole campaign: an expected profit of ${estimate(expectedProfit)}, likely ${estimate(p5)} to ${estimate(p95)}. Chance of a loss: ${formatPercent(lossChance)}.`
    : `Whole campaign: a profit of ${exact(expectedProfit)}.`;
}

/** Why a campaign with answers has no more offers, if it has answers. */
export function describeEnd({ soFar, rules: { waves, maxOffers } }: Campaign): string[] | undefined {
  const lastWave = soFar?.waves.at(-1)?.wave;
  if (!soFar || lastWave === undefined) return undefined;
  if (waves !== undefined && lastWave >= waves) {
    return [
      `The campaign is over: the answers reach wave ${lastWave}. To go on, give --waves ${lastWave + 1} or more.`,
    ];
  }
  if (maxOffers !== undefined && soFar.offers >= maxOffers) {
    return [`The campaign is over: ${count(soFar.offers, "offer")} were made. To go on, raise --max-offers.`];
  }
  return ["No further offers were found that make a profit under these rules."];
}

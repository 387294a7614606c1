// A plan in one sentence and four figures.
import type { CampaignResult } from "@oos/campaign";
import { type WholeCampaign, wholeCampaignOf } from "@oos/model";
import { count, formatPercent } from "@oos/model/text";
import type { PlanView, Progress } from "../engine/protocol.js";
import { chanceOf, figure, type Money, moneyOf, people } from "../words.js";

export interface Figure {
  readonly name: string;
  readonly title: string;
  readonly value: string;
  readonly note?: string;
}

export function headlineOf({ goal, result }: PlanView): string {
  if (goal === "optimum") {
    if (result.offers.length === 0) return "At this cost, no offer pays.";
    const waves = result.offers.reduce((most, { wave }) => Math.max(most, wave), 0);
    const prices = new Set(result.offers.map(({ price }) => price)).size;
    return `A ceiling, not a forecast: it needs ${count(waves, "wave")}, ${count(prices, "price")} and exact numbers.`;
  }
  const [first] = result.waves;
  if (!first && (result.answers?.at(-1)?.wave ?? 0) >= (result.rules.waves ?? Number.POSITIVE_INFINITY))
    return "The campaign is over: every wave has been answered. To go on, allow more waves.";
  if (!first && result.answers?.length) return "The campaign is over: these settings leave no offer worth making.";
  if (!first) return "Make no offers: none was found that pays under these settings.";
  const send = result.answers?.length ? "Next, send" : "Send";
  const prices = moneyOf(result).range(first.lowestPrice, first.highestPrice);
  const at = first.lowestPrice === first.highestPrice ? "a price of" : "prices from";
  return `${send} wave ${first.wave} of ${result.waves.at(-1)?.wave} to ${people(first.offers)}, at ${at} ${prices}.`;
}

/** @param progress of a search that is still improving on this plan */
export function figuresOf(plan: PlanView, agents: number, progress?: Progress): Figure[] {
  if (plan.goal === "launch") return launchFigures(plan.result, agents);
  const { amount } = moneyOf(plan.result);
  const profit = Math.max(plan.result.profit, progress?.profit ?? 0);
  const upperBound = Math.min(plan.result.upperBound, progress?.upperBound ?? Number.POSITIVE_INFINITY);
  return [
    { name: "profit", title: "Profit", value: amount(profit), note: "if all accept" },
    { name: "bound", title: "No plan beats", value: amount(upperBound) },
    { name: "offers", title: "Offers", value: figure(plan.result.offers.length), note: `of ${people(agents)}` },
    { name: "outlay", title: "Deepest outlay", value: amount(plan.result.deepestOutlay) },
  ];
}

function launchFigures(campaign: CampaignResult, agents: number): Figure[] {
  const { ceiling, offers, soFar, budgetUsed, rules } = campaign;
  const money = moneyOf(campaign);
  const { amount, estimate } = money;
  const whole = wholeCampaignOf(campaign);
  const profit = campaign.expectedProfit ?? campaign.profit;
  const toCome = whole ? " to come" : "";
  const share = ceiling > 0 ? `this plan reaches ${formatPercent(profit / ceiling, { round: "down" })}` : undefined;
  const [earned, sales] =
    campaign.expectedProfit === undefined
      ? [{ title: `Profit${toCome}`, value: amount(profit), note: "if your numbers are exact" }, `of ${people(agents)}`]
      : [
          {
            title: `Expected profit${toCome}`,
            value: estimate(profit),
            note: `${estimate(campaign.p5)} to ${estimate(campaign.p95)} in 9 launches of 10`,
          },
          `about ${figure(Math.round(campaign.expectedSales))} will accept`,
        ];
  const risk = campaign.expectedProfit !== undefined && {
    title: "Chance of a loss",
    value: chanceOf(campaign.lossChance),
  };
  const discounts = {
    title: "Discounts below cost",
    value: amount(budgetUsed),
    note: rules.budget === undefined ? undefined : `of a budget of ${amount(rules.budget)}`,
  };
  const made = { name: "offers", title: `Offers${toCome}`, value: figure(offers.length), note: sales };
  if (whole && soFar) {
    const note = `against ${estimate(soFar.expectedProfit)} expected, with ${amount(soFar.budgetUsed)} spent on discounts`;
    const past = { name: "so-far", title: "Profit so far", value: amount(soFar.profit), note };
    return [wholeFigure(whole, money), past, { name: "profit", ...earned }, baselineFigure(campaign, money), made];
  }
  return [
    { name: "profit", ...earned },
    baselineFigure(campaign, money),
    ...(campaign.expectedProfit === undefined
      ? [{ name: "ceiling", title: "Ceiling", value: amount(ceiling), note: share }]
      : []),
    made,
    { name: "risk", ...(risk ? { ...risk, note: `up to ${amount(budgetUsed)} goes on discounts` } : discounts) },
  ];
}

function baselineFigure({ baselines, answers, expectedProfit: mean }: CampaignResult, money: Money): Figure {
  const show = mean === undefined ? money.amount : money.estimate;
  const { price, expectedProfit } = baselines?.onePrice ?? {};
  return {
    name: "baseline",
    title: "Without the network",
    value: expectedProfit === undefined ? "…" : show(expectedProfit),
    note:
      price === undefined
        ? "one price, one wave"
        : `${answers?.length ? "the rest in " : ""}one wave at a price of ${money.price(price)}`,
  };
}

function wholeFigure({ expectedProfit, lossChance }: WholeCampaign, { amount, estimate }: Money): Figure {
  return {
    name: "whole",
    title: "Whole campaign",
    value: lossChance === undefined ? amount(expectedProfit) : estimate(expectedProfit),
    note: lossChance === undefined ? "so far and to come" : `chance of a loss: ${chanceOf(lossChance)}`,
  };
}

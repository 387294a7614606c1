import type { CampaignReview } from "@oos/analysis";
import type { CampaignResult } from "@oos/campaign";
import type { CompactNetwork, WholeCampaign } from "@oos/model";
import {
  count,
  describeCoarseStep,
  describeErrors,
  describeFriendsCountedOn,
  describeOverspend,
  describeRules,
  describeUnlikelyOffers,
  formatPercent,
  respellOptions,
} from "@oos/model/text";
import { type Content, html, type Markup } from "../html.js";
import { type Card, cardsOf, riskCard, riskSentence } from "../page/figures.js";
import { figure, moneyOf, percent, roughly } from "../text.js";

export function headlineOf(campaign: CampaignResult, whole?: WholeCampaign): string {
  const { offers, waves, profit, expectedProfit, status } = campaign;
  const money = moneyOf(campaign);
  const more = whole ? " more" : "";
  const action =
    offers.length === 0
      ? `Make no${more} offers: ${status === "optimal" ? "none can" : "none was found to"} pay under these rules`
      : `Make ${count(offers.length, `${more} offer`.trim())} in ${count(waves.length, "wave")}`;
  if (whole) return `${endingOf(campaign, whole)}. ${action}`;
  if (offers.length === 0) return action;
  return expectedProfit === undefined
    ? `${action}, for a profit of ${money.total(profit)} if every number is exact`
    : `${action}, and expect a profit of about ${money.estimate(expectedProfit)}`;
}

function endingOf(
  { offers, expectedProfit, currency }: CampaignResult,
  { expectedProfit: total }: WholeCampaign,
): string {
  const money = moneyOf({ currency });
  const outcome = total < 0 ? "a loss" : "a profit";
  if (offers.length === 0) return `The whole campaign ends with ${outcome} of ${money.total(Math.abs(total))}`;
  return expectedProfit === undefined
    ? `The whole campaign ends with ${outcome} of ${money.total(Math.abs(total))} if every number is exact`
    : `Expect the whole campaign to end with ${outcome} of about ${money.estimate(Math.abs(total))}`;
}

export function summaryOf(
  campaign: CampaignResult,
  network: CompactNetwork,
  whole?: WholeCampaign,
  review?: CampaignReview,
): Markup {
  const { offers, profit, ceiling, soFar, rules } = campaign;
  const money = moneyOf(campaign);
  const sentences: string[] = [];
  if (offers.length > 0 && campaign.expectedProfit !== undefined) {
    const { p5, p95, lossChance, draws } = campaign;
    const losses = lossChance > 0 ? `${percent(lossChance)} made a loss` : "none made a loss";
    sentences.push(
      `Of ${count(draws, "simulated launch", "simulated launches")}, nine in ten earned between ${money.estimate(p5)} and ${money.estimate(p95)}, and ${losses}.`,
    );
  } else if (offers.length > 0 && review?.stress) {
    sentences.push(`${riskSentence(review.stress, money)} State your uncertainty, and the plan will allow for it.`);
  }
  if (campaign.status === "feasible") {
    sentences.push(`No plan under these rules earns more than ${money.total(campaign.upperBound)}.`);
  } else if (campaign.status === "optimal" && offers.length > 0) {
    sentences.push("No plan under these rules earns more.");
  }
  if (campaign.baselines) {
    const earned = (amount: number): string =>
      campaign.expectedProfit === undefined ? money.total(amount) : `about ${money.estimate(amount)}`;
    const { onePrice, bySegment } = campaign.baselines;
    const single =
      onePrice.price === undefined
        ? "no single price pays"
        : `the best single price, ${money.price(onePrice.price)}, would earn ${earned(onePrice.expectedProfit)}`;
    const segments = bySegment
      ? `, and the best price for each segment would earn ${earned(bySegment.expectedProfit)}`
      : "";
    sentences.push(`In one wave, without the network, ${single}${segments}.`);
  }
  if (campaign.expectedProfit === undefined && ceiling > 0) {
    const kept = formatPercent(profit / ceiling, { round: "down" });
    sentences.push(
      `With no rules and exact numbers the ceiling is ${money.total(ceiling)}, of which this plan keeps ${kept}.`,
    );
  }
  const past = whole && soFar && `It stands at ${money.total(soFar.profit)} after ${count(soFar.offers, "answer")}.`;
  const text = [
    past,
    past && sentences.length > 0 && "The rest of this paragraph counts only what is to come.",
    ...sentences,
  ];
  const step = profit < ceiling ? describeCoarseStep(network, rules) : undefined;
  const unlikely = describeUnlikelyOffers(campaign);
  const warnings = [
    describeOverspend(whole, { ...rules, currency: campaign.currency }),
    unlikely && respellOptions(unlikely, () => "the cost of an offer"),
    soFar?.warning,
    step && respellOptions(step, (_, value) => `${value}`),
  ];
  return html`<p>${text.filter(Boolean).join(" ")}</p>${warnings.map((warning) => warning && html`<p class="warning">${warning}</p>`)}`;
}

export function figuresOf(campaign: CampaignResult, whole?: WholeCampaign, review?: CampaignReview): Content {
  const planned = campaign.offers.length > 0 ? plannedCards(campaign, review) : [];
  if (!whole) return cardsOf(planned);
  const toCome = planned.map((card): Card | undefined => card && [`${card[0]}, to come`, card[1], card[2]]);
  return [cardsOf(wholeCards(campaign, whole)), cardsOf(toCome)];
}

function wholeCards({ soFar, rules, currency }: CampaignResult, whole: WholeCampaign): (Card | undefined)[] {
  const money = moneyOf({ currency });
  const { expectedProfit, p5, p95, lossChance, pilot, budgetUsed } = whole;
  const budget = rules.budget === undefined ? "below cost" : `of a budget of ${money.total(rules.budget)}`;
  return [
    p5 === undefined || p95 === undefined
      ? ["Whole campaign", money.total(expectedProfit), "so far and to come"]
      : ["Whole campaign", money.estimate(expectedProfit), `likely ${money.estimate(p5)} to ${money.estimate(p95)}`],
    lossChance === undefined ? undefined : ["Chance of a loss", percent(lossChance), "over the whole campaign"],
    soFar && ["Profit so far", money.total(soFar.profit), `from ${count(soFar.offers, "answer")}`],
    pilot && ["Of which the pilot", money.total(pilot.profit), `from ${count(pilot.offers, "answer")}`],
    soFar && ["Subsidies", money.total(budgetUsed), `${budget}, with ${money.total(soFar.budgetUsed)} spent`],
  ];
}

function plannedCards(campaign: CampaignResult, review?: CampaignReview): (Card | undefined)[] {
  const { offers, waves, profit, budgetUsed, deepestOutlay, soFar, rules } = campaign;
  const money = moneyOf(campaign);
  const cards: (Card | undefined)[] = [];
  if (campaign.expectedProfit === undefined) {
    cards.push(
      ["Profit", money.total(profit), "if every number is exact"],
      review?.stress && riskCard(review.stress, money),
    );
  } else {
    const { expectedProfit, p5, p95, lossChance } = campaign;
    cards.push([
      "Expected profit",
      money.estimate(expectedProfit),
      `likely ${money.estimate(p5)} to ${money.estimate(p95)}`,
    ]);
    if (!soFar?.offers) cards.push(["Chance of a loss", percent(lossChance), "in simulation"]);
  }
  const sales = campaign.expectedProfit === undefined ? "" : `, about ${roughly(campaign.expectedSales, 2)} accepted`;
  const budget =
    rules.budget === undefined || soFar?.offers ? "below cost, at most" : `of a budget of ${money.total(rules.budget)}`;
  return [
    ...cards,
    ["Offers", figure(offers.length), `in ${count(waves.length, "wave")}${sales}`],
    ["Subsidies", money.total(budgetUsed), budget],
    ["Deepest outlay", money.total(deepestOutlay), "cash needed if all accept"],
  ];
}

export function assumptionsSection(
  campaign: CampaignResult,
  network: CompactNetwork,
  reading: readonly string[],
): Markup {
  const { cost, rules } = campaign;
  const money = moneyOf(campaign);
  const errors = campaign.expectedProfit === undefined ? undefined : campaign.errors;
  const items = [
    `A unit costs ${money.price(cost)}.`,
    `The rules: ${describeRules({ ...rules, currency: campaign.currency })}.`,
    errors
      ? `The numbers are estimates, and the plan allows for error: ${describeErrors(errors, network)}.`
      : "Every value and influence is exact.",
    ...reading,
    ...describeFriendsCountedOn(network, campaign),
    "Nobody counts on a friend who is asked in the same wave.",
  ];
  return html`<section><h2>What this assumes</h2><ul>${items.map((item) => html`<li>${item}</li>`)}</ul></section>\n`;
}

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
  formatPercent,
  respellOptions,
} from "@oos/model/text";
import { type Content, html, type Markup } from "../html.js";
import { type Card, cardsOf, riskCard, riskSentence } from "../page/figures.js";
import { figure, percent, roughly } from "../text.js";

export function headlineOf(campaign: CampaignResult, whole?: WholeCampaign): string {
  const { offers, waves, profit, expectedProfit, status } = campaign;
  const more = whole ? " more" : "";
  const action =
    offers.length === 0
      ? `Make no${more} offers: ${status === "optimal" ? "none can" : "none was found to"} pay under these rules`
      : `Make ${count(offers.length, `${more} offer`.trim())} in ${count(waves.length, "wave")}`;
  if (whole) return `${endingOf(campaign, whole)}. ${action}`;
  if (offers.length === 0) return action;
  return expectedProfit === undefined
    ? `${action}, for a profit of ${figure(profit)} if every number is exact`
    : `${action}, and expect a profit of about ${roughly(expectedProfit, 3)}`;
}

function endingOf({ offers, expectedProfit }: CampaignResult, { expectedProfit: total }: WholeCampaign): string {
  const outcome = total < 0 ? "a loss" : "a profit";
  if (offers.length === 0) return `The whole campaign ends with ${outcome} of ${figure(Math.abs(total))}`;
  return expectedProfit === undefined
    ? `The whole campaign ends with ${outcome} of ${figure(Math.abs(total))} if every number is exact`
    : `Expect the whole campaign to end with ${outcome} of about ${roughly(Math.abs(total), 3)}`;
}

export function summaryOf(
  campaign: CampaignResult,
  network: CompactNetwork,
  whole?: WholeCampaign,
  review?: CampaignReview,
): Markup {
  const { offers, profit, ceiling, soFar, rules } = campaign;
  const sentences: string[] = [];
  if (offers.length > 0 && campaign.expectedProfit !== undefined) {
    const { p5, p95, lossChance, draws } = campaign;
    const losses = lossChance > 0 ? `${percent(lossChance)} made a loss` : "none made a loss";
    sentences.push(
      `Of ${count(draws, "simulated launch", "simulated launches")}, nine in ten earned between ${roughly(p5, 3)} and ${roughly(p95, 3)}, and ${losses}.`,
    );
  } else if (offers.length > 0 && review?.stress) {
    sentences.push(`${riskSentence(review.stress)} State your uncertainty, and the plan will allow for it.`);
  }
  if (campaign.status === "feasible") {
    sentences.push(`No plan under these rules earns more than ${figure(campaign.upperBound)}.`);
  } else if (campaign.status === "optimal" && offers.length > 0) {
    sentences.push("No plan under these rules earns more.");
  }
  if (campaign.expectedProfit !== undefined && campaign.baselines) {
    const { onePrice, bySegment } = campaign.baselines;
    const single =
      onePrice.price === undefined
        ? "no single price pays"
        : `the best single price, ${figure(onePrice.price)}, would earn about ${roughly(onePrice.expectedProfit, 3)}`;
    const segments = bySegment
      ? `, and the best price for each segment would earn about ${roughly(bySegment.expectedProfit, 3)}`
      : "";
    sentences.push(`In one wave, without the network, ${single}${segments}.`);
  } else if (campaign.expectedProfit === undefined && ceiling > 0) {
    const kept = formatPercent(profit / ceiling, { round: "down" });
    sentences.push(
      `With no rules and exact numbers the ceiling is ${figure(ceiling)}, of which this plan keeps ${kept}.`,
    );
  }
  const past = whole && soFar && `It stands at ${figure(soFar.profit)} after ${count(soFar.offers, "answer")}.`;
  const text = [
    past,
    past && sentences.length > 0 && "The rest of this paragraph counts only what is to come.",
    ...sentences,
  ];
  const step = profit < ceiling ? describeCoarseStep(network, rules) : undefined;
  const warnings = [
    describeOverspend(whole, rules),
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

function wholeCards({ soFar, rules }: CampaignResult, whole: WholeCampaign): (Card | undefined)[] {
  const { expectedProfit, p5, p95, lossChance, pilot, budgetUsed } = whole;
  const budget = rules.budget === undefined ? "below cost" : `of a budget of ${figure(rules.budget)}`;
  return [
    p5 === undefined || p95 === undefined
      ? ["Whole campaign", figure(expectedProfit), "so far and to come"]
      : ["Whole campaign", roughly(expectedProfit, 3), `likely ${roughly(p5, 3)} to ${roughly(p95, 3)}`],
    lossChance === undefined ? undefined : ["Chance of a loss", percent(lossChance), "over the whole campaign"],
    soFar && ["Profit so far", figure(soFar.profit), `from ${count(soFar.offers, "answer")}`],
    pilot && ["Of which the pilot", figure(pilot.profit), `from ${count(pilot.offers, "answer")}`],
    soFar && ["Subsidies", figure(budgetUsed), `${budget}, with ${figure(soFar.budgetUsed)} spent`],
  ];
}

function plannedCards(campaign: CampaignResult, review?: CampaignReview): (Card | undefined)[] {
  const { offers, waves, profit, budgetUsed, deepestOutlay, soFar, rules } = campaign;
  const cards: (Card | undefined)[] = [];
  if (campaign.expectedProfit === undefined) {
    cards.push(["Profit", figure(profit), "if every number is exact"], review?.stress && riskCard(review.stress));
  } else {
    const { expectedProfit, p5, p95, lossChance } = campaign;
    cards.push(["Expected profit", roughly(expectedProfit, 3), `likely ${roughly(p5, 3)} to ${roughly(p95, 3)}`]);
    if (!soFar?.offers) cards.push(["Chance of a loss", percent(lossChance), "in simulation"]);
  }
  const sales = campaign.expectedProfit === undefined ? "" : `, about ${roughly(campaign.expectedSales, 2)} accepted`;
  const budget =
    rules.budget === undefined || soFar?.offers ? "below cost, at most" : `of a budget of ${figure(rules.budget)}`;
  return [
    ...cards,
    ["Offers", figure(offers.length), `in ${count(waves.length, "wave")}${sales}`],
    ["Subsidies", figure(budgetUsed), budget],
    ["Deepest outlay", figure(deepestOutlay), "cash needed if all accept"],
  ];
}

export function assumptionsSection(
  campaign: CampaignResult,
  network: CompactNetwork,
  reading: readonly string[],
): Markup {
  const { cost, rules } = campaign;
  const errors = campaign.expectedProfit === undefined ? undefined : campaign.errors;
  const items = [
    `A unit costs ${figure(cost)}.`,
    `The rules: ${describeRules(rules)}.`,
    errors
      ? `The numbers are estimates, and the plan allows for error: ${describeErrors(errors, network)}.`
      : "Every value and influence is exact.",
    ...reading,
    ...describeFriendsCountedOn(network, campaign),
    "Nobody counts on a friend who is asked in the same wave.",
  ];
  return html`<section><h2>What this assumes</h2><ul>${items.map((item) => html`<li>${item}</li>`)}</ul></section>\n`;
}

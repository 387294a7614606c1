import type { CampaignResult } from "@oos/campaign";
import { type CompactNetwork, InputError, sumMoney } from "@oos/model";
import { mention } from "@oos/model/internal/options";
import { count, quote } from "@oos/model/text";
import { placesOf } from "../explain.js";
import { type Content, html } from "../html.js";
import { tableOf } from "../page/page.js";
import { figure, moneyOf, roughly, shorten } from "../text.js";
import { toCome } from "./waves.js";

const MAX_GUESSED_SEGMENTS = 12;
const MAX_ROWS = 50;
const LONGEST_NAME = 60;

/** Totals for each value of one of the agents' attributes, the largest segment first. */
export function segmentsSection(
  network: CompactNetwork,
  campaign: CampaignResult,
  by = likelyColumn(network),
): Content {
  if (by === undefined || campaign.offers.length === 0) return undefined;
  const segments = [...membersBy(network, by)].sort((one, other) => other[1].length - one[1].length);
  if (segments.every(([name]) => name === "")) {
    throw new InputError(`No agent has the attribute ${quote(by)}.`, `Drop ${mention("by")}, or name another.`);
  }
  const places = placesOf(network, campaign);
  const money = moneyOf(campaign);
  const isExact = campaign.expectedProfit === undefined;
  const offerCost = campaign.expectedProfit === undefined ? 0 : campaign.errors.offerCost;
  const rows = segments.slice(0, MAX_ROWS).map(([name, agents]) => {
    const offers = agents.flatMap((agent) => campaign.offers[places[agent]] ?? []);
    const sum = (amount: (chance: number, margin: number) => number): number =>
      offers.reduce((total, offer) => total + amount("chance" in offer ? offer.chance : 1, offer.margin), 0);
    const expected = [sum((chance) => chance), sum((chance, margin) => chance * margin - offerCost)];
    return [
      shorten(name, LONGEST_NAME) || "(none)",
      figure(agents.length),
      figure(offers.length),
      offers.length > 0 ? money.estimate(sumMoney(offers.map(({ price }) => price)) / offers.length) : "–",
      ...(isExact
        ? [money.total(sumMoney(offers.map(({ margin }) => margin)))]
        : [roughly(expected[0], 3), money.estimate(expected[1])]),
    ];
  });
  const heading = shorten(by, LONGEST_NAME);
  const columns = [
    heading,
    "Agents",
    "Offers",
    "Mean price",
    ...(isExact ? ["Profit"] : ["Expected sales", "Expected profit"]),
  ];
  const rest =
    segments.length > MAX_ROWS &&
    html`<p>${count(segments.length - MAX_ROWS, "smaller one is", "smaller ones are")} not listed.</p>`;
  return html`<section><h2>By ${heading.toLowerCase()}${toCome(campaign)}</h2>${tableOf({ columns, rows })}${rest}</section>\n`;
}

/** Agents without the attribute come under the empty name. */
function membersBy({ ids, agentAttributes }: CompactNetwork, column: string): Map<string, number[]> {
  const members = new Map<string, number[]>();
  for (const agent of ids.keys()) {
    const own = agentAttributes?.[agent] ?? {};
    const name = Object.hasOwn(own, column) ? String(own[column] ?? "") : "";
    if (!members.get(name)?.push(agent)) members.set(name, [agent]);
  }
  return members;
}

function likelyColumn(network: CompactNetwork): string | undefined {
  const sample = (network.agentAttributes ?? []).filter(Boolean).slice(0, 100);
  const entries = sample.flatMap((attributes) => Object.entries(attributes ?? {})).filter(([, value]) => value);
  const named = entries.find(([name]) => /^segment$/i.test(name.trim()))?.[0];
  const worded = new Set(
    entries.flatMap(([name, value]) => (typeof value === "string" && name !== "label" ? name : [])),
  );
  const isFew = (groups: number): boolean =>
    groups > 1 && groups <= Math.min(MAX_GUESSED_SEGMENTS, network.ids.length / 2);
  return named ?? [...worded].find((name) => isFew(membersBy(network, name).size));
}

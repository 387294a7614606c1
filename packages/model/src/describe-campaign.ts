import type { CompactNetwork } from "./compact-network.js";
import { count, formatNumber, formatPercent } from "./format.js";
import type { LaunchRules } from "./launch-rules.js";
import { mention } from "./messages.js";
import type { StatedOffer } from "./plan.js";
import type { WholeCampaign } from "./whole-campaign.js";

// Advice is due once this share of the offers, and so many, have less than this chance.
const UNLIKELY = { share: 0.2, offers: 10, chance: 0.05 };

/** A warning, if the answered offers have passed the budget. */
export function describeOverspend(
  whole: WholeCampaign | undefined,
  { budget = 0, currency }: LaunchRules & { readonly currency?: string },
): string | undefined {
  if (!whole?.overspent) return undefined;
  const [spent, over, allowed] = [whole.budgetUsed, whole.overspent, budget].map((amount) =>
    formatNumber(amount, { typeset: true, currency }),
  );
  return `The sales below cost have lost ${spent}, which is ${over} over the budget of ${allowed}. No further offer is below cost.`;
}

/** Advice, if the price step is over a fifth of what the network's agents typically pay. */
export function describeCoarseStep(
  { inB, forward, cost }: CompactNetwork,
  { priceStep }: LaunchRules,
): string | undefined {
  const meanSize = (amounts: Float64Array): number =>
    amounts.reduce((sum, amount) => sum + Math.abs(amount), 0) / Math.max(1, amounts.length);
  const typical = Math.max(Math.abs(cost), meanSize(inB), meanSize(forward.phiBB));
  if (priceStep === undefined || typical === 0 || priceStep <= typical / 5) return undefined;
  const finer = Number(`1e${Math.floor(Math.log10(typical)) - 2}`);
  return `Prices are rounded down to steps of ${priceStep}, and the amounts here are about ${formatNumber(typical, { digits: 2 })}. A finer step may earn more: ${mention({ priceStep: finer })}.`;
}

/** Advice, if a plan makes many offers that will hardly be accepted, because they were taken to cost nothing. */
export function describeUnlikelyOffers({
  offers,
  errors,
}: {
  readonly offers: readonly StatedOffer[];
  readonly errors?: { readonly offerCost?: number };
}): string | undefined {
  const unlikely = offers.filter(({ chance = 1 }) => chance < UNLIKELY.chance).length;
  if (errors?.offerCost || unlikely < Math.max(UNLIKELY.offers, UNLIKELY.share * offers.length)) return undefined;
  const many = `${formatNumber(unlikely, { typeset: true })} of ${count(offers.length, "offer")}`;
  return `${many} have less than a ${formatPercent(UNLIKELY.chance)} chance, and are made because asking is free. If it costs postage or goodwill, give ${mention("offerCost")}.`;
}

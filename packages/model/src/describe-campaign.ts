import type { CompactNetwork } from "./compact-network.js";
import { formatNumber } from "./format.js";
import type { LaunchRules } from "./launch-rules.js";
import { mention } from "./messages.js";
import type { WholeCampaign } from "./whole-campaign.js";

/** A warning, if the answered offers have passed the budget. */
export function describeOverspend(whole: WholeCampaign | undefined, { budget = 0 }: LaunchRules): string | undefined {
  if (!whole?.overspent) return undefined;
  const [spent, over, allowed] = [whole.budgetUsed, whole.overspent, budget].map((amount) =>
    formatNumber(amount, { typeset: true }),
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

import type { Errors } from "../response/errors.js";
import type { Campaign, CampaignOffer, WaveTotals } from "../result.js";

export interface ExpectedOffer extends CampaignOffer {
  /** The agent's mean value if every offer of the earlier waves is accepted. The price may be above it. */
  readonly value: number;
  /** That this offer is accepted, from 0.01 to 1. */
  readonly chance: number;
}

export interface ExpectedWave extends WaveTotals {
  readonly expectedSales: number;
  /** After the cost of its offers. */
  readonly expectedProfit: number;
}

/**
 * A campaign for numbers that are uncertain. `profit`, `revenue`, `budgetUsed` and the like hold if all accept, and
 * leave out the offer cost. The other figures come from draws that had no part in the search.
 */
export interface ExpectedCampaign extends Campaign {
  /** The mean profit, after the cost of the offers. It is above 0 unless the plan is empty. */
  readonly expectedProfit: number;
  /** Of `expectedProfit`. */
  readonly standardError: number;
  /** The 5th and 95th percentiles of the profit. */
  readonly p5: number;
  readonly p95: number;
  /** The share of the draws with a profit below 0. */
  readonly lossChance: number;
  /** With answers, the same for their profit and this plan's together. */
  readonly wholeLossChance?: number;
  readonly expectedSales: number;
  readonly draws: number;
  /** What it was planned for, beside the network's posterior if it has one. */
  readonly errors: Errors & { readonly offerCost: number };
  /** As if every number were right. Selling to those whose value turns out high can earn more than this. */
  readonly ceiling: number;
  readonly waves: readonly ExpectedWave[];
  readonly offers: readonly ExpectedOffer[];
  /** "finished" if the search had stopped gaining, which is no proof, and otherwise what ended it. */
  readonly stoppedBy: Campaign["stoppedBy"];
  /** Nothing is proven about an expected profit. */
  readonly status?: undefined;
  readonly upperBound?: undefined;
}

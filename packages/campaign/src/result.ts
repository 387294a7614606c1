import type { StopReason } from "@oos/general";
import type { Answer, LaunchRules, Offer, Plan, Solution } from "@oos/model";
import type { SoFar } from "./answers/so-far.js";
import type { ExpectedCampaign } from "./expected/result.js";

export interface CampaignOffer extends Offer {
  /** The most that the agent pays, whichever of those in its own wave answer first. */
  readonly value: number;
  /** The price less the unit cost. */
  readonly margin: number;
}

/** What one wave comes to if all accept. */
export interface WaveTotals {
  readonly wave: number;
  readonly offers: number;
  readonly lowestPrice: number;
  readonly highestPrice: number;
  /** The sum of the wave's margins. */
  readonly profit: number;
  /** The profit of this wave and all before it. */
  readonly cash: number;
}

/** What one wave would earn on the same numbers or scenarios. A plan's lead over these is what the network adds. */
export interface Baselines {
  /** It has no price if none pays. */
  readonly onePrice: { readonly price?: number; readonly expectedProfit: number };
  /** Where the agents have segments: those of the fit, or else the attribute "segment". */
  readonly bySegment?: { readonly prices: Readonly<Record<string, number>>; readonly expectedProfit: number };
}

/** A plan under launch rules. Its offers are listed wave by wave, the cheapest of each wave first. */
export interface Campaign extends Plan {
  /** The rules that it keeps, defaults included. */
  readonly rules: LaunchRules;
  /** No plan earns more than this, even without rules. On a symmetric network it is what `solve` earns. */
  readonly ceiling: number;
  /** What the offers below cost lose in all, which is what `budget` limits. */
  readonly budgetUsed: number;
  readonly waves: readonly WaveTotals[];
  readonly offers: readonly CampaignOffer[];
  /** Absent from the plans that `onProgress` offers before the end. */
  readonly baselines?: Baselines;
  /** "finished" if the plan is proven best, and otherwise what ended the search. */
  readonly stoppedBy: StopReason;
  /** Why the search ran on one thread, if it was meant to run on several. */
  readonly threadFallback?: string;
  /** Those that it goes on from, by wave. Every other figure is then of the offers still to make. */
  readonly answers?: readonly Answer[];
  /** What the answered offers have earned. Present with `answers`, as `soFar` is. */
  readonly profitSoFar?: number;
  readonly soFar?: SoFar;
}

/** A campaign for numbers that are known. Its `status` and `upperBound` speak of the plans that keep its rules. */
export interface BoundedCampaign extends Campaign, Omit<Solution, keyof Campaign> {
  readonly expectedProfit?: undefined;
}

/** `expectedProfit` tells which it is. */
export type CampaignResult = BoundedCampaign | ExpectedCampaign;

import type { Answer } from "./answers.js";
import type { LaunchRules } from "./launch-rules.js";

/** One sale. A price below the unit cost is subsidised, and a negative one is a payment to the buyer. */
export interface Offer {
  readonly agent: string;
  /** The agent's `label` attribute, where it has one. */
  readonly label?: string;
  readonly price: number;
  /** From 1 up, never falling along the plan. Offers of one wave can go out together without changing any price. */
  readonly wave: number;
}

/** Offers in the order in which to make them, and what they come to. */
export interface Plan {
  /** `revenue` − `subsidies` − `cost` × the number of offers. */
  readonly profit: number;
  /**
   * False if the inputs were rounded to keep sums within 2^53. Every figure then describes the rounded network, and the
   * plan works on the unrounded one too.
   */
  readonly exact: boolean;
  /** Present if rounding changed an amount: on the unrounded network, any plan can earn at most this much more. */
  readonly roundingError?: number;
  /** The unit cost that the plan was made for. */
  readonly cost: number;
  /** The network's attribute `currency`, such as "£" or "EUR", if it has one. */
  readonly currency?: string;
  /** The sum of the positive prices. */
  readonly revenue: number;
  /** The sum paid out to buyers in negative prices. Other sales below the unit cost do not count here. */
  readonly subsidies: number;
  /** How far the firm is out of pocket at the worst moment, unit costs included. */
  readonly deepestOutlay: number;
  readonly offers: readonly Offer[];
}

/** What every solver returns. */
export interface Solution extends Plan {
  /** "optimal" exactly when `profit` equals `upperBound`. */
  readonly status: "optimal" | "feasible";
  /** No plan earns more than this. */
  readonly upperBound: number;
  /** The cap on offers, if there was one. Status and bound then speak only of plans within it. */
  readonly maxOffers?: number;
  /** The method that ran. */
  readonly method: string;
}

/**
 * An offer as someone states it. Without a wave, it is made alone, after all the offers above it. With a `chance`, it
 * was planned under error and may be refused, so its price may be above the agent's value.
 */
export type StatedOffer = Pick<Offer, "agent" | "price"> & { readonly wave?: number; readonly chance?: number };

/** A plan as someone states it, to be verified. Every `Plan` is one. */
export interface StatedPlan {
  readonly offers: readonly StatedOffer[];
  readonly profit?: number;
  readonly cost?: number;
  readonly upperBound?: number | undefined;
  readonly maxOffers?: number;
  readonly status?: Solution["status"] | undefined;
  /** The launch rules that the offers claim to keep. */
  readonly rules?: LaunchRules;
  /** What a plan made under error was made for, as `planCampaign` records it. */
  readonly errors?: object;
  /** The offers made before these. They are facts, and are not replayed, but they count against the rules. */
  readonly answers?: readonly Answer[];
}

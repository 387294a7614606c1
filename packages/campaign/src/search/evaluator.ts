import type { Steps } from "@oos/model/internal/budget";
import type { Candidate, Part } from "../part.js";

/** Waves and tiers to start from. They may break the terms. */
export interface Draft extends Pick<Candidate, "wave" | "prices"> {
  readonly budgetCharge?: number;
}

/**
 * A plan that changes one agent at a time, and what scores an agent in each wave. On the way it may break the budget,
 * the cap or a price floor. There are three: `LinearEvaluator`, `PricedEvaluator` and, under error, `Field`.
 */
export interface Evaluator {
  readonly part: Part;
  readonly wave: Int32Array;
  /** The tiers in force, where their number is limited. */
  readonly prices?: readonly number[];
  readonly profit: number;
  /** Whether `profit` is the plan's own, and not an estimate. */
  readonly isExact: boolean;
  readonly offers: number;
  readonly spent: number;
  readonly keepsTerms: boolean;
  /** Between which a full run cools. */
  readonly temperatures: { readonly hot: number; readonly cold: number };
  /** In scores, what each offer costs under a cap, and what each unit of the budget costs beyond itself. */
  offerCharge: number;
  budgetCharge: number;
  load(draft: Draft): Steps;
  /**
   * Called before each sweep. Early in a hot run, scores may be smoothed or made hopeful.
   *
   * @param progress of the run, from 0 to 1
   */
  relax(progress: number, heat: number): void;
  /** Whether it is not worth scoring an agent who may lose this much by a move. */
  isSettled(agent: number, allowance: number): boolean;
  /** Fills in the plan's score with the agent in each wave, and last with no offer to it. Returns the steps taken. */
  scoreWaves(agent: number, scores: Float64Array): number;
  /**
   * After `scoreWaves`, moves the agent or leaves it. Returns the steps taken.
   *
   * @param lead of an agent who stays, over its best other wave
   */
  place(agent: number, next: number, lead: number): number;
}

/** An evaluator that knows each offer's price, as the choice of tiers, the repair and the subset cut need. */
export interface PricingEvaluator<Plan extends Candidate = Candidate> extends Evaluator {
  usePrices(prices: readonly number[] | undefined): void;
  /** Brings every price up to date, and withdraws the offers that have none. */
  reprice(): Steps;
  /** The price that an offer would have without tiers, or `NO_PRICE` if it should have no say in them. */
  idealPrice(agent: number): number;
  /** An offer's score at another price, with all else held fixed. At `NO_PRICE`, that of going without. */
  scoreAtPrice(agent: number, price: number): number;
  /** What withdrawing an offer loses, and what it frees of the budget. Nothing if that would leave a friend unpriced. */
  withdrawal(agent: number): { loss: number; freed: number } | undefined;
  withdraw(agent: number): void;
  /** Returns what an offer earns, and fills in each of its entries with the part that is due to that neighbour. */
  linearise(agent: number, effects: Float64Array): number;
  toPlan(): Plan;
}

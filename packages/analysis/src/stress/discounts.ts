import { sumOf } from "@oos/model/internal/arrays";
import type { StressedPlan } from "./stressed-plan.js";

/**
 * How a discount is shared among the offers. The total is the same either way, except that no price goes below
 * cost unless its sale helps a later one.
 *
 * - `risk`: in proportion to how uncertain each buyer's value is.
 * - `even`: the same share off every offer.
 */
export type Allocation = "risk" | "even";

// In typical errors.
const RANGE = [0, 0.25, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5];
const WITHOUT_ERRORS = 0.1;

/** The plan's prices at a discount, in whole units. */
export function discounted(
  { prices, sizes, risks, maxReductions }: StressedPlan,
  allocation: Allocation,
  share: number,
): Float64Array {
  const risk = sumOf(risks);
  const [weights, scale] = allocation === "risk" && risk > 0 ? [risks, sumOf(sizes) / risk] : [sizes, 1];
  return weights.map((weight, at) => prices[at] - Math.min(Math.round(share * scale * weight), maxReductions[at]));
}

/** Shares from 0 up to what covers five standard deviations, or up to 1. */
export function defaultShares({ sizes, risks }: StressedPlan, allocation: Allocation): number[] {
  // An even discount has to cover the offer that is least certain for its size.
  const error =
    allocation === "risk"
      ? sumOf(risks) / sumOf(sizes)
      : risks.reduce((most, risk, at) => Math.max(most, risk / sizes[at] || 0), 0);
  const scale = Math.min(error || WITHOUT_ERRORS, 1 / RANGE[RANGE.length - 1]);
  return RANGE.map((multiple) => tidy(multiple * scale));
}

/** New shares on both sides of the best one. */
export function sharesAround(shares: readonly number[], best: number): number[] {
  const near = [shares[best - 1] ?? 0, shares[best + 1] ?? Math.min(1, 2 * shares[best])];
  return ascending(near.map((other) => tidy((other + shares[best]) / 2))).filter((share) => !shares.includes(share));
}

export function ascending(shares: readonly number[]): number[] {
  return [...new Set(shares)].sort((one, other) => one - other);
}

function tidy(share: number): number {
  return Number(share.toPrecision(2));
}

import type { Gains } from "./canonical.js";
import { KERNEL_TIES, walkInKernel } from "./tie-kernel.js";

/** What pricing needs to know of an order, by position in it. */
export interface Walk {
  /** What each sale earns, in whole units. */
  readonly profits: Float64Array;
  /** The last earlier position that shares a gain with each, or -1. */
  readonly lastTied: Int32Array;
}

/** Credits each tie's gain to the end that buys later. */
export function walkTies(gains: Gains, order: Int32Array): Walk {
  const { margin, source, target, forward, backward } = gains;
  const walked = source.length >= KERNEL_TIES && walkInKernel(gains, order);
  if (walked) return walked;
  // Those who do not buy share one extra position at the end, which spares the walk a branch.
  const position = new Int32Array(margin.length).fill(order.length);
  const profits = new Float64Array(order.length + 1);
  const lastTied = new Int32Array(order.length + 1).fill(-1);
  for (let at = 0; at < order.length; at++) {
    position[order[at]] = at;
    profits[at] = margin[order[at]];
  }
  for (let tie = 0; tie < source.length; tie++) {
    const there = forward[tie];
    const back = backward[tie];
    if (there === 0 && back === 0) continue;
    const one = position[source[tie]];
    const other = position[target[tie]];
    // Which end is later cannot be predicted, so it is chosen by a sign mask.
    const sourceFirst = (one - other) >> 31;
    const later = one ^ ((one ^ other) & sourceFirst);
    profits[later] += there === back || sourceFirst ? there : back;
    lastTied[later] = Math.max(lastTied[later], one ^ other ^ later);
  }
  return { profits: profits.subarray(0, order.length), lastTied };
}

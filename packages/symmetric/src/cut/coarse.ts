/**
 * Amounts too large for the kernel's 32 bits are balanced in a coarser unit. Any split of the ties is a valid flow to
 * start from, so the digits that this drops cost no exactness.
 *
 * @module
 */
import { KERNEL_LIMIT } from "./balance-kernel.js";
import type { CutProblem, Flow } from "./problem.js";

export interface CoarseProblem extends CutProblem {
  /** A power of two, by which the amounts were divided. */
  readonly unit: number;
}

/**
 * The problem in the finest unit that fits the kernel. Undefined if a few huge ties would make most others vanish.
 *
 * @param minUnit below 1, the flow is balanced more finely than whole amounts can be
 */
export function coarsened({ margin, source, target, weight }: CutProblem, minUnit = 1): CoarseProblem | undefined {
  const largest = Math.max(1, largestSum(margin.length, source, target, weight));
  const unit = Math.max(minUnit, 2 ** Math.ceil(Math.log2((2 * largest) / KERNEL_LIMIT)));
  const coarse = new Float64Array(weight.length);
  if (divideInto(coarse, weight, unit) > weight.length / 2) return undefined;
  // A margin beyond the limit outweighs all of its agent's ties, and still does when clipped.
  const clipped = (amount: number): number => Math.max(1 - KERNEL_LIMIT, Math.min(KERNEL_LIMIT - 1, amount));
  return { unit, margin: margin.map((amount) => clipped(Math.round(amount / unit))), source, target, weight: coarse };
}

function largestSum(agents: number, source: Int32Array, target: Int32Array, weight: Float64Array): number {
  // Single precision halves the memory to reach, and the unit has room for its error.
  const sum = new Float32Array(agents);
  for (let tie = 0; tie < weight.length; tie++) {
    sum[source[tie]] += weight[tie];
    sum[target[tie]] += weight[tie];
  }
  return sum.reduce((largest, amount) => Math.max(largest, amount), 0);
}

/** Rounds down. Returns how many weights that turned to 0. */
function divideInto(coarse: Float64Array, weight: Float64Array, unit: number): number {
  let vanished = 0;
  for (let tie = 0, factor = 1 / unit; tie < weight.length; tie++) {
    coarse[tie] = Math.floor(weight[tie] * factor);
    if (coarse[tie] === 0 && weight[tie] > 0) vanished++;
  }
  return vanished;
}

/**
 * Turns a flow of the coarse problem into one of the given problem, reusing its shares. An end that has the whole of a
 * tie keeps the whole of it, so that what rounding took off opens no way for flow.
 */
export function refined({ margin, source, target, weight }: CutProblem, coarse: CoarseProblem, { share }: Flow): Flow {
  const { unit, weight: coarseWeight } = coarse;
  const load = new Float64Array(margin);
  for (let tie = 0; tie < weight.length; tie++) {
    const rest = weight[tie] - unit * coarseWeight[tie];
    // 1 if the source has the whole tie, and otherwise 0 or less. A comparison would be a branch that nothing predicts.
    const isWhole = share[tie] - coarseWeight[tie] + 1;
    const amount = unit * share[tie] + rest * 0.5 * (isWhole + Math.abs(isWhole));
    share[tie] = amount;
    load[source[tie]] += amount;
    load[target[tie]] += weight[tie] - amount;
  }
  return { share, load };
}

import type { Gains } from "@oos/model";

/**
 * Choose the set of agents with the largest sum of margins and of the weights of the ties inside it. All amounts are
 * whole, weights are non-negative, and Σ|margin| + Σ weight is below 2^53.
 */
export interface CutProblem {
  readonly margin: Float64Array;
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly weight: Float64Array;
}

export interface Cut {
  /** What the best set is worth. */
  readonly value: number;
  /** 1 for each agent of the smallest best set, which every other best set contains. */
  readonly chosen: Uint8Array;
  /** The flow: how much of each tie's weight its source holds. Its target holds the rest. */
  readonly share: Float64Array;
  /** Each agent's margin plus what it holds. The positive loads add up to `value`. */
  readonly load: Float64Array;
}

/** A split of each tie's weight between its ends, with the loads that result. */
export type Flow = Pick<Cut, "share" | "load">;

/** The problem as gains that are the same both ways. */
export function gainsOf({ margin, source, target, weight }: CutProblem): Gains {
  return { margin, source, target, forward: weight, backward: weight };
}

/** The mean of a sample. */
export function typicalWeight(weight: Float64Array): number {
  const stride = Math.ceil(weight.length / 1000);
  let sum = 0;
  for (let tie = 0; tie < weight.length; tie += stride) sum += weight[tie];
  return (sum * stride) / weight.length || 0;
}

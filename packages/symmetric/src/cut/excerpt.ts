import type { CutProblem } from "./problem.js";

/** Some ties of a problem, with their agents numbered afresh, so that work on them takes no time for the rest. */
export interface Excerpt {
  /** Each agent's number in the whole. */
  readonly agent: Int32Array;
  readonly source: Int32Array;
  readonly target: Int32Array;
}

/** @param first agents who get the first numbers, whether they have a tie here or not */
export function excerptOf(whole: CutProblem, tie: Int32Array, first: Int32Array = new Int32Array()): Excerpt {
  const agent = new Int32Array(Math.min(whole.margin.length, first.length + 2 * tie.length));
  const numberPlusOne = new Int32Array(whole.margin.length);
  const source = new Int32Array(tie.length);
  const target = new Int32Array(tie.length);
  agent.set(first);
  let agents = 0;
  while (agents < first.length) numberPlusOne[first[agents]] = ++agents;
  for (let at = 0; at < tie.length; at++) {
    const one = whole.source[tie[at]];
    const other = whole.target[tie[at]];
    if (numberPlusOne[one] === 0) {
      agent[agents] = one;
      numberPlusOne[one] = ++agents;
    }
    if (numberPlusOne[other] === 0) {
      agent[agents] = other;
      numberPlusOne[other] = ++agents;
    }
    source[at] = numberPlusOne[one] - 1;
    target[at] = numberPlusOne[other] - 1;
  }
  return { agent: agent.subarray(0, agents), source, target };
}

/** A column's entries at some places. */
export function picked(column: Int32Array | Float64Array, places: Int32Array): Float64Array {
  const entries = new Float64Array(places.length);
  for (let at = 0; at < places.length; at++) entries[at] = column[places[at]];
  return entries;
}

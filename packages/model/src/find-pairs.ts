import { AT_SOURCE, AT_TARGET, buildAdjacency } from "./adjacency.js";
import { KERNEL_TIES, repeatsInKernel } from "./tie-kernel.js";

export const SELF_LOOP = -1;

export interface Pairs {
  /** For each row, the first row that joins the same two agents, or `SELF_LOOP`. Absent if each row is its own. */
  readonly firstRow?: Int32Array;
  readonly pairs: number;
  readonly selfLoops: number;
}

/** Finds the rows that join the same two agents. */
export function findPairs(source: Int32Array, target: Int32Array, agents: number): Pairs {
  const found = source.length >= KERNEL_TIES && repeatsInKernel(source, target, agents);
  const earlier = found || repeatsAmong(source, target, agents);
  let [pairs, selfLoops] = [source.length, 0];
  for (let row = 0; row < earlier.length; row++) {
    if (earlier[row] !== 0) pairs--;
    if (earlier[row] === SELF_LOOP) selfLoops++;
    else earlier[row] = earlier[row] === 0 ? row : earlier[row] - 1;
  }
  return { ...(pairs < source.length && { firstRow: earlier }), pairs, selfLoops };
}

/** For each row 0 if it is the first of its pair, else the first plus 1, or `SELF_LOOP`. It may be empty if all are 0. */
function repeatsAmong(source: Int32Array, target: Int32Array, agents: number): Int32Array {
  const lowerEnd = (row: number): number => (source[row] < target[row] ? AT_SOURCE : AT_TARGET);
  const { start, neighbour, end } = buildAdjacency(agents, source, target, lowerEnd);
  const earlier = new Int32Array(source.length);
  const firstEntry = new Int32Array(agents).fill(-1);
  for (let agent = 0; agent < agents; agent++) {
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      const other = neighbour[at];
      if (other === agent) earlier[end[at] >> 1] = SELF_LOOP;
      else if (firstEntry[other] < start[agent]) firstEntry[other] = at;
      else earlier[end[at] >> 1] = (end[firstEntry[other]] >> 1) + 1;
    }
  }
  return earlier;
}

/** 0, 1, 2, … */
export function countUp(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

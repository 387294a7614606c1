/**
 * A quick order for large networks. The agents with the highest loads would still buy at a higher cost, so they soon
 * earn enough to pay for the rest. The buyers therefore go by falling load, and only the first of them, who buy while
 * cash is negative, are reordered by the slower greedy method.
 *
 * @module
 */
import { countUp } from "@oos/model/internal/arrays";
import type { Steps } from "@oos/model/internal/budget";
import { pick, subgraphOf } from "@oos/model/internal/graph";
import { type Walk, walkTies } from "@oos/model/internal/pricing";
import { type Cut, type CutProblem, gainsOf } from "../cut/problem.js";
import { buyersOf } from "./buyers.js";
import { Cascade } from "./cascade.js";
import { coreFirst } from "./low-outlay.js";

// Reordering somewhat more buyers than necessary leaves more cheap ways to start.
const SPARE_AGENTS = 250;
// As a fraction of the profit.
const TOLERABLE_OUTLAY = 0.005;
// Loads are sorted into buckets, 128 to each doubling up to 2^53.
const BUCKETS = 53 * 128 + 1;

/** An order, with its walk if that is known already. */
export interface WalkedOrder {
  readonly order: Int32Array;
  readonly walk?: Walk;
}

/** Undefined unless the order's outlay is tolerable, or provably the least. */
export function* strongestFirst(problem: CutProblem, cut: Cut): Steps<WalkedOrder | undefined> {
  const order = byFallingLoad(cut);
  const walk = walkTies(gainsOf(problem), order);
  yield problem.weight.length;
  const { outlay, sales } = cashShortage(walk.profits);
  if (outlay === 0) return { order, walk };
  // Reordering more than half of the buyers would save little over reordering all.
  if (sales > order.length / 2) return outlay <= outlayFloor(problem, order) ? { order, walk } : undefined;
  const reordered = sales + SPARE_AGENTS;
  // Later sales keep their profits. From the first that is tied to another later one, they keep their waves too.
  const firstTied = walk.lastTied.findIndex((earlier) => earlier >= reordered);
  const prefix = order.subarray(0, firstTied < 0 ? order.length : firstTied);
  const gains = gainsOf(problemAmong(prefix, problem));
  const buyers = buyersOf(gains, new Uint8Array(prefix.length).fill(1, 0, reordered));
  const cascade = yield* new Cascade(buyers, yield* coreFirst(buyers)).run();
  if (cascade.outlay < outlay) {
    const positions = countUp(prefix.length);
    positions.set(cascade.order);
    const { profits, lastTied } = walkTies(gains, positions);
    order.set(pick(prefix, positions));
    walk.profits.set(profits);
    walk.lastTied.set(lastTied.subarray(0, prefix.length));
  }
  const least = Math.min(outlay, cascade.outlay);
  return least <= TOLERABLE_OUTLAY * cut.value || least <= outlayFloor(problem, order) ? { order, walk } : undefined;
}

/** A counting sort of the chosen agents. */
function byFallingLoad({ load, chosen }: Cut): Int32Array {
  // The upper bits of a float rise with its logarithm, from 127 << 7 for 1.
  const bucket = new Int32Array(load.length);
  const float = new Float32Array(bucket.buffer);
  const cursor = new Int32Array(BUCKETS + 1);
  for (let agent = 0; agent < load.length; agent++) {
    if (!chosen[agent]) continue;
    float[agent] = load[agent] + 1;
    bucket[agent] = BUCKETS - 1 - ((bucket[agent] >> 16) - (127 << 7));
    cursor[bucket[agent] + 1]++;
  }
  for (let at = 0; at < BUCKETS; at++) cursor[at + 1] += cursor[at];
  const order = new Int32Array(cursor[BUCKETS]);
  for (let agent = 0; agent < load.length; agent++) if (chosen[agent]) order[cursor[bucket[agent]]++] = agent;
  return order;
}

/** How deep the cash falls below 0, and the number of sales after which it is last there. */
function cashShortage(profits: Float64Array): { outlay: number; sales: number } {
  const found = { outlay: 0, sales: 0 };
  for (let at = 0, cash = 0; at < profits.length; at++) {
    cash += profits[at];
    if (cash >= 0) continue;
    found.outlay = Math.max(found.outlay, -cash);
    found.sales = at + 1;
  }
  return found;
}

/** The problem of some agents alone, numbered as they are listed. */
function problemAmong(agents: Int32Array, problem: CutProblem): CutProblem {
  const isAmong = new Uint8Array(problem.margin.length);
  for (const agent of agents) isAmong[agent] = 1;
  const { ties, source, target } = subgraphOf(problem, tiesAmong(isAmong, problem), agents);
  return { margin: pick(problem.margin, agents), source, target, weight: pick(problem.weight, ties) };
}

function tiesAmong(isAmong: Uint8Array, { source, target }: CutProblem): Int32Array {
  const ties: number[] = [];
  for (let tie = 0; tie < source.length; tie++) if (isAmong[source[tie]] && isAmong[target[tie]]) ties.push(tie);
  return new Int32Array(ties);
}

/** A lower bound on any order's outlay: a sale earns at most the best margin, plus the heaviest tie per earlier buyer. */
export function outlayFloor({ margin, weight }: CutProblem, buyers: Int32Array): number {
  let best = Number.NEGATIVE_INFINITY;
  for (let at = 0; at < buyers.length; at++) if (margin[buyers[at]] > best) best = margin[buyers[at]];
  let heaviest = 0;
  for (let tie = 0; tie < weight.length; tie++) if (weight[tie] > heaviest) heaviest = weight[tie];
  let outlay = 0;
  for (let sold = 0; sold < buyers.length && best + sold * heaviest < 0; sold++) outlay -= best + sold * heaviest;
  return outlay;
}

import type { Steps } from "@oos/model/internal";
import { excerptOf, picked } from "../cut/excerpt.js";
import type { FoundCut } from "../cut/minimum-cut.js";
import { type CutProblem, gainsOf } from "../cut/problem.js";
import type { Split } from "../cut/split.js";
import { buyersOf } from "./buyers.js";
import { Cascade } from "./cascade.js";
import { coreFirst } from "./core-first.js";

// Buyers are ranked by load in tiers, 128 to each doubling, from 2^53 down. Everyone else is in one more.
const TIERS = 53 * 128 + 1;
// The upper half of the bits of 2^53 as a 32-bit float.
const TOP_BITS = (127 + 53) * 128;
// One tie in this many is enough to estimate the cash.
const SAMPLING = 7;
// A core somewhat larger than it has to be allows for that estimate's error, and leaves more cheap ways to start.
const SPARE_AGENTS = 250;

interface Tiers {
  /** By agent. */
  readonly tier: Uint16Array;
  readonly size: Int32Array;
  /** About what the sales to each tier earn. */
  readonly earned: Float64Array;
}

/**
 * A quick order for large networks. The agents with the highest loads would still buy at a higher cost, so they soon
 * earn enough to carry the rest. Only those who buy while cash is short are ordered with care; the others go by load.
 */
export function* strongestFirst(problem: CutProblem, cut: FoundCut): Steps<{ order: Int32Array; cared: boolean }> {
  const tiers = {
    tier: new Uint16Array(cut.chosen.length),
    size: new Int32Array(TIERS + 1),
    earned: new Float64Array(TIERS + 1),
  };
  fillTiers(problem.margin, cut, tiers);
  creditSample(problem, tiers);
  const { order, tierEnd } = sortByTier(tiers);
  const core = order.subarray(0, tierEnd[lastTierShortOfCash(tiers)] + SPARE_AGENTS);
  // Care for most of the buyers would not be quick, and the caller may find that they need none.
  if (core.length > order.length / 2) return { order, cared: false };
  const buyers = buyersOf(gainsOf(among(core, problem, cut.split)), new Uint8Array(core.length).fill(1));
  yield problem.weight.length;
  const cascade = yield* new Cascade(buyers, yield* coreFirst(buyers)).run();
  order.set(picked(core, cascade.order));
  return { order, cared: true };
}

/** The problem of some agents alone, numbered as they are listed. */
function among(agents: Int32Array, problem: CutProblem, split: Split): CutProblem {
  const { tie, source, target } = excerptOf(problem, split.tiesAmong(agents), agents);
  return { margin: picked(problem.margin, agents), source, target, weight: picked(problem.weight, tie) };
}

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

function fillTiers(margin: Float64Array, { chosen, split: { load } }: FoundCut, { tier, size, earned }: Tiers): void {
  for (let agent = 0; agent < tier.length; agent++) {
    // A float's bits rise with its logarithm.
    float[0] = Math.abs(load[agent]) + 1;
    const place = TIERS + chosen[agent] * (TOP_BITS - (floatBits[0] >> 16) - TIERS);
    tier[agent] = place;
    size[place]++;
    earned[place] += margin[agent];
  }
}

function creditSample({ source, target, weight }: CutProblem, { tier, earned }: Tiers): void {
  for (let tie = 0; tie < source.length; tie += SAMPLING) {
    earned[Math.max(tier[source[tie]], tier[target[tie]])] += SAMPLING * weight[tie];
  }
}

/** A counting sort of the buyers. */
function sortByTier({ tier, size }: Tiers): { order: Int32Array; tierEnd: Int32Array } {
  const cursor = new Int32Array(TIERS + 1);
  for (let at = 0; at < TIERS; at++) cursor[at + 1] = cursor[at] + size[at];
  const order = new Int32Array(cursor[TIERS]);
  deal(tier, cursor, order);
  return { order, tierEnd: cursor };
}

function deal(tier: Uint16Array, cursor: Int32Array, order: Int32Array): void {
  for (let agent = 0; agent < tier.length; agent++) if (tier[agent] < TIERS) order[cursor[tier[agent]]++] = agent;
}

function lastTierShortOfCash({ earned }: Tiers): number {
  let last = 0;
  for (let at = 0, cash = 0; at < TIERS; at++) {
    cash += earned[at];
    // The cash turns somewhere in the tier after the last that ends short.
    if (cash < 0) last = Math.min(at + 1, TIERS - 1);
  }
  return last;
}

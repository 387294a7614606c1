import type { Steps } from "@oos/model/internal/budget";
import type { Random } from "@oos/model/internal/random";
import { lastAtMost, NO_PRICE, priceFor, type Terms } from "../terms.js";
import type { PricingEvaluator } from "./evaluator.js";

// These keep a fit to a few milliseconds. Unless each offer can have its ideal price, no more tiers than this are used.
const MAX_TIERS = 256;
const [MAX_SAMPLE, MAX_RANKED] = [2048, 32_768];
const CHOICES = { min: 48, perTier: 4 };
// Two tiers are at most this many times further apart among the choices than the average two.
const MAX_GAP = 5;

/**
 * The tiers at which the evaluator's offers score most, with all else held fixed. An offer takes the better of the
 * tiers on each side of its ideal price, so this is a shortest path through the possible prices. Those are the tiers
 * in force, and the ideal prices of a random sample.
 */
export function* fitTiers(evaluator: PricingEvaluator, count: number, random: Random): Steps<number[]> {
  const { wave, prices = [] } = evaluator;
  const { waves, usedPrices = [] } = evaluator.part.terms;
  const ideal = Float64Array.from(wave, (its, agent) => (its < waves ? evaluator.idealPrice(agent) : NO_PRICE));
  const offers = Int32Array.from(wave.keys()).filter((agent) => ideal[agent] > NO_PRICE);
  yield 10 * wave.length;
  const distinct = new Set<number>();
  for (let at = 0; at < offers.length && distinct.size <= count; at++) distinct.add(ideal[offers[at]]);
  if (distinct.size <= count) return ascending(distinct);

  random.shuffle(offers);
  // The lowest price decides who can start a launch, so its offer is always in the sample.
  const lowest = offers.reduce((least, agent) => (ideal[agent] < ideal[least] ? agent : least));
  // Ideal prices have a heavy tail, so the sample is spread evenly over their ranks.
  const ranked = offers.slice(0, MAX_RANKED).sort((one, other) => ideal[one] - ideal[other]);
  const size = Math.min(ranked.length, MAX_SAMPLE);
  const sample = Int32Array.from(
    { length: size },
    (_, at) => ranked[Math.floor(((at + 0.5) * ranked.length) / size)],
  ).fill(lowest, 0, 1);
  random.shuffle(sample);
  const tiers = Math.min(count, MAX_TIERS);
  const possible = new Set([NO_PRICE, ideal[lowest], ...(prices.length > MAX_TIERS ? [] : prices)]);
  const wanted = possible.size + Math.max(CHOICES.min, CHOICES.perTier * tiers);
  for (let at = 0; at < sample.length && possible.size < wanted; at++) possible.add(ideal[sample[at]]);
  // The first and the last choice stand for no tier on that side.
  const choices = ascending(possible);
  const end = choices.length;
  const gap = Math.min(end, Math.ceil((MAX_GAP * end) / tiers));
  // What the offers between two choices score if those are neighbouring tiers, by the lower one and the distance.
  const between = new Float64Array(end * gap);
  const scores = new Float64Array(end + 1);
  for (const agent of sample) {
    const below = lastAtMost(choices, ideal[agent]);
    const used = lastAtMost(usedPrices, ideal[agent]);
    const otherwise = Math.max(
      ...[NO_PRICE, usedPrices[used], usedPrices[used + 1]].map((price) =>
        evaluator.scoreAtPrice(agent, price ?? NO_PRICE),
      ),
    );
    const [first, last] = [Math.max(0, below + 1 - gap), Math.min(end, below + gap)];
    for (let at = first; at <= last; at++) {
      scores[at] = Math.max(otherwise, evaluator.scoreAtPrice(agent, choices[at] ?? NO_PRICE));
    }
    for (let from = first; from <= below; from++) {
      for (let to = below + 1, top = Math.min(end, from + gap); to <= top; to++) {
        between[from * gap + to - from - 1] += Math.max(scores[from], scores[to]);
      }
    }
  }
  yield sample.length * gap * (4 + gap / 8) + tiers * end * gap;
  return bestPath(between, end, gap, tiers).map((at) => choices[at]);
}

/** The stops, at least one and at most so many, on the way of highest score from 0 to `end`. */
function bestPath(between: Float64Array, end: number, gap: number, stops: number): number[] {
  // With no stop yet, every path is at 0.
  let best = new Float64Array(end + 1).fill(NO_PRICE, 1);
  const previous: Int32Array[] = [];
  let finish = { score: NO_PRICE, legs: 0 };
  for (let legs = 1; legs <= stops + 1; legs++) {
    const [next, from] = [new Float64Array(end + 1).fill(NO_PRICE), new Int32Array(end + 1)];
    for (let to = 1; to <= end; to++) {
      for (let at = Math.max(0, to - gap); at < to; at++) {
        const score = best[at] + between[at * gap + to - at - 1];
        if (score > next[to]) [next[to], from[to]] = [score, at];
      }
    }
    previous.push(from);
    best = next;
    if (legs > 1 && best[end] > finish.score) finish = { score: best[end], legs };
  }
  const path = [end];
  for (let leg = finish.legs - 1; leg > 0; leg--) path.unshift(previous[leg][path[0]]);
  return path.slice(0, -1);
}

export function ascending(prices: Iterable<number>): number[] {
  return [...new Set(prices)].sort((one, other) => one - other);
}

/**
 * The tiers with one of them moved. If there is room for another, it also stays where it was.
 *
 * @param share how far, and which way, as a share of the gap to the tier below, or for the lowest to the cost
 * @param divisor divides every value. Other prices would only give money away.
 * @param width stands for that gap where it is 0
 */
export function shiftTier(
  terms: Terms,
  tiers: readonly number[],
  at: number,
  share: number,
  divisor: number,
  width: number,
): number[] {
  const gap = Math.abs(tiers[at] - (tiers[at - 1] ?? terms.cost)) || width;
  const kept = tiers.length < terms.tiers ? tiers : tiers.toSpliced(at, 1);
  return ascending([...kept, nextPrice(terms, tiers[at], share * gap, divisor)]);
}

/** An allowed price about this far from another, and a different one if there is any on that side. */
function nextPrice(terms: Terms, price: number, distance: number, divisor: number): number {
  for (let far = distance; ; far *= 2) {
    const value = Math.min(Math.max(Math.round((price + far) / divisor) * divisor, terms.minPrice), terms.maxPrice);
    const next = priceFor(terms, value);
    if (next !== price || value === (distance < 0 ? terms.minPrice : terms.maxPrice)) return next;
  }
}

// One price for everyone, offered wave after wave to whoever will take it.
import type { Steps } from "@oos/model/internal/budget";
import FlatQueue from "flatqueue";
import { type Part, valueDivisor } from "../part.js";
import { priceFor } from "../terms.js";

// The search for the price ends after so many cascades, or after the fewest once they have taken so many steps.
const CASCADES = { max: 200, min: 8, steps: 2e7 };

export interface Cascade {
  readonly wave: Int32Array;
  /** No more than the cap allows. */
  readonly buyers: number;
  /** Of any buyer, when it was asked. */
  readonly lowestValue: number;
  readonly steps: number;
}

/**
 * The cascade that earns most, with its price, if any earns money. Where ties do no harm, a higher price has no more
 * buyers. That bounds a whole range of prices, so branch and bound finds the best of all plans with one price.
 */
export function* bestCascade(part: Part): Steps<{ wave: Int32Array; price: number } | undefined> {
  const { terms } = part;
  const { cost } = terms;
  const unit = valueDivisor(part, terms) || 1;
  const highest = Math.min(
    part.margin.reduce((most, margin) => Math.max(most, margin), 0) + cost,
    Math.ceil(terms.maxPrice / unit) * unit,
  );
  const best = { profit: 0, wave: new Int32Array(0) as Int32Array, price: 0 };
  // Ranges of the value from which an agent is asked, by the most that they could earn.
  const ranges = new FlatQueue<[low: number, high: number, buyers: number]>();
  const add = (low: number, high: number, buyers: number): void => {
    if (low <= high && buyers > 0) ranges.push([low, high, buyers], (cost - priceFor(terms, high)) * buyers);
  };
  add(Math.ceil(Math.max(terms.minPrice, cost + 1) / unit) * unit, highest, part.margin.length);
  for (let made = 0, steps = 0; made < (steps > CASCADES.steps ? CASCADES.min : CASCADES.max); made++) {
    if (!(-(ranges.peekValue() ?? 0) > best.profit)) break;
    const [low, high, most] = ranges.pop() as [number, number, number];
    // Buyers fall off quickly above the cost, so the split is at the geometric mean of the markups.
    const middle =
      Math.round((cost + Math.sqrt(Math.max(low - cost, (high - cost) / 16) * (high - cost))) / unit) * unit;
    const asked = Math.min(Math.max(middle, low), high);
    const { wave, buyers, lowestValue, steps: taken } = cascadeAt(part, asked);
    const price = priceFor(terms, lowestValue);
    if (buyers * (price - cost) > best.profit) Object.assign(best, { profit: buyers * (price - cost), wave, price });
    add(low, asked - unit, most);
    add(lowestValue + unit, high, buyers);
    steps += taken;
    yield taken;
  }
  return best.profit > 0 ? best : undefined;
}

/** Each agent is asked in the first wave in which its value reaches `asked`, and it takes nobody there below that. */
export function cascadeAt({ margin, start, neighbour, gainOut, terms }: Part, asked: number): Cascade {
  const { waves, cost, maxOffers } = terms;
  const wave = new Int32Array(margin.length).fill(waves);
  const value = margin.map((amount) => amount + cost);
  let ready: number[] = [];
  for (let agent = 0; agent < value.length; agent++) if (value[agent] >= asked) ready.push(agent);
  let [buyers, lowestValue, steps] = [0, Number.POSITIVE_INFINITY, 2 * value.length];
  for (let turn = 0; turn < waves && ready.length > 0; turn++) {
    const [joined, later]: number[][] = [[], []];
    for (const agent of ready) {
      if (wave[agent] < waves || value[agent] < asked || buyers >= maxOffers) continue;
      const [first, last] = [start[agent], start[agent + 1]];
      let harms = false;
      for (let at = first; at < last && !harms; at++) {
        harms = gainOut[at] < 0 && wave[neighbour[at]] === turn && value[neighbour[at]] + gainOut[at] < asked;
      }
      steps += 3 * (last - first);
      (harms ? later : joined).push(agent);
      if (harms) continue;
      wave[agent] = turn;
      buyers++;
      for (let at = first; at < last; at++) if (gainOut[at] < 0) value[neighbour[at]] += gainOut[at];
    }
    for (const agent of joined) lowestValue = Math.min(lowestValue, value[agent]);
    for (const agent of joined) {
      for (let at = start[agent], last = start[agent + 1]; at < last; at++) {
        const other = neighbour[at];
        if (gainOut[at] <= 0 || wave[other] < waves) continue;
        if (value[other] < asked && value[other] + gainOut[at] >= asked) later.push(other);
        value[other] += gainOut[at];
      }
    }
    ready = later;
  }
  return { wave, buyers, lowestValue, steps };
}

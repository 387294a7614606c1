import type { Steps } from "@oos/model/internal/budget";
import { cutSteps } from "@oos/symmetric/internal";
import type { Evaluator, PricingEvaluator } from "./evaluator.js";

// A cut needs whole numbers, so amounts are doubled until a typical gain has at least this many units.
const MIN_UNITS_PER_GAIN = 64;

/**
 * The best of the evaluator's offers to keep, with their waves fixed. To first order the profit is a sum over offers and
 * ties, so that is one cut. It can keep or drop a whole community, which moves of single agents cannot.
 *
 * @param buyers the waves of a plan that the evaluator's extends, if some of its offers are only on trial
 */
export function* bestSubset(evaluator: PricingEvaluator, gain: number, buyers = evaluator.wave): Steps<Int32Array> {
  const { wave, part } = evaluator;
  const { start, neighbour } = part;
  const { waves } = part.terms;
  const scale = 2 ** Math.max(0, Math.ceil(Math.log2(MIN_UNITS_PER_GAIN / gain)));
  const margin = new Float64Array(wave.length);
  const [source, target] = [0, 1].map(() => new Int32Array(part.source.length));
  // The weights overwrite the effects that have been read.
  const weight = new Float64Array(neighbour.length);
  let ties = 0;
  for (let agent = 0; agent < wave.length; agent++) {
    if (wave[agent] === waves) continue;
    margin[agent] += Math.round(scale * evaluator.linearise(agent, weight));
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      const effect = Math.round(scale * weight[at]);
      const other = neighbour[at];
      margin[agent] -= effect;
      // A cut cannot hold a loss, so it is charged to one end: the offer on trial, or else the one that causes it.
      if (effect <= 0 || wave[other] === wave[agent]) margin[buyers[agent] < waves ? other : agent] += effect;
      else {
        source[ties] = other;
        target[ties] = agent;
        weight[ties++] = effect;
      }
    }
  }
  yield neighbour.length;
  const { chosen } = yield* cutSteps({
    margin,
    source: source.subarray(0, ties),
    target: target.subarray(0, ties),
    weight: weight.subarray(0, ties),
  });
  return wave.map((its, agent) => (chosen[agent] ? its : waves));
}

/**
 * Makes a cut's changes one connected group at a time, and undoes those that do not pay. Where prices are far apart, a cut
 * is right about a community that loses, and wrong about the single friends whom a buyer needs.
 */
export function* keepGainingGroups(evaluator: Evaluator, wanted: Int32Array): Steps {
  const { wave, part } = evaluator;
  const { start, neighbour } = part;
  const before = wave.slice();
  const isOpen = wanted.map((its, agent) => +(its !== wave[agent]));
  for (let first = isOpen.indexOf(1); first >= 0; first = isOpen.indexOf(1, first)) {
    const { profit } = evaluator;
    const group = [first];
    let steps = 0;
    isOpen[first] = 0;
    for (const agent of group) {
      steps += evaluator.place(agent, wanted[agent], 0);
      for (let at = start[agent]; at < start[agent + 1]; at++) {
        if (isOpen[neighbour[at]]) group.push(neighbour[at]);
        isOpen[neighbour[at]] = 0;
      }
    }
    if (evaluator.profit <= profit || !evaluator.keepsTerms)
      for (const agent of group) evaluator.place(agent, before[agent], 0);
    yield 3 * steps;
  }
}

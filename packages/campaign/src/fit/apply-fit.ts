import { type AnyNetwork, type CompactNetwork, type GraphOptions, InputError, sumMoney } from "@oos/model";
import { mapPhi, withGraphOptions } from "@oos/model/internal/network";
import { quote } from "@oos/model/text";
import { wordsIn } from "../response/columns.js";
import { POSTERIOR_VERSION, type StoredPosterior, storedPosteriorOf } from "../response/posterior.js";
import type { Fit } from "./fit.js";
import { withGuesses } from "./guesses.js";

// More digits than these would be noise, and would make the network's unit of money needlessly fine.
const DIGITS = { estimate: 4, weight: 6 };

/**
 * The network with a fit's numbers: each agent has its segment's value and the `valueSd`, and every tie is scaled by
 * the influence. Its attribute `posterior` holds what the fit leaves open, for `planCampaign` and `stress`. The network
 * may be a larger one than the pilot's. Nobody becomes an owner: pass `answers` to `planCampaign` for that.
 */
export function applyFit(input: AnyNetwork, fit: Fit, options?: GraphOptions): CompactNetwork {
  const network = withGuesses(
    withGraphOptions("applyFit", input, options),
    fit.posterior?.using.map(({ column }) => column) ?? [],
  );
  const [influence, valueSd] = [fit.influence, fit.valueSd].map(({ estimate }) => rounded(estimate, DIGITS.estimate));
  // Values need no more decimals than their spread has.
  const decimals = Math.min(Math.max(0, DIGITS.estimate - 1 - Math.floor(Math.log10(valueSd))), 100);
  const values = new Map(Object.entries(fit.values).map(([name, { estimate }]) => [name, +estimate.toFixed(decimals)]));
  const inB = Float64Array.from(wordsIn(network, fit.by), (segment, agent) => {
    const value = values.get(segment);
    // Answers show only what the product is worth beyond the incumbent.
    if (value !== undefined) return network.inA[agent] === 0 ? value : sumMoney([value, network.inA[agent]]);
    const place = { agent: network.ids[agent] };
    throw new InputError(
      `The fit has no value for the segment ${quote(segment)}.`,
      "Fit answers that cover it.",
      place,
    );
  });
  const scaled = (column: Float64Array): Float64Array => {
    let [weight, product] = [0, 0];
    return column.map((next) => {
      if (next !== weight) [weight, product] = [next, rounded(next * influence, DIGITS.weight)];
      return product;
    });
  };
  const forward = mapPhi(network.forward, scaled);
  const backward = network.backward === network.forward ? forward : mapPhi(network.backward, scaled);
  const fitted = { ...network, inB, valueSd: new Float64Array(inB.length).fill(valueSd), forward, backward };
  const { posterior: _, ...others } = network.attributes ?? {};
  if (!fit.posterior?.draws) return storedPosteriorOf(network) ? { ...fitted, attributes: others } : fitted;
  // The numbers as they were fitted, so that an estimate which the caller has changed since still counts in a plan.
  const { additive, ...draws } = fit.posterior.draws;
  const plain = additive
    ? {
        values: additive.values.map((value) => +value.toFixed(decimals)),
        influence: rounded(additive.influence, DIGITS.estimate),
        valueSd: rounded(additive.valueSd, DIGITS.estimate),
      }
    : { values: draws.columns[0].levels.map((level) => values.get(level) as number), influence, valueSd };
  const posterior: StoredPosterior = { version: POSTERIOR_VERSION, ...fit.posterior, plain, draws };
  return { ...fitted, attributes: { ...others, posterior } };
}

function rounded(amount: number, digits: number): number {
  return Number(amount.toPrecision(digits)) + 0;
}

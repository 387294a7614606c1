import { type CompactNetwork, InputError } from "@oos/model";
import { mention } from "@oos/model/internal/options";

// In standard deviations from the mean value: most accept the first, and few the last. They lean upwards because
// owning friends add to a value, and because a sale below cost loses money.
const PLACES = [-0.5, 0.4, 1.3, 2.2];

/** The mean of what the agents would pay alone, by the network's own numbers, and its spread. Undefined if it has none. */
export function guessedValue(
  { inA, inB, valueSd }: CompactNetwork,
  agents: Int32Array,
  valueError: number,
): { mean: number; sd: number } | undefined {
  const meanOf = (amount: (agent: number) => number): number =>
    agents.reduce((sum, agent) => sum + amount(agent), 0) / agents.length;
  if (agents.every((agent) => inB[agent] === 0)) return undefined;
  const mean = meanOf((agent) => inB[agent] - inA[agent]);
  const own = (agent: number): number =>
    valueSd && valueSd[agent] >= 0 ? valueSd[agent] ** 2 : valueError ** 2 * (inB[agent] ** 2 + inA[agent] ** 2);
  return { mean, sd: Math.sqrt(meanOf((agent) => (inB[agent] - inA[agent] - mean) ** 2 + own(agent))) };
}

/** Round prices around a guessed value. None is below 0. */
export function pricesAround({ mean, sd }: { mean: number; sd: number }): number[] {
  const exponent = Math.floor(Math.log10(sd / 2) + 1e-9);
  const lowest = Math.max(mean + PLACES[0] * sd, 0);
  const prices = PLACES.map((place) =>
    Number(`${Math.round((lowest + (place - PLACES[0]) * sd) / 10 ** exponent)}e${exponent}`),
  );
  if (prices.every(Number.isFinite)) return prices;
  throw new InputError(
    "The guessed values leave no room for different prices.",
    `Give ${mention("prices")}, or a ${mention("valueError")} above 0.`,
  );
}

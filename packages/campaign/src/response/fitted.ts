// Turns a fitted network into one around which its posterior's draws are scenarios.
import type { CompactNetwork } from "@oos/model";
import { mapPhi } from "@oos/model/internal/network";
import { designOf, wordsIn } from "./columns.js";
import { type PosteriorDraws, ROW_HEAD, type StoredPosterior } from "./posterior.js";
import { type Samples, shiftIn } from "./scenario.js";

export interface Centred {
  /** Each value is the posterior's mean, and each tie has the typical size of a first friend's influence. */
  readonly network: CompactNetwork;
  readonly samples: Samples;
  /** In money. */
  readonly friend: number;
}

/** @param scale the units in one unit of the network's money, in which the samples' effects are given */
export function centredOn(network: CompactNetwork, { draws, plain }: StoredPosterior, scale: number): Centred {
  const { rows, columns, tastes } = draws;
  const { community, count } = communitiesIn(network, draws);
  const design = designOf(network, columns, community);
  const unseen = count - tastes;
  const means = new Float64Array(rows[0].length - ROW_HEAD + unseen);
  for (const row of rows) for (let at = ROW_HEAD; at < row.length; at++) means[at - ROW_HEAD] += row[at] / rows.length;
  const inB = network.inB.map((stated, agent) => {
    const first = agent * design.width;
    return stated + shiftIn(design, means, agent) - design.weight[first] * plain.values[design.effect[first]];
  });
  const typical = rows.reduce((sum, [, influence]) => sum + Math.abs(influence) / rows.length, 0) || 1;
  // The plain influence may be negative, and then the ties get their first signs back.
  const factor = plain.influence === 0 ? 0 : typical / plain.influence;
  const scaled = (column: Float64Array): Float64Array => column.map((amount) => factor * amount);
  const forward = mapPhi(network.forward, scaled);
  const backward = network.backward === network.forward ? forward : mapPhi(network.backward, scaled);
  const samples = rows.map(([exponent, influence, valueSd, tasteSd, ...effects]) => ({
    exponent,
    influence: influence / typical,
    spread: valueSd / plain.valueSd,
    tasteSd: scale * tasteSd,
    effects: Float64Array.from(effects, (effect, at) => scale * (effect - means[at])),
  }));
  return {
    network: { ...network, inB, forward, backward },
    samples: { design, samples, unseen },
    friend: typical * draws.friend,
  };
}

/** An agent whom the fit did not know is a community of its own, and so is each new word of a column. */
function communitiesIn(
  network: CompactNetwork,
  { communities }: PosteriorDraws,
): { community: Int32Array; count: number } {
  const [keys, known] =
    "levels" in communities
      ? [wordsIn(network, communities.name), communities.levels.map((level) => [level])]
      : [network.ids, communities.members];
  const numbers = new Map<string, number>();
  for (const [number, members] of known.entries()) for (const key of members) numbers.set(key, number);
  let count = known.length;
  for (const key of keys) if (!numbers.has(key)) numbers.set(key, count++);
  return { community: Int32Array.from(keys, (key) => numbers.get(key) as number), count };
}

// Waves to start a search from.
import type { Steps } from "@oos/model/internal/budget";
import type { Part } from "../part.js";

const AGENTS_PER_PAUSE = 1024;

/** Gives each of some agents in turn the wave in which its ties earn most, as if all paid their values. */
function* placeGreedily(part: Part, wave: Int32Array, agents: Int32Array): Steps {
  const { start, neighbour, gainIn, gainOut } = part;
  const { waves } = part.terms;
  // How much more each wave earns than the one before.
  const rise = new Float64Array(waves + 1);
  let steps = 0;
  for (let turn = 0; turn < agents.length; turn++) {
    const agent = agents[turn];
    let latest = 0;
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      const its = wave[neighbour[at]];
      if (its === waves) continue;
      rise[gainIn[at] > 0 ? its + 1 : its] += gainIn[at];
      rise[gainOut[at] < 0 ? its + 1 : its] -= gainOut[at];
      latest = Math.max(latest, its + 1);
    }
    for (let at = 0, score = 0, best = Number.NEGATIVE_INFINITY; at <= latest; at++) {
      score += rise[at];
      rise[at] = 0;
      if (score <= best || at === waves) continue;
      best = score;
      wave[agent] = at;
    }
    steps += start[agent + 1] - start[agent] + latest;
    if (turn % AGENTS_PER_PAUSE > 0) continue;
    yield steps;
    steps = 0;
  }
  yield steps;
}

/** The same waves, and one for every other agent of the upper sandwich set, those with most ties first. */
export function* withSandwichSet(part: Part, given: Int32Array): Steps<Int32Array> {
  const { start, sandwich, terms } = part;
  const wave = given.slice();
  const degree = (agent: number): number => start[agent + 1] - start[agent];
  const others = Int32Array.from(wave.keys()).filter((agent) => sandwich[agent] && wave[agent] === terms.waves);
  yield* placeGreedily(
    part,
    wave,
    others.sort((one, other) => degree(other) - degree(one)),
  );
  return wave;
}

/** The earliest wave for each buyer of an order that keeps it after its earlier neighbours. */
export function depthsAlong({ start, neighbour }: Part, position: Int32Array): Int32Array {
  const depth = new Int32Array(position.length).fill(-1);
  const order = Int32Array.from(position.keys()).filter((agent) => position[agent] >= 0);
  for (const agent of order.sort((one, other) => position[one] - position[other])) {
    let latest = -1;
    for (let at = start[agent]; at < start[agent + 1]; at++) latest = Math.max(latest, depth[neighbour[at]]);
    depth[agent] = latest + 1;
  }
  return depth;
}

/** Ranks, of which -1 means no offer, as at most so many waves. Neighbouring ranks are merged only if need be. */
export function squeezed(ranks: Int32Array, waves: number): Int32Array {
  const distinct = Int32Array.from(new Set(ranks))
    .filter((rank) => rank >= 0)
    .sort();
  const share = Math.min(1, waves / distinct.length);
  const waveOf = new Map(Array.from(distinct, (rank, at) => [rank, Math.floor(at * share)]));
  return ranks.map((rank) => waveOf.get(rank) ?? waves);
}

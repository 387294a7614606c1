import {
  type AnyNetwork,
  type CompactNetwork,
  type GraphOptions,
  InputError,
  type StatedPlan,
  TieKind,
} from "@oos/model";
import { buildAdjacency } from "@oos/model/internal/graph";
import { checkOptions, GRAPH_RULES, show } from "@oos/model/internal/options";
import { quote } from "@oos/model/text";
import { type Tournament, tournamentOf } from "./tournament.js";

export interface MastReduction {
  readonly network: CompactNetwork;
  /** The number of nodes. Every amount of the network is this many times the paper's, so that its cost is whole. */
  readonly scale: number;
}

export interface Ranking {
  /** Every node, first to last. */
  readonly ranking: readonly string[];
  /** How many arcs run from a later node to an earlier one. */
  readonly backwardArcs: number;
}

/**
 * The paper's Section 3: a network on which some plan makes a profit exactly if some ranking of the tournament has at
 * least `theta` backward arcs.
 *
 * @throws InputError naming two nodes that do not have exactly one arc between them
 * @example
 * const { network, scale } = reduceMast(tournament, 8);
 */
export function reduceMast(tournament: AnyNetwork, theta: number, options?: GraphOptions): MastReduction {
  checkTheta(theta);
  checkOptions("reduceMast", options ?? {}, GRAPH_RULES, { allowOthers: true });
  const arcs = tournamentOf(tournament, options);
  const scale = arcs.ids.length;
  // Equation 5 gives the cost (θ − 1) / n.
  return { network: networkOf(arcs, scale, theta - 1), scale };
}

export function checkTheta(theta: number): void {
  if (Number.isSafeInteger(theta) && theta >= 1) return;
  throw new InputError(`θ is ${show(theta)}.`, "Give a whole number of arcs, 1 or more.");
}

export function networkOf({ ids, tail, head }: Tournament, influence: number, cost: number): CompactNetwork {
  return {
    cost,
    ids,
    inA: new Float64Array(ids.length),
    inB: new Float64Array(ids.length),
    // An arc (i, j) sets Φ_BB(i, j), which i feels: influence runs against the arc.
    source: head,
    target: tail,
    kind: new Uint8Array(tail.length).fill(TieKind.oneWay),
    forward: { phiBB: new Float64Array(tail.length).fill(influence) },
    backward: { phiBB: new Float64Array(tail.length) },
  };
}

/**
 * The ranking behind a plan for the network of {@link reduceMast}. Nodes that got no offer join at the front or the back
 * as in the proof of Lemma 2, so any plan with a profit gives at least θ backward arcs.
 */
export function rankingFromPlan(
  tournament: AnyNetwork,
  plan: Pick<StatedPlan, "offers">,
  options?: GraphOptions,
): Ranking {
  checkOptions("rankingFromPlan", options ?? {}, GRAPH_RULES, { allowOthers: true });
  return rankingOf(tournamentOf(tournament, options), plan);
}

export function rankingOf({ ids, tail, head }: Tournament, { offers }: Pick<StatedPlan, "offers">): Ranking {
  const unranked = new Map(ids.map((id, node) => [id, node]));
  const rank = new Float64Array(ids.length).fill(Number.NaN);
  for (const [at, { agent }] of offers.entries()) {
    const node = unranked.get(agent);
    if (node === undefined) {
      const problem = ids.includes(agent) ? "gets two offers" : "is not a node of the tournament";
      throw new InputError(`${quote(String(agent))} ${problem}.`, "Give a plan for this tournament's network.", {
        agent,
      });
    }
    unranked.delete(agent);
    rank[node] = at;
  }
  const { start, neighbour, end } = buildAdjacency(ids.length, tail, head);
  let [front, back] = [-1, offers.length];
  for (const node of unranked.values()) {
    let inOverOut = 0;
    for (let at = start[node]; at < start[node + 1]; at++) {
      if (!Number.isNaN(rank[neighbour[at]])) inOverOut += end[at] & 1 ? 1 : -1;
    }
    rank[node] = inOverOut > 0 ? front-- : back++;
  }
  const ranking = new Array<string>(ids.length);
  for (const [node, id] of ids.entries()) ranking[rank[node] - front - 1] = id;
  return { ranking, backwardArcs: tail.reduce((sum, node, arc) => sum + (rank[node] > rank[head[arc]] ? 1 : 0), 0) };
}

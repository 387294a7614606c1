import { solve } from "@oos/general";
import type { AnyNetwork, GraphOptions } from "@oos/model";
import { checkOptions, GRAPH_RULES } from "@oos/model/internal/options";
import { checkTheta, networkOf, type Ranking, rankingOf } from "./mast-reduction.js";
import { SEARCH_RULES, type SearchOptions } from "./options.js";
import { tournamentOf } from "./tournament.js";

/** False comes only with a proof. Null means that the search ended with neither a ranking nor a proof. */
export type MastAnswer =
  | ({ readonly satisfiable: true } & Ranking)
  | { readonly satisfiable: false | null; readonly ranking: null; readonly backwardArcs: null };

/**
 * Whether some ranking of a tournament has at least `theta` backward arcs, decided through the paper's reduction.
 * `onProgress` gets the most backward arcs so far as `profit`.
 *
 * @example
 * const { satisfiable, ranking } = await solveMast(tournament, 8);
 */
export async function solveMast(
  graph: AnyNetwork,
  theta: number,
  options: SearchOptions & GraphOptions = {},
): Promise<MastAnswer> {
  checkTheta(theta);
  checkOptions("solveMast", options, { ...SEARCH_RULES, ...GRAPH_RULES });
  const { getEdgeWeight, getNodeValue, ...search } = options;
  const tournament = tournamentOf(graph, { getEdgeWeight, getNodeValue });
  if (theta > tournament.tail.length) return { satisfiable: false, ranking: null, backwardArcs: null };
  // By Lemma 2 a profit needs every node, so the cost is a constant. Left in, it would hide all plans near the threshold
  // behind the empty one.
  const plan = await solve(networkOf(tournament, 1, 0), { ...search, target: theta });
  const found = rankingOf(tournament, plan);
  if (found.backwardArcs >= theta) return { satisfiable: true, ...found };
  return { satisfiable: plan.upperBound < theta ? false : null, ranking: null, backwardArcs: null };
}

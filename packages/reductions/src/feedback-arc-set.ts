import { fromUnits, InputError, type Solution, sumMoney } from "@oos/model";
import { sumOf } from "@oos/model/internal/arrays";
import { checkOptions, GRAPH_RULES, show } from "@oos/model/internal/options";
import { mergeEdges } from "@oos/model/internal/storage";
import { quote } from "@oos/model/text";
import type { AbstractGraph, EdgeMapper } from "graphology-types";
import { bestOrder } from "./best-order.js";
import { SEARCH_RULES, type SearchOptions } from "./options.js";
import { ranksOf, restoreEdges } from "./restore-edges.js";

export interface FeedbackArcSetOptions extends SearchOptions {
  /** As across graphology: an attribute's name, "weight" by default, a function, or null for none. Missing means 1. */
  readonly getEdgeWeight?: string | EdgeMapper<number> | null;
}

export interface FeedbackArcSet {
  /** "optimal" exactly when `weight` equals `lowerBound`. */
  readonly status: Solution["status"];
  /** The total weight of `edges`. */
  readonly weight: number;
  /** No set of edges that breaks every cycle weighs less. */
  readonly lowerBound: number;
  /** False if the search rounded the weights down. The figures are for the given ones, so a tiny gap may remain. */
  readonly exact: boolean;
  /** The keys of the edges to drop, self-loops included. */
  readonly edges: readonly string[];
  /** Every node, so that all other edges point forwards. */
  readonly order: readonly string[];
}

/**
 * The lightest set of edges without which a directed graph has no cycle. `onProgress` gets the weight that is kept so
 * far as `profit`.
 *
 * @example
 * const { edges } = await feedbackArcSet(graph);
 * for (const edge of edges) graph.dropEdge(edge);
 */
export async function feedbackArcSet(
  graph: AbstractGraph,
  options: FeedbackArcSetOptions = {},
): Promise<FeedbackArcSet> {
  checkOptions("feedbackArcSet", options, { ...SEARCH_RULES, getEdgeWeight: GRAPH_RULES.getEdgeWeight });
  const { getEdgeWeight = "weight", ...search } = options;
  if (typeof graph?.mapEdges !== "function") {
    throw new InputError(`The graph is ${show(graph)}.`, "Give a directed graphology graph.");
  }
  const nodes = graph.nodes();
  const keys = graph.edges();
  const numbers = new Map(nodes.map((node, number) => [node, number]));
  const source = Int32Array.from(keys, (key) => numbers.get(graph.source(key)) as number);
  const target = Int32Array.from(keys, (key) => numbers.get(graph.target(key)) as number);
  const weights = graph.mapEdges(weigher(getEdgeWeight));
  const rows = {
    agents: nodes.length,
    source,
    target,
    directed: new Uint8Array(keys.length).fill(1),
    phi: { phiBB: new Float64Array(weights) },
  };
  const { ties } = mergeEdges(rows, {
    duplicates: "sum",
    conflict: () => new Error("Sums cannot conflict"),
  });
  const { order, form, bound } = await bestOrder(nodes.length, ties, search);

  const rank = ranksOf(order);
  const dropped = Uint8Array.from(keys, (_, edge) => +(rank[source[edge]] >= rank[target[edge]]));
  // The search has no reason to keep an edge that weighs nothing in its units.
  const unseen = [...weights.keys()].filter((edge) => dropped[edge] && weights[edge] < fromUnits(1, form.unit));
  restoreEdges(
    { source, target, order, dropped },
    unseen.sort((one, other) => weights[other] - weights[one]),
  );
  const weight = sumMoney(weights.filter((_, edge) => dropped[edge]));
  // No edge was rounded up, so what must be lost of the rounded weights must be lost of the given ones.
  const lost = fromUnits(sumOf(form.forward) - bound + sumOf(form.backward), form.unit);
  const lowerBound = sumMoney([Math.max(0, lost), ...weights.filter((_, edge) => source[edge] === target[edge])]);
  return {
    status: weight === lowerBound ? "optimal" : "feasible",
    weight,
    lowerBound,
    exact: form.unit.exact,
    edges: keys.filter((_, edge) => dropped[edge]),
    order: order.map((node) => nodes[node]),
  };
}

function weigher(getEdgeWeight: string | EdgeMapper<number> | null): EdgeMapper<number> {
  return (...edge) => {
    const [, attributes, source, target, , , undirected] = edge;
    const fault = (problem: string, remedy: string): InputError =>
      new InputError(`The edge from ${quote(source)} to ${quote(target)} ${problem}.`, remedy, {
        tie: [source, target],
      });
    if (undirected) throw fault("is undirected", "Give it a direction, or replace it with an edge each way.");
    if (getEdgeWeight === null) return 1;
    const stated: unknown = typeof getEdgeWeight === "function" ? getEdgeWeight(...edge) : attributes[getEdgeWeight];
    if (stated === undefined) return 1;
    if (typeof stated === "number" && Number.isFinite(stated) && stated >= 0) return stated;
    throw fault(`weighs ${show(stated)}`, "Give a finite number, 0 or more.");
  };
}

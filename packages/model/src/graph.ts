import graphology from "graphology";
import type { GraphOptions } from "graphology-types";
import { checkOptions, FINITE_NUMBER } from "./check-options.js";
import type { CompactNetwork } from "./compact-network.js";
import type { Network } from "./network.js";
import { allowReservedIds } from "./reserved-ids.js";
import { GRAPH_OPTIONS, serializedAgents, serializedAttributes, serializedEdges } from "./serialize.js";

// Under NodeNext, graphology's default export is the class at run time but is typed as the module.
const Graph = graphology as unknown as new (options: GraphOptions) => Network;

/**
 * An empty network: a mixed graphology graph in which a directed edge means that the source influences the target.
 * `weight` and `value` stand in for a missing `phiBB` and `inB`, and any other missing number is 0.
 *
 * @example
 * const network = createNetwork({ cost: 3 });
 * network.addNode("ann", { inB: 5 });
 * network.addNode("bob");
 * network.addUndirectedEdge("ann", "bob", { phiBB: 4 });
 */
export function createNetwork(options: { readonly cost?: number } = {}): Network {
  checkOptions("createNetwork", options, { cost: FINITE_NUMBER }, { allowOthers: true });
  return emptyGraph({ cost: options.cost ?? 0 });
}

function emptyGraph(network: Pick<CompactNetwork, "cost" | "attributes">): Network {
  const graph = allowReservedIds(new Graph(GRAPH_OPTIONS));
  graph.replaceAttributes({ ...serializedAttributes(network), readsAliases: true });
  return graph;
}

/** A compact network as a graphology graph, with every attribute that it was made from. */
export function toGraph(network: CompactNetwork): Network {
  const graph = emptyGraph(network);
  for (const { key, attributes } of serializedAgents(network)) graph.addNode(key, attributes);
  for (const { key, source, target, undirected, attributes } of serializedEdges(network)) {
    if (key === undefined) graph[undirected ? "addUndirectedEdge" : "addDirectedEdge"](source, target, attributes);
    else graph[undirected ? "addUndirectedEdgeWithKey" : "addDirectedEdgeWithKey"](key, source, target, attributes);
  }
  return graph;
}

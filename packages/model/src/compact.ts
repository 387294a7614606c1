import type { AbstractGraph } from "graphology-types";
import { AttributeColumns, wrongEntry } from "./attribute-columns.js";
import { checkOptions } from "./check-options.js";
import { type AnyNetwork, type CompactNetwork, checkShape, type EdgeExtras } from "./compact-network.js";
import { COMPACT_RULES, type CompactOptions, type GraphOptions } from "./compact-options.js";
import { fillAgentColumns, fillPhiColumns } from "./defaults.js";
import { InputError } from "./errors.js";
import { mergeEdges, type Ties } from "./merge-edges.js";
import { mention, quote, show } from "./messages.js";
import type { OtherAttributes } from "./network.js";
import { suggestion } from "./spelling.js";
import { type Dialect, headerOf } from "./stored-graph.js";

/** How graphology starts the edge keys that it makes up. They differ on every run, so they are not worth keeping. */
export const GENERATED_KEY = "geid_";

/**
 * The compact form of any graphology graph. Self-loops are skipped.
 *
 * `weight` stands in for a missing `phiBB` and `value` for a missing `inB`, except in a graph opened from an instance
 * file. A graph that came from neither such a file nor `createNetwork` is foreign: there an edge that states no number
 * has influence 1.
 *
 * @example
 * const network = compact(graph, { cost: 3, getEdgeWeight: "calls" });
 */
export function compact(graph: AbstractGraph, options: CompactOptions = {}): CompactNetwork {
  if (!isGraph(graph)) {
    throw new InputError(
      `The network is ${show(graph)}, not a graphology graph or a compact network.`,
      "Build one with createNetwork(), or open parsed JSON with Graph.from(json).",
    );
  }
  checkOptions("compact", options, COMPACT_RULES, { allowOthers: true });
  const { dialect, cost: stated = 0, others: attributes } = headerOf(graph.getAttributes());
  const cost = options.cost ?? stated;
  if (!Number.isFinite(cost)) throw wrongEntry("cost", cost, () => ["The network", {}]);
  const ids = graph.nodes();
  return {
    cost: cost as number,
    ids,
    ...agentsOf(graph, dialect, options),
    ...tiesOf(graph, ids, dialect, options),
    ...(attributes && { attributes }),
  };
}

/** Either form of a network as the compact one. `options` may hold the caller's other options too. */
export function asCompact(network: AnyNetwork, { getEdgeWeight, getNodeValue }: GraphOptions = {}): CompactNetwork {
  if (isGraph(network) || !network?.ids || !network.source) {
    return compact(network as AbstractGraph, { getEdgeWeight, getNodeValue });
  }
  if (getEdgeWeight !== undefined || getNodeValue !== undefined) {
    throw new InputError(
      `${mention(getEdgeWeight === undefined ? "getNodeValue" : "getEdgeWeight")} needs a graph, and this is a compact network.`,
      "Drop the option, or pass toGraph(network).",
    );
  }
  checkShape(network);
  return network;
}

/** By shape, because the caller's copy of graphology need not be ours. */
export function isGraph(network: AnyNetwork | undefined): network is AbstractGraph {
  return typeof (network as Partial<AbstractGraph> | undefined)?.forEachEdge === "function";
}

function agentsOf(
  graph: AbstractGraph,
  dialect: Dialect,
  { getNodeValue: getter, value }: CompactOptions,
): ReturnType<typeof fillAgentColumns>["columns"] & Pick<CompactNetwork, "agentAttributes"> {
  const stated = new AttributeColumns("agent", { dialect, chosen: typeof getter === "function" ? "inB" : getter });
  const agentAttributes: (OtherAttributes | undefined)[] = [];
  graph.forEachNode((id, own) => {
    const attributes = typeof getter === "function" ? { ...own, inB: getter(id, own) } : own;
    agentAttributes.push(stated.read(agentAttributes.length, attributes, () => [`Agent ${quote(id)}`, { agent: id }]));
  });
  if (graph.order > 0) checkChosen(stated, "node", "getNodeValue");
  const takesDefault = dialect === "foreign" || getter !== undefined;
  const { columns } = fillAgentColumns(stated.take(graph.order), graph.order, takesDefault ? value : 0);
  return { ...columns, ...(agentAttributes.some(Boolean) && { agentAttributes }) };
}

function tiesOf(graph: AbstractGraph, ids: readonly string[], dialect: Dialect, options: CompactOptions): Ties {
  const { getEdgeWeight: getter, influence, duplicates } = options;
  const stated = new AttributeColumns("tie", { dialect, chosen: typeof getter === "function" ? "phiBB" : getter });
  const index = new Map(ids.map((id, agent) => [id, agent]));
  const { size } = graph;
  const [source, target, directed] = [new Int32Array(size), new Int32Array(size), new Uint8Array(size)];
  const extras = new Map<number, EdgeExtras>();
  let row = 0;
  graph.forEachEdge((key, own, from, to, ofSource, ofTarget, undirected) => {
    const all =
      typeof getter === "function"
        ? { ...own, phiBB: getter(key, own, from, to, ofSource, ofTarget, undirected) }
        : own;
    const attributes = stated.read(row, all, () => [tieName(from, to), { tie: [from, to] }]);
    const kept = key.startsWith(GENERATED_KEY) ? undefined : key;
    if (attributes || kept !== undefined) extras.set(row, { key: kept, attributes });
    source[row] = index.get(from) as number;
    target[row] = index.get(to) as number;
    directed[row++] = undirected ? 0 : 1;
  });
  if (size > 0) checkChosen(stated, "edge", "getEdgeWeight");
  const takesDefault = dialect === "foreign" || getter !== undefined;
  const phi = fillPhiColumns(stated.take(size), { source, target }, takesDefault ? influence : 0).columns;
  const conflict = (_: number, later: number): InputError => {
    const tie = [ids[source[later]], ids[target[later]]] as const;
    return new InputError(
      `${tieName(...tie)} is stated twice, with different numbers.`,
      'Drop one edge, or merge them with compact(graph, { duplicates: "sum" }), "max" or "first".',
      { tie },
    );
  };
  return mergeEdges({ agents: ids.length, source, target, directed, phi, extras }, { duplicates, conflict }).ties;
}

export function tieName(source: string, target: string): string {
  return `The tie between ${quote(source)} and ${quote(target)}`;
}

/** A misspelt name would otherwise give every agent or tie the default. */
function checkChosen(stated: AttributeColumns, element: string, option: string): void {
  if (!stated.missesChosen) return;
  const chosen = `${stated.rules.chosen}`;
  const remedy = suggestion(chosen, [...stated.uses.keys()]) ?? `Drop ${mention(option)}, or name another attribute.`;
  throw new InputError(`No ${element} has the attribute ${quote(chosen)}.`, remedy);
}

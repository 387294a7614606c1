import type { EdgeMapper, NodeMapper } from "graphology-types";
import { FINITE_NUMBER, oneOf, type Rule, type Rules } from "./check-options.js";
import { DUPLICATE_RULES, type DuplicateRule } from "./merge-edges.js";

/** A method's parameters are compared both ways, so this takes a function that is typed for the caller's own attributes. */
type ForAnyAttributes<Mapper extends (...values: never[]) => unknown> = {
  get(...values: Parameters<Mapper>): ReturnType<Mapper>;
}["get"];

/**
 * Where a graph's edges have their `phiBB`, as in graphology's own libraries: an attribute's name, a function of the
 * edge, or null to ignore the weights. An edge for which it gives nothing has the default influence, 1.
 */
export type EdgeWeightGetter = string | ForAnyAttributes<EdgeMapper<number | undefined>> | null;
/** Where a graph's nodes have their `inB`: an attribute's name, a function of the node, or null to ignore the values. */
export type NodeValueGetter = string | ForAnyAttributes<NodeMapper<number | undefined>> | null;

export interface CompactOptions {
  /** The unit cost, in place of the graph's own. */
  readonly cost?: number;
  /** `inB` for the agents of a foreign graph that state none. Default 0. */
  readonly value?: number;
  /** `phiBB` for the edges of a foreign graph that state no Φ and no `weight`. Default 1. */
  readonly influence?: number;
  readonly duplicates?: DuplicateRule;
  /** For a graphology graph. Default: `phiBB`, or else `weight`. */
  readonly getEdgeWeight?: EdgeWeightGetter;
  /** For a graphology graph. Default: `inB`, or else `value`. */
  readonly getNodeValue?: NodeValueGetter;
}

/** The options of every function that takes a graph. */
export type GraphOptions = Pick<CompactOptions, "getEdgeWeight" | "getNodeValue">;

const GETTER: Rule = [
  (value) => value === null || typeof value === "string" || typeof value === "function",
  "Give an attribute's name, a function, or null.",
];

export const GRAPH_RULES: Rules<GraphOptions> = { getEdgeWeight: GETTER, getNodeValue: GETTER };

export const COMPACT_RULES: Rules<CompactOptions> = {
  cost: FINITE_NUMBER,
  value: FINITE_NUMBER,
  influence: FINITE_NUMBER,
  duplicates: oneOf(DUPLICATE_RULES),
  ...GRAPH_RULES,
};

/**
 * Parts that the other OOS packages share. They pin this package's exact version, so nothing here is public API.
 *
 * @module
 */
export { type Adjacency, buildAdjacency } from "./adjacency.js";
export { type BuiltNetwork, checkVersion, NetworkBuilder } from "./builder.js";
export { firstAsymmetricTie } from "./canonical.js";
export { asCompact } from "./compact.js";
export { endsOf, indexAgents, isAvailable, labelOf, mapPhi } from "./compact-network.js";
export { countUp } from "./find-pairs.js";
export { DUPLICATE_RULES, type EdgeRows, type MergedEdges, mergeEdges, type Ties } from "./merge-edges.js";
export { decimalsOf, sumMoney } from "./money.js";
export { INSTANCE_FORMAT, INSTANCE_VERSION, PHI_NAMES, type PhiName } from "./network.js";
export { planOf, profitOf, solutionOf, type Walk, walkTies } from "./pricing.js";
export { Random } from "./random.js";
export {
  GRAPH_OPTIONS,
  type SerializedAgent,
  type SerializedEdge,
  serializedAgents,
  serializedAttributes,
  serializedEdges,
} from "./serialize.js";
export { type Kernel, startKernel } from "./start-kernel.js";
export { finish, finishPaced, Pace, type Steps } from "./steps.js";
export { magnitude, sumOf } from "./sums.js";
export { count, grouped, printable, quote, show } from "./text.js";
export { inWholeUnits } from "./whole-units.js";
